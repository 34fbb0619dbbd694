package org.ambulo.internal.personal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.personal.learning.Matrices;
import org.ambulo.internal.personal.learning.Network;

/**
 * Trains a {@link NetworkPredictor} in the paper's three stages: the autoencoder on all heads, then the position network on all
 * heads with no measures, then only its head on the measured subjects. The loss throughout is the squared error in dB.
 */
final class NetworkTrainer {
    private static final int CODE = 30;
    private static final int BATCH = 128;
    /** An error in the interaural delay of this size costs as much as 1 dB in one bin. */
    private static final double MICROS_PER_DB = 10;

    private final Cohort cohort;
    private final HeadModel.Training training;
    private final Random random;
    private final List<Field> fields;
    private final List<float[]> normal;
    private final float[] lossWeights = new float[Spectra.WIDTH];
    private final Map<Vec3, float[]> features = new HashMap<>();

    NetworkTrainer(Cohort cohort, HeadModel.Training training) {
        this.cohort = cohort;
        this.training = training;
        random = new Random(training.seed());
        List<Field> own = cohort.subjects().stream().map(Cohort.Subject::field).toList();
        float[] common = Matrices.mean(rows(own));
        fields = Stream.concat(own.stream(), cohort.others().stream().map(other -> OtherHeads.equalised(other, common)))
                .toList();
        float[] mean = Matrices.mean(rows(fields));
        float[] deviations = new float[Spectra.WIDTH];
        for (int i = 0; i < deviations.length; i++) {
            int at = i;
            double variance = fields.stream()
                    .flatMap(field -> field.rows().stream())
                    .mapToDouble(row -> Math.pow(row[at] - mean[at], 2))
                    .average()
                    .orElseThrow();
            deviations[i] = (float) Math.max(1e-3, Math.sqrt(variance));
            lossWeights[i] = (float)
                    (variance / (i == Spectra.DELAY ? MICROS_PER_DB * MICROS_PER_DB : 1) / (BATCH * Spectra.WIDTH));
        }
        normal = List.of(mean, deviations);
    }

    NetworkPredictor train(Progress progress) {
        int width = training.width();
        int measures = Measure.ALL.size();
        List<Sample> all = fields.stream()
                .flatMap(field -> samples(field, new float[measures]))
                .toList();

        Network encoder = Network.random(true, random, Spectra.WIDTH, width, width, CODE);
        Network decoder = Network.random(true, random, CODE, width, width, Spectra.WIDTH);
        run(all, progress.part(0, 0.35), batch -> {
            float[][] targets = targets(batch);
            encoder.learn(decoder.learn(gradients(decoder.forward(encoder.forward(targets)), targets)));
        });

        Network trunk = Network.random(false, random, FourierBessel.COUNT, width, width, width, width);
        Network head = Network.random(true, random, width + measures, width, CODE);
        // The measures start with no effect, and get none while they are zero.
        for (int i = 0; i < measures; i++) Arrays.fill(head.weights().get(0)[width + i], 0);
        NetworkPredictor model = new NetworkPredictor(trunk, head, decoder, normal, OtherHeads.positions(cohort));
        run(
                all,
                progress.part(0.35, 0.8),
                batch -> trunk.learn(Arrays.stream(teachHead(model, batch))
                        .map(row -> Arrays.copyOf(row, width))
                        .toArray(float[][]::new)));

        return new NetworkPredictor(trunk, fineTune(model, progress.part(0.8, 1)), decoder, normal, model.positions());
    }

