package org.ambulo.internal.cli.info;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.geometry.PointGrid;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.scene.SceneFiles;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.mesh.MeshPlan;
import org.ambulo.internal.mesh.MeshRooms;
import org.ambulo.internal.mesh.tracing.CommonMaterials;
import org.ambulo.internal.mesh.tracing.Mesh;
import org.ambulo.internal.scene.Outline;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.shoebox.Layout;
import org.ambulo.internal.shoebox.RoomDescription;
import org.ambulo.internal.shoebox.RoomPlan;
import org.ambulo.internal.shoebox.RoomSetting;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** What {@code ambulo info} prints for scenes, models and room descriptions. */
record RoomInfo(Console console) {
    private static final int MOST_LISTED = 8;

    void scene(Path file) {
        try (Scene scene = SceneFiles.open(file, Optional.empty())) {
            scene.warnings().forEach(console::warn);
            List<Response> responses = scene.responses();
            console.result(scene.name() + ": scene");
            console.row(
                    "channels",
                    scene.channels() + ", " + scene.format().label()
                            + (scene.format() == ChannelFormat.PLAIN
                                    ? ""
                                    : ", order " + Harmonics.orderWithin(scene.channels())));
            console.row(
                    "responses",
                    responses.size() + ", up to "
                            + Numbers.rounded(
                                    responses.stream()
                                            .mapToDouble(r -> r.frames() / r.sampleRateHz())
                                            .max()
                                            .orElseThrow(),
                                    2)
                            + " s");
            console.row(
                    "sample rate",
                    responses.stream()
                                    .map(r -> Numbers.exact(r.sampleRateHz()))
                                    .distinct()
                                    .collect(Collectors.joining(", "))
                            + " Hz");
            scene.outline().ifPresent(outline -> console.row("outline", outline(outline)));
            for (Scenario scenario : scene.scenarios()) {
                console.row(
                        "scenario",
                        scenario.name() + ", " + Names.count(scenario.nodes().size(), "response"));
                console.row("  source", sources(scenario.sources()));
                console.row("  listener", points(scenario.listeners()));
                if (scenario.turnsHead()) console.row("  head", directions(scenario));
                else if (scenario.circlesHead()) console.row("  head", "1 direction; yaw turns the sources round it");
            }
        }
    }

    void model(Path file) {
        Mesh mesh =
                MeshRooms.mesh(new RoomDescription().set("mesh", file.toString(), ""), console::note, console::warn);
        console.result(file + ": model");
        mesh(mesh);
        mesh.areas()
                .forEach((name, area) -> console.row(
                        "material",
                        Names.quote(name) + ", " + Numbers.rounded(area, 1) + " m2, "
                                + CommonMaterials.named(name)
                                        .map(entry -> "taken as " + entry.name())
                                        .orElse("unknown")));
    }

    void description(Preset preset) {
        preset.warnings().forEach(console::warn);
        RoomDescription description = preset.asRoom();
        if (description.has(RoomSetting.MESH)) {
            Mesh mesh = MeshRooms.mesh(description, console::note, console::warn);
            MeshPlan plan = MeshRooms.plan(description, mesh, console::warn);
            console.result(preset.file() + ": room description");
            mesh(mesh);
            responses(plan.reverbSeconds()::get, plan.layout(), plan.frames());
        } else {
            RoomPlan plan = RoomPlan.of(description);
            plan.warnings().forEach(console::warn);
            console.result(preset.file() + ": room description");
            console.row("shoebox", plan.room().size().toString().replace(" ", " x ") + " m");
            responses(octave -> plan.room().reverbSeconds(125 << octave), plan.layout(), plan.frames());
        }
    }

    private void mesh(Mesh mesh) {
        console.row(
                "mesh",
                Names.count(mesh.triangles().size(), "triangle") + ", from " + mesh.lowest() + " to " + mesh.highest()
                        + " m");
    }

    private void responses(IntToDoubleFunction reverbSeconds, Layout layout, int frames) {
        console.row(
                "reverberation",
                IntStream.range(0, 7)
                                .mapToDouble(reverbSeconds)
                                .mapToObj(seconds -> Double.isFinite(seconds) ? Numbers.rounded(seconds, 2) : ">60")
                                .collect(Collectors.joining(" "))
                        + " s, from 125 Hz to 8 kHz");
        console.row(
                "responses", "order " + layout.order() + ", " + frames + " frames at " + layout.sampleRateHz() + " Hz");
        if (layout.sourceMoves()) console.row("listener", layout.listener().toString());
        else layout.sources().forEach(source -> console.row("source", source.toString()));
        layout.grids().forEach((name, points) -> console.row(name, points(points)));
    }

    private static String outline(Outline outline) {
        List<Vec3> corners = outline.walls().stream()
                .flatMap(wall -> Stream.of(
                        new Vec3(wall.fromX(), wall.fromY(), outline.floorMetres()),
                        new Vec3(wall.toX(), wall.toY(), outline.ceilingMetres())))
                .toList();
        return Names.count(outline.walls().size(), "wall")
                + (corners.isEmpty() ? "" : ", from " + Vec3.lowest(corners) + " to " + Vec3.highest(corners) + " m");
    }

    /** Those of the place that has most. */
    private static String directions(Scenario scenario) {
        DoubleSummaryStatistics yaws =
                scenario.byPlace().stream().max(Comparator.comparingInt(List::size)).orElseThrow().stream()
                        .mapToDouble(node -> Quaternions.wrapDeg(node.headYawDeg()))
                        .summaryStatistics();
        return yaws.getCount() + " directions, yaw " + Numbers.rounded(yaws.getMin(), 1) + " to "
                + Numbers.rounded(yaws.getMax(), 1) + " deg";
    }

    /** A few are listed, in the order of the file. */
    private static String sources(List<Vec3> points) {
        if (points.size() == 1 || points.size() > MOST_LISTED) return points(points);
        return points(points) + ": " + points.stream().map(Vec3::toString).collect(Collectors.joining(", "));
    }

    private static String points(List<Vec3> points) {
        if (points.size() == 1) return "fixed at " + points.get(0);
        return points.size() + " points in a " + new PointGrid(points).shape() + ", from " + Vec3.lowest(points)
                + " to " + Vec3.highest(points);
    }
}
