package org.ambulo.internal.osc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ambulo.Ambulo;
import org.ambulo.api.Parameter;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.testing.Host;
import org.ambulo.testing.Rooms;
import org.assertj.core.data.Offset;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The directions are those that the peers' own formulas give for yaw 30, pitch 20 and roll 10. */
class DialectTest {
    private static final Offset<Double> TENTH = within(0.06);
    private static final Offset<Double> EXACT = within(1e-5);
    private static final double[] SCENE_TURNED = {30, -20, 116.5, 9.4};
    private static final double[] HEAD_TURNED = {-28.5, 22.2, 62, 1};
    private static final double[] AMBIX_TURNED = {-30, 20, 63.5, 9.4};
    private static final double[] Q = Rig.zyx(30, 20, 10);
    private static final double RAD = Math.PI / 180;

    static Stream<Object[]> senders() {
        return Stream.of(
                row("", HEAD_TURNED, "/ambulo/ypr", 30, -20, 10),
                row("", HEAD_TURNED, "/ambulo/quat", Q[0], Q[1], Q[2], Q[3]),
                row("", HEAD_TURNED, "/adm/lis/ypr", 30f, -20f, 10f),
                row("", HEAD_TURNED, "/opentrack", 0, 0, 0, -30, -20, -10),
                row("", SCENE_TURNED, "/SceneRotator/ypr", 30, 20, 10),
                row("", SCENE_TURNED, "/SceneRotator/quaternions", Q[0], Q[1], Q[2], Q[3]),
                row("sparta", HEAD_TURNED, "/ypr", 30, 20, 10),
                row("sparta", HEAD_TURNED, "/xyzypr", 1, 2, 3, 30, 20, 10),
                row("sparta", SCENE_TURNED, "/quaternion", Q[0], Q[1], Q[2], Q[3]),
                row("sparta", SCENE_TURNED, "/quat", Q[0], Q[1], Q[2], Q[3]),
                row("sparta", SCENE_TURNED, "/xyzquat", 1, 2, 3, Q[0], Q[1], Q[2], Q[3]),
                row("opentrack", HEAD_TURNED, "/opentrack", 0, 0, 0, -30, -20, -10),
                row("opentrack", HEAD_TURNED, "/bridge/quat", opentracksQuaternion(-30, -20, -10)),
                row("sparta-binauraliser", SCENE_TURNED, "/ypr", 30, 20, 10),
                row("ambix", AMBIX_TURNED, "/rotation", 20, 30, 10),
                row("ambix", AMBIX_TURNED, "/head_pose", 1, 9, 9, 9, 20, 30, 10),
                row("ambix", SCENE_TURNED, "/quaternion", Q[0], Q[1], Q[2], Q[3]),
                row("unity", HEAD_TURNED, "/euler", 20, 330, 350),
                row("unity", HEAD_TURNED, "/rotation", Q[2], -Q[3], -Q[1], Q[0]),
                row("unity", HEAD_TURNED, "/quaternions", Q[0], Q[2], -Q[3], -Q[1]),
                row("nvsonic", HEAD_TURNED, "/bridge/quat", Q[0], -Q[2], Q[1], Q[3]),
                row("nvsonic", HEAD_TURNED, "/quaternion", Q[0], -Q[1], -Q[2], -Q[3]),
                row("nvsonic", HEAD_TURNED, "/3DTI-OSC/receiver/pry", -20 * RAD, 10 * RAD, -30 * RAD),
                row("supperware", HEAD_TURNED, "/ypr", 30, -20, 10),
                row("supperware", HEAD_TURNED, "/quaternion", Q[0], -Q[2], Q[1], Q[3]),
                row("gyrosc", HEAD_TURNED, "/gyrosc/gyro", -20 * RAD, 10 * RAD, 30 * RAD),
                row("zigsim", HEAD_TURNED, "/k3Xq/quaternion", -Q[2], Q[1], Q[3], Q[0]));
    }

    /** Its sender gives Qt (pitch, yaw, -roll), and Qt turns by roll about z, then pitch about x, then yaw about y. */
    private static Object[] opentracksQuaternion(double yawDeg, double pitchDeg, double rollDeg) {
        return Arrays.stream(Rig.times(Rig.times(Rig.about(2, yawDeg), Rig.about(1, pitchDeg)), Rig.about(3, -rollDeg)))
                .boxed()
                .toArray();
    }

