package org.ambulo.internal.ambisonics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ambulo.internal.geometry.Vec3;

/**
 * How the channels of a sound become those that a chain takes: sources as they are, or AmbiX of a whole order. Behind the AmbiX
 * there may be a head-locked pair, which is stereo that does not turn with the head. Channels that nothing uses are spare. Immutable.
 */
public final class ChannelMix {
    private static final String FUMA_LETTERS = "WXYZRSTUVKLMNOPQ";
    /** The components that an .amb file of so many channels holds, where that is no whole order. */
    private static final Map<Integer, String> MIXED_FUMA =
            Map.of(3, "WXY", 5, "WXYUV", 6, "WXYZUV", 7, "WXYUVPQ", 8, "WXYZUVPQ", 11, "WXYZRSTUVPQ");
    /** Horizontal first order is W, Y and X. */
    private static final int[] HORIZONTAL_ACN = {0, 1, 3};
    /** Dither and the noise of lossy coding stay under this, which is -60 dBFS. */
    private static final float AUDIBLE = 1e-3f;

    /** One output: these inputs, times these gains. */
    private static final class Sum {
        final int[] inputs;
        final float[] gains;

        Sum(int[] inputs, float[] gains) {
            this.inputs = inputs;
            this.gains = gains;
        }

        static Sum of(float[] row) {
            int[] inputs =
                    IntStream.range(0, row.length).filter(c -> row[c] != 0).toArray();
            float[] gains = new float[inputs.length];
            for (int term = 0; term < gains.length; term++) gains[term] = row[inputs[term]];
            return new Sum(inputs, gains);
        }

        static Sum of(int input) {
            return new Sum(new int[] {input}, new float[] {1});
        }
    }

    private final Sum[] sums;
    private final int usedInputs;
    private final boolean headLocked;

    private ChannelMix(List<Sum> sums, int usedInputs, boolean headLocked) {
        this.sums = sums.toArray(Sum[]::new);
        this.usedInputs = usedInputs;
        this.headLocked = headLocked;
    }

    /** [control] Leaves the channels as they are. */
    public static ChannelMix sources(int channels) {
        return new ChannelMix(IntStream.range(0, channels).mapToObj(Sum::of).toList(), channels, false);
    }

    /**
     * [control] For at least three channels of B-format. They hold the highest order that fits, unless they are horizontal or one
     * of FuMa's mixed orders. Two more are head-locked, and so are two of three more, since a track's channels come in pairs.
     */
    public static ChannelMix ambisonic(ChannelFormat format, int channels) {
        boolean fuma = format == ChannelFormat.FUMA;
        int whole = Harmonics.channels(Math.min(Harmonics.orderWithin(channels), fuma ? 3 : Harmonics.HIGHEST_ORDER));
        int[] places = isMixedOrder(format, channels)
                ? MIXED_FUMA
                        .getOrDefault(channels, "")
                        .chars()
                        .map(FUMA_LETTERS::indexOf)
                        .toArray()
                : channels == HORIZONTAL_ACN.length
                        ? HORIZONTAL_ACN
                        : IntStream.range(0, whole).toArray();
        float[][] rows = new float[Harmonics.channels(Harmonics.degree(places[places.length - 1]))][places.length];
        for (int c = 0; c < places.length; c++) rows[places[c]][c] = 1;
        List<Sum> sums = new ArrayList<>();
        for (float[] row : format.toAmbix(rows, places.length)) sums.add(Sum.of(row));
        int extra = channels - places.length;
        boolean headLocked = extra == 2 || (extra == 3 && channels % 2 == 0);
        if (headLocked) sums.addAll(List.of(Sum.of(places.length), Sum.of(places.length + 1)));
        return new ChannelMix(sums, places.length + (headLocked ? 2 : 0), headLocked);
    }

