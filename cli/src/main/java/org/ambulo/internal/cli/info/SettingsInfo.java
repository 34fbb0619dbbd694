package org.ambulo.internal.cli.info;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.Processor;
import org.ambulo.internal.assembly.ParameterLookup;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.foveate.Foveate;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.io.settings.SourceList;
import org.ambulo.internal.io.settings.Track;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.processor.Chain;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** What {@code ambulo info} prints for presets, paths and lists of sources. */
record SettingsInfo(Console console) {
    void preset(Preset preset) {
        if (preset.isRoom()) {
            new RoomInfo(console).description(preset);
            return;
        }
        preset.warnings().forEach(console::warn);
        try (Processor all = everything()) {
            ParameterLookup lookup = new ParameterLookup(all, console::warn);
            preset.settings().forEach(entry -> lookup.apply(entry, all));
            console.result(preset.file() + ": preset");
            all.settings().forEach(console::row);
        }
    }

    void path(Path file) {
        try (Processor all = everything()) {
            List<Track> tracks = new ParameterLookup(all, console::warn).path(file);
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
                console.row(
                        track.parameter().id(),
                        values + ", " + Names.count(track.size(), "value") + " up to "
                                + Numbers.exact(track.lastSeconds()) + " s");
            }
        }
    }

    void sources(Path file) {
        List<SourceList.Source> sources = SourceList.read(file, Foveate.MOST_SOURCES, console::warn);
        List<Vec3> points = sources.stream().map(SourceList.Source::point).toList();
        console.result(file + ": list of sources");
        console.row("sources", points.size() + ", from " + Vec3.lowest(points) + " to " + Vec3.highest(points));
        console.row("as loudspeakers", "add --layout");
        for (SourceList.Source source : sources) {
            double directivity = source.radiation().getOrDefault("directivity", 0.0);
            double facingDeg = source.radiation().getOrDefault("facing", Double.NaN);
            if (directivity > 0)
                console.row(
                        "  " + source.name(),
                        "directivity " + Numbers.exact(directivity) + ", facing "
                                + (Double.isNaN(facingDeg) ? "auto" : Numbers.exact(facingDeg) + " deg"));
        }
    }

    /** Foveate has all of Room's parameters too. It is never played, so it can have both decoders. */
    private static Processor everything() {
        return new Chain(Stream.of("foveate", "rotate", "binaural", "speakers")
                .map(name -> Processors.create(name, Foveate.MOST_SOURCES, KernelPath.PORTABLE))
                .toList());
    }
}
