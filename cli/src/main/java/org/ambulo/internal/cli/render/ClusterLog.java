package org.ambulo.internal.cli.render;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ambulo.api.Clustering;
import org.ambulo.api.Processor;
import org.ambulo.internal.cli.command.Csv;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Follows Foveate's clusters through a bounce: their count, the percentile, and if asked their places as CSV. */
public final class ClusterLog implements AutoCloseable {
    private static final double EVERY_SECONDS = 0.02;

    private final @Nullable OutputFile file;
    private final Writer rows;
    private double nextSeconds;
    private int mostClusters = -1;
    private double highestPercentile;

    public ClusterLog(Optional<Path> name) throws IOException {
        file = name.map(OutputFile::new).orElse(null);
        rows = file == null ? Writer.nullWriter() : Files.newBufferedWriter(file.draft());
        rows.write("time,cluster,azimuth,elevation,distance,sources\n");
    }

    public void observe(Processor processor, double seconds) throws IOException {
        if (seconds < nextSeconds) return;
        Clustering clustering = processor.status().clustering().orElse(null);
        nextSeconds = clustering == null ? Double.MAX_VALUE : seconds + EVERY_SECONDS;
        if (clustering == null) return;
        mostClusters = Math.max(mostClusters, clustering.clusters().size());
        highestPercentile = Math.max(highestPercentile, clustering.percentile());
        if (file == null) return;
        for (Clustering.Cluster cluster : clustering.clusters()) {
            rows.write(Csv.cells(
                            seconds,
                            cluster.number(),
                            cluster.azimuthDeg(),
                            cluster.elevationDeg(),
                            cluster.distanceMetres())
                    + ",");
            rows.write(cluster.sources().stream().map(String::valueOf).collect(Collectors.joining(" ", "", "\n")));
        }
    }

    /** Commits the file, and gives a phrase for the result, which is empty without Foveate. */
    public String finish() throws IOException {
        rows.close();
        if (file != null) file.commit();
        return mostClusters < 0
                ? ""
                : ", at most " + Names.count(mostClusters, "cluster") + " at percentile "
                        + Numbers.rounded(highestPercentile, 1);
    }

    @Override
    public void close() throws IOException {
        try (rows) {
            if (file != null) file.close();
        }
    }
}
