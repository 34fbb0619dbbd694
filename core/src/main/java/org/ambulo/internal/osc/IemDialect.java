package org.ambulo.internal.osc;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.dsp.Decibels;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.text.Names;

/** The addresses of IEM's SceneRotator and MultiEncoder, with the sound that they give there. */
final class IemDialect implements Dialect {
    private static final List<String> ANGLES = List.of("yaw", "pitch", "roll");
    private static final List<String> QUATERNION = List.of("qw", "qx", "qy", "qz");
    private static final List<String> SWITCHES =
            List.of("invertYaw", "invertPitch", "invertRoll", "invertQuaternion", "rotationSequence");
    private static final List<String> ROTATOR =
            Stream.of(ANGLES, QUATERNION, SWITCHES).flatMap(List::stream).toList();
    private static final List<String> SOURCE = List.of("azimuth", "elevation", "gain", "mute", "solo");
    private static final int MOST_SOURCES = 64;
    /** At the bottom of its range, IEM's gain is silence. */
    private static final double SILENT_DB = -60;

    private final Target target;
    private final Tracker tracker;
    private final Pose pose = new Pose();
    private final double[] anglesDeg = new double[3];
    private final double[] quaternion = {1, 0, 0, 0};
    private final boolean[] switches = {false, false, false, false, true};
    private final List<String> encoder;
    private final BitSet muted = new BitSet();
    private final BitSet soloed = new BitSet();
    private boolean byQuaternion;

    IemDialect(Target target, Tracker tracker) {
        this.target = target;
        this.tracker = tracker;
        encoder = IntStream.range(0, Math.min(MOST_SOURCES, target.sources))
                .boxed()
                .flatMap(index -> SOURCE.stream().map(field -> field + index))
                .toList();
    }

    @Override
    public String name() {
        return "IEM";
    }

    @Override
    public boolean read(List<String> parts, Message message, Consumer<Message> replies) {
        if (parts.size() != 2) return false;
        if (parts.get(0).equalsIgnoreCase("SceneRotator")) readRotator(parts.get(1), message);
        else if (parts.get(0).equalsIgnoreCase("MultiEncoder")) readEncoder(parts.get(1), message);
        else return false;
        return true;
    }

    private void readRotator(String part, Message message) {
        if (part.equalsIgnoreCase("ypr")) setAll(ANGLES, message.numbers(3));
        else if (part.equalsIgnoreCase("quaternions")) setAll(QUATERNION, message.numbers(4));
        else {
            List<String> names = Message.select(part, ROTATOR);
            if (names.isEmpty()) throw new Refusal("SceneRotator's " + Names.quote(part) + " has no counterpart");
            for (String name : names) set(name, message.numbers(1)[0]);
        }
        pose.set(Pose.QW, sceneRotation());
        tracker.follow(pose, Pose.Meaning.SCENE, false);
    }

    private void setAll(List<String> names, double[] values) {
        for (int i = 0; i < values.length; i++) set(names.get(i), values[i]);
    }

    private void set(String name, double value) {
        if (SWITCHES.contains(name)) {
            switches[SWITCHES.indexOf(name)] = value >= 0.5;
            return;
        }
        byQuaternion = QUATERNION.contains(name);
        if (byQuaternion) quaternion[QUATERNION.indexOf(name)] = target.held(name, value, -1, 1);
        else anglesDeg[ANGLES.indexOf(name)] = target.held(name, value, -180, 180);
    }

    /** Rz(yaw) Ry(pitch) Rx(roll), or the reverse product under sequence 0. */
    private double[] sceneRotation() {
        double[] q = quaternion.clone();
        if (byQuaternion) {
            if (switches[3]) Quaternions.invert(q);
            return q;
        }
        // The reverse product is the inverse of the usual one with all angles negated.
        double[] signed = new double[3];
        Arrays.setAll(signed, i -> switches[i] == switches[4] ? -anglesDeg[i] : anglesDeg[i]);
        Quaternions.fromAngles(signed[0], -signed[1], signed[2], q);
        if (!switches[4]) Quaternions.invert(q);
        return q;
    }

    private void readEncoder(String part, Message message) {
        List<String> names = Message.select(part, encoder);
        if (names.isEmpty() && target.sources > 0)
            throw new Refusal("MultiEncoder's " + Names.quote(part)
                    + " has no counterpart; its sources count from 0 to " + (encoder.size() / SOURCE.size() - 1));
        for (String name : names) {
            double value = message.numbers(1)[0];
            int number = encoder.indexOf(name) / SOURCE.size() + 1;
            String field = SOURCE.get(encoder.indexOf(name) % SOURCE.size());
            switch (field) {
                case "mute" -> {
                    muted.set(number, value >= 0.5);
                    setMute(number);
                }
                case "solo" -> {
                    soloed.set(number, value >= 0.5);
                    IntStream.rangeClosed(1, encoder.size() / SOURCE.size()).forEach(this::setMute);
                }
                case "gain" ->
                    target.set(Target.ofSource(number, field), value <= SILENT_DB ? Decibels.SILENT_DB : value);
                default -> target.set(Target.ofSource(number, field), target.held(name, value, -180, 180));
            }
        }
    }

    private void setMute(int number) {
        target.set(
                Target.ofSource(number, "mute"), (soloed.isEmpty() ? muted.get(number) : !soloed.get(number)) ? 1 : 0);
    }
}
