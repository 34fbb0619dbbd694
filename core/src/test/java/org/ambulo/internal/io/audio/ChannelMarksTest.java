package org.ambulo.internal.io.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.ambulo.internal.io.audio.ChannelMarks.Kind;
import org.ambulo.internal.io.audio.ChannelMarks.Trust;
import org.ambulo.testing.Damage;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Recordings;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChannelMarksTest {
    @TempDir
    Path folder;

    private static String names(ChannelMarks marks) {
        return marks.speakers().stream().map(Speaker::name).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    a.wav | 4 | ''                                   | W X Y Z         | FUMA     | 4 | STATED
                    a.wav | 6 | ''                                   | w x y z L R     | FUMA     | 4 | STATED
                    a.wav | 3 | ''                                   | B_W B_X B_Y     | FUMA     | 3 | STATED
                    a.wav | 4 | Rec Mode=AmbiX                       | W Y Z X         | AMBIX    | 4 | STATED
                    a.wav | 9 | ACN/N3D                              | ''              | N3D      | 9 | STATED
                    a.wav | 4 | ACN_SN3D                             | ''              | AMBIX    | 4 | STATED
                    a.wav | 4 | n3d                                  | W Y Z X         | N3D      | 4 | STATED
                    a.wav | 4 | zTRK3=W;zTRK4=X;zTRK5=Y;zTRK6=Z      | ''              | FUMA     | 4 | STATED
                    a.wav | 4 | Rec Mode=Ambisonics A; x             | ''              | A_FORMAT | 4 | STATED
                    a.wav | 4 | ''                                   | LFU RFD LBD RBU | A_FORMAT | 4 | STATED
                    a.wav | 4 | FuMa to AmbiX                        | ''              | AMBIX    | 4 | STATED
                    a.wav | 4 | AmbiX, converted from FuMa           | ''              | AMBIX    | 4 | STATED
                    a.wav | 4 | B-format of an A-format microphone   | ''              | UNMARKED | 0 | ROUTINE
                    a.wav | 4 | Fumaroles, in a format of ambisonics | kick snare a b  | UNMARKED | 0 | ROUTINE
                    a.wav | 2 | FuMa;zTRK1=W;zTRK2=X;zTRK3=Y;zTRK4=Z | ''              | UNMARKED | 0 | ROUTINE
                    a.wav | 4 | AmbiX                                | W X Y Z         | FUMA     | 4 | DISPUTED
                    a.AMB | 4 | ''                                   | ''              | FUMA     | 4 | STATED
                    a.amb | 4 | AmbiX                                | ''              | AMBIX    | 4 | DISPUTED
                    a.wav | 6 | ''                                   | L C R Ls Rs LFE | SPEAKERS | 6 | STATED
                    """)
    void aRecordersNotesSayWhatItsTracksAre(
            String name, int channels, String description, String tracks, Kind kind, int marked, Trust trust) {
        Path file = Recordings.described(folder.resolve(name), Signals.noise(channels, 5, 1), description, tracks);
        assertThat(SoundReader.headerOf(file).marks())
                .extracting(ChannelMarks::kind, ChannelMarks::channels, ChannelMarks::trust)
                .containsExactly(kind, marked, trust);
    }

    @ParameterizedTest
    @CsvSource({
        "wav, quad, FL FR BL BR, STATED",
        "w64, 5.1(side), FL FR FC LFE SL SR, STATED",
        "wav, 4.0, FL FR FC BC, ROUTINE",
        "caf, 4.0, FL FR FC BC, ROUTINE",
        "caf, 5.1(side), FL FR FC LFE SL SR, STATED",
        "aif, quad, FL FR SL SR, STATED",
        "flac, 3.1, FL FR FC LFE, STATED",
        "ogg, 5.1, FL FR FC LFE BL BR, ROUTINE"
    })
    void ffmpegsLayoutsAreRead(String ending, String layout, String names, Trust trust) {
        ChannelMarks marks = ffmpeg(ending, layout, "take 1");
        assertThat(names(marks)).isEqualTo(names);
        assertThat(marks.trust()).isEqualTo(trust);
    }

    @ParameterizedTest
    @CsvSource({"wav", "caf", "aif", "flac", "ogg"})
    void aCommentOutweighsALayout(String ending) {
        assertThat(ffmpeg(ending, "quad", "B-format (FuMa)").kind()).isEqualTo(Kind.FUMA);
    }

    private ChannelMarks ffmpeg(String ending, String layout, String comment) {
        Path file = folder.resolve("a." + ending);
        Outside.Result result = Outside.run(
                Outside.program("ffmpeg"),
                "-f",
                "lavfi",
                "-i",
                "anullsrc=cl=" + layout + ":d=0.1",
                "-metadata",
                "comment=" + comment,
                file);
        assertThat(result.status()).as(result.err()).isZero();
        return SoundReader.headerOf(file).marks();
    }

    /** The numbers are those of Apple's CoreAudioTypes.h. */
    @Test
    void coreAudiosTagsAndLabelsAreRead() throws IOException {
        assertThat(caf(107 << 16 | 4).kind()).isEqualTo(Kind.FUMA);
        assertThat(caf(190 << 16 | 4).kind()).isEqualTo(Kind.AMBIX);
        assertThat(caf(191 << 16 | 4).kind()).isEqualTo(Kind.N3D);
        assertThat(caf(0, 200, 201, 202, 203).kind()).isEqualTo(Kind.FUMA);
        assertThat(names(caf(116 << 16 | 4))).isEqualTo("FC FL FR BC");
        assertThat(caf(0, 6, 5, 2, 1).speakers())
                .extracting(Speaker::azimuthDeg)
                .containsExactly(-135.0, 135.0, -45.0, 45.0);
    }

    private ChannelMarks caf(int tag, int... labels) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(256)
                .put("caff\0\1\0\0desc".getBytes(ISO_8859_1))
                .putLong(32)
                .putDouble(48_000);
        bytes.put("lpcm".getBytes(ISO_8859_1))
                .putInt(0)
                .putInt(8)
                .putInt(1)
                .putInt(4)
                .putInt(16);
        bytes.put("chan".getBytes(ISO_8859_1))
                .putLong(12 + 20L * labels.length)
                .putInt(tag)
                .putInt(0)
                .putInt(labels.length);
        for (int label : labels) bytes.putInt(label).put(new byte[16]);
        bytes.put("data".getBytes(ISO_8859_1)).putLong(-1);
        return SoundReader.headerOf(Files.write(folder.resolve("a.caf"), bytes.array()))
                .marks();
    }

    @Test
    void damagedNotesAreReadOrRefusedButNeverCrash() throws IOException {
        Path good =
                Recordings.described(folder.resolve("a.wav"), Signals.noise(4, 2, 1), "zTRK1=FLU", "FLU FRD BLD BRU");
        Damage.survives(folder.resolve("b.wav"), Files.readAllBytes(good), 1000, SoundReader::readAll);
    }
}
