package org.ambulo.internal.io.layout;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.SphereGrid;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.speakers.DecoderMatrix;
import org.ambulo.internal.speakers.Layout;
import org.ambulo.internal.speakers.Loudspeaker;
import org.ambulo.internal.speakers.Weighting;
import org.ambulo.internal.text.Names;

/** The {@code Decoder} of one of IEM's files: a row of gains for each output. All methods are [control]. */
final class FinishedDecoder {
    private static final double MOST_GAIN = 1000;
    private static final SphereGrid SEARCHED = SphereGrid.even(4000);

    final DecoderMatrix matrix;
    private final int[] channels;
    /** Below 1 for none. */
    private final int subwooferChannel;

    FinishedDecoder(JsonFields fields) {
        double[][] rows = rows(fields);
        Weighting weighting = choice(fields, "Weights", List.of(Weighting.values()), each -> each.label);
        boolean sn3d = choice(fields, "ExpectedInputNormalization", List.of("n3d", "sn3d"), each -> each)
                .equals("sn3d");
        if (weighting != Weighting.NONE && fields.find("WeightsAlreadyApplied").isEmpty())
            throw fields.refusal("WeightsAlreadyApplied", "true or false");
        double[] applied = (fields.flag("WeightsAlreadyApplied") ? weighting : Weighting.NONE)
                .byDegree(Harmonics.orderWithin(rows[0].length));
        for (double[] row : rows) {
            for (int c = 0; c < row.length; c++) {
                int degree = Harmonics.degree(c);
                row[c] /= applied[degree] * (sn3d ? Math.sqrt(2 * degree + 1) : 1);
            }
        }
        matrix = new DecoderMatrix(rows, weighting);
        channels = routing(fields, rows.length);
        subwooferChannel = (int) fields.number("SubwooferChannel", 0, -1, Layout.MOST_CHANNELS);
    }

    /**
     * A main loudspeaker for each row, then the subwoofers and the imaginary ones. Their places come from the file's layout, as
     * far as it has their channels. Each warning lacks the file's name at its start.
     */
    List<Loudspeaker> loudspeakers(List<Loudspeaker> listed, Consumer<String> warnings) {
        List<Loudspeaker> rest = new ArrayList<>(listed);
        List<Loudspeaker> all = new ArrayList<>();
        for (int row = 0; row < channels.length; row++) {
            Optional<Loudspeaker> placed = take(rest, channels[row]);
            if (placed.isEmpty())
                warnings.accept(" does not say where all its loudspeakers are;"
                        + " the drawing and the audition take their directions from the decoder.");
            int estimated = row;
            all.add(placed.orElseGet(() -> estimate(estimated, listed, all)));
        }
        if (subwooferChannel > 0
                && rest.stream()
                        .noneMatch(each ->
                                each.kind() == Loudspeaker.Kind.SUBWOOFER && each.channel() == subwooferChannel))
            all.add(take(rest, subwooferChannel)
                    .map(one -> new Loudspeaker(
                            one.name(), Loudspeaker.Kind.SUBWOOFER, one.channel(), one.position(), one.gain()))
                    .orElseGet(() -> Loudspeaker.unplacedSubwoofer("", subwooferChannel, 1, all)));
        for (Loudspeaker other : rest) {
            if (other.kind() != Loudspeaker.Kind.MAIN) all.add(other);
            else warnings.accept(" has no row in its Decoder for channel " + other.channel() + ", which stays silent.");
        }
        return all;
    }

    private static Optional<Loudspeaker> take(List<Loudspeaker> from, int channel) {
        Optional<Loudspeaker> found = from.stream()
                .filter(each -> each.kind() == Loudspeaker.Kind.MAIN && each.channel() == channel)
                .findFirst();
        found.ifPresent(from::remove);
        return found;
    }

    /** Where a source makes the row loudest, among the directions that no other loudspeaker has. */
    private Loudspeaker estimate(int row, List<Loudspeaker> listed, List<Loudspeaker> earlier) {
        double[] gains = matrix.gains(matrix.order())[row];
        List<Vec3> taken = Stream.concat(listed.stream(), earlier.stream())
                .map(Loudspeaker::direction)
                .toList();
        record Beam(Vec3 direction, double gain) {}
        Vec3 direction = SEARCHED.directions().stream()
                .filter(free -> taken.stream().noneMatch(other -> other.dot(free) > 0.9999))
                .map(free -> {
                    double[] harmonics = Harmonics.of(matrix.order(), free);
                    return new Beam(
                            free,
                            IntStream.range(0, gains.length)
                                    .mapToDouble(c -> gains[c] * harmonics[c])
                                    .sum());
                })
                .max(Comparator.comparingDouble(Beam::gain))
                .orElseThrow()
                .direction();
        return new Loudspeaker(
                "", Loudspeaker.Kind.MAIN, channels[row], direction.times(Loudspeaker.farthestMetres(listed)), 1);
    }

    private static double[][] rows(JsonFields fields) {
        List<JsonElement> listed = fields.list("Matrix");
        if (listed.isEmpty() || listed.size() > Layout.MOST_CHANNELS)
            throw new AmbuloException(fields.place() + "the Matrix has " + Names.count(listed.size(), "row")
                    + "; give one for each loudspeaker, and at most " + Layout.MOST_CHANNELS + ".");
        double[][] rows = new double[listed.size()][];
        for (int row = 0; row < rows.length; row++) {
            JsonElement cells = listed.get(row);
            rows[row] = cells.isJsonArray()
                    ? cells.getAsJsonArray().asList().stream()
                            .mapToDouble(JsonFields::number)
                            .toArray()
                    : new double[0];
            String place = fields.place() + "row " + (row + 1) + " of the Matrix ";
            if (!Harmonics.isWholeOrder(rows[row].length) || rows[row].length != rows[0].length)
                throw new AmbuloException(place + "has " + Names.count(rows[row].length, "number")
                        + "; give every row the same 4, 9, 16, 25, 36, 49 or 64, for an order from 1 to 7.");
            if (!DoubleStream.of(rows[row]).allMatch(gain -> Math.abs(gain) <= MOST_GAIN))
                throw new AmbuloException(place + "has an entry that is no gain; use numbers from -1000 to 1000.");
        }
        return rows;
    }

    /** Without a Routing, the rows take the channels in turn. */
    private static int[] routing(JsonFields fields, int rows) {
        if (fields.find("Routing").isEmpty())
            return IntStream.rangeClosed(1, rows).toArray();
        double[] channels =
                fields.list("Routing").stream().mapToDouble(JsonFields::number).toArray();
        if (channels.length != rows || !DoubleStream.of(channels).allMatch(channel -> channel == (int) channel))
            throw fields.refusal("Routing", "a channel for each of the Matrix's " + Names.count(rows, "row"));
        return DoubleStream.of(channels).mapToInt(channel -> (int) channel).toArray();
    }

    private static <T> T choice(JsonFields fields, String key, List<T> choices, Function<T, String> label) {
        String given = Names.key(fields.text(key, "")).replace("-", "");
        return choices.stream()
                .filter(each -> label.apply(each).equalsIgnoreCase(given))
                .findFirst()
                .orElseThrow(
                        () -> fields.refusal(key, choices.stream().map(label).collect(Collectors.joining(" or "))));
    }
}
