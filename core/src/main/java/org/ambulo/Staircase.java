package org.ambulo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.clustering.ThresholdCurve;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.text.Numbers;

/**
 * Measures a listener's minimum audible angle at one azimuth, by the staircase of Peng and others (section 3.1). In each
 * trial the host plays a sound from {@link #firstAzimuthDeg} and then one from {@link #secondAzimuthDeg}, and passes on
 * which way the listener heard it move. One thread at a time may use an instance: [control].
 */
public final class Staircase {
    private static final double FIRST_OFFSET_DEG = 10;
    private static final double[] STEPS_DEG = {2, 2, 1, 1, 0.5, 0.5, 0.25};
    private static final double LEAST_OFFSET_DEG = 0.25;
    private static final double GREATEST_OFFSET_DEG = 45;
    private static final int MOST_TRIALS = 50;

    private final double azimuthDeg;
    private final SplittableRandom random;
    private final List<Double> reversalsDeg = new ArrayList<>();
    private double offsetDeg = FIRST_OFFSET_DEG;
    private boolean movesLeft;
    private int trials;
    private int correctInARow;
    private int direction;

    /**
     * @param azimuthDeg 0, 30 or 60 to either side, as in the study
     * @param seed decides the order of left and right
     */
    public Staircase(double azimuthDeg, long seed) {
        if (!ThresholdCurve.MEASURED_DEG.contains(Math.abs(azimuthDeg))) {
            throw new AmbuloException(
                    "A staircase cannot run at " + azimuthDeg + " degrees; use 0, 30 or 60, to either side.");
        }
        this.azimuthDeg = azimuthDeg;
        random = new SplittableRandom(seed);
        movesLeft = random.nextBoolean();
    }

    /** Foveate's threshold parameters from finished staircases. Those at the same angle, left or right, are averaged. */
    public static Map<String, String> settings(List<Staircase> finished) {
        Map<String, String> settings = new TreeMap<>();
        finished.stream()
                .collect(Collectors.groupingBy(
                        each -> Math.abs(each.azimuthDeg), Collectors.averagingDouble(Staircase::thresholdDeg)))
                .forEach((angleDeg, thresholdDeg) ->
                        settings.put("threshold-" + Numbers.exact(angleDeg), Numbers.rounded(thresholdDeg, 3)));
        return settings;
    }

    /** Writes {@link #settings} as a preset, which every host loads in place of the population's curve. */
    public static void save(List<Staircase> finished, Path preset) {
        OutputFile.write(
                preset,
                ("# One listener's minimum audible angles, in degrees.\n" + Preset.format(settings(finished)))
                        .getBytes(UTF_8));
    }

    public double firstAzimuthDeg() {
        return azimuthDeg + (movesLeft ? -offsetDeg : offsetDeg);
    }

    public double secondAzimuthDeg() {
        return 2 * azimuthDeg - firstAzimuthDeg();
    }

    /**
     * Takes the listener's answer and sets up the next trial. The offset falls after two right answers, or after one until
     * the first reversal, and rises after a wrong one.
     *
     * @return whether the answer was right
     * @throws IllegalStateException once {@link #finished}
     */
    public boolean answer(boolean secondWasLeft) {
        if (finished()) throw new IllegalStateException("The staircase has finished.");
        boolean correct = secondWasLeft == movesLeft;
        trials++;
        correctInARow = correct ? correctInARow + 1 : 0;
        if (!correct || correctInARow >= (reversalsDeg.isEmpty() ? 1 : 2)) step(correct ? -1 : 1);
        movesLeft = random.nextBoolean();
        return correct;
    }

    /** After 7 reversals or 50 trials. */
    public boolean finished() {
        return reversals() == STEPS_DEG.length || trials == MOST_TRIALS;
    }

    public int trials() {
        return trials;
    }

    /** With fewer than 3 at the end, the threshold is only a bound. */
    public int reversals() {
        return reversalsDeg.size();
    }

    /**
     * The angle between the two sounds, averaged over the last three reversals; without any, the last angle.
     *
     * @throws IllegalStateException until {@link #finished}
     */
    public double thresholdDeg() {
        if (!finished()) throw new IllegalStateException("The staircase has not finished.");
        return 2
                * reversalsDeg.stream()
                        .skip(Math.max(0, reversals() - 3))
                        .mapToDouble(offset -> offset)
                        .average()
                        .orElse(offsetDeg);
    }

    private void step(int sign) {
        if (direction == -sign) reversalsDeg.add(offsetDeg);
        direction = sign;
        correctInARow = 0;
        double stepDeg = STEPS_DEG[Math.min(reversals(), STEPS_DEG.length - 1)];
        offsetDeg = Math.max(LEAST_OFFSET_DEG, Math.min(GREATEST_OFFSET_DEG, offsetDeg + sign * stepDeg));
    }
}
