package org.ambulo.internal.osc;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ambulo.api.Parameter;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** {@code /ambulo/...}: every parameter by its id, in its own unit. A message with no argument is a query. */
final class NativeDialect implements Dialect {
    private static final Map<String, List<String>> PACKED = Map.of(
            "xyz", Pose.FIELDS.subList(Pose.X, Pose.YAW),
            "ypr", Pose.FIELDS.subList(Pose.YAW, Pose.QW),
            "quat", Pose.FIELDS.subList(Pose.QW, Pose.QW + 4),
            "aed", List.of("azimuth", "elevation", "distance"));

    private static final Map<String, Transport.Action> ACTIONS =
            Map.of("play", Transport.Action.PLAY, "stop", Transport.Action.STOP, "seek", Transport.Action.SEEK);
    /** A day. */
    private static final double LATEST_SEEK_SECONDS = 86_400;

    private final Target target;
    private final Tracker tracker;
    private final Set<String> suite;
    private final Map<String, List<Preset.Entry>> presets;
    private final Pose pose = new Pose();

    /** {@code suite} has the ids of all processors, with one source. */
    NativeDialect(Target target, Tracker tracker, Set<String> suite, Map<String, List<Preset.Entry>> presets) {
        this.target = target;
        this.tracker = tracker;
        this.suite = suite;
        this.presets = presets;
    }

    @Override
    public String name() {
        return "Ambulo";
    }

    @Override
    public boolean read(List<String> parts, Message message, Consumer<Message> replies) {
        if (!parts.get(0).equalsIgnoreCase("ambulo")) return false;
        if (parts.size() == 4 && parts.get(1).equalsIgnoreCase("source"))
            readSource(parts.get(2), Names.key(parts.get(3)), message, replies);
        else if (parts.size() == 2) readOwn(Names.key(parts.get(1)), message, replies);
        else throw new Refusal("write /ambulo/PARAMETER or /ambulo/source/N/PARAMETER, with any name after /ambulo");
        return true;
    }

    private void readSource(String number, String field, Message message, Consumer<Message> replies) {
        Transport transport = target.transport;
        Transport.Action action = ACTIONS.get(field);
        if (action != null) {
            if (transport == null) throw new Refusal("only ambulo live plays sources itself; use the host's transport");
            work(transport, select(number, transport.names().size()), action, message);
            return;
        }
        boolean packed = field.equals("xyz") || field.equals("aed");
        if (!packed && !suite.contains(Target.ofSource(1, field)))
            throw new Refusal("a source has no " + Names.quote(field) + "; use xyz, aed, or one of its parameters");
        for (int source : select(number, target.sources)) {
            List<String> fields = packed ? Objects.requireNonNull(PACKED.get(field)) : List.of(field);
            access(
                    fields.stream().map(each -> Target.ofSource(source, each)).toList(),
                    "source/" + source + "/" + field,
                    message,
                    replies);
        }
    }

    /** The sources that a part of an address means, by their names or else by their numbers. */
    private int[] select(String part, int count) {
        Transport transport = target.transport;
        List<String> names = transport == null || count == 0 ? List.of() : transport.names();
        List<String> known =
                names.stream().filter(name -> !name.isEmpty()).distinct().toList();
        if (known.isEmpty() || !part.matches(".*[\\p{L}].*")) return Message.selectSources(part, count);
        List<String> meant = Message.select(Names.key(part), known);
        if (meant.isEmpty())
            throw new Refusal("there is no source " + Names.quote(part) + "; "
                    + Names.suggest(part, known, "choose from " + String.join(", ", known) + ", or use its number"));
        return IntStream.rangeClosed(1, Math.min(count, names.size()))
                .filter(source -> meant.contains(names.get(source - 1)))
                .toArray();
    }

    /** A button sends 1 as it is pressed and 0 as it is let go, so a 0 plays and stops nothing. */
    private void work(Transport transport, int[] sources, Transport.Action action, Message message) {
        if (action == Transport.Action.SEEK)
            target.request(
                    transport, sources, action, target.held("seek", message.numbers(1)[0], 0, LATEST_SEEK_SECONDS));
        else if (message.arguments().isEmpty() || message.numbers(1)[0] != 0)
            target.request(transport, sources, action, 0);
    }

    private void readOwn(String word, Message message, Consumer<Message> replies) {
        if (word.equals("preset")) choosePreset(message.text());
        else if (word.equals("calibrate")) calibrate(Names.key(message.text()));
        else if (word.equals("recenter")) readOwn("recentre", message, replies);
        else if (PACKED.containsKey(word) && !word.equals("aed")) access(PACKED.get(word), word, message, replies);
        else if (suite.contains(word.replaceFirst("^source\\d+\\.", "source1."))) {
            if (word.startsWith("source")) Message.selectSources(word.replaceAll("\\D", ""), target.sources);
            access(List.of(word), word, message, replies);
        } else
            throw new Refusal("there is no parameter " + Names.quote(word) + "; "
                    + Names.suggest(word, suite, "the manual lists them"));
    }

    private void access(List<String> ids, String path, Message message, Consumer<Message> replies) {
        Parameter first = target.parameter(ids.get(0)).orElse(null);
        if (first == null) return;
        int field = Pose.FIELDS.indexOf(first.id());
        boolean worded = ids.size() == 1
                && message.arguments().size() == 1
                && message.arguments().get(0) instanceof String;
        if (first.kind() == Parameter.Kind.FILE) {
            target.set(first.id(), "");
        } else if (message.arguments().isEmpty()) {
            if (first.kind() == Parameter.Kind.TRIGGER) target.set(first.id(), 1);
            else
                replies.accept(new Message(
                        "/ambulo/" + path, ids.stream().map(this::answer).toList()));
        } else if (first.kind() == Parameter.Kind.TEXT
                || (worded && (field < 0 || Double.isNaN(Numbers.parse(message.text()))))) {
            target.set(first.id(), message.text());
        } else if (field >= 0) {
            pose.set(field, message.numbers(ids.size()));
            tracker.follow(pose, Pose.Meaning.AS_SET, false);
        } else {
            double[] values = message.numbers(ids.size());
            for (int i = 0; i < values.length; i++) target.set(ids.get(i), values[i]);
            if (Pose.SHARES.contains(first.id())) tracker.pulse.beat(Pose.SHARES.indexOf(first.id()));
        }
    }

    private Object answer(String id) {
        int field = Pose.FIELDS.indexOf(id);
        if (field >= Pose.QW) {
            double[] q = new double[4];
            Quaternions.fromAngles(target.get("yaw"), target.get("pitch"), target.get("roll"), q);
            return (float) q[field - Pose.QW];
        }
        double value = target.get(id);
        return Double.isNaN(value)
                ? target.processor.settings().getOrDefault(id, "auto")
                : Float.valueOf((float) value);
    }

    private void choosePreset(String name) {
        List<Preset.Entry> entries = presets.get(Names.key(name));
        if (entries == null)
            throw new Refusal("no preset " + Names.quote(name) + " is loaded; choose from "
                    + String.join(", ", presets.keySet()));
        entries.forEach(entry -> target.trust(entry.name(), entry.value()));
    }

    private void calibrate(String step) {
        if (!target.ids().contains("yaw")) return;
        switch (step) {
            case "ahead" -> tracker.markAhead();
            case "down" -> tracker.markDown();
            default -> throw new Refusal("send ahead while looking ahead, then down while looking down");
        }
    }
}