    /**
     * With few subjects the head soon knows them by their measures, and then fails on anyone else. So every fourth is held back, and
     * of the heads after 1, 2, 4, 8... steps, the one that predicts those best is kept.
     */
    private Network fineTune(NetworkPredictor model, Progress progress) {
        Population population = cohort.population();
        List<Cohort.Subject> measured = cohort.measured();
        Map<Boolean, List<Sample>> heldBack = IntStream.range(0, measured.size())
                .boxed()
                .collect(Collectors.partitioningBy(
                        i -> i % 4 == 3,
                        Collectors.flatMapping(
                                i -> samples(
                                        measured.get(i).field(),
                                        Matrices.floats(population.scores(
                                                measured.get(i).person()))),
                                Collectors.toList())));
        List<Network> heads = new ArrayList<>();
        int[] steps = {0};
        run(Objects.requireNonNull(heldBack.get(false)), progress, batch -> {
            teachHead(model, batch);
            if (Integer.bitCount(++steps[0]) == 1) heads.add(model.head().copy());
        });
        heads.add(model.head());
        List<Sample> checks = Objects.requireNonNull(heldBack.get(true));
        float[][] joined = joined(model.trunk(), checks, 0);
        float[][] targets = targets(checks);
        double[] losses = heads.stream()
                .mapToDouble(head -> loss(model.decoder().forward(head.forward(joined)), targets))
                .toArray();
        return heads.get(Matrices.indexOfLeast(losses));
    }

    /** Returns the gradient at the head's input. */
    private float[][] teachHead(NetworkPredictor model, List<Sample> batch) {
        float[][] joined = joined(model.trunk(), batch, training.dropout());
        float[][] rows = model.decoder().forward(model.head().forward(joined, training.dropout(), random));
        return model.head().learn(model.decoder().backward(gradients(rows, targets(batch))));
    }

    private float[][] joined(Network trunk, List<Sample> batch, double dropout) {
        float[][] hidden =
                trunk.forward(batch.stream().map(sample -> sample.position).toArray(float[][]::new), dropout, random);
        return IntStream.range(0, hidden.length)
                .mapToObj(b -> NetworkPredictor.join(hidden[b], batch.get(b).measures))
                .toArray(float[][]::new);
    }

    private void run(List<Sample> samples, Progress progress, Consumer<List<Sample>> step) {
        List<Sample> order = new ArrayList<>(samples);
        for (int epoch = 0; epoch < training.epochs(); epoch++) {
            Collections.shuffle(order, random);
            for (int start = 0; start < order.size(); start += BATCH) {
                progress.report((epoch + (double) start / order.size()) / training.epochs());
                step.accept(order.subList(start, Math.min(order.size(), start + BATCH)));
            }
        }
    }

    /** Normalised as in the paper's equation 1. */
    private float[][] targets(List<Sample> batch) {
        float[][] targets = new float[batch.size()][Spectra.WIDTH];
        for (int b = 0; b < targets.length; b++) {
            for (int i = 0; i < Spectra.WIDTH; i++)
                targets[b][i] = (batch.get(b).row[i] - normal.get(0)[i]) / normal.get(1)[i];
        }
        return targets;
    }

    /** In proportion to the square of the paper's equation 7, which undoes the normalisation. */
    private double loss(float[][] rows, float[][] targets) {
        return IntStream.range(0, rows.length)
                .mapToDouble(b -> IntStream.range(0, Spectra.WIDTH)
                        .mapToDouble(i -> lossWeights[i] * Math.pow(rows[b][i] - targets[b][i], 2))
                        .sum())
                .sum();
    }

    /** Of the loss. */
    private float[][] gradients(float[][] rows, float[][] targets) {
        float[][] gradients = new float[rows.length][Spectra.WIDTH];
        for (int b = 0; b < rows.length; b++) {
            for (int i = 0; i < Spectra.WIDTH; i++) gradients[b][i] = 2 * lossWeights[i] * (rows[b][i] - targets[b][i]);
        }
        return gradients;
    }

    private Stream<Sample> samples(Field field, float[] measures) {
        return IntStream.range(0, field.rows().size())
                .mapToObj(p -> new Sample(
                        features.computeIfAbsent(field.positions().get(p), FourierBessel::of),
                        measures,
                        field.rows().get(p)));
    }

    private static List<float[]> rows(List<Field> fields) {
        return fields.stream().flatMap(field -> field.rows().stream()).toList();
    }

    private static final class Sample {
        final float[] position;
        final float[] measures;
        final float[] row;

        Sample(float[] position, float[] measures, float[] row) {
            this.position = position;
            this.measures = measures;
            this.row = row;
        }
    }
}
