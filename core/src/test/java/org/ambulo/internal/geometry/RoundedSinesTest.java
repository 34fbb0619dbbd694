package org.ambulo.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoundedSinesTest {
    private static final MathContext DIGITS = new MathContext(70);

    @Test
    void eachIsTheDoubleNearestToTheWholeSeries() {
        DoubleStream.concat(
                        IntStream.rangeClosed(-720, 720).mapToDouble(Math::toRadians),
                        new SplittableRandom(1).doubles(500, -13, 13))
                .forEach(rad -> {
                    assertThat(RoundedSines.sin(rad)).as("sin %s", rad).isEqualTo(series(rad, 1));
                    assertThat(RoundedSines.cos(rad)).as("cos %s", rad).isEqualTo(series(rad, 0));
                });
    }

    @Test
    void whatIsNoAngleGivesWhatMathGives() {
        assertThat(RoundedSines.sin(Double.NaN)).isNaN();
        assertThat(RoundedSines.cos(Double.POSITIVE_INFINITY)).isNaN();
        assertThat(RoundedSines.sin(1e300)).isEqualTo(StrictMath.sin(1e300));
    }

    /** With no reduction of the angle. */
    private static double series(double rad, int firstPower) {
        BigDecimal x = new BigDecimal(rad);
        BigDecimal term = x.pow(firstPower);
        BigDecimal sum = term;
        for (long power = firstPower + 2L; power < 130; power += 2) {
            term = term.multiply(x).multiply(x).divide(BigDecimal.valueOf(-power * (power - 1)), DIGITS);
            sum = sum.add(term, DIGITS);
        }
        return sum.doubleValue();
    }
}
