package org.ambulo.internal.cli.measure;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import org.ambulo.internal.cli.plot.Axes;
import org.ambulo.internal.cli.plot.Canvas;
import org.ambulo.internal.measure.localisation.DelayCurve;

/** Interaural delay over azimuth, with left on the left. */
final class ItdPlot {
    private static final int[] COLOURS = {0xd55e00, 0x0072b2, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x7b3294, 0x8d6e63
    };
    private static final double RANGE_MICROS = 1000;

    private ItdPlot() {}

    static byte[] png(DelayCurve reference, List<DelayCurve> curves) {
        Canvas canvas = new Canvas(860, 520);
        Axes axes = new Axes(canvas, new Rectangle2D.Double(70, 40, 760, 420), 180, -180, -RANGE_MICROS, RANGE_MICROS);
        axes.azimuthTicks();
        axes.levels(250);
        canvas.text("Microseconds by which the left ear leads", 70, 26, 15, Canvas.INK);
        canvas.text("Azimuth in degrees", 390, 504, 13, Canvas.INK);
        draw(axes, reference, Canvas.INK, 3, 0);
        for (int i = 0; i < curves.size(); i++)
            draw(axes, curves.get(i), new Color(COLOURS[i % COLOURS.length]), 1.5f, i + 1);
        return canvas.png();
    }

    private static void draw(Axes axes, DelayCurve curve, Color colour, float width, int entry) {
        Canvas canvas = axes.canvas();
        List<Point2D> points = curve.samples().stream()
                .filter(sample -> Double.isFinite(sample.micros()))
                .map(sample -> axes.at(sample.azimuthDeg(), sample.micros()))
                .sorted(Comparator.comparingDouble(Point2D::getX))
                .toList();
        for (int i = 1; i < points.size(); i++) canvas.line(points.get(i - 1), points.get(i), colour, width);
        canvas.line(new Point2D.Double(560, 56 + 18 * entry), new Point2D.Double(590, 56 + 18 * entry), colour, 3);
        canvas.text(Heads.label(curve.name()), 598, 60 + 18 * entry, 13, Canvas.INK);
    }
}
