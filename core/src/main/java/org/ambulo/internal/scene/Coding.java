package org.ambulo.internal.scene;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.text.Names;

/**
 * What the channels of a stored response are, and how they become AmbiX. Its methods are [control].
 *
 * @param sequence the format whose order of channels they have
 * @param format the format whose gains they have
 * @param capsules for A-format, where each of the four capsules points; otherwise empty
 */
public record Coding(ChannelFormat sequence, ChannelFormat format, List<Vec3> capsules) {
    public static final Coding AMBIX = of(ChannelFormat.AMBIX);
    public static final Coding PLAIN = of(ChannelFormat.PLAIN);

    /** A tetrahedral microphone in the usual order: front left up, front right down, back left down, back right up. */
    public static final Coding A_FORMAT =
            ofCapsules(List.of(new Vec3(1, 1, 1), new Vec3(1, -1, -1), new Vec3(-1, 1, -1), new Vec3(-1, -1, 1)));

    private static final int HIGHEST_FUMA_ORDER = 3;

    public static Coding of(ChannelFormat format) {
        return new Coding(format, format, List.of());
    }

    /** For the four capsules of a regular tetrahedron, at any distance from its centre. */
    public static Coding ofCapsules(List<Vec3> positions) {
        return new Coding(
                ChannelFormat.AMBIX,
                ChannelFormat.AMBIX,
                positions.stream().map(Vec3::unit).toList());
    }

    /** By the name that a scene file has for it. */
    public static Optional<Coding> named(String name) {
        if (Names.key(name).equals(A_FORMAT.label())) return Optional.of(A_FORMAT);
        return ChannelFormat.named(name).map(Coding::of);
    }

    public String label() {
        return capsules.isEmpty() ? format.label() : "a-format";
    }

    /** Refuses a number of channels that cannot be read in this way. Ambisonics may have channels to spare. */
    public void check(int channels, String file, String remedy) {
        boolean fuma = sequence == ChannelFormat.FUMA || format == ChannelFormat.FUMA;
        if (!capsules.isEmpty() && channels != capsules.size()) {
            throw new AmbuloException(
                    file + " has " + Names.count(channels, "channel") + ", but a-format takes 4; " + remedy + ".");
        }
        if (format == ChannelFormat.PLAIN || channels < 4) format.check(channels, file, remedy);
        else if (fuma && Harmonics.orderWithin(channels) > HIGHEST_FUMA_ORDER)
            ChannelFormat.FUMA.check(channels, file, remedy);
    }

    /** How many channels remain of so many stored ones: those of the highest whole order, up to 7. */
    public int ambixChannels(int storedChannels) {
        return Harmonics.channels(Math.min(Harmonics.HIGHEST_ORDER, Harmonics.orderWithin(storedChannels)));
    }

    /** May change the arrays that it is given. */
    float[][] toAmbix(float[][] stored) {
        if (!capsules.isEmpty()) return fromCapsules(stored);
        int frames = stored[0].length;
        float[][] ambix = sequence.toAmbix(Arrays.copyOf(stored, ambixChannels(stored.length)), frames);
        if (format == sequence) return ambix;
        float[][] wanted = gains(format, ambix.length);
        float[][] applied = gains(sequence, ambix.length);
        for (int c = 0; c < ambix.length; c++) {
            for (int i = 0; i < frames; i++) ambix[c][i] *= wanted[c][0] / applied[c][0];
        }
        return ambix;
    }

    private static float[][] gains(ChannelFormat format, int channels) {
        return format.toAmbix(
                Stream.generate(() -> new float[] {1}).limit(channels).toArray(float[][]::new), 1);
    }

    /**
     * A cardioid that points along u hears a wave from d with the gain (1 + u.d) / 2. Over a regular tetrahedron these gains
     * sum to 2, and weighted by u they sum to 2 d / 3. That gives the pressure and the velocity of coincident capsules.
     */
    private float[][] fromCapsules(float[][] stored) {
        float[][] ambix = new float[4][stored[0].length];
        IntStream.range(0, capsules.size()).forEach(capsule -> {
            Vec3 u = capsules.get(capsule);
            double[] gains = {0.5, 1.5 * u.y(), 1.5 * u.z(), 1.5 * u.x()};
            for (int c = 0; c < ambix.length; c++) {
                for (int i = 0; i < ambix[c].length; i++) ambix[c][i] += (float) gains[c] * stored[capsule][i];
            }
        });
        return ambix;
    }
}
