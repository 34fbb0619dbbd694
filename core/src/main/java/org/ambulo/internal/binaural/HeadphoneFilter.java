package org.ambulo.internal.binaural;

import org.ambulo.api.AmbuloException;
import org.ambulo.api.Setup;
import org.ambulo.internal.convolution.MatrixConvolver;
import org.ambulo.internal.dsp.Onset;
import org.ambulo.internal.dsp.Resampler;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The last filter before the ears, or none. */
public final class HeadphoneFilter {
    private static final double LONGEST_SECONDS = 1;

    private final @Nullable MatrixConvolver convolver;
    private final int latencyFrames;
    private final int tailFrames;

    HeadphoneFilter(@Nullable Response filter, Setup setup, KernelPath path) {
        if (filter != null && (filter.channels() > 2 || filter.frames() > LONGEST_SECONDS * filter.sampleRateHz())) {
            throw new AmbuloException(filter.name() + " has " + Names.count(filter.channels(), "channel") + " of "
                    + Numbers.rounded(filter.frames() / filter.sampleRateHz(), 2)
                    + " s; a headphone filter has 1 or 2 channels of at most 1 s.");
        }
        float[][] taps = filter == null
                ? new float[][] {{1}}
                : Resampler.convert(filter.read(), filter.sampleRateHz(), setup.sampleRateHz(), 0);
        float[] none = new float[taps[0].length];
        convolver = filter == null
                ? null
                : new MatrixConvolver(
                        new float[][][] {{taps[0], none}, {none, taps[taps.length - 1]}}, setup.blockFrames(), path);
        latencyFrames = Onset.of(taps, setup.sampleRateHz()).arrivalFrame();
        tailFrames = none.length - 1;
    }

    /** [audio] In place. */
    public void process(float[][] ears, int frames) {
        if (convolver != null) convolver.process(ears, ears, frames);
    }

    /** [audio] */
    public void reset() {
        if (convolver != null) convolver.reset();
    }

    /** [any] */
    public int latencyFrames() {
        return latencyFrames;
    }

    /** [any] */
    public int tailFrames() {
        return tailFrames;
    }
}
