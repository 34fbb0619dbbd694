package org.ambulo.internal.io;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.SplittableRandom;
import org.ambulo.api.AmbuloException;

/** A file that appears whole or not at all: it is written under another name and renamed. It replaces none of the {@link JobFiles}. */
public final class OutputFile implements AutoCloseable {
    private final Path name;
    private final Path target;
    private final Path draft;
    private final Runnable endClaim;

    public OutputFile(Path name) {
        this.name = name;
        if (Files.exists(name) && !Files.isRegularFile(name))
            throw new AmbuloException(name + " is a folder or a device; name a file to write.");
        target = FileNames.real(name);
        endClaim = JobFiles.claim(name);
        try {
            draft = Files.createFile(
                    target.resolveSibling(".ambulo-" + Long.toHexString(new SplittableRandom().nextLong()) + ".part"));
        } catch (IOException e) {
            endClaim.run();
            throw FileErrors.writing(name, e);
        }
        draft.toFile().deleteOnExit();
    }

    public static void write(Path name, byte[] content) {
        try (OutputFile file = new OutputFile(name)) {
            Files.write(file.draft, content);
            file.commit();
        } catch (IOException e) {
            throw FileErrors.writing(name, e);
        }
    }

    /** Refuses an output that would replace one of the other files of the same job, before they are opened. */
    public static void checkApart(Path output, List<Path> others) {
        Object identity = JobFiles.identity(output);
        for (Path other : others) {
            if (JobFiles.identity(other).equals(identity)) throw JobFiles.clash(output, other);
        }
    }

    /** Renames a file by adding the lowest free number, and returns that name. A link's target is what moves. */
    public static Path moveAside(Path name) {
        Path file = Files.isSymbolicLink(name) ? FileNames.real(name) : name;
        try {
            return moveToNumbered(file, file);
        } catch (IOException e) {
            throw FileErrors.writing(name, e);
        }
    }

    private static Path moveToNumbered(Path file, Path plainName) throws IOException {
        for (int number = 1; ; number++) {
            try {
                return Files.move(file, FileNames.suffixed(plainName, String.valueOf(number)));
            } catch (FileAlreadyExistsException e) {
                // The next number is tried.
            }
        }
    }

    /** The name that the user gave. */
    public Path name() {
        return name;
    }

    /** Where to write. */
    public Path draft() {
        return draft;
    }

    /** If the old file cannot be replaced, as on Windows while it is open, this fails too, but keeps the result under a numbered name. */
    public void commit() {
        try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            endClaim.run();
        } catch (IOException refusal) {
            if (!Files.exists(target)) throw FileErrors.writing(name, refusal);
            throw keptAside(refusal);
        }
    }

    private AmbuloException keptAside(IOException refusal) {
        try {
            return new AmbuloException(
                    name
                            + " cannot be replaced, since it is protected or another program has it open; the result is in "
                            + moveToNumbered(draft, target) + ".",
                    refusal);
        } catch (IOException e) {
            return FileErrors.writing(name, refusal);
        }
    }

    /** Discards the draft, unless it was committed. */
    @Override
    public void close() {
        endClaim.run();
        try {
            Files.deleteIfExists(draft);
        } catch (IOException e) {
            throw FileErrors.writing(name, e);
        }
    }
}
