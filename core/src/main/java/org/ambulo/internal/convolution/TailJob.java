package org.ambulo.internal.convolution;

import java.util.Arrays;
import org.ambulo.internal.geometry.Weights;

/** One hop of a tail stage: what the audio thread asks for, and the result. Jobs are reused in turn. */
final class TailJob {
    /** By listener and input. A worker that is hopelessly late may read these as they change; its result is then never heard. */
    final Weights[][] weights;
    /** By listener and channel: one hop and one overlap, faded at both ends. */
    final float[][][] results;

    final int voiceCount;

    /** The number of the job whose result this holds; written last. */
    volatile long finished = -1;
    /** Whether the result is worth adding; published by {@link #finished}. */
    boolean sounds;
    /** Whether the audio thread found it ready in time. */
    boolean playing;

    TailJob(int listeners, int inputs, int voiceCount, int channels, int frames) {
        this.voiceCount = voiceCount;
        weights = new Weights[listeners][inputs];
        for (Weights[] own : weights) Arrays.setAll(own, i -> new Weights(voiceCount));
        results = new float[listeners][channels][frames];
    }
}
