package org.ambulo.internal.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.ambulo.Ambulo;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.dsp.Threads;
import org.ambulo.internal.io.scene.SceneFolder;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.room.Room;
import org.ambulo.internal.shoebox.RoomDescription;
import org.ambulo.internal.shoebox.RoomPlan;
import org.ambulo.internal.shoebox.ShoeboxSimulator;
import org.ambulo.testing.Host;
import org.ambulo.testing.Rooms;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules that every processor keeps, tried on the whole chain. */
class ContractTest {
    @TempDir
    static Path folder;

    private static String scene;

    @BeforeAll
    static void simulate() {
        RoomDescription room = new RoomDescription()
                .set("shoebox", "9x7x4", "")
                .set("reverb", "0.6", "")
                .set("order", "1", "");
        scene = SceneFolder.write(folder, ShoeboxSimulator.scene(RoomPlan.of(room)), Map.of(), Progress.NONE)
                .toString();
    }

    private static Processor chain(KernelPath path, int channels) {
        return Host.ready(
                Processors.chain("room,rotate,binaural", 1, path), Host.OFFLINE.withChannels(channels), "scene", scene);
    }

    private static float[][] walk(Processor chain) {
        return Host.run(
                chain,
                Signals.noise(1, 60_000, 1),
                Host.raggedBlocks(3),
                frame -> chain.set(new String[] {"x", "yaw"}, new double[] {2.2 + frame / 30_000.0, frame / 100.0}));
    }

    @Test
    void aBounceIsTheSameEveryTimeAndOnBothPaths() {
        try (Processor first = chain(KernelPath.VECTOR, 4);
                Processor second = chain(KernelPath.VECTOR, 4);
                Processor portable = chain(KernelPath.PORTABLE, 4)) {
            float[][] heard = walk(first);
            assertThat(walk(second)).isDeepEqualTo(heard);
            first.reset();
            assertThat(walk(first)).isDeepEqualTo(heard);
            assertThat(Signals.errorDb(walk(portable), heard)).isLessThan(-100);
        }
    }

    @Test
    void aChainFollowsTheScenesOrderOnAWiderBus() {
        try (Processor narrow = chain(KernelPath.best(), 4);
                Processor wide = chain(KernelPath.best(), 20)) {
            assertThat(walk(wide)).isDeepEqualTo(walk(narrow));
        }
    }

    @ParameterizedTest
    @EnumSource(KernelPath.class)
    void badNumbersDoNotStickAndNothingIsSubnormal(KernelPath path) {
        float[] clean = Arrays.copyOf(Signals.noise(1, 2000, 1)[0], 50_000);
        float[] dirty = clean.clone();
        float[] bad = {Float.NaN, Float.POSITIVE_INFINITY, -Float.MAX_VALUE, Float.MIN_VALUE, 1e-30f};
        for (int i = 0; i < 300; i++) dirty[2100 + i] = bad[i % bad.length];
        try (Processor chain = chain(path, 4)) {
            float[][] expected = Host.run(chain, new float[][] {clean}, () -> 250, frame -> {});
            chain.reset();
            float[][] heard = Host.run(chain, new float[][] {dirty}, () -> 250, frame -> {
                for (Parameter parameter : chain.parameters())
                    chain.set(parameter.id(), frame % 500 == 0 ? Double.NaN : Double.NEGATIVE_INFINITY);
            });
            assertThat(heard).isDeepEqualTo(expected);
            for (float sample : heard[0])
                assertThat(sample == 0 || Math.abs(sample) >= Float.MIN_NORMAL).isTrue();
        }
    }

    @Test
    void worksInPlaceAndClearsSurplusChannels() {
        float[][] signal = Signals.noise(6, 300, 1);
        float[][] expected = {
            signal[0].clone(),
            Signals.of(300, i -> -signal[3][i]),
            signal[2].clone(),
            signal[1].clone(),
            new float[300],
            new float[300]
        };
        try (Processor rotate = Host.ready(Ambulo.rotate(), Host.OFFLINE.withChannels(6), "yaw", "90")) {
            rotate.process(signal, signal, 0, 300);
            assertThat(Signals.errorDb(signal, expected)).isLessThan(-120);
        }
    }

    @Test
    void aLiveLoadNeverBlocksFadesInAndKeepsTheOldSoundIfItFails() {
        CountDownLatch disk = new CountDownLatch(1);
        Room.Scenes scenes = (file, format) -> {
            while (file.equals("slow") && disk.getCount() > 0) LockSupport.parkNanos(1_000_000);
            if (file.equals("bad")) throw new AmbuloException("bad is damaged.");
            return Rooms.scene(Rooms.at(0, 0, new float[] {file.equals("slow") ? 3 : 1}));
        };
        float[] ones = Signals.of(2560, i -> 1);
        try (Processor room = Host.ready(
                new Room(1, scenes, KernelPath.best()), Setup.live(Signals.RATE).withChannels(1), "scene", "first")) {
            room.set("scene", "bad");
            assertThatThrownBy(room::awaitReady).hasMessage("bad is damaged.");
            assertThat(Host.run(room, ones)[0]).containsExactly(ones, within(1e-6f));
            room.set("scene", "slow");
            assertThat(Host.run(room, ones)[0]).containsExactly(ones, within(1e-6f));
            assertThat(room.status().loading()).isTrue();
            disk.countDown();
            room.awaitReady();
            assertThat(Host.run(room, ones)[0])
                    .containsExactly(
                            Signals.of(2560, i -> 2 - Math.cos(Math.PI * Math.min(1, (i + 1) / 2400.0))),
                            within(1e-5f));
        }
    }

