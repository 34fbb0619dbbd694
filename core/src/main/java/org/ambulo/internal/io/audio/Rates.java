package org.ambulo.internal.io.audio;

import org.ambulo.api.AmbuloException;
import org.ambulo.internal.text.Numbers;

/** The sample rates that files may have. */
public final class Rates {
    private Rates() {}

    public static double check(String file, double rateHz) {
        if (rateHz >= 8_000 && rateHz <= 384_000) return rateHz;
        throw new AmbuloException(
                file + " has a sample rate of " + (Double.isFinite(rateHz) ? Numbers.exact(rateHz) : "NaN")
                        + " Hz; resample it to between 8 and 384 kHz.");
    }
}
