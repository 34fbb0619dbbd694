package org.ambulo.internal.max;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.maxhost.Max;
import org.ambulo.internal.maxhost.Mxj;
import org.ambulo.internal.maxhost.Series;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;

/** The shipped jar under Max's JVM options, against the command on the tuned path. */
class SoundTest extends InMax {
    private static final int BLOCK = 64;
    private static final int STEP_FRAMES = 9600;

    @Test
    void runsOnMaxsStockSettings() {
        max.create("mxj~ ambulo.rotate").send("about");

        assertThat(max.posts)
                .singleElement()
                .asString()
                .containsPattern("^ambulo.rotate: Ambulo \\d.* heap of 2[45]\\d MB, on the portable path");
        assertThat(Stream.of(Externals.class, Processors.class))
                .allMatch(type -> type.getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .getPath()
                        .endsWith("java-classes/lib/ambulo.jar"));
    }

    /** Attributes, messages, a list and OSC each set a part. Then the saved patch and the written preset must do as well. */
    @Test
    void freeRenderingEqualsTheRenderAndIsSaved() throws IOException {
        Path list = Files.writeString(folder.resolve("list.csv"), "x,y,directivity,facing\n1,4,0.5,-60\n5,1,,\n");
        float[][] dry = Signals.noise(2, 9000, 1);
        Object[] options = {
            "--chain",
            "room",
            "--order",
            1,
            "--scene",
            "living-room",
            "--sources",
            list,
            "--rendering",
            "free",
            "--room-length",
            8,
            "--reverb-time",
            0.3,
            "--source2.directivity",
            1,
            "--source2.facing",
            45
        };
        float[][] expected = render(dry, options);

        Mxj room = max.create("mxj~ ambulo.room 1 2 @scene living-room @room-length 8 @offline 1");
        room.send("read recommended").await("read");
        room.send("place list.csv").await("place");
        room.send("reverb-time 0.3, source 2 directivity 1, /ambulo/source/2/facing 45");
        assertAlike("free room", new Series(room).dsp(48_000, BLOCK).play(padded(dry, expected)), expected);

        Mxj reopened = max.create("mxj~ ambulo.room 1 2 @offline 1");
        room.save().forEach(reopened::send);
        assertAlike("reopened room", new Series(reopened).dsp(48_000, BLOCK).play(padded(dry, expected)), expected);
        room.send("write saved.txt").await("write");
        assertAlike(
                "written preset",
                render(dry, "--chain", "room", "--order", 1, "--preset", folder.resolve("saved.txt")),
                expected);
        assertThat(Max.PACKAGE.resolve("docs/ambulo.room~.maxref.xml"))
                .content()
                .contains("\"rendering\"", "\"reverb-time\"", "directivity", "facing");
    }

    @Test
    void aWalkEqualsTheRender() throws IOException {
        scene(folder.resolve("hall"), 30_000);
        Files.writeString(folder.resolve("walk.csv"), """
                time,x,y,yaw,pitch,scenario
                0,0.3,0.4,0,0,near
                0.2,0.3,0.4,0,0,near
                0.2,1.1,0.2,70,-20,near
                0.4,1.1,0.2,70,-20,near
                0.4,0.2,1.5,-135,10,far
                """);
        float[][] dry = Signals.noise(2, 30_000, 1);
        float[][] expected = render(
                dry, "--scene", folder.resolve("hall"), "--path", folder.resolve("walk.csv"), "--source2.gain", -6);

        Mxj room = max.create("mxj~ ambulo.room 1 2 @scene hall @source 2 gain -6 @position 0.3 0.4 @offline 1");
        Mxj rotate = max.create("mxj~ ambulo.rotate 1 @offline 1");
        Series chain = new Series(room, rotate, max.create("mxj~ ambulo.binaural 1 @offline 1")).dsp(48_000, BLOCK);
        float[][] heard = chain.play(padded(dry, expected), frame -> {
            if (frame == STEP_FRAMES) {
                room.send("1.1 0.2");
                rotate.send("angles 70 -20 0");
            }
            if (frame == 2 * STEP_FRAMES) {
                max.fromScheduler(() -> room.send("x 0.2, y 1.5, scenario far"));
                rotate.send("-135 10 0");
            }
            // An edit anywhere in the patch rebuilds the chain, and must not be heard.
            if (frame % (100 * BLOCK) == 0) chain.dsp(48_000, BLOCK);
        });

        assertAlike("walk", heard, expected);
    }

