package org.ambulo.internal.bridge;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.api.Parameter;
import org.ambulo.api.Processor;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.io.settings.Recommended;

/** The shipped presets that mean something to one processor, after one that makes it as new. All [control]. */
final class FactoryPresets {
    private final Processor processor;
    private final Set<String> ids;
    private final List<Preset> presets;
    private int chosen;

    FactoryPresets(Processor processor) {
        this.processor = processor;
        ids = processor.parameters().stream().map(Parameter::id).collect(Collectors.toSet());
        presets = Preset.SHIPPED.stream()
                .flatMap(name -> Preset.shipped(name).stream())
                .filter(preset -> preset.isRoom()
                        ? processor.id().equals("room")
                        : preset.entries().stream().anyMatch(entry -> ids.contains(entry.name())))
                .toList();
    }

    List<String> titles() {
        return Stream.concat(Stream.of("Default"), presets.stream().map(preset -> {
                    String words = String.valueOf(preset.file().getFileName()).replace('-', ' ');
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
            Map<String, String> recommended = Recommended.of(processor).stream()
                    .collect(Collectors.toMap(Preset.Entry::name, Preset.Entry::value));
            ids.stream().filter(id -> !recommended.containsKey(id)).forEach(processor::clear);
            recommended.forEach(processor::set);
            return;
        }
        Preset preset = presets.get(chosen - 1);
        if (preset.isRoom()) {
            Stream.of("x", "y", "z", "scenario", "room-length", "room-width", "room-height", "reverb-time")
                    .forEach(processor::clear);
            if (preset.recommends()) Recommended.applyTo(processor);
            processor.set("scene", preset.file().toString().replace('\\', '/'));
        } else {
            preset.settings().stream()
                    .filter(entry -> ids.contains(entry.name()))
                    .forEach(entry -> processor.set(entry.name(), entry.value()));
        }
    }
}
