package org.ambulo.internal.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.Processor;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.ChannelMix;
import org.ambulo.internal.assembly.ParameterLookup;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.osc.Message;
import org.ambulo.internal.osc.Remote;
import org.ambulo.internal.playback.Playback;
import org.ambulo.internal.playback.Sound;
import org.ambulo.internal.playback.Streamer;
import org.ambulo.internal.processor.Chain;
import org.ambulo.internal.zones.Presence;
import org.ambulo.internal.zones.Shape;
import org.ambulo.internal.zones.Zone;
import org.ambulo.testing.Host;
import org.ambulo.testing.Released;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts of a show, driven without a device. */
class ShowTest {
    @TempDir
    Path folder;

    @Test
    void aFileThatFallsBehindComesBackInStep() {
        Path file = folder.resolve("count.wav");
        WavWriter.write(file, new float[][] {Signals.of(1000, i -> i + 1)}, 8000);
        try (Streamer streamer = new Streamer(8000, 300, notices -> {})) {
            Inputs inputs = inputs(new Feed(Optional.of(file), 0, 1), ChannelMix.sources(1), streamer);
            long frame = 0;
            for (; inputs.gather(new float[0][], 0, frame, 300, false); frame += 300)
                assertThat(inputs.sources(0, 300)[0][0]).isEqualTo(frame % 1000 + 1f);
            assertThat(inputs.sources(0, 300)[0]).containsOnly(0);
            for (frame += 300; !inputs.gather(new float[0][], 0, frame, 300, false); frame += 300)
                LockSupport.parkNanos(30_000_000);
            assertThat(inputs.sources(0, 300)[0][0]).isEqualTo(frame % 1000 + 1f);
        }
    }

    private static Inputs inputs(Feed feed, ChannelMix mix, Streamer streamer) {
        Inputs inputs = new Inputs(List.of(feed), List.of(new Presence()), mix, streamer, 0, null);
        streamer.serve(List.of(inputs.playheads));
        return inputs;
    }

    @Test
    void fumaInputsAreReorderedAndScaled() {
        try (Streamer streamer = new Streamer(8000, 1, notices -> {})) {
            Inputs inputs =
                    inputs(new Feed(Optional.empty(), 1, 4), ChannelMix.ambisonic(ChannelFormat.FUMA, 4), streamer);
            inputs.gather(Signals.spread(new float[] {1}, 9, Math.sqrt(0.5), 2, 3, 4), 0, 0, 1, false);
            assertThat(Stream.of(inputs.sources(0, 1))
                            .mapToDouble(channel -> channel[0])
                            .toArray())
                    .containsExactly(new double[] {1, 3, 4, 2}, within(1e-6));
        }
    }

    @Test
    void aLogStartsANewFileEachHourAndWritesQuaternionsAsAngles() throws IOException {
        Chain chain = Processors.chain("room,rotate", 1, KernelPath.PORTABLE);
        chain.set("scenario", "a, \"b\"");
        chain.set(new String[] {"qw", "qz"}, new double[] {1, 1});
        try (PoseLog log = new PoseLog(folder.resolve("walk.csv"), visitor(chain), 1000, notices -> {})) {
            chain.takeControls();
            log.settled(0);
            chain.set("x", 2);
            chain.takeControls();
            log.settled(3_601_000);
        }
        String cells = ",0,0,90,0,0,0,0,0,\"a, \"\"b\"\"\",";
        assertThat(Files.readAllLines(folder.resolve("walk.csv")).subList(1, 3))
                .containsExactly("0,0" + cells + "heard by red at 1000 Hz from 0 s", "3600,0" + cells);
        assertThat(Files.readAllLines(folder.resolve("walk-2.csv")).subList(1, 4))
                .containsExactly("0,0" + cells + "heard by red at 1000 Hz from 3600 s", "1,0" + cells, "1,2" + cells);
    }

