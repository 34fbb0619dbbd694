package org.ambulo.internal.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.dsp.Sums;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.loudness.ErrorLoudness;
import org.ambulo.internal.loudness.Spectrum;
import org.ambulo.internal.loudness.ThirdOctaves;
import org.ambulo.internal.measure.OctaveMeasures;
import org.ambulo.internal.mesh.tracing.Mesh;
import org.ambulo.internal.shoebox.Layout;
import org.ambulo.internal.shoebox.RoomDescription;
import org.ambulo.internal.shoebox.RoomPlan;
import org.ambulo.internal.shoebox.ShoeboxSimulator;
import org.ambulo.testing.Models;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TracerTest {
    private static final Vec3 SOURCE = new Vec3(6, 3, 1.5);
    private static final Vec3 LISTENER = new Vec3(2.5, 3, 1.5);

    @TempDir
    Path folder;

    private MeshPlan plan(String obj, String settings) {
        RoomDescription description = new RoomDescription()
                .set("mesh", Models.save(folder, "room.obj", obj).toString(), "")
                .set("source", SOURCE.toString(), "")
                .set("listener", LISTENER.toString(), "")
                .set("order", "1", "")
                .set("air", "off", "");
        set(description, settings);
        return MeshRooms.plan(description, MeshRooms.mesh(description, note -> {}, warning -> {}), warning -> {});
    }

    private static RoomDescription set(RoomDescription description, String settings) {
        for (String setting : settings.split(" ", -1))
            description.set(
                    setting.substring(0, setting.indexOf('=')), setting.substring(setting.indexOf('=') + 1), "");
        return description;
    }

    private static MeshSimulator.Traced trace(MeshPlan plan) {
        return new MeshSimulator(plan).simulate(plan.layout().responses().get(0), Progress.NONE);
    }

    private float[][] response(String obj, String settings) {
        return trace(plan(obj, settings)).response().read();
    }

    private static double t30(float[] response, int octave) {
        return OctaveMeasures.of(response, Signals.RATE).get(octave).decay().t30Seconds();
    }

    private static double eyringSeconds(double absorption) {
        return 0.161 * 144 / (-180 * Math.log(1 - absorption));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.1, 0.2})
    void aScatteringBoxDecaysInEyringsTimeWithADiffuseField(double absorption) {
        float[][] response = response(Models.room("x"), "scattering=1 rays=8192 absorption=" + absorption);
        List<OctaveMeasures> octaves = OctaveMeasures.of(response[0], Signals.RATE);
        for (OctaveMeasures octave : octaves.subList(3, 7))
            assertThat(octave.decay().t30Seconds()).isCloseTo(eyringSeconds(absorption), withinPercentage(10));
        // The reflected energy of a diffuse field is 16 pi (1 - a) / (S a) of the direct sound's at 1 m.
        assertThat(Signals.db(Signals.energy(response[0], 500, response[0].length)
                        / (16 * Math.PI * (1 - absorption) / (180 * absorption))))
                .isCloseTo(0, within(1.0));
        for (int c = 1; c < 4; c++)
            assertThat(Signals.energy(response[c], 4000, 20_000) / Signals.energy(response[0], 4000, 20_000))
                    .isCloseTo(1.0 / 3, within(0.06));
    }

    /** The first positions are symmetrical, so that many paths run through edges. */
    @ParameterizedTest
    @ValueSource(strings = {"listener=2.5,3,1.5", "listener=1.13,4.71,0.87"})
    void aSpecularBoxStartsAsTheImageSourceMethodDoes(String listener) {
        String settings = "scattering=0 absorption=0.1,0.2,0.3,0.3,0.4,0.5 air=on order=2 length=0.1 " + listener;
        float[][] traced = response(Models.room("x"), settings + " rays=1");
        float[][] images = ShoeboxSimulator.scene(
                        RoomPlan.of(set(new RoomDescription(), "shoebox=8x6x3 source=6,3,1.5 " + settings)))
                .responses()
                .get(0)
                .read();
        UnaryOperator<float[][]> early = response -> Arrays.stream(response)
                .map(channel -> Arrays.copyOf(channel, 2880))
                .toArray(float[][]::new);
        assertThat(Signals.errorDb(early.apply(traced), early.apply(images))).isLessThan(-100);
    }

    @Test
    void aSpecularBoxDecaysAsTheSumOfAllItsImages() {
        Vec3 listener = new Vec3(1.13, 4.71, 0.87);
        double[] expected = new double[10];
        for (int i = 0; i < 61 * 71 * 131; i++) {
            int x = i % 61 - 30;
            int y = i / 61 % 71 - 35;
            int z = i / (61 * 71) - 65;
            double metres = listener.distanceTo(8 * x + (x % 2 == 0 ? 6 : 2), 6 * y + 3, 3 * z + 1.5);
            int window = (int) (metres / 343 / 0.05);
            if (window < expected.length)
                expected[window] += Math.pow(0.8, Math.abs(x) + Math.abs(y) + Math.abs(z)) / (metres * metres);
        }
        float[] traced = response(
                Models.room("x"), "scattering=0 absorption=0.2 length=0.55 rays=30000 listener=1.13,4.71,0.87")[0];
        for (int window = 0; window < expected.length; window++) {
            assertThat(Signals.db(Signals.energy(traced, 2400 * window, 2400 * (window + 1)) / expected[window]))
                    .as("window %s", window)
                    .isCloseTo(0, within(0.8));
        }
    }

    @Test
    void eachOctaveHasItsOwnAbsorptionAndScattering() {
        Function<String, float[]> with = row -> response(
                Models.room("x"),
                "rays=16384 length=0.9 materials="
                        + Models.save(
                                folder, "table.csv", "material,125,4000,scattering 125,scattering 4000\nx," + row))[0];
        float[] mixed = with.apply("0.2,0.3,0,1");
        assertThat(t30(mixed, 3))
                .isCloseTo(t30(with.apply("0.2,0.2,0,0"), 3), withinPercentage(8))
                .isGreaterThan(1.1 * eyringSeconds(0.2));
        assertThat(t30(mixed, 6)).isCloseTo(t30(with.apply("0.3,0.3,1,1"), 6), withinPercentage(5));
    }

    /** ISO 9613-1 gives 29.7 dB for each kilometre at 4 kHz. */
    @Test
    void theAirShortensTheDecay() {
        double walls = 60 / t30(response(Models.room("x"), "scattering=1 absorption=0.1 rays=4096")[0], 5);
        double both = 60 / t30(response(Models.room("x"), "scattering=1 absorption=0.1 rays=4096 air=on")[0], 5);
        assertThat(both - walls).isCloseTo(29.7 * 0.343, withinPercentage(15));
    }

    @Test
    void aScreenBlocksTheDirectSoundAndAWallEverything() {
        int direct = (int) Math.round(3.5 / 343 * Signals.RATE);
        float[][] open = response(Models.room("x"), "length=0.1 rays=1");
        assertThat(new float[] {open[0][direct], open[1][direct], open[2][direct], open[3][direct]})
                .containsExactly(new float[] {1 / 3.5f, 0, 0, 1 / 3.5f}, within(1e-3f));
        float[] screened = response(
                Models.room("x") + Models.box("x", new Vec3(4, 2, 0.5), new Vec3(0.1, 2, 2)), "length=0.1 rays=4096")[
                0];
        assertThat(Signals.peak(screened, 0, direct + 20)).isLessThan(0.003);
        assertThat(Signals.energy(screened)).isGreaterThan(0.3 * Signals.energy(open[0]));
        MeshPlan walled =
                plan(Models.room("x") + "v 5.8 0 0\nv 5.8 6 0\nv 5.8 6 3\nv 5.8 0 3\nf -4 -3 -2 -1\n", "length=0.1");
        assertThat(walled.warnings())
                .anyMatch(
                        warning -> warning.contains("listener at 2.5 3 1.5 is outside the room that the source is in"));
        assertThat(Signals.energy(trace(walled).response().read()[0])).isZero();
    }

    @Test
    void theSeedAloneChoosesTheResultWhateverTheThreads() {
        MeshPlan plan = plan(Models.room("x"), "length=0.15 rays=4096");
        float[][] response = trace(plan).response().read();
        ForkJoinPool pool = new ForkJoinPool(5);
        assertThat(pool.submit(() -> trace(plan).response().read()).join()).isDeepEqualTo(response);
        pool.shutdown();
        assertThat(response(Models.room("x"), "length=0.15 rays=4096 seed=2")[0])
                .isNotEqualTo(response[0]);
    }

    /** The reference has the same noise and many more rays, so its difference is the rays' error. */
    @Test
    void thePredictedErrorIsThatAgainstManyMoreRays() {
        String room = Models.room("wood") + Models.box("curtain", new Vec3(0.1, 0.1, 0.1), new Vec3(0.1, 5, 2.5));
        float[] ideal = response(room, "listener=2.5,2,1.2 length=0.25 rays=150000")[0];
        ThirdOctaves sound = Spectrum.pink().through(ideal, Signals.RATE).thirdOctaves();
        int fewer = 0;
        for (double limit : new double[] {0.2, 0.05}) {
            MeshSimulator.Traced traced = trace(plan(room, "listener=2.5,2,1.2 length=0.25 max-error=" + limit));
            float[] error = traced.response().read()[0];
            Sums.addScaled(error, ideal, -1);
            RayBudget.Quality quality = traced.quality();
            double gain = sound.gainTo(ErrorLoudness.LISTENING_DB);
            double sone = ErrorLoudness.sone(
                    sound.times(gain),
                    Spectrum.pink().through(error, Signals.RATE).thirdOctaves().times(gain));
            assertThat(quality.rays()).isGreaterThan(fewer);
            assertThat(quality.sone()).isBetween(0.6 * limit, limit);
            assertThat(Signals.db(Signals.energy(ideal) / Signals.energy(error)))
                    .isCloseTo(quality.snrDb(), within(1.5));
            assertThat(sone).isCloseTo(quality.sone(), withinPercentage(35));
            fewer = quality.rays();
        }
    }

    @Test
    void neighboursShareTheirBassButNotTheirTreble() {
        MeshPlan plan = plan(Models.room("x"), "length=0.3 scattering=1 rays=4096");
        MeshSimulator simulator = new MeshSimulator(plan);
        Vec3 step = new Vec3(0, 0.15, 0);
        Function<Layout.Ends, float[]> tail = ends -> Arrays.copyOfRange(
                simulator.simulate(ends, Progress.NONE).response().read()[0], 1000, 14_000);
        float[] here = tail.apply(new Layout.Ends(SOURCE, LISTENER));
        for (Layout.Ends moved :
                List.of(new Layout.Ends(SOURCE, LISTENER.plus(step)), new Layout.Ends(SOURCE.plus(step), LISTENER))) {
            float[] there = tail.apply(moved);
            assertThat(correlation(here, there, 100, 300)).isGreaterThan(0.7);
            assertThat(correlation(here, there, 3000, 9000)).isCloseTo(0, within(0.15));
        }
    }

    private static double correlation(float[] one, float[] other, double fromHz, double toHz) {
        float[] a = Signals.band(one, fromHz, toHz, 600);
        float[] b = Signals.band(other, fromHz, toHz, 600);
        return Sums.dot(a, 0, b, a.length) / Math.sqrt(Signals.energy(a) * Signals.energy(b));
    }

    @Test
    void leaksUnknownMaterialsAndStrayPointsAreWarnedOf() {
        assertThat(plan(Models.room("Brick_Wall.001"), "grid=1").warnings()).isEmpty();
        assertThat(plan(Models.room("Material.002"), "grid=1").warnings())
                .singleElement()
                .asString()
                .contains("Unknown materials", "Material.002");
        String holed = Models.room("brick").replace("f -7 -5 -1 -3", "v 8 1 0\nv 8 1 3\nf -2 -7 -3 -1");
        assertThat(plan(holed, "grid=1").warnings())
                .singleElement()
                .asString()
                .matches("The mesh leaks: about 1\\.[4-9].*near 8 0\\..*");
        assertThat(plan(Models.room("brick"), "source=9,3,1").warnings())
                .anyMatch(warning -> warning.contains("source at 9 3 1 is outside the room"));
        MeshPlan pillar = plan(
                Models.room("brick") + Models.box("stone", new Vec3(2.3, 3.8, 0), new Vec3(0.4, 0.4, 3)),
                "grid=1 area=7x1");
        assertThat(pillar.warnings()).singleElement().asString().contains("points outside the room");
        assertThat(pillar.layout().responses().stream().map(Layout.Ends::listener))
                .contains(new Vec3(2.5, 5, 1.5))
                .doesNotContain(new Vec3(2.5, 4, 1.5))
                .allMatch(point -> point.y() > 0 && point.y() < 6);
        assertThatThrownBy(() -> plan(Models.room("brick"), "source=4,3,0")).hasMessageContaining("on a surface");
    }

    @Test
    void pointsThatAreNotSetFindTheRoom() {
        String pillar = Models.box("stone", new Vec3(2.5, 2.5, 0), new Vec3(0.6, 0.6, 3));
        RoomDescription description = set(new RoomDescription(), "area=0.1x0.1")
                .set(
                        "mesh",
                        Models.save(folder, "room.obj", Models.room("brick") + pillar)
                                .toString(),
                        "");
        MeshPlan plan =
                MeshRooms.plan(description, MeshRooms.mesh(description, note -> {}, warning -> {}), warning -> {});
        assertThat(plan.layout().listener()).isEqualTo(new Vec3(4, 3, 1.5));
        assertThat(plan.warnings()).isEmpty();
    }

    @Test
    void theShippedChurchIsItsModelAndIsTight() {
        assertThat(Outside.ROOT.resolve("presets/rooms/church.obj")).hasContent(ChurchModel.obj());
        RoomDescription description = Preset.read("church").asRoom();
        Mesh mesh = MeshRooms.mesh(description, note -> {}, warning -> {});
        MeshPlan plan = MeshRooms.plan(description, mesh, warning -> {});
        assertThat(mesh.triangles()).hasSizeGreaterThan(10_000);
        assertThat(plan.warnings()).isEmpty();
        assertThat(plan.layout().responses()).hasSize(39);
    }
}
