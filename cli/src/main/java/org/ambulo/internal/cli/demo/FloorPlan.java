package org.ambulo.internal.cli.demo;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.ambulo.internal.cli.plot.Canvas;
import org.ambulo.internal.geometry.PointGrid;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.shoebox.RoomPlan;
import org.ambulo.internal.text.Numbers;

/** Draws a room from above, with its front at the top: the grid, the source and a walk. */
final class FloorPlan {
    private static final int WIDTH = 1000;
    private static final int HEIGHT = 900;
    private static final Color GRID = new Color(0x9aa5b1);
    private static final Color AREA = new Color(0xe8f0f7);
    private static final Color WALK = new Color(0x1565c0);
    private static final Color SOURCE = new Color(0xd84315);

    record Pose(double seconds, Vec3 position, double yawDeg) {}

    private final Canvas canvas = new Canvas(WIDTH, HEIGHT);
    private final RoomPlan plan;
    private final List<Vec3> points;

    private FloorPlan(RoomPlan plan) {
        this.plan = plan;
        points = plan.grids().values().iterator().next();
    }

    static byte[] png(RoomPlan plan, List<Pose> walk) {
        FloorPlan picture = new FloorPlan(plan);
        picture.drawCloseUp(walk);
        picture.drawRoom();
        picture.drawKey();
        return picture.canvas.png();
    }

    private void drawCloseUp(List<Pose> walk) {
        Canvas.View view = Canvas.View.fitting(
                Stream.concat(points.stream(), Stream.of(plan.source())).toList(), 70, 100, 600, 720);
        drawArea(view);
        for (List<Integer> edge : new PointGrid(points).edges())
            canvas.line(view.at(points.get(edge.get(0))), view.at(points.get(edge.get(1))), GRID, 1);
        points.forEach(point -> canvas.dot(view.at(point), 5, GRID));
        for (int i = 1; i < walk.size(); i++)
            canvas.line(view.at(walk.get(i - 1).position()), view.at(walk.get(i).position()), WALK, 2);
        for (int i = 0; i < walk.size(); i++) {
            Pose pose = walk.get(i);
            if (i > 0 && pose.position().equals(walk.get(i - 1).position())) continue;
            canvas.head(view.at(pose.position()), pose.yawDeg(), WALK);
            canvas.text(
                    Numbers.rounded(pose.seconds(), 1) + " s",
                    view.at(pose.position()).getX() + 14,
                    view.at(pose.position()).getY() + 28,
                    15,
                    WALK);
        }
        canvas.dot(view.at(plan.source()), 11, SOURCE);
        canvas.text(
                "source",
                view.at(plan.source()).getX() + 18,
                view.at(plan.source()).getY() + 5,
                16,
                SOURCE);
        canvas.line(new Point2D.Double(70, 865), new Point2D.Double(70 + view.pixelsPerMetre(), 865), Canvas.INK, 3);
        canvas.text("1 m", 80 + view.pixelsPerMetre(), 870, 15, Canvas.INK);
    }

    private void drawRoom() {
        Vec3 size = plan.room().size();
        Canvas.View view = Canvas.View.fitting(List.of(Vec3.ZERO, size), 740, 100, 200, 440);
        canvas.outline(view.box(Vec3.ZERO, size), Canvas.INK);
        drawArea(view);
        canvas.dot(view.at(plan.source()), 4, SOURCE);
        canvas.text(
                "The whole room, " + Numbers.exact(size.x()) + " x " + Numbers.exact(size.y()) + " m",
                740,
                570,
                15,
                Canvas.INK);
    }

    private void drawArea(Canvas.View view) {
        Vec3 half = new Vec3(plan.layout().areaDepth() / 2, plan.layout().areaWidth() / 2, 0);
        Shape area = view.box(plan.centre().minus(half), plan.centre().plus(half));
        canvas.fill(area, AREA);
        canvas.outline(area, GRID);
    }

    private void drawKey() {
        canvas.text("The walk from above: x is up the page, y to the left", 70, 52, 22, Canvas.INK);
        canvas.head(new Point2D.Double(752, 660), 0, WALK);
        canvas.text("head, facing its tip", 778, 665, 15, Canvas.INK);
        canvas.dot(new Point2D.Double(752, 700), 5, GRID);
        canvas.text(points.size() + " room responses", 778, 705, 15, Canvas.INK);
        canvas.fill(new Rectangle2D.Double(740, 728, 24, 24), AREA);
        canvas.text("area to walk in", 778, 745, 15, Canvas.INK);
    }
}
