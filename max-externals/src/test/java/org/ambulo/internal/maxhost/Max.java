package org.ambulo.internal.maxhost;

import static org.assertj.core.api.Assertions.assertThat;

import com.cycling74.max.Executable;
import com.cycling74.max.MaxObject;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.ambulo.internal.standin.Natives;
import org.ambulo.testing.Outside;

/**
 * Max as mxj's objects see it, after the source of Cycling '74's max-mxj. The thread that makes it is the main thread.
 * Its scheduler has a thread of its own, and a clock that moves only when it is told to.
 */
public final class Max implements Natives, AutoCloseable {
    public static final Path PACKAGE = Outside.ROOT.resolve("max-externals/target/ambulo-max/Ambulo");
    /** The boot volume's name, with which Max starts a full path on macOS. */
    private static final String VOLUME = "Macintosh HD:";

    public final List<String> errors = new CopyOnWriteArrayList<>();
    public final List<String> posts = new CopyOnWriteArrayList<>();
    public final List<String> toPatcher = new CopyOnWriteArrayList<>();
    public final List<Path> searchPath = new ArrayList<>();
    public ClassLoader loader = Max.class.getClassLoader();

    private final Path patchFolder;
    private final Thread main = Thread.currentThread();
    private final ExecutorService scheduler = Executors.newSingleThreadExecutor();
    private final Queue<Executable> deferred = new ConcurrentLinkedQueue<>();
    private final Queue<Timed> timed =
            new PriorityQueue<>(Comparator.comparingDouble(Timed::millis).thenComparingLong(Timed::number));
    private final List<Mxj> objects = new ArrayList<>();
    private Mxj underConstruction;
    private double nowMillis;
    private long scheduled;

    private record Timed(double millis, long number, Executable task) {}

    /** The folder is null for an unsaved patch. */
    public Max(Path patchFolder) {
        this.patchFolder = patchFolder;
        HOST.set(this);
    }

    /** As Max writes it: with forward slashes, after the drive or, where there is none, the volume of macOS. */
    public static String fullPath(Object file) {
        return File.separatorChar == '/' ? VOLUME + file : file.toString().replace('\\', '/');
    }

    /** Types a box. It is null if the object refuses to be made. */
    public Mxj create(String text) {
        Mxj object = new Mxj(this);
        underConstruction = object;
        boolean made = object.construct(Message.parse(text));
        underConstruction = null;
        if (made) objects.add(object);
        return made ? object : null;
    }

    public void delete(Mxj object) {
        if (objects.remove(object)) object.free();
    }

    public synchronized double nowMillis() {
        return nowMillis;
    }

    /** Lets time pass, running what is due on the scheduler and what is deferred to this thread. */
    public void pass(double millis) {
        double end = nowMillis() + millis;
        for (Executable task = () -> {}; task != null; task = next(end)) {
            fromScheduler(task::execute);
            while (!deferred.isEmpty()) deferred.remove().execute();
        }
    }

    /** Lets both Max's time and real time pass. */
    public void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(180);
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - deadline)
                    .as("waiting, with %s", errors)
                    .isNegative();
            pass(50);
            LockSupport.parkNanos(5_000_000);
        }
    }

    /** Runs a task on the scheduler's thread, and waits for it. */
    public void fromScheduler(Runnable task) {
        CompletableFuture.runAsync(task, scheduler).join();
    }

    @Override
    public Peer adopt(MaxObject object) {
        underConstruction.instance = object;
        return underConstruction;
    }

    @Override
    public void print(boolean error, String text) {
        (error ? errors : posts).add(text);
    }

    @Override
    public void onMainThread(Executable task) {
        deferred.add(task);
    }

    @Override
    public synchronized void onScheduler(Executable task, double delayMillis) {
        timed.add(new Timed(nowMillis + delayMillis, scheduled++, task));
    }

    @Override
    public boolean inMainThread() {
        return Thread.currentThread().equals(main);
    }

    @Override
    public String locateFile(String name) {
        assertThat(inMainThread()).as("files are looked for on the main thread").isTrue();
        return searchPath.stream()
                .map(folder -> folder.resolve(name))
                .filter(Files::isRegularFile)
                .map(Path::toString)
                .findFirst()
                .orElse(null);
    }

    @Override
    public String nativePath(String maxPath) {
        return maxPath.replace(VOLUME, "");
    }

    @Override
    public String patchFile() {
        return patchFolder == null ? "" : fullPath(patchFolder.resolve("patch.maxpat"));
    }

    @Override
    public void tellPatcher(String message) {
        toPatcher.add(message);
    }

    @Override
    public void close() {
        List.copyOf(objects).forEach(this::delete);
        scheduler.shutdown();
    }

    private synchronized Executable next(double endMillis) {
        boolean due = !timed.isEmpty() && timed.peek().millis() <= endMillis;
        nowMillis = due ? timed.peek().millis() : endMillis;
        return due ? timed.remove().task() : null;
    }
}
