package org.ambulo.internal.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The point, line, plane or volume that some points lie in, by their principal axes. */
final class Span {
    /** An axis is flat if the points stray along it by less than this part of their spacing, as measured ones do. */
    private static final double FLAT = 0.1;

    private final Vec3 origin;
    private final Vec3[] axes;
    private final double spacing;

    Span(List<Vec3> points) {
        origin = points.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / points.size());
        spacing = medianSpacing(points);
        DMatrixRMaj scatter = new DMatrixRMaj(3, 3);
        for (Vec3 point : points) {
            Vec3 offset = point.minus(origin);
            for (int i = 0; i < 9; i++) scatter.plus(i, offset.along(i / 3) * offset.along(i % 3));
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(3, true, true);
        eigen.decompose(scatter);
        axes = IntStream.range(0, 3)
                .mapToObj(eigen::getEigenVector)
                .map(vector -> new Vec3(vector.get(0), vector.get(1), vector.get(2)).unit())
                .filter(axis -> extent(points, axis) > FLAT * spacing)
                .toArray(Vec3[]::new);
    }

    int dimensions() {
        return axes.length;
    }

    /** The median distance to the nearest other point. */
    double spacing() {
        return spacing;
    }

    /** Whether some height can be told from another within the span. */
    boolean hasHeight() {
        return Arrays.stream(axes).mapToDouble(axis -> axis.z() * axis.z()).sum() > 0.01;
    }

    /** [audio] A point's coordinate along an axis of the span; zero beyond its dimensions. */
    double coordinate(int axis, double x, double y, double z) {
        if (axis >= axes.length) return 0;
        return (x - origin.x()) * axes[axis].x()
                + (y - origin.y()) * axes[axis].y()
                + (z - origin.z()) * axes[axis].z();
    }

    Vec3 project(Vec3 point) {
        return new Vec3(
                coordinate(0, point.x(), point.y(), point.z()),
                coordinate(1, point.x(), point.y(), point.z()),
                coordinate(2, point.x(), point.y(), point.z()));
    }

    /** [audio] x, y or z of the point with the given coordinates in the span. */
    double unproject(int worldAxis, double[] coordinates) {
        double value = origin.along(worldAxis);
        for (int i = 0; i < axes.length; i++) value += coordinates[i] * axes[i].along(worldAxis);
        return value;
    }

    private static double extent(List<Vec3> points, Vec3 axis) {
        var range = points.stream().mapToDouble(axis::dot).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    private static double medianSpacing(List<Vec3> points) {
        double[] nearest = new double[points.size()];
        Arrays.fill(nearest, Double.MAX_VALUE);
        for (int i = 0; i < nearest.length; i++) {
            for (int j = 0; j < i; j++) {
                double distance = points.get(i).distanceTo(points.get(j));
                nearest[i] = Math.min(nearest[i], distance);
                nearest[j] = Math.min(nearest[j], distance);
            }
        }
        Arrays.sort(nearest);
        return nearest[nearest.length / 2];
    }
}
