package org.ambulo.internal.cli.cluster;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.ambulo.api.Clustering;
import org.ambulo.internal.cli.plot.Axes;
import org.ambulo.internal.cli.plot.Canvas;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/**
 * Sources and their clusters, drawn from above round the head, and below that by azimuth and elevation.
 *
 * @param sources as seen from the listener
 */
public record ClusterPlot(List<Vec3> sources, Clustering clustering, double yawDeg, String model) {
    private static final int WIDTH = 900;
    private static final double RING_RADIUS = 335;
    private static final double CENTRE_Y = 470;
    private static final Color FAINT = new Color(0xcfd8dc);

    public String summary() {
        int count = clustering.clusters().size();
        return Names.count(sources.size(), "source") + " in " + Names.count(count, "cluster") + ", "
                + Math.round(100 - 100.0 * count / sources.size()) + "% saved: model " + model + ", percentile "
                + Numbers.rounded(clustering.percentile(), 1);
    }

    public byte[] png() {
        Canvas canvas = new Canvas(WIDTH, 1320);
        double farthest =
                Math.max(0.2, sources.stream().mapToDouble(Vec3::length).max().orElseThrow());
        Axes map = new Axes(canvas, new Rectangle2D.Double(90, 910, 720, 360), 180, -180, -90, 90);
        drawFrames(canvas, map, farthest);
        for (Clustering.Cluster cluster : clustering.clusters()) {
            Color colour =
                    Color.getHSBColor(0.381966f * cluster.number(), 0.85f, cluster.number() % 2 == 0 ? 0.85f : 0.62f);
            Point2D centre = above(cluster.azimuthDeg(), RING_RADIUS);
            for (int number : cluster.sources()) {
                Vec3 source = sources.get(number - 1);
                Point2D at = above(source.azimuthDeg(), 0.9 * RING_RADIUS * source.length() / farthest);
                canvas.line(at, centre, new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 50), 1);
                canvas.dot(at, 3, colour);
                canvas.dot(map.at(source.azimuthDeg(), source.elevationDeg()), 2.5, colour);
            }
            canvas.dot(centre, 6, colour);
            Point2D mapped = map.at(cluster.azimuthDeg(), cluster.elevationDeg());
            canvas.outline(new Ellipse2D.Double(mapped.getX() - 6, mapped.getY() - 6, 12, 12), colour);
        }
        canvas.head(above(0, 0), yawDeg, Canvas.INK);
        return canvas.png();
    }

    private void drawFrames(Canvas canvas, Axes map, double farthest) {
        canvas.text(summary(), 40, 44, 21, Canvas.INK);
        canvas.text(
                "From above. Small dots are sources, up to " + Numbers.rounded(farthest, 1)
                        + " m away; large dots on the ring are their clusters.",
                40,
                74,
                15,
                Canvas.INK);
        canvas.outline(
                new Ellipse2D.Double(
                        WIDTH / 2.0 - RING_RADIUS, CENTRE_Y - RING_RADIUS, 2 * RING_RADIUS, 2 * RING_RADIUS),
                FAINT);
        List<String> sides = List.of("front", "left", "back", "right");
        for (int i = 0; i < 4; i++)
            canvas.text(
                    sides.get(i),
                    above(90 * i, RING_RADIUS + 36).getX() - 16,
                    above(90 * i, RING_RADIUS + 24).getY() + 5,
                    15,
                    Canvas.INK);
        canvas.text("By azimuth and elevation, in degrees. Circles are clusters.", 40, 886, 15, Canvas.INK);
        map.azimuthTicks();
        map.levels(45);
    }

    private static Point2D above(double azimuthDeg, double radius) {
        Vec3 at = Vec3.polar(azimuthDeg, 0, radius);
        return new Point2D.Double(WIDTH / 2.0 - at.y(), CENTRE_Y - at.x());
    }
}
