package org.ambulo.internal.geometry;

import org.apache.commons.numbers.core.DD;

/**
 * The sine and cosine, correctly rounded, and so the same on every platform. {@link Math} may differ in the last bit from one processor
 * to the next. {@link StrictMath} does not, but it often misses the nearest double, which is what {@code Math} nearly always gives on
 * x86-64, so it would change the sound there. These sum Taylor's series in pairs of doubles, to about 85 bits. Methods are
 * [control].
 */
final class RoundedSines {
    /** Their sum is a quarter turn to 160 bits, which leaves a full remainder even of an angle that is nearly a multiple of it. */
    private static final double[] QUARTER_TURN_RAD = {
        0x1.921fb54442d18p0, 0x1.1a62633145c07p-54, -0x1.f1976b7ed8fbcp-110
    };

    /** For an eighth of a turn the next term is below 2^-110. */
    private static final int HIGHEST_POWER = 27;

    /** Higher terms are below 2^-35, so plain doubles do for them, and make no garbage. */
    private static final int HIGHEST_PAIRED_POWER = 13;

    // Outside these StrictMath serves: it is exact below, and no direction is written as an angle above.
    private static final double LEAST_RAD = 0x1p-28;
    private static final double MOST_RAD = 1e6;

    private RoundedSines() {}

    static double sin(double rad) {
        return isInRange(rad) ? sin(rad, 0) : StrictMath.sin(rad);
    }

    static double cos(double rad) {
        return isInRange(rad) ? sin(rad, 1) : StrictMath.cos(rad);
    }

    private static boolean isInRange(double rad) {
        return Math.abs(rad) > LEAST_RAD && Math.abs(rad) < MOST_RAD;
    }

    private static double sin(double rad, int addedQuarterTurns) {
        double quarterTurns = Math.rint(rad / QUARTER_TURN_RAD[0]);
        DD rest = DD.of(rad);
        for (double part : QUARTER_TURN_RAD) rest = rest.subtract(DD.ofProduct(quarterTurns, part));
        int quadrant = Math.floorMod((int) quarterTurns + addedQuarterTurns, 4);
        // Even quadrants take the sine of the rest, x (1 - x^2 / (2 3) (1 - ...)),
        // and odd ones its cosine, 1 - x^2 / (1 2) (1 - ...).
        boolean cosine = quadrant % 2 == 1;
        DD square = rest.square();
        int power = cosine ? HIGHEST_POWER - 1 : HIGHEST_POWER;
        double inner = 1;
        for (; power > HIGHEST_PAIRED_POWER; power -= 2) inner = 1 - inner * square.hi() / (power * (power - 1));
        DD sum = DD.of(inner);
        for (; power > 1; power -= 2)
            sum = sum.multiply(square).divide(power * (1.0 - power)).add(1);
        double value = (cosine ? sum : sum.multiply(rest)).doubleValue();
        return quadrant < 2 ? value : -value;
    }
}
