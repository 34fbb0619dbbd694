package org.ambulo.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.ambulo.api.AmbuloException;

/**
 * Seeded damage to a good file, which a reader must take or refuse in words, and soon and in little memory.
 * {@code -Dambulo.fuzz=100} runs a hundred times the trials.
 */
public final class Damage {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final long MOST_BYTES = 256 << 20;
    private static final long MOST_NANOS = 5_000_000_000L;

    /** Each character is a byte. */
    private static final List<String> TELLING = List.of(
            "\n",
            "\r",
            "\"",
            ",",
            ";",
            " ",
            "#",
            "=",
            "[",
            "<",
            "/",
            "\\",
            "-",
            "0",
            "e308",
            "e-320",
            "99999999999",
            "NaN",
            "\0\0\0\0",
            "\u00ff\u00ff\u00ff\u00ff",
            "\u00ff\u00ff\u00ff\u007f",
            "\u00e2\u0080\u00a8");

    private Damage() {}

    public static void survives(Path file, byte[] good, int trials, Consumer<Path> reader) throws IOException {
        reader.accept(Files.write(file, good));
        SplittableRandom random = new SplittableRandom(1);
        int all = trials * Integer.getInteger("ambulo.fuzz", 1);
        int refused = 0;
        for (int trial = 0; trial < all; trial++) {
            // Some file systems flush a file that is overwritten.
            Files.delete(file);
            Files.write(file, damaged(good, random));
            long bytes = THREADS.getCurrentThreadAllocatedBytes();
            long nanos = THREADS.getCurrentThreadCpuTime();
            try {
                reader.accept(file);
            } catch (AmbuloException e) {
                assertThat(e.getMessage())
                        .as("trial %d", trial)
                        .contains(file.getFileName().toString())
                        .doesNotContain("\n");
                refused++;
            }
            assertThat(THREADS.getCurrentThreadAllocatedBytes() - bytes)
                    .as("bytes of trial %d", trial)
                    .isLessThan(MOST_BYTES);
            assertThat(THREADS.getCurrentThreadCpuTime() - nanos)
                    .as("nanoseconds of trial %d", trial)
                    .isLessThan(MOST_NANOS);
        }
        assertThat(refused).isBetween(1, all - 1);
    }

    private static byte[] damaged(byte[] good, SplittableRandom random) {
        StringBuilder bad = new StringBuilder(new String(good, ISO_8859_1));
        if (random.nextInt(6) == 0) bad.setLength(random.nextInt(1, good.length));
        for (int hits = random.nextInt(1, 4); hits > 0 && !bad.isEmpty(); hits--) {
            int at = random.nextInt(bad.length());
            String telling = TELLING.get(random.nextInt(TELLING.size()));
            switch (random.nextInt(6)) {
                case 0 -> bad.insert(at, telling);
                case 1 -> bad.delete(at, at + random.nextInt(1, 12));
                case 2 -> bad.replace(at, at + telling.length(), telling);
                case 3 -> bad.setCharAt(at, bad.charAt(random.nextInt(bad.length())));
                default -> bad.setCharAt(at, (char) random.nextInt(256));
            }
        }
        return bad.toString().getBytes(ISO_8859_1);
    }
}
