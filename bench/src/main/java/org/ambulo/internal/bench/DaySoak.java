package org.ambulo.internal.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.ChannelMix;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.bench.harness.Load;
import org.ambulo.internal.bench.harness.PaperScene;
import org.ambulo.internal.dsp.Sums;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.live.Feed;
import org.ambulo.internal.live.Show;
import org.ambulo.internal.live.Visitor;
import org.ambulo.internal.osc.Message;
import org.ambulo.internal.osc.OscSettings;
import org.ambulo.internal.osc.Remote;
import org.ambulo.internal.processor.Chain;

/**
 * The same show as fast as it goes, in a small first-order room so that a day takes about half an hour. Drift is the difference between
 * the same second of sound, standing at the same place, at the start and at the end: a loop that slipped by one frame, or
 * rounding that built up, would show in it.
 */
record DaySoak(Path sound) {
    private static final int BLOCK_FRAMES = Load.RATE_HZ / Soak.TRACKER_HZ;
    private static final int SETTLE_SECONDS = 3;
    private static final int SAMPLES = 25;

    void run(long seconds) throws IOException {
        PaperScene scene = PaperScene.write(
                Preset.read("rooms/living-room")
                        .asRoom()
                        .set("grid", "1 2", "")
                        .set("area", "2x2", "")
                        .set("order", "1", ""),
                "small-scene");
        List<Double> heap = new ArrayList<>();
        List<Double> resident = new ArrayList<>();
        try (Chain chain = Processors.chain("room,rotate,binaural", 1, KernelPath.best());
                Remote remote = Processors.remote(chain, () -> {})) {
            chain.set("scene", scene.file().toString());
            chain.prepare(Setup.offline(Load.RATE_HZ).withChannels(4));
            chain.awaitReady();
            remote.set(OscSettings.PROFILE, "sparta");
            try (Show show = new Show(
                    List.of(new Feed(Optional.of(sound), 0, 1)),
                    List.of(new Visitor("one", chain, remote, List.of(0, 1), -1)),
                    List.of(),
                    new Show.Configuration(Load.RATE_HZ, ChannelMix.sources(1), true, Long.MAX_VALUE),
                    DaySoak::complain)) {
                float[] first = stand(show, remote, scene);
                float[][] output = new float[2][BLOCK_FRAMES];
                long start = System.nanoTime();
                long ticks = seconds * Soak.TRACKER_HZ;
                for (long tick = 1; tick <= ticks; tick++) {
                    send(remote, scene.pose(0, (double) tick / Soak.TRACKER_HZ));
                    int every = Soak.SCENARIO_SECONDS * Soak.TRACKER_HZ;
                    if (tick % every == 0)
                        remote.receive(Message.of("/ambulo/scenario", tick / every % 2 + 1), reply -> {});
                    show.process(new float[0][], output, BLOCK_FRAMES);
                    if (tick % (ticks / SAMPLES) != 0) continue;
                    System.gc();
                    heap.add((double) ManagementFactory.getMemoryMXBean()
                                    .getHeapMemoryUsage()
                                    .getUsed()
                            / (1 << 20));
                    resident.add(Soak.residentMegabytes(ProcessHandle.current().pid()));
                }
                double speed = seconds / ((System.nanoTime() - start) / 1e9);
                float[] last = stand(show, remote, scene);
                if (show.failure().isPresent())
                    throw new IOException(show.failure().get());
                double error = IntStream.range(0, last.length)
                        .mapToDouble(i -> Math.pow(last[i] - first[i], 2))
                        .sum();
                System.out.printf(
                        Locale.ROOT,
                        "%.1f hours at %.0f times real time, %d messages%n  heap %s, resident %s%n  %d overruns, %d gaps%n  last second against the first: %.0f dB%n",
                        seconds / 3600.0,
                        speed,
                        remote.activity().understood(),
                        Soak.growth(heap),
                        Soak.growth(resident),
                        show.overruns(),
                        show.gaps(),
                        10 * Math.log10(error / Sums.dot(first, 0, first, first.length)));
            }
        }
    }

    /** Takes a whole number of seconds, as the loop does, and returns the last at the left ear. */
    private static float[] stand(Show show, Remote remote, PaperScene scene) {
        remote.receive(Message.of("/ambulo/scenario", 1), reply -> {});
        send(remote, scene.pose(0, 1));
        float[][] output = new float[2][Load.RATE_HZ];
        for (int second = 0; second <= SETTLE_SECONDS; second++) show.process(new float[0][], output, Load.RATE_HZ);
        return output[0];
    }

    private static void complain(String line) {
        System.err.println(line);
    }

    private static void send(Remote remote, double[] pose) {
        remote.receive(Message.of("/xyzypr", pose[0], pose[1], pose[2], pose[3], 0, 0), reply -> {});
    }
}
