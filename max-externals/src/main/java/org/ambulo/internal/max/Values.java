package org.ambulo.internal.max;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.api.Processor;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** A processor's parameters as Max sets and reads them: one by one, as lists, and with files found. All [message]. */
final class Values {
    private static final String AUTO = "auto";

    private final Patch patch;
    private final Processor processor;
    private final Runnable onLoad;
    private final Map<String, Parameter> parameters = new HashMap<>();
    /** File names as they were typed, which is how they are saved, so that a patch can move with its files. */
    private final Map<String, FileName> files = new ConcurrentHashMap<>();

    private record FileName(String typed, String found) {}

    /** {@code onLoad} is told of each change that may start a load. */
    Values(Patch patch, Processor processor, Runnable onLoad) {
        this.patch = patch;
        this.processor = processor;
        this.onLoad = onLoad;
        processor.parameters().forEach(parameter -> parameters.put(parameter.id(), parameter));
    }

    /** Whether this is a parameter or a list of them. */
    boolean has(String name) {
        return parameters.containsKey(name) || group(name).isPresent();
    }

    /** Sets a parameter, or a list such as {@code position} or {@code source3.polar}. */
    void set(String name, List<String> words) {
        Optional<Group> group = group(name);
        if (group.isPresent()) {
            setGroup(name, group.get(), words);
            return;
        }
        Parameter parameter = parameter(name);
        if (parameter.kind() == Parameter.Kind.TRIGGER && words.isEmpty()) {
            processor.set(name, 1);
            return;
        }
        String text = text(parameter, words);
        if (parameter.kind() == Parameter.Kind.FILE) setFile(name, SearchPath.name(words));
        else processor.set(name, text);
        if (!parameter.automatable()) onLoad.run();
    }

    /** Numbers, a choice's name, text, or auto. The orientation is given in either form, whichever was set. */
    List<?> get(String name) {
        Optional<Group> group = group(name);
        if (group.isEmpty()) return value(parameter(name));
        if (group.get() == Group.ANGLES || group.get() == Group.QUATERNION) return orientation(group.get());
        return members(name, group.get()).stream()
                .flatMap(id -> value(parameter(id)).stream())
                .toList();
    }

    /** Returns parameters or lists to their defaults; all of them, if none is named. */
    void clear(List<String> names) {
        List<String> ids = names.isEmpty()
                ? List.copyOf(parameters.keySet())
                : names.stream()
                        .flatMap(name -> group(name)
                                .map(group -> members(name, group).stream())
                                .orElseGet(() -> Stream.of(parameter(name).id())))
                        .toList();
        for (String id : ids) {
            Runnable clear = () -> {
                processor.clear(id);
                if (!parameter(id).automatable()) onLoad.run();
            };
            // A file that was named earlier may still be waiting for the main thread.
            if (parameter(id).kind() == Parameter.Kind.FILE) patch.onMain(clear);
            else clear.run();
        }
    }

    /** What has been set, in the order that restores it. */
    Map<String, String> asTyped() {
        Map<String, String> settings = new LinkedHashMap<>(processor.settings());
        files.forEach((id, name) -> settings.replace(id, name.found(), name.typed()));
        return settings;
    }

    private void setFile(String id, String typed) {
        patch.onMain(() -> {
            FileName name = new FileName(typed, patch.files.find(typed));
            files.put(id, name);
            processor.set(id, name.found());
            onLoad.run();
        });
    }

    private void setGroup(String name, Group group, List<String> words) {
        List<String> members = members(name, group);
        Atoms.expect(words, group.leastValues, members.size(), name + " " + group.usage);
        String[] ids = members.subList(0, words.size()).toArray(String[]::new);
        double[] numbers = group == Group.QUATERNION
                ? quaternion(words)
                : IntStream.range(0, ids.length)
                        .mapToDouble(i -> Declaration.parse(parameter(ids[i]), words.get(i)))
                        .toArray();
        processor.set(ids, numbers);
        for (int i = 0; i < ids.length; i++) {
            if (Double.isNaN(numbers[i])) processor.set(ids[i], AUTO);
        }
    }

    /** Trackers round, so any length but zero will do. */
    private static double[] quaternion(List<String> words) {
        double[] q = words.stream().mapToDouble(Numbers::parse).toArray();
        double length = Math.sqrt(DoubleStream.of(q).map(part -> part * part).sum());
        if (!(length > 1e-6))
            throw new AmbuloException("quaternion cannot be " + Names.quote(String.join(" ", words))
                    + "; use four numbers, w x y z, that are not all zero.");
        return DoubleStream.of(q).map(part -> part / length).toArray();
    }

    private List<Double> orientation(Group form) {
        List<String> order = List.copyOf(processor.settings().keySet());
        Group latest = Stream.of(Group.ANGLES, Group.QUATERNION)
                .max(Comparator.comparingInt(group ->
                        group.ids("").stream().mapToInt(order::indexOf).max().orElseThrow()))
                .orElseThrow();
        double[] numbers = Arrays.copyOf(
                latest.ids("").stream().mapToDouble(processor::get).toArray(), 4);
        if (latest == Group.QUATERNION) Quaternions.normalise(numbers);
        if (latest != form && form == Group.ANGLES) Quaternions.toAngles(numbers, numbers);
        if (latest != form && form == Group.QUATERNION)
            Quaternions.fromAngles(numbers[0], numbers[1], numbers[2], numbers);
        return DoubleStream.of(numbers).limit(form.leastValues).boxed().toList();
    }

    private List<?> value(Parameter parameter) {
        if (Declaration.isText(parameter))
            return Stream.ofNullable(asTyped().get(parameter.id())).toList();
        return atom(parameter, processor.get(parameter.id()));
    }

    /** A parameter's value from a message's words. */
    static String text(Parameter parameter, List<String> words) {
        if (words.isEmpty())
            throw new AmbuloException(parameter.id() + " has no value; add " + Declaration.range(parameter) + ".");
        return String.join(" ", words);
    }

    /** A numeric parameter's value as Max is told it. */
    static List<?> atom(Parameter parameter, double value) {
        if (Double.isNaN(value)) return List.of(AUTO);
        return switch (parameter.kind()) {
            case CHOICE -> List.of(isSwitch(parameter) ? (Object) (int) value : Declaration.format(parameter, value));
            case INTEGER, TRIGGER -> List.of((int) value);
            default -> List.of(value);
        };
    }

    /** Max's toggles speak in 0 and 1. */
    static boolean isSwitch(Parameter parameter) {
        return parameter.choices().equals(List.of("off", "on"));
    }

    private Optional<Group> group(String name) {
        String word = name.substring(name.indexOf('.') + 1);
        return Stream.of(Group.values())
                .filter(group ->
                        group.word().equals(word) && parameters.keySet().containsAll(members(name, group)))
                .findFirst();
    }

    private static List<String> members(String name, Group group) {
        return group.ids(name.substring(0, name.indexOf('.') + 1));
    }

    private Parameter parameter(String id) {
        Parameter parameter = parameters.get(id);
        if (parameter == null) throw Vocabulary.unknown(id, processor);
        return parameter;
    }
}
