package org.ambulo.internal.osc;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.text.Names;

/**
 * ADM-OSC 1.0. Its axes are x right, y front, z up, and its zero is the middle of the grid. A message with no argument is
 * a query.
 */
final class AdmDialect implements Dialect {
    private static final List<String> LISTENER = List.of("xyz", "ypr");

    private final Target target;
    private final Tracker tracker;
    private final AdmObjects objects;
    private final Pose pose = new Pose();

    AdmDialect(Target target, Tracker tracker, OscSettings settings) {
        this.target = target;
        this.tracker = tracker;
        objects = new AdmObjects(target, settings);
    }

    /** Ambulo's x, y, z from ADM's, each held to its range of 1. */
    static Vec3 fromAdm(double[] xyz, Target target) {
        return new Vec3(
                target.held("y", xyz[1], -1, 1), -target.held("x", xyz[0], -1, 1), target.held("z", xyz[2], -1, 1));
    }

    static double[] toAdm(Vec3 point) {
        return new double[] {0 - point.y(), point.x(), point.z()};
    }

    static List<Object> floats(double[] values) {
        return Arrays.stream(values).<Object>mapToObj(value -> (float) value).toList();
    }

    @Override
    public String name() {
        return "ADM-OSC";
    }

    @Override
    public boolean read(List<String> parts, Message message, Consumer<Message> replies) {
        if (!parts.get(0).equalsIgnoreCase("adm")) return false;
        String kind = parts.size() < 3 ? "" : Names.key(parts.get(1)) + parts.size();
        switch (kind) {
            case "obj4" -> objects.read(parts.get(2), parts.get(3), message, replies);
            case "lis3" -> known(parts.get(2), LISTENER).forEach(field -> readListener(field, message, replies));
            case "env3" -> known(parts.get(2), List.of("change")).forEach(field -> readEnvironment(message, replies));
            default -> throw new Refusal("ADM-OSC has /adm/obj/N/..., /adm/lis/... and /adm/env/change");
        }
        return true;
    }

    /** The fields that a part of an address means; refuses one that means none. */
    static List<String> known(String part, List<String> fields) {
        List<String> chosen = Message.select(part, fields);
        if (chosen.isEmpty())
            throw new Refusal(Names.quote(part) + " is not known here; use " + String.join(", ", fields));
        return chosen;
    }

    private void readListener(String field, Message message, Consumer<Message> replies) {
        boolean position = field.equals("xyz");
        if (!target.ids().contains(position ? "x" : "yaw")) return;
        if (message.arguments().isEmpty()) {
            replies.accept(
                    new Message("/adm/lis/" + field, floats(position ? toAdm(tracker.position()) : tracker.angles())));
            return;
        }
        double[] values = message.numbers(3);
        if (position) Arrays.setAll(values, fromAdm(values, target)::along);
        pose.set(position ? Pose.X : Pose.YAW, values);
        tracker.follow(pose, Pose.Meaning.HEAD, true);
    }

    private void readEnvironment(Message message, Consumer<Message> replies) {
        if (!message.arguments().isEmpty()) target.set("scenario", message.text());
        else if (target.ids().contains("scenario"))
            replies.accept(
                    Message.of("/adm/env/change", target.processor.settings().getOrDefault("scenario", "1")));
    }
}
