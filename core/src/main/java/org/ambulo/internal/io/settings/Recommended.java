package org.ambulo.internal.io.settings;

import java.util.List;
import org.ambulo.api.Parameter;
import org.ambulo.api.Processor;
import org.ambulo.internal.text.Names;

/**
 * The shipped preset {@code recommended}. A parameter's own default never changes, so that what users have stored keeps its
 * sound. Better settings go into this preset, which lies under every file of {@link #VERSION}. All methods are [control].
 */
public final class Recommended {
    public static final String NAME = "recommended";
    public static final int VERSION = 2;

    private static final List<Preset.Entry> ENTRIES = Preset.packed(NAME, NAME).entries();

    private Recommended() {}

    /** Its lines, to lie under others; {@code place} starts a message about one. */
    public static List<Preset.Entry> implied(String place) {
        return ENTRIES.stream()
                .map(entry -> new Preset.Entry(entry.name(), entry.value(), place, true))
                .toList();
    }

    /** Whether a line of a file says only what is recommended, and so suits any chain. An option is always meant. */
    public static boolean includes(Preset.Entry line) {
        return (line.implied() || !line.place().isEmpty())
                && ENTRIES.stream()
                        .anyMatch(entry -> entry.name().equals(line.name())
                                && entry.value().equals(Names.key(line.value())));
    }

    /** Its lines for the parameters that a processor has. */
    public static List<Preset.Entry> of(Processor processor) {
        List<String> ids = processor.parameters().stream().map(Parameter::id).toList();
        return ENTRIES.stream().filter(entry -> ids.contains(entry.name())).toList();
    }

    public static void applyTo(Processor processor) {
        of(processor).forEach(entry -> processor.set(entry.name(), entry.value()));
    }
}
