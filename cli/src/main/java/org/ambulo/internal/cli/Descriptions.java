package org.ambulo.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.assembly.ParameterLookup;
import org.ambulo.internal.format.MeshRooms;
import org.ambulo.internal.format.PathFile;
import org.ambulo.internal.format.Preset;
import org.ambulo.internal.format.SceneFiles;
import org.ambulo.internal.format.SofaData;
import org.ambulo.internal.format.SofaFile;
import org.ambulo.internal.format.SofaHrtf;
import org.ambulo.internal.format.SourceList;
import org.ambulo.internal.format.Track;
import org.ambulo.internal.format.WavHeader;
import org.ambulo.internal.format.WavReader;
import org.ambulo.internal.foveate.Foveate;
import org.ambulo.internal.geometry.PointGrid;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.simulation.Layout;
import org.ambulo.internal.simulation.MeshPlan;
import org.ambulo.internal.simulation.RoomDescription;
import org.ambulo.internal.simulation.RoomPlan;
import org.ambulo.internal.simulation.RoomSetting;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;
import org.ambulo.internal.tracing.CommonMaterials;
import org.ambulo.internal.tracing.Mesh;

/** What {@code ambulo info} prints for each kind of file. Each is read as fully as when it is used. */
final class Descriptions {
    private final Console console;

    Descriptions(Console console) {
        this.console = console;
    }

    void wav(Path file) {
        WavHeader header = WavReader.headerOf(file);
        header.warnings().forEach(console::warn);
        console.result(file + ": WAV audio");
        String ambisonics = header.fuma()
                ? " (marked as FuMa)"
                : Harmonics.isWholeOrder(header.channels())
                        ? " (fits Ambisonic order " + Harmonics.orderWithin(header.channels()) + ")"
                        : "";
        row("channels", header.channels() + ambisonics);
        row("sample rate", header.sampleRateHz() + " Hz");
        row("samples", header.encoding());
        row("length", header.frames() + " frames, " + Numbers.rounded(header.seconds(), 3) + " s");
    }

    void sofa(Path path) {
        try (SofaFile file = SofaFile.open(path)) {
            SofaData data = new SofaData(file);
            if (file.isRoom()) {
                scene(path);
            } else if (data.receivers() == 2 && data.measurements() > 1) {
                hrtf(SofaHrtf.read(file));
            } else {
                console.result(path + ": SOFA filter, not an HRTF set");
                row("measurements", String.valueOf(data.measurements()));
                row("receivers", String.valueOf(data.receivers()));
            }
            row("convention", file.convention());
            if (!file.isRoom())
                row("responses", data.frames() + " taps at " + Numbers.exact(data.sampleRateHz()) + " Hz");
            for (String attribute : List.of("Title", "DatabaseName", "ListenerShortName", "License")) {
                String value = file.attribute("", attribute);
                if (!value.isEmpty()) row(attribute, Names.quote(value));
            }
        }
    }

    void scene(Path file) {
        try (Scene scene = SceneFiles.open(file, Optional.empty())) {
            scene.warnings().forEach(console::warn);
            List<Response> responses = scene.responses();
            console.result(scene.name() + ": scene");
            row(
                    "channels",
                    scene.channels() + ", " + scene.format().label()
                            + (scene.format() == ChannelFormat.PLAIN
                                    ? ""
                                    : ", order " + Harmonics.orderWithin(scene.channels())));
            row(
                    "responses",
                    responses.size() + ", up to "
                            + Numbers.rounded(
                                    responses.stream()
                                            .mapToDouble(r -> r.frames() / r.sampleRateHz())
                                            .max()
                                            .orElseThrow(),
                                    2)
                            + " s");
            row(
                    "sample rate",
                    responses.stream()
                                    .map(r -> Numbers.exact(r.sampleRateHz()))
                                    .distinct()
                                    .collect(Collectors.joining(", "))
                            + " Hz");
            for (Scenario scenario : scene.scenarios()) {
                row(
                        "scenario",
                        scenario.name() + ", " + Names.count(scenario.nodes().size(), "response"));
                row("  source", points(scenario.sources()));
                row("  listener", points(scenario.listeners()));
            }
        }
    }

    void preset(Preset preset) {
        if (preset.isRoom()) {
            room(preset);
            return;
        }
        preset.warnings().forEach(console::warn);
        try (Processor all = everything()) {
            ParameterLookup lookup = new ParameterLookup(all, console::warn);
            preset.entries().forEach(entry -> lookup.apply(entry, all));
            console.result(preset.file() + ": preset");
            all.settings().forEach(this::row);
        }
    }

