package org.ambulo.internal.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.text.Names;

/** File names as they arrive from other systems. */
public final class FileNames {
    private FileNames() {}

    public static Path of(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new AmbuloException(
                    Names.quote(name) + " is not a file name on this system; rename the file, or use a UTF-8 locale.",
                    e);
        }
    }

    /**
     * A name written inside a file, relative to that file. It may have Windows separators, and may differ from the real
     * name in letter case or Unicode form, as it can on Windows and macOS.
     */
    public static Path beside(Path file, String written) {
        Path exact = file.resolveSibling(of(Names.trim(written).replace('\\', '/')));
        return Files.exists(exact) ? exact : loosely(exact);
    }

    private static Path loosely(Path path) {
        if (path.getNameCount() > 64 || path.getFileName() == null || Files.exists(path)) return path;
        Path folder = path.getParent() == null ? Path.of("") : loosely(path.getParent());
        String wanted = folded(path.getFileName());
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> alike = entries.filter(
                            entry -> folded(entry.getFileName()).equals(wanted))
                    .toList();
            return alike.size() == 1 ? alike.get(0) : folder.resolve(path.getFileName());
        } catch (IOException e) {
            return path;
        }
    }

    private static String folded(Path name) {
        return Normalizer.normalize(name.toString(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