    @Test
    void aCrowdInItsAbstractionsFormEqualsTheRender() throws IOException {
        Path list = Files.writeString(
                folder.resolve("crowd.csv"),
                IntStream.range(0, 24)
                        .mapToObj(i -> (i * 37 % 360 - 180) + "," + (2 + i % 3) + "," + -(i % 5))
                        .collect(Collectors.joining("\n", "azimuth,distance,level\n", "\n")));
        float[][] dry = Signals.noise(24, 12_000, 2);
        float[][] expected = render(dry, "--sources", list, "--output", "binaural", "--yaw", 40);

        Mxj foveate = max.create("mxj~ ambulo.foveate mc 1 24 @output binaural @yaw 40 @offline 1");
        foveate.send("place crowd.csv").await("place");
        float[][] heard = new Series(foveate).dsp(48_000, BLOCK).play(padded(dry, expected));

        assertAlike("crowd", heard, expected);
        assertThat(heard).hasNumberOfRows(64);
        for (int c = 2; c < heard.length; c++) assertThat(heard[c]).containsOnly(0);
        max.pass(100);
        assertThat(foveate.all("cluster"))
                .hasSize((int) foveate.last("clusters").number(0))
                .hasSizeBetween(2, 23);
        assertThat(foveate.all("cluster").stream()
                        .flatMap(each -> each.values().stream().skip(4)))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.rangeClosed(1, 24).boxed().toList());
    }

    @Test
    void followsTheSampleRateAndForgetsOnReset() {
        WavWriter.write(folder.resolve("echo.wav"), new float[][] {Signals.impulse(2000, 960, 1)}, 48_000);
        Mxj room = max.create("mxj~ ambulo.room 1 @scene echo.wav @align 0 @offline 1");
        float[] click = Signals.impulse(4096, 0, 1);

        assertThat(Signals.peakFrame(new Series(room).dsp(48_000, 64).play(click)[0]))
                .isEqualTo(960);
        Series faster = new Series(room).dsp(96_000, 512);
        assertThat(Signals.peakFrame(faster.play(click)[0])).isEqualTo(1920);
        assertThat(faster.play(new float[][] {click}, frame -> room.send(frame == 512 ? "reset" : "gain 0"))[0])
                .matches(sound -> Signals.energy(sound) < 1e-9);
    }

    private float[][] render(float[][] dry, Object... options) {
        WavWriter.write(folder.resolve("in.wav"), dry, 48_000);
        Stream<Object> command = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "--add-modules=jdk.incubator.vector",
                "-jar",
                Outside.ROOT.resolve("cli/target/ambulo.jar"),
                "render",
                folder.resolve("in.wav"),
                folder.resolve("out.wav"),
                "--block",
                BLOCK);
        Outside.Result result =
                Outside.run(Stream.concat(command, Stream.of(options)).toArray());
        assertThat(result.status()).as(result.err()).isZero();
        try (SoundReader reader = new SoundReader(folder.resolve("out.wav"))) {
            float[][] sound =
                    new float[reader.header().channels()][(int) reader.header().frames()];
            reader.read(sound, sound[0].length);
            return sound;
        }
    }

    private static float[][] padded(float[][] dry, float[][] expected) {
        return Stream.of(dry)
                .map(channel -> Arrays.copyOf(channel, expected[0].length + BLOCK))
                .toArray(float[][]::new);
    }

    private static void assertAlike(String what, float[][] heard, float[][] expected) {
        double errorDb = Signals.errorDb(heard, expected);
        System.out.printf(Locale.ROOT, "The %s differs from the render by %.1f dB%n", what, errorDb);
        assertThat(errorDb).isLessThan(-100);
    }
}
