package org.ambulo.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ambulo.internal.dsp.Decibels;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoomMeasuresTest {
    /** A direct sound of 1 after 20 ms, and from 3 ms later a tail with the same energy that falls 60 dB each second. */
    private static float[] response(double noiseDb) {
        float[][] noise = Signals.noise(2, 96_000, 3);
        double perFrame = 6 * Math.log(10) / Signals.RATE;
        return Signals.of(
                96_000,
                i -> (i == 960 ? 1 : 0)
                        + Math.sqrt(12 * perFrame)
                                * ((i < 1104 ? 0 : noise[0][i] * Math.exp(-perFrame * (i - 1104) / 2))
                                        + Decibels.amplitude(noiseDb) * noise[1][i]));
    }

    private static List<OctaveMeasures> measure(double noiseDb) {
        return OctaveMeasures.of(response(noiseDb), Signals.RATE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-100, -45})
    void anExponentialDecayGivesItsClosedFormsEvenInNoise(double noiseDb) {
        double late = Math.pow(10, -6 * 0.077);
        for (OctaveMeasures octave : measure(noiseDb).subList(4, 7)) {
            assertThat(octave.decay().t30Seconds()).isCloseTo(1, withinPercentage(4));
            assertThat(octave.decay().edtSeconds()).isCloseTo(1, withinPercentage(10));
            assertThat(octave.c80Db()).isCloseTo(Signals.db((2 - late) / late), within(0.6));
            assertThat(octave.drrDb()).isCloseTo(0, within(0.6));
        }
    }

    @Test
    void silenceThatPadsAFileDoesNotHideItsNoise() {
        List<OctaveMeasures> padded = OctaveMeasures.of(Arrays.copyOf(response(-45), 130_000), Signals.RATE);
        for (OctaveMeasures octave : padded.subList(4, 7))
            assertThat(octave.decay().t30Seconds()).isCloseTo(1, withinPercentage(4));
    }

    @Test
    void tooLittleDecayGivesNoT30() {
        assertThat(measure(-25))
                .allMatch(octave -> Double.isNaN(octave.decay().t30Seconds())
                        && octave.decay().edtSeconds() > 0.5);
    }

    @Property(tries = 20, seed = "1")
    void anyShortResponseIsMeasuredInTheOctavesOfItsRate(@ForAll @IntRange(min = 1, max = 300) int frames) {
        assertThat(OctaveMeasures.of(Signals.noise(1, frames, 1)[0], 8000))
                .extracting(OctaveMeasures::centreHz)
                .containsExactly(125, 250, 500, 1000, 2000);
    }

    @Test
    void theMeasuredChurchHasItsKnownTimes() {
        List<List<OctaveMeasures>> responses = IntStream.rangeClosed(1, 10)
                .mapToObj(
                        i -> OctaveMeasures.of(SoundReader.readAll(Outside.data("church/ls" + i + ".wav"))[0], 44_100))
                .toList();
        IntToDoubleFunction mean = octave -> responses.stream()
                .mapToDouble(response -> response.get(octave).decay().t30Seconds())
                .average()
                .orElseThrow();
        assertThat(mean.applyAsDouble(2)).isCloseTo(1.44, withinPercentage(2));
        assertThat(mean.applyAsDouble(4)).isCloseTo(1.13, withinPercentage(2));
    }
}
