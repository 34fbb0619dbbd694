package org.ambulo.internal.bench;

import java.util.List;
import org.ambulo.internal.bench.figures.ClusterFigure;
import org.ambulo.internal.bench.figures.WalkFigure;
import org.ambulo.internal.kernels.VectorWarmUp;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of {@code bench/run}. */
@Command(
        name = "bench/run",
        mixinStandardHelpOptions = true,
        subcommands = {
            ChainBenchmark.class,
            FreeBenchmark.class,
            FoveateBenchmark.class,
            SpeakersBenchmark.class,
            ClusterFigure.class,
            WalkFigure.class,
            ShellBenchmark.class,
            ColdBenchmark.class,
            PluginSoak.class,
            VisitorsBenchmark.class,
            LatencyBenchmark.class,
            Soak.class,
            DeadlineBenchmark.class,
            StartBenchmark.class,
            ScaleBenchmark.class,
            LimitsBenchmark.class,
            TracingBenchmark.class,
            RoomBenchmark.class
        })
public final class Benchmarks {
    private Benchmarks() {}

    /** [main] */
    public static void main(String[] args) {
        // All but these two measure the steady state.
        if (args.length > 0 && !List.of("start", "deadline", "--help").contains(args[0])) VectorWarmUp.await(() -> {});
        System.exit(new CommandLine(new Benchmarks()).execute(args));
    }
}
