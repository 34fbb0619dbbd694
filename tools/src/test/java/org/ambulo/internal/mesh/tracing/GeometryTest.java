package org.ambulo.internal.mesh.tracing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.text.Numbers;
import org.ambulo.testing.Outside;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeometryTest {
    private static Vec3 point(SplittableRandom random, double spread) {
        return new Vec3(
                random.nextDouble(-spread, spread),
                random.nextDouble(-spread, spread),
                random.nextDouble(-spread, spread));
    }

    /** By the plane's equation and the sides of the edges, which the product does not use. */
    private static double distance(Mesh.Triangle triangle, Vec3 origin, Vec3 direction) {
        Vec3 normal = triangle.normal();
        double metres = normal.dot(triangle.a().minus(origin)) / normal.dot(direction);
        Vec3 hit = origin.plus(direction.times(metres));
        List<Vec3> corners = List.of(triangle.a(), triangle.b(), triangle.c(), triangle.a());
        boolean inside = IntStream.range(0, 3)
                .allMatch(i -> corners.get(i + 1)
                                .minus(corners.get(i))
                                .cross(hit.minus(corners.get(i)))
                                .dot(normal)
                        >= 0);
        return inside && metres > 0 ? metres : 100;
    }

    @Property(tries = 20, seed = "1")
    void theHierarchyFindsWhatTryingEveryTriangleDoes(@ForAll @IntRange(min = 1, max = 400) int count) {
        SplittableRandom random = new SplittableRandom(count);
        List<Mesh.Triangle> triangles = Stream.generate(() -> point(random, 4))
                .limit(count)
                .map(at -> new Mesh.Triangle(at, at.plus(point(random, 2)), at.plus(point(random, 2)), ""))
                .toList();
        Ray ray = new Ray(new Bvh(new Mesh(triangles)));
        for (int i = 0; i < 100; i++) {
            Vec3 origin = point(random, 5);
            Vec3 direction = i % 10 == 0 ? new Vec3(0, -1, 0) : point(random, 1).unit();
            ray.aim(origin, direction).cast(100);
            assertThat(ray.metres)
                    .isCloseTo(
                            triangles.stream()
                                    .mapToDouble(triangle -> distance(triangle, origin, direction))
                                    .min()
                                    .orElseThrow(),
                            within(1e-5));
        }
    }

    @Property(tries = 50, seed = "1")
    void aConcavePolygonKeepsItsArea(@ForAll @IntRange(min = 4, max = 60) int count, @ForAll long seed) {
        double[] radii = new SplittableRandom(seed).doubles(count, 0.1, 3).toArray();
        List<Vec3> corners = IntStream.range(0, count)
                .mapToObj(i -> Vec3.polar(360.0 * i / count, 0, radii[i]))
                .map(flat -> new Vec3(flat.x(), 0.6 * flat.y(), 0.8 * flat.y()))
                .toList();
        double area = IntStream.range(0, count)
                .mapToDouble(i -> radii[i] * radii[(i + 1) % count] * Math.sin(2 * Math.PI / count) / 2)
                .sum();
        assertThat(Polygons.triangles(corners, "").stream()
                        .mapToDouble(Mesh.Triangle::area)
                        .sum())
                .isCloseTo(area, within(1e-9));
    }

    @Test
    void aWallBridgedToItsWindowLeavesTheWindowOpen() {
        List<Vec3> corners = Stream.of("00", "20", "40", "44", "04", "00", "11", "13", "33", "31", "11")
                .map(xy -> new Vec3(xy.charAt(0) - '0', xy.charAt(1) - '0', 0))
                .toList();
        assertThat(Polygons.triangles(corners, "").stream()
                        .mapToDouble(Mesh.Triangle::area)
                        .sum())
                .isEqualTo(12);
    }

    @Test
    void ofAWallsTwoSidesTheOneThatFacesTheRayIsHit() {
        Vec3 a = new Vec3(1, -1, -1);
        Vec3 b = new Vec3(1, 2, -1);
        Vec3 c = new Vec3(1, -1, 2);
        Bvh bvh = new Bvh(new Mesh(List.of(new Mesh.Triangle(a, b, c, "east"), new Mesh.Triangle(a, c, b, "west"))));
        Ray ray = new Ray(bvh);
        ray.aim(Vec3.ZERO, new Vec3(1, 0, 0)).cast();
        assertThat(bvh.triangles.get(ray.triangle).material()).isEqualTo("west");
        ray.aim(new Vec3(2, 0, 0), new Vec3(-1, 0, 0)).cast();
        assertThat(bvh.triangles.get(ray.triangle).material()).isEqualTo("east");
    }

    @ParameterizedTest
    @CsvSource({
        "Brick_Antique,brick",
        "WoodFloor.003,wood",
        "carpet on concrete,carpet",
        "Glass Wool,absorber",
        "WINDOWS,glass",
        "wooden_benches,pew",
        "Translucent_Glass_Blue,glass",
        "Material,",
        "textile,"
    })
    void materialsAreFoundByTheirWords(String written, @Nullable String name) {
        assertThat(CommonMaterials.named(written).map(CommonMaterials.Entry::name))
                .isEqualTo(Optional.ofNullable(name));
    }

    @Test
    void theManualListsTheCommonMaterials() {
        for (CommonMaterials.Entry entry : CommonMaterials.ALL) {
            assertThat(Outside.ROOT.resolve("docs/simulate.md"))
                    .content()
                    .contains("| `" + entry.name() + "` | " + String.join(", ", entry.others()) + " | "
                            + entry.material().absorption().stream()
                                    .map(Numbers::exact)
                                    .collect(Collectors.joining(" "))
                            + " |");
        }
    }
}
