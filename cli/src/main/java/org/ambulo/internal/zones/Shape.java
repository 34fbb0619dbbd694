package org.ambulo.internal.zones;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** A part of the floor, in the scene's metres. Immutable; methods are [control] unless marked. */
public sealed interface Shape {
    /** [any] The distance from a point to the edge, which is negative inside. */
    double metresOutside(double x, double y);

    Rectangle2D bounds();

    /** A place on the floor. */
    record Point(double x, double y) {}

    /** All within a distance of a point. */
    record Circle(Point centre, double radiusMetres) implements Shape {
        @Override
        public double metresOutside(double x, double y) {
            return Math.sqrt((x - centre.x) * (x - centre.x) + (y - centre.y) * (y - centre.y)) - radiusMetres;
        }

        @Override
        public Rectangle2D bounds() {
            return new Rectangle2D.Double(
                    centre.x - radiusMetres, centre.y - radiusMetres, 2 * radiusMetres, 2 * radiusMetres);
        }
    }

    /** The corners go round it in either sense. It need not be convex. */
    record Polygon(List<Point> corners) implements Shape {
        /** A point is inside if a ray from it crosses an odd number of sides. */
        @Override
        public double metresOutside(double x, double y) {
            double nearest = Double.POSITIVE_INFINITY;
            boolean inside = false;
            for (int i = 0; i < corners.size(); i++) {
                Point a = corner(i);
                Point b = corner(i + 1);
                nearest = Math.min(nearest, Line2D.ptSegDist(a.x, a.y, b.x, b.y, x, y));
                if ((a.y > y) != (b.y > y) && x < a.x + (y - a.y) / (b.y - a.y) * (b.x - a.x)) inside = !inside;
            }
            return inside ? -nearest : nearest;
        }

        @Override
        public Rectangle2D bounds() {
            Rectangle2D bounds = new Rectangle2D.Double(corner(0).x, corner(0).y, 0, 0);
            corners.forEach(corner -> bounds.add(corner.x, corner.y));
            return bounds;
        }

        /** Whether it has an area, and no side meets any but its two neighbours. */
        public boolean isSimple() {
            double twiceArea = 0;
            for (int i = 0; i < corners.size(); i++) {
                twiceArea += corner(i).x * corner(i + 1).y - corner(i + 1).x * corner(i).y;
                for (int other = i + 2; other < corners.size() - (i == 0 ? 1 : 0); other++) {
                    if (side(i).intersectsLine(side(other))) return false;
                }
            }
            return Math.abs(twiceArea) > 1e-6;
        }

        private Line2D side(int index) {
            return new Line2D.Double(corner(index).x, corner(index).y, corner(index + 1).x, corner(index + 1).y);
        }

        private Point corner(int index) {
            return corners.get(index % corners.size());
        }
    }
}
