package org.ambulo.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.scene.SceneFiles;
import org.ambulo.internal.io.scene.SimulatedScenes;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.shoebox.RoomDescription;
import org.ambulo.internal.shoebox.RoomPlan;
import org.ambulo.internal.shoebox.ShoeboxSimulator;
import org.ambulo.testing.FreeRooms;
import org.ambulo.testing.Host;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Rooms;
import org.ambulo.testing.Signals;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The room measures of free rendering, against those of whole responses. */
class FreeRenderingTest {
    private static final int PLACINGS = 20;

    /** The octaves from 250 Hz to 4 kHz. */
    private static List<OctaveMeasures> measures(float[] pressure, double rateHz) {
        return OctaveMeasures.of(pressure, rateHz).subList(1, 6);
    }

    /** By octave: T30 in percent, then C80 and the direct-to-reverberant ratio in dB. */
    private static double[][] errors(List<OctaveMeasures> heard, List<OctaveMeasures> truth) {
        return IntStream.range(0, heard.size())
                .mapToObj(i -> new double[] {
                    100
                            * (heard.get(i).decay().t30Seconds()
                                            / truth.get(i).decay().t30Seconds()
                                    - 1),
                    heard.get(i).c80Db() - truth.get(i).c80Db(),
                    heard.get(i).drrDb() - truth.get(i).drrDb()
                })
                .toArray(double[][]::new);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gallery", "small-hall", "living-room", "stone-church", "concert-hall", "studio"})
    void aDescribedRoomMeasuresAsItsSimulationAtTheSamePlaces(String name) {
        RoomDescription description = Preset.read("rooms/" + name).asRoom().set("order", "1", "");
        RoomPlan plan = RoomPlan.of(description);
        SplittableRandom random = new SplittableRandom(name.hashCode());
        double[] sizes = new double[3];
        try (Processor room = FreeRooms.room(SimulatedScenes.of(name, description))) {
            for (int placing = 0; placing < PLACINGS; placing++) {
                Vec3 source = FreeRooms.somewhere(plan.room().size(), random);
                Vec3 listener = FreeRooms.somewhere(plan.room().size(), random);
                RoomDescription there = FreeRooms.description(
                        "source",
                        source.toString(),
                        "listener",
                        listener.toString(),
                        "seed",
                        String.valueOf(placing + 2));
                description.asText().forEach((setting, text) -> {
                    if (!List.of("source", "listener", "area", "grid").contains(setting)) there.set(setting, text, "");
                });
                float[] truth = ShoeboxSimulator.scene(RoomPlan.of(there))
                        .responses()
                        .get(0)
                        .read()[0];
                double[][] errors = errors(
                        measures(FreeRooms.response(room, source, listener, plan.frames())[0], Signals.RATE),
                        measures(truth, Signals.RATE));
                for (int m = 0; m < 3; m++) {
                    for (int band = 0; band < errors.length; band++) {
                        sizes[m] += Math.abs(errors[band][m]) / PLACINGS / errors.length;
                    }
                }
            }
        }
        System.out.printf("%s: T30 %.1f%%, C80 %.2f dB, DRR %.2f dB%n", name, sizes[0], sizes[1], sizes[2]);
        assertThat(sizes[0]).isLessThan(5);
        assertThat(sizes[1]).isLessThan(1);
        assertThat(sizes[2]).isLessThan(1);
    }

    @ParameterizedTest
    @CsvSource({"20,12,6,auto", "auto,auto,auto,2.5", "40,25,14,4", "5,4,2.5,0.5"})
    void sizeAndTimeShapeTheRoom(String length, String width, String height, String seconds) {
        try (Processor room = FreeRooms.room(
                FreeRooms.described("shoebox", "10x8x4", "absorption", "0.2", "air", "off", "order", "1"),
                "room-length",
                length,
                "room-width",
                width,
                "room-height",
                height,
                "reverb-time",
                seconds)) {
            Vec3 size = length.equals("auto")
                    ? new Vec3(10, 8, 4)
                    : new Vec3(Double.parseDouble(length), Double.parseDouble(width), Double.parseDouble(height));
            double volume = size.x() * size.y() * size.z();
            double surface = 2 * (volume / size.x() + volume / size.y() + volume / size.z());
            double expected =
                    seconds.equals("auto") ? 0.161 * volume / (-surface * Math.log(0.8)) : Double.parseDouble(seconds);
            float[] heard = Host.run(room, Signals.impulse(room.tailFrames(), 0, 1))[0];
            assertThat(measures(heard, Signals.RATE).get(3).decay().t30Seconds())
                    .isCloseTo(expected, Percentage.withPercentage(5));
            // Barron and Lee's late level, 100 ms after the direct sound, with 312 T / V for all of the reverberation.
            assertThat(Signals.db(Signals.energy(heard, 4800, heard.length)))
                    .isCloseTo(Signals.db(312 * expected / volume) - 60 * 0.107 / expected, within(1.0));
        }
    }

    @Test
    void eachNodeOfAMeasuredChurchMeasuresAsItsOwnResponse() {
        Scene scene = SceneFiles.open(Outside.data("church"), Optional.empty());
        double rateHz = scene.responses().get(0).sampleRateHz();
        double[] worst = new double[3];
        double lowestDb = 0;
        try (Processor room = Rooms.room(scene, 1, KernelPath.best(), Setup.offline(rateHz), "rendering", "free")) {
            for (Node node : scene.scenarios().get(0).nodes()) {
                float[] heard = FreeRooms.response(
                        room, node.source(), node.listener(), node.response().frames() - 2000)[0];
                double[][] errors =
                        errors(measures(heard, rateHz), measures(node.response().read()[0], rateHz));
                // The 2.5 ms of a direct sound hold less than a period of the lowest octave, so that ratio is kept
                // apart.
                lowestDb = Math.max(lowestDb, Math.abs(errors[0][2]));
                errors[0][2] = 0;
                for (double[] octave : errors) Arrays.setAll(worst, m -> Math.max(worst[m], Math.abs(octave[m])));
            }
        }
        System.out.printf(
                "The church, at worst: T30 %.1f%%, C80 %.2f dB, DRR %.2f dB, and %.2f at 250 Hz%n",
                worst[0], worst[1], worst[2], lowestDb);
        assertThat(lowestDb).isLessThan(1.5);
        assertThat(worst[0]).isLessThan(10);
        assertThat(worst[1]).isLessThan(1);
        assertThat(worst[2]).isLessThan(1);
    }
}
