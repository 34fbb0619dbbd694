package org.ambulo.internal.cli.live;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.ambulo.internal.playback.FileStamp;

/**
 * Tells when an installation file has been saved, or a sound that it lacked has come. Editors save in steps, and some remove the
 * file first, so it must have been left alone for a moment. It looks at the files' stamps, which works on any file system.
 */
final class FileWatch {
    private static final long LOOK_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long SETTLE_NANOS = TimeUnit.MILLISECONDS.toNanos(300);

    private final Path file;
    private List<Path> files;
    private List<FileStamp> read;
    private List<FileStamp> seen;
    private long lookNanos = System.nanoTime();
    private long seenNanos = lookNanos;

    /** Made before the file is first read, so that a save during the load is not missed. */
    FileWatch(Path file) {
        this.file = file;
        files = List.of(file);
        read = stamps();
        seen = read;
    }

    /** Watches these too, in place of any earlier ones. */
    void await(List<Path> missing) {
        files = Stream.concat(Stream.of(file), missing.stream()).toList();
        read = Stream.concat(Stream.of(read.get(0)), missing.stream().map(FileStamp::of))
                .toList();
    }

    /** True once for each change. */
    boolean isDue() {
        if (System.nanoTime() - lookNanos < LOOK_NANOS) return false;
        lookNanos = System.nanoTime();
        List<FileStamp> now = stamps();
        if (!now.equals(seen)) seenNanos = lookNanos;
        seen = now;
        if (now.equals(read) || lookNanos - seenNanos < SETTLE_NANOS) return false;
        read = now;
        return true;
    }

    private List<FileStamp> stamps() {
        return files.stream().map(FileStamp::of).toList();
    }
}
