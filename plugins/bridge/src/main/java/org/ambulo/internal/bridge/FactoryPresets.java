package org.ambulo.internal.bridge;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.api.Parameter;
import org.ambulo.api.Processor;
import org.ambulo.internal.io.ShippedLayouts;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.io.settings.Recommended;
import org.ambulo.internal.processor.Declaration;
import org.jspecify.annotations.Nullable;

/** The shipped layouts and presets that mean something to one processor, after one that makes it as new. All [control]. */
final class FactoryPresets {
    /** What a room preset leaves to the room. */
    private static final List<String> OF_THE_ROOM =
            List.of("scenario", "room-length", "room-width", "room-height", "reverb-time");

    private final Rig rig;
    private final Processor processor;
    private final Set<String> ids;
    private final List<Preset> presets;
    private int chosen;

    FactoryPresets(Rig rig) {
        this.rig = rig;
        processor = rig.processor;
        ids = processor.parameters().stream().map(Parameter::id).collect(Collectors.toSet());
        presets = Stream.concat(
                        ShippedLayouts.NAMES.stream()
                                .map(name -> Preset.parse(Path.of(name), "version = 2\nlayout = " + name)),
                        Preset.SHIPPED.stream().flatMap(name -> Preset.shipped(name).stream()))
                .filter(preset -> preset.isRoom()
                        ? processor.id().equals("room")
                        : preset.entries().stream().anyMatch(entry -> ids.contains(entry.name())))
                .toList();
    }

    List<String> titles() {
        return Stream.concat(Stream.of("Default"), presets.stream().map(preset -> {
                    String words = String.valueOf(preset.file().getFileName()).replace('-', ' ');
                    if (ShippedLayouts.NAMES.contains(preset.file().toString())) return "Layout: " + preset.file();
                    return preset.isRoom()
                            ? "Room: " + words
                            : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
                }))
                .toList();
    }

    int chosen() {
        return chosen <= presets.size() ? chosen : 0;
    }

    /** As {@link #chosen}, but a later release's preset keeps its number. */
    int toSave() {
        return chosen;
    }

    /** Notes which one a restored state began from. */
    void remember(int index) {
        chosen = Math.max(0, index);
    }

    /** A preset changes only what it names or recommends. A new room also has its own size, decay and listener's place. */
    void choose(int index) {
        remember(index <= presets.size() ? index : 0);
        if (chosen == 0) {
            Map<String, String> recommended = recommended();
            rig.parameters().stream()
                    .map(Parameter::id)
                    .filter(id -> !recommended.containsKey(id))
                    .forEach(id -> rig.ownerOf(id).clear(id));
            recommended.forEach(processor::set);
            return;
        }
        Preset preset = presets.get(chosen - 1);
        if (preset.isRoom()) {
            Stream.concat(Stream.of("x", "y", "z", "across", "along"), OF_THE_ROOM.stream())
                    .forEach(processor::clear);
            if (preset.recommends()) Recommended.applyTo(processor);
            processor.set("scene", sceneOf(preset));
        } else {
            preset.settings().stream()
                    .filter(entry -> ids.contains(entry.name()))
                    .forEach(entry -> processor.set(entry.name(), entry.value()));
        }
    }

    /** Whether the settings that the chosen one makes are still in force. Moving about in a room leaves it that room. */
    boolean holds() {
        if (chosen() == 0) {
            Map<String, String> recommended = recommended();
            return rig.parameters().stream().allMatch(parameter -> has(parameter, recommended.get(parameter.id())));
        }
        Preset preset = presets.get(chosen - 1);
        Map<String, String> named = new HashMap<>();
        if (preset.isRoom()) named.put("scene", sceneOf(preset));
        else preset.settings().forEach(entry -> named.put(entry.name(), entry.value()));
        return processor.parameters().stream()
                .filter(parameter ->
                        named.containsKey(parameter.id()) || (preset.isRoom() && OF_THE_ROOM.contains(parameter.id())))
                .allMatch(parameter -> has(parameter, named.get(parameter.id())));
    }

    /** Null stands for its default. */
    private boolean has(Parameter parameter, @Nullable String value) {
        String id = parameter.id();
        if (Declaration.isText(parameter)) return rig.ownerOf(id).text(id).equals(value == null ? "" : value);
        double wanted = value == null ? parameter.defaultValue() : Declaration.parse(parameter, value);
        return Double.compare(processor.get(id), wanted) == 0;
    }

    private Map<String, String> recommended() {
        return Recommended.of(processor).stream().collect(Collectors.toMap(Preset.Entry::name, Preset.Entry::value));
    }

    private static String sceneOf(Preset room) {
        return room.file().toString().replace('\\', '/');
    }
}
