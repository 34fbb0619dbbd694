package org.ambulo.internal.cli;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import org.ambulo.internal.localisation.DelayCurve;

/** Interaural delay over azimuth, with left on the left. */
final class ItdPlot {
    private static final int[] COLOURS = {0xd55e00, 0x0072b2, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x7b3294, 0x8d6e63
    };
    private static final Color GRID = new Color(0xe0e0e0);
    private static final double RANGE_MICROS = 1000;

    private ItdPlot() {}

    static byte[] png(DelayCurve reference, List<DelayCurve> curves) {
        Canvas canvas = new Canvas(860, 520);
        for (int azimuth = -180; azimuth <= 180; azimuth += 45) {
            canvas.line(at(azimuth, -RANGE_MICROS), at(azimuth, RANGE_MICROS), GRID, 1);
            canvas.text(String.valueOf(azimuth), at(azimuth, 0).getX() - 10, 480, 12, Canvas.INK);
        }
        for (int micros = -1000; micros <= 1000; micros += 250) {
            canvas.line(at(180, micros), at(-180, micros), GRID, 1);
            canvas.text(String.valueOf(micros), 22, at(0, micros).getY() + 4, 12, Canvas.INK);
        }
        canvas.text("Microseconds by which the left ear leads", 70, 26, 15, Canvas.INK);
        canvas.text("Azimuth in degrees", 390, 504, 13, Canvas.INK);
        draw(canvas, reference, Canvas.INK, 3, 0);
        for (int i = 0; i < curves.size(); i++)
            draw(canvas, curves.get(i), new Color(COLOURS[i % COLOURS.length]), 1.5f, i + 1);
        return canvas.png();
    }

    private static void draw(Canvas canvas, DelayCurve curve, Color colour, float width, int entry) {
        List<Point2D> points = curve.samples().stream()
                .filter(sample -> Double.isFinite(sample.micros()))
                .map(sample -> at(sample.azimuthDeg(), sample.micros()))
                .sorted(Comparator.comparingDouble(Point2D::getX))
                .toList();
        for (int i = 1; i < points.size(); i++) canvas.line(points.get(i - 1), points.get(i), colour, width);
        canvas.line(new Point2D.Double(560, 56 + 18 * entry), new Point2D.Double(590, 56 + 18 * entry), colour, 3);
        canvas.text(Heads.label(curve.name()), 598, 60 + 18 * entry, 13, Canvas.INK);
    }

    private static Point2D at(double azimuthDeg, double micros) {
        return new Point2D.Double(
                450 - azimuthDeg * 380 / 180, 250 - 210 * Math.max(-1, Math.min(1, micros / RANGE_MICROS)));
    }
}
