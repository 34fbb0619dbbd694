package org.ambulo.internal.dsp;

/** Hears how far a long job has come, and may end it by throwing {@code CancellationException}. */
@FunctionalInterface
public interface Progress {
    /** Ignores all reports. */
    Progress NONE = fraction -> {};

    /** [control] {@code fraction} runs from 0 to 1. */
    void report(double fraction);

    /** [control] For a step that makes up the given range of the whole job. */
    default Progress part(double from, double to) {
        return fraction -> report(from + fraction * (to - from));
    }
}
