package org.ambulo.internal.io.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Scene;
import org.ambulo.testing.Measured;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scenes whose responses are sound files. */
class MeasuredScenesTest {
    private static final double EXACT = 1e-5;

    @TempDir
    Path folder;

    private Path wav(String name, float[][] samples) {
        WavWriter.write(folder.resolve(name), samples, Signals.RATE);
        return folder.resolve(name);
    }

    private Path text(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static Scene open(Path file) {
        return SceneFiles.open(file, Optional.empty());
    }

    private static List<Node> nodes(Scene scene) {
        return scene.scenarios().get(0).nodes();
    }

    private static float[][] first(Scene scene) {
        return nodes(scene).get(0).response().read();
    }

    private static void assertFromTheirSources(Scene scene) {
        for (Node node : nodes(scene))
            assertThat(Measured.error(node.response().read(), node.source().minus(node.listener())))
                    .as(node.response().name())
                    .isLessThan(1e-4);
    }

    /** Five sources round a microphone, which hears each azimuth as another. */
    private Path ring(String attributes, String format, DoubleUnaryOperator heardDeg) throws IOException {
        StringBuilder xml = new StringBuilder("<scene " + attributes + "><scenario>");
        for (int azimuth : new int[] {10, 70, 135, -100, -40}) {
            wav(azimuth + ".wav", Measured.click(format, Vec3.polar(heardDeg.applyAsDouble(azimuth), 0, 1)));
            xml.append("<response listener='0 0 0' source='" + Vec3.polar(azimuth, 0, 3) + "' file='" + azimuth
                    + ".wav'/>");
        }
        return text("scene.xml", xml + "</scenario></scene>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ambix", "fuma", "n3d"})
    void anUnmarkedResponseIsToldByItsDirectSound(String format) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 40; trial++) {
            Vec3 from = Vec3.polar(random.nextDouble(360), random.nextDouble(-25, 25), 1);
            Scene scene = open(wav("a.wav", Measured.click(format, from)));
            assertThat(Measured.error(first(scene), from)).as("from %s", from).isLessThan(EXACT);
            if (format.equals("ambix")) assertThat(scene.warnings()).isEmpty();
            else
                assertThat(scene.warnings())
                        .singleElement()
                        .asString()
                        .contains("is read as " + format, "scene-channels");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ambix", "fuma", "n3d", "a-format"})
    void thePositionsHelpToTellTheFormat(String format) throws IOException {
        assertFromTheirSources(open(ring("", format, azimuth -> azimuth)));
        assertFromTheirSources(open(ring("channels='" + format + "'", format, azimuth -> azimuth)));
    }

    @ParameterizedTest
    @CsvSource({"ambix,fuma,1.41", "ambix,n3d,1.73", "fuma,ambix,1 times"})
    void aSceneThatNamesTheWrongFormatIsBelievedWithAWarning(String stated, String real, String ratio)
            throws IOException {
        Path file = ring("channels='" + stated + "'", real, azimuth -> azimuth);
        assertThat(open(file).format().label()).isEqualTo(stated);
        assertThat(open(file).warnings()).singleElement().asString().contains(ratio, "fits " + real);
        assertThat(SceneFiles.open(file, ChannelFormat.named(real)).warnings()).isEmpty();
    }

    /** From the front, the capsules' direct sound happens to have AmbiX's velocity. */
    @ParameterizedTest
    @ValueSource(strings = {"a-format", "ambix"})
    void capsulesAreToldByTheirReflections(String format) {
        SplittableRandom random = new SplittableRandom(2);
        float[][] samples =
                Signals.spread(Signals.impulse(6000, Measured.ARRIVAL, 1), Measured.gains(format, new Vec3(1, 0, 0)));
        for (int i = 400; i < 6000; i += 5) {
            double[] gains = Measured.gains(
                    format, new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()));
            double height = random.nextDouble(-0.05, 0.05);
            for (int c = 0; c < 4; c++) samples[c][i] = (float) (height * gains[c]);
        }
        Scene scene = open(wav("a.wav", samples));
        assertThat(Measured.error(first(scene), new Vec3(1, 0, 0))).isLessThan(EXACT);
        assertThat(scene.warnings().isEmpty()).isEqualTo(format.equals("ambix"));
    }

    @Test
    void aRealChurchPassesAndItsFilesAloneAreFoundToBeFuma() {
        Path church = Outside.data("church");
        assertThat(open(church).warnings()).isEmpty();
        for (int source = 1; source <= 10; source++)
            assertThat(open(church.resolve("ls" + source + ".wav")).format()).isEqualTo(ChannelFormat.FUMA);
    }

    @Test
    void aTurnedMicrophoneIsEstimatedAndTurnedBack() throws IOException {
        assertThat(open(ring("", "ambix", azimuth -> azimuth + 35)).warnings())
                .singleElement()
                .asString()
                .contains("35 degrees to the right", "yaw of -35");
        Scene stated = open(ring("yaw='-35'", "ambix", azimuth -> azimuth + 35));
        assertThat(stated.warnings()).isEmpty();
        assertFromTheirSources(stated);
        assertThat(open(ring("", "ambix", azimuth -> azimuth + 8)).warnings()).isEmpty();
    }

    @Test
    void aMicrophoneThatPointsUpHearsTheCeilingInFront() throws IOException {
        wav("a.wav", Measured.click("ambix", new Vec3(1, 0, 0)));
        assertFromTheirSources(open(text(
                "scene.xml",
                "<scene yaw='90'><scenario><response source='0 0 2' listener='0 0 0' pitch='90' file='a.wav'/>"
                        + "<response source='0 2 0' listener='0 0 0' file='a.wav'/></scenario></scene>")));
    }

