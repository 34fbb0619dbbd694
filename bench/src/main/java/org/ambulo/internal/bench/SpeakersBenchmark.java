package org.ambulo.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.bench.harness.Load;
import org.ambulo.internal.bench.harness.Peers;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.layout.IemJsonWriter;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.speakers.Decoding;
import org.ambulo.internal.speakers.Layout;
import org.ambulo.internal.speakers.Loudspeaker;
import org.ambulo.internal.text.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Speakers in turns with IEM's AllRADecoder, on the same domes. In the last case Ambulo also evens out distances and feeds a
 * subwoofer, for which IEM would need further plug-ins.
 */
@Command(
        name = "speakers",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Speakers beside IEM's AllRADecoder.")
final class SpeakersBenchmark implements Callable<Integer> {
    private static final double GOLDEN_ANGLE_DEG = 137.50776;

    @Option(names = "--seconds", description = "Audio in each round.")
    double seconds = 200;

    @Option(names = "--rounds", description = "Turns that each side takes; the medians count.")
    int rounds = 5;

    @Option(names = "--block", description = "Frames in each call.")
    int blockFrames = 256;

    private record Case(String name, int order, Path layout, Processor processor) {}

    @Override
    public Integer call() throws IOException {
        List<Case> cases = List.of(
                start(1, 8, false), start(3, 24, false), start(5, 40, false), start(7, 64, false), start(5, 40, true));
        double[][] ours = new double[cases.size()][rounds];
        double[][] theirs = new double[cases.size()][rounds];
        // The round before the first lets the JVM finish compiling.
        for (int round = -1; round < rounds; round++) {
            for (int i = 0; i < cases.size(); i++) {
                Case each = cases.get(i);
                ours[i][Math.max(0, round)] = Load.of(each.processor(), blockFrames, seconds, time -> {});
                if (round >= 0) theirs[i][round] = Peers.allRadLoad(each.layout(), each.order(), blockFrames, seconds);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "Java %d, %s path, block %d; median of %d rounds of %.0f s%n",
                Runtime.version().feature(),
                Names.key(KernelPath.best().name()),
                blockFrames,
                rounds,
                seconds);
        Load.printRatios(cases.stream().map(Case::name).toList(), ours, theirs);
        cases.forEach(each -> each.processor().close());
        return 0;
    }

    /** The dome is a spiral from the horizon up. */
    private Case start(int order, int count, boolean complete) throws IOException {
        List<Loudspeaker> dome = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            double elevationDeg = Math.toDegrees(Math.asin((double) k / count));
            Vec3 position = Vec3.polar(GOLDEN_ANGLE_DEG * k, elevationDeg, complete ? 3 + 0.05 * k : 3);
            dome.add(new Loudspeaker("", Loudspeaker.Kind.MAIN, k + 1, position, 1));
        }
        if (complete) dome.add(Loudspeaker.unplacedSubwoofer("", count + 1, 1, dome));
        String name = "order " + order + ", " + count + " loudspeakers" + (complete ? ", delays, subwoofer" : "");
        Path file = Files.writeString(
                Path.of("bench/target/dome-" + dome.size() + ".json"),
                IemJsonWriter.text(new Decoding(new Layout(name, dome, Optional.empty(), List.of()), order), name));
        Processor speakers = Ambulo.speakers();
        speakers.set("layout", file.toString());
        speakers.prepare(Setup.offline(Load.RATE_HZ)
                .withChannels(Harmonics.channels(order))
                .withBlockFrames(blockFrames));
        speakers.awaitReady();
        return new Case(name, order, file, speakers);
    }
}
