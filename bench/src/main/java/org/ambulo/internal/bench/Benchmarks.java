package org.ambulo.internal.bench;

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
        System.exit(new CommandLine(new Benchmarks()).execute(args));
    }
}
