package org.ambulo.internal.personal.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LearningTest {
    private final Random random = new Random(1);

    private double[][] features(int cases, int count) {
        return Stream.generate(() ->
                        DoubleStream.generate(random::nextGaussian).limit(count).toArray())
                .limit(cases)
                .toArray(double[][]::new);
    }

    @Test
    void gradientsAreThoseOfFiniteDifferencesEvenWithDropout() {
        Network network = Network.random(true, random, 5, 16, 16, 1);
        float[] input = Matrices.floats(features(1, 5)[0]);
        network.forward(new float[][] {input}, 0.25, new Random(3));
        float[] gradient = network.backward(new float[][] {{1}})[0];
        for (int i = 0; i < input.length; i++) {
            float[] moved = input.clone();
            moved[i] += 1e-3f;
            double change = network.forward(new float[][] {moved}, 0.25, new Random(3))[0][0]
                    - network.forward(new float[][] {input}, 0.25, new Random(3))[0][0];
            assertThat(change / 1e-3).isNotZero().isCloseTo(gradient[i], within(1e-3));
        }
    }

    @Test
    void aNetworkLearnsExclusiveOr() {
        Network network = Network.random(true, random, 2, 16, 16, 1);
        float[][] inputs = {{0, 0}, {0, 1}, {1, 0}, {1, 1}};
        float[] targets = {0, 1, 1, 0};
        for (int step = 0; step < 1500; step++) {
            float[][] out = network.forward(inputs);
            network.learn(IntStream.range(0, 4)
                    .mapToObj(b -> new float[] {out[b][0] - targets[b]})
                    .toArray(float[][]::new));
        }
        for (int b = 0; b < 4; b++) assertThat(network.forward(inputs)[b][0]).isCloseTo(targets[b], within(0.02f));
    }

    @Test
    void sparseRegressionFindsTheOneFeatureAndIgnoresNoise() {
        double[][] rows = features(40, 27);
        Regression regression = new Regression(rows);
        double[] slopes = regression.sparse(Arrays.stream(rows)
                .mapToDouble(row -> 5 + 3 * row[7] + random.nextGaussian())
                .toArray());
        assertThat(slopes[7]).isBetween(1.5, 3.0);
        assertThat(Arrays.stream(slopes).map(Math::abs).sum() - slopes[7]).isLessThan(0.3);
        assertThat(Arrays.stream(regression.sparse(features(1, 40)[0]))
                        .map(Math::abs)
                        .sum())
                .isLessThan(0.3);
        assertThat(regression.sparse(new double[40])).containsOnly(0);
    }

    @Test
    void denseAndRidgeRegressionRecoverAPlane() {
        double[][] rows = features(200, 3);
        double[] target =
                Arrays.stream(rows).mapToDouble(row -> 2 * row[0] - row[2]).toArray();
        assertThat(new Regression(rows).dense(target)).containsExactly(new double[] {2, 0, -1}, within(0.05));
        Ridge ridge = new Ridge(
                rows,
                Arrays.stream(target)
                        .mapToObj(value -> new float[] {(float) value + 4})
                        .toList());
        assertThat(ridge.predict(new double[] {1, 1, 1})[0]).isCloseTo(5, within(0.05f));
    }

    @Test
    void aGapGetsItsConditionalMean() {
        Gaussian gaussian = new Gaussian(new float[][] {{10, 100}, {2, 20}, {1, 0.5f}, {0.5f, 1}});
        assertThat(gaussian.complete(new double[] {14, Double.NaN}))
                .containsExactly(new double[] {14, 120}, within(1e-6));
        assertThat(gaussian.complete(new double[] {Double.NaN, Double.NaN})).containsExactly(10, 100);
    }
}
