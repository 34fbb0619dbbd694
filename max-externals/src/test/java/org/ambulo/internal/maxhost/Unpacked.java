package org.ambulo.internal.maxhost;

import static org.assertj.core.api.Assertions.assertThat;

import org.ambulo.testing.Signals;

/**
 * Plays a click through the three externals of whichever package is on the class path, and fails unless it comes from the
 * right. CI runs it on the release's archive, with the sources gone.
 */
public final class Unpacked {
    private Unpacked() {}

    public static void main(String[] args) {
        try (Max max = new Max(null)) {
            Series chain = new Series(
                    max.create("mxj~ ambulo.room 1 @scene anechoic @offline 1"),
                    max.create("mxj~ ambulo.rotate 1 @yaw 90 @offline 1"),
                    max.create("mxj~ ambulo.binaural 1 @offline 1"));
            float[][] ears = chain.dsp(Signals.RATE, 64).play(new float[][] {Signals.impulse(4096, 0, 1)});
            assertThat(max.errors).isEmpty();
            assertThat(Signals.energy(ears[1])).isGreaterThan(2 * Signals.energy(ears[0]));
        }
    }
}
