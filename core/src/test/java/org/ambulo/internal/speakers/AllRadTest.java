package org.ambulo.internal.speakers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.SphereGrid;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.ShippedLayouts;
import org.ambulo.internal.io.layout.LayoutFiles;
import org.ambulo.internal.processor.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The design, on layouts that have a closed form or a symmetry, and on any others. */
class AllRadTest {
    static List<String> shipped() {
        return ShippedLayouts.NAMES;
    }

    /** A cube integrates the first order exactly, so energy and direction are the same everywhere. */
    @Test
    void aCubeIsPerfectAtFirstOrder() {
        View.Coverage coverage =
                LayoutView.of(new Decoding(LayoutFiles.read("cube"), 1), true).coverage();

        assertThat(coverage.spreadDb()).isLessThan(0.01);
        assertThat(coverage.mostErrorDeg()).isLessThan(0.05);
        assertThat(coverage.sharpness()).isBetween(0.5, 1 / Math.sqrt(3));
    }

    /** Their triangles are not unique, and any one choice would pull to a side. */
    @ParameterizedTest
    @MethodSource("shipped")
    void aShippedLayoutIsTheSameOnLeftAndRightAndPlaysEachLoudspeakerLoudestFromItsOwnDirection(String name) {
        Decoding decoding = new Decoding(LayoutFiles.read(name), 5);

        for (Vec3 source : SphereGrid.even(100).directions()) {
            Decoding.Image mirrored = decoding.image(new Vec3(source.x(), -source.y(), source.z()));
            assertThat(decoding.image(source).energyDb()).isCloseTo(mirrored.energyDb(), within(1e-3));
            assertThat(decoding.image(source).errorDeg()).isCloseTo(mirrored.errorDeg(), within(1e-2));
        }
        List<Loudspeaker> mains = decoding.layout.mains();
        for (int k = 0; k < mains.size(); k++) {
            double[] field = Harmonics.of(5, mains.get(k).direction());
            double own = Vbap.dot(decoding.gains[k], field);
            assertThat(List.of(decoding.gains)).allMatch(row -> Vbap.dot(row, field) <= own);
        }
    }

    @ParameterizedTest
    @CsvSource({"cube,0,0", "dome,1,0", "7.1.4,1,0", "ring-8,2,1", "5.1,2,1", "stereo,4,1"})
    void theImaginaryLoudspeakersAreThoseThatTheLayoutNeeds(String name, int count, double gain) {
        assertThat(new Decoding(LayoutFiles.read(name), 1).imaginary())
                .hasSize(count)
                .allMatch(each -> each.gain() == gain);
    }

    @ParameterizedTest
    @CsvSource({"stereo", "quad", "5.1", "ring-16"})
    void aFlatLayoutLosesNoDirection(String name) {
        View.Coverage coverage =
                LayoutView.of(new Decoding(LayoutFiles.read(name), 3), true).coverage();

        assertThat(coverage.energyDb().stream().flatMap(List::stream)).allMatch(db -> Math.abs(db) < 4);
    }

    @Test
    void theViewsMapsAndFiguresAreThoseOfTheSound() {
        Dome dome = new Dome(LayoutFiles.read("dome").mains().stream()
                .map(Loudspeaker::direction)
                .toList());
        Dome.Score heard = dome.score(Dome.played(3, "layout", "dome"));

        View.Coverage coverage =
                LayoutView.of(new Decoding(LayoutFiles.read("dome"), 3), true).coverage();

        assertThat(coverage.spreadDb()).isCloseTo(heard.spreadDb(), within(0.1));
        assertThat(coverage.meanErrorDeg()).isCloseTo(heard.meanErrorDeg(), within(0.1));
        Layout leftOnly = layout(List.of(Vec3.polar(60, 30, 1), Vec3.polar(120, 30, 1), Vec3.polar(90, 70, 1)));
        List<List<Double>> errors =
                LayoutView.of(new Decoding(leftOnly, 7), true).coverage().errorDeg();
        assertThat(errors.get(9).get(18)).as("45 up, 90 to the left").isLessThan(5);
        assertThat(errors.get(27).get(54)).as("opposite").isGreaterThan(120);
    }

    /** Scattered, on one circle at any height or tilt, on a coarse grid with its many ties, or all to one side. */
    @Test
    void anyLayoutPansEveryDirectionWithBoundedEnergy() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            int count = random.nextInt(2, trial % 20 == 0 ? 65 : 12);
            double heightDeg = random.nextInt(-4, 5) * 15.0;
            List<Vec3> directions = new ArrayList<>();
            while (directions.size() < count) {
                Vec3 next =
                        switch (trial % 5) {
                            case 0 ->
                                Vec3.polar(
                                        random.nextDouble(360), Math.toDegrees(Math.asin(random.nextDouble(-1, 1))), 1);
                            case 1 -> Vec3.polar(random.nextDouble(360), heightDeg, 1);
                            case 2 -> Vec3.polar(heightDeg, random.nextDouble(360), 1);
                            case 3 -> Vec3.polar(45 * random.nextInt(8), 45 * random.nextInt(-2, 3), 1);
                            default -> Vec3.polar(random.nextDouble(-40, 40), random.nextDouble(-10, 30), 1);
                        };
                if (directions.stream().allMatch(other -> other.dot(next) < 0.9999)) directions.add(next);
            }
            assertPans(directions);
        }
        assertPans(List.of(new Vec3(0, 0, 1), new Vec3(0, 0, -1)));
        assertPans(List.of(Vec3.polar(0, -45, 1), Vec3.polar(0, 45, 1)));
        assertPans(List.of(new Vec3(0, 1, 0), new Vec3(0, -1, 0)));
        assertPans(List.of(Vec3.polar(90, 45, 1), Vec3.polar(-90, -45, 1)));
    }

    private static void assertPans(List<Vec3> directions) {
        Vbap panner = new Vbap(layout(directions));
        for (Vec3 source : SphereGrid.even(200).directions()) {
            double[] gains = panner.gains(source);
            assertThat(Vbap.dot(gains, gains)).as("%s", directions).isBetween(0.0, 1 + 1e-9);
        }
        for (int k = 0; k < directions.size(); k++)
            assertThat(panner.gains(directions.get(k))[k]).as("%s", directions).isCloseTo(1, within(1e-6));
        assertThat(panner.corners.size() - panner.mains).isLessThanOrEqualTo(Layout.MOST_IMAGINARY);
    }

    private static Layout layout(List<Vec3> directions) {
        List<Loudspeaker> mains = IntStream.range(0, directions.size())
                .mapToObj(k -> new Loudspeaker("", Loudspeaker.Kind.MAIN, k + 1, directions.get(k), 1))
                .toList();
        return new Layout("test", mains, Optional.empty(), List.of());
    }
}
