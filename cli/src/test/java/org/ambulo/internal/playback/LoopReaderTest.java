package org.ambulo.internal.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoopReaderTest {
    @TempDir
    Path folder;

    /** The file holds a whole number of cycles, so its loop is one endless tone. */
    @ParameterizedTest
    @CsvSource({"44100, 48000", "96000, 44100", "8000, 48000", "48000, 48000"})
    void aLoopAtAnotherRateHasNoSeamAndNoDrift(int fileHz, int deviceHz) {
        Path file = folder.resolve("tone.wav");
        WavWriter.write(
                file, new float[][] {Signals.of(fileHz / 10, i -> Math.sin(2 * Math.PI * 1000 * i / fileHz))}, fileHz);
        for (int start : new int[] {0, 123_457}) {
            try (LoopReader reader = new LoopReader(file, deviceHz, start, true)) {
                double worst = 0;
                float[][] piece = new float[1][5000];
                for (int frame = start; frame < start + 3 * deviceHz; frame += piece[0].length) {
                    reader.read(piece);
                    for (int i = frame == start ? 1000 : 0; i < piece[0].length; i++)
                        worst = Math.max(
                                worst, Math.abs(piece[0][i] - Math.sin(2 * Math.PI * 1000 * (frame + i) / deviceHz)));
                }
                assertThat(worst).isLessThan(1e-4);
            }
        }
    }
}
