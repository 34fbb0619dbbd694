package org.ambulo.internal.kernels;

/**
 * The inner loops of a sound's path: its gliding delay, its filter and its encoding. Each works on the frames {@code from} to
 * {@code to} of a tick, and both are multiples of {@link #GROUP_FRAMES}. A phase runs from 0 to 1 over the tick.
 */
public interface PathKernels {
    int TICK_FRAMES = 256;

    int GROUP_FRAMES = 32;

    /** So many frames share the whole part of a slowly changing delay, which lets them be read side by side. */
    int RUN_FRAMES = 16;

    /** A ring's array goes on for so many frames past its end, with a copy of its start. */
    int MIRRORED_FRAMES = 32;

    int FILTER_TAPS = 8;

    /** The floats from one input's gains to the next in {@link #mix}: two for each of 64 channels, off a power of two. */
    int GAIN_STRIDE = 136;

    /** [any] A frame's index in a ring. */
    static int wrapped(int frame, float[] ring) {
        int frames = ring.length - MIRRORED_FRAMES;
        int index = frame < 0 ? frame + frames : frame;
        return index >= 0 && index < frames ? index : Math.floorMod(frame, frames);
    }

    /**
     * [audio] {@code out[at + u]} is the ring at {@code head + u - d}, by cubic interpolation, for the delay {@code d = delay +
     * u slope + u^2 curve}. That is at least 2 frames, and less than the ring. {@code from} may be any multiple of a run, even a negative one.
     */
    void glide(float[] out, int at, int from, int to, float[] ring, int head, double delay, double slope, double curve);

    /**
     * [audio] {@code out[u] = g (taps[0] x[at + u] + taps[1] x[at + u - stride] + ...)}, for the gain {@code g = gain[0] + p
     * gain[1] + p^2 gain[2]} at the phase {@code p}.
     */
    void filter(
            float[] out, int from, int to, float[] x, int at, float[] taps, int stride, float[] gain, float[] phase);

    /**
     * [audio] Adds {@code (g[2 c] + p g[2 c + 1]) in[j]} to each channel c, for each j below {@code count}, where g starts at
     * {@code gains[j GAIN_STRIDE]}. The number of channels is even.
     */
    void mix(float[][] out, int from, int to, float[][] in, int count, float[] gains, float[] phase);
}