    private static Object[] row(String profile, double[] heard, String address, Object... arguments) {
        return new Object[] {profile, heard, Message.of(address, arguments)};
    }

    @ParameterizedTest
    @MethodSource("senders")
    void eachSenderIsHeardWhereItsOwnReceiverPutsTheSound(String profile, double[] heard, Message message) {
        try (Rig rig = Rig.rotate("osc-profile", profile)) {
            assertThat(rig.send(message.address(), message.arguments().toArray())
                            .heard())
                    .containsExactly(heard, TENTH);
        }
    }

    @Test
    void iemSwitchesAndSingleValues() {
        try (Rig rig = Rig.rotate()) {
            rig.send("/SceneRotator/yaw", 30).send("/SceneRotator/pitch", 20f).send("/SceneRotator/roll", 10);
            assertThat(rig.heard()).containsExactly(SCENE_TURNED, TENTH);
            assertThat(rig.send("/SceneRotator/rotationSequence", 0).heard())
                    .containsExactly(new double[] {33.8, -11.8, 119.7, 18.6}, TENTH);
            assertThat(rig.send("/SceneRotator/invert{Yaw,Pitch,Roll}", 1).heard())
                    .containsExactly(HEAD_TURNED, TENTH);
            rig.send("/SceneRotator/quaternions", Q[0], Q[1], Q[2], Q[3]);
            assertThat(rig.heard()).containsExactly(SCENE_TURNED, TENTH);
            assertThat(rig.send("/SceneRotator/invertQuaternion", 1).heard()).containsExactly(HEAD_TURNED, TENTH);
            rig.processor.set("meaning", "scene");
            assertThat(rig.send("/SceneRotator/invertQuaternion", 0).heard()).containsExactly(SCENE_TURNED, TENTH);
        }
    }

    @Test
    void iemSourcesCountFromZero() {
        try (Rig rig = Rig.chain()) {
            rig.send("/MultiEncoder/azimuth0", 200)
                    .send("/MultiEncoder/gain*", -6)
                    .send("/MultiEncoder/solo1", 1);
            assertThat(rig.get("source1.azimuth", "source3.gain", "source1.mute", "source2.mute"))
                    .containsExactly(180, -6, 1, 0);
            assertThat(rig.send("/MultiEncoder/solo1", 0).get("source1.mute")).containsExactly(0);
            assertThat(rig.offer("/MultiEncoder/gain3", 0).outcome()).contains("from 0 to 2");
        }
    }

    @Test
    void everyParameterButAFileHasAnAddress() {
        for (String name : Processors.NAMES) {
            for (Parameter parameter : Ambulo.chain(name, 1).parameters()) {
                if (Declaration.isText(parameter) || parameter.id().matches("q.|recentre")) continue;
                try (Rig rig = new Rig(Ambulo.chain(name, 1))) {
                    rig.send("/ambulo/" + parameter.id().replace("source1.", "source/1/"), parameter.maximum());
                    assertThat(rig.get(parameter.id())).as(parameter.id()).containsExactly(parameter.maximum());
                }
            }
        }
    }

    @Test
    void nativeListsWordsWildcardsAndQueries() {
        try (Rig rig = Rig.chain()) {
            rig.send("/ambulo/xyz", 1, 2f, "3")
                    .send("/ambulo/source/[23]/aed", 90, 10, 2)
                    .send("/AMBULO/Panning", "nearest");
            assertThat(rig.get("x", "y", "z", "source1.azimuth", "source3.distance", "panning"))
                    .containsExactly(1, 2, 3, 0, 2, 0);
            assertThat(rig.send("/ambulo/x", "auto").get("x")[0]).isNaN();
            rig.processor.set("pitch", 5);
            rig.send("/ambulo/yaw", 40).send("/ambulo/ypr").send("/ambulo/recentre");
            assertThat(rig.replies).containsExactly(Message.of("/ambulo/ypr", 40f, 5f, 0f));
            assertThat(rig.get("centre-yaw", "centre-pitch")).containsExactly(new double[] {40, 5}, EXACT);
            assertThat(rig.send("/ambulo/preset", "installation").get("crossfade"))
                    .containsExactly(0.1);
        }
    }

