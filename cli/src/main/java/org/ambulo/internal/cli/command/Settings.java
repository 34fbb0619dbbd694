package org.ambulo.internal.cli.command;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.api.Parameter;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.assembly.ParameterLookup;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.processor.Declaration;

/** Parameters as the user wrote them, in the order that they apply. */
public record Settings(List<Preset.Entry> entries) {
    /** Implied lines go first, whichever file they come from, so that they override nothing. */
    public Settings {
        entries = entries.stream()
                .sorted(Comparator.comparing(entry -> !entry.implied()))
                .toList();
    }

    /** These, and later ones that override them. */
    public Settings with(List<Preset.Entry> later) {
        return new Settings(Stream.concat(entries.stream(), later.stream()).toList());
    }

    /** The text that counts for a parameter, unless it is empty. */
    public Optional<String> text(String id) {
        return entries.stream()
                .filter(entry -> entry.name().equals(id))
                .map(Preset.Entry::value)
                .reduce((first, later) -> later)
                .filter(text -> !text.isEmpty());
    }

    /** Those whose ids pass a test. */
    public Settings only(Predicate<String> chosen) {
        return new Settings(entries.stream()
                .filter(entry -> chosen.test(ParameterLookup.id(entry.name())))
                .toList());
    }

    /** The files that the parameters name. */
    public List<Path> files() {
        return Processors.parameters().values().stream()
                .filter(parameter -> parameter.kind() == Parameter.Kind.FILE)
                .flatMap(parameter -> text(parameter.id()).stream())
                .map(FileNames::of)
                .toList();
    }

    /** The value that counts for a numeric parameter, in the form that the manual writes it. */
    public String value(String id) {
        Parameter parameter = Objects.requireNonNull(Processors.parameters().get(id));
        return Declaration.format(
                parameter,
                text(id).map(text -> Declaration.parse(parameter, text)).orElse(parameter.defaultValue()));
    }

    /** The same for a whole number that may be auto. */
    public int whole(String id, int automatic) {
        return value(id).equals("auto") ? automatic : Integer.parseInt(value(id));
    }

    /** Returns the lookup, for other names that the same processor gets. */
    public ParameterLookup apply(Processor processor, Console console) {
        ParameterLookup lookup = new ParameterLookup(processor, console::warn);
        entries.forEach(entry -> lookup.apply(entry, processor));
        return lookup;
    }

    /** Gives a processor those of the settings that it has, prepares it and waits for it. The caller closes it. */
    public void start(Processor processor, Setup setup, Console console) {
        Set<String> own = processor.parameters().stream().map(Parameter::id).collect(Collectors.toSet());
        only(own::contains).apply(processor, console);
        processor.prepare(setup);
        processor.awaitReady();
        processor.status().warnings().forEach(console::warn);
    }
}
