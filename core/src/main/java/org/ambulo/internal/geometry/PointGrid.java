package org.ambulo.internal.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Distinct points to pan between: one, or a line, ring, plane or volume of them. One thread at a time. */
public final class PointGrid {
    /** The most points that one position gives weight to. */
    public static final int MOST_NEIGHBOURS = 8;

    private final Vec3[] points;
    private final Span span;
    private final boolean hasHeight;
    private final @Nullable Region region;
    private final double[] located = new double[3];
    private final int[] nearest = new int[MOST_NEIGHBOURS + 1];
    private final double[] distances = new double[MOST_NEIGHBOURS + 1];

    /** [control] */
    public PointGrid(List<Vec3> points) {
        this.points = points.toArray(Vec3[]::new);
        span = new Span(points);
        hasHeight = span.hasHeight();
        Vec3[] projected = points.stream().map(span::project).toArray(Vec3[]::new);
        Region ring = span.dimensions() == 2 ? RingRegion.fit(projected) : null;
        region = ring != null || span.dimensions() == 0
                ? ring
                : new CellRegion(projected, span.dimensions(), span.spacing());
    }

    /** [control] point, line, ring, plane or volume. */
    public String shape() {
        return region instanceof RingRegion
                ? "ring"
                : List.of("point", "line", "plane", "volume").get(span.dimensions());
    }

    /** [control] The pairs of points, by index, that barycentric panning runs between. */
    public List<List<Integer>> edges() {
        return region == null ? List.of() : region.edges();
    }

    /**
     * [audio] Replaces the weights, which sum to 1. A position outside the grid counts as the nearest place in it.
     *
     * @param neighbours how many points share the weight in {@link Panning#DISTANCE}, as {@code 1 / d^exponent}
     * @return the metres to the grid, leaving out height if the grid has none; zero for a single point
     */
    public double pan(double x, double y, double z, Panning panning, int neighbours, double exponent, Weights weights) {
        weights.clear();
        if (region == null) {
            weights.add(0, 1);
            return 0;
        }
        for (int axis = 0; axis < 3; axis++) located[axis] = span.coordinate(axis, x, y, z);
        region.locate(located, weights);
        double inX = span.unproject(0, located);
        double inY = span.unproject(1, located);
        double inZ = span.unproject(2, located);
        if (panning == Panning.NEAREST) byDistance(x, y, z, 1, 1, weights);
        if (panning == Panning.DISTANCE) byDistance(inX, inY, inZ, neighbours, exponent, weights);
        weights.normalise();
        double height = hasHeight ? z - inZ : 0;
        return Math.sqrt((x - inX) * (x - inX) + (y - inY) * (y - inY) + height * height);
    }

    private void byDistance(double x, double y, double z, int neighbours, double exponent, Weights weights) {
        int count = 0;
        for (int point = 0; point < points.length; point++) {
            double distance = Math.max(1e-12, points[point].distanceTo(x, y, z));
            int at = count;
            for (; at > 0 && distances[at - 1] > distance + 1e-12; at--) {
                distances[at] = distances[at - 1];
                nearest[at] = nearest[at - 1];
            }
            distances[at] = distance;
            nearest[at] = point;
            count = Math.min(count + 1, neighbours);
        }
        weights.clear();
        for (int i = 0; i < count; i++) weights.add(nearest[i], Math.pow(distances[0] / distances[i], exponent));
    }
}
