package org.ambulo.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.io.scene.SceneFiles;
import org.ambulo.internal.io.scene.SceneFolder;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.navigation.ScenarioChoice;
import org.ambulo.internal.personal.files.CohortFiles;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.shoebox.RoomPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each reader gives the clean file's result for a file as people and their programs save it. */
class SavedFilesTest {
    private static final Map<String, Function<String, byte[]>> ENCODINGS = Map.of(
            "UTF-8 with a mark", text -> ("\ufeff" + text).getBytes(UTF_8),
            "UTF-16 with a mark", text -> text.getBytes(UTF_16),
            "UTF-16 without", text -> text.getBytes(UTF_16LE),
            "UTF-32", text -> text.getBytes(Charset.forName("UTF-32LE")),
            "Windows-1252", text -> text.strip().getBytes(ISO_8859_1),
            "UTF-8 with one letter in Windows-1252",
                    text -> new String(text.getBytes(UTF_8), ISO_8859_1)
                            .replaceFirst("\u00c3\u00a9", "\u00e9")
                            .getBytes(ISO_8859_1));

    private static final Map<String, UnaryOperator<String>> LINES = Map.of(
            "Windows", text -> text.replace("\n", "\r\n"),
            "old Mac", text -> text.replace("\n", "\r"),
            "converted twice", text -> text.replace("\n", "\r\r\n"),
            "DOS", text -> text + "\u001a",
            "spaces at the ends", text -> "\n" + text.replace("\n", " \t\n"),
            "from Markdown", text -> "```\n" + text + "```\n");

    private static final Map<String, UnaryOperator<String>> TABLES = Map.of(
            "semicolons", text -> text.replace(',', ';').replace('.', ','),
            "tabs", text -> text.replace(',', '\t'),
            "all quoted", text -> text.replaceAll("[^,\n]+", "\"$0\""),
            "a title", text -> "\"Tuesday\n\n" + text,
            "empty rows", text -> text.replace("\n", "\n,,\n"),
            "notes of two lines",
                    text -> text.replace("\n", ",\"soft,\n\"\"then\"\" loud\"\n")
                            .replaceFirst("\"soft[^d]*d\"", "notes"));

    @TempDir
    Path folder;

    private String read(TextSample sample, byte[] content) throws IOException {
        return sample.read(Files.write(sample.place(folder), content));
    }

    private String read(TextSample sample, String text) throws IOException {
        return read(sample, text.getBytes(UTF_8));
    }

    private void assertAlike(TextSample sample, Map<String, UnaryOperator<String>> ways) throws IOException {
        String clean = read(sample, sample.text);
        for (Map.Entry<String, UnaryOperator<String>> way : ways.entrySet())
            assertThat(read(sample, way.getValue().apply(sample.text)))
                    .as(way.getKey())
                    .isEqualTo(clean);
    }

