package org.ambulo.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeout;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.scene.SceneFiles;
import org.ambulo.internal.io.settings.Installation;
import org.ambulo.internal.io.sofa.SofaHrtf;
import org.ambulo.internal.personal.files.ModelFile;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.sofa.SofaWriter;
import org.ambulo.internal.text.Numbers;
import org.ambulo.testing.Damage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** WAV headers are fuzzed in {@code WavTest}, and OSC packets in {@code PortTest}. */
class DamagedFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(TextSample.class)
    void text(TextSample sample) throws IOException {
        Damage.survives(sample.place(folder), sample.text.getBytes(UTF_8), 100, sample::read);
    }

    @Test
    void sofa() throws IOException {
        Path head = folder.resolve("head.sofa");
        new SofaWriter("SimpleFreeFieldHRIR", "1.0", 3, 2, 4, 44_100)
                .spherical("SourcePosition", "M,C", 0, 0, 1, 90, 0, 1, 180, 45, 2)
                .write(head, m -> new float[][] {{1}, {0.5f}});
        Damage.survives(head, Files.readAllBytes(head), 50, SofaHrtf::read);

        Path room = folder.resolve("room.sofa");
        new SofaWriter("SingleRoomSRIR", "1.0", 2, 4, 2, 48_000)
                .cartesian("SourcePosition", "M,C", 1, 0, 0, 2, 0, 0)
                .write(room, m -> new float[][] {{1}, {0}, {0}, {1}});
        Damage.survives(room, Files.readAllBytes(room), 50, file -> {
            try (Scene scene = SceneFiles.open(file, Optional.empty())) {
                scene.responses().forEach(Response::read);
            }
        });
    }

    /** The damage is done before compressing, since gzip's checksum would turn all of it away. */
    @Test
    void model() throws IOException {
        byte[] stored = Files.readAllBytes(Path.of("src/test/resources/stored/v1/scaling.model"));
        int mark = "Ambulo HRTF model 1\n".length();
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(stored, mark, stored.length - mark))) {
            Damage.survives(folder.resolve("a.model"), in.readAllBytes(), 20, file -> {
                try {
                    byte[] content = Files.readAllBytes(file);
                    try (OutputStream out = Files.newOutputStream(file)) {
                        out.write(stored, 0, mark);
                        try (OutputStream packed = new GZIPOutputStream(out)) {
                            packed.write(content);
                        }
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                ModelFile.read(file);
            });
        }
    }

    @Test
    void numbers() {
        String[] pieces = {"1", "0", "999", ".", ",", "-", "+", "\u2212", "e", "E", " ", ";", "m", "\u0663", "f", "0x"};
        SplittableRandom random = new SplittableRandom(1);
        int read = 0;
        for (int trial = 0; trial < 5000 * Integer.getInteger("ambulo.fuzz", 1); trial++) {
            String text = random.ints(random.nextInt(7), 0, pieces.length)
                    .mapToObj(i -> pieces[i])
                    .collect(Collectors.joining());
            assertThat(Numbers.parseList(text)).doesNotContain(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
            double value = Numbers.parse(text, "m");
            if (Double.isNaN(value)) continue;
            assertThat(Numbers.parse(Numbers.exact(value))).as(text).isEqualTo(value + 0.0);
            read++;
        }
        assertThat(read).isGreaterThan(100);
    }

    @Test
    void aLineWithoutEndIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "time,x\n0," + "1".repeat(TextFile.MOST_LINE_CHARS));
        assertThatThrownBy(() -> TextSample.PATH.read(file))
                .isInstanceOf(AmbuloException.class)
                .hasMessageContaining("line 2: it has more than");
    }

    @Test
    void manyHeadingsAfterManyLinesTakeNoTime() throws IOException {
        String headings =
                IntStream.range(0, 2000).mapToObj(i -> "[preset " + i + "]\r").collect(Collectors.joining());
        Path file = Files.writeString(folder.resolve("a.txt"), "\r".repeat(500_000) + headings + "gain = 1");
        Installation read = assertTimeout(Duration.ofSeconds(20), () -> Installation.read(file));
        assertThat(read.presets().get(1999).lines().entries().get(0).place()).endsWith("line 502001: ");
    }
}
