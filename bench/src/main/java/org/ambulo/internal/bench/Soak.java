package org.ambulo.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.ambulo.internal.bench.harness.Load;
import org.ambulo.internal.io.audio.WavWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Long runs with 100 Hz tracking and a change of scenario every ten seconds. Both parts end by themselves. */
@Command(
        name = "soak",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Memory, overruns and drift: minutes live, and a day faster than real time.")
final class Soak implements Callable<Integer> {
    static final int TRACKER_HZ = 100;
    static final int SCENARIO_SECONDS = 10;

    @Option(names = "--minutes", description = "In real time, through the command; 0 leaves it out.")
    double minutes = 10;

    @Option(names = "--visitors", description = "In the live part.")
    int visitors = 4;

    @Option(names = "--hours", description = "Faster than real time; 0 leaves it out.")
    double hours = 24;

    @Override
    public Integer call() throws IOException {
        // At 44.1 kHz, so that the loop is resampled too.
        Path sound = Files.createDirectories(Path.of("bench/target")).resolve("soak.wav");
        WavWriter.write(sound, Load.noise(1, 44_100), 44_100);
        if (minutes > 0) new LiveSoak(sound, visitors).run(Math.round(60 * minutes));
        if (hours > 0) new DaySoak(sound).run(Math.round(3600 * hours));
        return 0;
    }

    /** The mean of a series over its second fifth, when all has settled, and over its last. */
    static String growth(List<Double> megabytes) {
        int fifth = Math.max(1, megabytes.size() / 5);
        ToDoubleFunction<List<Double>> mean =
                part -> part.stream().mapToDouble(Double::doubleValue).average().orElse(Double.NaN);
        double early =
                mean.applyAsDouble(megabytes.stream().skip(fifth).limit(fifth).toList());
        double late = mean.applyAsDouble(megabytes.subList(megabytes.size() - fifth, megabytes.size()));
        return String.format(Locale.ROOT, "%.1f to %.1f MB (%+.1f)", early, late, late - early);
    }

    /** With pages that are mapped twice counted once. */
    static double residentMegabytes(long pid) {
        return CommandRun.count(pid, "smaps_rollup", "Pss:");
    }
}
