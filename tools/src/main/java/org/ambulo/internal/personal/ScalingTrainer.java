package org.ambulo.internal.personal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.dsp.Sums;
import org.ambulo.internal.personal.learning.Matrices;
import org.ambulo.internal.personal.learning.Regression;

/**
 * Fits a {@link ScalingPredictor}. Subjects without measures count toward the means. A person's two ears are averaged, the right
 * one mirrored, since the measures were not found to explain how they differ.
 */
final class ScalingTrainer {
    private static final int COMPONENTS = 6;
    private static final int STORED_PATTERNS = 10;
    /** Levels are rounded to this, so that the stored tables pack well. */
    private static final float STEP_DB = 1f / 128;
    /** The bins that the low, middle and high bands are centred on: 1.7, 6.9 and 14 kHz. */
    private static final int[] BAND_CENTRES = {10, 40, 80};

    private final Cohort cohort;
    private final int[] mirrors;
    private final int[] measured;
    private final double[][] features;
    private final Regression regression;
    private final Map<String, float[][]> tables = new TreeMap<>();

    ScalingTrainer(Cohort cohort) {
        this.cohort = cohort;
        mirrors = Grids.mirrors(cohort.positions());
        measured =
                cohort.measured().stream().mapToInt(cohort.subjects()::indexOf).toArray();
        Population population = cohort.population();
        features = cohort.measured().stream()
                .map(subject -> Measure.sideless(population.scores(subject.person())))
                .toArray(double[][]::new);
        regression = new Regression(features);
    }

    ScalingPredictor train(Progress progress) {
        tables.put("positions", Grids.toTable(cohort.positions()));
        List<float[]> ears = cohort.subjects().stream()
                .map(subject -> meanEar(subject.field()))
                .toList();
        removeCommon(ears);
        List<float[]> unscaled = removeScale(ears);
        progress.report(0.3);
        List<float[]> residuals = Matrices.centred(ofMeasured(unscaled));
        residuals.forEach(ScalingTrainer::removeLevel);
        // Half the weight goes to components of the whole spectrum, and half to those of three overlapping bands.
        List<float[]> effects = effects(
                residuals,
                Stream.concat(
                                Stream.of(band(k -> 0.5)),
                                IntStream.range(0, BAND_CENTRES.length).mapToObj(b -> band(k -> 0.5 * share(b, k))))
                        .toList());
        progress.report(0.9);
        store("ears", "ear slopes", Matrices.mean(unscaled), effects);
        List<float[]> delays = cohort.subjects().stream()
                .map(subject -> meanDelays(subject.field()))
                .toList();
        store(
                "delays",
                "delay slopes",
                Matrices.mean(delays),
                effects(Matrices.centred(ofMeasured(delays)), List.of(new float[] {1})));
        return new ScalingPredictor(tables);
    }

    private float[] meanEar(Field field) {
        float[] ear = new float[mirrors.length * Spectra.BINS];
        for (int i = 0; i < ear.length; i++) {
            int p = i / Spectra.BINS;
            int k = i % Spectra.BINS;
            ear[i] = (field.rows().get(p)[k] + field.rows().get(mirrors[p])[Spectra.BINS + k]) / 2;
        }
        return ear;
    }

    private float[] meanDelays(Field field) {
        float[] delays = new float[mirrors.length];
        for (int p = 0; p < delays.length; p++)
            delays[p] = (field.rows().get(p)[Spectra.DELAY] - field.rows().get(mirrors[p])[Spectra.DELAY]) / 2;
        return delays;
    }

    private void removeCommon(List<float[]> ears) {
        float[] mean = Matrices.mean(ears);
        float[] common = new float[Spectra.BINS];
        for (int i = 0; i < mean.length; i++) common[i % Spectra.BINS] += mean[i] / mirrors.length;
        for (float[] ear : ears) {
            for (int i = 0; i < ear.length; i++) ear[i] -= common[i % Spectra.BINS];
        }
        tables.put("common", new float[][] {common});
    }

