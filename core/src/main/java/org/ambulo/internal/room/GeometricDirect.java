package org.ambulo.internal.room;

import java.util.stream.Stream;
import org.ambulo.api.Setup;
import org.ambulo.internal.convolution.ResponseBank;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.navigation.DirectSounds;

/** The direct sounds of all sources, from where they truly are. Audio thread only, once built. */
final class GeometricDirect implements AutoCloseable {
    private final ResponseBank bank;
    private final DirectVoice[] voices;
    private final int tailFrames;

    /** [control] */
    GeometricDirect(DirectSounds sounds, int sources, int mostWeights, int channels, Setup setup, KernelPath path) {
        bank = sounds.bank(0, setup, path);
        voices = Stream.generate(() -> new DirectVoice(sounds, bank, mostWeights, channels, path))
                .limit(sources)
                .toArray(DirectVoice[]::new);
        tailFrames = sounds.longestDelayFrames() + sounds.frames() - 1;
    }

    /** {@code offset} runs from the listener to the source. */
    void moveTo(int source, Weights weights, double[] offset, int fadeFrames) {
        voices[source].moveTo(weights, offset, fadeFrames);
    }

    /** Adds to the output. */
    void add(float[][] input, float[][] output, int frames) {
        for (int i = 0; i < voices.length; i++) voices[i].add(input[i], output, frames);
    }

    void reset() {
        for (DirectVoice voice : voices) voice.reset();
    }

    /** [any] */
    int tailFrames() {
        return tailFrames;
    }

    /** [control] The filters are too short to have workers. */
    @Override
    public void close() {
        bank.close();
    }
}
