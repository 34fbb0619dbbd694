package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Rooms;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each case runs the command in a JVM with a small heap and no other option. */
class MemoryTest {
    @TempDir
    Path folder;

    @Test
    void thePapersDensestGridWalksIn256MegabytesAndFreelyIn128() throws IOException {
        assertThat(Commands.succeed(
                        "simulate", folder.resolve("room"), "--preset", "paper-reverberant", "--grid", "0.5"))
                .contains("39 responses of order 3 and 3.2 s");
        WavWriter.write(folder.resolve("in.wav"), Signals.noise(1, 6 * Signals.RATE, 1), Signals.RATE);
        Path moves = Files.writeString(
                folder.resolve("moves.csv"), "time,x,y,yaw\n0,29,7.6,0\n2,31,7.7,90\n4,29,9.6,180\n6,31,9.5,-90\n");
        Function<String, Stream<Object>> render = out -> Stream.of(
                "render",
                folder.resolve("in.wav"),
                folder.resolve(out),
                "--scene",
                folder.resolve("room/scene.xml"),
                "--path",
                moves);
        Outside.Result small =
                Outside.java(Stream.concat(Stream.of("-Xmx256m", Main.class.getName()), render.apply("small.wav"))
                        .toArray());
        assertThat(small.out()).as(small.err()).contains("portable path");
        Commands.succeed(render.apply("large.wav").toArray());
        assertThat(Signals.errorDb(
                        SoundReader.readAll(folder.resolve("small.wav")),
                        SoundReader.readAll(folder.resolve("large.wav"))))
                .isLessThan(-100);

        // A temporary file would fail, since its folder is not there.
        Outside.Result free = Outside.java(Stream.of(
                        Stream.<Object>of(
                                "-Xmx128m", "-Dambulo.cache=" + folder.resolve("absent"), Main.class.getName()),
                        render.apply("free.wav"),
                        Stream.<Object>of("--rendering", "free"))
                .flatMap(part -> part)
                .toArray());
        assertThat(free.status()).as(free.err()).isZero();
        assertThat(Signals.db(Signals.energy(SoundReader.readAll(folder.resolve("free.wav"))[0])
                        / Signals.energy(SoundReader.readAll(folder.resolve("large.wav"))[0])))
                .isBetween(0.0, 2.0);
    }

    @Test
    void anHourOfSoundStreamsThrough24Megabytes() {
        int rateHz = 8000;
        float[][] second = Signals.noise(1, rateHz, 1);
        try (OutputFile file = new OutputFile(folder.resolve("hour.wav"))) {
            try (WavWriter writer = new WavWriter(file, 1, rateHz, 3600L * rateHz)) {
                for (int i = 0; i < 3600; i++) writer.write(second, rateHz);
            }
            file.commit();
        }
        WavWriter.write(folder.resolve("ir.wav"), Rooms.response(1, rateHz, 1), rateHz);
        Outside.Result result = Outside.java(
                "-Xmx24m",
                Main.class.getName(),
                "render",
                folder.resolve("hour.wav"),
                folder.resolve("out.wav"),
                "--scene",
                folder.resolve("ir.wav"));
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(SoundReader.headerOf(folder.resolve("out.wav")).frames()).isEqualTo(3601 * rateHz - 1);
    }
}
