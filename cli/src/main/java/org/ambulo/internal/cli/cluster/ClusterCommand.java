package org.ambulo.internal.cli.cluster;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ambulo.api.Clustering;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Csv;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.cli.command.ParameterOptions;
import org.ambulo.internal.cli.command.Settings;
import org.ambulo.internal.cli.command.Subcommand;
import org.ambulo.internal.foveate.Foveate;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.io.settings.SourceList;
import org.ambulo.internal.text.Numbers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo cluster}. */
public final class ClusterCommand implements Subcommand {
    private static final Pattern RELEVANT =
            Pattern.compile("clustering|model|percentile|budget|threshold-.*|focus.*|rolloff|[xyz]|yaw|pitch|roll");

    private final ParameterOptions options = new ParameterOptions();

    @Override
    public void declare(CommandSpec spec) {
        spec.name("cluster").usageMessage().description("Show which sources Foveate merges, as CSV.");
        Options.positional(
                spec,
                "SOURCES.csv",
                true,
                "Columns azimuth,elevation,distance or x,y,z, and optionally name and level (dB).");
        Options.text(spec, "plot", "FILE.png", "Also draws the clusters round the head.");
        options.declare(spec, RELEVANT.asMatchPredicate());
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        Path list = Options.path(arguments, 0);
        Optional<Path> plot = Options.file(arguments, "plot");
        List<SourceList.Source> sources = SourceList.read(list, Foveate.MOST_SOURCES, console::warn);
        Settings settings = options.read(arguments, console);
        plot.ifPresent(picture -> OutputFile.checkApart(picture, settings.files()));
        ClusterPlot view = ListClusters.of(sources, settings, console);
        Clustering clustering = view.clustering();
        plot.ifPresent(picture -> OutputFile.write(picture, view.png()));
        String[] rows = new String[sources.size()];
        for (Clustering.Cluster cluster : clustering.clusters()) {
            for (int number : cluster.sources()) {
                rows[number - 1] = Csv.cell(sources.get(number - 1).name()) + "," + cluster.number() + ","
                        + Numbers.rounded(cluster.azimuthDeg(), 3) + "," + Numbers.rounded(cluster.elevationDeg(), 3);
            }
        }
        console.result("source,cluster,cluster_azimuth,cluster_elevation");
        for (int i = 0; i < rows.length; i++)
            console.result(rows[i] != null ? rows[i] : Csv.cell(sources.get(i).name()) + ",,,");
        boolean raised = clustering.percentile() > Numbers.parse(settings.value("percentile"));
        console.note(view.summary()
                + (!raised
                        ? "."
                        : clustering.percentile() > 99.9
                                ? "; the budget took it past 99.9, so the merging will be heard."
                                : ", raised to meet the budget."));
    }
}
