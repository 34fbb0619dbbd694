package org.ambulo.internal.personal;

import java.util.Map;
import java.util.TreeMap;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.personal.learning.Gaussian;
import org.ambulo.internal.text.Names;

/** Predicts a head's responses from its measures. One thread at a time. */
public final class HeadModel {
    /** The kinds of model. Their names are stored. */
    public enum Method {
        /** Lu and Qi's: see {@link NetworkPredictor}. */
        NETWORK,
        /** For few subjects: see {@link ScalingPredictor}. */
        SCALING;

        @Override
        public String toString() {
            return Names.key(name());
        }
    }

    /**
     * How a network is trained; the scaling method has no settings and no randomness.
     *
     * @param epochs passes over the data in each of the three stages
     * @param dropout the share of the position network's hidden units that is silenced in training
     * @param width units in a hidden layer
     */
    public record Training(long seed, int epochs, double dropout, int width) {
        /** The paper's width. It gives no number of epochs, and its dropout of 0.5 did far worse than none. */
        public static final Training DEFAULT = new Training(1, 3, 0, 128);
    }

    private final Method method;
    private final String credit;
    private final Population population;
    private final Predictor predictor;

    private HeadModel(Method method, String credit, Population population, Predictor predictor) {
        this.method = method;
        this.credit = credit;
        this.population = population;
        this.predictor = predictor;
    }

    /** {@code credit} names the data and its terms. */
    public static HeadModel train(Method method, Cohort cohort, Training training, String credit, Progress progress) {
        return new HeadModel(
                method,
                credit,
                cohort.population(),
                switch (method) {
                    case NETWORK -> new NetworkTrainer(cohort, training).train(progress);
                    case SCALING -> new ScalingTrainer(cohort).train(progress);
                });
    }

    /** The inverse of {@link #tables}. */
    public static HeadModel of(Method method, String credit, Map<String, float[][]> tables) {
        return new HeadModel(
                method,
                credit,
                new Population(new Gaussian(Predictor.table(tables, "population"))),
                switch (method) {
                    case NETWORK -> NetworkPredictor.of(tables);
                    case SCALING -> new ScalingPredictor(tables);
                });
    }

    /** Every number in the model, as rectangular tables by name. */
    public Map<String, float[][]> tables() {
        Map<String, float[][]> tables = new TreeMap<>(predictor.tables());
        tables.put("population", population.spread().table());
        return tables;
    }

    public Method method() {
        return method;
    }

    public String credit() {
        return credit;
    }

    public Population population() {
        return population;
    }

    /** The responses at the positions that the model was trained with. {@link Responses} gives any others. */
    public Hrtf predict(double[] person) {
        return predictor.predict(population.scores(person)).toHrtf();
    }
}
