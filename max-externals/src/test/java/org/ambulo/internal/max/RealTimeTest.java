package org.ambulo.internal.max;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.cycling74.msp.MSPPerformer;
import com.cycling74.msp.MSPSignal;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.ambulo.internal.dsp.Threads;
import org.ambulo.internal.maxhost.Mxj;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;

/** What the externals promise to Max's threads. */
class RealTimeTest extends InMax {
    private static final int BLOCKS = 1500;

    @Test
    void severalObjectsPlayWithoutAllocatingWhileTwoThreadsSend() throws IOException {
        scene(folder.resolve("hall"), 20_000);
        List<Mxj> objects = Stream.of(
                        "room 3 2",
                        "room 1 1 @scene hall",
                        "rotate 7",
                        "binaural 3",
                        "foveate 3 250",
                        "foveate 1 32 @output binaural")
                .map(box -> max.create("mxj~ ambulo." + box).dsp(48_000, 64))
                .toList();
        max.await(() -> objects.stream().noneMatch(each -> each.all("ready").isEmpty()));
        float[] noise = Signals.noise(1, 64, 1)[0];
        objects.forEach(each -> Stream.of(each.inputs).forEach(input -> System.arraycopy(noise, 0, input.vec, 0, 64)));

        CompletableFuture<Long> audio = CompletableFuture.supplyAsync(
                () -> leastAllocatedBytes(objects.toArray(Mxj[]::new)), task -> new Thread(task).start());
        Thread scheduler = new Thread(() -> {
            for (int i = 0; !audio.isDone(); i++) move(objects, i);
        });
        scheduler.start();
        for (int i = 0; !audio.isDone(); i++) {
            move(objects, -i);
            max.pass(10);
        }
        Threads.wakeAndJoin(scheduler);

        assertThat(audio.join()).isZero();
        for (Mxj object : objects) {
            assertThat(Signals.energy(object.outputs[0].vec)).isPositive().isFinite();
            assertThat(object.last("load").number(0)).isPositive();
        }
    }

    /** A list arrives whole: both are the same orientation, and no mix of the two is. */
    @Test
    void noBlockHearsHalfOfAList() {
        Mxj rotate = max.create("mxj~ ambulo.rotate 1 @smoothing 0.002 @offline 1 @angles 90 0 0");
        rotate.dsp(48_000, 256);
        Arrays.fill(rotate.inputs[3].vec, 1);
        AtomicBoolean playing = new AtomicBoolean(true);
        Thread scheduler = new Thread(() -> {
            while (playing.get()) rotate.send("angles 90 0 0, angles -90 180 180");
        });
        scheduler.start();
        try {
            for (int block = 0; block < 3000; block++) {
                rotate.perform();
                assertThat(rotate.outputs[1].vec[255]).isCloseTo(-1, within(1e-4f));
            }
        } finally {
            playing.set(false);
            Threads.wakeAndJoin(scheduler);
        }
    }

    @Test
    void performSurvivesAnythingAndWritesEverySample() {
        Mxj rotate =
                max.create("mxj~ ambulo.rotate 1 @offline 1").dsp(48_000, 64).ready();
        Arrays.fill(rotate.inputs[0].vec, Float.NaN);
        rotate.perform();
        assertSilent(rotate);

        Arrays.fill(rotate.outputs[2].vec, 1);
        ((MSPPerformer) rotate.instance()).perform(new MSPSignal[0], rotate.outputs);
        assertSilent(rotate);
        assertThat(max.errors).as("the audio thread prints nothing").isEmpty();
        rotate.await("problem");
        assertThat(takeError()).contains("has failed", "Switch audio off and on");

        rotate.dsp(1000, 64).perform();
        assertSilent(rotate);
        rotate.await("problem");
        assertThat(takeError()).contains("use 8 to 384 kHz");

        Arrays.fill(rotate.dsp(48_000, 64).inputs[0].vec, 0.5f);
        rotate.perform();
        assertThat(rotate.outputs[0].vec).containsOnly(0.5f);
    }

    /** The object's own thread is held up, as by a slow disk; a handler that waited for it would never return. */
    @Test
    void noHandlerWaitsForSlowWork() throws IOException {
        scene(folder.resolve("hall"), 500);
        Mxj room = max.create("mxj~ ambulo.room 1 @scene paper-damped");
        CountDownLatch release = new CountDownLatch(1);
        holdWorkerOf(room, release);
        room.dsp(48_000, 64).send("scene hall, read nearest, write out.txt, x 1, getx, dump, clear gain, bang");
        room.save();
        room.perform();
        max.pass(300);

        assertSilent(room);
        assertThat(room.all("loading")).isNotEmpty();
        assertThat(room.all("ready")).isEmpty();
        release.countDown();
        room.ready();
    }

    @Test
    void deletingFreesThreadsAndMemory() throws IOException {
        scene(folder.resolve("hall"), 40_000);
        max.await(() -> threads().isEmpty());
        List<WeakReference<Object>> gone = new ArrayList<>();
        for (String box : List.of("room 1 @scene hall", "room 3 @scene paper-reverberant", "binaural 1"))
            gone.add(playAndDelete(box));

        max.await(() -> threads().isEmpty());
        max.await(() -> {
            System.gc();
            return gone.stream().allMatch(reference -> reference.get() == null);
        });
    }

    /** The paper's room is deleted in the middle of its load. */
    private WeakReference<Object> playAndDelete(String box) {
        Mxj object = max.create("mxj~ ambulo." + box).dsp(48_000, 64);
        object.await(box.contains("paper") ? "loading" : "ready").perform();
        max.await(() -> !threads().isEmpty());
        max.delete(object);
        return new WeakReference<>(object.instance());
    }

    private static void holdWorkerOf(Mxj object, CountDownLatch release) {
        field(field(object.instance(), "behaviour", Object.class), "patch", Patch.class)
                .inBackground(() -> {
                    while (release.getCount() > 0) LockSupport.parkNanos(1_000_000);
                });
    }

    private static <T> T field(Object owner, String name, Class<T> type) {
        try {
            java.lang.reflect.Field field = owner.getClass().getDeclaredField(name);
            field.setAccessible(true);
            return type.cast(field.get(owner));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }

    private static List<String> threads() {
        return Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                .filter(name -> name.startsWith("ambulo"))
                .toList();
    }

    /** The JVM itself allocates a little when it first links or compiles code, which goes on through the warm-up, so the best round counts. */
    private static long leastAllocatedBytes(Mxj[] objects) {
        ThreadMXBean meter = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 20 && least > 0; round++) {
            long before = meter.getCurrentThreadAllocatedBytes();
            for (int block = 0; block < BLOCKS; block++) {
                for (Mxj object : objects) object.perform();
            }
            least = Math.min(least, meter.getCurrentThreadAllocatedBytes() - before);
        }
        return least;
    }

    private static void move(List<Mxj> objects, int step) {
        objects.get(0).send("position " + (6 + (float) Math.sin(step)) + " 5");
        objects.get(1).send("scenario " + (1 + (step & 1)) + ", panning " + Math.floorMod(step, 3));
        objects.get(2).send("quaternion 1 0 0 " + step);
        objects.get(4).send("source " + (1 + Math.floorMod(step, 250)) + " polar " + step + " 0 2");
        objects.get(5).send("yaw " + step);
        LockSupport.parkNanos(1_000_000);
    }

    private static void assertSilent(Mxj object) {
        for (MSPSignal output : object.outputs) assertThat(output.vec).containsOnly(0);
    }
}
