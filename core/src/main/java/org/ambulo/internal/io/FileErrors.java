package org.ambulo.internal.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.ambulo.api.AmbuloException;

/** Puts the system's file errors into words. */
public final class FileErrors {
    private FileErrors() {}

    /** Refuses anything but an ordinary file, and notes that the job reads it. */
    public static void checkReadable(Path file) {
        if (Files.isDirectory(file)) throw new AmbuloException(file + " is a folder; name a file in it.");
        if (!Files.exists(file) && FileNames.hasForeignDrive(file))
            throw new AmbuloException(
                    file
                            + " is on a Windows drive, which this system does not have; name the file as it is here, or relative to the file that names it.");
        if (!Files.exists(file)) throw new AmbuloException(file + " does not exist; check the name and the folder.");
        if (!Files.isRegularFile(file))
            throw new AmbuloException(file + " is a device or a pipe; save the data to a file first.");
        JobFiles.reading(file);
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
