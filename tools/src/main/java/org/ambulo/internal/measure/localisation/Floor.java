package org.ambulo.internal.measure.localisation;

import org.ambulo.api.AmbuloException;
import org.ambulo.internal.geometry.Vec3;

/**
 * The places of a map: a level rectangle in rows of equal x, from back to front, each from right to left. Its methods are [control].
 */
public record Floor(Vec3 centre, int rows, int columns, double stepMetres) {
    private static final int MOST_PLACES = 250_000;

    /** Refuses too many places. */
    public static Floor of(Vec3 centre, double widthMetres, double depthMetres, double stepMetres) {
        double rows = Math.floor(depthMetres / stepMetres + 1e-6) + 1;
        double columns = Math.floor(widthMetres / stepMetres + 1e-6) + 1;
        if (rows * columns > MOST_PLACES)
            throw new AmbuloException(
                    "The map would have more than " + MOST_PLACES + " places; widen --step or shrink --area.");
        return new Floor(centre, (int) rows, (int) columns, stepMetres);
    }

    public int size() {
        return rows * columns;
    }

    public Vec3 place(int index) {
        int row = index / columns;
        return centre.plus(
                new Vec3(row - (rows - 1) / 2.0, index % columns - (columns - 1) / 2.0, 0).times(stepMetres));
    }
}
