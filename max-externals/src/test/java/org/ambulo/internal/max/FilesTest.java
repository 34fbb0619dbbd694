package org.ambulo.internal.max;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ambulo.internal.maxhost.Max;
import org.ambulo.internal.maxhost.Message;
import org.ambulo.internal.maxhost.Mxj;
import org.ambulo.internal.maxhost.Series;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest extends InMax {
    @Test
    void filesAreFoundBesideThePatchInTheSearchPathAndByMaxsFullPaths(@TempDir Path elsewhere) throws IOException {
        scene(folder.resolve("Große Halle"), 300);
        scene(elsewhere.resolve("far"), 300);
        max.searchPath.addAll(List.of(elsewhere, elsewhere.resolve("far")));
        Mxj room = max.create("mxj~ ambulo.room 1 @scene Große Halle").ready();

        for (String name : List.of("near0.wav", "far", Max.fullPath(elsewhere.resolve("far/scene.xml")), "anechoic")) {
            max.fromScheduler(() -> room.send(new Message("scene", List.of(name))));
            assertThat(room.ready().get("scene").values()).containsExactly(name);
        }
    }

    @Test
    void aFileIsClearedInTurnWithItsName() {
        Mxj binaural = max.create("mxj~ ambulo.binaural 1");

        max.fromScheduler(() -> binaural.send("hrtf lost.sofa, clear hrtf"));

        assertThat(binaural.ready().get("hrtf").values()).isEmpty();
    }

    @Test
    void aMissingFileIsNamedEachTimeAndKeepsTheSoundAndItsName() throws IOException {
        scene(folder.resolve("hall"), 300);
        Mxj room = max.create("mxj~ ambulo.room 1 @scene hall @offline 1")
                .dsp(48_000, 64)
                .ready();

        for (int attempt = 0; attempt < 2; attempt++) {
            room.send("scene lost.xml").await("problem");
            assertThat(takeError()).startsWith("ambulo.room: lost.xml does not exist");
        }
        assertThat(new Series(room).play(Signals.impulse(64, 0, 1))[0][0]).isCloseTo(0.5f, within(1e-5f));
        assertThat(room.save()).map(Message::toString).contains("restore 1 scene=lost.xml");
    }

    @Test
    void aSavedPatchSoundsTheSameAfterItsFolderHasMoved(@TempDir Path elsewhere) throws IOException {
        scene(folder.resolve("first/hall; $1"), 300);
        String box = "mxj~ ambulo.room 1 2 @gain -20 @offline 1";
        float[][] dry = Signals.noise(2, 1024, 1);
        List<Message> saved;
        float[][] before;
        try (Max first = new Max(folder.resolve("first"))) {
            Mxj room = first.create(box).send("scene \"hall; $1\", scenario far, 0.1 0.7, clear gain, source 2 mute 1");
            before = new Series(room).dsp(48_000, 64).play(dry);
            saved = room.save();
        }
        try (Max second = new Max(Files.move(folder.resolve("first"), elsewhere.resolve("second")))) {
            Mxj room = second.create(box);
            saved.forEach(room::send);

            assertThat(Signals.energy(before[0])).isPositive();
            assertThat(new Series(room).dsp(48_000, 64).play(dry)).isDeepEqualTo(before);
            assertThat(room.save()).isEqualTo(saved);
            assertThat(second.errors).isEmpty();
        }
    }

    /** Each sample is a box's text, and then the messages that a release saved for it. */
    @ParameterizedTest
    @ValueSource(strings = {"room", "rotate", "binaural", "foveate", "staircase"})
    void whatVersionOneSavedStillOpens(String name) throws IOException {
        List<String> lines = stored(name + ".state");
        Mxj object = max.create(lines.get(0));
        List<Message> saved = lines.stream().skip(1).map(Message::parse).toList();

        saved.forEach(object::send);

        assertThat(object.save()).containsSubsequence(saved);
    }

    @Test
    void presetsAreReadWholeOrNotAtAllAndWrittenForOtherHosts() throws IOException {
        scene(folder.resolve("sets/hall"), 300);
        Files.writeString(folder.resolve("sets/chain.txt"), "scene = hall\nyaw = 30\nGain = -6,5 dB\n");
        Files.writeString(folder.resolve("wrong.txt"), "gain = -1\npanning = round\n");
        Mxj room = max.create("mxj~ ambulo.room 1");

        room.send("read sets/chain.txt").await("read");
        room.send("read nearest").await("read");
        room.send("read wrong.txt");
        max.await(() -> !max.errors.isEmpty());
        assertThat(takeError()).contains("wrong.txt, line 2: panning cannot be");
        room.send("write copy.txt").await("write");

        assertThat(Files.readAllLines(folder.resolve("copy.txt")))
                .containsExactly(
                        "version = 1",
                        "scene = " + folder.resolve("sets/hall"),
                        "gain = -6.5",
                        "panning = nearest",
                        "crossfade = 0.05");
        room.sent.clear();
        assertThat(room.send("dump").sent).hasSize(4).contains(Message.parse("gain -6.5"));
    }

    @Test
    void theGainOfAChainsPresetOrOscMessageIsRoomsAloneAndAnObjectReadsItsOwnBack() throws IOException {
        Files.writeString(folder.resolve("chain.txt"), "yaw = 30\ngain = -6\n");
        max.create("mxj~ ambulo.room 1 @scene anechoic");
        for (String name : List.of("rotate", "binaural")) {
            Mxj object = max.create("mxj~ ambulo." + name + " 1 @gain -2");
            object.send("write " + name + ".txt").await("write");
            object.send("read chain.txt").await("read");
            object.send("/ambulo/gain -9");
            assertThat(object.get("gain").number(0)).isEqualTo(-2);
            Mxj other = max.create("mxj~ ambulo." + name + " 1");
            other.send("read " + name + ".txt").await("read");
            assertThat(other.get("gain").number(0)).isEqualTo(-2);
        }
    }

    @Test
    void anObjectKeepsTheGridAndAdvisesAWalkerOnceUntilItReadsVersion2() throws IOException {
        scene(folder.resolve("hall"), 300);
        Mxj room = max.create("mxj~ ambulo.room 1 @scene hall @position 0 0").ready();
        Files.writeString(folder.resolve("one.txt"), "version = 1\ngain = -1\n");
        room.send("read one.txt").await("read");
        assertThat(room.get("rendering").values()).containsExactly("grid");
        for (String step : List.of("0.5 0", "1 0", "1 0.5")) {
            room.send(step);
            max.pass(200);
        }
        assertThat(max.posts)
                .filteredOn(line -> line.contains("rendering to free"))
                .hasSize(1);

        Files.writeString(folder.resolve("two.txt"), "version = 2\ngain = -2\n");
        room.send("read two.txt").await("read");
        assertThat(room.get("rendering").values()).containsExactly("free");
        max.create("mxj~ ambulo.rotate 1").send("read two.txt").await("read");
    }

    @Test
    void writingNeverReplacesTheSceneAndNeedsAFolder() throws IOException {
        Path scene = scene(folder, 300).resolve("scene.xml");
        max.create("mxj~ ambulo.room 1 @scene scene.xml").send("write scene.xml");
        max.await(() -> !max.errors.isEmpty());

        assertThat(takeError()).contains("is also an input");
        assertThat(scene).content().startsWith("<scene");
        try (Max unsaved = new Max(null)) {
            unsaved.create("mxj~ ambulo.rotate").send("write me.txt");
            assertThat(unsaved.errors).singleElement().asString().contains("give a full path");
        }
    }

    private static List<String> stored(String name) throws IOException {
        return Files.readAllLines(Outside.ROOT.resolve("max-externals/src/test/resources/stored/v1/" + name));
    }
}
