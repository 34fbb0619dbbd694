package org.ambulo.internal.mesh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.geometry.Vec3;

/** Builds the shipped church, a basilica with its apse toward +x. Run it with the file to write. */
final class ChurchModel {
    private static final double BAY = 4.5;
    private static final int BAYS = 8;
    private static final double EAST = BAY * BAYS;
    private static final double MIDDLE = 9;
    private static final double SPRING = 13;
    private static final int ARC = 16;

    private final Map<String, Integer> vertices = new LinkedHashMap<>();
    private final Map<String, StringBuilder> faces = new LinkedHashMap<>();

    private ChurchModel() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(Path.of(arguments[0]), obj());
    }

    static String obj() {
        ChurchModel church = new ChurchModel();
        church.shell();
        church.apse();
        church.furnish();
        StringBuilder obj = new StringBuilder(
                "# An imaginary basilica in metres, with z up. ChurchModel, among the core's tests, writes it.\n");
        church.vertices.keySet().forEach(vertex -> obj.append("v " + vertex + "\n"));
        church.faces.forEach((material, lines) -> obj.append("usemtl " + material + "\n" + lines));
        return obj.toString();
    }

    /** The south half of the cross-section, from the floor to the crown, drawn out along the nave and mirrored. */
    private void shell() {
        List<Vec3> half = new ArrayList<>(
                Stream.of(0.0, 2.5, 6.0, 7.0).map(z -> new Vec3(0, 0, z)).toList());
        Stream.of(9.0, 10.0, 12.5).forEach(z -> half.add(new Vec3(0, 4, z)));
        IntStream.rangeClosed(0, ARC / 2).forEach(i -> half.add(vault(0, i, 5)));
        List<String> materials = List.of("wood-panel", "stone", "stone", "wood-panel", "stone", "stone", "stone");
        for (boolean north : new boolean[] {false, true}) {
            UnaryOperator<Vec3> side = point -> north ? new Vec3(point.x(), 2 * MIDDLE - point.y(), point.z()) : point;
            for (int strip = 0; strip < 3 * BAYS; strip++) {
                Vec3 from = new Vec3(strip * BAY / 3, 0, 0);
                Vec3 to = new Vec3((strip + 1) * BAY / 3, 0, 0);
                for (int i = 0; i + 1 < half.size(); i++) {
                    String material = strip % 3 == 1 && (i == 1 || i == 5)
                            ? "window"
                            : i < materials.size() ? materials.get(i) : "plaster-lath";
                    face(
                            material,
                            Stream.of(
                                            half.get(i).plus(from),
                                            half.get(i + 1).plus(from),
                                            half.get(i + 1).plus(to),
                                            half.get(i).plus(to))
                                    .map(side));
                }
            }
            face(
                    "stone",
                    Stream.concat(half.stream(), Stream.of(new Vec3(0, MIDDLE, 0)))
                            .map(side));
            face(
                    "stone",
                    Stream.concat(half.stream().limit(5), Stream.of(new Vec3(0, 4, 0)))
                            .map(point -> side.apply(point.plus(new Vec3(EAST, 0, 0)))));
        }
        face(
                "marble",
                Stream.of(Vec3.ZERO, new Vec3(EAST, 0, 0), new Vec3(EAST, 2 * MIDDLE, 0), new Vec3(0, 2 * MIDDLE, 0)));
    }

    private void apse() {
        List<Vec3> profile = new ArrayList<>(List.of(new Vec3(0, 0, 0), new Vec3(5, 0, 0)));
        IntStream.rangeClosed(0, ARC / 2)
                .mapToObj(i -> vault(0, i, 5))
                .forEach(point -> profile.add(new Vec3(MIDDLE - point.y(), 0, point.z())));
        turn("stone", new Vec3(EAST, MIDDLE, 0), profile, 5, 180);
    }

    private void furnish() {
        List<Vec3> column = profile(
                0.7, 0, 0.7, 0.3, 0.55, 0.4, 0.55, 0.6, 0.45, 0.7, 0.4, 7.8, 0.5, 7.9, 0.45, 8.1, 0.7, 8.7, 0.7, 9.3);
        for (int bay = 1; bay < BAYS; bay++) {
            double x = bay * BAY;
            for (double y : new double[] {4, 14}) turn("stone-column", new Vec3(x, y, 0), column, 16, 360);
            for (int i = 0; i < ARC; i++) {
                List<Vec3> rib = List.of(
                        new Vec3(x - 0.25, 5.1, 0),
                        new Vec3(x - 0.25, 4.6, 0),
                        new Vec3(x + 0.25, 4.6, 0),
                        new Vec3(x + 0.25, 5.1, 0));
                for (int k = 0; k < 3; k++) {
                    Vec3 a = rib.get(k);
                    Vec3 b = rib.get(k + 1);
                    face(
                            "stone",
                            Stream.of(
                                    vault(a.x(), i, a.y()),
                                    vault(a.x(), i + 1, a.y()),
                                    vault(b.x(), i + 1, b.y()),
                                    vault(b.x(), i, b.y())));
                }
            }
        }
        for (int row = 0; row < 20; row++) {
            for (double y : new double[] {5, 9.8}) {
                double x = 5 + row;
                box("upholstered-seat", x, y, 0.38, 0.45, 3.2, 0.08);
                box("upholstered-seat", x - 0.05, y, 0.3, 0.05, 3.2, 0.6);
                box("pew", x - 0.3, y, 0.1, 0.15, 3.2, 0.05);
                for (double end : new double[] {y - 0.05, y + 3.2}) box("pew", x - 0.05, end, 0, 0.55, 0.05, 0.95);
            }
        }
        box("carpet", 1, 8.3, 0, 25, 1.4, 0.02);
        for (double y : new double[] {0.5, 13.5}) box("curtain", 0.2, y, 0, 0.05, 4, 6);
        box("marble-altar", 36.5, 7.8, 0, 1.1, 2.4, 1);
        box("wood-gallery", 0, 4.7, 4.5, 3.5, 8.6, 0.4);
        for (int pipe = -15; pipe <= 15; pipe++) {
            double top = 11 - 0.2 * Math.abs(pipe);
            turn(
                    "metal-organ",
                    new Vec3(1, MIDDLE + 0.27 * pipe, 0),
                    profile(0.03, 4.9, 0.11, 5.6, 0.11, top, 0, top),
                    12,
                    360);
        }
    }

    private static Vec3 vault(double x, int step, double radius) {
        return new Vec3(
                x, MIDDLE - radius * Math.cos(Math.PI * step / ARC), SPRING + radius * Math.sin(Math.PI * step / ARC));
    }

    /** From pairs of radius and height. */
    private static List<Vec3> profile(double... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new Vec3(pairs[2 * i], 0, pairs[2 * i + 1]))
                .toList();
    }

    /** Sweeps a profile round an upright axis, from -y through +x. */
    private void turn(String material, Vec3 foot, List<Vec3> profile, int sides, double degrees) {
        for (int side = 0; side < sides; side++) {
            double from = degrees * side / sides - 90;
            double to = degrees * (side + 1) / sides - 90;
            for (int i = 0; i + 1 < profile.size(); i++) {
                Vec3 a = profile.get(i);
                Vec3 b = profile.get(i + 1);
                face(
                        material,
                        Stream.of(turned(a, from), turned(a, to), turned(b, to), turned(b, from))
                                .map(foot::plus));
            }
        }
    }

    private static Vec3 turned(Vec3 point, double azimuthDeg) {
        return Vec3.polar(azimuthDeg, 0, point.x()).plus(new Vec3(0, 0, point.z()));
    }

    private void box(String material, double x, double y, double z, double length, double width, double height) {
        for (String corners : List.of("0231", "4576", "0154", "2673", "0462", "1375")) {
            face(
                    material,
                    corners.chars()
                            .mapToObj(c -> new Vec3(
                                    x + length * (c & 1), y + width * (c >> 1 & 1), z + height * (c >> 2 & 1))));
        }
    }

    private void face(String material, Stream<Vec3> corners) {
        faces.computeIfAbsent(material, unused -> new StringBuilder())
                .append(corners.map(Vec3::toString)
                        .distinct()
                        .map(vertex -> String.valueOf(vertices.computeIfAbsent(vertex, unused -> vertices.size() + 1)))
                        .collect(Collectors.joining(" ", "f ", "\n")));
    }
}
