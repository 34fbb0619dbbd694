package org.ambulo.internal.processor;

import java.util.Optional;
import org.ambulo.api.Clustering;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.kernels.Kernels;

/**
 * The signal processing for one loaded configuration. It is built on the loader's thread, gets clean input in chunks,
 * and is faded in and out by {@link EngineProcessor}.
 */
public interface Engine extends Reporting {
    /** No chunk crosses a multiple of this, counted from the engine's start or reset. */
    int CHUNK_FRAMES = 256;

    /** The length of a chunk's arrays. */
    int BUFFER_FRAMES = CHUNK_FRAMES + Kernels.SPARE;

    /** In place of the frames ahead in a bounce, where an engine waits for its workers. */
    int NO_DEADLINE = -1;

    /**
     * [control] Loads what it can start playing without. If that is cancelled or fails, the engine plays on, and may be asked
     * again.
     */
    default void complete(Progress progress) {}

    /** [audio] Before the first chunk: the array that will hold each input channel's sum of squares, chunk by chunk. */
    default void watch(float[] inputEnergies) {}

    /** [audio] Before the first chunk, and whenever a control has changed. */
    default void readControls() {}

    /**
     * [audio] Overwrites {@link #outputChannels} channels and leaves the input as it is.
     *
     * @param framesAhead what remains of the host's block, this chunk included, or {@link #NO_DEADLINE}
     */
    void process(float[][] input, float[][] output, int frames, int framesAhead);

    /** [audio] Forgets past sound; the controls then apply at once. */
    void reset();

    /** [any] Whether it fades in at its input, as it must if its memory outlasts the fade. */
    default boolean fadesAtInput() {
        return false;
    }

    /** [control] */
    default Optional<Clustering> clustering() {
        return Optional.empty();
    }

    /** [control] What an editor draws, for the controls as last requested. One thread at a time. */
    default View view() {
        return View.NOTHING;
    }
}
