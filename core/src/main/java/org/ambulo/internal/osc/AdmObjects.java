package org.ambulo.internal.osc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.ambulo.internal.dsp.Decibels;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.processor.SourceControls;

/**
 * ADM-OSC's objects as sources. Positions are set in polar form, whose pole is the middle of the grid. Width, reference
 * distance and name are kept for queries, and change no sound.
 */
final class AdmObjects {
    private static final List<String> FIELDS = List.of(
            "azim", "elev", "dist", "aed", "x", "y", "z", "xy", "xyz", "gain", "mute", "dmax", "dref", "w", "name");
    private static final List<String> POLAR = List.of("azimuth", "elevation", "distance");

    private final Target target;
    private final OscSettings settings;
    /** By the id that each would have as a parameter. */
    private final Map<String, Object> kept = new HashMap<>();

    AdmObjects(Target target, OscSettings settings) {
        this.target = target;
        this.settings = settings;
    }

    void read(String numbers, String part, Message message, Consumer<Message> replies) {
        List<String> fields = AdmDialect.known(part, FIELDS);
        boolean query = message.arguments().isEmpty();
        Map<String, Integer> setInOrder = new HashMap<>();
        if (query) target.processor.settings().keySet().forEach(id -> setInOrder.put(id, setInOrder.size()));
        for (int number : Message.selectSources(numbers, target.sources)) {
            for (String field : fields) {
                if (query)
                    replies.accept(new Message(
                            "/adm/obj/" + number + "/" + field, get(number, field, aed(number, setInOrder))));
                else set(number, field, message);
            }
        }
    }

    private void set(int number, String field, Message message) {
        switch (field) {
            case "azim" -> setPolar(number, 0, message.numbers(1));
            case "elev" -> setPolar(number, 1, message.numbers(1));
            case "dist" -> setPolar(number, 2, message.numbers(1));
            case "aed" -> setPolar(number, 0, message.numbers(3));
            case "gain" ->
                target.set(
                        Target.ofSource(number, field),
                        20 * Math.log10(Math.max(1e-5, held(field, message, 0, Double.MAX_VALUE))));
            case "mute" -> target.set(Target.ofSource(number, field), message.numbers(1)[0]);
            case "name" -> keep(number, field, message.text());
            case "w", "dref" -> keep(number, field, (float) held(field, message, 0, 1));
            case "dmax" -> {
                double distance = aed(number)[2];
                keep(number, field, (float) held(field, message, 0.001, SourceControls.REACH_METRES));
                target.set(Target.ofSource(number, "distance"), distance * reachMetres(number));
            }
            default -> {
                double[] xyz = xyz(aed(number));
                System.arraycopy(message.numbers(field.length()), 0, xyz, field.charAt(0) - 'x', field.length());
                Vec3 point = AdmDialect.fromAdm(xyz, target);
                setPolar(number, 0, new double[] {point.azimuthDeg(), point.elevationDeg()});
                target.set(Target.ofSource(number, "distance"), point.length() * reachMetres(number));
            }
        }
    }

    private List<Object> get(int number, String field, double[] aed) {
        String id = Target.ofSource(number, field);
        return switch (field) {
            case "azim", "elev", "dist" -> List.of((float) aed[FIELDS.indexOf(field)]);
            case "aed" -> AdmDialect.floats(aed);
            case "gain" -> List.of((float) Decibels.amplitude(target.get(id)));
            case "mute" -> List.of((int) target.get(id));
            case "name" -> List.of(kept.getOrDefault(id, ""));
            case "w" -> List.of(kept.getOrDefault(id, 0f));
            case "dref" -> List.of(kept.getOrDefault(id, 1f));
            case "dmax" -> List.of((float) reachMetres(number));
            default ->
                AdmDialect.floats(xyz(aed)).subList(field.charAt(0) - 'x', field.charAt(0) - 'x' + field.length());
        };
    }

    private double held(String field, Message message, double least, double most) {
        return target.held(field, message.numbers(1)[0], least, most);
    }

    private void keep(int number, String field, Object value) {
        kept.put(Target.ofSource(number, field), value);
        target.note(field + " of object " + number, value.toString());
    }

    private void setPolar(int number, int first, double[] values) {
        for (int i = first; i < first + values.length; i++) {
            double value = values[i - first];
            target.set(
                    Target.ofSource(number, POLAR.get(i)),
                    i == 2
                            ? target.held(FIELDS.get(i), value, 0, 1) * reachMetres(number)
                            : target.held(FIELDS.get(i), value, -180, 180));
        }
    }

    /** The metres at distance 1. */
    private double reachMetres(int number) {
        return kept.get(Target.ofSource(number, "dmax")) instanceof Float metres
                ? metres
                : settings.number(OscSettings.SCALE);
    }

    /** The source's polar parameters, with the distance normalised. */
    private double[] aed(int number) {
        double[] aed = POLAR.stream()
                .mapToDouble(field -> target.get(Target.ofSource(number, field)))
                .toArray();
        aed[2] = Double.isNaN(aed[2]) ? 1 : aed[2] / reachMetres(number);
        return aed;
    }

    /** The same, or from the Cartesian parameters where those were set later. */
    private double[] aed(int number, Map<String, Integer> setInOrder) {
        ToIntFunction<List<String>> latest = fields -> fields.stream()
                .mapToInt(field -> setInOrder.getOrDefault(Target.ofSource(number, field), -1))
                .max()
                .orElseThrow();
        List<String> axes = Pose.FIELDS.subList(0, 3);
        if (latest.applyAsInt(axes) <= latest.applyAsInt(POLAR)) return aed(number);
        Vec3 home = target.home();
        double[] offset = IntStream.range(0, 3)
                .mapToDouble(axis -> target.get(Target.ofSource(number, axes.get(axis))) - home.along(axis))
                .map(metres -> Double.isNaN(metres) ? 0 : metres)
                .toArray();
        Vec3 point = new Vec3(offset[0], offset[1], offset[2]);
        return new double[] {point.azimuthDeg(), point.elevationDeg(), point.length() / reachMetres(number)};
    }

    private static double[] xyz(double[] aed) {
        return AdmDialect.toAdm(Vec3.polar(aed[0], aed[1], aed[2]));
    }
}
