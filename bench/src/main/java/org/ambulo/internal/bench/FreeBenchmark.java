package org.ambulo.internal.bench;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.bench.harness.Load;
import org.ambulo.internal.bench.harness.PaperScene;
import org.ambulo.internal.bench.harness.Peers;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.text.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Free rendering in turns with the peers, at third order and block 256, in the navigation study's room with 3.2 s of reverberation.
 * The listener walks at 0.9 m/s, and each source circles at 1.5 m/s.
 */
@Command(
        name = "free",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Free rendering beside IEM's RoomEncoder and zita-convolver.")
final class FreeBenchmark implements Callable<Integer> {
    private static final int BLOCK_FRAMES = 256;
    private static final int SOURCES = 16;
    private static final String CHAIN = "room,rotate,binaural";

    @Option(names = "--seconds", description = "Audio in each round.")
    double seconds = 20;

    @Option(names = "--rounds", description = "Turns that each side takes; the medians count.")
    int rounds = 5;

    private record Case(String name, Processor processor, int sources) {}

    @Override
    public Integer call() throws IOException {
        PaperScene scene = PaperScene.write("0.5");
        String nodes = scene.file().toString();
        List<Case> cases = List.of(
                start("16 sources, described / 16 RoomEncoders", "room", SOURCES, PaperScene.DESCRIPTION),
                start("16 sources, 39 nodes / 16 RoomEncoders", "room", SOURCES, nodes),
                start("1 source to the ears, described / zita + IEM", CHAIN, 1, PaperScene.DESCRIPTION),
                start("1 source to the ears, 39 nodes / zita + IEM", CHAIN, 1, nodes));
        double[][] ours = new double[cases.size()][rounds];
        double[][] theirs = new double[cases.size()][rounds];
        // The rounds before the first let the JVM finish compiling.
        for (int round = -2; round < rounds; round++) {
            for (int i = 0; i < cases.size(); i++) ours[i][Math.max(0, round)] = load(cases.get(i), scene);
            if (round < 0) continue;
            double[] peers = Peers.loads(BLOCK_FRAMES, seconds, 3, 1, SOURCES);
            for (int i = 0; i < cases.size(); i++)
                theirs[i][round] = cases.get(i).sources() > 1 ? peers[3] : peers[0] + peers[1] + peers[2];
        }
        System.out.printf(
                Locale.ROOT,
                "Java %d, %s path; median of %d rounds of %.0f s%n",
                Runtime.version().feature(),
                Names.key(KernelPath.best().name()),
                rounds,
                seconds);
        Load.printRatios(cases.stream().map(Case::name).toList(), ours, theirs);
        cases.forEach(each -> each.processor().close());
        return 0;
    }

    private static Case start(String name, String chain, int sources, String scene) {
        Processor processor = Ambulo.chain(chain, sources);
        processor.set("rendering", "free");
        processor.set("scene", scene);
        processor.prepare(Setup.offline(Load.RATE_HZ).withBlockFrames(BLOCK_FRAMES));
        processor.awaitReady();
        return new Case(name, processor, sources);
    }

    private double load(Case each, PaperScene scene) {
        Processor processor = each.processor();
        String[] pose = each.sources() > 1 ? new String[] {"x", "y", "z"} : new String[] {"x", "y", "z", "yaw"};
        String[][] places = IntStream.rangeClosed(1, each.sources())
                .mapToObj(n -> new String[] {"source" + n + ".x", "source" + n + ".y"})
                .toArray(String[][]::new);
        Vec3 centre = scene.plan().centre();
        return Load.of(processor, BLOCK_FRAMES, seconds, time -> {
            double[] values = scene.pose(0, time);
            for (int i = 0; i < pose.length; i++) processor.set(pose[i], values[i]);
            for (int i = 0; i < places.length; i++) {
                processor.set(places[i][0], centre.x() + 3 * Math.cos(0.5 * time + 2.4 * i));
                processor.set(places[i][1], centre.y() + 3 * Math.sin(0.5 * time + 2.4 * i));
            }
        });
    }
}
