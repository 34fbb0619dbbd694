package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.testing.Models;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tracker logs, models and mistyped names, as the commands meet them. */
class LogsAndModelsTest {
    private static final int CLICK_FRAME = 4800;
    private static final String RIGHT_IN_UNITY = "0,1.7,0,0,0.70711,0,0.70711";

    @TempDir
    Path folder;

    @BeforeEach
    void clickInFront() {
        WavWriter.write(
                folder.resolve("click.wav"),
                Signals.spread(Signals.impulse(6000, CLICK_FRAME, 0.5), 1, 0, 0, 1),
                Signals.RATE);
    }

    private Outside.Result render(String input, Object... options) {
        return Commands.run(
                Stream.concat(Stream.of("render", folder.resolve(input), folder.resolve("out.wav")), Stream.of(options))
                        .toArray());
    }

    private Path log(String text) throws IOException {
        return Files.writeString(folder.resolve("log.csv"), text);
    }

    private void assertHeardFrom(double azimuthDeg) {
        try (SoundReader reader = new SoundReader(folder.resolve("out.wav"))) {
            float[][] field = new float[4][CLICK_FRAME + 1];
            reader.read(field, CLICK_FRAME + 1);
            assertThat(Math.toDegrees(Math.atan2(field[1][CLICK_FRAME], field[3][CLICK_FRAME])))
                    .isCloseTo(azimuthDeg, within(0.1));
            assertThat(field[2][CLICK_FRAME]).isCloseTo(0, within(1e-3f));
        }
    }

    @Test
    void aTurnToTheRightInUnityPutsTheSoundOnTheLeft() throws IOException {
        Path log = log("timestamp,x,y,z,qx,qy,qz,qw\n0," + RIGHT_IN_UNITY + "\n1," + RIGHT_IN_UNITY);

        assertThat(render("click.wav", "--chain", "rotate", "--path", log).err())
                .contains("--path-profile unity");
        render("click.wav", "--chain", "rotate", "--path", log, "--path-profile", "unity");
        assertHeardFrom(90);
        render("click.wav", "--chain", "rotate", "--path", log, "--path-profile", "motive");
        assertHeardFrom(-90);
    }

    @Test
    void theWarningsAboutTimeNameTheOptionsThatMendIt() throws IOException {
        Path log = log("time,yaw\n7000,0\n7011,90\n8000,90");
        Object[] late = {"--chain", "rotate", "--path", log};
        Object[] slow = {"--chain", "rotate", "--path", log, "--path-start", "first"};
        Object[] right = {"--chain", "rotate", "--path", log, "--path-start", "first", "--path-time-unit", "ms"};

        assertThat(render("click.wav", late).err()).contains("starts at 7000 s", "--path-start first");
        assertHeardFrom(0);
        assertThat(render("click.wav", slow).err()).contains("8000 times as long", "--path-time-unit ms");
        assertThat(render("click.wav", right).err()).isEmpty();
        assertHeardFrom(-90);
    }

    @Test
    void anInstallationNamesItsPathsProfileBesideItself() throws IOException {
        log("time,yaw\n0,0.25\n");
        Files.writeString(folder.resolve("turns.txt"), "/heading = -yaw*360");
        Files.writeString(
                folder.resolve("show.txt"),
                "chain = rotate\npath = log.csv\npath-profile = turns.txt\n[source 1]\nfile = click.wav\n");

        Outside.Result result = render("show.txt", "--seconds", "0.2");

        assertThat(result.status()).as(result.err()).isZero();
        assertHeardFrom(90);
    }

    @Test
    void infoKnowsALogAndAModelOfAnyKind() throws IOException {
        Path log = Files.writeString(folder.resolve("head.txt"), "millis\tx\ty\n0\t1\t2\n500\t3\t2\n");
        Path model = Models.save(folder, "floor.STL", """
                solid carpet
                vertex 0 0 0
                vertex 0 0 -4
                vertex 6 0 0
                endloop
                endsolid
                """);

        assertThat(Commands.succeed("info", log)).contains("path", "1 to 3 m", "up to 0.5 s");
        assertThat(Commands.succeed("info", model)).contains("to 6 4 0 m", "12 m2, taken as carpet");
        assertThat(render("click.wav", "--scene", model).err()).contains("ambulo simulate");
    }

    @ParameterizedTest
    @CsvSource({
        "--hrft, a, did you mean --hrtf?",
        "--preset, recomended, did you mean recommended?",
        "--scene, small-hlal, did you mean small-hall?",
        "--scene, rooms/Gallery, did you mean gallery?",
        "--scene, hall, did you mean small-hall or concert-hall?",
        "--scene, cave, choose from small-hall",
        "--path-profile, unity, give one with --path"
    })
    void aMistypedNameGetsTheNearest(String option, String value, String message) {
        Outside.Result result = render("click.wav", option, value);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message);
    }

    @Test
    void soDoesAMistypedFileButNotAnotherTake() throws IOException {
        Files.createFile(folder.resolve("take1.wav"));

        assertThat(render("clikc.wav").err()).contains("did you mean " + folder.resolve("click.wav"));
        assertThat(render("take2.wav").err()).contains("does not exist; check the name");
    }
}
