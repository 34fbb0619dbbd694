package org.ambulo.internal.bench;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.ambulo.api.Setup;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.bench.harness.Load;
import org.ambulo.internal.bench.harness.PaperScene;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.processor.Chain;
import org.ambulo.internal.processor.Engine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Walking visitors who share the study's room, in turns with as many chains that share nothing. */
@Command(
        name = "visitors",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Visitors in a shared room beside separate chains.")
final class VisitorsBenchmark implements Callable<Integer> {
    private static final String CHAIN = "room,rotate,binaural";
    private static final String[] POSE = {"x", "y", "z", "yaw"};

    @Option(names = "--visitors", split = ",", description = "How many.")
    List<Integer> counts = List.of(1, 8, 32);

    @Option(names = "--seconds", description = "Audio in each round.")
    double seconds = 10;

    @Option(names = "--rounds", description = "Turns that each side takes; the medians count.")
    int rounds = 3;

    @Option(names = "--sources", description = "Sources that all hear.")
    int sources = 1;

    @Option(names = "--rendering", description = "grid, or free.")
    String rendering = "grid";

    @Option(
            names = "--described",
            description = "Play the room's description, in place of responses simulated from it.")
    boolean described;

    @Option(names = "--shared-only", description = "Leave out the separate chains.")
    boolean sharedOnly;

    @Override
    public Integer call() {
        PaperScene scene = PaperScene.write("1");
        System.out.printf(
                Locale.ROOT,
                "%d responses, block %d; CPU seconds per audio second%nvisitors    shared  separate   ratio%n",
                scene.plan().grids().values().iterator().next().size(),
                Engine.CHUNK_FRAMES);
        for (int count : counts) {
            List<Chain> shared = Processors.chains(CHAIN, sources, count, KernelPath.best());
            List<Chain> separate = Stream.generate(() -> Processors.chain(CHAIN, sources, KernelPath.best()))
                    .limit(sharedOnly ? 0 : count)
                    .toList();
            for (Chain chain : Stream.concat(shared.stream(), separate.stream()).toList()) {
                chain.set(
                        "scene",
                        described ? PaperScene.DESCRIPTION : scene.file().toString());
                chain.set("rendering", rendering);
                chain.prepare(Setup.offline(Load.RATE_HZ));
                chain.awaitReady();
            }
            double[][] loads = new double[2][rounds];
            for (int round = -1; round < rounds; round++) {
                loads[0][Math.max(0, round)] = load(shared, scene);
                loads[1][Math.max(0, round)] = sharedOnly ? Double.NaN : load(separate, scene);
            }
            System.out.printf(
                    Locale.ROOT,
                    "%8d %9.3f %9.3f %7.2f%n",
                    count,
                    Load.median(loads[0]),
                    Load.median(loads[1]),
                    Load.median(loads[0]) / Load.median(loads[1]));
            for (int i = count - 1; i >= 0; i--) shared.get(i).close();
            separate.forEach(Chain::close);
        }
        return 0;
    }

    private double load(List<Chain> chains, PaperScene scene) {
        float[][] input = Load.noise(sources, Engine.CHUNK_FRAMES);
        float[][] output = new float[2][Engine.CHUNK_FRAMES];
        return Load.of(Engine.CHUNK_FRAMES, seconds, time -> {
            for (int v = 0; v < chains.size(); v++) {
                chains.get(v).set(POSE, scene.pose(v, time));
                chains.get(v).takeControls();
            }
            for (Chain chain : chains) chain.process(input, output, 0, Engine.CHUNK_FRAMES);
        });
    }
}
