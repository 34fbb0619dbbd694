package org.ambulo.internal.playback;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What changes when a file is saved. All methods are [control].
 *
 * @param key tells one file from another of the same name, where the system has one
 */
public record FileStamp(@Nullable Object key, long bytes, FileTime modified) {
    private static final FileStamp MISSING = new FileStamp(null, -1, FileTime.fromMillis(0));

    public static FileStamp of(Path file) {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileStamp(now.fileKey(), now.size(), now.lastModifiedTime());
        } catch (IOException e) {
            return MISSING;
        }
    }

    /** Whether this very file has been written to, and not only replaced or removed. */
    boolean isRewrittenIn(FileStamp now) {
        return !now.equals(MISSING) && Objects.equals(key, now.key) && !equals(now);
    }
}