    void path(Path file) {
        try (Processor all = everything()) {
            List<Track> tracks = PathFile.read(file, new ParameterLookup(all, console::warn)::find, console::warn);
            console.result(file + ": path");
            for (Track track : tracks) {
                var range = IntStream.range(0, track.size())
                        .mapToDouble(track::value)
                        .summaryStatistics();
                String values = !track.texts().isEmpty()
                        ? String.join(", ", track.texts())
                        : (Declaration.format(track.parameter(), range.getMin()) + " to "
                                        + Declaration.format(track.parameter(), range.getMax()) + " "
                                        + track.parameter().unit())
                                .strip();
                row(
                        track.parameter().id(),
                        values + ", " + Names.count(track.size(), "value") + " up to "
                                + Numbers.exact(track.lastSeconds()) + " s");
            }
        }
    }

    void sources(Path file) {
        List<Vec3> points = SourceList.read(file, Foveate.MOST_SOURCES, console::warn).stream()
                .map(SourceList.Source::point)
                .toList();
        console.result(file + ": list of sources");
        row("sources", points.size() + ", from " + Vec3.lowest(points) + " to " + Vec3.highest(points));
    }

    private void hrtf(Hrtf hrtf) {
        hrtf.warnings().forEach(console::warn);
        List<Hrir> far = hrtf.farField();
        var elevations =
                far.stream().mapToDouble(hrir -> hrir.position().elevationDeg()).summaryStatistics();
        console.result(hrtf.name() + ": HRTF set");
        row("measurements", String.valueOf(hrtf.hrirs().size()));
        row(
                "directions",
                far.size() + ", elevation " + Numbers.rounded(elevations.getMin(), 1) + " to "
                        + Numbers.rounded(elevations.getMax(), 1) + " deg");
        row(
                "distances",
                hrtf.shells().stream()
                                .map(shell ->
                                        Numbers.rounded(shell.get(0).position().length(), 2))
                                .collect(Collectors.joining(", "))
                        + " m");
    }

    void model(Path file) {
        Mesh mesh = MeshRooms.mesh(new RoomDescription().set("mesh", file.toString(), ""), console::warn);
        console.result(file + ": model");
        mesh(mesh);
        mesh.areas()
                .forEach((name, area) -> row(
                        "material",
                        Names.quote(name) + ", " + Numbers.rounded(area, 1) + " m2, "
                                + CommonMaterials.named(name)
                                        .map(entry -> "taken as " + entry.name())
                                        .orElse("unknown")));
    }

    private void mesh(Mesh mesh) {
        row(
                "mesh",
                Names.count(mesh.triangles().size(), "triangle") + ", from " + mesh.lowest() + " to " + mesh.highest()
                        + " m");
    }

    private void room(Preset preset) {
        RoomDescription description = SimulateCommand.describe(preset, console);
        if (description.has(RoomSetting.MESH)) {
            Mesh mesh = MeshRooms.mesh(description, console::warn);
            MeshPlan plan = MeshRooms.plan(description, mesh, console::warn);
            console.result(preset.file() + ": room description");
            mesh(mesh);
            room(plan.reverbSeconds()::get, plan.layout(), plan.frames());
        } else {
            RoomPlan plan = RoomPlan.of(description);
            plan.warnings().forEach(console::warn);
            console.result(preset.file() + ": room description");
            row("shoebox", plan.room().size().toString().replace(" ", " x ") + " m");
            room(octave -> plan.room().reverbSeconds(125 << octave), plan.layout(), plan.frames());
        }
    }

    private void room(IntToDoubleFunction reverbSeconds, Layout layout, int frames) {
        row(
                "reverberation",
                IntStream.range(0, 7)
                                .mapToDouble(reverbSeconds)
                                .mapToObj(seconds -> Double.isFinite(seconds) ? Numbers.rounded(seconds, 2) : ">60")
                                .collect(Collectors.joining(" "))
                        + " s, from 125 Hz to 8 kHz");
        row("responses", "order " + layout.order() + ", " + frames + " frames at " + layout.sampleRateHz() + " Hz");
        if (layout.sourceMoves()) row("listener", layout.listener().toString());
        else row("source", layout.source().toString());
        layout.grids().forEach((name, points) -> row(name, points(points)));
    }

    /** Foveate has all of Room's parameters too. */
    private static Processor everything() {
        return Ambulo.chain("foveate,rotate,binaural", Foveate.MOST_SOURCES);
    }

    private static String points(List<Vec3> points) {
        if (points.size() == 1) return "fixed at " + points.get(0);
        return points.size() + " points in a " + new PointGrid(points).shape() + ", from " + Vec3.lowest(points)
                + " to " + Vec3.highest(points);
    }

    void row(String name, String value) {
        console.result(String.format(Locale.ROOT, "  %-18s %s", name, value));
    }
}
