package org.ambulo.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.SplittableRandom;
import org.ambulo.api.AmbuloException;

/** A file that appears whole or not at all: it is written under another name and renamed. */
public final class OutputFile implements AutoCloseable {
    private final Path name;
    private final Path target;
    private final Path draft;

    public OutputFile(Path name) {
        this.name = name;
        if (Files.exists(name) && !Files.isRegularFile(name))
            throw new AmbuloException(name + " is a folder or a device; name a file to write.");
        try {
            target = Files.exists(name) ? name.toRealPath() : name.toAbsolutePath();
            draft = Files.createFile(
                    target.resolveSibling(".ambulo-" + Long.toHexString(new SplittableRandom().nextLong()) + ".part"));
        } catch (IOException e) {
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

    /** Refuses an output that would replace one of the other files of the same job. */
    public static void checkApart(Path output, List<Path> others) {
        for (Path other : others) {
            try {
                boolean same = (Files.exists(output) && Files.exists(other))
                        ? Files.isSameFile(other, output)
                        : other.toAbsolutePath()
                                .normalize()
                                .equals(output.toAbsolutePath().normalize());
                if (same)
                    throw new AmbuloException(output + " is also an input, or another output; give it another name.");
            } catch (IOException e) {
                throw FileErrors.reading(other, e);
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

    public void commit() {
        try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw FileErrors.writing(name, e);
        }
    }

    /** Discards the draft, unless it was committed. */
    @Override
    public void close() {
        try {
            Files.deleteIfExists(draft);
        } catch (IOException e) {
            throw FileErrors.writing(name, e);
        }
    }
}
