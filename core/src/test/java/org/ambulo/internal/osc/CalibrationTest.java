package org.ambulo.internal.osc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrationTest {
    @Test
    void originScaleAndHeadingPlaceTheTrackerInTheScene() {
        try (Rig rig = Rig.chain(
                "osc-profile",
                "unity",
                "osc-origin-x",
                "10",
                "osc-origin-z",
                "1,5",
                "osc-scale",
                "0.5",
                "osc-heading",
                "90")) {
            // Four units ahead, two to the right and one up, looking 30 degrees to the right.
            rig.send("/position", 2, 1, 4).send("/euler", 0, 30, 0);
            assertThat(rig.get("x", "y", "z", "yaw")).containsExactly(new double[] {11, 2, 2, 60}, within(1e-9));
        }
    }

    @Property(seed = "1", tries = 60)
    void aNodFindsAnyMounting(
            @ForAll @IntRange(min = -179, max = 179) int yawDeg,
            @ForAll @IntRange(min = -90, max = 90) int pitchDeg,
            @ForAll @IntRange(min = -179, max = 179) int rollDeg,
            @ForAll @IntRange(min = -179, max = 179) int northDeg) {
        try (Rig rig = Rig.rotate()) {
            Consumer<double[]> head = q -> {
                double[] sensor = Rig.times(Rig.times(Rig.about(3, northDeg), q), Rig.zyx(yawDeg, pitchDeg, rollDeg));
                rig.send("/ambulo/quat", sensor[0], sensor[1], sensor[2], sensor[3]);
            };
            head.accept(Rig.zyx(0, 0, 0));
            assertThat(rig.send("/ambulo/calibrate", "ahead")
                            .offer("/ambulo/calibrate", "down")
                            .outcome())
                    .contains("hardly nodded");
            head.accept(Rig.zyx(0, 40, 0));
            rig.send("/ambulo/calibrate", "down");
            head.accept(Rig.zyx(30, 20, 10));
            assertThat(rig.heard()).containsExactly(new double[] {-28.5, 22.2, 62, 1}, within(0.1));
        }
    }

    @Test
    void smoothingCalmsAJitteryTracker() {
        assertThat(jitter("0.2")).isLessThan(0.4 * jitter("0.002"));
    }

    @Test
    void profileOfVersion1() {
        String file = Outside.ROOT
                .resolve("core/src/test/resources/stored/v1/profile.txt")
                .toString();
        try (Rig rig = Rig.chain("osc-profile", file)) {
            rig.send("/head/any", "id", 100, 200, 300, 0.75, 0.25, 0.125);
            assertThat(rig.get("x", "y", "z", "yaw", "pitch", "roll"))
                    .containsExactly(
                            new double[] {1, -2, 3, Math.toDegrees(0.5), Math.toDegrees(0.25), Math.toDegrees(-0.125)},
                            within(1e-9));
            assertThat(rig.send("/field", 1, 0, 0, 1).get("yaw")).containsExactly(new double[] {-90}, within(1e-9));
            assertThat(rig.remote.warnings()).singleElement().asString().contains("unverified: the roll");
        }
    }

    @Test
    void everyProfileFileIsShipped() throws IOException {
        try (Stream<Path> files = Files.list(Outside.ROOT.resolve("presets/trackers"))) {
            assertThat(files.map(file -> file.getFileName().toString().replace(".txt", "")))
                    .containsExactlyInAnyOrderElementsOf(Profile.SHIPPED);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/a = yaw yaw|each once", "/a = yaw qw|not both", "/a = jaw|is not an argument's meaning",
                        "/a = yaw*1.2.3|is not an argument's meaning",
                "angles = gon|degrees or radians", "ypr = yaw|starts with /", "centred = yes|has no address",
                        "version = 2|update Ambulo"
            })
    void aWrongProfileIsExplained(String line, String message) {
        assertThatThrownBy(() -> Profile.of("mine", Preset.parse(Path.of("mine.txt"), line)))
                .isInstanceOf(AmbuloException.class)
                .hasMessageContainingAll("mine.txt", message);
    }

    @Property(seed = "2", tries = 300)
    void anyProfileLineIsReadOrRefusedInWords(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String[] pieces = {"yaw", "x", "qw", "scene", "skip", " ", " ", ",", ";", "-", "+", "*", "2", "0,5", ".", "/"};
        String line = "/a = "
                + random.ints(random.nextInt(9), 0, pieces.length)
                        .mapToObj(i -> pieces[i])
                        .collect(Collectors.joining());
        try {
            assertThat(Profile.of("any", Preset.parse(Path.of("any"), line))
                            .rules()
                            .get(0)
                            .terms())
                    .allMatch(term -> Double.isFinite(term.factor() + term.offset()));
        } catch (AmbuloException e) {
            assertThat(e).hasMessageStartingWith("any, line 1: ");
        }
    }

    /** The RMS of a front source's left-right channel, while the yaw jitters round zero at 100 Hz. */
    private static double jitter(String smoothingSeconds) {
        try (Rig rig = Rig.rotate()) {
            SplittableRandom random = new SplittableRandom(1);
            rig.send("/ambulo/smoothing", smoothingSeconds);
            double energy = 0;
            for (int packet = 0; packet < 400; packet++) {
                rig.send("/ambulo/yaw", packet == 0 ? 0 : random.nextDouble(-3, 3));
                float[][] field = Signals.spread(Signals.of(480, i -> 1), 1, 0, 0, 1);
                rig.processor.process(field, field, 0, 480);
                energy += Signals.energy(field[1]);
            }
            return Math.sqrt(energy);
        }
    }
}
