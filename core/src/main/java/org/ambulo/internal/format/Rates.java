package org.ambulo.internal.format;

import org.ambulo.api.AmbuloException;
import org.ambulo.internal.text.Numbers;

/** The sample rates that files may have. */
final class Rates {
    private Rates() {}

    static double check(String file, double rateHz) {
        if (rateHz >= 8_000 && rateHz <= 384_000) return rateHz;
        throw new AmbuloException(
                file + " has a sample rate of " + (Double.isFinite(rateHz) ? Numbers.exact(rateHz) : "NaN")
                        + " Hz; resample it to between 8 and 384 kHz.");
    }
}
