package org.ambulo.internal.foveate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ambulo.api.Setup;
import org.ambulo.internal.binaural.HeadphoneFilter;
import org.ambulo.internal.clustering.Bearings;
import org.ambulo.internal.convolution.MovingConvolver;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.hrtf.HrirInterpolator;
import org.ambulo.internal.hrtf.SharedDelay;
import org.ambulo.internal.kernels.KernelPath;

/**
 * Convolves each cluster with the head's responses for its place (Lu and Qi, section V), gliding to new filters at
 * every tick. A cluster that leaps is taken there in steps, which keeps neighbouring filters alike.
 */
final class BinauralRenderer implements Renderer {
    private static final double LONGEST_STEP_RAD = Math.toRadians(20);
    private static final double LONGEST_NEARNESS_STEP = 0.75;
    /** Smaller changes, of direction in radians and of nearness, keep the filters. */
    private static final double LEAST_STEP = 1e-4;

    private final FoveateControls controls;
    private final HrirInterpolator head;
    private final HeadphoneFilter headphones;
    private final List<String> warnings;
    private final MovingConvolver convolver;
    // What each voice's latest filters are for, in the head's frame.
    private final double[][] directions;
    private final double[] nearnesses;
    private final int[][] hints;
    private final SharedDelay[] sharedDelays;
    private final double[] quaternion = new double[4];
    private final double[] work = new double[4];
    private final double[] toHead = new double[9];
    private final double[] wanted = new double[3];

    BinauralRenderer(
            FoveateControls controls,
            HrirInterpolator head,
            HeadphoneFilter headphones,
            List<String> warnings,
            int voices,
            Setup setup,
            KernelPath path) {
        this.controls = controls;
        this.head = head;
        this.headphones = headphones;
        this.warnings = List.copyOf(warnings);
        convolver = new MovingConvolver(voices, head.taps(), setup.blockFrames(), path);
        directions = new double[voices][3];
        nearnesses = new double[voices];
        hints = Stream.generate(head::newHints).limit(voices).toArray(int[][]::new);
        sharedDelays = Stream.generate(() -> new SharedDelay(setup.sampleRateHz()))
                .limit(voices)
                .toArray(SharedDelay[]::new);
    }

    @Override
    public void readControls() {
        controls.orientation.read(quaternion, work);
        Quaternions.invert(quaternion);
        Quaternions.toMatrix(quaternion, toHead);
    }

    @Override
    public void aim(int voice, Bearings centres, boolean atOnce) {
        double[] direction = directions[voice];
        double nearness = Math.max(head.farNearness(), controls.nearField.index() / centres.metres[voice]);
        double cos = 0;
        for (int axis = 0; axis < 3; axis++) {
            wanted[axis] = centres.along(voice, toHead, 3 * axis);
            cos += wanted[axis] * direction[axis];
        }
        double change = nearness - nearnesses[voice];
        boolean still = cos > 1 - LEAST_STEP * LEAST_STEP / 2 && Math.abs(change) < LEAST_STEP;
        if (atOnce) sharedDelays[voice].restart();
        if (!atOnce && still && sharedDelays[voice].isSettled()) {
            convolver.hold(voice);
            return;
        }
        if (atOnce || cos >= Math.cos(LONGEST_STEP_RAD)) System.arraycopy(wanted, 0, direction, 0, 3);
        else stepTowardsWanted(direction, cos);
        nearnesses[voice] = atOnce
                ? nearness
                : nearnesses[voice] + Math.max(-LONGEST_NEARNESS_STEP, Math.min(LONGEST_NEARNESS_STEP, change));
        float[][] taps = head.at(direction, nearnesses[voice], hints[voice], sharedDelays[voice]);
        if (atOnce) convolver.start(voice, taps);
        else convolver.move(voice, taps);
    }

    @Override
    public void process(VoiceSet voices, float[] phase, float[][] output, int frames, int framesAhead) {
        convolver.process(voices.signals, voices.playing, voices.count, phase, output, frames);
        headphones.process(output, frames);
    }

    @Override
    public void reset() {
        convolver.reset();
        headphones.reset();
        for (int[] hint : hints) Arrays.fill(hint, 0);
    }

    @Override
    public boolean glides() {
        return true;
    }

    @Override
    public int outputChannels() {
        return 2;
    }

    @Override
    public int latencyFrames() {
        return head.delayFrames() + headphones.latencyFrames();
    }

    @Override
    public int tailFrames() {
        return head.taps() - 1 + headphones.tailFrames();
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    /** Along the great circle; to the exact opposite, any will do. */
    private void stepTowardsWanted(double[] direction, double cos) {
        for (int axis = 0; axis < 3; axis++) wanted[axis] -= cos * direction[axis];
        if (cos < -1 + 1e-9) {
            boolean vertical = Math.abs(direction[2]) > 0.9;
            wanted[0] = vertical ? direction[2] : -direction[1];
            wanted[1] = vertical ? 0 : direction[0];
            wanted[2] = vertical ? -direction[0] : 0;
        }
        double length = Math.sqrt(wanted[0] * wanted[0] + wanted[1] * wanted[1] + wanted[2] * wanted[2]);
        for (int axis = 0; axis < 3; axis++)
            direction[axis] =
                    Math.cos(LONGEST_STEP_RAD) * direction[axis] + Math.sin(LONGEST_STEP_RAD) * wanted[axis] / length;
    }
}
