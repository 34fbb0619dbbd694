package org.ambulo.internal.io.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.scene.ResponseFiles;
import org.ambulo.testing.Damage;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files from ffmpeg, sox, flac, oggenc and lame. A command reads IN, which is 24-bit WAV, and writes OUT. */
class SoundFormatsTest {
    private static final int FRAMES = 20_011;

    @TempDir
    Path folder;

    /** Each channel has a tone of its own, which is low where a subwoofer's would be, and bursts that call for short blocks. */
    private static float[][] signal(int channels, int frames) {
        float[][] noise = Signals.noise(channels, frames, 3);
        return IntStream.range(0, channels)
                .mapToObj(c -> Signals.of(
                        frames,
                        i -> 0.4 * Math.sin(2 * Math.PI * (c == 3 ? 50 : 300 + 97 * c) * i / Signals.RATE)
                                + (i % 7000 < 300 ? 0.2 : 0.002) * noise[c][i]))
                .toArray(float[][]::new);
    }

    private void shell(String command) {
        for (String program : List.of("ffmpeg", "sox", "flac", "oggenc", "lame")) {
            if (command.contains(program + " ")) Outside.program(program);
        }
        Outside.Result result = Outside.run(
                "sh", "-c", "cd \"$0\" && " + command.replace("ffmpeg ", "ffmpeg -nostdin -y -v error "), folder);
        assertThat(result.status()).as(result.err()).isZero();
    }

