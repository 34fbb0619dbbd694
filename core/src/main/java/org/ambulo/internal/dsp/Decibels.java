package org.ambulo.internal.dsp;

/** Gains in decibels. */
public final class Decibels {
    /** The bottom of every gain's range, which means silence. */
    public static final double SILENT_DB = -100;

    private Decibels() {}

    /** [any] {@code 10^(dB / 20)}, or zero from {@link #SILENT_DB} down. */
    public static double amplitude(double gainDb) {
        return gainDb <= SILENT_DB ? 0 : Math.pow(10, gainDb / 20);
    }
}
