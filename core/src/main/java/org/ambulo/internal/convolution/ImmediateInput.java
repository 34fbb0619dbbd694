package org.ambulo.internal.convolution;

import java.util.Arrays;
import org.ambulo.internal.kernels.Kernels;

/**
 * The input side of a first stage, which has no delay to hide behind. A block that arrives whole is transformed at once.
 * For one that arrives in pieces, the spectrum holds only the past, and the present is convolved directly. Audio thread
 * only.
 */
final class ImmediateInput {
    final InputRing ring;
    final SpectrumHistory history;
    private final Transformer transformer;
    private final int size;
    /** A block of zeros, then the block so far. */
    private final float[] present;

    private int position;
    private int frames;
    private boolean whole;

    ImmediateInput(Transformer transformer, int partitions, int ringFrames) {
        this.transformer = transformer;
        size = transformer.bins;
        ring = new InputRing(Math.max(ringFrames, 2 * size));
        history = new SpectrumHistory(transformer, partitions);
        present = new float[2 * size + Kernels.SPARE];
    }

    /** Takes a piece that does not cross the end of a block. */
    void begin(float[] input, int offset, int count) {
        long start = ring.frames();
        position = (int) (start & (size - 1));
        frames = count;
        ring.write(input, offset, count);
        if (position == 0) {
            whole = count == size;
            history.advance();
            transformer.read(ring, start + size, whole);
            transformer.analyse(history);
        }
        if (!whole) System.arraycopy(input, offset, present, size + position, count);
    }

    /** Whether the spectra account for the piece; if not, {@link #convolvePresent} gives the rest. */
    boolean whole() {
        return whole;
    }

    /** {@code out} needs {@link Kernels#SPARE}. */
    void convolvePresent(float[] firstTaps, float[] out) {
        transformer.kernels.fir(out, frames, present, size + position, firstTaps, (position + frames + 1) & ~1);
    }

    /** Once the piece's output is made. */
    void end() {
        if (whole || position + frames < size) return;
        transformer.read(ring, ring.frames(), true);
        transformer.analyse(history);
    }

    /** Takes up work at any frame, with a silent past. */
    void resume(long frame) {
        ring.restart(frame);
        history.reset();
        Arrays.fill(present, 0);
        whole = false;
    }

    void reset() {
        ring.restart(0);
        history.reset();
    }
}
