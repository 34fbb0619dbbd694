package org.ambulo.internal.binaural;

import java.util.List;
import org.ambulo.api.Setup;
import org.ambulo.internal.convolution.MatrixConvolver;
import org.ambulo.internal.dsp.KernelPath;
import org.ambulo.internal.dsp.Onset;
import org.ambulo.internal.hrtf.DecoderDesign;
import org.ambulo.internal.processor.Engine;
import org.jspecify.annotations.Nullable;

/** One designed decoder, and the headphone filter after it. */
final class BinauralEngine implements Engine {
    private final MatrixConvolver decoder;
    private final @Nullable MatrixConvolver headphones;
    private final List<String> warnings;
    private final int latencyFrames;
    private final int tailFrames;

    /** {@code headphoneTaps} has a left and a right channel, or none. */
    BinauralEngine(
            float[][][] decoderTaps, float[][] headphoneTaps, List<String> warnings, Setup setup, KernelPath path) {
        this.warnings = List.copyOf(warnings);
        decoder = new MatrixConvolver(decoderTaps, setup.blockFrames(), path);
        int latency = DecoderDesign.delayFrames(setup.sampleRateHz());
        int tail = decoderTaps[0][0].length - 1;
        if (headphoneTaps.length == 0) {
            headphones = null;
        } else {
            float[] none = new float[headphoneTaps[0].length];
            headphones = new MatrixConvolver(
                    new float[][][] {{headphoneTaps[0], none}, {none, headphoneTaps[1]}}, setup.blockFrames(), path);
            latency += Onset.of(headphoneTaps, setup.sampleRateHz()).arrivalFrame();
            tail += none.length - 1;
        }
        latencyFrames = latency;
        tailFrames = tail;
    }

    @Override
    public void process(float[][] input, float[][] output, int frames, int framesAhead) {
        decoder.process(input, output, frames);
        if (headphones != null) headphones.process(output, output, frames);
    }

    @Override
    public void reset() {
        decoder.reset();
        if (headphones != null) headphones.reset();
    }

    @Override
    public int outputChannels() {
        return 2;
    }

    @Override
    public int latencyFrames() {
        return latencyFrames;
    }

    @Override
    public int tailFrames() {
        return tailFrames;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }
}
