package org.ambulo.internal.cli.live;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.internal.io.settings.Installation;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.processor.Declaration;

/** The lines under one heading. Each is taken out as it is understood, so what is left over is known. */
final class SectionLines {
    static final List<String> FADES = List.of("fade", "fade-in", "fade-out");

    private static final double LONGEST_FADE_SECONDS = 600;
    private static final Map<String, String> SPELLINGS =
            Map.of("inputs", "input", "channels", "channel", "center", "centre");

    /** In seconds; empty where none is named. */
    record Fades(OptionalDouble in, OptionalDouble out) {
        static final Fades NONE = new Fades(OptionalDouble.empty(), OptionalDouble.empty());
    }

    private final Map<String, Preset.Entry> lines = new LinkedHashMap<>();

    SectionLines(Installation.Section section) {
        for (Preset.Entry entry : section.lines().entries())
            lines.put(SPELLINGS.getOrDefault(entry.name(), entry.name()), entry);
    }

    Optional<Preset.Entry> peek(String name) {
        return Optional.ofNullable(lines.get(name));
    }

    Optional<Preset.Entry> take(String name) {
        return Optional.ofNullable(lines.remove(name));
    }

    /** Read as a parameter's value is. */
    OptionalDouble take(Parameter form) {
        Preset.Entry entry = lines.remove(form.id());
        try {
            return entry == null ? OptionalDouble.empty() : OptionalDouble.of(Declaration.parse(form, entry.value()));
        } catch (AmbuloException e) {
            throw new AmbuloException(entry.place() + e.getMessage(), e);
        }
    }

    boolean takeSwitch(String name, boolean unset) {
        return take(Declaration.toggle(name, name, unset, "")).orElse(unset ? 1 : 0) == 1;
    }

    OptionalDouble takeNumber(String name, String unit, double least, double most) {
        return take(Declaration.number(name, name, unit, least, most, least, ""));
    }

    /** {@code fade} is both ways, unless one has its own line. */
    Fades takeFades(Fades unset) {
        OptionalDouble both = takeNumber("fade", "s", 0, LONGEST_FADE_SECONDS);
        return new Fades(
                first(takeNumber("fade-in", "s", 0, LONGEST_FADE_SECONDS), first(both, unset.in)),
                first(takeNumber("fade-out", "s", 0, LONGEST_FADE_SECONDS), first(both, unset.out)));
    }

    Collection<Preset.Entry> rest() {
        return lines.values();
    }

    private static OptionalDouble first(OptionalDouble one, OptionalDouble other) {
        return one.isPresent() ? one : other;
    }
}
