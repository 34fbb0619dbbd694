package org.ambulo.internal.cli.plot;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.IntToDoubleFunction;
import org.ambulo.internal.text.Numbers;

/** A graph on a canvas: its rectangle in pixels, and the values at its left, right, bottom and top. */
public record Axes(Canvas canvas, Rectangle2D frame, double fromX, double toX, double fromY, double toY) {
    private static final Color GRID = new Color(0xe0e5e9);
    private static final int LABEL_SIZE = 12;
    private static final double DIGIT_PIXELS = 7;

    /** A value above or below the range is drawn at its edge. */
    public Point2D at(double x, double y) {
        return new Point2D.Double(
                frame.getX() + frame.getWidth() * (x - fromX) / (toX - fromX),
                frame.getY() + frame.getHeight() * Math.max(0, Math.min(1, (toY - y) / (toY - fromY))));
    }

    /** Labelled lines across, a step apart from the bottom up. */
    public void levels(double step) {
        for (int i = 0; i <= Math.round((toY - fromY) / step); i++) {
            double y = fromY + i * step;
            String label = Numbers.rounded(y, 6);
            canvas.line(at(fromX, y), at(toX, y), GRID, 1);
            canvas.text(
                    label,
                    frame.getX() - 8 - DIGIT_PIXELS * label.length(),
                    at(fromX, y).getY() + 4,
                    LABEL_SIZE,
                    Canvas.INK);
        }
    }

    /** An upright line, labelled below. */
    public void tick(double x, String label) {
        canvas.line(at(x, fromY), at(x, toY), GRID, 1);
        canvas.text(
                label,
                at(x, fromY).getX() - DIGIT_PIXELS / 2 * label.length(),
                frame.getMaxY() + 18,
                LABEL_SIZE,
                Canvas.INK);
    }

    /** For a graph that runs over all azimuths in degrees. */
    public void azimuthTicks() {
        for (int azimuth = -180; azimuth <= 180; azimuth += 45) tick(azimuth, String.valueOf(azimuth));
    }

    /** Joins the points numbered {@code first} to {@code last}. */
    public void curve(int first, int last, IntToDoubleFunction x, IntToDoubleFunction y, Color colour, float width) {
        for (int i = first; i < last; i++)
            canvas.line(
                    at(x.applyAsDouble(i), y.applyAsDouble(i)),
                    at(x.applyAsDouble(i + 1), y.applyAsDouble(i + 1)),
                    colour,
                    width);
    }
}