    @Test
    void clockwisePositionsAreNoticedAndMirrored() throws IOException {
        Path file = ring("", "ambix", azimuth -> -azimuth);
        assertThat(open(file).warnings()).singleElement().asString().contains("scene-mirror");
        Scene mirrored = SceneFiles.openMirrored(file, Optional.empty());
        assertThat(mirrored.warnings()).isEmpty();
        assertFromTheirSources(mirrored);
    }

    @Test
    void partsAreJoinedByTheirNamesOrByAList() throws IOException {
        float[][] whole = Measured.click(Harmonics.of(3, Vec3.polar(60, 20, 1)));
        Path low = wav("hall_01-08ch.wav", Arrays.copyOfRange(whole, 0, 8));
        assertThat(open(low).format()).isEqualTo(ChannelFormat.PLAIN);
        assertThat(open(low).warnings()).singleElement().asString().contains("plain channels", "scene-channels");

        Path high = wav("hall_09-16ch.wav", Arrays.copyOfRange(whole, 8, 16));
        assertThat(first(open(low))).isDeepEqualTo(whole);
        assertThat(first(open(high))).isDeepEqualTo(whole);
        assertThat(SceneFiles.open(low, Optional.of(ChannelFormat.PLAIN)).channels())
                .isEqualTo(8);

        wav("w.wav", Arrays.copyOfRange(whole, 0, 1));
        wav("rest.wav", Arrays.copyOfRange(whole, 1, 16));
        assertThat(first(open(text("a.csv", "file,file2,azimuth,elevation\nw.wav,rest.wav,60,20"))))
                .isDeepEqualTo(whole);
        assertThat(
                        first(
                                open(
                                        text(
                                                "a.xml",
                                                "<scene><scenario><response source='1 2 1' listener='0 0 0' file='w.wav' file2='rest.wav'/></scenario></scene>"))))
                .isDeepEqualTo(whole);
    }

    @Test
    void spareChannelsAndHighOrdersAreCut() {
        Vec3 from = Vec3.polar(60, 0, 1);
        Scene track = open(wav("track.wav", Measured.click(Arrays.copyOf(Harmonics.of(2, from), 10))));
        assertThat(track.format()).isEqualTo(ChannelFormat.AMBIX);
        assertThat(first(track)).isDeepEqualTo(Measured.click(Harmonics.of(2, from)));
        Scene high = open(wav("high.wav", Measured.click(Harmonics.of(8, from))));
        assertThat(first(high)).isDeepEqualTo(Measured.click(Harmonics.of(7, from)));
        assertThat(high.warnings()).singleElement().asString().contains("order 8", "order 7");
    }

    @Test
    void theEndingAmbMeansFumaEvenWithoutHeight() {
        Vec3 from = Vec3.polar(60, 0, 1);
        Scene scene = open(wav("flat.amb", Measured.click(Arrays.copyOf(Measured.gains("fuma", from), 3))));
        assertThat(Measured.error(first(scene), from)).isLessThan(EXACT);
        assertThat(scene.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "file,source_x,source_y,source_z,listener_x,listener_y,listener_z\na.wav,0,2,0,1.5,0,0\nb.wav,0,2,0,0,0,0",
                "Hall, 3 May\n\nMic X (cm);Mic Y (cm);Src X;Src Y;Filename;Notes\r\n150;0;0;2,0;A.WAV;aisle\r\n0;0;0;2;b;",
                "x_source\ty_source\tx\ty\tpath\n0\t2\t1.5\t0\t.\\a.wav\n0\t2\t0\t0\tb.wav",
                "file azimuth distance rx ry\na.wav 126.8699 2.5 1.5 0\nb.wav 90 2 0 0"
            })
    void aTableIsASceneHoweverItWasSaved(String table) throws IOException {
        wav("a.wav", Measured.click("ambix", new Vec3(-1.5, 2, 0)));
        wav("b.wav", Measured.click("ambix", new Vec3(0, 2, 0)));
        text("readme.txt", "Each file is one seat.");
        for (Path path : List.of(text("seats.txt", table), folder)) {
            Scene scene = open(path);
            assertThat(scene.warnings()).isEmpty();
            assertThat(scene.scenarios().get(0).listeners()).containsExactly(new Vec3(1.5, 0, 0), Vec3.ZERO);
            assertThat(scene.scenarios().get(0).sources()).singleElement().hasToString("0 2 0");
            assertFromTheirSources(scene);
            assertThat(SceneFiles.recommends(path)).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "file,x,y/a.wav,1,left|line 2: y cannot be \"left\"",
                "file,x,y/c.wav,1,1|c.wav does not exist",
                "file,x/a.wav,1|listener_x and listener_y",
                "file,seat/a.wav,1|there are no positions",
                "x,y/1,1|no header with a column file",
                "file,x,y|no rows",
                "file,x,y/a.wav,1,1/a.wav,1,1|repeats source"
            })
    void aTablesFaultsAreNamed(String table, String message) throws IOException {
        wav("a.wav", Measured.click(1));
        Path file = text("positions.csv", table.replace('/', '\n'));
        assertThatThrownBy(() -> open(file)).isInstanceOf(AmbuloException.class).hasMessageContaining(message);
    }

    @Test
    void theTableThatAFolderIsToldToWriteOpens() throws IOException {
        wav("row 1.wav", Measured.click(1));
        String message = String.valueOf(catchThrowable(() -> open(folder)).getMessage());
        assertThat(message).contains("1 sound file", "positions.csv");
        String[] pieces = message.split("\"", -1);
        text("positions.csv", pieces[1] + "\n" + pieces[3]);
        assertThat(nodes(open(folder))).singleElement().extracting(Node::source).isEqualTo(new Vec3(4, 0, 1.5));
    }
}
