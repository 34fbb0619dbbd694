package org.ambulo.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.text.Names;

/** File names as they arrive from other systems. */
public final class FileNames {
    private static final Pattern DRIVE = Pattern.compile("[A-Za-z]:[/\\\\]");
    private static final int MOST_LINKS = 40;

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
        Path name = of(Names.trim(written).replace('\\', '/'));
        return hasForeignDrive(name) ? name : loosely(file.resolveSibling(name));
    }

    /** The absolute name with all symbolic links followed, also of a file that is yet to be written. */
    public static Path real(Path file) {
        Path path = file.toAbsolutePath();
        try {
            for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(path); links++)
                path = path.resolveSibling(Files.readSymbolicLink(path));
            Path folder = path.getParent();
            return Files.exists(path) || folder == null
                    ? path.toRealPath()
                    : folder.toRealPath().resolve(path.getFileName());
        } catch (IOException e) {
            // Whoever opens it will say what is wrong.
            return path;
        }
    }

    /** A file name with a hyphen and something more before its ending. */
    public static Path suffixed(Path file, String suffix) {
        String plain = String.valueOf(file.getFileName());
        int dot = plain.lastIndexOf('.') > 0 ? plain.lastIndexOf('.') : plain.length();
        return file.resolveSibling(plain.substring(0, dot) + "-" + suffix + plain.substring(dot));
    }

    /** Whether it starts with a drive letter on a system that has none. */
    static boolean hasForeignDrive(Path name) {
        return !name.isAbsolute() && DRIVE.matcher(name.toString()).lookingAt();
    }

    /** A folder's entries whose whole names fit a regular expression, sorted. */
    public static List<Path> within(Path folder, String regex) {
        Pattern wanted = Pattern.compile(regex);
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry ->
                            wanted.matcher(String.valueOf(entry.getFileName())).matches())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw FileErrors.reading(folder, e);
        }
    }

    private static Path loosely(Path path) {
        if (path.getNameCount() > 64 || path.getFileName() == null || Files.exists(path)) return path;
        Path folder = path.getParent() == null ? Path.of("") : loosely(path.getParent());
        Path exact = folder.resolve(path.getFileName());
        if (Files.exists(exact)) return exact;
        String wanted = folded(path.getFileName());
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> alike = entries.filter(
                            entry -> folded(entry.getFileName()).equals(wanted))
                    .toList();
            return alike.size() == 1 ? alike.get(0) : exact;
        } catch (IOException e) {
            return path;
        }
    }

    private static String folded(Path name) {
        return Names.composed(name.toString()).toLowerCase(Locale.ROOT);
    }
}
