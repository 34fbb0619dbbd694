package org.ambulo.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;

class PointGridTest {
    private static Weights pan(PointGrid grid, Vec3 at, Panning panning) {
        Weights weights = new Weights(8);
        grid.pan(at.x(), at.y(), at.z(), panning, 3, 1, weights);
        return weights;
    }

    private static Vec3 centroid(List<Vec3> points, Weights weights) {
        return IntStream.range(0, weights.size())
                .mapToObj(i -> points.get(weights.index(i)).times(weights.value(i)))
                .reduce(Vec3.ZERO, Vec3::plus);
    }

    @Property(tries = 30, seed = "2")
    void cellsAreThoseOfJts(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Vec3> points = Stream.generate(() -> new Vec3(random.nextDouble(10), random.nextDouble(10), 1.5))
                .limit(40)
                .toList();
        List<Coordinate> sites =
                points.stream().map(p -> new Coordinate(p.x(), p.y())).toList();
        DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
        builder.setSites(sites);
        Geometry triangles = builder.getTriangles(new GeometryFactory());
        PointGrid grid = new PointGrid(points);
        int compared = 0;
        for (int t = 0; t < triangles.getNumGeometries(); t++) {
            Geometry triangle = triangles.getGeometryN(t);
            if (triangle.getArea() < 0.01 * triangle.getLength() * triangle.getLength()) continue;
            Weights weights = pan(
                    grid,
                    new Vec3(
                            triangle.getCentroid().getX(),
                            triangle.getCentroid().getY(),
                            0),
                    Panning.BARYCENTRIC);
            for (Coordinate corner : triangle.getCoordinates())
                assertThat(weights.weightOf(sites.indexOf(corner))).isCloseTo(1.0 / 3, within(1e-6));
            compared++;
        }
        assertThat(compared).isGreaterThan(30);
    }

    /** Square and cubic grids are all ties; turned and rounded to the millimetre, they are nearly so. */
    @Property(tries = 60, seed = "3")
    void latticesClampAndReproduceThePositionFromOneCell(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int dimensions, @ForAll boolean rounded) {
        SplittableRandom random = new SplittableRandom(seed);
        Vec3 a = Vec3.polar(random.nextInt(8) * 17, 0, 1);
        Vec3 b = new Vec3(-a.y(), a.x(), 0);
        Function<double[], Vec3> place = c -> a.times(c[0]).plus(b.times(c[1])).plus(new Vec3(100, -7, c[2]));
        List<Vec3> points = IntStream.range(0, 1 << (2 * dimensions))
                .mapToObj(i -> place.apply(new double[] {i & 3, (i >> 2) & 3, i >> 4}))
                .map(p -> rounded ? new Vec3(Math.rint(1e3 * p.x()) / 1e3, Math.rint(1e3 * p.y()) / 1e3, p.z()) : p)
                .toList();
        PointGrid grid = new PointGrid(points);
        assertThat(grid.shape()).isEqualTo(List.of("line", "plane", "volume").get(dimensions - 1));
        for (int trial = 0; trial < 100; trial++) {
            double[] wanted = random.doubles(3, -1, 4).toArray();
            Vec3 clamped = place.apply(IntStream.range(0, 3)
                    .mapToDouble(i -> i < dimensions ? Math.max(0, Math.min(3, wanted[i])) : 0)
                    .toArray());
            Weights weights = pan(grid, place.apply(wanted), Panning.BARYCENTRIC);
            assertThat(centroid(points, weights).distanceTo(clamped)).isLessThan(rounded ? 0.01 : 1e-5);
            for (int i = 0; i < weights.size(); i++)
                assertThat(points.get(weights.index(i)).distanceTo(clamped)).isLessThan(Math.sqrt(dimensions) + 0.02);
        }
    }

    @Property(tries = 30, seed = "4")
    void aRandomVolumeReproducesInnerPositions(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Vec3> points = Stream.generate(
                        () -> new Vec3(random.nextDouble(4), random.nextDouble(4), random.nextDouble(4)))
                .limit(120)
                .toList();
        Vec3 at = new Vec3(random.nextDouble(1.3, 2.7), random.nextDouble(1.3, 2.7), random.nextDouble(1.3, 2.7));
        assertThat(centroid(points, pan(new PointGrid(points), at, Panning.BARYCENTRIC))
                        .distanceTo(at))
                .isLessThan(1e-6);
    }

    @Test
    void aRingPansBetweenNeighboursAtAnyRadius() {
        PointGrid ring = new PointGrid(IntStream.range(0, 12)
                .mapToObj(i -> Vec3.polar(30 * i, 0, 2).plus(new Vec3(1, 1, 1)))
                .toList());
        assertThat(ring.shape()).isEqualTo("ring");
        for (double radius : new double[] {0.3, 2, 9}) {
            for (int gap = 0; gap < 12; gap++) {
                Weights weights =
                        pan(ring, Vec3.polar(30 * gap + 10, 0, radius).plus(new Vec3(1, 1, 0)), Panning.BARYCENTRIC);
                assertThat(weights.weightOf(gap)).isCloseTo(2.0 / 3, within(1e-6));
                assertThat(weights.weightOf((gap + 1) % 12)).isCloseTo(1.0 / 3, within(1e-6));
            }
        }
    }

    @Test
    void anArcHoldsItsEnds() {
        PointGrid arc = new PointGrid(IntStream.rangeClosed(-2, 2)
                .mapToObj(i -> Vec3.polar(30 * i, 0, 2))
                .toList());
        assertThat(pan(arc, Vec3.polar(120, 0, 2), Panning.BARYCENTRIC).weightOf(4))
                .isEqualTo(1);
        assertThat(pan(arc, Vec3.polar(-120, 0, 2), Panning.BARYCENTRIC).weightOf(0))
                .isEqualTo(1);
    }

    @Test
    void measuredHeightsAreStillAPlane() {
        SplittableRandom random = new SplittableRandom(1);
        assertThat(new PointGrid(IntStream.range(0, 16)
                                .mapToObj(i -> new Vec3(i & 3, i >> 2, 1.5 + random.nextDouble(0.02)))
                                .toList())
                        .shape())
                .isEqualTo("plane");
    }

    @Test
    void inverseDistanceFollowsItsFormula() {
        PointGrid grid = new PointGrid(List.of(Vec3.ZERO, new Vec3(1, 0, 0), new Vec3(3, 0, 0), new Vec3(7, 0, 0)));
        Weights weights = new Weights(8);
        grid.pan(2.5, 0, 0, Panning.DISTANCE, 2, 2, weights);
        assertThat(weights.weightOf(2)).isCloseTo(0.9, within(1e-9));
        assertThat(weights.weightOf(1)).isCloseTo(0.1, within(1e-9));
        assertThat(pan(grid, new Vec3(2.5, 0, 0), Panning.DISTANCE).weightOf(0))
                .isCloseTo(0.4 / (0.4 + 1 / 1.5 + 2), within(1e-9));
        assertThat(pan(grid, new Vec3(1, 0, 0), Panning.DISTANCE).weightOf(1)).isEqualTo(1);
        assertThat(pan(grid, new Vec3(90, 0, 0), Panning.DISTANCE).weightOf(3)).isEqualTo(1);
        assertThat(pan(grid, new Vec3(4.9, 3, 0), Panning.NEAREST).weightOf(2)).isEqualTo(1);
    }
}
