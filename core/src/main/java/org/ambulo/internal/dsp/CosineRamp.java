package org.ambulo.internal.dsp;

import java.util.Arrays;

/**
 * A smoothed value. Each change of target adds one raised-cosine step of fixed length, and the steps overlap freely, so
 * the result has no corner however often the target moves, and lands exactly. The running steps sum to one phasor.
 * Audio thread only.
 */
public final class CosineRamp {
    private static final int MOST_STEPS = 64;

    private final long[] endFrames = new long[MOST_STEPS];
    private final double[] halfSteps = new double[MOST_STEPS];
    private int oldest;
    private int running;
    private long frame;
    private long readyFrame;
    private int lengthFrames = 1;
    private double turnCos = -1;
    private double turnSin;
    private double target;
    private double centre;
    private double re;
    private double im;

    /** [audio] Takes the value at once. */
    public void jumpTo(double value) {
        target = value;
        centre = value;
        re = 0;
        im = 0;
        running = 0;
        readyFrame = frame;
    }

    /** [audio] False for a sixty-third of the length after a step starts, which bounds how many run at once. */
    public boolean ready() {
        return frame >= readyFrame;
    }

    /** [audio] Starts a step, if {@link #ready}; otherwise the caller asks again with the next block. */
    public void moveTo(double value, int frames) {
        if (value == target || !ready()) return;
        if (frames != lengthFrames) {
            jumpTo(value());
            lengthFrames = frames;
            turnCos = Math.cos(Math.PI / frames);
            turnSin = Math.sin(Math.PI / frames);
        }
        int slot = (oldest + running++) % MOST_STEPS;
        halfSteps[slot] = (value - target) / 2;
        endFrames[slot] = frame + frames;
        centre += halfSteps[slot];
        re -= halfSteps[slot];
        target = value;
        readyFrame = frame + frames / (MOST_STEPS - 1) + 1;
    }

    /** [audio] Jumps if {@code atOnce}, and else moves. */
    public void follow(double value, int frames, boolean atOnce) {
        if (atOnce) jumpTo(value);
        else moveTo(value, frames);
    }

    /** [audio] The value of the latest frame. */
    public double value() {
        return centre + re;
    }

    /** [audio] */
    public double target() {
        return target;
    }

    /** [audio] */
    public boolean moving() {
        return running > 0;
    }

    /** [audio] Advances, and writes the value of each frame. */
    public void fill(float[] values, int frames) {
        int done = 0;
        while (running > 0 && done < frames) {
            int end = done + (int) Math.min(frames - done, endFrames[oldest] - frame);
            double x = re;
            double y = im;
            for (int i = done; i < end; i++) {
                double turned = x * turnCos - y * turnSin;
                y = x * turnSin + y * turnCos;
                x = turned;
                values[i] = (float) (centre + x);
            }
            arrive(end - done, x, y);
            done = end;
        }
        Arrays.fill(values, done, frames, (float) target);
        frame += frames - done;
    }

    /** [audio] Advances without writing values. */
    public void skip(int frames) {
        int left = frames;
        while (running > 0 && left > 0) {
            int span = (int) Math.min(left, endFrames[oldest] - frame);
            double cos = Math.cos(Math.PI * span / lengthFrames);
            double sin = Math.sin(Math.PI * span / lengthFrames);
            arrive(span, re * cos - im * sin, re * sin + im * cos);
            left -= span;
        }
        frame += left;
    }

    /** [audio] How far the value can move in one frame from now on, at most, unless a step is added. */
    public double steepestSlope() {
        double sum = 0;
        for (int i = 0; i < running; i++) sum += Math.abs(halfSteps[(oldest + i) % MOST_STEPS]);
        return sum * Math.PI / lengthFrames;
    }

    private void arrive(int frames, double newRe, double newIm) {
        frame += frames;
        re = newRe;
        im = newIm;
        if (frame < endFrames[oldest]) return;
        centre += halfSteps[oldest];
        re -= halfSteps[oldest];
        oldest = (oldest + 1) % MOST_STEPS;
        if (--running == 0) jumpTo(target);
    }
}
