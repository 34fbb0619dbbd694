package org.ambulo.internal.convolution;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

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

    /** Returns the bytes that were left. Reserving allocates nothing. */
    static long reserveAll(SpectrumStore store) {
        long reserved = 0;
        for (long bytes = 1L << 50; bytes > 0; bytes /= 2) {
            if (store.reserve(bytes, false) == SpectrumStore.Place.HEAP) reserved += bytes;
        }
        return reserved;
    }
}
