package org.ambulo.internal.ambisonics;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.text.Names;

/** What the channels of a file mean, and how they become AmbiX. */
public enum ChannelFormat {
    AMBIX,
    N3D,
    FUMA,
    /** No Ambisonics: the channels pass as they are. */
    PLAIN;

    /** For each ACN, the place in Furse and Malham's order WXYZ RSTUV KLMNOPQ. */
    private static final int[] FUMA_CHANNEL = {0, 2, 3, 1, 8, 6, 4, 5, 7, 15, 13, 11, 9, 10, 12, 14};
    /** For each ACN, the square of the gain from their maxN scale to SN3D. */
    private static final double[] FUMA_POWER = {
        2, 1, 1, 1, 0.75, 0.75, 1, 0.75, 0.75, 5.0 / 8, 5.0 / 9, 32.0 / 45, 1, 32.0 / 45, 5.0 / 9, 5.0 / 8
    };

    /** [control] */
    public static Optional<ChannelFormat> named(String name) {
        return Arrays.stream(values())
                .filter(format -> format.label().equals(Names.key(name)))
                .findFirst();
    }

    /** [control] The name that users type. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** [control] Refuses a channel count that this format cannot have. */
    public void check(int channels, String file, String remedy) {
        if (this == PLAIN ? channels <= 64 : Harmonics.isWholeOrder(channels) && (this != FUMA || channels <= 16))
            return;
        String allowed = this == PLAIN ? "at most 64" : this == FUMA ? "4, 9 or 16" : "4, 9, 16, 25, 36, 49 or 64";
        throw new AmbuloException(file + " has " + Names.count(channels, "channel") + ", but " + label() + " takes "
                + allowed + "; " + remedy + ".");
    }

    /** [control] Scales the first frames of each channel in place, and returns the channels in ACN order. */
    public float[][] toAmbix(float[][] channels, int frames) {
        if (this == AMBIX || this == PLAIN) return channels;
        float[][] ordered = new float[channels.length][];
        for (int acn = 0; acn < channels.length; acn++) {
            ordered[acn] = channels[this == FUMA ? FUMA_CHANNEL[acn] : acn];
            float gain = (float) Math.sqrt(this == FUMA ? FUMA_POWER[acn] : 1.0 / (2 * (int) Math.sqrt(acn) + 1));
            for (int i = 0; i < frames; i++) ordered[acn][i] *= gain;
        }
        return ordered;
    }
}
