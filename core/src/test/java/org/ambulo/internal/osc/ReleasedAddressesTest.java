package org.ambulo.internal.osc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.Ambulo;
import org.ambulo.api.Parameter;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Released;
import org.junit.jupiter.api.Test;

/** Every released address still sets what it set, and answers what it answered. */
class ReleasedAddressesTest {
    private static final String TURN = "/SceneRotator/ypr 30 20 10";
    /** Release 0.1.0 turned the head the wrong way for these. DialectTest holds them to their senders' formulas. */
    private static final List<String> CORRECTED = List.of("opentrack /bridge/quat", "sparta /quat", "sparta /xyzquat");
    /** Semicolons part the messages that one processor gets in turn. */
    private static final String SCRIPTS = """
            /ambulo/xyz 1 2 3; /ambulo/xyz
            /ambulo/ypr 30 20 10; /ambulo/ypr
            /ambulo/quat 0.8 0.2 0.4 -0.4; /ambulo/quat
            /ambulo/source/2/xyz 1 2 3; /ambulo/source/2/xyz
            /ambulo/source/2/aed 30 20 4; /ambulo/source/2/aed
            /ambulo/source/*/gain -6
            /ambulo/x 1; /ambulo/x auto; /ambulo/x
            /ambulo/scenario choir
            /ambulo/preset night
            /ambulo/yaw 30; /ambulo/recentre
            /ambulo/yaw 30; /ambulo/recenter
            /ambulo/ypr 10 5 0; /ambulo/calibrate ahead; /ambulo/ypr 10 5 30; /ambulo/calibrate down
            /ambulo/red/yaw 30
            /red/SceneRotator/yaw 30
            TURN
            /SceneRotator/yaw 30; /SceneRotator/pitch 20; /SceneRotator/roll 10
            /SceneRotator/quaternions 0.8 0.2 0.4 -0.4
            /SceneRotator/qw 0.8; /SceneRotator/qx 0.2; /SceneRotator/qy 0.4; /SceneRotator/qz -0.4
            /SceneRotator/invertQuaternion 1; /SceneRotator/quaternions 0.8 0.2 0.4 -0.4
            /SceneRotator/invertYaw 1; TURN
            /SceneRotator/invertPitch 1; TURN
            /SceneRotator/invertRoll 1; TURN
            /SceneRotator/rotationSequence 0; TURN
            /MultiEncoder/azimuth1 30; /MultiEncoder/elevation1 20; /MultiEncoder/gain1 -6; /MultiEncoder/mute1 1
            /MultiEncoder/solo1 1
            /adm/obj/2/azim 30; /adm/obj/2/elev 20; /adm/obj/2/dist 0.5; /adm/obj/2/{azim,elev,dist}
            /adm/obj/2/aed 30 20 0.5; /adm/obj/2/aed
            /adm/obj/2/x 0.1; /adm/obj/2/y 0.2; /adm/obj/2/z 0.3; /adm/obj/2/[xyz]
            /adm/obj/2/xy 0.1 0.2; /adm/obj/2/xy
            /adm/obj/2/xyz 0.1 0.2 0.3; /adm/obj/2/xyz
            /adm/obj/2/gain 0.5; /adm/obj/2/mute 1; /adm/obj/2/{gain,mute}
            /adm/obj/2/dmax 8; /adm/obj/2/dist 0.5; /adm/obj/2/dmax
            /adm/obj/2/w 0.3; /adm/obj/2/dref 0.4; /adm/obj/2/name alto; /adm/obj/2/{w,dref,name}
            /adm/lis/xyz 0.1 0.2 0.3; /adm/lis/xyz
            /adm/lis/ypr 30 20 10; /adm/lis/ypr
            /adm/env/change choir; /adm/env/change
            /opentrack 1 2 3 30 20 10
            """.replace("TURN", TURN);

    @Test
    void theAddressesThatNeedNoProfile() throws IOException {
        Released.assertKept(
                "osc-addresses.txt",
                SCRIPTS.lines()
                        .map(script -> outcome("room,rotate", "", script))
                        .toList());
    }

