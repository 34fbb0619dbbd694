package org.ambulo.internal.rotate;

import java.util.Arrays;
import java.util.stream.Stream;
import org.ambulo.internal.ambisonics.HarmonicRotation;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.dsp.CosineRamp;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.kernels.Kernels;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.processor.OutputGain;
import org.ambulo.internal.processor.View;

/**
 * Smooths the quaternion, not the matrix, so that every step on the way is a rotation and the level holds. Exact matrices
 * are joined by straight segments, which get shorter as the turn gets faster.
 */
final class RotateEngine implements Engine {
    private static final int LONGEST_SEGMENT = 64;
    private static final int SHORTEST_SEGMENT = 2;
    /** The phase that the highest degree may turn in a segment; the chord is then 79 dB from the arc. */
    private static final double SEGMENT_RAD = 0.03;

    private final RotateControls controls;
    /** For the view, which one control thread at a time asks for. */
    private final RotateControls requested = new RotateControls();

    private final int order;
    private final double sampleRateHz;
    private final Kernels kernels;
    private final HarmonicRotation rotation;
    private final OutputGain gain;
    private final CosineRamp[] ramps = Stream.generate(CosineRamp::new).limit(4).toArray(CosineRamp[]::new);
    private final double[] target = {1, 0, 0, 0};
    private final double[] quaternion = new double[4];
    private final double[] matrix = new double[9];
    private final double[] work = new double[4];
    private final float[] start;
    private final float[] change;
    private final float[] end;
    private final float[] phase = new float[BUFFER_FRAMES];
    private int smoothingFrames = 1;
    private int segmentFrames;
    private int segmentDone;
    private boolean started;
    private boolean still;

    RotateEngine(RotateControls controls, int order, double sampleRateHz, Kernels kernels) {
        this.controls = controls;
        this.order = order;
        this.sampleRateHz = sampleRateHz;
        this.kernels = kernels;
        rotation = new HarmonicRotation(order);
        gain = new OutputGain(controls.gain, sampleRateHz);
        start = new float[HarmonicRotation.blockStart(order + 1)];
        change = new float[start.length];
        end = new float[start.length];
    }

    @Override
    public void readControls() {
        controls.rotation(target, work);
        gain.readControls();
        smoothingFrames = (int) Math.round(controls.smoothing.value() * sampleRateHz);
    }

    @Override
    public void process(float[][] input, float[][] output, int frames, int framesAhead) {
        System.arraycopy(input[0], 0, output[0], 0, frames);
        for (int done = 0; done < frames; ) {
            if (segmentDone == segmentFrames) beginSegment();
            int count = still ? frames - done : Math.min(frames - done, segmentFrames - segmentDone);
            if (!still) {
                float step = 1f / segmentFrames;
                for (int i = 0; i < count; i++) phase[done + i] = (segmentDone + i + 1) * step;
                segmentDone += count;
            }
            for (int degree = 1; degree <= order; degree++) mix(degree, input, output, done, done + count);
            done += count;
        }
        gain.apply(output, outputChannels(), frames);
    }

    @Override
    public void reset() {
        gain.reset();
        started = false;
        segmentDone = segmentFrames;
    }

    @Override
    public int outputChannels() {
        return Harmonics.channels(order);
    }

    @Override
    public View view() {
        requested.mirror(controls);
        double[] head = new double[4];
        double[] axes = new double[9];
        requested.orientation.read(head, new double[4]);
        Quaternions.toMatrix(head, axes);
        Quaternions.toAngles(head, head);
        return new View.Rotation(
                Arrays.stream(axes).boxed().toList(),
                Arrays.stream(head, 0, 3).boxed().toList(),
                order);
    }

    private void mix(int degree, float[][] input, float[][] output, int from, int to) {
        int first = degree * degree;
        int size = 2 * degree + 1;
        int block = HarmonicRotation.blockStart(degree);
        for (int row = 0; row < size; row++) {
            kernels.mixRamp(
                    output[first + row], from, to, input, first, size, start, change, block + row * size, phase);
        }
    }

    private void beginSegment() {
        boolean moving = retarget();
        if (!started) computeEnd();
        if (!moving && still && started) return;
        started = true;
        still = !moving;
        System.arraycopy(end, 0, start, 0, end.length);
        if (moving) {
            segmentFrames = segmentLength();
            segmentDone = 0;
            for (CosineRamp ramp : ramps) ramp.skip(segmentFrames);
            computeEnd();
        }
        for (int i = 0; i < end.length; i++) change[i] = end[i] - start[i];
    }

    /** Starts all four ramps together, the short way round; returns whether any is moving. */
    private boolean retarget() {
        boolean ready = true;
        for (int i = 0; i < 4; i++) {
            quaternion[i] = ramps[i].target();
            ready &= ramps[i].ready();
        }
        Quaternions.alignWith(quaternion, target);
        boolean moving = false;
        for (int i = 0; i < 4; i++) {
            if (ready || !started) ramps[i].follow(target[i], smoothingFrames, !started);
            moving |= ramps[i].moving();
        }
        return moving;
    }

    /** A rotation turns twice as fast as its unit quaternion. */
    private int segmentLength() {
        double slope = 0;
        for (int i = 0; i < 4; i++) {
            double part = ramps[i].steepestSlope();
            slope += part * part;
            quaternion[i] = ramps[i].value();
        }
        double radPerFrame = 2 * Math.sqrt(slope) / Quaternions.normalise(quaternion);
        return Math.max(SHORTEST_SEGMENT, (int) Math.min(LONGEST_SEGMENT, SEGMENT_RAD / (order * radPerFrame)));
    }

    private void computeEnd() {
        for (int i = 0; i < 4; i++) quaternion[i] = ramps[i].value();
        Quaternions.normalise(quaternion);
        Quaternions.toMatrix(quaternion, matrix);
        rotation.compute(matrix, end);
    }
}