    /** The audio's part runs in the very moment between the setting of the name and its refusal. */
    @Test
    void aRefusedScenarioNeverReachesTheLog() throws IOException {
        Path file = folder.resolve("walk.csv");
        try (Chain chain = Processors.chain("room", 1, KernelPath.PORTABLE)) {
            Host.ready(
                    chain,
                    Host.OFFLINE.withChannels(4),
                    "scene",
                    Released.sample("scene.xml").toString());
            List<PoseLog> logs = new ArrayList<>();
            List<String> seen = new ArrayList<>();
            Processor interrupted = (Processor) Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {Processor.class}, (proxy, method, arguments) -> {
                        if (method.getName().equals("status")) {
                            seen.add(chain.settings().getOrDefault("scenario", ""));
                            chain.takeControls();
                            logs.get(0).settled(100L * seen.size());
                        }
                        return method.invoke(chain, arguments);
                    });
            Remote remote = Processors.remote(interrupted, () -> {});
            try (PoseLog log =
                    new PoseLog(file, new Visitor("red", chain, remote, List.of(0), -1), 1000, notices -> {})) {
                logs.add(log);
                log.settled(0);
                assertThat(remote.receive(Message.of("/ambulo/scenario", "=1+1"), reply -> {})
                                .isRefused())
                        .isTrue();
                remote.receive(Message.of("/ambulo/scenario", 2), reply -> {});
                log.settled(500);
            }
            assertThat(seen).containsExactly("=1+1", "2");
            assertThat(scenariosIn(file, chain)).containsExactly("1", "2");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "@home", "-3 dB", "'=x", "'tis", "-3", "+a, \"b\""})
    void aScenariosNameIsNoFormulaInTheLogAndReadsBack(String name) throws IOException {
        Chain chain = Processors.chain("room", 1, KernelPath.PORTABLE);
        chain.set("scenario", name);
        Path file = folder.resolve("walk.csv");
        try (PoseLog log = new PoseLog(file, visitor(chain), 1000, notices -> {})) {
            log.settled(0);
        }
        assertThat(file).content().doesNotContainPattern(",\"?[=+@-](?!3,)");
        assertThat(scenariosIn(file, chain)).containsExactly(name);
    }

    private static List<String> scenariosIn(Path log, Chain chain) {
        return new ParameterLookup(chain, warning -> {})
                .path(log).stream().flatMap(track -> track.texts().stream()).toList();
    }

    private static Visitor visitor(Chain chain) {
        return new Visitor("red", chain, Processors.remote(chain, () -> {}), List.of(0), -1);
    }

    @Test
    void aShowThatNeverBeganLeavesTheEarlierTakeWhereItWas() throws IOException {
        Path take = Files.writeString(folder.resolve("take.wav"), "earlier");
        new Recorder(take, 2, Signals.RATE, notices -> {}).close();
        assertThat(take).hasContent("earlier");
        assertThat(folder.resolve("take-1.wav")).doesNotExist();
    }

    /** A visitor goes in and out of both zones every ten blocks, and a change is handed over. */
    @Test
    void zonesAndChangesAllocateNothing() {
        Path file = folder.resolve("noise.wav");
        WavWriter.write(file, Signals.noise(1, 5000, 1), Signals.RATE);
        List<Zone> zones = Stream.<Shape>of(
                        new Shape.Circle(new Shape.Point(1, 1), 0.5),
                        new Shape.Polygon(List.of(new Shape.Point(0, 0), new Shape.Point(2, 0), new Shape.Point(1, 2))))
                .map(shape -> new Zone(shape.getClass().getSimpleName(), shape, 0, Optional.empty(), Map.of()))
                .toList();
        List<Feed> feeds = zones.stream()
                .map(zone -> new Playback(
                        Optional.of(zone.key()),
                        true,
                        zone.key().equals("circle"),
                        zone.key().equals("circle"),
                        true,
                        OptionalDouble.empty(),
                        OptionalDouble.of(0.02)))
                .map(playback -> new Feed("", Optional.of(new Sound(file, 1, true)), List.of(0), playback, ""))
                .toList();
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        float[][] input = {};
        float[][] output = new float[1][300];
        try (Chain chain = Processors.chain("room", 2, KernelPath.PORTABLE)) {
            Host.ready(chain, Host.OFFLINE.withChannels(4), "scene", "anechoic", "rendering", "free", "y", "1");
            Show.Cast cast = new Show.Cast(feeds, zones, List.of(visitor(chain)), List.of());
            try (Show show = new Show(
                    cast,
                    new Show.Configuration(Signals.RATE, ChannelMix.sources(2), true, Long.MAX_VALUE),
                    notices -> {})) {
                long least = Long.MAX_VALUE;
                for (int round = 0; round < 3; round++) {
                    show.prepare(feeds, zones, cast.visitors(), ChannelMix.sources(2))
                            .accept(List.of());
                    long before = threads.getCurrentThreadAllocatedBytes();
                    for (int block = 0; block < 100; block++) {
                        chain.set("x", block / 10 % 2 == 0 ? 4 : 1);
                        show.process(input, output, 300);
                    }
                    least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
                }
                assertThat(show.failure()).isEmpty();
                assertThat(Signals.energy(output[0])).isPositive();
                assertThat(least).isZero();
            }
        }
    }

    /** On the portable path, which needs no compiler's help to avoid allocating. */
    @Test
    void playingForSeveralVisitorsAllocatesNothing() {
        Path file = folder.resolve("noise.wav");
        WavWriter.write(file, Signals.noise(1, 5000, 1), Signals.RATE);
        List<Chain> chains = Processors.chains("room,rotate", 1, 2, KernelPath.PORTABLE);
        List<Visitor> visitors = IntStream.range(0, 2)
                .mapToObj(v -> {
                    Host.ready(chains.get(v), Host.OFFLINE.withChannels(4), "scene", "living-room");
                    return new Visitor(
                            "v" + v,
                            chains.get(v),
                            Processors.remote(chains.get(v), () -> {}),
                            List.of(4 * v, 4 * v + 1, 4 * v + 2, 4 * v + 3),
                            -30);
                })
                .toList();
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        float[][] input = {};
        float[][] output = new float[8][300];
        try (PoseLog log = new PoseLog(folder.resolve("walk.csv"), visitors.get(0), Signals.RATE, notices -> {});
                Recorder recorder = new Recorder(folder.resolve("all.wav"), 8, Signals.RATE, notices -> {});
                Show show = new Show(
                        List.of(new Feed(Optional.of(file), 0, 1)),
                        visitors,
                        List.of(log, recorder),
                        new Show.Configuration(Signals.RATE, ChannelMix.sources(1), true, Long.MAX_VALUE),
                        notices -> {})) {
            long least = Long.MAX_VALUE;
            for (int round = 0; round < 3; round++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                for (int block = 0; block < 100; block++) {
                    chains.get(0).set("x", 2 + Math.sin(block / 20.0));
                    show.process(input, output, 300);
                }
                least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
            }
            assertThat(show.failure()).isEmpty();
            assertThat(Signals.energy(output[4])).isPositive();
            assertThat(show.limiter(1).limitedSeconds()).isPositive();
            assertThat(least).isZero();
        }
        chains.get(1).close();
        chains.get(0).close();
    }
}
