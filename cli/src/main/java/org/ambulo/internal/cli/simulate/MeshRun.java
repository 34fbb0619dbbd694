package org.ambulo.internal.cli.simulate;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Json;
import org.ambulo.internal.mesh.FloorSection;
import org.ambulo.internal.mesh.MeshPlan;
import org.ambulo.internal.mesh.MeshRooms;
import org.ambulo.internal.mesh.RayBudget;
import org.ambulo.internal.mesh.TracedResponses;
import org.ambulo.internal.mesh.tracing.Mesh;
import org.ambulo.internal.shoebox.Layout;
import org.ambulo.internal.shoebox.RoomDescription;
import org.ambulo.internal.shoebox.RoomSetting;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** {@code ambulo simulate} for a room from a mesh, and its report. */
final class MeshRun {
    private MeshRun() {}

    static void run(Path output, RoomDescription description, boolean json, Console console) {
        Mesh mesh = MeshRooms.mesh(description, console::note, console::warn);
        MeshPlan plan = MeshRooms.plan(description, mesh, console::warn);
        Layout layout = plan.layout();
        SceneOutput.check(output, layout);
        console.note("The model has " + Names.count(mesh.triangles().size(), "triangle") + ", from " + mesh.lowest()
                + " to " + mesh.highest() + " m.");
        TracedResponses traced = new TracedResponses(output, description, plan);
        long ready = traced.ready();
        if (ready > 0)
            console.note("Resuming with " + ready + " of "
                    + Names.count(layout.responses().size(), "response") + " from an earlier run.");
        long startNanos = System.nanoTime();
        List<RayBudget.Quality> qualities = traced.complete(console.progress("Tracing"));
        double seconds = (System.nanoTime() - startNanos) / 1e9;
        Path file = SceneOutput.write(
                output,
                layout,
                traced.scene()
                        .withOutline(FloorSection.of(mesh, layout.listener().z())),
                description,
                console.progress("Writing"),
                console);
        traced.discard();

        var rays = qualities.stream().mapToInt(RayBudget.Quality::rays).summaryStatistics();
        double snrDb =
                qualities.stream().mapToDouble(RayBudget.Quality::snrDb).min().orElseThrow();
        double sone =
                qualities.stream().mapToDouble(RayBudget.Quality::sone).max().orElseThrow();
        String sound = description.text(RoomSetting.FOR).orElse("pink noise");
        if (plan.budget().fixedRays() == 0 && sone > plan.budget().mostSone())
            console.warn(
                    "The error stays above max-error with the most rays allowed; little sound may reach the listener.");
        if (json) {
            Map<String, Object> result = SceneOutput.result(file, layout, plan.frames());
            result.put("for", sound);
            result.put("rays", rays.getSum());
            result.put("snr_db", snrDb);
            result.put("sone", sone);
            result.put("tracing_seconds", seconds);
            result.put(
                    "each",
                    IntStream.range(0, qualities.size())
                            .mapToObj(i -> each(layout.responses().get(i), qualities.get(i)))
                            .toList());
            console.result(Json.text(result));
            return;
        }
        console.result(SceneOutput.summary(file, layout, plan.frames()));
        console.result(rays.getSum() + " rays in " + Numbers.rounded(seconds, 1) + " s"
                + (qualities.size() > 1
                        ? ", " + rays.getMin() + " to " + rays.getMax() + " for each response; at worst"
                        : ";")
                + (Double.isFinite(snrDb) ? " SNR " + Numbers.rounded(snrDb, 1) + " dB" : " no random part")
                + ", and a predicted error of " + Numbers.rounded(sone, 3) + " sone for " + sound + ".");
    }

    private static Map<String, Object> each(Layout.Ends ends, RayBudget.Quality quality) {
        return new TreeMap<>(Map.of(
                "source",
                ends.source(),
                "listener",
                ends.listener(),
                "rays",
                quality.rays(),
                "snr_db",
                quality.snrDb(),
                "sone",
                quality.sone()));
    }
}
