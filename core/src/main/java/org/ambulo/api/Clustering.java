package org.ambulo.api;

import java.util.List;

/** Foveate's clusters at one moment. Immutable. */
public interface Clustering {
    /** Sources that are rendered as one, with their place as seen from the listener in the room's frame. */
    interface Cluster {
        /** [any] From 1. It is the cluster's channel in the stems output, and stays the same while the cluster lasts. */
        int number();

        /** [any] The members, counted from 1. */
        List<Integer> sources();

        /** [any] */
        double azimuthDeg();

        /** [any] */
        double elevationDeg();

        /** [any] */
        double distanceMetres();
    }

    /** [any] By number. Silent sources are in none. */
    List<Cluster> clusters();

    /** [any] The percentile in force, which a budget may have raised. */
    double percentile();
}
