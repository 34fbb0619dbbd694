package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.io.sofa.SofaHrtf;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpatialCommandsTest {
    private static final String KU100 = "hrtf/FHK_HRIR_L2354.sofa";

    @TempDir
    Path folder;

    private static List<JsonObject> results(Object... arguments) {
        Object[] all = Stream.concat(Stream.of("measure"), Stream.concat(Stream.of(arguments), Stream.of("--json")))
                .toArray();
        return JsonParser.parseString(Commands.succeed(all))
                .getAsJsonObject()
                .getAsJsonArray("results")
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static double figure(JsonObject result, String key) {
        return result.get(key).getAsDouble();
    }

    private static void assertRefused(String cause, Object... arguments) {
        Outside.Result result = Commands.run(
                Stream.concat(Stream.of("measure"), Stream.of(arguments)).toArray());
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(cause);
    }

    @Test
    void theMapsShowTheStudysFindingsAndTheGeometricDirectSoundEndsThem() throws IOException {
        Path csv = folder.resolve("maps.csv");
        List<JsonObject> maps = results(
                "doa",
                "--all",
                "--hrtf",
                Outside.data(KU100),
                "--reference",
                Outside.data("hrtf/KU100_circle_360.sofa"),
                "--csv",
                csv,
                "--plot",
                folder.resolve("maps.png"));
        assertThat(maps).hasSize(16);
        for (int grid = 0; grid < 4; grid++) {
            assertThat(figure(maps.get(grid), "max_step_deg"))
                    .isGreaterThan(figure(maps.get(4 + grid), "max_step_deg"));
            assertThat(figure(maps.get(4 + grid), "max_step_deg"))
                    .isGreaterThan(1.3 * figure(maps.get(8 + grid), "max_step_deg"));
        }
        JsonObject dense = maps.get(8);
        JsonObject sparse = maps.get(15);
        assertThat(List.of(figure(dense, "responses"), figure(sparse, "responses")))
                .containsExactly(39.0, 7.0);
        for (String key : List.of("rms_error_deg", "max_error_deg", "mean_step_deg", "max_step_deg"))
            assertThat(figure(sparse, key)).as(key).isLessThanOrEqualTo(figure(dense, key));
        assertThat(figure(sparse, "max_ambisonic_error_deg")).isLessThan(0.01);
        assertThat(figure(sparse, "max_level_error_db")).isLessThan(0.01);
        // Nearest gives one delay to each hexagon of the 2 m grid that reaches into the area.
        List<String> rows = Files.readAllLines(csv);
        assertThat(rows).hasSize(1 + 16 * 441);
        assertThat(rows.stream()
                        .filter(row -> row.startsWith("grid-2m,nearest"))
                        .map(row -> row.split(",", -1)[6])
                        .distinct()
                        .count())
                .isBetween(5L, 7L);
        assertThat(ImageIO.read(folder.resolve("maps.png").toFile()).getWidth()).isGreaterThan(900);
    }

    @Test
    void twoEarsAreJudgedAsTheyAre() throws IOException {
        Hrir left = SofaHrtf.builtIn().hrirs().stream()
                .min(Comparator.comparingDouble(hrir -> hrir.position().unit().distanceTo(Vec3.polar(30, 0, 1))))
                .orElseThrow();
        WavWriter.write(folder.resolve("ears.wav"), new float[][] {left.taps(0), left.taps(1)}, 44_100);
        Path scene = Files.writeString(folder.resolve("scene.xml"), """
                <scene version="1" channels="plain"><scenario name="=a,b">
                <response source="2 0 0" listener="0 0 0" file="ears.wav"/></scenario></scene>""");
        JsonObject map = results("doa", "--scene", scene, "--csv", folder.resolve("map.csv"))
                .get(0);
        assertThat(figure(map, "mean_error_deg")).isCloseTo(30, within(0.5));
        assertThat(map.get("max_ambisonic_error_deg").isJsonNull()).isTrue();
        assertThat(Files.readAllLines(folder.resolve("map.csv")).get(1)).startsWith("\"'=a,b\",barycentric,0,0,0,0,");
        assertRefused("is also an input", "doa", "--scene", scene, "--csv", scene);
        assertRefused(
                "is a WAV file; give --plot another name",
                "doa",
                "--scene",
                scene,
                "--plot",
                folder.resolve("ears.wav"));
    }

    @Test
    void aBouncedProbeScoresAsTheDecoderItself() throws IOException {
        Path probe = folder.resolve("probe.wav");
        Path bounce = folder.resolve("bounce.wav");
        Commands.succeed("measure", "spectral", "--probe", probe, "--order", 2);
        Commands.succeed("render", probe, bounce, "--chain", "binaural", "--diffuse", "match");
        List<JsonObject> delays = results(
                "itd",
                "--order",
                2,
                "--diffuse",
                "match",
                "--renderer",
                "MagLS",
                "--renderer",
                bounce,
                "--plot",
                folder.resolve("itd.png"));
        assertThat(figure(delays.get(1), "error_us")).isCloseTo(figure(delays.get(0), "error_us"), within(3.0));
        Object[] doa = {"doa", "--order", 2, "--diffuse", "match", "--yaw", 40, "--scenario", "grid-2m", "--step", 0.5};
        assertThat(figure(
                        results(Stream.concat(Stream.of(doa), Stream.of("--decoder", bounce))
                                        .toArray())
                                .get(0),
                        "mean_error_deg"))
                .isCloseTo(figure(results(doa).get(0), "mean_error_deg"), within(0.5));
        assertRefused("is a decoder of order 2", "doa", "--decoder", bounce);
        List<JsonObject> scores = results(
                "spectral",
                "--order",
                2,
                "--step",
                40,
                "--renderer",
                "magls",
                "--renderer",
                bounce,
                "--renderer",
                "direct",
                "--renderer",
                "cube",
                "--plot",
                folder.resolve("scores.png"));
        assertThat(figure(scores.get(1), "mos4")).isCloseTo(figure(scores.get(0), "mos4"), within(0.001));
        assertThat(figure(scores.get(2), "mos1_deg")).isLessThan(figure(scores.get(0), "mos1_deg"));
        assertThat(figure(scores.get(0), "mos1_deg")).isLessThan(figure(scores.get(3), "mos1_deg"));
        assertThat(ImageIO.read(folder.resolve("scores.png").toFile()).getHeight())
                .isGreaterThan(600);
    }

    @Test
    void responsesComeAsSofaOrWav() {
        Path sofa = Outside.data("hrtf/LISTEN_1002_IRC_1002_C_HRIR.sofa");
        Hrtf head = SofaHrtf.read(sofa);
        Hrir hrir = head.hrirs().stream()
                .min(Comparator.comparingDouble(each -> each.position().unit().distanceTo(Vec3.polar(120, -15, 1))))
                .orElseThrow();
        float[][] ears = {hrir.taps(0), hrir.taps(1)};
        WavWriter.write(folder.resolve("Azi_120,0_Ele_-15,0.WAV"), ears, (int) head.sampleRateHz());
        Path unnamed = folder.resolve("one.wave");
        WavWriter.write(unnamed, ears, (int) head.sampleRateHz());
        assertThat(results(
                        "spectral",
                        "--reference",
                        sofa,
                        "--at",
                        "120,-15",
                        "--renderer",
                        sofa,
                        "--renderer",
                        folder,
                        "--renderer",
                        unnamed))
                .hasSize(3)
                .allSatisfy(result -> assertThat(figure(result, "mos1_deg") + figure(result, "mos3_deg"))
                        .isZero());
        assertRefused("name it after its direction", "spectral", "--renderer", unnamed);
        assertRefused("no ring of directions", "itd", "--reference", Outside.data("hrtf/UniS_Anechoic_BRIR_48k.sofa"));
        assertRefused("same spectrum", "spectral", "--reference", Outside.data("hrtf/Pulse.sofa"));
    }

    @Test
    void mistakesGetOneSentenceAndLeaveNoFile() {
        Path silent = folder.resolve("silent.wav");
        WavWriter.write(silent, new float[2][100], Signals.RATE);
        Path plot = folder.resolve("plot.png");
        assertRefused("is silent at azimuth 10", "spectral", "--renderer", silent, "--at", "10,0", "--plot", plot);
        assertRefused("did you mean cube?", "spectral", "--renderer", "cuve");
        assertRefused("--at cannot be", "spectral", "--at", "10,100");
        assertRefused("--order cannot be", "itd", "--order", "1,9");
        assertRefused("--area cannot be", "doa", "--area", "2", "--plot", plot);
        assertRefused("widen --step", "doa", "--area", "900x900");
        assertRefused("has no scenario", "doa", "--scenario", "9");
        assertThat(folder.toFile().list()).containsExactly("silent.wav");
    }
}
