package org.ambulo.internal.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.DoubleStream;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.bench.harness.Load;
import org.ambulo.internal.bench.harness.PaperScene;
import org.ambulo.internal.bench.harness.Peers;
import org.ambulo.internal.convolution.PartitionPlan;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.shoebox.RoomPlan;
import org.ambulo.internal.text.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The navigation study's work, in turns with the peers: one source in third-order responses of 3.2 s, and a listener who
 * walks a circle at 0.9 m/s through the grid while turning.
 */
@Command(
        name = "chain",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "The main chain beside zita-convolver and the IEM plug-ins.")
final class ChainBenchmark implements Callable<Integer> {
    /** The process's clock ticks in hundredths of a second, so the light processors run longer. */
    private static final int LIGHT_FACTOR = 10;

    @Option(names = "--block", description = "Frames in a block.")
    int blockFrames = 256;

    @Option(names = "--seconds", description = "Audio in each round.")
    double seconds = 60;

    @Option(names = "--rounds", description = "Turns that each side takes; the medians count.")
    int rounds = 5;

    @Option(names = "--grid", description = "The grid's step in metres.")
    String grid = "0.5";

    @Option(names = "--order", description = "Ambisonic order.")
    int order = 3;

    @Option(names = "--still", description = "Stand inside a cell, and do not turn.")
    boolean still;

    @Override
    public Integer call() throws IOException {
        PaperScene scene = PaperScene.write(grid, order);
        RoomPlan plan = scene.plan();
        Setup setup = Setup.offline(Load.RATE_HZ)
                .withChannels(Harmonics.channels(order))
                .withBlockFrames(blockFrames);
        try (Processor chain = Ambulo.chain("room,rotate,binaural", 1);
                Processor rotate = Ambulo.rotate();
                Processor binaural = Ambulo.binaural()) {
            chain.set("scene", scene.file().toString());
            for (Processor processor : List.of(chain, rotate, binaural)) {
                processor.prepare(setup);
                processor.awaitReady();
            }
            double[][] loads = new double[6][rounds];
            // The rounds before the first let the JVM finish compiling.
            for (int round = -2; round < rounds; round++) {
                double[] ours = {
                    Load.of(chain, blockFrames, seconds, time -> walk(chain, plan.centre(), time)),
                    Load.of(rotate, blockFrames, LIGHT_FACTOR * seconds, time -> turn(rotate, time)),
                    Load.of(binaural, blockFrames, LIGHT_FACTOR * seconds, time -> {})
                };
                if (round < 0) continue;
                double[] theirs = Peers.loads(blockFrames, seconds, order, 3, 0);
                for (int i = 0; i < 3; i++) {
                    loads[i][round] = ours[i];
                    loads[3 + i][round] = i == 0 ? DoubleStream.of(theirs).sum() : theirs[i];
                }
            }
            print(loads, plan);
            printFloor(Load.median(loads[0]), plan);
        }
        return 0;
    }

    private void walk(Processor chain, Vec3 centre, double time) {
        double angle = still ? 0.5 : time;
        chain.set("x", centre.x() + 0.9 * Math.cos(angle));
        chain.set("y", centre.y() + 0.9 * Math.sin(angle));
        turn(chain, time);
    }

    private void turn(Processor processor, double time) {
        processor.set("yaw", 90 * Math.sin(still ? 0.5 : time));
    }

    /** The least load for any code that reads the three responses' tails from memory as often as this does. */
    private void printFloor(double load, RoomPlan plan) {
        double bytesPerSecond =
                3.0 * Harmonics.channels(order) * PartitionPlan.tailBytesPerSecond(plan.frames(), Load.RATE_HZ);
        double bandwidth = Load.memoryBytesPerSecond();
        System.out.printf(
                Locale.ROOT,
                "The tails read %.0f MB a second and memory gives %.1f GB, a floor of %.4f; the chain takes %.1f times that%n",
                bytesPerSecond / 1e6,
                bandwidth / 1e9,
                bytesPerSecond / bandwidth,
                load * bandwidth / bytesPerSecond);
    }

    private void print(double[][] loads, RoomPlan plan) {
        System.out.printf(
                Locale.ROOT,
                "Java %d, %s path, heap %d MB, block %d, order %d, %d responses, %s; median of %d rounds of %.0f s%n",
                Runtime.version().feature(),
                Names.key(KernelPath.best().name()),
                Runtime.getRuntime().maxMemory() >> 20,
                blockFrames,
                order,
                plan.grids().values().iterator().next().size(),
                still ? "still" : "walking and turning",
                rounds,
                seconds);
        Load.printRatios(
                List.of("chain / zita + IEM", "Rotate / SceneRotator", "Binaural / BinauralDecoder"),
                Arrays.copyOf(loads, 3),
                Arrays.copyOfRange(loads, 3, 6));
    }
}
