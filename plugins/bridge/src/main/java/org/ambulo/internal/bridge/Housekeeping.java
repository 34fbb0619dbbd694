package org.ambulo.internal.bridge;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.VMOption;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The thread that gives memory back, so that no host's thread waits for that. Where the JVM is the shell's own, it also keeps
 * the heap's soft limit a little above what is in use: a fixed limit would either let garbage fill the whole heap, or have the
 * collector run without pause once a large scene is loaded. All methods are [control].
 */
final class Housekeeping {
    private static final boolean OWN_JVM = Boolean.getBoolean("ambulo.ownJvm");
    private static final String SOFT_LIMIT = "SoftMaxHeapSize";
    private static final long CHECK_MILLIS = 500;
    private static final long ROOM_BYTES = 96 << 20;
    private static final long STEP_BYTES = 16 << 20;

    private static final AtomicBoolean COLLECTION_DUE = new AtomicBoolean();
    private static final ScheduledExecutorService THREAD = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "ambulo-housekeeping");
        thread.setDaemon(true);
        return thread;
    });

    private Housekeeping() {}

    /** Once. */
    static void start() {
        if (OWN_JVM) THREAD.execute(() -> new SoftLimit().begin());
    }

    /** Closes a processor, which may mean waiting for its load to stop. */
    static void close(Runnable closing) {
        THREAD.execute(() -> {
            closing.run();
            if (OWN_JVM && !COLLECTION_DUE.getAndSet(true)) THREAD.execute(Housekeeping::collect);
        });
    }

    private static void collect() {
        COLLECTION_DUE.set(false);
        System.gc();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Should it fail, the limit stays as it is.
    private static void later(Runnable task, long millis) {
        THREAD.schedule(task, millis, TimeUnit.MILLISECONDS);
    }

    /** It is no option of the JVM, which would then refuse to start with a smaller heap of the user's. */
    private static final class SoftLimit {
        private final HotSpotDiagnosticMXBean options =
                ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        private final List<MemoryPoolMXBean> heap = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .toList();
        private final long[] recentBytes = new long[4];
        private long limitBytes;
        private int next;

        /** A limit that the user has set is left alone. */
        void begin() {
            VMOption.Origin origin = options.getVMOption(SOFT_LIMIT).getOrigin();
            if (origin == VMOption.Origin.DEFAULT || origin == VMOption.Origin.ERGONOMIC) follow();
        }

        private void follow() {
            long latestBytes = 0;
            for (MemoryPoolMXBean pool : heap)
                latestBytes += pool.getCollectionUsage().getUsed();
            // A collection also keeps the garbage that is made while it runs, so the least of the last few counts.
            recentBytes[next] = latestBytes;
            next = (next + 1) % recentBytes.length;
            long keptBytes = latestBytes;
            for (long bytes : recentBytes) keptBytes = Math.min(keptBytes, bytes);
            long mostBytes = Runtime.getRuntime().maxMemory();
            // Shenandoah sets a twentieth of the largest heap aside for copying, and counts that against the soft
            // limit.
            long wanted = mostBytes / 20 + keptBytes + keptBytes / 4 + ROOM_BYTES;
            wanted = Math.min(mostBytes, wanted / STEP_BYTES * STEP_BYTES);
            if (wanted != limitBytes) options.setVMOption(SOFT_LIMIT, String.valueOf(wanted));
            limitBytes = wanted;
            later(this::follow, CHECK_MILLIS);
        }
    }
}
