package org.ambulo.internal.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.loudness.Spectrum;
import org.ambulo.internal.measure.SoundSpectra;
import org.ambulo.internal.mesh.MeshPlan;
import org.ambulo.internal.mesh.MeshRooms;
import org.ambulo.internal.mesh.MeshSimulator;
import org.ambulo.internal.mesh.RayBudget;
import org.ambulo.internal.mesh.Surfaces;
import org.ambulo.internal.shoebox.RoomDescription;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * Traces seven points of the shipped church for several sounds, each with the rays that it needs, and then with the one count
 * that is enough for all of them.
 */
@Command(name = "tracing", mixinStandardHelpOptions = true, description = "Time that the ray criterion saves.")
final class TracingBenchmark implements Runnable {
    @Parameters(paramLabel = "SOUND.wav", description = "Sounds to add to the three noises.")
    private List<Path> files = new ArrayList<>();

    private final RoomDescription description = Preset.read("church").asRoom().set("grid", "2", "");

    private record Run(double seconds, IntSummaryStatistics rays, double sone) {}

    @Override
    public void run() {
        Map<String, Spectrum> sounds = new LinkedHashMap<>();
        sounds.put("pink noise", Spectrum.pink());
        sounds.put("pink noise, 40 to 120 Hz", Spectrum.pink().filtered(hz -> hz > 40 && hz < 120 ? 1 : 0));
        sounds.put("pink noise, 350 to 1000 Hz", Spectrum.pink().filtered(hz -> hz > 350 && hz < 1000 ? 1 : 0));
        for (Path file : files)
            sounds.put(String.valueOf(file.getFileName()), SoundSpectra.whole(file, System.err::println));
        compare(sounds);
    }

    private void compare(Map<String, Spectrum> sounds) {

        Map<String, Run> runs = new LinkedHashMap<>();
        sounds.forEach((name, sound) -> runs.put(name, quicker(sound)));
        int most = runs.values().stream()
                .mapToInt(run -> run.rays().getMax())
                .max()
                .orElseThrow();
        description.set("rays", String.valueOf(most), "");
        Run fixed = quicker(Spectrum.pink());
        runs.put("fixed count, judged in pink noise", fixed);
        System.out.println("| Sound | Mean rays | Worst error (sone) | Time (s) | Saved |\n|---|---|---|---|---|");
        runs.forEach((name, run) -> System.out.printf(
                Locale.ROOT,
                "| %s | %.0f | %.3f | %.1f | %.0f%% |%n",
                name,
                run.rays().getAverage(),
                run.sone(),
                run.seconds(),
                100 * (1 - run.seconds() / fixed.seconds())));
    }

    /** The quicker of two, which leaves out the compiler's time. */
    private Run quicker(Spectrum sound) {
        return Collections.min(List.of(runOnce(sound), runOnce(sound)), Comparator.comparingDouble(Run::seconds));
    }

    private Run runOnce(Spectrum sound) {
        MeshPlan plan = MeshPlan.of(
                description,
                MeshRooms.mesh(description, note -> {}, System.err::println),
                Surfaces.COMMON,
                sound.thirdOctaves());
        long startNanos = System.nanoTime();
        MeshSimulator simulator = new MeshSimulator(plan);
        List<RayBudget.Quality> qualities = plan.layout().responses().stream()
                .map(ends -> simulator.simulate(ends, Progress.NONE).quality())
                .toList();
        return new Run(
                (System.nanoTime() - startNanos) / 1e9,
                qualities.stream().mapToInt(RayBudget.Quality::rays).summaryStatistics(),
                qualities.stream().mapToDouble(RayBudget.Quality::sone).max().orElseThrow());
    }
}
