package org.ambulo.internal.foveate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ambulo.Ambulo;
import org.ambulo.api.Clustering;
import org.ambulo.api.Processor;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.testing.Crowds;
import org.ambulo.testing.Host;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClusteringTest {
    /** The reconstruction at the tenth percentile, whose normal deviate is -1.28155. */
    private static double thresholdDeg(double angleDeg) {
        return (0.0032944 * angleDeg * angleDeg + 0.1795 * angleDeg + 3.46) * Math.exp(0.346 * -1.2815516 - 0.060);
    }

    private static double angleDeg(Vec3 a, Vec3 b) {
        return Math.toDegrees(Math.atan2(a.cross(b).length(), a.dot(b)));
    }

    private static List<Clustering.Cluster> clusters(List<Vec3> sources, String... settings) {
        try (Processor foveate = Crowds.foveate(sources, 4, settings)) {
            return Crowds.clusters(foveate);
        }
    }

    private static double meanCount(int sources, String model) {
        return IntStream.range(0, 50)
                .map(seed -> clusters(Crowds.scattered(sources, 0, seed), "model", model)
                        .size())
                .average()
                .orElseThrow();
    }

    /** The greatest move of any source, in its own thresholds. */
    private static double greatestMove(List<Clustering.Cluster> clusters, List<Vec3> sources, double yawDeg) {
        double greatest = 0;
        for (Clustering.Cluster cluster : clusters) {
            for (int number : cluster.sources()) {
                Vec3 source = sources.get(number - 1);
                double lateralDeg = Math.abs(90 - angleDeg(source, Vec3.polar(yawDeg + 90, 0, 1)));
                greatest = Math.max(
                        greatest,
                        angleDeg(source, Vec3.polar(cluster.azimuthDeg(), cluster.elevationDeg(), 1))
                                / thresholdDeg(Math.min(60, lateralDeg)));
            }
        }
        return greatest;
    }

    @Property(tries = 30, seed = "12")
    void thePaperModelIsThePseudocode(@ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int count) {
        List<Vec3> sources = Crowds.scattered(count, 40, seed);
        ToDoubleFunction<Integer> angle = number -> angleDeg(sources.get(number - 1), Vec3.polar(25, 10, 1));
        List<Integer> left = new ArrayList<>(IntStream.rangeClosed(1, count)
                .boxed()
                .sorted(Comparator.comparingDouble(angle))
                .toList());
        List<List<Integer>> expected = new ArrayList<>();
        while (!left.isEmpty()) {
            double first = angle.applyAsDouble(left.get(0));
            expected.add(left.stream()
                    .filter(number -> angle.applyAsDouble(number) - first <= thresholdDeg(first))
                    .sorted()
                    .toList());
            left.removeAll(expected.get(expected.size() - 1));
        }
        assertThat(clusters(sources, "model", "paper", "yaw", "25", "pitch", "10").stream()
                        .map(Clustering.Cluster::sources))
                .containsExactlyElementsOf(expected);
    }

    @Test
    void thePaperModelGivesThePapersFigures() {
        assertThat(meanCount(300, "paper")).isCloseTo(15, within(1.0));
        assertThat(1 - meanCount(15, "paper") / 15).isCloseTo(0.578, within(0.04));
    }

    @Property(tries = 40, seed = "13")
    void safeMovesNoSourceByMoreThanItsThreshold(
            @ForAll long seed, @ForAll boolean horizon, @ForAll @IntRange(min = -180, max = 180) int yaw) {
        List<Vec3> sources = Crowds.scattered(300, horizon ? 0 : 90, seed);
        List<Clustering.Cluster> clusters = clusters(sources, "yaw", String.valueOf(yaw));
        assertThat(clusters.stream()
                        .mapToInt(cluster -> cluster.sources().size())
                        .sum())
                .isEqualTo(300);
        assertThat(greatestMove(clusters, sources, yaw)).isLessThanOrEqualTo(1);
        assertThat(clusters.size()).isLessThanOrEqualTo(horizon ? 45 : 280);
    }

    @ParameterizedTest
    @CsvSource({
        "40,0,-40,0,2",
        "40,0,140,0,2",
        "60,0,60,30,2",
        "0,0,3,0,2",
        "60,0,70,0,1",
        "179.5,0,-179.5,0,1",
        "-0.5,0,0.5,0,1"
    })
    void safeKeepsSidesAndElevationsApart(
            double azimuth, double elevation, double otherAzimuth, double otherElevation, int count) {
        assertThat(clusters(List.of(Vec3.polar(azimuth, elevation, 2), Vec3.polar(otherAzimuth, otherElevation, 2))))
                .hasSize(count);
    }

    @Test
    void followsTheListenerTheGazeAndThePercentile() {
        List<Vec3> pair = List.of(Vec3.polar(-2, 0, 2), Vec3.polar(2, 0, 2));
        assertThat(clusters(pair)).hasSize(2);
        assertThat(clusters(pair, "x", "-5")).hasSize(1);
        assertThat(clusters(pair, "yaw", "50")).hasSize(1);
        assertThat(clusters(pair, "yaw", "50", "recentre", "1")).hasSize(2);
        assertThat(clusters(pair, "yaw", "50", "focus-azimuth", "0")).hasSize(2);
        assertThat(clusters(pair, "focus-azimuth", "50")).hasSize(1);
        assertThat(clusters(pair, "focus-azimuth", "50", "focus", "head")).hasSize(2);
        assertThat(clusters(pair, "percentile", "90")).hasSize(1);
        assertThat(clusters(pair, "percentile", "90", "clustering", "off")).hasSize(2);
    }

    @Test
    void aClusterSitsAtThePowerWeightedDirection() {
        Clustering.Cluster cluster = clusters(List.of(Vec3.polar(80, 0, 2), Vec3.polar(88, 0, 4)), "source2.gain", "-3")
                .get(0);
        assertThat(cluster.azimuthDeg())
                .isCloseTo(
                        Vec3.polar(80, 0, 1)
                                .plus(Vec3.polar(88, 0, Math.pow(10, -0.3) / 4))
                                .azimuthDeg(),
                        within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"safe,24", "safe,3", "safe,1", "paper,10"})
    void aBudgetRaisesThePercentileAndLetsItFallAgain(String model, int budget) {
        List<Vec3> sources = Crowds.scattered(300, 0, 1);
        try (Processor foveate = Crowds.foveate(sources, 4, "model", model, "budget", String.valueOf(budget))) {
            assertThat(Crowds.clusters(foveate).size()).isBetween(budget * 3 / 4, budget);
            assertThat(Crowds.now(foveate).percentile()).isBetween(10.1, 100.0);
            float[][] input = Signals.noise(300, 100_000, 1);
            Host.run(foveate, input, () -> 512, frame -> {
                foveate.set("yaw", frame / 500.0);
                assertThat(Crowds.now(foveate).clusters().size()).isLessThanOrEqualTo(budget);
            });
            foveate.set("budget", "auto");
            for (int i = 0; i < 4; i++) Host.run(foveate, input);
            assertThat(Crowds.now(foveate).percentile()).isEqualTo(10);
        }
    }

    private static int[] membership(Processor foveate) {
        int[] clusterOf = new int[foveate.inputChannels()];
        Crowds.now(foveate)
                .clusters()
                .forEach(cluster -> cluster.sources().forEach(number -> clusterOf[number - 1] = cluster.number()));
        return clusterOf;
    }

    /** Flutter is a source that goes back to a cluster within a quarter of a second of leaving it. */
    @ParameterizedTest
    @CsvSource({"safe,45", "paper,18"})
    void inMotionTheCountStaysLowAndNothingFlutters(String model, double mostClusters) {
        List<Vec3> start = Crowds.scattered(300, 0, 2);
        double[] speeds = new SplittableRandom(2).doubles(300, -20, 20).toArray();
        float[][] input = Signals.noise(300, 512, 1);
        int[] left = new int[300];
        int[] leftAt = new int[300];
        int flutters = 0;
        int changes = 0;
        double meanCount = 0;
        try (Processor foveate = Crowds.foveate(start, 4, "model", model)) {
            int[] before = new int[300];
            for (int tick = 0; tick < 940; tick++) {
                double seconds = tick / 94.0;
                List<Vec3> sources = IntStream.range(0, 300)
                        .mapToObj(i -> Vec3.polar(
                                start.get(i).azimuthDeg() + speeds[i] * seconds,
                                0,
                                start.get(i).length()))
                        .toList();
                Crowds.place(foveate, sources);
                foveate.set("yaw", 60 * Math.sin(seconds));
                Host.run(foveate, input);
                int[] now = membership(foveate);
                for (int i = 0; i < 300; i++) {
                    if (now[i] == before[i]) continue;
                    changes++;
                    // A source that passes the focus rightly goes back through the paper's unsigned windows.
                    boolean folding = model.equals("paper")
                            && Math.abs(90 - angleDeg(sources.get(i), Vec3.polar(60 * Math.sin(seconds), 0, 1))) > 78;
                    flutters += now[i] == left[i] && tick - leftAt[i] < 24 && !folding ? 1 : 0;
                    left[i] = before[i];
                    leftAt[i] = tick;
                }
                before = now;
                meanCount += Crowds.now(foveate).clusters().size() / 940.0;
                if (model.equals("safe"))
                    assertThat(greatestMove(Crowds.now(foveate).clusters(), sources, 60 * Math.sin(seconds)))
                            .isLessThanOrEqualTo(1.001);
            }
        }
        System.out.println(
                model + " in motion: " + meanCount + " clusters, " + changes + " changes, " + flutters + " returns");
        assertThat(meanCount).isLessThan(mostClusters);
        assertThat(flutters).isLessThan(changes / 50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"safe", "paper"})
    void trackerJitterChangesNothingOnceSettled(String model) {
        SplittableRandom random = new SplittableRandom(1);
        try (Processor foveate = Crowds.foveate(Crowds.scattered(200, 10, 3), 4, "model", model)) {
            float[][] input = Signals.noise(200, 96_000, 1);
            IntConsumer jitter = frame -> foveate.set("yaw", random.nextDouble(-0.3, 0.3));
            for (int i = 0; i < 2; i++) Host.run(foveate, input, () -> 512, jitter);
            int[] settled = membership(foveate);
            Host.run(
                    foveate,
                    input,
                    () -> 512,
                    jitter.andThen(frame -> assertThat(membership(foveate)).isEqualTo(settled)));
        }
    }

    @Test
    void silentAndMutedSourcesAreInNoCluster() {
        try (Processor foveate = Crowds.foveate(Crowds.scattered(1024, 30, 1), 4, "source2.mute", "on")) {
            float[][] input = new float[1024][30_000];
            for (int source = 0; source < 3; source++) input[source] = Signals.of(30_000, i -> 1);
            input[700][0] = 1;
            Host.run(foveate, input);
            assertThat(Crowds.now(foveate).clusters().stream().flatMap(cluster -> cluster.sources().stream()))
                    .containsExactlyInAnyOrder(1, 3);
        }
        assertThatThrownBy(() -> Ambulo.foveate(1025)).hasMessageContaining("1 to 1024");
    }
}
