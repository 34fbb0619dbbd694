package org.ambulo.internal.measure.localisation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.dsp.Onset;
import org.ambulo.internal.dsp.Sums;

/** A signal that reveals the filters of any Ambisonic decoder: an impulse in each channel in turn. All methods are [control]. */
public final class Probe {
    public static final int RATE_HZ = 48_000;
    private static final double SLOT_SECONDS = 0.1;
    private static final double LEAD_SECONDS = 0.005;
    private static final double KEPT_SECONDS = 0.03;

    /** Leaves room for a decoder's gain in a bounce that clips. */
    private static final float HEIGHT = 0.25f;

    /** A slot this far under the loudest, 40 dB, is after the probe's end. */
    private static final double EMPTY_POWER = 1e-4;

    private Probe() {}

    public static float[][] signal(int order) {
        int slot = (int) Math.round(SLOT_SECONDS * RATE_HZ);
        int channels = Harmonics.channels(order);
        float[][] signal = new float[channels][channels * slot];
        for (int c = 0; c < channels; c++) signal[c][c * slot + slot / 4] = HEIGHT;
        return signal;
    }

    /** The filters, by channel, ear and time, of the decoder whose two ears these are. The bounce may start late and run on; the order is told by its last sound. */
    public static float[][][] filters(String name, float[][] ears, double sampleRateHz) {
        int start = Onset.of(ears, sampleRateHz).arrivalFrame() - (int) (LEAD_SECONDS * sampleRateHz);
        int kept = (int) (KEPT_SECONDS * sampleRateHz);
        float[][][] filters = new float[Harmonics.channels(Harmonics.HIGHEST_ORDER)][2][kept];
        double[] powers = new double[filters.length];
        for (int c = 0; c < filters.length; c++) {
            int first = start + (int) Math.round(c * SLOT_SECONDS * sampleRateHz);
            for (int ear = 0; ear < 2; ear++) {
                for (int i = Math.max(0, -first); i < kept && first + i < ears[ear].length; i++)
                    filters[c][ear][i] = ears[ear][first + i] / HEIGHT;
                powers[c] += Sums.dot(filters[c][ear], 0, filters[c][ear], kept);
            }
        }
        double loudest = Arrays.stream(powers).max().orElseThrow();
        int last = IntStream.range(0, powers.length)
                .filter(c -> powers[c] > EMPTY_POWER * loudest)
                .max()
                .orElse(0);
        if (last == 0) {
            throw new AmbuloException(name
                    + " is no bounce of a probe; play the file that `ambulo measure spectral --probe` writes through the decoder, "
                    + "or cut a single response to 0.2 s.");
        }
        return Arrays.copyOf(filters, Harmonics.channels((int) Math.sqrt(last)));
    }
}
