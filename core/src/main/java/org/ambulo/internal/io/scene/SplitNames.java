package org.ambulo.internal.io.scene;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ambulo.internal.io.FileNames;

/**
 * Finds the files of a response that was split by channel, from names such as {@code hall_01-08ch.wav} and
 * {@code hall_09-16ch.wav}. Programs that take at most eight channels are served so.
 */
final class SplitNames {
    /** The last range of numbers in a name. */
    private static final Pattern RANGE = Pattern.compile("(.*\\D|)(\\d{1,3})(-|_|to)(\\d{1,3})(\\D*\\.\\w+)");

    /** {@code rest} is the name without its range of channels, which count from 1. */
    private record Part(Path file, String rest, int first, int last) {}

    private SplitNames() {}

    /** All parts in order, if the name has the range of this file's channels and others continue it; otherwise the file alone. */
    static List<Path> parts(Path file, int channels) {
        Optional<Part> own = part(file).filter(part -> part.last() - part.first() + 1 == channels);
        if (own.isEmpty()) return List.of(file);
        List<Part> alike = FileNames.within(file.resolveSibling(""), ".*").stream()
                .flatMap(other -> part(other).stream())
                .filter(other -> other.rest().equals(own.get().rest()))
                .toList();
        List<Path> parts = new ArrayList<>();
        int next = 1;
        for (Optional<Part> found = from(alike, next, own.get());
                found.isPresent();
                found = from(alike, next, own.get())) {
            parts.add(found.get().file());
            next = found.get().last() + 1;
        }
        return next > own.get().last() && parts.contains(own.get().file()) ? parts : List.of(file);
    }

    private static Optional<Part> from(List<Part> parts, int first, Part own) {
        if (own.first() == first) return Optional.of(own);
        return parts.stream().filter(part -> part.first() == first).findFirst();
    }

    private static Optional<Part> part(Path file) {
        Matcher name = RANGE.matcher(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT));
        if (!name.matches()) return Optional.empty();
        return Optional.of(new Part(
                        file,
                        name.group(1) + "/" + name.group(5),
                        Integer.parseInt(name.group(2)),
                        Integer.parseInt(name.group(4))))
                .filter(part -> part.last() >= part.first());
    }
}
