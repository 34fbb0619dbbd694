package org.ambulo.internal.mesh.tracing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ambulo.internal.geometry.Vec3;

/**
 * A room's surfaces in metres, with z up. Both sides of each reflect.
 *
 * @param triangles not empty
 */
public record Mesh(List<Triangle> triangles) {
    /** Its front is the side from which the corners run anticlockwise. */
    public record Triangle(Vec3 a, Vec3 b, Vec3 c, String material) {
        /** Points to the front, and is twice as long as the area. */
        public Vec3 normal() {
            return b.minus(a).cross(c.minus(a));
        }

        /** In square metres. */
        public double area() {
            return normal().length() / 2;
        }
    }

    /** The least corner of the box round it. */
    public Vec3 lowest() {
        return Vec3.lowest(corners());
    }

    /** The greatest corner of that box. */
    public Vec3 highest() {
        return Vec3.highest(corners());
    }

    /** The sides of that box. */
    public Vec3 size() {
        return highest().minus(lowest());
    }

    /** The area of each material, in the order of first use. */
    public Map<String, Double> areas() {
        Map<String, Double> areas = new LinkedHashMap<>();
        for (Triangle triangle : triangles) areas.merge(triangle.material(), triangle.area(), Double::sum);
        return areas;
    }

    private List<Vec3> corners() {
        return triangles.stream()
                .flatMap(triangle -> Stream.of(triangle.a(), triangle.b(), triangle.c()))
                .toList();
    }
}