    /** [control] Each channel is a plane wave from its direction, or has none if that is the zero vector. */
    public static ChannelMix planeWaves(List<Vec3> directions, int order) {
        float[][] rows = new float[Harmonics.channels(order)][directions.size()];
        for (int c = 0; c < directions.size(); c++) {
            double[] gains =
                    directions.get(c).length() == 0 ? new double[] {1} : Harmonics.of(order, directions.get(c));
            for (int acn = 0; acn < gains.length; acn++) rows[acn][c] = (float) gains[acn];
        }
        return new ChannelMix(Arrays.stream(rows).map(Sum::of).toList(), directions.size(), false);
    }

    /**
     * [control] For four cardioids at one point, which face the corners of a tetrahedron. One that faces u gives (p + u.v) / 2 for
     * the pressure p and the velocity v. The four u sum to 0, and their outer products to 4/3 of the identity, so p is half the sum
     * of the signals, and v is 3/2 of their sum weighted by u.
     */
    public static ChannelMix tetrahedron(List<Vec3> directions) {
        float[][] rows = new float[4][4];
        for (int c = 0; c < 4; c++) {
            double[] gains = Harmonics.of(1, directions.get(c));
            for (int acn = 0; acn < 4; acn++) rows[acn][c] = (float) (gains[acn] * (acn == 0 ? 0.5 : 1.5));
        }
        return new ChannelMix(Arrays.stream(rows).map(Sum::of).toList(), 4, false);
    }

    /** [control] For loudspeakers, where nothing can follow the head: the head-locked pair joins the field at 30 degrees to each side. */
    public ChannelMix withPairInField() {
        if (!headLocked) return this;
        int channels = chainChannels();
        float[][] rows = new float[channels][usedInputs];
        for (int side = 0; side < 2; side++) {
            double[] gains = Harmonics.of(Harmonics.orderWithin(channels), Vec3.polar(side == 0 ? 30 : -30, 0, 1));
            for (int acn = 0; acn < channels; acn++) rows[acn][usedInputs - 2 + side] = (float) gains[acn];
        }
        for (int acn = 0; acn < channels; acn++) {
            for (int term = 0; term < sums[acn].inputs.length; term++)
                rows[acn][sums[acn].inputs[term]] = sums[acn].gains[term];
        }
        return new ChannelMix(Arrays.stream(rows).map(Sum::of).toList(), usedInputs, false);
    }

    /** [any] Whether so many channels of a format lack the height of their highest order, as .amb files may. */
    public static boolean isMixedOrder(ChannelFormat format, int channels) {
        return format == ChannelFormat.FUMA && MIXED_FUMA.containsKey(channels);
    }

    /** [any] With the head-locked pair, which comes last. */
    public int outputs() {
        return sums.length;
    }

    /** [any] Without it. */
    public int chainChannels() {
        return sums.length - (headLocked ? 2 : 0);
    }

    /** [any] */
    public boolean headLocked() {
        return headLocked;
    }

    /** [any] The inputs after these are spare. */
    public int usedInputs() {
        return usedInputs;
    }

    /** [audio] Not in place. */
    public void apply(float[][] input, float[][] output, int frames) {
        for (int c = 0; c < sums.length; c++) {
            float[] to = output[c];
            Arrays.fill(to, 0, frames, 0);
            for (int term = 0; term < sums[c].inputs.length; term++) {
                float[] from = input[sums[c].inputs[term]];
                float gain = sums[c].gains[term];
                for (int i = 0; i < frames; i++) to[i] += gain * from[i];
            }
        }
    }

    /** [audio] Whether a spare channel has sound, which is then lost. */
    public boolean losesSound(float[][] input, int frames) {
        for (int c = usedInputs; c < input.length; c++) {
            for (int i = 0; i < frames; i++) {
                if (Math.abs(input[c][i]) > AUDIBLE) return true;
            }
        }
        return false;
    }

    /** [control] The warning for {@link #losesSound}. */
    public String loss() {
        return "The input has sound after channel " + usedInputs + ", which is left out, since Ambisonics of order "
                + Harmonics.orderWithin(chainChannels()) + (headLocked ? " and a head-locked pair end" : " ends")
                + " there; if that is not what it holds, export all the channels of its order, or set --input-channels.";
    }
}
