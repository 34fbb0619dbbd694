package org.ambulo.internal.personal;

import java.util.Map;
import java.util.Objects;

/** The trained part of a model. */
interface Predictor {
    /** For all 37 measures, as deviations from the population's mean. */
    Field predict(double[] scores);

    /** All that has to be stored, as rectangular tables by name. */
    Map<String, float[][]> tables();

    /** A stored table that must be there. */
    static float[][] table(Map<String, float[][]> tables, String name) {
        return Objects.requireNonNull(tables.get(name), name);
    }
}
