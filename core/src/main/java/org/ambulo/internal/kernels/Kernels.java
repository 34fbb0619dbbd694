package org.ambulo.internal.kernels;

/** The inner loops. One thread at a time may use an instance. */
public interface Kernels {
    /** Floats that the arrays of {@link #fir}, {@link #addRamped} and {@link #mixRamp} must have to spare at their end. */
    int SPARE = 16;

    /** Floats from the start of an array to its second cache line, if the array's header starts the first. */
    int LEAD = 12;

    /** [setup] {@code bins} is a power of two from 64 up; {@code signals} is how many are usually synthesised together. */
    SpectralUnit unit(int bins, int signals);

    /** [setup] */
    PathKernels paths();

    /** [audio] {@code out[i] = taps[0] x[at + i] + taps[1] x[at + i - 1] + ...}; {@code tapCount} is even; may write past {@code frames}. */
    void fir(float[] out, int frames, float[] x, int at, float[] taps, int tapCount);

    /** [audio] {@code out += in}. */
    void add(float[] out, int outOffset, float[] in, int inOffset, int frames);

    /** [audio] {@code out += gains * in}, with the gains read from their start. */
    void addScaled(float[] out, int outOffset, float[] in, int inOffset, float[] gains, int frames);

    /** [audio] {@code out += (start + phase * change) * in}; may write past {@code frames}. */
    void addRamped(float[] out, float[] in, float start, float change, float[] phase, int frames);

    /**
     * [audio] Copies, with zero for NaN and for any magnitude outside {@code floor} to {@code ceiling}. Returns the sum of
     * the copy's squares, which comes almost free.
     */
    float clean(float[] out, int outOffset, float[] in, int inOffset, int frames, float floor, float ceiling);

    /** [audio] The same for one sample. */
    static float clean(float sample, float floor, float ceiling) {
        float size = Math.abs(sample);
        return size > floor && size < ceiling ? sample : 0;
    }

    /**
     * [audio] One row of a moving matrix: {@code out[i]} is the sum over j below {@code count} of {@code (start[row + j] +
     * phase[i] * change[row + j]) * in[first + j][i]}, for i from {@code from} to {@code to}; may write past {@code to}.
     */
    void mixRamp(
            float[] out,
            int from,
            int to,
            float[][] in,
            int first,
            int count,
            float[] start,
            float[] change,
            int row,
            float[] phase);
}
