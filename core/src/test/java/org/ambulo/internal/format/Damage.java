package org.ambulo.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.ambulo.api.AmbuloException;

/** Seeded damage to a good file, which a reader must take or refuse in words. */
final class Damage {
    private Damage() {}

    static void survives(Path file, byte[] good, int trials, Consumer<Path> reader) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int trial = 0; trial < trials; trial++) {
            byte[] bad = Arrays.copyOf(good, random.nextInt(4) == 0 ? random.nextInt(1, good.length) : good.length);
            for (int hits = random.nextInt(1, 4); hits > 0; hits--) {
                bad[random.nextInt(bad.length)] =
                        random.nextBoolean() ? good[random.nextInt(good.length)] : (byte) random.nextInt(256);
            }
            try {
                reader.accept(Files.write(file, bad));
            } catch (AmbuloException e) {
                assertThat(e.getMessage())
                        .contains(file.getFileName().toString())
                        .doesNotContain("\n");
                refused++;
            }
        }
        assertThat(refused).isBetween(1, trials - 1);
    }
}
