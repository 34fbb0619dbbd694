package org.ambulo.internal.cli.cluster;

import java.util.List;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Settings;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.settings.SourceList;
import org.ambulo.internal.text.Names;

/** Finds the clusters of a list of sources. It asks Foveate itself, by playing it one frame of each. */
public final class ListClusters {
    /** Quieter sources count as this far under the loudest, so that none is left out as silent. */
    private static final double LEVEL_RANGE_DB = 200;

    private ListClusters() {}

    public static ClusterPlot of(List<SourceList.Source> sources, Settings settings, Console console) {
        try (Processor foveate = Ambulo.foveate(sources.size())) {
            settings.apply(foveate, console);
            foveate.set("output", "ambisonic");
            Vec3 listener = new Vec3(orZero(foveate.get("x")), orZero(foveate.get("y")), orZero(foveate.get("z")));
            double loudestDb = sources.stream()
                    .mapToDouble(SourceList.Source::levelDb)
                    .max()
                    .orElseThrow();
            float[][] input = new float[sources.size()][1];
            for (int i = 0; i < input.length; i++) {
                SourceList.Source source = sources.get(i);
                source.place(foveate, i + 1);
                input[i][0] = (float) Math.pow(10, Math.max(-LEVEL_RANGE_DB, source.levelDb() - loudestDb) / 20);
                if (source.point().distanceTo(listener) < 1e-9)
                    console.warn("The source " + Names.quote(source.name())
                            + " is at the listener's own place, and counts as 0.2 m in front.");
            }
            foveate.prepare(Setup.offline(48_000).withChannels(4));
            foveate.awaitReady();
            foveate.process(input, new float[0][], 0, 1);
            return new ClusterPlot(
                    sources.stream()
                            .map(source -> source.point().minus(listener))
                            .toList(),
                    foveate.status().clustering().orElseThrow(),
                    foveate.get("yaw"),
                    settings.value("model"));
        }
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }
}
