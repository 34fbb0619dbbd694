package org.ambulo.internal.clustering;

/** Which sources may share a cluster. */
public enum Model {
    /** No source moves by more than its threshold. */
    SAFE,
    /** The paper's pseudocode, which goes by the unsigned angle from the focus alone. */
    PAPER
}
