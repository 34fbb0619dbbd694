package org.ambulo.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.bench.harness.Load;
import org.ambulo.internal.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * What the shell and the bridge add to a block: Rotate as a plug-in in the bare host, JUCE's wrapper included, against the
 * same processor called from Java. Both have 16 channels and stand still.
 */
@Command(
        name = "shell",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "The cost of the VST3 shell and its bridge.")
final class ShellBenchmark implements Callable<Integer> {
    private static final int BLOCK_FRAMES = 256;
    private static final int CHANNELS = 16;
    private static final int BLOCKS = 200_000;

    @Option(names = "--host", description = "The bare VST3 host.")
    Path host = Path.of("plugins/shell/target/cmake/vst3_host");

    @Option(names = "--rounds", description = "Turns that each side takes; the medians count.")
    int rounds = 5;

    @Override
    public Integer call() throws IOException {
        double[] hosted = new double[rounds];
        double[] direct = new double[rounds];
        try (Processor rotate = Ambulo.rotate()) {
            rotate.set("yaw", 30);
            rotate.prepare(Setup.live(Load.RATE_HZ).withChannels(CHANNELS));
            rotate.awaitReady();
            for (int round = -1; round < rounds; round++) {
                double micros = 1e6
                        * BLOCK_FRAMES
                        / Load.RATE_HZ
                        * Load.of(rotate, BLOCK_FRAMES, (double) BLOCKS * BLOCK_FRAMES / Load.RATE_HZ, time -> {});
                if (round < 0) continue;
                direct[round] = micros;
                hosted[round] = hostedMicros();
            }
        }
        System.out.printf(
                Locale.ROOT,
                "Microseconds for %d frames of %d channels: plug-in %.2f, Java alone %.2f, shell and bridge %.2f%n",
                BLOCK_FRAMES,
                CHANNELS,
                Load.median(hosted),
                Load.median(direct),
                Load.median(hosted) - Load.median(direct));
        return 0;
    }

    private double hostedMicros() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        ByteBuffer noise = ByteBuffer.allocate(Float.BYTES * CHANNELS * BLOCK_FRAMES);
        while (noise.hasRemaining())
            noise.order(ByteOrder.nativeOrder()).putFloat((float) random.nextDouble(-0.1, 0.1));
        Path input = Files.write(Path.of("bench/target/noise.raw"), noise.array());
        String timed = "time\t" + BLOCKS * BLOCK_FRAMES + "\t" + BLOCK_FRAMES;
        // The first pass waits for the load and warms up.
        Path script = Files.write(
                Path.of("bench/target/shell.script"),
                List.of(
                        "create\tplugins/shell/target/vst3/Ambulo Rotate.vst3",
                        "set\tYaw\t30",
                        "start\t48000\t" + BLOCK_FRAMES + "\tlive",
                        "input\t" + input + "\t" + CHANNELS,
                        "bounce\ton",
                        timed,
                        "bounce\toff",
                        timed));
        Process process = new ProcessBuilder(host.toString(), script.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        double[] micros = Numbers.parseList(new String(process.getInputStream().readAllBytes(), UTF_8));
        if (micros.length != 2) throw new IOException("The host gave no figures.");
        return micros[1];
    }
}
