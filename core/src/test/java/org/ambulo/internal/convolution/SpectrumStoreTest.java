package org.ambulo.internal.convolution;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.Reference;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpectrumStoreTest {
    @Test
    void closingReturnsTheHeapBudgetOnce() {
        SpectrumStore first = new SpectrumStore();
        long budget = reserveAll(first);
        try (first;
                SpectrumStore meanwhile = new SpectrumStore()) {
            assertThat(budget).isPositive();
            assertThat(meanwhile.reserve(1, false)).isEqualTo(SpectrumStore.Place.MAPPED);
        }
        first.close();
        try (SpectrumStore afterwards = new SpectrumStore()) {
            assertThat(reserveAll(afterwards)).isEqualTo(budget);
        }
    }

    /** Only Windows keeps a mapped file, so this tells on its JVM. */
    @Test
    @SuppressWarnings("ReachabilityFenceUsage") // It only keeps the collector from doing the work.
    void theTemporaryFileGoesWithTheStore(@TempDir Path cache) {
        System.setProperty("ambulo.cache", cache.toString());
        FloatBuffer mapped;
        try (SpectrumStore store = new SpectrumStore()) {
            mapped = store.copy(new float[] {1, 2}, 2, SpectrumStore.Place.MAPPED);
            assertThat(mapped.get(1)).isEqualTo(2);
        } finally {
            System.clearProperty("ambulo.cache");
        }
        assertThat(cache).isEmptyDirectory();
        Reference.reachabilityFence(mapped);
    }

    /** Returns the bytes that were left. Reserving allocates nothing. */
    static long reserveAll(SpectrumStore store) {
        long reserved = 0;
        for (long bytes = 1L << 50; bytes > 0; bytes /= 2) {
            if (store.reserve(bytes, false) == SpectrumStore.Place.HEAP) reserved += bytes;
        }
        return reserved;
    }
}
