package org.ambulo.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambulo.internal.bench.harness.Load;
import org.ambulo.internal.bench.harness.PaperScene;

/** The command in real time on the study's room, watched through its monitor. */
record LiveSoak(Path sound, int visitors) {
    private static final int SAMPLE_SECONDS = 10;
    private static final double BLOCK_NANOS = 1e9 * 256 / Load.RATE_HZ;

    void run(long seconds) throws IOException {
        PaperScene scene = PaperScene.write("1 2");
        Path show = Files.writeString(
                sound.resolveSibling("soak.txt"),
                "rate = " + Load.RATE_HZ + "\n[source 1]\nfile = " + sound.getFileName() + "\n"
                        + IntStream.range(0, visitors)
                                .mapToObj(v -> "[listener v" + v + "]\n")
                                .collect(Collectors.joining()));
        int web;
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            web = probe.getLocalPort();
        }
        List<Double> heap = new ArrayList<>();
        List<Double> resident = new ArrayList<>();
        List<Double> aheadMillis = new ArrayList<>();
        try (LiveProcess live = new LiveProcess(
                show, "--scene", scene.file(), "--audio", "none", "--monitor", web, "--seconds", seconds + 60)) {
            JsonObject state = state(web);
            long start = System.nanoTime();
            long stalls = 0;
            for (long tick = 1; tick <= seconds * Soak.TRACKER_HZ; tick++) {
                long due = start + tick * 1_000_000_000 / Soak.TRACKER_HZ;
                boolean sleeps = due > System.nanoTime();
                while (due > System.nanoTime()) LockSupport.parkNanos(due - System.nanoTime());
                if (sleeps && System.nanoTime() - due > BLOCK_NANOS) stalls++;
                track(live, scene, tick);
                if (tick % (SAMPLE_SECONDS * Soak.TRACKER_HZ) != 0) continue;
                long asked = System.nanoTime();
                state = state(web);
                aheadMillis.add(1000 * state.get("seconds").getAsDouble() - (asked - start) / 1e6);
                heap.add(state.get("heapBytes").getAsDouble() / (1 << 20));
                resident.add(Soak.residentMegabytes(live.process.pid()));
            }
            if (heap.isEmpty()) throw new IOException("Give it " + SAMPLE_SECONDS + " seconds or more.");
            int half = (aheadMillis.size() + 1) / 2;
            System.out.printf(
                    Locale.ROOT,
                    "Live, %d s, %d visitors, %d messages each%n  heap %s, resident %s%n"
                            + "  %d overruns, %d gaps; the sleeping tracker woke a block late %d times%n  drift against the clock %+.1f ms%n",
                    seconds,
                    visitors,
                    state.getAsJsonArray("visitors")
                            .get(0)
                            .getAsJsonObject()
                            .get("understood")
                            .getAsLong(),
                    Soak.growth(heap),
                    Soak.growth(resident),
                    state.get("overruns").getAsLong(),
                    state.get("gaps").getAsLong(),
                    stalls,
                    median(aheadMillis.subList(aheadMillis.size() - half, aheadMillis.size()))
                            - median(aheadMillis.subList(0, half)));
        }
    }

    private void track(LiveProcess live, PaperScene scene, long tick) throws IOException {
        for (int v = 0; v < visitors; v++) {
            double[] pose = scene.pose(v, (double) tick / Soak.TRACKER_HZ);
            live.send("/ambulo/v" + v + "/xyz", (float) pose[0], (float) pose[1], (float) pose[2]);
            live.send("/ambulo/v" + v + "/ypr", (float) pose[3], 0f, 0f);
        }
        int every = Soak.SCENARIO_SECONDS * Soak.TRACKER_HZ;
        if (tick % every == every / 2) live.send("/ambulo/scenario", (int) (tick / every % 2 + 1));
    }

    private static double median(List<Double> values) {
        return Load.median(values.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static JsonObject state(int port) throws IOException {
        try (InputStream in =
                URI.create("http://127.0.0.1:" + port + "/state.json").toURL().openStream()) {
            return JsonParser.parseString(new String(in.readAllBytes(), UTF_8)).getAsJsonObject();
        }
    }
}
