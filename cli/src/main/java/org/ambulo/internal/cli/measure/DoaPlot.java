package org.ambulo.internal.cli.measure;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.ambulo.internal.cli.plot.Canvas;
import org.ambulo.internal.cli.plot.Shades;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.measure.localisation.DoaMap;
import org.ambulo.internal.measure.localisation.Floor;
import org.ambulo.internal.text.Numbers;

/** Maps of the direction's error, a column for each scenario and a row for each way of panning. The front is up. */
final class DoaPlot {
    private static final int GAP = 28;
    private static final Shades SHADES =
            new Shades(-15, 15, 2, List.of(0x8e0f22, 0xef8a62, 0xffffff, 0x67a9cf, 0x153e7e));

    private final Canvas canvas;
    private final int side;

    private DoaPlot(int rows, int columns) {
        side = rows * columns == 1 ? 560 : 230;
        canvas = new Canvas(Math.max(620, GAP + columns * (side + GAP)), rows * (side + GAP) + 84);
    }

    /** The results are in rows. */
    static byte[] png(List<DoaResult> results, int columns) {
        int rows = results.size() / columns;
        DoaPlot plot = new DoaPlot(rows, columns);
        for (int i = 0; i < results.size(); i++) {
            int row = i / columns;
            plot.draw(results.get(i), GAP + i % columns * (plot.side + GAP), GAP + row * (plot.side + GAP));
        }
        int bottom = rows * (plot.side + GAP) + 14;
        SHADES.legend(plot.canvas, GAP, bottom, 300);
        Floor floor = results.get(0).map().floor();
        plot.canvas.text(
                "Error in degrees; blue is too far left. Crosses are nodes. "
                        + Numbers.rounded((floor.columns() - 1) * floor.stepMetres(), 2) + " by "
                        + Numbers.rounded((floor.rows() - 1) * floor.stepMetres(), 2)
                        + " m, with x up.",
                GAP,
                bottom + 50,
                13,
                Canvas.INK);
        return plot.canvas.png();
    }

    private void draw(DoaResult result, int left, int top) {
        DoaMap map = result.map();
        Floor floor = map.floor();
        double pixelsPerStep = (double) side / Math.max(floor.rows(), floor.columns());
        int width = (int) Math.round(pixelsPerStep * floor.columns());
        int height = (int) Math.round(pixelsPerStep * floor.rows());
        for (int y = 0; y < height; y++) {
            int[] bands = new int[width];
            for (int x = 0; x < width; x++)
                bands[x] = SHADES.bandOf(between(
                        map, (height - y - 0.5) / pixelsPerStep - 0.5, (width - x - 0.5) / pixelsPerStep - 0.5));
            SHADES.paint(canvas, left, top + y, bands);
        }
        Rectangle2D frame = new Rectangle2D.Double(left, top, width, height);
        canvas.outline(frame, Color.GRAY);
        Canvas.View view = new Canvas.View(
                floor.centre(), frame.getCenterX(), frame.getCenterY(), pixelsPerStep / floor.stepMetres());
        for (Vec3 node : map.nodes()) {
            Point2D at = view.at(node);
            if (!frame.contains(at)) continue;
            canvas.line(
                    new Point2D.Double(at.getX() - 4, at.getY()),
                    new Point2D.Double(at.getX() + 4, at.getY()),
                    Canvas.INK,
                    1.2f);
            canvas.line(
                    new Point2D.Double(at.getX(), at.getY() - 4),
                    new Point2D.Double(at.getX(), at.getY() + 4),
                    Canvas.INK,
                    1.2f);
        }
        canvas.text(result.scenario() + ", " + result.method(), left, top - 7, 13, Canvas.INK);
    }

    /** Bilinear. */
    private static double between(DoaMap map, double row, double column) {
        Floor floor = map.floor();
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            int r = (int) Math.floor(row) + (corner & 1);
            int c = (int) Math.floor(column) + (corner >> 1);
            int index = Math.max(0, Math.min(floor.rows() - 1, r)) * floor.columns()
                    + Math.max(0, Math.min(floor.columns() - 1, c));
            sum += (1 - Math.abs(row - r))
                    * (1 - Math.abs(column - c))
                    * map.readings().get(index).errorDeg();
        }
        return sum;
    }
}
