package org.ambulo.internal.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.ambulo.internal.dsp.Progress;
import org.junit.jupiter.api.Test;

class LoaderTest {
    /** Only a loader that does not cancel makes a test wait this long. */
    private static final long LONG_LOAD_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final AtomicInteger begun = new AtomicInteger();
    private final List<Integer> finished = new CopyOnWriteArrayList<>();
    private final Semaphore underWay = new Semaphore(0);

    /** The first load is long, and any later one is short. */
    private Engine load(Progress progress) {
        int number = begun.incrementAndGet();
        long start = System.nanoTime();
        underWay.release();
        while (number == 1 && System.nanoTime() - start < LONG_LOAD_NANOS) {
            progress.report(0.5);
            LockSupport.parkNanos(1_000_000);
        }
        finished.add(number);
        return new Silence();
    }

    @Test
    void aNewerRequestCancelsTheLoadUnderWay() {
        try (Loader loader = new Loader("test", this::load)) {
            loader.start();
            underWay.acquireUninterruptibly();
            loader.request();
            loader.await();
            assertThat(finished).containsExactly(2);
            assertThat(loader.status().problem()).isEmpty();
        }
    }

    @Test
    void closingCancelsItToo() {
        try (Loader loader = new Loader("test", this::load)) {
            loader.start();
            underWay.acquireUninterruptibly();
        }
        assertThat(finished).isEmpty();
    }
}
