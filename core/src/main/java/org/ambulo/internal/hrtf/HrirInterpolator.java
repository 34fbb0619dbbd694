package org.ambulo.internal.hrtf;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.geometry.Angles;
import org.ambulo.internal.geometry.Weights;

/**
 * A head's responses for any direction and distance, without the distance's own gain. Magnitudes and delays are
 * interpolated apart: over triangles of measured directions, and between measured distances in 1 / r. Closer than the
 * nearest of those, a rigid sphere gives the change. One thread at a time.
 */
public final class HrirInterpolator {

    private static final double TAPS_SECONDS = 0.005;
    /** The delay of a source in front, which leaves room for the nearer ear and for its fractional delay to ring. */
    private static final double DELAY_SECONDS = 0.00075;

    private static final int TURN_STEPS = 1024;
    private static final float[] COS = turnTable(0);
    private static final float[] SIN = turnTable(-Math.PI / 2);

    /** Farthest first. */
    private final HrirShell[] shells;

    private final RigidSphere sphere;
    private final int delayFrames;
    private final RealFft fft;
    private final Weights corners = new Weights(3);
    private final EarShape[] ears;
    private final EarShape change;
    private final double[] re;
    private final double[] im;
    private final float[][] taps;

    /** [control] {@code flat} equalises the response to sound from all round. */
    public HrirInterpolator(Hrtf hrtf, boolean flat, double sampleRateHz, Progress progress) {
        int size = RealFft.powerOfTwo((int) (TAPS_SECONDS * sampleRateHz));
        fft = new RealFft(size);
        delayFrames = (int) Math.round(DELAY_SECONDS * sampleRateHz);
        HrirSplitter splitter = new HrirSplitter(hrtf.sampleRateHz(), sampleRateHz, size);
        List<List<Hrir>> distances = Shells.full(hrtf.hrirs(), Hrir::position);
        int count = distances.size();
        shells = IntStream.range(0, count)
                .mapToObj(s -> new HrirShell(
                        distances.get(count - 1 - s), splitter, progress.part((double) s / count, (s + 1.0) / count)))
                .toArray(HrirShell[]::new);
        equalise(flat, sampleRateHz / size);
        sphere = new RigidSphere(size, sampleRateHz);
        ears = new EarShape[] {new EarShape(fft.bins()), new EarShape(fft.bins())};
        change = new EarShape(fft.bins());
        re = new double[fft.bins()];
        im = new double[fft.bins()];
        taps = new float[2][size];
    }

    /** [any] */
    public int taps() {
        return taps[0].length;
    }

    /** [any] */
    public int delayFrames() {
        return delayFrames;
    }

    /** [control] What a caller keeps for each moving source, to speed up {@link #at}. */
    public int[] newHints() {
        return new int[shells.length];
    }

    /** [any] The least nearness that makes a difference. */
    public double farNearness() {
        return shells[0].nearness;
    }

    /**
     * [audio] The taps of both ears, valid until the next call.
     *
     * @param direction a unit vector in the head's frame
     * @param nearness one over the distance in metres
     */
    public float[][] at(double[] direction, double nearness, int[] hints) {
        shape(direction, nearness, hints);
        return synthesise(0);
    }

    /** [audio] The same for the next step of a moving source. */
    public float[][] at(double[] direction, double nearness, int[] hints, SharedDelay shared) {
        shape(direction, nearness, hints);
        return synthesise(shared.step((ears[0].delayFrames + ears[1].delayFrames) / 2));
    }

    private void shape(double[] direction, double nearness, int[] hints) {
        int far = 0;
        while (far + 1 < shells.length && shells[far + 1].nearness <= nearness) far++;
        boolean between = far + 1 < shells.length && nearness > shells[far].nearness;
        double share =
                between ? (nearness - shells[far].nearness) / (shells[far + 1].nearness - shells[far].nearness) : 0;
        ears[0].clear();
        ears[1].clear();
        add(far, 1 - share, direction, hints);
        if (between) add(far + 1, share, direction, hints);
        for (int ear = 0; ear < 2; ear++) {
            if (!between && nearness > shells[far].nearness) {
                double angleRad = Angles.acos(ear == 0 ? direction[1] : -direction[1]);
                sphere.shape(nearness, angleRad, change);
                ears[ear].cascade(change, 1);
                sphere.shape(shells[far].nearness, angleRad, change);
                ears[ear].cascade(change, -1);
            }
        }
    }

    private float[][] synthesise(double laterFrames) {
        for (int ear = 0; ear < 2; ear++) {
            ears[ear].delayFrames += laterFrames;
            synthesise(ears[ear], taps[ear]);
        }
        return taps;
    }

    private void add(int shell, double weight, double[] direction, int[] hints) {
        hints[shell] = shells[shell].mesh.locate(direction[0], direction[1], direction[2], hints[shell], corners);
        for (int i = 0; i < corners.size(); i++) {
            for (int ear = 0; ear < 2; ear++)
                ears[ear].add(shells[shell].shapes[corners.index(i)][ear], weight * corners.value(i));
        }
    }

    /** The sine and cosine come from a table, with a first-order correction. */
    private void synthesise(EarShape shape, float[] out) {
        double radPerBin = 2 * Math.PI * Math.max(0, delayFrames + shape.delayFrames) / out.length;
        for (int k = 0; k < re.length; k++) {
            double steps = (shape.phasesRad[k] - k * radPerBin) * (TURN_STEPS / (2 * Math.PI));
            double whole = Math.rint(steps);
            int index = (int) whole & (TURN_STEPS - 1);
            double restRad = (steps - whole) * (2 * Math.PI / TURN_STEPS);
            re[k] = shape.magnitudes[k] * (COS[index] - restRad * SIN[index]);
            im[k] = shape.magnitudes[k] * (SIN[index] + restRad * COS[index]);
        }
        fft.inverse(re, im, out);
    }

    /**
     * Files differ in whether they keep the gain of distance. A head hardly changes the mean level under 1 kHz, so each
     * distance gets the farthest one's.
     */
    private void equalise(boolean flat, double binHz) {
        ToDoubleFunction<EarShape> lowLevel =
                ear -> IntStream.rangeClosed((int) Math.ceil(300 / binHz), (int) (900 / binHz))
                        .mapToDouble(k -> Math.log(ear.magnitudes[k]))
                        .average()
                        .orElseThrow();
        double farLevel = shells[0].mean(lowLevel);
        double[] logGains = flat
                ? Flattening.logGains(
                        IntStream.range(0, fft.bins())
                                .mapToDouble(k -> shells[0].mean(ear -> ear.magnitudes[k] * ear.magnitudes[k]))
                                .toArray(),
                        binHz)
                : new double[fft.bins()];
        for (HrirShell shell : shells) {
            double level = farLevel - shell.mean(lowLevel);
            EarShape correction = EarShape.minimumPhase(
                    Arrays.stream(logGains).map(gain -> gain + level).toArray(), fft, 1);
            // A delay between frames rings for long unless the top sixteenth of the band rolls off.
            int top = fft.bins() / 16;
            for (int k = 0; k < top; k++)
                correction.magnitudes[fft.bins() - 1 - k] *= (float) (0.5 - 0.5 * Math.cos(Math.PI * k / top));
            shell.ears().forEach(ear -> ear.cascade(correction, 1));
        }
    }

    private static float[] turnTable(double startRad) {
        float[] table = new float[TURN_STEPS];
        for (int i = 0; i < TURN_STEPS; i++) table[i] = (float) Math.cos(startRad + 2 * Math.PI * i / TURN_STEPS);
        return table;
    }
}
