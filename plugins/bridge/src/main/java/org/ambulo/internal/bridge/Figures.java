package org.ambulo.internal.bridge;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * What the benchmarks' host cannot see from outside, as lines of a name and a number. It finds this among the system
 * properties, where it is put only if the variable {@code AMBULO_PLUGIN_FIGURES} is set. [control]
 */
final class Figures implements Supplier<String> {
    private static final double MEGABYTE = 1 << 20;

    private final LongSupplier overruns;
    /** By thread id, so that what a thread has allocated still counts after its end. */
    private final Map<Long, Long> allocatedBytes = new HashMap<>();

    private Figures(LongSupplier overruns) {
        this.overruns = overruns;
    }

    static void offer(LongSupplier overruns) {
        if (System.getenv("AMBULO_PLUGIN_FIGURES") != null)
            System.getProperties().put("org.ambulo.figures", new Figures(overruns));
    }

    @Override
    public synchronized String get() {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        for (long id : threads.getAllThreadIds())
            allocatedBytes.merge(id, threads.getThreadAllocatedBytes(id), Math::max);
        long keptBytes = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
        return String.format(
                Locale.ROOT,
                "overruns %d%nallocated-mb %.4f%nheap-mb %.0f%nkept-mb %.0f%n",
                overruns.getAsLong(),
                allocatedBytes.values().stream().mapToLong(Long::longValue).sum() / MEGABYTE,
                Runtime.getRuntime().totalMemory() / MEGABYTE,
                keptBytes / MEGABYTE);
    }
}
