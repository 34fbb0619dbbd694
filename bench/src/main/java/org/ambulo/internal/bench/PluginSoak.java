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

/**
 * Room, Rotate and Binaural in real time in the bare host, under the JVM's options that they ship with. Automation walks the
 * listener, moves the source and turns the head in every block, and one editor is open on a virtual display.
 */
@Command(
        name = "plugin-soak",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "The plug-in chain for a long time, with automation and an open editor.")
final class PluginSoak implements Callable<Integer> {
    enum Editor {
        ROOM(0),
        ROTATE(1),
        BINAURAL(2);

        final int placeInChain;

        Editor(int placeInChain) {
            this.placeInChain = placeInChain;
        }
    }

    @Option(names = "--minutes", description = "How long it plays, in real time.")
    double minutes = 20;

    @Option(names = "--samples", description = "How often in that time the figures are taken.")
    int samples = 10;

    @Option(names = "--block", description = "Frames in a block.")
    int blockFrames = 256;

    @Option(names = "--editor", description = "Whose editor is open: ${COMPLETION-CANDIDATES}.")
    Editor editor = Editor.ROOM;

    @Option(names = "--still", description = "No automation.")
    boolean still;

    @Override
    public Integer call() throws IOException, InterruptedException {
        double stepSeconds = 60 * minutes / samples;
        HostScript script = new HostScript().chain(blockFrames);
        if (!still) {
            script.then("use", 0)
                    .then("sweep", "X", 3, 9, 23)
                    .then("sweep", "Y", 2, 8, 17)
                    .then("sweep", "Source 1 Y", 3, 7, 31)
                    .then("use", 1)
                    .then("sweep", "Yaw", -90, 90, 7);
        }
        script.then("pace", Load.RATE_HZ, blockFrames)
                .then("use", editor.placeInChain)
                .then("editor")
                .then("figures");
        for (int sample = 0; sample < samples; sample++)
            script.then("wait", Math.round(1000 * stepSeconds)).then("figures");
        Figures figures = script.then("stop").run("xvfb-run", "-a", "-s", "-screen 0 1400x900x24");

        System.out.println("""
                | Minute | Resident MB | Heap MB | In use after a collection, MB | Garbage, kB/s | Editor, % of a core | All, % | Overruns |
                |---|---|---|---|---|---|---|---|""");
        for (int sample = 1; sample <= samples; sample++) {
            System.out.printf(
                    Locale.ROOT,
                    "| %.1f | %.0f | %.0f | %.0f | %.0f | %.1f | %.1f | %.0f |%n",
                    sample * stepSeconds / 60,
                    figures.get("resident-mb", sample),
                    figures.get("heap-mb", sample),
                    figures.get("kept-mb", sample),
                    1024 * rise(figures, "allocated-mb", sample) / stepSeconds,
                    100 * rise(figures, "editor-cpu-seconds", sample) / stepSeconds,
                    100 * rise(figures, "all-cpu-seconds", sample) / stepSeconds,
                    figures.get("overruns", sample));
        }
        System.out.printf(
                Locale.ROOT,
                "%nOf %.0f blocks, %.0f were silent, %.0f took longer than they last, and %.0f were late because the system "
                        + "woke the thread late.%nThe longest took %.2f ms. Peak resident memory: %.0f MB. "
                        + "Real-time priority (1 or 0): %.0f.%n",
                List.of("blocks", "silent-blocks", "late-blocks", "late-wakes", "longest-ms", "peak-mb", "real-time")
                        .stream()
                        .map(figures::get)
                        .toArray());
        return 0;
    }

    private static double rise(Figures figures, String name, int sample) {
        return figures.get(name, sample) - figures.get(name, sample - 1);
    }
}
