package org.ambulo.internal.binaural;

import java.util.List;
import java.util.Map;
import org.ambulo.api.Setup;
import org.ambulo.internal.convolution.MatrixConvolver;
import org.ambulo.internal.dsp.KernelPath;
import org.ambulo.internal.hrtf.DecoderDesign;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.processor.Engine;

/** One designed decoder, and the headphone filter after it. */
final class BinauralEngine implements Engine {
    private final MatrixConvolver decoder;
    private final HeadphoneFilter headphones;
    private final List<String> warnings;
    private final Map<String, Object> view;
    private final int latencyFrames;
    private final int tailFrames;

    BinauralEngine(float[][][] decoderTaps, HeadphoneFilter headphones, Hrtf hrtf, Setup setup, KernelPath path) {
        this.headphones = headphones;
        warnings = hrtf.warnings();
        view = HeadView.of(hrtf, decoderTaps, setup.sampleRateHz());
        decoder = new MatrixConvolver(decoderTaps, setup.blockFrames(), path);
        latencyFrames = DecoderDesign.delayFrames(setup.sampleRateHz()) + headphones.latencyFrames();
        tailFrames = decoderTaps[0][0].length - 1 + headphones.tailFrames();
    }

    @Override
    public void process(float[][] input, float[][] output, int frames, int framesAhead) {
        decoder.process(input, output, frames);
        headphones.process(output, frames);
    }

    @Override
    public void reset() {
        decoder.reset();
        headphones.reset();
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
    public Map<String, Object> view() {
        return view;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }
}