    @Test
    void admObjectsAndListenerCountFromTheMiddleOfTheGrid() {
        float[] click = {1};
        try (Rig rig = new Rig(
                Rooms.room(
                        Rooms.scene(Rooms.at(10, 20, click), Rooms.at(12, 20, click)),
                        3,
                        KernelPath.PORTABLE,
                        Host.OFFLINE),
                "osc-scale",
                "2")) {
            rig.send("/adm/lis/xyz", 0.5, 7, 0)
                    .send("/adm/obj/*/dmax", 4)
                    .send("/adm/obj/2/xyz", -0.5, 0, 0)
                    .send("/adm/obj/3/gain", 0.1);
            assertThat(rig.get("x", "y", "source2.azimuth", "source2.distance", "source1.distance", "source3.gain"))
                    .containsExactly(new double[] {13, 19, 90, 2, 4, -20}, EXACT);
            assertThat(rig.send("/adm/obj/2/y", 0.5).get("source2.azimuth")).containsExactly(new double[] {45}, EXACT);
            rig.send("/ambulo/source/1/xyz", 11, 18, 0).send("/adm/obj/3/name", "drums");
            rig.send("/adm/obj/[12]/azim")
                    .send("/adm/lis/xyz")
                    .send("/adm/obj/3/{gain,name}")
                    .send("/adm/obj/2/xy");
            assertThat(rig.replies)
                    .map(Message::toString)
                    .containsExactly(
                            "/adm/obj/1/azim -90",
                            "/adm/obj/2/azim 45",
                            "/adm/lis/xyz 0.5 1 0",
                            "/adm/obj/3/gain 0.1",
                            "/adm/obj/3/name drums",
                            "/adm/obj/2/xy -0.5 0.5");
        }
    }

    @Test
    void oneQueryCannotDrawAFloodOfAnswers() {
        try (Rig rig = new Rig(Ambulo.foveate(300))) {
            assertThat(rig.offer("/adm/obj/*/*").outcome()).contains("at most 1024 answers");
            assertThat(rig.replies).hasSize(1024);
        }
    }

    @Test
    void aNameSinglesOneOut() {
        try (Rig rig = Rig.chain("osc-name", "North", "osc-profile", "sparta")) {
            rig.send("/ambulo/north/x", 1)
                    .send("/ambulo/south/x", 9)
                    .send("/ambulo/y", 2)
                    .send("/ambulo/n*/source/2/gain", -3);
            rig.send("/north/yaw", 4).send("/south/yaw", 9).send("/south/adm/lis/ypr", 9, 9, 9);
            assertThat(rig.get("x", "y", "source2.gain", "yaw")).containsExactly(new double[] {1, 2, -3, 4}, EXACT);
        }
    }

    @Test
    void aNameMatchesWhetherItsAccentsAreComposedOrNot() {
        try (Rig rig = Rig.chain("osc-name", "Zoe\u0308")) {
            assertThat(rig.send("/ambulo/zo\u00eb/x", 1)
                            .send("/ambulo/zoe\u0308/y", 2)
                            .get("x", "y"))
                    .containsExactly(1, 2);
        }
    }

