package org.ambulo.internal.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.bench.harness.Load;
import org.ambulo.internal.bench.harness.PaperScene;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.processor.WarmUp;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How long {@code ambulo live} takes to sound; and a chain that is playing to sound a new scene, and to have all of it. */
@Command(
        name = "start",
        mixinStandardHelpOptions = true,
        description = "Time from starting ambulo live, and from choosing the study's scene, to the sound.")
final class StartBenchmark implements Callable<Integer> {
    private static final int BLOCK_FRAMES = 256;
    private static final int ROUNDS = 3;
    private static final int LIVE_SECONDS = 20;

    @Option(names = "--made", hidden = true)
    boolean made;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (made) {
            measure();
            return 0;
        }
        startLive();
        // Simulating would warm the code up, so the measuring has a JVM of its own.
        PaperScene.write("0.5");
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(
                List.of("-cp", System.getProperty("java.class.path"), Benchmarks.class.getName(), "start", "--made"));
        return new ProcessBuilder(command).inheritIO().start().waitFor();
    }

    private static void startLive() throws IOException, InterruptedException {
        Path noise = Path.of("bench/target/noise.wav");
        WavWriter.write(noise, Load.noise(1, Load.RATE_HZ), Load.RATE_HZ);
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            try (LiveProcess live = new LiveProcess(noise, "--audio", "none", "--seconds", LIVE_SECONDS)) {
                double seconds = (System.nanoTime() - start) / 1e9;
                for (int turn = 0; live.process.isAlive(); turn++) {
                    live.send("/ambulo/yaw", (float) (turn % 360));
                    Thread.sleep(10);
                }
                List<String> lines = Files.readAllLines(LiveProcess.LOG);
                System.out.printf(
                        Locale.ROOT, "ambulo live sounds after %.2f s. %s%n", seconds, lines.get(lines.size() - 1));
            }
        }
    }

    private static void measure() {
        Path silence = Path.of("bench/target/silence.wav");
        WavWriter.write(silence, new float[16][100], Load.RATE_HZ);
        float[][] input = Load.noise(1, BLOCK_FRAMES);
        float[][] output = new float[2][BLOCK_FRAMES];
        try (Processor chain = Ambulo.chain("room,rotate,binaural", 1)) {
            chain.set("scene", silence.toString());
            chain.prepare(Setup.live(Load.RATE_HZ));
            chain.awaitReady();
            WarmUp.await();
            for (int round = 0; round < ROUNDS; round++) {
                chain.set("scene", silence.toString());
                chain.awaitReady();
                for (int block = 0; block < 100; block++) chain.process(input, output, 0, BLOCK_FRAMES);
                long start = System.nanoTime();
                chain.set("scene", "bench/target/scene/scene.xml");
                double heardSeconds = Double.NaN;
                while (Double.isNaN(heardSeconds) || chain.status().loading()) {
                    LockSupport.parkNanos(1_000_000_000L * BLOCK_FRAMES / Load.RATE_HZ);
                    chain.process(input, output, 0, BLOCK_FRAMES);
                    if (Double.isNaN(heardSeconds) && output[0][BLOCK_FRAMES - 1] != 0)
                        heardSeconds = (System.nanoTime() - start) / 1e9;
                    if (!chain.status().loading()) chain.awaitReady();
                }
                System.out.printf(
                        Locale.ROOT,
                        "load %d of 39 responses: sounds after %.2f s, all there after %.1f s%n",
                        round + 1,
                        heardSeconds,
                        (System.nanoTime() - start) / 1e9);
            }
        }
    }
}
