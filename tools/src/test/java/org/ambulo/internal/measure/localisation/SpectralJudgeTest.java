package org.ambulo.internal.measure.localisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.dsp.Resampler;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.io.sofa.SofaHrtf;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;

class SpectralJudgeTest {
    /** Smooth curves, so that the columns are as alike as a head's. */
    private static double[][] curves(int count, SplittableRandom random) {
        double[][] curves = new double[count][30];
        for (double[] curve : curves) {
            for (int i = 1; i < curve.length; i++) curve[i] = curve[i - 1] + random.nextDouble(-3, 3);
        }
        return curves;
    }

    @Property(tries = 15, seed = "5")
    void theActiveSetAgreesWithCoordinateDescent(
            @ForAll long seed, @ForAll @DoubleRange(min = 0.01, max = 0.3) double penalty) {
        SplittableRandom random = new SplittableRandom(seed);
        ElasticNet net = new ElasticNet(curves(60, random), row -> row % ElasticNet.FOLDS);
        float[] target = ElasticNet.standardised(curves(1, random)[0]);
        ActiveSet solver = new ActiveSet(net, target, row -> row > 0);
        solver.solve(3 * penalty);
        solver.solve(penalty);
        double[] weights = new double[net.columns.length];
        double[] residual =
                IntStream.range(0, target.length).mapToDouble(r -> target[r]).toArray();
        for (int step = 0; step < 4000 * weights.length; step++) {
            float[] column = net.columns[step % weights.length];
            double old = weights[step % weights.length];
            double along = 0;
            double length = 0;
            for (int r = 1; r < column.length; r++) {
                along += column[r] * (residual[r] + old * column[r]);
                length += column[r] * column[r];
            }
            double weight = Math.max(0, along - penalty / 2) / (length + penalty);
            for (int r = 0; r < column.length; r++) residual[r] += (old - weight) * column[r];
            weights[step % weights.length] = weight;
        }
        assertThat(solver.weights()).containsExactly(weights, within(1e-3));
        assertThat(solver.heldOutError()).isCloseTo(residual[0] * residual[0], within(1e-3));
    }

    @Test
    void crossValidationShrinksOnlyANoisyFit() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] curves = curves(200, random);
        ElasticNet net = new ElasticNet(curves, row -> row % ElasticNet.FOLDS);
        assertThat(net.fit(curves[7])[7]).isCloseTo(1, within(0.01));
        double[] noisy = Arrays.stream(curves[7])
                .map(level -> level + random.nextDouble(-4, 4))
                .toArray();
        ActiveSet loose = new ActiveSet(net, ElasticNet.standardised(noisy), row -> true);
        loose.solve(1e-5);
        assertThat(Arrays.stream(net.fit(noisy)).sum())
                .isLessThan(0.8 * Arrays.stream(loose.weights()).sum());
    }

    @Property(tries = 20, seed = "6")
    void theDistanceIsThatOfTheLogarithms(@ForAll long seed) {
        double[][] spectra = curves(8, new SplittableRandom(seed));
        double[] distances = new JensenShannon(spectra).distances(spectra[0]);
        double[] p = JensenShannon.distribution(spectra[0]);
        for (int s = 0; s < spectra.length; s++) {
            double[] t = JensenShannon.distribution(spectra[s]);
            double nats = IntStream.range(0, p.length)
                    .mapToDouble(
                            i -> p[i] * Math.log(2 * p[i] / (p[i] + t[i])) + t[i] * Math.log(2 * t[i] / (p[i] + t[i])))
                    .sum();
            assertThat(distances[s]).isCloseTo(Math.sqrt(nats / 2 / Math.log(2)), withinPercentage(0.5));
        }
    }

    @Property(tries = 200, seed = "7")
    void theCubesGainsPointAtTheSource(
            @ForAll @IntRange(max = 359) int azimuth, @ForAll @IntRange(min = -90, max = 90) int elevation) {
        Vec3 direction = Vec3.polar(azimuth, elevation, 1);
        double[] gains = VirtualCube.gains(direction);
        Vec3 sum = IntStream.range(0, gains.length)
                .mapToObj(s -> VirtualCube.REAL.get(s).times(gains[s]))
                .reduce(Vec3.ZERO, Vec3::plus);
        assertThat(Directions.angleDeg(sum, direction)).isLessThan(0.05);
        assertThat(Arrays.stream(gains).min().orElseThrow()).isNotNegative();
    }

    @Test
    void aResponseOfTheReferenceScoresZeroAndAMisplacedOneItsAngle() {
        Hrtf head = SofaHrtf.builtIn();
        SpectralJudge judge = new SpectralJudge(head);
        assertThat(judge.judge(Spatialiser.stored(head).render(Directions.spread(head, 14)), Progress.NONE)
                        .scores())
                .hasSizeGreaterThan(150)
                .allSatisfy(score -> {
                    assertThat(score.centroidDeg()).isZero();
                    assertThat(score.nearestDeg()).isZero();
                    assertThat(score.spreadDeg()).isLessThan(5);
                });
        Hrir aside = Directions.nearest(head.hrirs(), Vec3.polar(50, 0, 1));
        float[][] quieter = {Signals.spread(aside.taps(0), 0.01)[0], Signals.spread(aside.taps(1), 0.01)[0]};
        Hrtf misplaced = new Hrtf(
                "misplaced",
                96_000,
                List.of(new Hrir(
                        Vec3.polar(20, 0, 1),
                        Resampler.convert(quieter, head.sampleRateHz(), 96_000, -100),
                        new double[2])));
        SpectralScore score = judge.judge(misplaced, Progress.NONE).scores().get(0);
        assertThat(score.centroidDeg()).isCloseTo(30, within(1e-3));
        assertThat(score.nearestDeg()).isCloseTo(30, within(1e-3));
    }
}
