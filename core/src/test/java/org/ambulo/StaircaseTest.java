package org.ambulo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ambulo.api.Processor;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.testing.Crowds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StaircaseTest {
    @TempDir
    Path folder;

    private static double offset(Staircase staircase) {
        return Math.abs(staircase.firstAzimuthDeg() - staircase.secondAzimuthDeg()) / 2;
    }

    private static void answer(Staircase staircase, boolean rightly) {
        assertThat(staircase.answer(rightly == (staircase.secondAzimuthDeg() > staircase.firstAzimuthDeg())))
                .isEqualTo(rightly);
    }

    /** A Weibull observer who is right 70.7% of the time at the threshold, where a 1-up-2-down staircase settles. */
    private static Staircase observed(double azimuthDeg, double thresholdDeg, long seed) {
        Staircase staircase = new Staircase(azimuthDeg, seed);
        Random random = new Random(31 * seed + 7);
        while (!staircase.finished())
            answer(
                    staircase,
                    random.nextDouble() < 1 - 0.5 * Math.pow(0.586, Math.pow(2 * offset(staircase) / thresholdDeg, 3)));
        return staircase;
    }

    @Test
    void followsThePapersSteps() {
        Staircase staircase = new Staircase(-30, 1);
        List<Double> offsets = new ArrayList<>();
        for (int answer : "++-++-++-++-".chars().toArray()) {
            offsets.add(offset(staircase));
            assertThat(staircase.firstAzimuthDeg() + staircase.secondAzimuthDeg())
                    .isEqualTo(-60);
            answer(staircase, answer == '+');
        }
        assertThat(offsets).containsExactly(10.0, 8.0, 6.0, 8.0, 8.0, 7.0, 8.0, 8.0, 7.5, 8.0, 8.0, 7.75);
        assertThat(staircase.finished()).isTrue();
        assertThat(staircase.thresholdDeg()).isCloseTo(2 * (7.5 + 8 + 7.75) / 3, within(1e-12));
    }

    @Test
    void endsAfterFiftyTrialsWithBothOrdersPlayed() {
        Staircase staircase = new Staircase(0, 1);
        int left = 0;
        while (!staircase.finished()) {
            left += staircase.secondAzimuthDeg() > 0 ? 1 : 0;
            answer(staircase, true);
        }
        assertThat(List.of(staircase.trials(), staircase.reversals())).containsExactly(50, 0);
        assertThat(staircase.thresholdDeg()).isEqualTo(0.5);
        assertThat(left).isBetween(12, 38);
        assertThatThrownBy(() -> staircase.answer(true)).isInstanceOf(IllegalStateException.class);
    }

    @ParameterizedTest
    @ValueSource(doubles = {3.46, 11.81, 26.09})
    void findsASimulatedObserversThreshold(double thresholdDeg) {
        double mean = IntStream.range(0, 400)
                .mapToDouble(seed -> observed(0, thresholdDeg, seed).thresholdDeg())
                .average()
                .orElseThrow();
        System.out.println("Observer of " + thresholdDeg + " degrees: " + mean);
        assertThat(mean).isCloseTo(thresholdDeg, withinPercentage(20));
    }

    @Test
    void savedThresholdsReplaceThePopulations() {
        List<Staircase> runs = List.of(observed(0, 12, 1), observed(30, 20, 2), observed(-30, 20, 3));
        Staircase.save(runs, folder.resolve("me.txt"));
        try (Processor foveate = Crowds.foveate(List.of(Vec3.polar(-2, 0, 2), Vec3.polar(2, 0, 2)), 4)) {
            assertThat(Crowds.clusters(foveate)).hasSize(2);
            Preset.read(folder.resolve("me.txt").toString())
                    .entries()
                    .forEach(entry -> foveate.set(entry.name(), entry.value()));
            assertThat(foveate.get("threshold-30"))
                    .isCloseTo((runs.get(1).thresholdDeg() + runs.get(2).thresholdDeg()) / 2, within(0.001));
            assertThat(Crowds.clusters(foveate)).hasSize(1);
        }
    }
}
