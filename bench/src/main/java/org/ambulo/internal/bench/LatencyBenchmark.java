package org.ambulo.internal.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.ambulo.internal.bench.harness.Load;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.live.Device;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * From sending a packet to the start of the change, through the command and a JACK server of the benchmark's own. A steady
 * source turns from side to side, and a second client notes when the first changed sample reaches it. To that it adds the
 * sample's place in its block and one more block, which a sound card takes to start playing it.
 */
@Command(
        name = "latency",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Packet-to-sound time, through JACK's dummy driver.")
final class LatencyBenchmark implements Callable<Integer> {
    /** A change has started when it is 60 dB under the signal. */
    private static final float THRESHOLD = 0.0005f;

    private static final double ALLOWED_MILLIS = 5;

    @Option(names = "--block", description = "Frames in a block.")
    int blockFrames = 256;

    @Option(names = "--trials", description = "Packets to time.")
    int trials = 200;

    /** Set before each packet; the listener answers with the time of the change. */
    private final AtomicBoolean armed = new AtomicBoolean();

    private final AtomicLong changeNanos = new AtomicLong();
    private float steady;

    @Override
    public Integer call() throws IOException, InterruptedException {
        String server = System.getenv("JACK_DEFAULT_SERVER");
        if (server == null || !server.startsWith("ambulo-bench"))
            throw new IOException("Start this with bench/run, which names the JACK server.");
        Path sound = Path.of("bench/target/steady.wav");
        float[][] front = new float[4][Load.RATE_HZ];
        Arrays.fill(front[0], 0.5f);
        Arrays.fill(front[3], 0.5f);
        WavWriter.write(sound, front, Load.RATE_HZ);
        Process jackd = new ProcessBuilder(
                        "jackd",
                        "--no-realtime",
                        "-n",
                        server,
                        "-d",
                        "dummy",
                        "-r",
                        "" + Load.RATE_HZ,
                        "-p",
                        "" + blockFrames,
                        "-P",
                        "4")
                .redirectErrorStream(true)
                .redirectOutput(Path.of("bench/target/jackd.log").toFile())
                .start();
        try {
            new ProcessBuilder("jack_wait", "-w", "-t", "30").start().waitFor();
            try (LiveProcess live = new LiveProcess(sound, "--audio", "jack", "--chain", "rotate");
                    Device listener = new Device.Request(
                                    Device.Kind.JACK, "ambulo:out", Load.RATE_HZ, blockFrames, 2, 0)
                            .open()) {
                listener.start(new Probe());
                print(measure(live));
            }
        } finally {
            jackd.destroy();
            jackd.waitFor();
        }
        return 0;
    }

    private double[] measure(LiveProcess live) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        double[] millis = new double[trials];
        for (int trial = -10; trial < trials; trial++) {
            LockSupport.parkNanos(random.nextLong(100_000_000, 130_000_000));
            changeNanos.set(0);
            armed.set(true);
            long sent = System.nanoTime();
            live.send("/ambulo/ypr", trial % 2 == 0 ? 30f : -30f, 0f, 0f);
            while (changeNanos.get() == 0 && System.nanoTime() - sent < 1e9) LockSupport.parkNanos(5_000_000);
            if (changeNanos.get() == 0) throw new IOException("A packet was not heard within a second.");
            millis[Math.max(0, trial)] = (changeNanos.get() - sent) / 1e6;
        }
        Arrays.sort(millis);
        return millis;
    }

    private void print(double[] millis) {
        System.out.printf(
                Locale.ROOT,
                "block %d, %d packets: median %.1f ms, 99th percentile %.1f ms, most %.1f ms; two blocks and 5 ms are %.1f ms%n",
                blockFrames,
                trials,
                Load.median(millis),
                millis[(int) (0.99 * (trials - 1))],
                millis[trials - 1],
                2000.0 * blockFrames / Load.RATE_HZ + ALLOWED_MILLIS);
    }

    private final class Probe implements Device.Callback {
        @Override
        public void process(float[][] input, float[][] output, int frames) {
            long now = System.nanoTime();
            float[] leftRight = input[1];
            for (int i = 0; i < frames && armed.get(); i++) {
                if (Math.abs(leftRight[i] - steady) <= THRESHOLD) continue;
                armed.set(false);
                changeNanos.set(now + (long) (1e9 * (i + frames) / Load.RATE_HZ));
            }
            if (!armed.get()) steady = leftRight[frames - 1];
        }

        @Override
        public void late() {}
    }
}
