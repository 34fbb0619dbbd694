package org.ambulo.internal.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.api.Processor;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.loudness.ErrorLoudness;
import org.ambulo.internal.loudness.Spectrum;
import org.ambulo.internal.loudness.ThirdOctaves;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;
import org.ambulo.testing.Host;
import org.ambulo.testing.Rooms;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TailTrimTest {
    private static final int FRAMES = 96_000;

    /** A direct sound, and a second-order diffuse field that falls by 60 dB in 2 s. */
    private static Scene hall(ChannelFormat format) {
        float[][] taps = Signals.noise(9, FRAMES, 1);
        double[] direct = Harmonics.of(2, new Vec3(1, 0, 0));
        for (int c = 0; c < taps.length; c++) {
            double gain = 0.04 / Math.sqrt(2 * (int) Math.sqrt(c) + 1);
            for (int i = 0; i < FRAMES; i++)
                taps[c][i] *= i < 500 ? 0 : (float) (gain * Math.pow(1000, -(double) i / FRAMES));
            taps[c][0] = (float) (0.3 * direct[c]);
        }
        return new Scene("hall", format, List.of(new Scenario("only", List.of(Rooms.at(0, 0, taps)))));
    }

    private static float[][] response(Processor room) {
        return Host.run(room, Signals.impulse(FRAMES, 0, 1));
    }

    private static int length(float[] taps) {
        return IntStream.range(0, taps.length)
                .filter(i -> Math.abs(taps[i]) > 1e-6)
                .max()
                .orElseThrow();
    }

    private static ThirdOctaves heard(float[] taps) {
        return Spectrum.pink().through(taps, Signals.RATE).thirdOctaves();
    }

    @ParameterizedTest
    @CsvSource({"0.2,panned", "0.02,geometric"})
    void theErrorStaysUnderWhatWasAskedAndUsesMostOfIt(double sone, String direct) {
        try (Processor whole = Rooms.room(hall(ChannelFormat.AMBIX));
                Processor trimmed =
                        Rooms.room(hall(ChannelFormat.AMBIX), "max-error", String.valueOf(sone), "direct", direct)) {
            float[][] ideal = response(whole);
            float[][] kept = response(trimmed);
            double gain = heard(ideal[0]).gainTo(ErrorLoudness.LISTENING_DB);
            double[] errors = IntStream.of(0, 2, 7)
                    .mapToDouble(c -> ErrorLoudness.sone(
                            heard(ideal[c]).times(gain),
                            heard(Signals.of(FRAMES, i -> kept[c][i] - ideal[c][i]))
                                    .times(gain)))
                    .toArray();
            assertThat(Arrays.stream(errors).max().orElseThrow()).isBetween(0.5 * sone, 1.05 * sone);
            assertThat(length(kept[8])).isLessThan(length(kept[0]));
            assertThat(trimmed.tailFrames()).isBetween(length(kept[0]), FRAMES / 2);
            assertThat(Signals.peak(kept[0], length(kept[0]) - 200, FRAMES))
                    .isLessThan(0.05 * Signals.peak(ideal[0], length(kept[0]), FRAMES));
            assertThat(trimmed.status().warnings())
                    .singleElement()
                    .asString()
                    .contains("max-error keeps", "predicted error");
        }
    }

    @Test
    void plainChannelsEndTogetherAndAShortResponseStaysWhole() {
        try (Processor plain = Rooms.room(hall(ChannelFormat.PLAIN), "max-error", "0.2");
                Processor dry = Rooms.room(
                        Rooms.scene(Rooms.at(0, 0, new float[] {1, 0.5f}), Rooms.at(1, 0, new float[9000])),
                        "max-error",
                        "2",
                        "x",
                        "0")) {
            float[][] kept = response(plain);
            assertThat(length(kept[8])).isCloseTo(length(kept[0]), within(200)).isLessThan(FRAMES / 2);
            assertThat(Host.run(dry, new float[] {1, 0})[0]).containsExactly(new float[] {1, 0.5f}, within(1e-6f));
        }
    }
}
