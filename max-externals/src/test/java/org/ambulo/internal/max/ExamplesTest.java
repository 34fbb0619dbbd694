package org.ambulo.internal.max;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.internal.assembly.ParameterLookup;
import org.ambulo.internal.io.settings.Track;
import org.ambulo.internal.maxhost.Max;
import org.ambulo.internal.maxhost.Message;
import org.ambulo.internal.maxhost.Mxj;
import org.ambulo.internal.maxhost.OpenPatch;
import org.ambulo.testing.Udp;
import org.junit.jupiter.api.Test;

/** The examples, used as their comments say. */
class ExamplesTest extends InMax {
    @Test
    void theRigFollowsUnityMutesOutsideAndLogsAPath() throws IOException {
        OpenPatch rig = open("ambulo-vr-rig.maxpat");
        Mxj room = rig.box("mxj~ ambulo.room").external;
        PatchesTest.assertSounds(rig);
        rig.box("log").receive("1");

        // Half a metre to the right and a quarter forward, turned right by 90 degrees: the source is on the left.
        rig.box("udpreceive").send(0, Message.parse("/pose 0.5 1.5 0.25 0 0.70711 0 0.70711"));
        max.pass(20);
        rig.listen(20);
        double[] ears = rig.listen(20);
        assertThat(ears[0]).isGreaterThan(1.5 * ears[1]);
        assertThat(room.get("source1.mute").values()).containsExactly(0);

        rig.box("grid").receive("2");
        rig.box("panning").receive("0");
        rig.box("floor").receive("0 -110");
        max.pass(20);
        assertThat(room.get("source1.mute").values()).containsExactly(1);

        Path log = Files.writeString(
                folder.resolve("walk.txt"),
                rig.box("text").received.stream()
                        .skip(1)
                        .map(each -> each.selector().equals("cr") ? "\n" : each + " ")
                        .collect(Collectors.joining()));
        Map<String, Track> tracks = new HashMap<>();
        try (Processor chain = Ambulo.chain("room,rotate", 1)) {
            new ParameterLookup(chain, max.errors::add)
                    .path(log)
                    .forEach(track -> tracks.put(track.parameter().id(), track));
        }
        assertThat(Stream.of("x", "y", "yaw", "panning", "source1.mute")
                        .mapToDouble(id -> tracks.get(id).valueAt(0))
                        .toArray())
                .containsExactly(new double[] {30.25, 8.1, -90, 2, 0}, within(0.01));
        assertThat(Stream.of("x", "y", "panning", "source1.mute")
                        .mapToDouble(id -> tracks.get(id).valueAt(1))
                        .toArray())
                .containsExactly(new double[] {28.9, 8.6, 0, 1}, within(0.01));
        assertThat(tracks.get("scenario").texts()).containsOnly("1", "3");
        PatchesTest.useEveryControl(rig, max);
    }

    @Test
    void thePlayerFollowsATrackerOnItsPort() {
        OpenPatch player = open("ambulo-player.maxpat");
        Mxj rotate = player.box("mxj~ ambulo.rotate").external;
        double[] ahead = player.listen(20);

        try (Udp tracker = new Udp()) {
            max.await(() -> !rotate.all("osc").isEmpty()
                    && !rotate.get("osc-profile").values().isEmpty());
            tracker.send((int) rotate.get("osc-port").number(0), Udp.message("/ypr", 120f, 0f, 0f));
            max.await(() -> rotate.get("yaw").number(0) != 0);
        }

        double[] turned = player.listen(40);
        assertThat(ahead[0]).isGreaterThan(1.5 * ahead[1]);
        assertThat(turned[1]).isGreaterThan(1.5 * turned[0]);
    }

    @Test
    void theCrowdIsPlacedAndMerged() {
        OpenPatch crowd = open("ambulo-crowd.maxpat");
        Mxj foveate = crowd.box("mxj~ ambulo.foveate").external;

        assertThat(foveate.get("source64.position").values()).doesNotContain("auto");
        crowd.listen(20);
        assertThat(foveate.await("clusters").last("clusters").number(0)).isBetween(10.0, 45.0);
        crowd.box("clustering").receive("0");
        crowd.listen(40);
        foveate.await("clusters");
        assertThat(crowd.box("clusters").received).last().hasToString("64");
    }

    @Test
    void foveatesHelpMergesThePairAtTheSideUntilTheHeadTurnsToIt() {
        OpenPatch help = new OpenPatch(max, Max.PACKAGE.resolve("help/ambulo.foveate~.maxhelp")).ready();
        Mxj foveate = help.box("mxj~ ambulo.foveate").external;
        Supplier<List<String>> members = () -> {
            help.listen(40);
            return foveate.await("clusters").all("cluster").stream()
                    .map(cluster ->
                            cluster.values().subList(4, cluster.values().size()).toString())
                    .toList();
        };

        assertThat(members.get()).containsExactlyInAnyOrder("[1]", "[2]", "[3, 4]");
        help.box("yaw").receive("72");
        assertThat(members.get()).contains("[3]", "[4]");
    }

    @Test
    void theStaircaseRunsFromTheKeyboardToAPreset() {
        OpenPatch experiment = open("ambulo-staircase.maxpat");
        Mxj staircase = experiment.box("mxj ambulo.staircase").external;
        Mxj foveate = experiment.box("mxj~ ambulo.foveate").external;
        experiment.box("key").send(0, Message.parse("28"));
        assertThat(staircase.all("correct")).as("an answer before the sounds").isEmpty();

        while (staircase.all("done").isEmpty()) {
            max.pass(1200);
            Message trial = staircase.last("list");
            assertThat(foveate.get("source2.azimuth").number(0)).isEqualTo(trial.number(1));
            int answers = staircase.all("correct").size();
            experiment
                    .box("key")
                    .send(0, Message.parse(StaircaseExternalTest.answer(trial).equals("left") ? "28" : "29"));
            assertThat(staircase.all("correct")).hasSize(answers + 1);
        }
        experiment.chosenFile = folder.resolve("me.txt").toString();
        experiment.box("savedialog").receive("bang");
        staircase.await("write");

        assertThat(folder.resolve("me.txt"))
                .content()
                .contains("threshold-0 = ", "threshold-30 = 1", "threshold-60 = 1");
    }

    private OpenPatch open(String name) {
        return new OpenPatch(max, Max.PACKAGE.resolve("examples/" + name)).ready();
    }
}