    private Path encode(float[][] samples, String ending, String command) {
        WavWriter.write(folder.resolve("float.wav"), samples, Signals.RATE);
        shell("sox -D float.wav -b 24 in.wav && "
                + command.replace("IN", "in.wav").replace("OUT", "coded." + ending));
        return folder.resolve("coded." + ending);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    aif  ; 4  ; 24 ; ffmpeg -i IN -c:a pcm_s24be OUT
                    aif  ; 2  ; 16 ; ffmpeg -i IN -c:a pcm_s16le OUT
                    aif  ; 9  ; 24 ; ffmpeg -i IN -c:a pcm_f32be OUT
                    aif  ; 1  ; 8  ; ffmpeg -i IN -c:a pcm_u8 OUT
                    aif  ; 2  ; 16 ; ffmpeg -i IN -f aiff - | cat > OUT
                    aiff ; 1  ; 8  ; sox -D IN -b 8 OUT
                    aiff ; 1  ; 24 ; sox IN OUT
                    aifc ; 3  ; 24 ; sox IN -e float -b 64 OUT
                    caf  ; 16 ; 24 ; ffmpeg -i IN -c:a pcm_s24le OUT
                    caf  ; 6  ; 24 ; ffmpeg -i IN -c:a pcm_f32be -f caf - | cat > OUT
                    caf  ; 4  ; 24 ; sox IN -b 32 OUT
                    w64  ; 4  ; 24 ; ffmpeg -i IN -c:a pcm_s24le OUT
                    w64  ; 4  ; 16 ; ffmpeg -i IN OUT
                    w64  ; 2  ; 16 ; ffmpeg -i IN -f w64 - | cat > OUT
                    w64  ; 3  ; 24 ; sox IN -e float -b 32 OUT
                    flac ; 4  ; 24 ; ffmpeg -i IN OUT
                    flac ; 6  ; 16 ; ffmpeg -i IN -sample_fmt s16 -compression_level 12 -f flac - | cat > OUT
                    flac ; 2  ; 24 ; flac -s -8 IN -o OUT
                    flac ; 8  ; 24 ; flac -s -0 -b 192 IN -o OUT
                    flac ; 2  ; 24 ; flac -s --lax -l 32 -b 16384 -r 8 IN -o OUT
                    flac ; 2  ; 24 ; sox IN -b 32 wide.wav && flac -s -m wide.wav -o OUT
                    flac ; 2  ; 24 ; ffmpeg -i IN -ch_mode left_side OUT
                    flac ; 2  ; 24 ; ffmpeg -i IN -ch_mode right_side OUT
                    flac ; 2  ; 24 ; ffmpeg -i IN -ch_mode mid_side -frame_size 1000 OUT
                    flac ; 1  ; 24 ; flac -s -l 0 --disable-fixed-subframes IN -o OUT
                    flac ; 1  ; 8  ; sox -D IN -b 8 OUT
                    """)
    void aLosslessFileGivesItsSamples(String ending, int channels, int bits, String command) {
        float[][] original = signal(channels, FRAMES);
        Path file = encode(original, ending, command);
        SoundHeader header = SoundReader.headerOf(file);
        assertThat(header.sampleRateHz()).isEqualTo(Signals.RATE);
        assertThat(header.warnings()).isEmpty();
        float[][] read = SoundReader.readAll(file);
        assertThat(read).hasDimensions(channels, FRAMES);
        assertThat(Signals.errorDb(read, original)).isLessThan(20 - 6.02 * bits);
    }

    /** The original shows the length, the timing and the channels' order, and ffmpeg's decoder shows the rest. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    ogg ; 1  ; oggenc -Q -q -1 IN -o OUT
                    ogg ; 2  ; oggenc -Q -q 10 IN -o OUT
                    ogg ; 3  ; oggenc -Q IN -o OUT
                    ogg ; 4  ; ffmpeg -i IN -c:a libvorbis OUT
                    ogg ; 5  ; ffmpeg -i IN -c:a libvorbis OUT
                    ogg ; 6  ; oggenc -Q IN -o OUT
                    ogg ; 6  ; ffmpeg -i IN -c:a libvorbis -q:a 8 OUT
                    ogg ; 7  ; ffmpeg -i IN -c:a libvorbis OUT
                    ogg ; 8  ; oggenc -Q IN -o OUT
                    ogg ; 16 ; oggenc -Q IN -o OUT
                    mp3 ; 1  ; lame --quiet IN OUT
                    mp3 ; 2  ; lame --quiet -V 2 --add-id3v2 --pad-id3v2-size 70000 --tt title IN OUT
                    mp3 ; 2  ; lame --quiet -b 320 -p IN OUT
                    mp3 ; 2  ; ffmpeg -i IN -write_id3v1 1 -metadata title=x OUT
                    """)
    void aLossyFileKeepsItsLengthTimingAndOrder(String ending, int channels, String command) {
        float[][] original = signal(channels, FRAMES);
        Path file = encode(original, ending, command + " && ffmpeg -i OUT -c:a pcm_f32le theirs.wav");
        assertThat(SoundReader.headerOf(file).warnings()).isEmpty();
        float[][] read = SoundReader.readAll(file);
        assertThat(read).hasDimensions(channels, FRAMES);
        assertResembles(read, original);
        assertLikeFfmpeg(read);
    }

    /** Another channel's tone would give +3 dB. */
    private static void assertResembles(float[][] read, float[][] original) {
        for (int c = 0; c < original.length; c++) {
            float[] heard = read[c];
            float[] sent = original[c];
            double error = Signals.energy(Signals.of(FRAMES, i -> heard[i] - sent[i]));
            assertThat(Signals.db(error / Signals.energy(sent)))
                    .as("channel %d", c + 1)
                    .isLessThan(-12);
        }
    }

    private void assertLikeFfmpeg(float[][] read) {
        float[][] theirs = SoundReader.readAll(folder.resolve("theirs.wav"));
        int frames = Math.min(read[0].length, theirs[0].length);
        assertThat(Signals.errorDb(part(read, 0, frames), part(theirs, 0, frames)))
                .isLessThan(-80);
    }

    private static float[][] part(float[][] samples, int from, int frames) {
        return Stream.of(samples)
                .map(channel -> Arrays.copyOfRange(channel, from, from + frames))
                .toArray(float[][]::new);
    }

