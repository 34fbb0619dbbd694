package org.ambulo.internal.clustering;

/** A {@link Model} at work. Joining is stricter than staying, which is the hysteresis. Audio thread only. */
interface Rule {
    /** Takes note of a source's place, for a focus given as its front and left axes, and thresholds so much wider. */
    void measure(int source, double[] focus, double widening);

    /** Sources without a cluster are placed in rising order of this. */
    double rank(int source, double[] focus);

    /** A member that may not stay, or {@link Clusters#NONE}. */
    int misfit(int cluster);

    /** A cluster other than {@code except} that the source may join, or {@link Clusters#NONE}. */
    int home(int source, int except);

    /** Before a round of placing. */
    default void beginPlacing() {}

    /** The source has begun a cluster. */
    default void opened(int cluster, int source) {}
}
