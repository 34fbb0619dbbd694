package org.ambulo.internal.io.headphones;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.ambulo.Ambulo;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Processor;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.testing.Damage;
import org.ambulo.testing.Host;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EqualiserTextTest {
    private static final String AUTO_EQ = """
            Preamp: -6.5 dB
            Filter 1: ON LSC Fc 105 Hz Gain 6.5 dB Q 0.70
            Filter 2: ON PK Fc 3250 Hz Gain -4.5 dB Q 2.00
            Filter 3: ON HSC Fc 10000 Hz Gain -2.0 dB Q 0.70
            """;

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("eq.txt"), text.replace('~', '\n'));
    }

    private float[][] taps(String text, double rateHz) throws IOException {
        return EqualiserText.read(file(text), rateHz, warnings::add).read();
    }

    private double gainDb(String text, double hz) throws IOException {
        return Signals.gainDb(taps(text, Signals.RATE)[0], hz, Signals.RATE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PK Fc 3000 Hz Gain -4 dB Q 2            | equalizer 3000 2q -4
            PEQ Fc 60 Hz Gain 5 dB BW Oct 0.5       | equalizer 60 0.5o 5
            LSC Fc 105 Hz Gain 6 dB Q 0.7           | bass 6 105 0.7q
            HSC Fc 8 kHz Gain -3 dB Q 0.5           | treble -3 8000 0.5q
            LSC 6 dB Fc 300 Hz Gain 5 dB            | bass 5 300 0.5s
            HS Fc 2000 Hz Gain 4 dB                 | treble 4 2000 0.9s
            LS 12dB Fc 100 Hz Gain 8 dB             | bass 8 125.8925 1s
            HS 6dB Fc 10000 Hz Gain -4 dB           | treble -4 7943.282 0.5s
            LS Q Fc 200 Hz Gain 3 dB Q 0.6          | bass 3 200 0.6q
            LP Fc 8000 Hz                           | lowpass 8000
            LPQ Fc 5000 Hz Q 1.5                    | lowpass 5000 1.5q
            HP Fc 30 Hz                             | highpass 30
            HPQ Fc 80 Hz Q 0.5                      | highpass 80 0.5q
            BP Fc 1000 Hz Q 0.8                     | bandpass 1000 0.8q
            NO Fc 800 Hz                            | bandreject 800 30q
            AP Fc 900 Hz Q 0.7                      | allpass 900 0.7q
            """)
    void eachTypeIsTheFilterThatSoxMakes(String line, String effect) throws IOException {
        int rate = 44_100;
        Path click = folder.resolve("click.wav");
        Path filtered = folder.resolve("filtered.wav");
        WavWriter.write(click, new float[][] {Signals.impulse(rate, 0, 0.25)}, rate);
        Outside.run(Stream.concat(Stream.of(Outside.program("sox"), click, filtered), Stream.of(effect.split(" ")))
                .toArray());
        float[] expected = Signals.spread(SoundReader.readAll(filtered)[0], 4)[0];
        float[] made = taps("Filter: ON " + line, rate)[1];
        // The tail that is cut off is less than a thousandth.
        assertThat(Signals.peak(Signals.of(rate, i -> (i < made.length ? made[i] : 0) - expected[i]), 0, rate))
                .isLessThan(1e-3);
        assertThat(Signals.errorDb(new float[][] {made}, new float[][] {Arrays.copyOf(expected, made.length)}))
                .isLessThan(-70);
        assertThat(warnings).isEmpty();
    }

    @Test
    void anyPeakHasItsGainAtItsCentreAtAnyRate() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 40; trial++) {
            double rateHz = new double[] {44_100, 48_000, 96_000}[trial % 3];
            long hz = Math.round(30 * Math.pow(600, random.nextDouble()));
            double gainDb = random.nextInt(-120, 120) / 10.0;
            String line = "Preamp: -3 dB~Filter: ON PK Fc " + hz + " Hz Gain " + gainDb + " dB Q "
                    + random.nextInt(2, 50) / 10.0;
            assertThat(Signals.gainDb(taps(line, rateHz)[0], (double) hz, rateHz))
                    .as(line)
                    .isCloseTo(gainDb - 3, within(0.05));
        }
    }

    @Test
    void aGraphicEqualiserJoinsItsPointsOverOctaves() throws IOException {
        String line = "GraphicEQ: 50 -2; 200 -10; 3200 2; 12800 -6";
        double[][] expected = {{20, -2}, {100, -6}, {800, -4}, {3200, 2}, {6400, -2}, {20_000, -6}};
        for (double[] point : expected) assertThat(gainDb(line, point[0])).isCloseTo(point[1], within(0.1));
        assertThat(Signals.peakFrame(taps(line, Signals.RATE)[0])).isZero();
    }

    @Test
    void channelsChooseTheEars() throws IOException {
        float[][] ears = taps("Preamp: -20 dB~Channel: R~Preamp: -20 dB~Channel: L 2~Preamp: 20 dB", Signals.RATE);
        assertThat(ears[0]).containsExactly(new float[] {1}, within(1e-6f));
        assertThat(ears[1]).containsExactly(new float[] {0.1f}, within(1e-6f));
    }

    @Test
    void theSameSettingsAsOthersSaveThemGiveTheSameFilter() throws IOException {
        float[][] clean = taps(AUTO_EQ, Signals.RATE);
        String wizard = "Filter Settings file~~Room EQ V5.31~Dated: 3 Mar 2025 10:00:00~~Notes: 6 dB of bass~"
                + "Equaliser: Generic~Left~";
        for (String text : List.of(
                AUTO_EQ.replace('.', ','),
                AUTO_EQ.replace("ON", "on")
                        .replace("Fc", "FC")
                        .replace(" ", " \t")
                        .replace("\n", "\r\n\r\n"),
                AUTO_EQ.replace(" Hz", "Hz").replace(" dB", "dB").replace('-', '\u2212'),
                AUTO_EQ.replace("3250", "3,250").replace("10000", "10,000"),
                AUTO_EQ.replace("3250", "3\u00a0250"),
                AUTO_EQ.replace(" Hz", ".000 Hz"),
                "# HD 650~Device: Headphones~" + AUTO_EQ.replace("Q 2.00", "Q 2 # presence"),
                wizard + AUTO_EQ + "Filter  4: ON  None~Filter  5: OFF PK Fc 0 Hz Gain 0 dB Q 0~")) {
            assertThat(taps(text, Signals.RATE)).as(text).isDeepEqualTo(clean);
        }
        Path wide = Files.writeString(folder.resolve("wide.txt"), AUTO_EQ, UTF_16);
        assertThat(EqualiserText.read(wide, Signals.RATE, warnings::add).read()).isDeepEqualTo(clean);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            frequency,raw~20,-3                                   | such as AutoEq's ParametricEQ.txt
            Preamp: -6 dB~Fliter 1: ON PK Fc 90 Hz Gain 3 dB Q 1  | did you mean filter?
            Preamp -6 dB~Filter: ON HP Fc 20 Hz                   | line 1
            Filter: ON PK Fc 90 Hz Gain 3 dB                      | Q is missing
            Filter: ON PK Fc 90 Hz Gain 3 dB Q 0                  | Q is 0
            Filter: ON PK Fc 90 Hz Gain 3 dB Q 1 Q 2              | stands twice
            Filter: ON PK Fc 12.500 Hz Gain 3 dB Q 1              | may be 12.5 or 12500 Hz
            Filter: ON PK Fc 90 Hz Gian 3 dB Q 1                  | is not understood
            Filter: ON IIR Order 1 Coefficients 1 0 1 0           | no filter type "IIR"
            Filter: PK Fc 90 Hz Gain 3 dB Q 1                     | ON or OFF
            Preamp: 40 dB~Preamp: 40 dB                           | more than 60 dB
            Preamp: -6 dB~Include: other.txt                      | give that file
            Preamp: -6 dB~Copy: L=R                               | Copy cannot be played
            Device: A~Preamp: -6 dB~Device: B~Preamp: -3 dB       | several devices
            Channel: middle~Preamp: 1 dB                          | use L, R or all
            GraphicEQ: 20 -3; 40                                  | no frequency with its gain
            """)
    void faultsAreNamed(String text, String words) {
        assertThatThrownBy(() -> taps(text, Signals.RATE))
                .isInstanceOf(AmbuloException.class)
                .hasMessageContainingAll("eq.txt", words);
    }

    @Test
    void whatCannotBePlayedIsToldOnce() throws IOException {
        taps(AUTO_EQ, 16_000);
        taps("Filter: ON PK Fc 20 Hz Gain 12 dB Q 100", Signals.RATE);
        assertThat(warnings).hasSize(2);
        assertThat(warnings.get(0)).contains("10000 Hz, which is left out");
        assertThat(warnings.get(1)).contains("longer than 1 s");
        assertThatThrownBy(() -> taps("Preamp: 0 dB~".repeat(300), Signals.RATE))
                .hasMessageContaining("more than 256");
    }

    @ParameterizedTest
    @ValueSource(strings = {"binaural", "foveate"})
    void bothRenderersApplyItWithoutLatency(String name) throws IOException {
        List<float[]> heard = new ArrayList<>();
        List<Integer> latencies = new ArrayList<>();
        for (String headphones : List.of("", file(AUTO_EQ).toString())) {
            Processor processor = Ambulo.chain(name, 1);
            if (name.equals("foveate")) processor.set("output", "binaural");
            try (Processor ready = Host.ready(processor, Host.OFFLINE.withChannels(4), "headphones", headphones)) {
                heard.add(Host.run(ready, Signals.impulse(9000, 0, 1))[1]);
                latencies.add(ready.latencyFrames());
            }
        }
        double[][] expected = {{105, -3.25}, {700, -6.5}, {3250, -11}};
        for (double[] point : expected) {
            assertThat(Signals.gainDb(heard.get(1), point[0], Signals.RATE)
                            - Signals.gainDb(heard.get(0), point[0], Signals.RATE))
                    .isCloseTo(point[1], within(0.1));
        }
        assertThat(latencies.get(1)).isEqualTo(latencies.get(0));
    }

    @Test
    void damageIsRefusedInWords() throws IOException {
        byte[] good = (AUTO_EQ + "Channel: L\nGraphicEQ: 20 -1; 400 2.5; 9000 0\n").getBytes(UTF_8);
        Damage.survives(folder.resolve("bad.txt"), good, 500, file -> EqualiserText.read(file, 8000, warning -> {}));
    }
}