    @Test
    void closingEndsEveryThreadEvenWhileLoading() {
        // One that an earlier test began would start threads of its own.
        WarmUp.await();
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        try (Processor chain = chain(KernelPath.best(), 4)) {
            for (int i = 0; i < 6; i++) {
                chain.set("align", i % 2);
                Host.run(chain, new float[i % 2 == 0 ? 300 : 4000]);
            }
            chain.set("scene", scene);
        }
        assertThat(Thread.getAllStackTraces().keySet())
                .filteredOn(thread -> thread.getName().startsWith("ambulo"))
                .isSubsetOf(before);
    }

    /** Plays a block from within the call, at the moment when the group's first value has been stored and its second not yet. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noBlockSeesHalfOfAGroup(boolean chained) {
        Pair pair = new Pair(new Pair.Values());
        try (Processor processor =
                Host.ready(chained ? new Chain(List.of(pair)) : pair, Host.OFFLINE.withChannels(2))) {
            List<String> heard = new ArrayList<>();
            Runnable block = () -> {
                float[][] output = Host.run(processor, new float[2][1]);
                heard.add(output[0][0] + " " + output[1][0]);
            };
            pair.values.interrupt.action = block;
            block.run();
            processor.set(new String[] {"first", "interrupt", "second"}, new double[] {1, 1, 2});
            block.run();
            assertThat(heard).containsExactly("0.0 0.0", "0.0 0.0", "1.0 2.0");
        }
    }

    /** Both quaternions are a quarter turn to the left, and a mixture of the two is a quarter turn to the right. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTrackersThreadNeverTearsAQuaternion(boolean chained) {
        try (Processor rotate =
                Host.ready(chained ? Ambulo.chain("rotate", 1) : Ambulo.rotate(), Host.OFFLINE.withChannels(4))) {
            float[][] front = Signals.spread(Signals.of(8, i -> 1), 1, 0, 0, 1);
            float[][] heard = new float[4][8];
            AtomicLong updates = new AtomicLong();
            AtomicBoolean done = new AtomicBoolean();
            Thread tracker = new Thread(() -> {
                for (double part = 0.5; !done.get(); part = -part) {
                    rotate.setHeadQuaternion(part, 0, 0, part);
                    updates.incrementAndGet();
                }
            });
            tracker.start();
            int turned = 0;
            try {
                for (int block = 0; block < 50_000 || turned < 100 || updates.get() < 50_000; block++) {
                    assertThat(block)
                            .as("blocks before enough updates are heard")
                            .isLessThan(100_000_000);
                    rotate.reset();
                    rotate.process(front, heard, 0, 8);
                    // The source stays in front until the first update is heard.
                    if (turned > 0 || Math.abs(heard[1][0]) > 1e-4) {
                        assertThat(heard[1][0]).isLessThan(-0.9999f);
                        turned++;
                    }
                }
            } finally {
                done.set(true);
                Threads.wakeAndJoin(tracker);
            }
        }
    }

    /** A fade at the output would be over before the echo arrives, which would then start at full level, with a click. */
    @Test
    void aNewRoomFadesInAtItsInput() {
        int echoFrame = 4000;
        Room.Scenes scenes = (file, format) ->
                Rooms.scene(Rooms.at(0, 0, Signals.impulse(5000, echoFrame, file.equals("echo") ? 1 : 0)));
        float[] ones = Signals.of(7680, i -> 1);
        try (Processor room = Host.ready(
                new Room(1, scenes, KernelPath.best()),
                Host.OFFLINE.withChannels(1),
                "align",
                "off",
                "scene",
                "silent")) {
            Host.run(room, ones);
            room.set("scene", "echo");
            float[] fadedEcho = Signals.of(
                    ones.length,
                    i -> 0.5 - 0.5 * Math.cos(Math.PI * Math.max(0, Math.min(1, (i + 1 - echoFrame) / 2400.0))));
            assertThat(Signals.errorDb(Host.run(room, ones), new float[][] {fadedEcho}))
                    .isLessThan(-90);
        }
    }

    @Test
    void valuesAreHeldOrRefusedInWords() {
        try (Processor chain = Ambulo.chain("room, Rotate", 1)) {
            chain.set("yaw", 270);
            chain.set("gain", 99);
            assertThat(List.of(chain.get("yaw"), chain.get("gain"), chain.get("x")))
                    .containsExactly(-90.0, 24.0, Double.NaN);
            assertThatThrownBy(() -> chain.set("crossfade", "50"))
                    .hasMessage("crossfade cannot be \"50\"; use 0.005 to 2 s.");
            assertThatThrownBy(() -> chain.set("panning", "x"))
                    .hasMessage("panning cannot be \"x\"; use nearest, distance or barycentric.");
            assertThatThrownBy(() -> chain.set("yow", 1)).hasMessageContaining("did you mean yaw?");
            assertThatThrownBy(() -> chain.prepare(Host.OFFLINE.withChannels(2)))
                    .hasMessageContaining("4 for order 1");
        }
        assertThatThrownBy(() -> Ambulo.chain("binaural,rotate", 1))
                .hasMessageContaining("rotate cannot follow binaural");
    }
}
