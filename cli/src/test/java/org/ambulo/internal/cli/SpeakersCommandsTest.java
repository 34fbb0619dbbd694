package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.io.layout.LayoutFiles;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpeakersCommandsTest {
    private static final float[] NOISE = Signals.noise(1, 4800, 1)[0];

    @TempDir
    Path folder;

    @Test
    void aRoomIsRenderedForAnExportedLayoutAsForItsOriginal() {
        Path dry = sound(new float[][] {NOISE});
        Path json = folder.resolve("dome.json");
        Commands.succeed("info", "dome", "--export", json);

        float[][] exported = render(dry, "--chain", "room,speakers", "--layout", json, "--scene", "anechoic");

        assertThat(exported).hasNumberOfRows(25);
        assertThat(Signals.errorDb(exported, render(dry, "--layout", "dome", "--scene", "anechoic")))
                .isLessThan(-90);
    }

    @Test
    void aLayoutAloneChoosesTheChainForAmbisonics() throws IOException {
        Path field = sound(Signals.spread(NOISE, Harmonics.of(2, Vec3.polar(110, 0, 1))));
        Path preset = Files.writeString(folder.resolve("hall.txt"), "version = 2\nlayout = 5.1\ncrossover = 120\n");

        float[][] out = render(field, "--preset", preset);

        assertThat(out).hasNumberOfRows(6);
        assertThat(loudest(out)).isEqualTo(5);
        assertThat(loudest(render(field, "--layout", "5.1", "--yaw", "140"))).isEqualTo(2);
        float[][] ears = render(field, "--layout", "5.1", "--audition", "on");
        assertThat(ears).hasNumberOfRows(2);
        assertThat(Signals.energy(ears[0])).isGreaterThan(2 * Signals.energy(ears[1]));
        assertThat(Commands.run("info", preset).err()).isEmpty();
    }

    @Test
    void headLockedStereoPlaysFromTheFront() {
        float[][] rightAlone = new float[18][NOISE.length];
        rightAlone[17] = NOISE;
        float[][] out = render(sound(rightAlone), "--layout", "ring-12", "--input-channels", "ambix");

        Path planeWave = sound(Signals.spread(NOISE, Harmonics.of(3, Vec3.polar(-30, 0, 1))));
        assertThat(Signals.errorDb(out, render(planeWave, "--layout", "ring-12")))
                .isLessThan(-100);
    }

    @Test
    void aRenderedTestSignalReachesEveryLoudspeaker() {
        float[][] walk = render(sound(new float[4][100]), "--layout", "5.1", "--test", "on");

        assertThat(walk).hasDimensions(6, 6 * Signals.RATE);
        assertThat(Stream.of(walk).map(channel -> Signals.peakFrame(channel) / Signals.RATE))
                .containsExactly(0, 1, 2, 3, 4, 5);
    }

    @Test
    void infoListsAndDrawsALayout() throws IOException {
        Path table = Files.writeString(
                folder.resolve("left.csv"), "azimuth,elevation,distance\n60,0,2\n120,0,5.43\n90,60,2\n");
        Path png = folder.resolve("left.png");

        String out = Commands.succeed("info", table, "--order", "5", "--plot", png);

        assertThat(out)
                .containsPattern("\n +1 +60 +0 +2 m +-8.7 dB +10 ms\n")
                .containsPattern("\n  60 \\|.{18}3")
                .contains("at order 5", "imaginary");
        BufferedImage image = ImageIO.read(png.toFile());
        assertThat(new Color(image.getRGB(230, 695)).getBlue())
                .as("no error among them")
                .isGreaterThan(200);
        assertThat(new Color(image.getRGB(590, 780)).getBlue())
                .as("much opposite")
                .isLessThan(20);
        assertThat(Commands.succeed("info", table)).contains("list of sources", "add --layout");
        assertThat(Commands.succeed("info", "--layout", table)).contains("layout of loudspeakers");
        Path lines = Files.writeString(folder.resolve("lines.txt"), "y = 1\nradius = 1\n");
        assertThat(LayoutFiles.is(lines)).isFalse();
    }

    @Test
    void theLayoutsFileIsNeverOverwrittenAndAFaultLeavesNoOutput() throws IOException {
        Path table = Files.writeString(folder.resolve("hall.csv"), "channel,azimuth\n1,30\n1,-30\n");
        Path dry = sound(new float[4][100]);

        Outside.Result faulty = Commands.run("render", dry, folder.resolve("out.wav"), "--layout", table);

        assertThat(faulty.status()).isNotZero();
        assertThat(faulty.err())
                .contains("hall.csv has two loudspeakers on channel 1")
                .hasLineCount(1);
        assertThat(folder.resolve("out.wav")).doesNotExist();
        Files.writeString(table, "channel,azimuth\n1,30\n2,-30\n");
        assertThat(Commands.run("info", table, "--export", table).status()).isNotZero();
        assertThat(table).hasContent("channel,azimuth\n1,30\n2,-30\n");
    }

    private Path sound(float[][] samples) {
        Path file = folder.resolve("in-" + samples.length + ".wav");
        WavWriter.write(file, samples, Signals.RATE);
        return file;
    }

    private float[][] render(Path input, Object... options) {
        Path out = folder.resolve("rendered.wav");
        Commands.succeed(Stream.concat(Stream.of("render", input, out), Stream.of(options))
                .toArray());
        return SoundReader.readAll(out);
    }

    /** From 1. */
    private static int loudest(float[][] channels) {
        return 1
                + IntStream.range(0, channels.length)
                        .boxed()
                        .max(Comparator.comparingDouble(c -> Signals.energy(channels[c])))
                        .orElseThrow();
    }
}