    @Test
    void nothingNamesAFileOrAnUnloadedScenario(@TempDir Path folder) throws IOException {
        Path preset = Files.writeString(folder.resolve("loud.txt"), "gain = 20");
        try (Rig rig = Rig.chain()) {
            for (String address : List.of("scene", "hrtf", "headphones", "preset", "osc-profile", "osc-port")) {
                assertThat(rig.offer("/ambulo/" + address, preset.toString()).isRefused())
                        .as(address)
                        .isTrue();
                assertThat(rig.offer("/ambulo/" + address, 7).isRefused())
                        .as(address)
                        .isTrue();
            }
            assertThat(rig.processor.settings()).isEmpty();
            assertThat(rig.remote.settings()).isEmpty();
        }
        try (Rig rig = new Rig(Rooms.room(Rooms.scene(Rooms.at(0, 0, new float[] {1}))))) {
            assertThat(rig.send("/ambulo/scenario", 1)
                            .offer("/adm/env/change", "../other.xml")
                            .outcome())
                    .contains("has no scenario");
            assertThat(rig.processor.settings()).containsEntry("scenario", "1");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /ambulo/gain           | 100   | gain              | 24    | gain is held to 24, the most allowed
            /ambulo/source/2/gain  | -144  | source2.gain      | -100  | source2.gain is held to -100, the least allowed
            /ambulo/x              | 5000  | x                 | 1000  | x is held to 1000
            /ambulo/panning        | -3    | panning           | 0     | panning is held to 0
            /adm/obj/1/gain        | 1000  | source1.gain      | 24    | source1.gain is held to 24
            /adm/obj/1/gain        | -1    | source1.gain      | -100  | gain is held to 0
            /adm/obj/1/dist        | 7     | source1.distance  | 1     | dist is held to 1
            /adm/obj/1/y           | 7     | source1.distance  | 1     | y is held to 1
            /adm/obj/1/elev        | 100   | source1.elevation | 90    | source1.elevation is held to 90
            /MultiEncoder/gain0    | 50    | source1.gain      | 24    | source1.gain is held to 24
            /SceneRotator/roll     | -270  | pitch             | 0     | roll is held to -180
            /ambulo/yaw            | 270   | yaw               | -90   |
            /ambulo/gain           | 24    | gain              | 24    |
            /adm/obj/1/gain        | 0     | source1.gain      | -100  |
            /adm/obj/1/dist        | 1.000001 | source1.distance | 1   |
            """)
    void aValueOutOfRangeIsHeldAndReported(
            String address, float sent, String id, double held, @Nullable String complaint) {
        try (Rig rig = Rig.chain()) {
            Reading reading = rig.offer(address, sent);
            assertThat(rig.get(id)[0]).isCloseTo(held, EXACT);
            assertThat(rig.send("/ambulo/z", 1).remote.activity().refused()).isEqualTo(complaint == null ? 0 : 1);
            if (complaint == null) return;
            assertThat(reading.outcome()).contains(complaint);
            assertThat(rig.remote.activity().refusal()).contains(address, complaint);
            assertThat(rig.remote.activity().summary()).contains(complaint);
        }
    }

    @Test
    void aCapHoldsEveryWayOfSettingAGainButTheOwnersPresets() {
        try (Rig rig = Rig.chain()) {
            rig.remote.capGains(-3);
            for (Object sent : List.of(10, "10", "+10 dB", "100")) {
                assertThat(rig.send("/ambulo/gain", -9).get("gain")).containsExactly(-9);
                assertThat(rig.offer("/ambulo/gain", sent).outcome()).contains("held to -3");
                assertThat(rig.get("gain")).containsExactly(-3);
            }
            rig.send("/ambulo/source1.gain", 0).send("/adm/obj/2/gain", 2).send("/MultiEncoder/gain2", 5);
            assertThat(rig.get("source1.gain", "source2.gain", "source3.gain")).containsOnly(-3);
            rig.remote.offer("day", List.of(new Preset.Entry("gain", "6", "")));
            assertThat(rig.send("/ambulo/preset", "day").get("gain")).containsExactly(6);
        }
    }

    @Test
    void mistakesAreExplainedAndChangeNothing() {
        try (Rig rig = Rig.chain()) {
            assertThat(rig.offer("/ypr", 1, 2, 3).outcome()).contains("osc-profile", "sparta", "supperware");
            assertThat(rig.offer("/ambulo/yaww", 1).outcome()).contains("did you mean yaw?");
            assertThat(rig.offer("/ambulo/xyz", 1, 2).outcome()).contains("3 numbers, not 2");
            assertThat(rig.offer("/ambulo/xyz", 1, 2, Float.NaN).outcome()).contains("not a number");
            assertThat(rig.offer("/ambulo/source/4/x", 1).outcome()).contains("from 1 to 3");
            assertThat(rig.offer("/adm/obj/*1*2*3*4/x", 1).outcome()).contains("too many wildcards");
            assertThat(rig.processor.settings()).isEmpty();
            assertThat(rig.remote.activity().refused()).isEqualTo(6);
        }
    }
}
