package org.ambulo.internal.io.layout;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.ShippedLayouts;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.speakers.Decoding;
import org.ambulo.internal.speakers.Layout;
import org.ambulo.internal.speakers.Loudspeaker;
import org.ambulo.internal.text.Numbers;
import org.ambulo.testing.Damage;
import org.ambulo.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutFilesTest {
    private static final Path STORED = Path.of("src/test/resources/stored/v1");
    private static final List<String> SAMPLE = List.of(
            "MAIN 1 35 0 2.5 1 Front left",
            "MAIN 2 -40 5 3 0.841 Front right",
            "MAIN 5 170 -5 2 1 Back",
            "MAIN 4 10 80 1.75 1 Ceiling",
            "SUBWOOFER 8 0 -20 2.25 1.413 Bass",
            "IMAGINARY 0 0 -90 1 0.501 Floor");
    private static final String PAIR = "{'LoudspeakerLayout': {'Loudspeakers': [{'Azimuth': 30},\n{%s}]}}";
    private static final String DECODER =
            "{'Decoder': {'ExpectedInputNormalization': 'sn3d', 'Weights': 'none', 'Matrix': [[0.5, 0.5, 0, 0], %s}}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"layout.csv", "layout.json"})
    void theStoredSamplesOpenWhole(String name) {
        assertThat(listed(LayoutFiles.read(STORED.resolve(name).toString())))
                .containsExactlyInAnyOrderElementsOf(SAMPLE);
    }

    @Test
    void anExportReadsBackAsTheSameDecoder() throws IOException {
        Decoding designed =
                new Decoding(LayoutFiles.read(STORED.resolve("layout.csv").toString()), 2);

        for (Layout read : List.of(
                read(IemJsonWriter.text(designed, "a \"name\"\\")),
                LayoutFiles.read(STORED.resolve("layout.json").toString()))) {
            assertThat(listed(read)).containsExactlyInAnyOrderElementsOf(SAMPLE);
            double[][] gains = read.decoder().orElseThrow().gains(2);
            for (int row = 0; row < gains.length; row++)
                assertThat(gains[row]).containsExactly(designed.matrix.gains(2)[row], within(1e-6));
        }
    }

    @Test
    void aTableIsReadAsSpreadsheetsAndPeopleSaveIt() throws IOException {
        String clean = Files.readString(STORED.resolve("layout.csv"));
        List<UnaryOperator<String>> changes = List.of(
                text -> text.replaceFirst("\n", "\n-,,,[deg],\u00b0,m,dB\n"),
                text -> "Hall B, March\r\n\r\n"
                        + text.replace(',', ';').replace('.', ',').replace("\n", "\r\n;;;\r\n"),
                text -> text.replace(',', '\t')
                        .replace("azimuth", "Azimuth (deg)")
                        .replace("-", "\u2212"),
                text -> text.replaceFirst(".*", "Ch,Label,Type,Az,El,Radius,Trim [dB]")
                        .replace("subwoofer", "LFE"),
                text -> text.replace(",2.5,", ",250 cm,")
                        .replace(",35,", ",35\u00b0,")
                        .replace(",-40,", ",320,"));

        for (UnaryOperator<String> change : changes) {
            Layout layout = LayoutFiles.read(Files.writeString(folder.resolve("a.txt"), change.apply(clean), UTF_16)
                    .toString());
            assertThat(listed(layout)).isEqualTo(SAMPLE);
            assertThat(layout.warnings()).isEmpty();
        }
    }

    @Test
    void jsonIsReadAsPeopleEditItAndAsSpartaNamesIt() throws IOException {
        String clean = Files.readString(STORED.resolve("layout.json"));
        List<UnaryOperator<String>> changes = List.of(
                text -> "// Hall B\n" + text.replace("\n", "\r\n").replace("1.0\r\n", "1.0, // checked\r\n"),
                text -> text.replace("LoudspeakerLayout", "GenericLayout").replace("\"Loudspeakers", "\"Elements"),
                text -> text.replace("Azimuth", "azimuth")
                        .replace("IsImaginary", "is_imaginary")
                        .replace("maxrE", "max-rE"),
                text -> text.replace(": 2.5,", ": \"2,5\",")
                        .replace("false", "0")
                        .replace("true", "True"),
                text -> text.replace('"', '\u201d').replace("\n    ]", ",\n    ]"));

        for (UnaryOperator<String> change : changes)
            assertThat(listed(read(change.apply(clean)))).containsExactlyInAnyOrderElementsOf(SAMPLE);
    }

    @Test
    void placesInARoomCountFromTheListener() throws IOException {
        String room = "x y z\n5 4 1.2\n3 2 3.2\n";

        assertThat(listed(read("name x y z\nListener 3 2 1.2\nA 5 4 1.2\nB 3 2 3.2\n")))
                .containsExactly("MAIN 1 45 0 2.828 1 A", "MAIN 2 0 90 2 1 B");
        assertThat(read(room).warnings()).singleElement().asString().contains("measured from a corner");
    }

    @Test
    void aDecoderAloneHasItsDirectionsEstimatedAndItsSubwoofer() throws IOException {
        Layout layout = read(DECODER.formatted("[0.5, 0, 0, -0.5]], 'Routing': [4, 2], 'SubwooferChannel': 3")
                .replace('\'', '"'));

        assertThat(layout.mains().stream().map(Loudspeaker::channel)).containsExactly(4, 2);
        assertThat(layout.mains().get(0).direction().y()).isGreaterThan(0.999);
        assertThat(layout.mains().get(1).direction().x()).isLessThan(-0.999);
        assertThat(layout.subwoofers().stream().map(Loudspeaker::channel)).containsExactly(3);
        assertThat(layout.warnings()).singleElement().asString().contains("does not say where");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            30 0/-30 0                                  | has no header with a column azimuth or x
            azimuth/30                                  | has 1 loudspeaker; a layout needs at least 2
            azimuth/30/left                             | line 3: the azimuth cannot be "left"
            azimuth,distance/30,2/-30,                  | line 3: the distance is missing
            azimuth,distance/30,2500/-30,2400           | the distance cannot be "2500"; use 0.1 to 100 m
            x,y/2500,100/2400,-100                      | give distances in metres
            azimuth,elevation/0,0/30,120                | the elevation cannot be "120"
            azimuth,elevaton/30,0/-30,0                 | did you mean elevation?
            azimuth,x,y/30,1,1/-30,1,-1                 | must give the places one way
            channel,azimuth/0,30/1,-30                  | line 2: the channel cannot be "0"; use 1 to 64
            channel,azimuth/2,30/2,-30                  | two loudspeakers on channel 2
            azimuth/180/0/-180                          | channel 1 and channel 3 in one direction
            azimuth,kind/30,/-30,woofer                 | the kind cannot be "woofer"
            PAIR 'Azimuth': 30,5, 'Channel': 2          | line 2: this is not valid JSON
            azimuth,distance/deg,cm/30,90/-30,80        | line 2: the unit "cm" must stand in its heading
            PAIR 'Azimuth': 60, 'Radius': 3             | only some loudspeakers have a Radius
            PAIR 'Azimuth': 60, 'Elevation': null       | Elevation cannot be "null"
            PAIR 'Azimut': 60                           | entry 2 of Loudspeakers: there is no key "Azimut"; did you mean Azimuth?
            PAIR 'Azimuth': 60, 'Channel': 65           | Channel cannot be "65"
            PAIR 'Azimuth': 60, 'IsImaginary': 'maybe'  | IsImaginary cannot be "maybe"
            PAIR 'Azimuth': 60, 'Azimuth': 70           | line 2: the key "Azimuth" stands twice
            DECODER [1, 0, 0]]                          | row 2 of the Matrix has 3 numbers
            DECODER [1, 0, 0, NaN]]                     | has an entry that is no gain
            DECODER [1, 0, 0, 1]], 'Routing': [1]       | a channel for each of the Matrix's 2 rows
            {'Name': 'A transformation'}                | has neither a LoudspeakerLayout nor a Decoder
            """)
    void aFaultIsNamed(String text, String message) {
        String whole = text.startsWith("PAIR")
                ? PAIR.formatted(text.substring(4))
                : text.startsWith("DECODER") ? DECODER.formatted(text.substring(7)) : text.replace('/', '\n');

        assertThatThrownBy(() -> read(whole.replace('\'', '"')))
                .isInstanceOf(AmbuloException.class)
                .hasMessageStartingWith(folder.toString())
                .hasMessageContaining(message);
    }

    @Test
    void sixtyFourLoudspeakersAreTheMost() throws IOException {
        UnaryOperator<String> ring = last ->
                IntStream.range(0, 64).mapToObj(k -> 5 * k + "\n").collect(Collectors.joining("", "azimuth\n", last));

        assertThat(read(ring.apply("")).channels()).isEqualTo(64);
        assertThatThrownBy(() -> read(ring.apply("333"))).hasMessageContaining("line 66: a layout may have at most 64");
    }

    @ParameterizedTest
    @ValueSource(strings = {"layout.csv", "layout.json"})
    void damageIsTakenOrRefusedInWords(String name) throws IOException {
        Damage.survives(folder.resolve(name), Files.readAllBytes(STORED.resolve(name)), 200, file -> {
            double[][] gains = new Decoding(LayoutFiles.read(file.toString()), 1).matrix.gains(1);
            assertThat(Stream.of(gains).flatMapToDouble(Arrays::stream)).allMatch(Double::isFinite);
        });
    }

    @Test
    void everyShippedLayoutHasItsNameAlsoInAPreset() throws IOException {
        try (Stream<Path> files = Files.list(Outside.ROOT.resolve("presets/layouts"))) {
            assertThat(files.map(file -> file.getFileName().toString().replace(".csv", "")))
                    .containsExactlyInAnyOrderElementsOf(ShippedLayouts.NAMES);
        }
        assertThat(ShippedLayouts.NAMES)
                .allMatch(name -> LayoutFiles.read(name).warnings().isEmpty());
        String named = Preset.parse(folder.resolve("preset.txt"), "").fileOrShipped("Ring 8");
        assertThat(LayoutFiles.read(named).channels()).isEqualTo(8);
    }

    private Layout read(String text) throws IOException {
        return LayoutFiles.read(
                Files.writeString(folder.resolve("layout"), text).toString());
    }

    private static List<String> listed(Layout layout) {
        return layout.loudspeakers().stream()
                .map(one -> one.kind() + " "
                        + Stream.of(
                                        (double) one.channel(),
                                        one.position().azimuthDeg(),
                                        one.position().elevationDeg(),
                                        one.distanceMetres(),
                                        one.gain())
                                .map(value -> Numbers.rounded(value, 3))
                                .collect(Collectors.joining(" "))
                        + " " + one.name())
                .toList();
    }
}
