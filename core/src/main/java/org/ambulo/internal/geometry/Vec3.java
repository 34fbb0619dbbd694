package org.ambulo.internal.geometry;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ambulo.internal.text.Numbers;

/** A point or direction. Its methods are pure, and those that return one allocate: [control]. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);

    /** From an array's first three values. */
    public static Vec3 of(double[] xyz) {
        return new Vec3(xyz[0], xyz[1], xyz[2]);
    }

    /** Azimuth grows to the left from the front, elevation upward. */
    public static Vec3 polar(double azimuthDeg, double elevationDeg, double distance) {
        double azimuth = Math.toRadians(azimuthDeg);
        double elevation = Math.toRadians(elevationDeg);
        double flat = distance * Math.cos(elevation);
        return new Vec3(flat * Math.cos(azimuth), flat * Math.sin(azimuth), distance * Math.sin(elevation));
    }

    /**
     * The same to the last bit on every platform, and slower. On a regular grid many points are equally near to two others, and that bit
     * decides which is the nearer.
     */
    public static Vec3 repeatablePolar(double azimuthDeg, double elevationDeg, double distance) {
        double azimuth = Math.toRadians(azimuthDeg);
        double elevation = Math.toRadians(elevationDeg);
        double flat = distance * RoundedSines.cos(elevation);
        return new Vec3(
                flat * RoundedSines.cos(azimuth),
                flat * RoundedSines.sin(azimuth),
                distance * RoundedSines.sin(elevation));
    }

    /** x, y and z. */
    public List<Double> coordinates() {
        return List.of(x, y, z);
    }

    /** The least corner of the box round the points. */
    public static Vec3 lowest(List<Vec3> points) {
        return points.stream()
                .reduce((a, b) -> new Vec3(Math.min(a.x, b.x), Math.min(a.y, b.y), Math.min(a.z, b.z)))
                .orElseThrow();
    }

    /** The greatest corner of the box round the points. */
    public static Vec3 highest(List<Vec3> points) {
        return points.stream()
                .reduce((a, b) -> new Vec3(Math.max(a.x, b.x), Math.max(a.y, b.y), Math.max(a.z, b.z)))
                .orElseThrow();
    }

    /** The centre of the box round the points. */
    public static Vec3 middle(List<Vec3> points) {
        return lowest(points).plus(highest(points)).times(0.5);
    }

    /** The coordinates of one point after another. */
    public static double[] flat(Stream<Vec3> points) {
        return points.flatMapToDouble(point -> DoubleStream.of(point.x, point.y, point.z))
                .toArray();
    }

    /** x, y or z for 0, 1 or 2. */
    public double along(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** [any] */
    public double distanceTo(double otherX, double otherY, double otherZ) {
        return Math.sqrt((x - otherX) * (x - otherX) + (y - otherY) * (y - otherY) + (z - otherZ) * (z - otherZ));
    }

    /** [any] */
    public double distanceTo(Vec3 other) {
        return distanceTo(other.x, other.y, other.z);
    }

    /** The front for a vector of no length. */
    public Vec3 unit() {
        double length = length();
        return length > 0 ? times(1 / length) : new Vec3(1, 0, 0);
    }

    public double azimuthDeg() {
        return Math.toDegrees(Math.atan2(y, x));
    }

    public double elevationDeg() {
        return Math.toDegrees(Math.atan2(z, Math.hypot(x, y)));
    }

    /** As a scene file writes it, to a tenth of a millimetre. */
    @Override
    public String toString() {
        return Numbers.rounded(x, 4) + " " + Numbers.rounded(y, 4) + " " + Numbers.rounded(z, 4);
    }
}
