package org.ambulo.internal.geometry;

/** Trigonometry that is too slow in the JDK to run for every source. */
public final class Angles {
    private Angles() {}

    /** [any] The arccosine within 3e-8 (Abramowitz and Stegun, 4.4.46); values past 1 count as 1. */
    public static double acos(double cos) {
        double x = Math.min(1, Math.abs(cos));
        double high = ((-0.0012624911 * x + 0.0066700901) * x - 0.0170881256) * x + 0.0308918810;
        double angle = Math.sqrt(1 - x)
                * ((((high * x - 0.0501743046) * x + 0.0889789874) * x - 0.2145988016) * x + 1.5707963050);
        return Math.PI / 2 - Math.copySign(Math.PI / 2 - angle, cos);
    }
}
