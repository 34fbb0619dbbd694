package org.ambulo.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;

/** The times at which the machine stood still for a native program outside this JVM, on any processor. */
final class Stalls {
    private static final Path LOG = Path.of("bench/target/stalls.txt");

    /** Start and end, by start, on the clock of {@link System#nanoTime}. */
    private final long[][] spans;

    private Stalls(long[][] spans) {
        this.spans = spans;
    }

    /** Watches while the work runs. */
    static Stalls during(Runnable work) throws IOException, InterruptedException {
        Process watcher = new ProcessBuilder("bench/target/stall_watch")
                .redirectOutput(LOG.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            work.run();
        } finally {
            watcher.getOutputStream().close();
        }
        watcher.waitFor();
        return new Stalls(Files.readAllLines(LOG).stream()
                .map(line -> Arrays.stream(line.split(" "))
                        .mapToLong(Long::parseLong)
                        .toArray())
                .sorted(Comparator.comparingLong(span -> span[0]))
                .toArray(long[][]::new));
    }

    /** How much of a span of time was lost. */
    long nanosWithin(long start, long end) {
        long lost = 0;
        long reached = start;
        for (long[] span : spans) {
            if (span[0] >= end) break;
            long until = Math.min(end, span[1]);
            lost += Math.max(0, until - Math.max(reached, span[0]));
            reached = Math.max(reached, until);
        }
        return lost;
    }
}