    @ParameterizedTest
    @ValueSource(ints = {8000, 22_050, 24_000, 44_100})
    void mp3IsReadInEachVersionOfMpeg(int rateHz) {
        Path file = encode(
                Signals.spread(Signals.noise(1, FRAMES, 1)[0], 0.3, 0.1),
                "mp3",
                "ffmpeg -i IN -ar " + rateHz + " -q:a 2 OUT && ffmpeg -i OUT -c:a pcm_f32le theirs.wav");
        assertThat(SoundReader.headerOf(file).sampleRateHz()).isEqualTo(rateHz);
        assertLikeFfmpeg(SoundReader.readAll(file));
    }

    @ParameterizedTest
    @CsvSource({"flac, flac -s IN -o OUT", "ogg, oggenc -Q -q 9 IN -o OUT", "mp3, lame --quiet -V 0 IN OUT"})
    void aSeekGivesWhatReadingFromTheStartDoes(String ending, String command) {
        Path file = encode(Signals.noise(2, 6 * Signals.RATE, 2), ending, command);
        float[][] all = SoundReader.readAll(file);
        float[][] piece = new float[2][3000];
        SplittableRandom random = new SplittableRandom(1);
        try (SoundReader reader = new SoundReader(file)) {
            for (int trial = 0; trial < 12; trial++) {
                int from = trial == 3 ? all[0].length - 10 : trial == 4 ? 0 : random.nextInt(all[0].length);
                reader.seek(from);
                assertThat(reader.read(piece, 3000)).isEqualTo(Math.min(3000, all[0].length - from));
                assertThat(Signals.errorDb(piece, part(all, from, 3000)))
                        .as("from %d", from)
                        .isLessThan(-120);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"aif", "caf", "w64", "flac", "ogg", "mp3"})
    void aFileThatIsCutShortGivesWhatItHasWithAWarning(String ending) throws IOException {
        Path file = encode(signal(2, 4 * Signals.RATE), ending, "ffmpeg -i IN OUT");
        float[][] all = SoundReader.readAll(file);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) * 3 / 4));
        float[][] some = SoundReader.readAll(file);
        assertThat(some[0].length).isBetween(Signals.RATE, 3 * Signals.RATE + 2000);
        assertThat(Signals.errorDb(some, part(all, 0, some[0].length))).isLessThan(-120);
        assertThat(SoundReader.headerOf(file).warnings())
                .singleElement()
                .asString()
                .contains("that it has are used");
    }

    @ParameterizedTest
    @ValueSource(strings = {"flac", "ogg"})
    void aWrongChecksumIsRefusedWithItsTime(String ending) throws IOException {
        Path file = encode(signal(2, 4 * Signals.RATE), ending, "ffmpeg -i IN OUT");
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length * 2 / 3] ^= 1;
        Files.write(file, bytes);
        assertThatThrownBy(() -> SoundReader.readAll(file)).hasMessageMatching(".*is damaged.* at [12]\\.?\\d* s.*");
    }

    @ParameterizedTest
    @ValueSource(strings = {"flac", "mp3"})
    void tagsAtBothEndsChangeNothing(String ending) throws IOException {
        Path file = encode(signal(1, FRAMES), ending, "ffmpeg -i IN OUT");
        // A picture in a tag may hold anything, even sound.
        byte[] bytes = Files.readAllBytes(file);
        Path tagged = Files.write(
                folder.resolve("tagged"),
                ByteBuffer.allocate(10 + (1 << 21))
                        .put("ID3\3\0\0\1\0\0\0".getBytes(ISO_8859_1))
                        .put(bytes)
                        .array());
        Files.write(tagged, bytes, StandardOpenOption.APPEND);
        Files.write(tagged, Arrays.copyOf("TAG\u00ff\u00fb".getBytes(ISO_8859_1), 128), StandardOpenOption.APPEND);
        assertThat(SoundReader.headerOf(tagged).warnings()).isEmpty();
        assertThat(SoundReader.readAll(tagged)).isDeepEqualTo(SoundReader.readAll(file));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    wv   ; 4 ; WavPack      ; ffmpeg -i IN OUT
                    opus ; 4 ; Opus         ; ffmpeg -i IN -mapping_family 2 -b:a 512k OUT
                    opus ; 6 ; Opus         ; ffmpeg -i IN -b:a 512k OUT
                    m4a  ; 4 ; MP4          ; ffmpeg -i IN OUT
                    caf  ; 2 ; alac         ; ffmpeg -i IN -c:a alac OUT
                    aif  ; 1 ; ulaw         ; ffmpeg -i IN -c:a pcm_mulaw OUT
                    wav  ; 1 ; A-law        ; ffmpeg -i IN -c:a pcm_alaw OUT
                    oga  ; 2 ; Ogg          ; flac -s --ogg IN -o OUT
                    mka  ; 2 ; sound or     ; ffmpeg -i IN -c:a flac OUT
                    """)
    void anotherFormatIsRefusedWithACommandThatConvertsIt(String ending, int channels, String cause, String command)
            throws IOException {
        float[][] original = signal(channels, FRAMES);
        Path file = Files.move(encode(original, ending, command), folder.resolve("it's mine." + ending));
        Throwable refusal = catchThrowable(() -> ResponseFiles.filter(file));
        assertThat(refusal).isInstanceOf(AmbuloException.class).hasMessageContaining(cause);
        String remedy = String.valueOf(refusal.getMessage()).split("`", -1)[1];
        shell(remedy);
        Path converted = folder.resolve(ending.equals("wav") ? "it's mine-converted.wav" : "it's mine.wav");
        assertResembles(SoundReader.readAll(converted), original);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lame --quiet -t IN OUT", "lame --quiet IN a.mp3 && ffmpeg -ss 0.2 -i a.mp3 -c copy OUT"})
    void mp3WithNoEncoderDelayStartsWhereFfmpegsDoes(String command) {
        Path file = encode(signal(1, FRAMES), "mp3", command + " && ffmpeg -i OUT -c:a pcm_f32le theirs.wav");
        float[][] theirs = SoundReader.readAll(folder.resolve("theirs.wav"));
        float[][] read = SoundReader.readAll(file);
        assertThat(read).hasDimensions(1, theirs[0].length);
        // The first frames of a piece lack the code that went before them.
        assertThat(Signals.errorDb(part(read, 6000, 3000), part(theirs, 6000, 3000)))
                .isLessThan(-80);
    }

    @Test
    void joinedFilesOfDifferentFormatsAreRefused() {
        encode(
                signal(1, FRAMES),
                "mp3",
                "lame --quiet IN OUT && lame --quiet --resample 32 IN b.mp3 && cat b.mp3 >> OUT");
        assertThatThrownBy(() -> SoundReader.headerOf(folder.resolve("coded.mp3")))
                .hasMessageContaining("change");
        shell("oggenc -Q -s 1 in.wav -o a.ogg && oggenc -Q -s 2 in.wav -o - >> a.ogg");
        assertThatThrownBy(() -> SoundReader.headerOf(folder.resolve("a.ogg"))).hasMessageContaining("several streams");
    }

    @ParameterizedTest
    @CsvSource({"aif, 4, 12", "caf, 4, 12", "w64, 4, 12", "flac, 2, 600", "ogg, 1, 3000", "mp3, 1, 3000"})
    void damagedFilesAreReadOrRefusedButNeverCrash(String ending, int channels, int frames) throws IOException {
        Path file = encode(
                signal(channels, frames),
                ending,
                "ffmpeg -i IN -bitexact -metadata comment=FuMa -metadata_header_padding 0 -frame_size 192 -b:a 48k OUT");
        // Ogg's checksums refuse any damage before the last page, so there is something behind it.
        byte[] good =
                Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) + (ending.equals("ogg") ? 1000 : 0));
        Damage.survives(folder.resolve("bad." + ending), good, 400, SoundReader::readAll);
    }
}
