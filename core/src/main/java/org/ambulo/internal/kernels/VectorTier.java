package org.ambulo.internal.kernels;

/**
 * Which code a set of vector kernels runs. Until the JVM has optimised a loop of the Vector API, that loop is a hundred times
 * slower and allocates. So each has a <em>scalar twin</em>: a plain loop with the same layout and the same operations in the same
 * order, whose results are equal to the last bit. The sound can therefore change from one to the other between any two calls.
 */
public enum VectorTier {
    SCALAR,
    VECTOR,
    /** Scalar until {@link VectorWarmUp} has ended. */
    WHEN_COMPILED;

    /** [any] */
    public boolean usesVectors() {
        return this == VECTOR || (this == WHEN_COMPILED && VectorWarmUp.compiled);
    }
}
