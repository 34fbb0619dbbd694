package org.ambulo.internal.shoebox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.geometry.Panning;
import org.ambulo.internal.geometry.PointGrid;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.text.Numbers;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShoeboxTest {
    private static RoomPlan plan(String... settings) {
        RoomDescription description = new RoomDescription();
        for (int i = 0; i < settings.length; i += 2) description.set(settings[i], settings[i + 1], "");
        return RoomPlan.of(description);
    }

    private static float[][] first(RoomPlan plan) {
        return ShoeboxSimulator.scene(plan).responses().get(0).read();
    }

    /** T30 from Schroeder's integral of an octave, over all channels. */
    private static double reverbSeconds(float[][] response, double hz) {
        double[] remaining = new double[response[0].length + 1];
        for (float[] channel : response) {
            float[] band = Signals.band(channel, hz / Math.sqrt(2), hz * Math.sqrt(2), (int) (4 * Signals.RATE / hz));
            for (int i = 0; i < band.length; i++) remaining[i] += band[i] * band[i];
        }
        for (int i = remaining.length - 2; i >= 0; i--) remaining[i] += remaining[i + 1];
        double start = remaining[Signals.RATE / 8];
        IntUnaryOperator down = db -> IntStream.range(0, remaining.length)
                .filter(i -> Signals.db(remaining[i] / start) < -db)
                .findFirst()
                .orElseThrow();
        return 2.0 * (down.applyAsInt(30) - down.applyAsInt(0)) / Signals.RATE;
    }

    @Test
    void theDirectSoundAndAFloorReflectionHaveTheirDelayLevelAndDirection() {
        float[][] response = first(plan(
                "shoebox",
                "40x40x30",
                "source",
                "23,24,2",
                "listener",
                "20,20,2",
                "absorption",
                "0.36",
                "scattering",
                "0",
                "air",
                "off",
                "order",
                "1",
                "length",
                "0.1"));
        int direct = (int) Math.round(5 / 343.0 * 48_000);
        assertThat(Signals.energy(response[0], 0, direct)).isZero();
        assertThat(new float[] {response[0][direct], response[1][direct], response[2][direct], response[3][direct]})
                .containsExactly(new float[] {0.2f, 0.16f, 0, 0.12f}, within(1e-5f));
        double metres = Math.sqrt(41);
        float[] floor = Arrays.copyOfRange(response[0], direct + 1, direct + 500);
        assertThat((double) direct + 1 + Signals.peakFrame(floor)).isCloseTo(metres / 343 * 48_000, within(1.0));
        assertThat(Signals.gainDb(floor, 1000, 48_000)).isCloseTo(20 * Math.log10(0.8 / metres), within(0.05));
        int frame = direct + 1 + Signals.peakFrame(floor);
        assertThat((double) response[2][frame] / response[0][frame]).isCloseTo(-4 / metres, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "paper-reverberant,3.0 3.1 3.2 3.2 3.0 2.6",
        "paper-damped,1.1 1.2 1.2 1.2 1.1 1.0",
        "living-room,0.55 0.48 0.42 0.40 0.38 0.34"
    })
    void eachOctaveDecaysAsDescribed(String preset, String times) {
        float[][] response = first(RoomPlan.of(Preset.read(preset).asRoom().set("order", "1", "")));
        double[] wanted = Numbers.parseList(times);
        for (int octave = 0; octave < 6; octave++) {
            double seconds = reverbSeconds(response, 125 << octave);
            assertThat(seconds).isCloseTo(wanted[octave], withinPercentage(5));
        }
    }

    /** Closed forms: Eyring's time, and the energy {@code 4 pi c / V} a second, decaying at that rate. */
    @ParameterizedTest
    @ValueSource(strings = {"0", "0.3", "1"})
    void imagesAndTailJoinAtTheStatisticalLevel(String scattering) {
        float[][] response = first(plan(
                "shoebox",
                "9.1x7.3x4.2",
                "listener",
                "3.1,2.9,1.6",
                "source",
                "6.7,4.1,1.3",
                "absorption",
                "0.15",
                "scattering",
                scattering,
                "air",
                "off",
                "order",
                "1"));
        double volume = 9.1 * 7.3 * 4.2;
        double decay = 343 * 2 * (9.1 * 7.3 + 7.3 * 4.2 + 4.2 * 9.1) / (4 * volume) * -Math.log(0.85);
        assertThat(reverbSeconds(response, 2000)).isCloseTo(13.8155 / decay, withinPercentage(5));
        float[] band = Signals.band(response[0], 1000, 13_000, 200);
        for (double from = 0.03; from < 0.3; from += 0.03) {
            double expected = 0.5
                    * 4
                    * Math.PI
                    * 343
                    / volume
                    * (Math.exp(-decay * from) - Math.exp(-decay * (from + 0.03)))
                    / decay;
            assertThat(Signals.db(
                            Signals.energy(band, (int) (from * 48_000), (int) ((from + 0.03) * 48_000)) / expected))
                    .as("at %s s", from)
                    .isCloseTo(0, within(1.5));
        }
        for (int c = 1; c < 4; c++)
            assertThat(Signals.energy(response[c], 9000, 30_000) / Signals.energy(response[0], 9000, 30_000))
                    .isCloseTo(1.0 / 3, within(0.04));
    }

    /** The table of ISO 9613-1 for 20 degrees and 50%, in dB for each kilometre. */
    @ParameterizedTest
    @CsvSource({"125.89,0.445", "1000,4.66", "3981,29.4", "7943,104"})
    void airAbsorbsAsTheStandardTabulates(double hz, double dbPerKilometre) {
        float[] direct = first(
                plan("shoebox", "200x9x9", "listener", "1,4,4", "source", "101,4,4", "absorption", "1", "order", "1"))[
                0];
        assertThat(-10 * (Signals.gainDb(direct, hz, 48_000) + 40)).isCloseTo(dbPerKilometre, withinPercentage(2));
    }

    @Test
    void thePapersGridsCoverItsArea() {
        RoomPlan plan = RoomPlan.of(Preset.read("paper-reverberant").asRoom());
        assertThat(plan.grids().values().stream().map(List::size)).containsExactly(39, 17, 7);
        assertThat(plan.frames()).isEqualTo(153_600);
        assertThat(plan.source().minus(plan.centre())).isEqualTo(new Vec3(2.5, 0, 0));
        for (List<Vec3> points : plan.grids().values()) {
            for (int i = 0; i < 25; i++) {
                Vec3 at = plan.centre().plus(new Vec3(i % 5 / 2.0 - 1, Math.floorDiv(i, 5) / 2.0 - 1, 0));
                assertThat(new PointGrid(points).pan(at.x(), at.y(), at.z(), Panning.BARYCENTRIC, 3, 1, new Weights(8)))
                        .isLessThan(1e-9);
            }
        }
    }

    @Test
    void theSeedAloneChoosesTheTail() {
        float[][] response = first(plan("shoebox", "5x4x3", "order", "1"));
        assertThat(first(plan("shoebox", "5 x 4 x 3", "order", "1", "absorption", "0,2")))
                .isDeepEqualTo(response);
        assertThat(first(plan("shoebox", "5x4x3", "order", "1", "seed", "2"))[0])
                .isNotEqualTo(response[0]);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "source|9,1,1|outside the room",
                "absorption|1.5|from 0.01 to 1",
                "grid|0.01|more than 4096",
                "order|8|1 to 7",
                "shoebox|5x4|length, width and height"
            })
    void impossibleRoomsAreRefused(String name, String value, String message) {
        assertThatThrownBy(() -> plan("shoebox", "5x4x3", name, value))
                .isInstanceOf(AmbuloException.class)
                .hasMessageContaining(message);
    }
}
