package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.testing.Signals;
import org.ambulo.testing.SofaBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Headphone files and the output gain, as the command takes them. */
class HeadCommandsTest {
    @TempDir
    Path folder;

    private double levelDb(Object... options) {
        Path in = folder.resolve("in.wav");
        Path out = folder.resolve("out.wav");
        WavWriter.write(in, Signals.spread(Signals.impulse(500, 0, 0.5), 1, 0, 0, 1), Signals.RATE);
        Commands.succeed(
                Stream.concat(Stream.of("render", in, out), Stream.of(options)).toArray());
        return Signals.db(Signals.energy(SoundReader.readAll(out)[0]));
    }

    @Test
    void theGainAndAnEqualisersPreampEachCountOnce() throws IOException {
        Path equaliser = Files.writeString(folder.resolve("eq.txt"), "Preamp: -4 dB\n");
        assertThat(levelDb("--gain", -6, "--headphones", equaliser) - levelDb()).isCloseTo(-10, within(0.01));
        assertThat(levelDb("--chain", "rotate", "--gain", -6)).isCloseTo(-12.02, within(0.01));
    }

    @Test
    void infoPrintsTheFilterThatIsMade() throws IOException {
        Path equaliser = Files.writeString(
                folder.resolve("eq.txt"), "Preamp: -4 dB\nChannel: R\nFilter: ON PK Fc 2000 Hz Gain -3 dB Q 1\n");
        assertThat(Commands.succeed("info", equaliser)).contains("equaliser").containsPattern("2000 Hz +-4, -7 dB");
        float[][] wearing = {{1}, {2}};
        Path measured = new SofaBuilder("SimpleHeadphoneIR")
                .variable("Data.IR", new float[][][] {wearing, wearing})
                .write(folder.resolve("phones.sofa"));
        assertThat(Commands.succeed("info", measured))
                .contains("2 measurements of headphones")
                .containsPattern("1000 Hz +3, -3 dB");
    }
}
