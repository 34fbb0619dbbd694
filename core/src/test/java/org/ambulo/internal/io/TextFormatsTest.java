package org.ambulo.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ambulo.Ambulo;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Processor;
import org.ambulo.internal.assembly.ParameterLookup;
import org.ambulo.internal.assembly.PathAutomation;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.io.scene.SceneFiles;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.io.settings.Track;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.text.Numbers;
import org.ambulo.testing.Damage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFormatsTest {
    private static final Path STORED = Path.of("src/test/resources/stored/v1");
    private static final String SCENE =
            "<scene version=\"1\" channels=\"ambix\">\n<scenario name=\"nef \u00e9\">\n<response source=\"2.5 0 1\" listener=\"0 0 1\" file=\"ir/a b.wav\"/>\n</scenario>\n</scene>\n";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Path save(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Scene scene(byte[] content) throws IOException {
        WavWriter.write(Files.createDirectories(folder.resolve("ir")).resolve("a b.wav"), new float[4][2], 48_000);
        return SceneFiles.open(Files.write(folder.resolve("scene.xml"), content), Optional.empty());
    }

    private List<Track> path(Path file) {
        return new ParameterLookup(Ambulo.chain("room,rotate", 1), warnings::add).path(file);
    }

    private Processor played(Path file, double... times) {
        Processor chain = Ambulo.chain("room,rotate", 1);
        PathAutomation automation = new PathAutomation(chain, path(file));
        for (double seconds : times) automation.seek(seconds);
        return chain;
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void aSceneOpensInAnyEncodingAndSpelling(String charset, boolean marked) throws IOException {
        String typed = "\n<?xml version=\"1.0\"?>\n"
                + SCENE.replace("ir/a b.wav", "IR\\A B.WAV")
                        .replace("2.5 0 1", " 2,5  0 1")
                        .replace("ambix", "AmbiX")
                        .replace("response", "Response");
        Scenario scenario = scene(((marked ? "\ufeff" : "") + typed.replace("\n", "\r\n")).getBytes(charset))
                .scenarios()
                .get(0);
        assertThat(scenario.name()).isEqualTo("nef \u00e9");
        assertThat(scenario.sources()).containsExactly(new Vec3(2.5, 0, 1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2.5 0 1|2,5,0,1|line 3: source cannot be \"2,5,0,1\"",
                "a b.wav|c.wav|c.wav does not exist",
                "version=\"1\"|version=\"3\"|update Ambulo",
                "ambix|hoa|use ambix, n3d, fuma or plain",
                "</scenario>||not well-formed",
                "listener=|listner=|has no listener",
                "<response|<node|\"node\" does not belong",
                "</scenario>|<response source=\"2.5 0 1\" listener=\"0 0 1\" file=\"ir/a b.wav\"/></scenario>|repeats source"
            })
    void sceneFaultsNameThePlace(String right, String wrong, String message) {
        assertThatThrownBy(() ->
                        scene(SCENE.replace(right, wrong == null ? "" : wrong).getBytes(UTF_8)))
                .isInstanceOf(AmbuloException.class)
                .hasMessageContaining("scene.xml")
                .hasMessageContaining(message);
    }

    @Test
    void externalEntitiesAreNotRead() throws IOException {
        String declared = "<!DOCTYPE scene [<!ENTITY e SYSTEM \""
                + save("private.txt", "hidden").toUri() + "\">]>\n" + SCENE.replace("</scene>", "&e;</scene>");
        assertThatThrownBy(() -> scene(declared.getBytes(UTF_8)))
                .hasMessageContaining("DOCTYPE")
                .hasMessageNotContaining("hidden");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,x,yaw\n0,0.5,-10\n2,1.5,30\n",
                "# time x yaw\n0.0e+00 0.5 -10\n2 1.5 30\n",
                "time,x,Notes,yaw\n0,0.5,\"start, slowly\",-10\n2,1.5,,30",
                "\ufeffTime;X;YAW;\r\n0;0,5;\u221210;\r\n;;;\r\n2;1,5;30;\r\n",
                "My walk, in time\n\n# note\ntime\tx\tyaw\n0\t.5\t-1e1\n\n2\t1.5\t+30",
                "sep=,\n\"time\",\"x\",\"yaw\"\r\"0\",\"0,5\",\"-10\"\r\"2\",\"1,5\",\"30\"",
                "yaw [deg], x (cm), time (ms)\n-10, 50, 0\n30, 150, 2000",
                "time  x    yaw\n0     0.5  -10\n2     1.5  30\u00b0"
            })
    void aPathReadsTheSameHoweverItWasSaved(String text) throws IOException {
        Processor chain = played(save("path.csv", text), 0.5);
        assertThat(new double[] {chain.get("x"), chain.get("yaw")})
                .containsExactly(new double[] {0.75, 0}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time,x/0,0,5|line 2: the value \"5\" is under no heading",
                "time;x/0;0.5/1;1,250|another decimal mark",
                "time,x/1,0/0,0|line 3: time goes back",
                "time,yow/0,0|did you mean yaw?",
                "time,x/0,far|x cannot be \"far\"",
                "time,source2.x/0,0|no source 2",
                "time,scene/0,a|cannot change along a path",
                "x,y/0,0|no header with a column time",
                "time,x|no rows",
                "time,x/#VALUE!,1|time cannot be",
                "time,x (ft)/0,1|is in \"ft\"",
                "time,x,X/0,1,1|x has two columns",
                "time,source1.x,source 1 x/0,1,2|source1.x has two columns",
                "time,gain/0,40|use -100 to 24 dB",
                "time,azimuth/0,0|did you mean source1.azimuth?"
            })
    void pathFaultsNameThePlace(String text, String message) throws IOException {
        Path file = save("path.csv", text.replace('/', '\n'));
        assertThatThrownBy(() -> path(file))
                .isInstanceOf(AmbuloException.class)
                .hasMessageContaining("path.csv")
                .hasMessageContaining(message);
    }

    @Test
    void aPathHoldsItsEndsTurnsTheShortWayAndStepsItsChoices() {
        Path file = STORED.resolve("path.csv");
        assertThat(played(file, -1).settings())
                .isEqualTo(Map.of("x", "0", "yaw", "170", "panning", "nearest", "scenario", "nave-1m"));
        assertThat(played(file, 1.5).settings())
                .isEqualTo(Map.of("x", "0.75", "yaw", "-175", "panning", "nearest", "scenario", "nave-1m"));
        assertThat(played(file, 0, 9).settings())
                .isEqualTo(Map.of("x", "1", "yaw", "-170", "panning", "barycentric", "scenario", "choir"));
    }

    @Test
    void wholeTurnsQuaternionsAndTriggers() throws IOException {
        Processor circling = played(save("a.csv", "time,source1.azimuth,yaw\n0,0,0\n4,360,360"), 1);
        assertThat(List.of(circling.get("source1.azimuth"), circling.get("yaw")))
                .containsExactly(90.0, 0.0);
        assertThat(warnings).singleElement().asString().contains("yaw goes the short way round");
        assertThat(played(save("b.csv", "time,qw,qx,qy,qz\n0,1,0,0,0\n3,-0.5,0,0,-0.5"), 1)
                        .get("qz"))
                .isCloseTo(Math.sin(Math.toRadians(15)), within(1e-9));
        assertThat(played(save("c.csv", "time,recentre,yaw\n0,0,0\n1,1,10\n1.001,0,10\n2,0,10\n3,0,50"), 0, 1.5, 3)
                        .get("centre-yaw"))
                .isCloseTo(10, within(1e-9));
    }

    @Test
    void presetsKeepTextAsText() throws IOException {
        Map<String, String> values = Map.of(
                "scene", "C:\\a = b # c\\\u00e9.xml", "scenario", " \"x\" ", "hrtf", "take #2.sofa", "headphones", "");
        Preset preset = Preset.read(
                save("p.txt", "My preset\r\n" + Preset.format(values)).toString());
        assertThat(preset.entries().stream().collect(Collectors.toMap(Preset.Entry::name, Preset.Entry::value)))
                .isEqualTo(values);
        Path untidy = save("q.txt", "version = 1\nyaw 30");
        assertThatThrownBy(() -> Preset.read(untidy.toString())).hasMessageContaining("line 2");
    }

    @Property(tries = 300, seed = "11")
    void numbersReadBackWithEitherMark(@ForAll long bits, @ForAll boolean comma) {
        double value = Math.scalb((double) bits, -50 - Math.floorMod(bits, 20));
        assertThat(Numbers.parse(Numbers.exact(value).replace('.', comma ? ',' : '.')))
                .isEqualTo(value);
    }

    @Test
    void aDamagedPathIsPlayedOrRefused() throws IOException {
        Damage.survives(
                folder.resolve("d.csv"),
                Files.readAllBytes(STORED.resolve("path.csv")),
                300,
                file -> played(file, 0, 1.7, 5));
    }
}
