package org.ambulo.internal.foveate;

import org.ambulo.internal.kernels.Kernels;

/**
 * The gains from one signal to a few of many outputs. Each is the mean of its targets over the last ticks, and runs from
 * tick to tick by a raised cosine; so every change of gain or of output is a fade of fixed length. Audio thread only.
 *
 * <p>A raised cosine halts at each tick, which modulates a steadily changing gain. Gains that <i>glide</i> are instead means over
 * one tick fewer, joined by a quadratic B-spline, which makes the fade just as long.
 */
final class TickGains {
    static final int FADE_TICKS = 4;

    // A glide's polynomial in the phase, by the age of a target: the constant, the linear and the quadratic term.
    private static final float[] GLIDE_STARTS = {0, 1 / 6f, 2 / 6f, 2 / 6f, 1 / 6f};
    private static final float[] GLIDE_SLOPES = {0, 2 / 6f, 0, 0, -2 / 6f};
    private static final float[] GLIDE_CURVES = {1 / 6f, -1 / 6f, 0, -1 / 6f, 1 / 6f};

    private final int width;
    private final boolean glides;
    /** The targets of the last ticks, and of one more for where the gains start. */
    private final int[] targetOutputs;

    private final float[] targetGains;
    private int newest;
    private final int[] outputs;
    private final float[] starts;
    private final float[] ends;
    private final float[] curves;
    private int count;

    /** One tick's targets name at most {@code width} outputs. */
    TickGains(int width) {
        this(width, false);
    }

    TickGains(int width, boolean glides) {
        this.glides = glides;
        this.width = width;
        targetOutputs = new int[(FADE_TICKS + 1) * width];
        targetGains = new float[targetOutputs.length];
        outputs = new int[targetOutputs.length];
        starts = new float[targetOutputs.length];
        ends = new float[targetOutputs.length];
        curves = new float[targetOutputs.length];
    }

    /** Begins the targets of a tick, all zero. */
    void begin() {
        newest = (newest + 1) % (FADE_TICKS + 1);
        for (int i = 0; i < width; i++) targetGains[newest * width + i] = 0;
    }

    void set(int entry, int output, double gain) {
        targetOutputs[newest * width + entry] = output;
        targetGains[newest * width + entry] = Math.abs(gain) < 1e-12 ? 0 : (float) gain;
    }

    /** Ends them; {@code atOnce} as if they had always held. */
    void end(boolean atOnce) {
        count = 0;
        for (int age = 0, tick = newest; age <= FADE_TICKS; age++, tick = tick == 0 ? FADE_TICKS : tick - 1) {
            if (atOnce) {
                System.arraycopy(targetOutputs, newest * width, targetOutputs, tick * width, width);
                System.arraycopy(targetGains, newest * width, targetGains, tick * width, width);
            }
            for (int i = 0; i < width; i++) {
                float gain = targetGains[tick * width + i];
                if (gain == 0) continue;
                int at = find(targetOutputs[tick * width + i], i);
                if (glides) {
                    starts[at] += gain * GLIDE_STARTS[age];
                    ends[at] += gain * (GLIDE_STARTS[age] + GLIDE_SLOPES[age]);
                    curves[at] += gain * GLIDE_CURVES[age];
                } else {
                    if (age > 0) starts[at] += gain / FADE_TICKS;
                    if (age < FADE_TICKS) ends[at] += gain / FADE_TICKS;
                }
            }
        }
    }

    /** {@code phase} runs from 0 to 1 over the tick. */
    void add(float[] signal, float[][] to, float[] phase, int frames, Kernels kernels) {
        for (int i = 0; i < count; i++)
            kernels.addRamped(to[outputs[i]], signal, starts[i], ends[i] - starts[i], phase, frames);
    }

    /** What a glide has beyond {@link #add}; {@code squares} are those of the phase. */
    void addCurves(float[] signal, float[][] to, float[] squares, int frames, Kernels kernels) {
        for (int i = 0; i < count; i++) {
            if (curves[i] != 0) kernels.addRamped(to[outputs[i]], signal, 0, curves[i], squares, frames);
        }
    }

    private int find(int output, int likely) {
        if (likely < count && outputs[likely] == output) return likely;
        for (int i = 0; i < count; i++) {
            if (outputs[i] == output) return i;
        }
        outputs[count] = output;
        starts[count] = 0;
        ends[count] = 0;
        curves[count] = 0;
        return count++;
    }
}
