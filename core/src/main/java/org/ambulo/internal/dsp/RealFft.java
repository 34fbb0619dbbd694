package org.ambulo.internal.dsp;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** An ordinary discrete Fourier transform in double precision, for design and analysis. One thread at a time. */
public final class RealFft {
    private final DoubleFFT_1D plan;
    private final double[] packed;

    /** [control] {@code size} is even. */
    public RealFft(int size) {
        keepOnCallingThread();
        plan = new DoubleFFT_1D(size);
        packed = new double[size];
    }

    /** JTransforms would otherwise hand large transforms to a pool that allocates, blocks and delays exit. */
    static void keepOnCallingThread() {
        CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
        CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
    }

    /** [control] The least power of two that is not below {@code value}. */
    public static int powerOfTwo(int value) {
        return value <= 1 ? 1 : Integer.highestOneBit(value - 1) << 1;
    }

    /** [control] Bins from 0 Hz to half the rate. */
    public int bins() {
        return packed.length / 2 + 1;
    }

    /** [control] {@code X[k] = sum x[n] exp(-2 pi i k n / size)}. A short signal is padded and a long one wraps round. */
    public void forward(float[] signal, double[] re, double[] im) {
        Arrays.fill(packed, 0);
        for (int i = 0; i < signal.length; i++) packed[i % packed.length] += signal[i];
        plan.realForward(packed);
        int last = bins() - 1;
        for (int k = 0; k < last; k++) {
            re[k] = packed[2 * k];
            im[k] = packed[2 * k + 1];
        }
        re[last] = packed[1];
        im[0] = 0;
        im[last] = 0;
    }

    /** [control] The inverse of {@link #forward}. */
    public float[] inverse(double[] re, double[] im) {
        return inverse(re, im, new float[packed.length]);
    }

    /** [any] The same into an array, which it returns. A size that is a power of two allocates nothing. */
    public float[] inverse(double[] re, double[] im, float[] signal) {
        int last = bins() - 1;
        for (int k = 0; k < last; k++) {
            packed[2 * k] = re[k];
            packed[2 * k + 1] = im[k];
        }
        packed[1] = re[last];
        plan.realInverse(packed, true);

        for (int i = 0; i < signal.length; i++) signal[i] = (float) packed[i];
        return signal;
    }

    /** [control] The minimum phase, in radians, for a natural-log magnitude, by folding the cepstrum. It is linear. */
    public double[] minimumPhase(double[] logMagnitude) {
        float[] cepstrum = inverse(logMagnitude, new double[bins()]);
        for (int i = 1; i < bins() - 1; i++) {
            cepstrum[i] *= 2;
            cepstrum[cepstrum.length - i] = 0;
        }
        double[] phase = new double[bins()];
        forward(cepstrum, new double[bins()], phase);
        return phase;
    }
}
