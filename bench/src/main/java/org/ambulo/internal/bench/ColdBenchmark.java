package org.ambulo.internal.bench;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.ambulo.internal.bench.harness.HostScript;
import org.ambulo.internal.bench.harness.HostScript.Figures;
import org.ambulo.internal.bench.harness.Load;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The first half minute of Room, Rotate and Binaural in a fresh host, beside IEM's RoomEncoder, rotator and decoder. */
@Command(
        name = "cold",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "From inserting three plug-ins to sound: time, dropouts and memory.")
final class ColdBenchmark implements Callable<Integer> {
    @Option(names = "--seconds", description = "How long each side plays, in real time.")
    int seconds = 30;

    @Option(names = "--block", description = "Frames in a block.")
    int blockFrames = 256;

    @Override
    public Integer call() throws IOException, InterruptedException {
        for (String title : List.of("Room", "Rotate", "Binaural", "Foveate")) {
            Figures scan =
                    new HostScript().then("scan", HostScript.bundle(title)).run();
            System.out.printf(Locale.ROOT, "Scanning %s: %.3f s%n", title, scan.get("scan-seconds"));
        }
        Figures ours = new HostScript()
                .chain(blockFrames)
                .then("pace", Load.RATE_HZ, blockFrames)
                .then("wait", 1000 * seconds)
                .then("stop")
                .then("figures")
                .run();
        Figures iem =
                Figures.of(List.of("bench/target/iem_cold", String.valueOf(blockFrames), String.valueOf(seconds)));
        System.out.printf(Locale.ROOT, "%n| %d s at block %d | Ambulo | IEM |%n|---|---|---|%n", seconds, blockFrames);
        row("Seconds from inserting to sound (-1 for never)", "%.2f", "sound-seconds", ours, iem);
        row("Blocks from then on", "%.0f", "blocks", ours, iem);
        row("Silent blocks", "%.0f", "silent-blocks", ours, iem);
        row("Blocks that took longer than they last", "%.0f", "late-blocks", ours, iem);
        row("Blocks that were late because the system woke the thread late", "%.0f", "late-wakes", ours, iem);
        row("Longest block, ms", "%.2f", "longest-ms", ours, iem);
        row("Overruns of the tail", "%.0f", "overruns", ours, iem);
        row("Peak resident memory, MB", "%.0f", "peak-mb", ours, iem);
        row("Real-time priority granted (1 or 0)", "%.0f", "real-time", ours, iem);
        return 0;
    }

    private static void row(String title, String format, String name, Figures... sides) {
        StringBuilder row = new StringBuilder("| " + title + " |");
        for (Figures side : sides)
            row.append(
                    Double.isNaN(side.get(name))
                            ? " |"
                            : String.format(Locale.ROOT, " " + format + " |", side.get(name)));
        System.out.println(row);
    }
}
