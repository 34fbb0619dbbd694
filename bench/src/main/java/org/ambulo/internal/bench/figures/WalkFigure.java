package org.ambulo.internal.bench.figures;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.bench.harness.Charts;
import org.ambulo.internal.bench.harness.Load;
import org.ambulo.internal.bench.harness.PaperScene;
import org.ambulo.internal.dsp.Sums;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.settings.Preset;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The level of the reverberation along a straight walk through the shipped gallery, in both renderings. */
@Command(
        name = "walk",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Draw the reverberation's level along a walk, for grid and free.")
public final class WalkFigure implements Callable<Integer> {
    private static final String ROOM = "rooms/gallery";
    private static final double WALK_METRES = 5;
    private static final int STEPS = 100;
    private static final int LATE_FRAME = Load.RATE_HZ * 80 / 1000;

    @Option(names = "--out", description = "The picture.")
    Path out = Path.of("docs/images/walk.png");

    @Override
    public Integer call() throws IOException {
        PaperScene scene = PaperScene.write(Preset.read(ROOM).asRoom().set("order", "1", ""), "gallery");
        Vec3 centre = scene.plan().centre();
        XYSeriesCollection levels = new XYSeriesCollection();
        levels.addSeries(walk("grid", "grid", scene.file().toString(), centre));
        levels.addSeries(
                walk("free, from the same responses", "free", scene.file().toString(), centre));
        levels.addSeries(walk("free, from the description", "free", ROOM, centre));
        JFreeChart chart = ChartFactory.createXYLineChart("", "Listener's x (m)", "Energy after 80 ms (dB)", levels);
        Charts.style(chart, new XYLineAndShapeRenderer(true, false));
        ((NumberAxis) chart.getXYPlot().getRangeAxis()).setAutoRangeIncludesZero(false);
        ChartUtils.saveChartAsPNG(out.toFile(), chart, 760, 440);
        return 0;
    }

    private static XYSeries walk(String name, String rendering, String scene, Vec3 centre) {
        XYSeries series = new XYSeries(name);
        try (Processor room = Ambulo.room(1)) {
            room.set("scene", scene);
            room.set("rendering", rendering);
            room.prepare(Setup.offline(Load.RATE_HZ).withChannels(4));
            room.awaitReady();
            float[][] impulse = new float[1][room.tailFrames()];
            float[][] pressure = new float[1][impulse[0].length];
            impulse[0][0] = 1;
            for (int step = 0; step <= STEPS; step++) {
                double along = WALK_METRES * ((double) step / STEPS - 0.5);
                room.set("x", centre.x() + along);
                room.set("y", centre.y() + along / 4);
                room.reset();
                room.process(impulse, pressure, 0, impulse[0].length);
                float[] late = Arrays.copyOfRange(pressure[0], LATE_FRAME, pressure[0].length);
                series.add(centre.x() + along, 10 * Math.log10(Sums.dot(late, 0, late, late.length)));
            }
        }
        System.out.printf(Locale.ROOT, "%s: the level spans %.1f dB%n", name, series.getMaxY() - series.getMinY());
        return series;
    }
}
