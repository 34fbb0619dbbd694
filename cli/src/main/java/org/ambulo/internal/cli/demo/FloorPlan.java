package org.ambulo.internal.cli.demo;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.List;
import org.ambulo.internal.cli.plot.Canvas;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.settings.SourceList;
import org.ambulo.internal.text.Numbers;

/** Draws a shoebox from above, with its front at the top: the sources and a walk. */
final class FloorPlan {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 1100;
    private static final Color FLOOR = new Color(0xf3f5f7);
    private static final Color WALK = new Color(0x1565c0);
    private static final Color SOURCE = new Color(0xd84315);

    record Pose(double seconds, Vec3 position, double yawDeg) {}

    private final Canvas canvas = new Canvas(WIDTH, HEIGHT);
    private final Canvas.View view;

    private FloorPlan(Vec3 size) {
        view = Canvas.View.fitting(List.of(Vec3.ZERO, size), 70, 90, 440, 950);
    }

    static byte[] png(Vec3 size, List<SourceList.Source> sources, List<Pose> walk) {
        FloorPlan picture = new FloorPlan(size);
        picture.drawRoom(size);
        picture.drawWalk(walk);
        sources.forEach(picture::drawSource);
        picture.drawKey(size);
        return picture.canvas.png();
    }

    private void drawRoom(Vec3 size) {
        canvas.fill(view.box(Vec3.ZERO, size), FLOOR);
        canvas.outline(view.box(Vec3.ZERO, size), Canvas.INK);
        label("x = 0, y = 0", view.at(Vec3.ZERO), -40, 24, Canvas.INK);
    }

    private void drawWalk(List<Pose> walk) {
        for (int i = 1; i < walk.size(); i++)
            canvas.line(view.at(walk.get(i - 1).position()), view.at(walk.get(i).position()), WALK, 2.5f);
        for (Pose pose : walk) {
            canvas.head(view.at(pose.position()), pose.yawDeg(), WALK);
            label(Numbers.rounded(pose.seconds(), 1) + " s", view.at(pose.position()), 16, -10, WALK);
        }
    }

    private void drawSource(SourceList.Source source) {
        double facingDeg = source.radiation().getOrDefault("facing", Double.NaN);
        if (!Double.isNaN(facingDeg))
            canvas.line(
                    view.at(source.point()), view.at(source.point().plus(Vec3.polar(facingDeg, 0, 0.8))), SOURCE, 4);
        canvas.dot(view.at(source.point()), 11, SOURCE);
        label(source.name(), view.at(source.point()), -4.0 * source.name().length(), 32, SOURCE);
    }

    private void drawKey(Vec3 size) {
        canvas.text("The walk from above: x is up the page, y to the left", 70, 52, 22, Canvas.INK);
        canvas.text("A church of " + size.toString().replace(" ", " x ") + " m", 560, 120, 16, Canvas.INK);
        canvas.head(new Point2D.Double(572, 175), 0, WALK);
        canvas.text("head, facing its tip", 600, 180, 16, Canvas.INK);
        canvas.dot(new Point2D.Double(572, 220), 11, SOURCE);
        canvas.text("source; a line shows its facing", 600, 225, 16, Canvas.INK);
        Point2D end = new Point2D.Double(560 + 5 * view.pixelsPerMetre(), 265);
        canvas.line(new Point2D.Double(560, 265), end, Canvas.INK, 3);
        label("5 m", end, 10, 5, Canvas.INK);
    }

    private void label(String text, Point2D near, double right, double down, Color colour) {
        canvas.text(text, near.getX() + right, near.getY() + down, 16, colour);
    }
}
