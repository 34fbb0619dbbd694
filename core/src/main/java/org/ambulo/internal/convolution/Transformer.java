package org.ambulo.internal.convolution;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.kernels.Kernels;
import org.ambulo.internal.kernels.SpectralUnit;

/** Feeds a {@link SpectralUnit} with filters and inputs; the caller flushes it. One thread at a time. */
final class Transformer {
    /** Filter taps below this, -240 dB, are dropped, so that no product is subnormal. */
    private static final float LEAST_TAP = 1e-12f;

    private static final int MOST_AT_ONCE = 6;

    final Kernels kernels;
    final int bins;
    final SpectralUnit unit;
    private final float[] re;
    private final float[] im;
    private final FloatBuffer[] stacks = new FloatBuffer[MOST_AT_ONCE];
    private final float[] gains = new float[MOST_AT_ONCE];

    /** {@code signals} is how many transforms usually come between two flushes. */
    Transformer(Kernels kernels, int bins, int signals) {
        this.kernels = kernels;
        this.bins = bins;
        unit = kernels.unit(bins, signals);
        re = new float[bins];
        im = new float[bins];
    }

    /** Fills a stack on the heap with as many partitions of one channel as it holds, scaled for the inverse. */
    void partition(float[] taps, Stage stage, FloatBuffer stack) {
        int partitions = stack.capacity() / (2 * bins);
        for (int k = 0; k < partitions; k++) {
            int start = stage.startFrame() + k * stage.partitionFrames();
            int end = Math.min(Math.min(taps.length, stage.endFrame()), start + stage.partitionFrames());
            readTaps(taps, start, end, re);
            readTaps(taps, start + bins, end, im);
            unit.analyse(re, im, stack.array(), stack.arrayOffset(), partitions, k);
        }
    }

    /** [control] The taps of the first partition, for the direct convolution of incomplete blocks. */
    float[] firstTaps(float[] taps) {
        return firstTaps(taps, new float[bins]);
    }

    /** The same into an array, which it returns. */
    float[] firstTaps(float[] taps, float[] first) {
        kernels.clean(first, 0, taps, 0, Math.min(bins, taps.length), LEAST_TAP, Float.MAX_VALUE);
        return first;
    }

    /** Reads the two halves that end at {@code endFrame}; the second counts as silent unless it is known. */
    void read(InputRing ring, long endFrame, boolean secondKnown) {
        ring.read(endFrame - 2L * bins, re);
        if (secondKnown) ring.read(endFrame - bins, im);
        else Arrays.fill(im, 0);
    }

    /** Makes what was read the newest spectrum of a history. */
    void analyse(SpectrumHistory history) {
        history.store(re, im, sounds(re) || sounds(im));
    }

    /** Adds one channel of a filter to the sum. */
    void add(SpectrumHistory history, FilterSpectra filter, int channel) {
        add(history, 0, filter, channel);
    }

    /** The same as of {@code age} hops ago. */
    void add(SpectrumHistory history, int age, FilterSpectra filter, int channel) {
        if (channel >= filter.stacks().size() || history.silent()) return;
        stacks[0] = filter.stacks().get(channel);
        gains[0] = 1;
        history.spectra.accumulate(history.slot(age), stacks, gains, 1);
    }

    /** The same for a weighted mix of filters. */
    void add(SpectrumHistory history, FilterSpectra[] filters, Weights weights, int channel) {
        for (int w = 0; w < weights.size() && !history.silent(); ) {
            int count = 0;
            for (; w < weights.size() && count < MOST_AT_ONCE; w++) {
                List<FloatBuffer> own = filters[weights.index(w)].stacks();
                if (channel >= own.size()) continue;
                stacks[count] = own.get(channel);
                gains[count++] = (float) weights.value(w);
            }
            if (count > 0) history.spectra.accumulate(history.slot(0), stacks, gains, count);
        }
    }

    private void readTaps(float[] taps, int start, int end, float[] half) {
        int frames = Math.max(0, Math.min(bins, end - start));
        if (frames > 0) kernels.clean(half, 0, taps, start, frames, LEAST_TAP, Float.MAX_VALUE);
        float scale = 1f / bins;
        for (int i = 0; i < frames; i++) half[i] *= scale;
        Arrays.fill(half, frames, bins, 0);
    }

    private static boolean sounds(float[] samples) {
        for (float sample : samples) {
            if (sample != 0) return true;
        }
        return false;
    }
}
