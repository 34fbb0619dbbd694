package org.ambulo.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ambulo.Ambulo;
import org.ambulo.api.Clustering;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.format.FileNames;
import org.ambulo.internal.format.OutputFile;
import org.ambulo.internal.format.SourceList;
import org.ambulo.internal.foveate.Foveate;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo cluster}: asks Foveate itself, by playing it one frame of every source. */
final class ClusterCommand implements Subcommand {
    private static final Pattern RELEVANT =
            Pattern.compile("clustering|model|percentile|budget|threshold-.*|focus.*|rolloff|[xyz]|yaw|pitch|roll");
    /** Quieter sources count as this far under the loudest, so that none is left out as silent. */
    private static final double LEVEL_RANGE_DB = 200;

    private final ParameterOptions options = new ParameterOptions();

    @Override
    public void declare(CommandSpec spec) {
        spec.name("cluster").usageMessage().description("Show which sources Foveate merges, as CSV.");
        Subcommand.positional(
                spec,
                "SOURCES.csv",
                true,
                "Columns azimuth,elevation,distance or x,y,z, and optionally name and level (dB).");
        spec.addOption(Subcommand.option("plot", "FILE.png", "Also draws the clusters round the head.")
                .build());
        options.declare(spec, RELEVANT.asMatchPredicate());
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        Path list = Subcommand.path(arguments, 0, "");
        Optional<Path> plot = Subcommand.value(arguments, "plot").map(FileNames::of);
        plot.ifPresent(picture -> OutputFile.checkApart(picture, List.of(list)));
        List<SourceList.Source> sources = SourceList.read(list, Foveate.MOST_SOURCES, console::warn);
        Settings settings = options.read(arguments, console);
        ClusterPlot view = cluster(sources, settings, console);
        Clustering clustering = view.clustering();
        plot.ifPresent(picture -> OutputFile.write(picture, view.png()));
        String[] rows = new String[sources.size()];
        for (Clustering.Cluster cluster : clustering.clusters()) {
            for (int number : cluster.sources()) {
                rows[number - 1] = Findings.cell(sources.get(number - 1).name()) + "," + cluster.number() + ","
                        + Numbers.rounded(cluster.azimuthDeg(), 3) + "," + Numbers.rounded(cluster.elevationDeg(), 3);
            }
        }
        console.result("source,cluster,cluster_azimuth,cluster_elevation");
        for (int i = 0; i < rows.length; i++)
            console.result(
                    rows[i] != null ? rows[i] : Findings.cell(sources.get(i).name()) + ",,,");
        boolean raised = clustering.percentile() > Numbers.parse(settings.value("percentile"));
        console.note(view.summary()
                + (!raised
                        ? "."
                        : clustering.percentile() > 99.9
                                ? "; the budget took it past 99.9, so the merging will be heard."
                                : ", raised to meet the budget."));
    }

    static ClusterPlot cluster(List<SourceList.Source> sources, Settings settings, Console console) {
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