    private static String under(String language, Callable<String> work) throws Exception {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            return work.call();
        } finally {
            Locale.setDefault(before);
        }
    }

    private static String decomposed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD);
    }

    @ParameterizedTest
    @EnumSource(TextSample.class)
    void anyEncodingLineEndOrLocale(TextSample sample) throws Exception {
        String clean = read(sample, sample.text);
        for (Map.Entry<String, Function<String, byte[]>> way : ENCODINGS.entrySet())
            assertThat(read(sample, way.getValue().apply(sample.text)))
                    .as(way.getKey())
                    .isEqualTo(clean);
        assertAlike(sample, LINES);
        for (String language : List.of("de-DE", "tr-TR"))
            assertThat(under(
                            language,
                            () -> read(
                                    sample,
                                    sample.text.replace("version", "VERSION").replace("time", "TIME"))))
                    .as(language)
                    .isEqualTo(clean);
        assertThatThrownBy(() -> read(sample, "{\\rtf1\\ansi " + sample.text + "}"))
                .isInstanceOf(AmbuloException.class)
                .hasMessageContaining("rich-text");
    }

    @ParameterizedTest
    @EnumSource(names = {"PATH", "LOG", "SOURCES", "MEASURES", "COHORT", "MATERIALS", "POSITIONS"})
    void anySpreadsheet(TextSample sample) throws IOException {
        assertAlike(sample, TABLES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void whatIsWrittenIsTheSameInAnyLocale(String language) throws Exception {
        Path scene = Files.writeString(TextSample.SCENE.place(folder), TextSample.SCENE.text);
        Callable<String> writing = () -> {
            try (Scene read = SceneFiles.open(scene, Optional.empty())) {
                return Files.readString(SceneFolder.write(folder.resolve("copy"), read, Map.of(), Progress.NONE));
            }
        };
        assertThat(under(language, writing)).isEqualTo(under("en", writing)).contains("2.5 0 1.5", "ir/000.wav");
    }

    @Test
    void anAccentInTheLastByteOrFarInIsRead() throws IOException {
        String far = "# filler\n".repeat(600_000);
        assertThat(read(TextSample.SOURCES, ("x,y,name\n" + far + "1,2,caf\u00e9").getBytes(ISO_8859_1)))
                .contains("name=caf\u00e9,");
    }

    @Test
    void namesMatchWhetherTheirAccentsAreComposedOrNot() throws IOException {
        for (TextSample sample : List.of(TextSample.MATERIALS, TextSample.PROFILE, TextSample.INSTALLATION))
            assertAlike(sample, Map.of("macOS", SavedFilesTest::decomposed));
        assertThat(CohortFiles.isSameSubject("Zo\u00eb 1", decomposed("zo\u00eb_01")))
                .isTrue();
        for (String text : List.of(TextSample.SCENE.text, decomposed(TextSample.SCENE.text))) {
            try (Scene scene =
                    SceneFiles.open(Files.writeString(TextSample.SCENE.place(folder), text), Optional.empty())) {
                assertThat(List.of("Nef \u00c9t\u00e9", decomposed("nef \u00e9t\u00e9")))
                        .map(new ScenarioChoice(scene)::require)
                        .containsExactly(0, 0);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "My Rooms/nave 1.wav, .\\my rooms\\NAVE 1.WAV",
        "a/b.wav, A\\..\\a\\b.wav",
        "\u00e9glise/\u00e9t\u00e9.wav, E\u0301glise\\e\u0301te\u0301.wav",
        "e\u0301glise/e\u0301te\u0301.wav, \u00e9glise/\u00c9t\u00e9.wav"
    })
    void aNamedFileIsFoundAsOnWindowsAndMacOs(String real, String written) throws IOException {
        assumeTrue(Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"))
                .newEncoder()
                .canEncode(real + written));
        Path file = folder.resolve(real);
        Files.createDirectories(file.getParent());
        assertThat(Files.isSameFile(Files.createFile(file), FileNames.beside(folder.resolve("scene.xml"), written)))
                .isTrue();
    }

    @Test
    void aDriveLetterIsExplainedWhereThereAreNone() {
        assumeTrue(!Path.of("C:/").isAbsolute());
        assertThatThrownBy(() -> read(TextSample.SCENE, TextSample.SCENE.text.replace("ir/", "C:\\My Rooms\\")))
                .hasMessageContaining("line 3: C:/My Rooms/front left.wav is on a Windows drive");
    }

    @Test
    void aWholeNumberThatMayBeThousandsIsRefused() {
        Declaration port = Declaration.integer("osc-port", "Port", 0, 65_535, 0, "");
        assertThatThrownBy(() -> Declaration.parse(port, "9,000")).hasMessageContaining("in digits alone");
        assertThat(Declaration.parse(Declaration.order(), "3,000")).isEqualTo(3);
        assertThatThrownBy(() -> RoomPlan.of(Preset.read("living-room").asRoom().set("seed", "10.000", "")))
                .hasMessageContaining("digits alone");
    }

    @Test
    void aFileBesideAPresetWinsOverAShippedOne() throws IOException {
        Preset preset = Preset.parse(folder.resolve("show.txt"), "");
        assertThat(preset.fileOrShipped("nearest.txt")).isEqualTo("nearest.txt");
        Path own = Files.createFile(folder.resolve("nearest.txt"));
        assertThat(preset.fileOrShipped("nearest.txt")).isEqualTo(own.toString());
    }

    @Test
    void aCommentIsNoSoundFile() throws IOException {
        assertAlike(
                TextSample.PRESET,
                Map.of("WAV", text -> "# Plane WAVE\n" + text, "AIFF", text -> "# From NAIF\n" + text));
    }

    @Test
    void aPercentSignMayStandInTheHeading() throws IOException {
        assertThat(read(TextSample.MATERIALS, "name,absorption (%)\ntile,1"))
                .isEqualTo(read(TextSample.MATERIALS, "name,absorption\ntile,0.01"));
    }
}
