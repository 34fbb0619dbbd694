package org.ambulo.internal.binaural;

import java.util.List;
import org.ambulo.api.Setup;
import org.ambulo.internal.convolution.MatrixConvolver;
import org.ambulo.internal.hrtf.DecoderDesign;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.processor.OutputGain;
import org.ambulo.internal.processor.View;

/** One designed decoder, and the headphone filter and the gain after it. */
final class BinauralEngine implements Engine {
    private final Decoder decoder;
    private final MatrixConvolver convolver;
    private final HeadphoneFilter headphones;
    private final OutputGain gain;
    private final List<String> warnings;
    private final int latencyFrames;

    BinauralEngine(
            Decoder decoder,
            HeadphoneFilter headphones,
            OutputGain gain,
            List<String> warnings,
            Setup setup,
            KernelPath path) {
        this.decoder = decoder;
        this.headphones = headphones;
        this.gain = gain;
        this.warnings = List.copyOf(warnings);
        convolver = new MatrixConvolver(decoder.taps, setup.blockFrames(), path);
        latencyFrames = DecoderDesign.delayFrames(setup.sampleRateHz()) + headphones.latencyFrames();
        decoder.share();
    }

    @Override
    public void readControls() {
        gain.readControls();
    }

    @Override
    public void process(float[][] input, float[][] output, int frames, int framesAhead) {
        convolver.process(input, output, frames);
        headphones.process(output, frames);
        gain.apply(output, 2, frames);
    }

    @Override
    public void reset() {
        convolver.reset();
        headphones.reset();
        gain.reset();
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
        return decoder.taps[0][0].length - 1 + headphones.tailFrames();
    }

    @Override
    public View view() {
        return decoder.view;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public void close() {
        decoder.release();
    }
}
