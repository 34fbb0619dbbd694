package org.ambulo.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.text.Names;

/** Puts the system's file errors into words. */
public final class FileErrors {
    private static final int MOST_COMPARED = 10_000;

    private FileErrors() {}

    /** Refuses anything but an ordinary file, and notes that the job reads it. */
    public static void checkReadable(Path file) {
        if (Files.isDirectory(file)) throw new AmbuloException(file + " is a folder; name a file in it.");
        checkExists(file, List.of());
        if (!Files.isRegularFile(file))
            throw new AmbuloException(file + " is a device or a pipe; save the data to a file first.");
        JobFiles.reading(file);
    }

    /** Refuses a file that is not there, with the nearest name among the files beside it and what is {@code shipped} in its place. */
    public static void checkExists(Path file, List<String> shipped) {
        if (Files.exists(file)) return;
        if (FileNames.hasForeignDrive(file))
            throw new AmbuloException(
                    file
                            + " is on a Windows drive, which this system does not have; name the file as it is here, or relative to the file that names it.");
        String name = String.valueOf(file.getFileName());
        String stem = name.replaceFirst("\\.txt$", "");
        throw new AmbuloException(file + " does not exist; "
                + Names.nearest(name, namesBeside(file))
                        .map(nearest -> file.resolveSibling(nearest).toString())
                        .or(() -> Names.nearest(stem, shipped))
                        .or(() -> shipped.stream()
                                .filter(known -> List.of(known.split("-", -1)).contains(Names.key(stem)))
                                .reduce((some, next) -> some + " or " + next))
                        .map(nearest -> "did you mean " + nearest + "?")
                        .orElse(
                                shipped.isEmpty() || name.contains(".")
                                        ? "check the name and the folder."
                                        : "name a file, or choose from " + String.join(", ", shipped) + "."));
    }

    /** Not those that differ only in their numbers, since take 2 is no slip for take 1. */
    private static List<String> namesBeside(Path file) {
        String unnumbered = String.valueOf(file.getFileName()).replaceAll("\\d", "");
        try (Stream<Path> entries = Files.list(file.resolveSibling("."))) {
            return entries.limit(MOST_COMPARED)
                    .map(entry -> String.valueOf(entry.getFileName()))
                    .filter(name -> !name.replaceAll("\\d", "").equals(unnumbered))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    public static AmbuloException reading(Path file, IOException cause) {
        return new AmbuloException(file + " cannot be read: " + reason(cause) + ".", cause);
    }

    public static AmbuloException writing(Path file, IOException cause) {
        return new AmbuloException(file + " cannot be written: " + reason(cause) + ".", cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) return "it or its folder does not exist; check the name";
        if (cause instanceof AccessDeniedException) return "permission is denied; check who may use it and its folder";
        if (cause instanceof FileAlreadyExistsException)
            return "a file of that name is in the way; choose another name";
        String reason = cause instanceof FileSystemException known ? known.getReason() : cause.getMessage();
        return Objects.requireNonNullElse(reason, "the system gives no reason").toLowerCase(Locale.ROOT);
    }
}
