package org.ambulo.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ambulo.api.Parameter;
import org.ambulo.api.Processor;
import org.ambulo.internal.assembly.ParameterLookup;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.format.FileNames;
import org.ambulo.internal.format.Preset;
import org.ambulo.internal.processor.Declaration;

/** Parameters as the user wrote them, in the order that they apply. */
record Settings(List<Preset.Entry> entries) {
    /** The text that counts for a parameter, unless it is empty. */
    Optional<String> text(String id) {
        return entries.stream()
                .filter(entry -> entry.name().equals(id))
                .map(Preset.Entry::value)
                .reduce((first, later) -> later)
                .filter(text -> !text.isEmpty());
    }

    /** The files that the parameters name. */
    List<Path> files() {
        return Processors.parameters().values().stream()
                .filter(parameter -> parameter.kind() == Parameter.Kind.FILE)
                .flatMap(parameter -> text(parameter.id()).stream())
                .map(FileNames::of)
                .toList();
    }

    /** The value that counts for a numeric parameter, in the form that the manual writes it. */
    String value(String id) {
        Parameter parameter = Objects.requireNonNull(Processors.parameters().get(id));
        return Declaration.format(
                parameter,
                text(id).map(text -> Declaration.parse(parameter, text)).orElse(parameter.defaultValue()));
    }

    /** The same for a whole number that may be auto. */
    int whole(String id, int automatic) {
        return value(id).equals("auto") ? automatic : Integer.parseInt(value(id));
    }

    /** Returns the lookup, for other names that the same processor gets. */
    ParameterLookup apply(Processor processor, Console console) {
        ParameterLookup lookup = new ParameterLookup(processor, console::warn);
        entries.forEach(entry -> lookup.apply(entry, processor));
        return lookup;
    }
}
