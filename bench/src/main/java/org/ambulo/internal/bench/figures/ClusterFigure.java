package org.ambulo.internal.bench.figures;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.bench.harness.Charts;
import org.ambulo.internal.bench.harness.Load;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Figure 9 of Peng and others, for both models: clusters and saving over 50 random placings on the horizon. */
@Command(
        name = "figure",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Draw the number of clusters against the number of sources.")
public final class ClusterFigure implements Callable<Integer> {
    private static final int PLACINGS = 50;
    private static final int WIDTH = 560;
    private static final int HEIGHT = 420;

    @Option(names = "--out", description = "The picture.")
    Path out = Path.of("docs/images/clusters.png");

    @Override
    public Integer call() throws IOException {
        YIntervalSeriesCollection savings = new YIntervalSeriesCollection();
        YIntervalSeriesCollection counts = new YIntervalSeriesCollection();
        for (String model : List.of("paper", "safe")) {
            YIntervalSeries saving = new YIntervalSeries(model);
            YIntervalSeries count = new YIntervalSeries(model);
            for (int sources = 15; sources <= 300; sources += 5) {
                IntSummaryStatistics found = clusters(model, sources);
                double percent = 100.0 / sources;
                saving.add(
                        sources,
                        100 - percent * found.getAverage(),
                        100 - percent * found.getMax(),
                        100 - percent * found.getMin());
                count.add(sources, found.getAverage(), found.getMin(), found.getMax());
                if (sources == 15 || sources == 300) {
                    System.out.printf(
                            Locale.ROOT,
                            "%-5s %3d sources: %.1f clusters (%d to %d), %.1f%% saved%n",
                            model,
                            sources,
                            found.getAverage(),
                            found.getMin(),
                            found.getMax(),
                            100 - percent * found.getAverage());
                }
            }
            savings.addSeries(saving);
            counts.addSeries(count);
        }
        BufferedImage image = new BufferedImage(2 * WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        chart("Saving: 1 - clusters / sources (%)", savings)
                .draw(graphics, new Rectangle2D.Double(0, 0, WIDTH, HEIGHT));
        chart("Clusters", counts).draw(graphics, new Rectangle2D.Double(WIDTH, 0, WIDTH, HEIGHT));
        ImageIO.write(image, "png", out.toFile());
        return 0;
    }

    private static IntSummaryStatistics clusters(String model, int sources) {
        SplittableRandom random = new SplittableRandom(sources);
        float[][] input = Stream.generate(() -> new float[] {1}).limit(sources).toArray(float[][]::new);
        try (Processor foveate = Ambulo.foveate(sources)) {
            foveate.set("model", model);
            foveate.prepare(Setup.offline(Load.RATE_HZ).withChannels(4));
            return IntStream.range(0, PLACINGS)
                    .map(placing -> {
                        for (int number = 1; number <= sources; number++)
                            foveate.set("source" + number + ".azimuth", random.nextDouble(-180, 180));
                        foveate.reset();
                        foveate.process(input, new float[0][], 0, 1);
                        return foveate.status()
                                .clustering()
                                .orElseThrow()
                                .clusters()
                                .size();
                    })
                    .summaryStatistics();
        }
    }

    private static JFreeChart chart(String label, YIntervalSeriesCollection data) {
        JFreeChart chart = ChartFactory.createXYLineChart("", "Sources (mean and range of 50 placings)", label, data);
        DeviationRenderer renderer = new DeviationRenderer(true, false);
        renderer.setAlpha(0.2f);
        Charts.style(chart, renderer);
        return chart;
    }
}
