package org.ambulo.internal.rotate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ambulo.api.Processor;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.testing.Host;
import org.ambulo.testing.Iem;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RotateTest {
    private static float[][] encoded(int order, Vec3 direction, int frames) {
        return Signals.spread(Signals.of(frames, i -> 1), Harmonics.of(order, direction));
    }

    private static Processor rotate(int order, KernelPath path, String... settings) {
        return Host.ready(new Rotate(path), Host.OFFLINE.withChannels(Harmonics.channels(order)), settings);
    }

    private static Vec3 heardFrom(Processor rotate, Vec3 direction) {
        float[][] out = Host.run(rotate, encoded(1, direction, 2000));
        return new Vec3(out[3][1999], out[1][1999], out[2][1999]);
    }

    /** The head's axes from the words of the convention, with no quaternion. */
    private static Vec3 inHeadFrame(Vec3 direction, double yaw, double pitch, double roll) {
        Vec3 nose = Vec3.polar(yaw, pitch, 1);
        Vec3 level = Vec3.polar(yaw + 90, 0, 1);
        Vec3 leftEar = level.times(Math.cos(Math.toRadians(roll)))
                .plus(nose.cross(level).times(Math.sin(Math.toRadians(roll))));
        return new Vec3(direction.dot(nose), direction.dot(leftEar), direction.dot(nose.cross(leftEar)));
    }

    @Property(tries = 60, seed = "10")
    void equalsEncodingFromTheTurnedDirection(
            @ForAll KernelPath path, @ForAll @IntRange(min = 1, max = 7) int order, @ForAll long seed) {
        double[] a = new SplittableRandom(seed).doubles(5, -180, 180).toArray();
        Vec3 source = Vec3.polar(a[3], a[4] / 2, 1);
        try (Processor rotate = rotate(order, path)) {
            rotate.set(new String[] {"yaw", "pitch", "roll"}, a);
            float[][] heard = Host.run(rotate, encoded(order, source, 70), () -> 23, frame -> {});
            assertThat(Signals.errorDb(heard, encoded(order, inHeadFrame(source, a[0], a[1], a[2]), 70)))
                    .isLessThan(-110);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "yaw,90,head,1,0,0,-90,0",
        "yaw,90,scene,1,0,0,90,0",
        "pitch,30,head,1,0,0,0,-30",
        "roll,30,head,0,1,0,90,-30",
        "qz,1,head,1,0,0,-90,0"
    })
    void signs(
            String id, String value, String meaning, double x, double y, double z, double azimuth, double elevation) {
        try (Processor rotate = rotate(1, KernelPath.best(), "pitch", "0", id, value, "meaning", meaning)) {
            assertThat(heardFrom(rotate, new Vec3(x, y, z)).distanceTo(Vec3.polar(azimuth, elevation, 1)))
                    .isLessThan(1e-6);
        }
    }

    @Test
    void recentreMakesThePresentPoseStraightAheadAndIsSaved() {
        Vec3 source = Vec3.polar(20, 10, 1);
        try (Processor rotate =
                        rotate(1, KernelPath.best(), "yaw", "100", "pitch", "-25", "roll", "15", "recentre", "1");
                Processor restored = rotate(1, KernelPath.best())) {
            assertThat(heardFrom(rotate, source).distanceTo(source)).isLessThan(1e-6);
            rotate.set("roll", 45);
            assertThat(heardFrom(rotate, source).distanceTo(inHeadFrame(source, 0, 0, 30)))
                    .isLessThan(1e-6);
            rotate.settings().forEach(restored::set);
            assertThat(heardFrom(restored, source).distanceTo(inHeadFrame(source, 0, 0, 30)))
                    .isLessThan(1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource({"0,180,90", "170,-170,180", "-60,60,0"})
    void aJumpKeepsEveryDegreesLevelAndTakesTheShortWay(double from, double to, double halfway) {
        try (Processor rotate = rotate(7, KernelPath.best())) {
            float[][] heard = Host.run(
                    rotate,
                    encoded(7, new Vec3(1, 0, 0), 2000),
                    () -> 100,
                    frame -> rotate.set("yaw", frame < 500 ? from : to));
            for (int i = 0; i < 2000; i++) {
                for (int degree = 1; degree <= 7; degree++) {
                    int frame = i;
                    assertThat(Signals.db(IntStream.range(degree * degree, Harmonics.channels(degree))
                                    .mapToDouble(c -> heard[c][frame] * heard[c][frame])
                                    .sum()))
                            .isCloseTo(0, within(0.02));
                }
            }
            assertThat((double) heard[3][500 + 599]).isCloseTo(Math.cos(Math.toRadians(halfway)), within(0.01));
            assertThat((double) heard[1][500 + 1199]).isCloseTo(-Math.sin(Math.toRadians(to)), within(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 256, 1024})
    void aFastTurnAddsNoClicks(int block) {
        try (Processor rotate = rotate(3, KernelPath.best())) {
            float[][] input = Signals.spread(Signals.tone(500, 48_000), Harmonics.of(3, new Vec3(1, 0, 0)));
            assertThat(Signals.clicksDb(
                            Host.run(rotate, input, () -> block, frame -> rotate.set("yaw", frame / 150.0))[15], 500))
                    .isLessThan(-80);
        }
    }

    /** IEM's pitch lowers the nose, and its angles rotate the scene. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 5, 7})
    void agreesWithIemSceneRotator(int order) throws IOException {
        float[][] input = Signals.noise(Harmonics.channels(order), 512, order);
        float[][] theirs = Iem.run(
                "SceneRotator", input, Map.of("Yaw Angle", 0.875, "Pitch Angle", 0.4375, "Roll Angle", 0.65625));
        try (Processor rotate =
                rotate(order, KernelPath.best(), "meaning", "scene", "yaw", "135", "pitch", "22.5", "roll", "56.25")) {
            double errorDb = Signals.errorDb(Host.run(rotate, input), theirs);
            assertThat(errorDb).isLessThan(-100);
        }
    }
}
