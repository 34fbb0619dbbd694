package org.ambulo.internal.io.headphones;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.scene.Response;

/** Makes designed filters into taps. All methods are [control]. */
final class FilterTaps {
    /** Half of the transform is kept, which resolves about 6 Hz. */
    private static final double TRANSFORM_SECONDS = 0.33;

    private static final double LEAST_DB = -120;
    /** The magnitudes of the taps that are cut off add up to this at most, which changes a flat filter by 0.01 dB. */
    private static final double NEGLIGIBLE_SHARE = 1e-3;

    private FilterTaps() {}

    /** The filter of least delay that has a gain in dB for each frequency in Hz. */
    static double[] minimumPhase(DoubleUnaryOperator gainDb, double sampleRateHz) {
        int size = RealFft.powerOfTwo((int) (TRANSFORM_SECONDS * sampleRateHz));
        RealFft fft = new RealFft(size);
        double[] logGains = new double[fft.bins()];
        Arrays.setAll(
                logGains, k -> Math.max(LEAST_DB, gainDb.applyAsDouble(k * sampleRateHz / size)) * Math.log(10) / 20);
        double[] phases = fft.minimumPhase(logGains);
        double[] re = new double[fft.bins()];
        double[] im = new double[fft.bins()];
        Arrays.setAll(re, k -> Math.exp(logGains[k]) * Math.cos(phases[k]));
        Arrays.setAll(im, k -> Math.exp(logGains[k]) * Math.sin(phases[k]));
        float[] whole = fft.inverse(re, im);
        double[] taps = new double[size / 2];
        int fade = size / 4;
        Arrays.setAll(taps, i -> whole[i] * (i < fade ? 1 : 0.5 + 0.5 * Math.cos(Math.PI * (i - fade) / fade)));
        return taps;
    }

    /** One filter for each ear, or one for both, without the tail that makes no difference. */
    static Response response(String name, double[][] ears, double sampleRateHz) {
        int frames =
                Arrays.stream(ears).mapToInt(FilterTaps::neededFrames).max().orElseThrow();
        float[][] taps = new float[ears.length][frames];
        for (int ear = 0; ear < ears.length; ear++) {
            for (int i = 0; i < frames; i++) taps[ear][i] = (float) ears[ear][i];
        }
        return Response.of(name, taps, sampleRateHz);
    }

    /** The gain for white noise. */
    static double meanGain(double[] taps) {
        return Math.sqrt(Arrays.stream(taps).map(tap -> tap * tap).sum());
    }

    private static int neededFrames(double[] taps) {
        double allowed = NEGLIGIBLE_SHARE * meanGain(taps);
        int frames = taps.length;
        while (frames > 1 && Math.abs(taps[frames - 1]) <= allowed) allowed -= Math.abs(taps[--frames]);
        return frames;
    }
}
