package org.ambulo.internal.geometry;

import java.util.ArrayList;
import java.util.List;

/** Directions spread evenly over the sphere, the same on left and right, with areas that sum to 1. */
public record SphereGrid(List<Vec3> directions, List<Double> areas) {
    /** [control] About {@code count} directions, on circles of equal elevation. */
    public static SphereGrid even(int count) {
        int circles = (int) Math.ceil(Math.sqrt(count * Math.PI / 4));
        List<Vec3> directions = new ArrayList<>();
        List<Double> areas = new ArrayList<>();
        for (int circle = 0; circle < circles; circle++) {
            double elevation = Math.PI * ((circle + 0.5) / circles - 0.5);
            double band = RoundedSines.cos(elevation) * RoundedSines.sin(Math.PI / circles / 2);
            int points = (int) Math.round(2 * circles * RoundedSines.cos(elevation));
            Vec3 front = Vec3.repeatablePolar(0, Math.toDegrees(elevation), 1);
            for (int i = 0; i < points; i++) {
                double azimuth = Math.toRadians(360 * (i + 0.5 * (circle % 2)) / points);
                directions.add(new Vec3(
                        front.x() * RoundedSines.cos(azimuth), front.x() * RoundedSines.sin(azimuth), front.z()));
                areas.add(band / points);
            }
        }
        return new SphereGrid(List.copyOf(directions), List.copyOf(areas));
    }
}