    @Test
    void theAddressOfEachParameter() throws IOException {
        List<String> now = new ArrayList<>();
        for (String name : Processors.NAMES) {
            try (Rig rig = new Rig(Ambulo.chain(name, 1))) {
                for (Parameter parameter : rig.processor.parameters()) {
                    String address = "/ambulo/" + parameter.id().replace("source1.", "source/2/");
                    String value =
                            switch (parameter.kind()) {
                                case FILE, TEXT, TRIGGER -> "";
                                case CHOICE -> parameter.choices().get(1);
                                case INTEGER -> "2";
                                case NUMBER, ANGLE -> "0.5";
                            };
                    if (!value.isEmpty()) now.add(name + " " + outcome(name, "", address + " " + value));
                }
            }
        }
        Released.assertKept("osc-parameters.txt", now);
    }

    @Test
    void theAddressesOfEachProfile() throws IOException {
        List<String> values = List.of("0.1", "0.2", "0.3", "0.4", "0.5", "0.6", "0.7");
        List<String> now = new ArrayList<>();
        try (Stream<Path> files = Files.list(Outside.ROOT.resolve("presets/trackers"))) {
            for (Path file : files.sorted().toList()) {
                String profile = file.getFileName().toString().replace(".txt", "");
                for (String line : Files.readAllLines(file)) {
                    if (!line.startsWith("/")) continue;
                    List<String> words = List.of(line.replace("$name", "red").split(" = (scene )?| "));
                    String script = words.get(0) + " " + String.join(" ", values.subList(0, words.size() - 1));
                    now.add(profile + " " + outcome("room,rotate", profile, script));
                }
            }
        }
        Released.records("osc-profiles.txt", now).forEach((file, lines) -> {
            boolean first = file.getParent().endsWith("0.1.0");
            assertThat(lines.stream()
                            .filter(line -> !now.contains(line))
                            .map(line -> line.replaceFirst(" 0\\.1 .*", "")))
                    .as("the lines of %s that no longer hold", file)
                    .containsExactlyElementsOf(first ? CORRECTED : List.of());
        });
    }

    /** The script, and then the settings and answers that it leads to in a new processor. */
    private static String outcome(String chain, String profile, String script) {
        try (Rig rig = new Rig(Ambulo.chain(chain, 2), "osc-name", "red", "osc-profile", profile)) {
            if (script.contains("/preset")) rig.remote.offer("night", List.of(new Preset.Entry("gain", "-20", "")));
            List<String> effects = new ArrayList<>();
            for (String message : script.split("; ", -1)) {
                List<String> words = List.of(message.split(" "));
                Object[] arguments = words.stream()
                        .skip(1)
                        .map(word -> isNumber(word) ? Float.valueOf(word) : word)
                        .toArray();
                if (rig.offer(words.get(0), arguments).isRefused()) effects.add("refused");
            }
            new TreeMap<>(rig.processor.settings()).forEach((id, text) -> effects.add(id + " " + rounded(text)));
            new TreeMap<>(rig.remote.settings()).forEach((id, text) -> {
                if (id.startsWith("osc-mount")) effects.add(id + " " + rounded(text));
            });
            for (Message reply : rig.replies) {
                effects.add(reply.arguments().stream()
                        .map(ReleasedAddressesTest::rounded)
                        .collect(Collectors.joining(" ", reply.address() + " ", "")));
            }
            return script + " -> " + String.join(", ", effects);
        }
    }

    private static boolean isNumber(String word) {
        return word.matches("-?[\\d.]+([Ee]-?\\d+)?");
    }

    private static String rounded(Object value) {
        if (!isNumber(value.toString())) return value.toString();
        return String.format(Locale.ROOT, "%.3f", Math.round(1000 * Double.parseDouble(value.toString())) / 1000.0)
                .replaceFirst("\\.?0+$", "");
    }
}
