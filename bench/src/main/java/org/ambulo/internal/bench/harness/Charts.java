package org.ambulo.internal.bench.harness;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;

/** The look of the manual's charts. */
public final class Charts {
    private static final List<Color> COLOURS = List.of(new Color(0xd84315), new Color(0x1565c0), new Color(0x2e7d32));

    private Charts() {}

    public static void style(JFreeChart chart, XYLineAndShapeRenderer renderer) {
        for (int series = 0; series < COLOURS.size(); series++) {
            renderer.setSeriesPaint(series, COLOURS.get(series));
            renderer.setSeriesFillPaint(series, COLOURS.get(series));
            renderer.setSeriesStroke(series, new BasicStroke(2));
        }
        XYPlot plot = chart.getXYPlot();
        plot.setRenderer(renderer);
        plot.setBackgroundPaint(Color.WHITE);
        plot.setDomainGridlinePaint(Color.LIGHT_GRAY);
        plot.setRangeGridlinePaint(Color.LIGHT_GRAY);
    }
}
