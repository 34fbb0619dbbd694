package org.ambulo.internal.scene;

import java.util.List;
import org.ambulo.internal.geometry.Vec3;

/** A room's walls as a floor plan shows them, in metres. It is for drawing, and changes no sound. */
public record Outline(List<Wall> walls, double floorMetres, double ceilingMetres) {
    /** An editor draws them all, many times a second. */
    public static final int MOST_WALLS = 1024;

    /** A straight piece of wall. */
    public record Wall(double fromX, double fromY, double toX, double toY) {}

    /** [control] A box with one floor corner at the origin. */
    public static Outline ofBox(Vec3 size) {
        return new Outline(
                List.of(
                        new Wall(0, 0, size.x(), 0),
                        new Wall(size.x(), 0, size.x(), size.y()),
                        new Wall(size.x(), size.y(), 0, size.y()),
                        new Wall(0, size.y(), 0, 0)),
                0,
                size.z());
    }
}