    /**
     * Finds each ear's size as the warp of the mean that fits it best, and regresses that on the measures. Only the predicted size
     * is taken out, so that the mean stays as blurred as a prediction is unsure.
     */
    private List<float[]> removeScale(List<float[]> ears) {
        float[] mean = Matrices.mean(ears);
        double[] logScales =
                IntStream.rangeClosed(-10, 10).mapToDouble(step -> 0.02 * step).toArray();
        List<float[]> warped = Arrays.stream(logScales)
                .mapToObj(logScale -> Warp.apply(mean, logScale))
                .toList();
        float[] slopes = Matrices.floats(regression.dense(ofMeasured(ears).stream()
                .mapToDouble(ear -> logScales[nearest(ear, warped)])
                .toArray()));
        tables.put("scale slopes", new float[][] {slopes});
        List<float[]> unscaled = new ArrayList<>(ears);
        for (int i = 0; i < measured.length; i++)
            unscaled.set(measured[i], Warp.apply(ears.get(measured[i]), -ScalingPredictor.dot(slopes, features[i])));
        return unscaled;
    }

    private static int nearest(float[] ear, List<float[]> candidates) {
        double[] errors = candidates.stream()
                .map(candidate -> Matrices.mix(List.of(ear, candidate), 1, -1))
                .mapToDouble(error -> Sums.dot(error, 0, error, error.length))
                .toArray();
        return Matrices.indexOfLeast(errors);
    }

    /** A subject's overall level says more about the microphones than about the body. */
    private static void removeLevel(float[] ear) {
        float level = (float) IntStream.range(0, ear.length)
                .filter(i -> isEvaluated(i % Spectra.BINS))
                .mapToDouble(i -> ear[i])
                .average()
                .orElseThrow();
        for (int i = 0; i < ear.length; i++) ear[i] -= level;
    }

    /** What one deviation of each measure adds. In each band, whose weights repeat along a row, the main components are regressed. */
    private List<float[]> effects(List<float[]> residuals, List<float[]> bands) {
        float[][] effects = new float[features[0].length][residuals.get(0).length];
        for (float[] band : bands) {
            List<float[]> weighted =
                    residuals.stream().map(row -> times(row, band)).toList();
            for (double[] component : Matrices.components(weighted, COMPONENTS)) {
                float[] pattern = Matrices.mix(weighted, component);
                double[] slopes = regression.sparse(component);
                for (int f = 0; f < slopes.length; f++) Sums.addScaled(effects[f], pattern, (float) slopes[f]);
            }
        }
        return List.of(effects);
    }

    /** Keeps the effects as their main components. */
    private void store(String patterns, String slopes, float[] mean, List<float[]> effects) {
        List<double[]> components = Matrices.components(effects, STORED_PATTERNS);
        float[][] rows = Stream.concat(
                        Stream.of(mean), components.stream().map(component -> Matrices.mix(effects, component)))
                .toArray(float[][]::new);
        for (float[] row : rows) {
            for (int i = 0; i < row.length; i++) row[i] = Math.round(row[i] / STEP_DB) * STEP_DB;
        }
        tables.put(patterns, rows);
        tables.put(slopes, components.stream().map(Matrices::floats).toArray(float[][]::new));
    }

    private List<float[]> ofMeasured(List<float[]> all) {
        return Arrays.stream(measured).mapToObj(all::get).toList();
    }

    private static float[] band(IntToDoubleFunction weight) {
        return Matrices.floats(IntStream.range(0, Spectra.BINS)
                .mapToDouble(k -> isEvaluated(k) ? weight.applyAsDouble(k) : 0)
                .toArray());
    }

    /** Triangles between the bands' centres, which sum to 1. */
    private static double share(int band, int bin) {
        int neighbour = band + Integer.signum(bin - BAND_CENTRES[band]);
        if (neighbour == band || neighbour < 0 || neighbour == BAND_CENTRES.length) return 1;
        return Math.max(0, (double) (bin - BAND_CENTRES[neighbour]) / (BAND_CENTRES[band] - BAND_CENTRES[neighbour]));
    }

    private static float[] times(float[] row, float[] band) {
        float[] product = new float[row.length];
        for (int i = 0; i < row.length; i++) product[i] = row[i] * band[i % band.length];
        return product;
    }

    private static boolean isEvaluated(int bin) {
        return bin >= Spectra.FIRST_BIN && bin <= Spectra.LAST_BIN;
    }
}
