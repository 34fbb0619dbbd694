package org.ambulo.internal.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.bench.harness.Load;
import org.ambulo.internal.bench.harness.PaperScene;
import org.ambulo.internal.binaural.HeadFiles;
import org.ambulo.internal.foveate.Foveate;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.headphones.HeadphoneFiles;
import org.ambulo.internal.io.scene.SceneFiles;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.io.sofa.SofaHrtf;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.shoebox.RoomDescription;
import org.ambulo.internal.shoebox.RoomPlan;
import org.ambulo.internal.shoebox.ShoeboxSimulator;
import org.ambulo.internal.text.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Foveate's whole cost, from setting the positions to the output. Every source sounds all the time, 1 to 10 m away on the
 * horizon, and circles at up to 20 degrees a second while the head swings.
 */
@Command(
        name = "foveate",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Foveate, clustered against unclustered.")
final class FoveateBenchmark implements Runnable {
    private static final int BLOCK_FRAMES = 256;
    private static final List<String> MODES = List.of("off", "safe", "paper");

    @Option(names = "--seconds", description = "Audio in each round, at 300 sources.")
    double seconds = 20;

    @Option(names = "--rounds", description = "Turns that each mode takes; the medians count.")
    int rounds = 3;

    @Option(names = "--sources", split = ",", description = "Numbers of sources.")
    List<Integer> counts = List.of(15, 300, 1024);

    @Option(
            names = "--outputs",
            split = ",",
            description = "Foveate's outputs; free-ring and free-box are its room output in free rendering.")
    List<String> outputs = List.of("binaural", "room", "free-ring", "free-box");

    @Override
    public void run() {
        Scene ring = ring();
        System.out.printf(
                Locale.ROOT,
                "Java %d, %s path, block %d; CPU seconds per audio second, median of %d rounds%n",
                Runtime.version().feature(),
                Names.key(KernelPath.best().name()),
                BLOCK_FRAMES,
                rounds);
        System.out.println("output    sources  unclustered     safe  saved    paper  saved");
        for (String output : outputs) {
            for (int count : counts) {
                double[] loads = measure(output, count, ring);
                System.out.printf(
                        Locale.ROOT,
                        "%-9s %7d %12.4f %8.4f %5.0f%% %8.4f %5.0f%%%n",
                        output,
                        count,
                        loads[0],
                        loads[1],
                        100 - 100 * loads[1] / loads[0],
                        loads[2],
                        100 - 100 * loads[2] / loads[0]);
            }
        }
    }

    private double[] measure(String output, int count, Scene ring) {
        SplittableRandom random = new SplittableRandom(1);
        String[] ids = IntStream.rangeClosed(1, count)
                .mapToObj(number -> "source" + number + ".azimuth")
                .toArray(String[]::new);
        double[] startsDeg = random.doubles(count, -180, 180).toArray();
        double[] speeds = random.doubles(count, -20, 20).toArray();
        double[][] loads = new double[MODES.size()][rounds];
        try (Processor foveate = new Foveate(
                count,
                (file, format) ->
                        output.equals("free-box") ? SceneFiles.open(Path.of(PaperScene.DESCRIPTION), format) : ring,
                new HeadFiles(file -> SofaHrtf.builtIn(), HeadphoneFiles::read),
                KernelPath.best())) {
            for (int number = 1; number <= count; number++)
                foveate.set("source" + number + ".distance", random.nextDouble(1, 10));
            boolean free = output.startsWith("free");
            foveate.set("output", free ? "room" : output);
            foveate.set("rendering", free ? "free" : "grid");
            foveate.set("scene", "ring");
            foveate.prepare(Setup.offline(Load.RATE_HZ)
                    .withChannels(output.equals("binaural") ? 2 : 16)
                    .withBlockFrames(BLOCK_FRAMES));
            foveate.awaitReady();
            for (int turn = -MODES.size(); turn < rounds * MODES.size(); turn++) {
                int mode = Math.floorMod(turn, MODES.size());
                foveate.set("clustering", mode == 0 ? 0 : 1);
                if (mode > 0) foveate.set("model", MODES.get(mode));
                foveate.reset();
                double load = Load.of(foveate, BLOCK_FRAMES, seconds * Math.sqrt(300.0 / count), time -> {
                    for (int i = 0; i < count; i++) foveate.set(ids[i], startsDeg[i] + speeds[i] * time);
                    foveate.set("yaw", 60 * Math.sin(time));
                });
                if (turn >= 0) loads[mode][turn / MODES.size()] = load;
            }
        }
        return Stream.of(loads).mapToDouble(Load::median).toArray();
    }

    /** Twelve sources 3 m round one listener, in third order with 1.2 s of reverberation. */
    private static Scene ring() {
        List<Node> nodes = IntStream.range(0, 12)
                .mapToObj(i -> {
                    RoomDescription room = Preset.read("rooms/paper-damped").asRoom();
                    Vec3 source = Vec3.polar(30 * i, 0, 3);
                    room.set("source", RoomPlan.of(room).centre().plus(source).toString(), "");
                    float[][] samples = ShoeboxSimulator.scene(RoomPlan.of(room))
                            .responses()
                            .get(0)
                            .read();
                    return new Node(source, Vec3.ZERO, Response.of("ring", samples, Load.RATE_HZ));
                })
                .toList();
        return new Scene("ring", ChannelFormat.AMBIX, List.of(new Scenario("ring", nodes)));
    }
}
