package org.ambulo.internal.io.headphones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ambulo.internal.binaural.HeadFiles.FilterRequest;
import org.ambulo.internal.binaural.HeadFiles.Inversion;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.testing.Damage;
import org.ambulo.testing.Signals;
import org.ambulo.testing.SofaBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeasuredHeadphonesTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    /** A pulse with an echo six frames later: a comb, with its extremes at multiples of 4 kHz. */
    private static float[] comb(int at, double gain, double echo) {
        return Signals.of(256, i -> i == at ? gain : i == at + 6 ? gain * echo : 0);
    }

    private Path sofa(String convention, float[][]... measurements) {
        return new SofaBuilder(convention).variable("Data.IR", measurements).write(folder.resolve("phones.sofa"));
    }

    private float[][] filter(Path file, Inversion inversion, double rateHz) {
        return HeadphoneFiles.read(new FilterRequest(file.toString(), inversion, rateHz, warnings::add))
                .read();
    }

    /** The wearings differ in delay and polarity, which must not cancel; the right ear is 2 dB louder. */
    @ParameterizedTest
    @ValueSource(doubles = {44_100, 96_000})
    void theFilterMakesTheMeanOfTheWearingsFlat(double rateHz) {
        float[][][] wearings = {
            {comb(10, 30, 0.3), comb(10, 38, 0.2)},
            {comb(17, -30, 0.5), comb(20, 38, 0.2)},
            {comb(40, 30, 0.4), comb(30, 38, 0.2)}
        };
        float[][] filter = filter(sofa("SimpleHeadphoneIR", wearings), Inversion.AUTO, rateHz);
        double[] referenceDb = {meanDb(wearings, 0, 500), meanDb(wearings, 1, 500)};
        for (int ear = 0; ear < 2; ear++) {
            for (double hz = 50; hz < 9000; hz *= 1.2) {
                assertThat(Signals.gainDb(filter[ear], hz, rateHz) + meanDb(wearings, ear, hz))
                        .as("%.0f Hz", hz)
                        .isCloseTo((referenceDb[0] + referenceDb[1]) / 2, within(0.25));
            }
            assertThat(Signals.peakFrame(filter[ear])).isLessThan(2);
        }
        assertThat(warnings).isEmpty();
    }

    private static double meanDb(float[][][] wearings, int ear, double hz) {
        return Signals.db(Stream.of(wearings)
                .mapToDouble(ears -> Math.pow(10, Signals.gainDb(ears[ear], hz, Signals.RATE) / 10))
                .average()
                .orElseThrow());
    }

    @Test
    void aNotchIsFilledBy12DbAtMostAndNotAtAllBeyondHearing() {
        float[][] wearing = {comb(0, 1, 1)};
        float[] filter = filter(sofa("SimpleHeadphoneIR", wearing, wearing), Inversion.AUTO, Signals.RATE)[0];
        for (double hz = 20; hz < 24_000; hz += 97)
            assertThat(Signals.gainDb(filter, hz, Signals.RATE)).isLessThan(hz > 20_500 ? 0.1 : 12.1);
        assertThat(Signals.gainDb(filter, 4000, Signals.RATE)).isCloseTo(12, within(0.1));
    }

    @Test
    void oneResponseIsAppliedAsItIsUnlessItIsToBeInverted() {
        float[][] response = {comb(0, 1, 0.5)};
        Path wav = folder.resolve("phones.wav");
        WavWriter.write(wav, response, Signals.RATE);
        Path sofa = sofa("SimpleHeadphoneIR", response);
        for (Path file : List.of(wav, sofa)) {
            assertThat(filter(file, Inversion.OFF, Signals.RATE)).isDeepEqualTo(response);
            assertThat(filter(file, Inversion.AUTO, Signals.RATE)).isDeepEqualTo(response);
            assertThat(Signals.gainDb(filter(file, Inversion.ON, Signals.RATE)[0], 4000, Signals.RATE))
                    .isCloseTo(meanDb(new float[][][] {response}, 0, 500) + 6.02, within(0.25));
        }
        assertThat(warnings).singleElement().asString().contains("phones.sofa", "headphones-invert");
    }

    @Test
    void whatIsNotKnownToBeHeadphonesIsRefusedWithItsOption() throws IOException {
        float[][] ears = {comb(0, 1, 0), comb(0, 1, 0)};
        assertRefused(sofa("GeneralFIR", ears, ears), Inversion.AUTO, "set headphones-invert to on");
        assertThat(filter(sofa("GeneralFIR", ears, ears), Inversion.ON, Signals.RATE)[1])
                .containsExactly(new float[] {1}, within(1e-4f));
        assertRefused(sofa("SimpleHeadphoneIR", ears, ears), Inversion.OFF, "a filter is one");
        assertRefused(sofa("SimpleFreeFieldHRIR", ears, ears), Inversion.AUTO, "give it as the hrtf");
        assertRefused(sofa("SingleRoomSRIR", ears, ears), Inversion.AUTO, "give it as the scene");
        assertRefused(sofa("SimpleHeadphoneIR", new float[2][2][8]), Inversion.AUTO, "is silent");
        assertRefused(sofa("SimpleHeadphoneIR", new float[2][4][8]), Inversion.AUTO, "1 or 2 channels");
        assertRefused(Files.writeString(folder.resolve("eq.txt"), "Preamp: 0 dB"), Inversion.ON, "is text");
    }

    private void assertRefused(Path file, Inversion inversion, String words) {
        assertThatThrownBy(() -> filter(file, inversion, Signals.RATE)).hasMessageContaining(words);
    }

    @Test
    void damageIsRefusedInWords() throws IOException {
        float[][] wearing = {{1, 0.5f, 0}, {1, 0.2f, 0}};
        byte[] good = Files.readAllBytes(sofa("SimpleHeadphoneIR", wearing, wearing));
        Damage.survives(folder.resolve("bad.sofa"), good, 100, file -> filter(file, Inversion.AUTO, 8000));
    }
}
