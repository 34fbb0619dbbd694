package org.ambulo.internal.io.audio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ambulo.internal.dsp.Onset;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.io.scene.ResponseFiles;
import org.ambulo.testing.Damage;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class WavTest {
    @Test
    void aResponsesOpeningGivesTheOnsetOfTheWholeAndFindsALateFault(@TempDir Path place) {
        float[][] samples = Signals.spread(Signals.impulse(60_000, 30_000, 1), 0.1, 1);
        samples[0][500] = 0.04f;
        samples[0][20_000] = 0.2f;
        WavWriter.write(place.resolve("ir.wav"), samples, Signals.RATE);
        float[][] opening = ResponseFiles.filter(place.resolve("ir.wav")).readOpening();
        assertThat(opening[0].length).isLessThan(40_000);
        assertThat(Onset.of(opening, Signals.RATE))
                .isEqualTo(Onset.of(samples, Signals.RATE))
                .extracting(Onset::arrivalFrame)
                .isEqualTo(20_000);
        samples[1][59_000] = Float.NaN;
        WavWriter.write(place.resolve("ir.wav"), samples, Signals.RATE);
        assertThatThrownBy(ResponseFiles.filter(place.resolve("ir.wav"))::readOpening)
                .hasMessageContaining("frame 59000 of channel 2");
    }

    private static final float[][] SAMPLES = {{0, 0.5f, -1}, {0.25f, -0.125f, 0.75f}};

    @TempDir
    Path folder;

    private static byte[] chunk(String id, long size, byte[]... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(id.getBytes(UTF_8));
        out.writeBytes(little(4)
                .putInt((int)
                        (size >= 0
                                ? size
                                : Arrays.stream(parts)
                                        .mapToInt(part -> part.length)
                                        .sum()))
                .array());
        for (byte[] part : parts) out.writeBytes(part);
        return out.toByteArray();
    }

    private static ByteBuffer little(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] format(int tag) {
        return chunk(
                "fmt ",
                -1,
                little(16)
                        .putShort((short) tag)
                        .putShort((short) 2)
                        .putInt(44_100)
                        .putInt(176_400)
                        .putShort((short) 4)
                        .putShort((short) 16)
                        .array());
    }

    private static byte[] samples() {
        ByteBuffer bytes = ByteBuffer.allocate(12);
        bytes.order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < 6; i++) bytes.putShort((short) (SAMPLES[i % 2][i / 2] * 32_768));
        return bytes.array();
    }

    private Path file(String id, long size, byte[]... chunks) throws IOException {
        return Files.write(
                folder.resolve("a.wav"),
                chunk(
                        id,
                        size,
                        Stream.concat(Stream.of("WAVE".getBytes(UTF_8)), Stream.of(chunks))
                                .toArray(byte[][]::new)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-b 8",
                "-b 16",
                "-b 24",
                "-b 32 -e signed",
                "-b 32 -e float",
                "-b 64 -e float",
                "-b 16 -B",
                "-b 24 -t wavpcm",
                "-b 24 -t amb"
            })
    void whatWeWriteSoxReadsAndWhatSoxWritesWeRead(String options) {
        float[][] original = Signals.noise(4, 30_001, 1);
        WavWriter.write(folder.resolve("ours.wav"), original, 96_000);
        List<Object> command = new ArrayList<>(List.of(Outside.program("sox"), "-D", folder.resolve("ours.wav")));
        command.addAll(List.of(options.split(" ", -1)));
        command.add(folder.resolve("theirs.wav"));
        assertThat(Outside.run(command.toArray()).status()).isZero();
        SoundHeader header = SoundReader.headerOf(folder.resolve("theirs.wav"));
        assertThat(List.of(header.sampleRateHz(), (int) header.frames(), header.fuma()))
                .containsExactly(96_000, 30_001, options.endsWith("amb"));
        assertThat(Signals.errorDb(SoundReader.readAll(folder.resolve("theirs.wav")), original))
                .isLessThan(17
                        - 6.02 * Math.min(23, Integer.parseInt(header.encoding().split("-", -1)[0])));
    }

    @Test
    void chunksMayBeUnknownOddUnpaddedOrInAnyOrder() throws IOException {
        byte[] data = chunk("data", -1, samples());
        assertThat(SoundReader.readAll(file(
                        "RIFF",
                        -1,
                        chunk("bext", 3, new byte[] {1, 2, 3, 0}),
                        format(1),
                        chunk("iXML", -1, new byte[5]),
                        data,
                        chunk("LIST", -1, new byte[8]))))
                .isDeepEqualTo(SAMPLES);
        assertThat(SoundReader.readAll(file("RIFF", -1, data, format(1)))).isDeepEqualTo(SAMPLES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"RF64", "BW64"})
    void wideFilesTakeTheirSizeFromDs64(String id) throws IOException {
        byte[] sizes =
                chunk("ds64", -1, little(28).putLong(0).putLong(12).putLong(3).array());
        assertThat(SoundReader.readAll(file(
                        id,
                        0xffff_ffffL,
                        sizes,
                        format(1),
                        chunk("data", 0xffff_ffffL, samples()),
                        chunk("axml", -1, new byte[8]))))
                .isDeepEqualTo(SAMPLES);
    }

    @Test
    void anOutputPast4GigabytesIsRf64() throws IOException {
        long frames = 600_000_000;
        try (OutputFile output = new OutputFile(folder.resolve("long.wav"))) {
            new WavWriter(output, 2, 48_000, frames).close();
            long dataOffset = Files.size(output.draft());
            try (FileChannel sparse = FileChannel.open(output.draft(), StandardOpenOption.WRITE)) {
                sparse.write(ByteBuffer.allocate(1), dataOffset + 8 * frames - 1);
            }
            assertThat(SoundReader.headerOf(output.draft()).frames()).isEqualTo(frames);
            try (InputStream in = Files.newInputStream(output.draft())) {
                assertThat(in.readNBytes(4)).asString(UTF_8).isEqualTo("RF64");
            }
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anUnfinishedRecordingGivesWhatItHas() throws IOException {
        assertThat(SoundReader.readAll(file("RIFF", 0, format(1), chunk("data", 0, samples()))))
                .isDeepEqualTo(SAMPLES);
        Path cut = file("RIFF", 9000, format(1), chunk("data", 8000, samples(), new byte[3]));
        assertThat(SoundReader.readAll(cut)).isDeepEqualTo(SAMPLES);
        assertThat(SoundReader.headerOf(cut).warnings())
                .singleElement()
                .asString()
                .contains("ends before its header says");
    }

    @Test
    void otherFilesAreRefusedForWhatTheyAre() throws IOException {
        Path compressed = file("RIFF", -1, format(7), chunk("data", -1, samples()));
        assertThatThrownBy(() -> SoundReader.headerOf(compressed)).hasMessageContaining("mu-law");
        Path packed = Files.writeString(folder.resolve("b.wav"), "wvpk....");
        assertThatThrownBy(() -> SoundReader.headerOf(packed)).hasMessageContaining("is a WavPack file");
    }

    @Test
    void damagedHeadersAreReadOrRefusedButNeverCrash() throws IOException {
        byte[] good = Files.readAllBytes(file(
                "RF64",
                -1,
                chunk("ds64", -1, little(28).putLong(0).putLong(12).array()),
                format(1),
                chunk("data", 0xffff_ffffL, samples())));
        Damage.survives(folder.resolve("c.wav"), good, 2000, SoundReader::readAll);
    }
}
