package org.ambulo.internal.measure.localisation;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.geometry.Angles;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;

/**
 * Asks which directions of a reference set a response's spectrum looks like. As in the paper, directions are told only as
 * finely as the set has them. Its methods are [control].
 */
public final class SpectralJudge {
    /** Neighbouring bands would give each other away, so the folds take turns in runs of three, on both ears at once. */
    private static final int BANDS_IN_A_RUN = 3;

    /** What guessing gives, for a spectrum that is like none of the set's. */
    private static final double CHANCE_DEG = 90;

    /** A renderer's scores, by direction. */
    public record Verdict(String name, List<Vec3> directions, List<SpectralScore> scores) {}

    private final List<Vec3> directions;
    private final double[][] levels;
    private final ElasticNet net;
    private final JensenShannon divergence;

    public SpectralJudge(Hrtf reference) {
        List<Hrir> far = reference.farField();
        directions = Directions.of(far);
        levels = EarLevels.of(new Hrtf(reference.name(), reference.sampleRateHz(), far));
        net = new ElasticNet(levels, row -> row % EarLevels.BANDS / BANDS_IN_A_RUN % ElasticNet.FOLDS);
        divergence = new JensenShannon(levels);
        if (Arrays.stream(divergence.distances(levels[0])).max().orElseThrow() < 1e-4)
            throw new AmbuloException(reference.name()
                    + " has the same spectrum in every direction; give a measured head as the reference.");
    }

    /** The renderer's colour: by band, its mean level over the reference's, on both ears and all round. */
    public double[] colourDb(Hrtf rendered) {
        double[][] heard = EarLevels.of(rendered);
        double[] colour = new double[EarLevels.BANDS];
        for (int i = 0; i < heard.length; i++) {
            double[] truth = levels[
                    Directions.indexOfNearest(
                            directions, rendered.hrirs().get(i).position())];
            for (int row = 0; row < truth.length; row++)
                colour[row % colour.length] += (heard[i][row] - truth[row]) / (2 * heard.length);
        }
        return colour;
    }

    /** Scores each response as it is, on all cores. */
    public Verdict judge(Hrtf rendered, Progress progress) {
        return judge(rendered, new double[EarLevels.BANDS], progress);
    }

    /** The same, after taking a {@link #colourDb} out. */
    public Verdict judge(Hrtf rendered, double[] colourDb, Progress progress) {
        double[][] heard = EarLevels.of(rendered);
        List<Vec3> intended = Directions.of(rendered.hrirs());
        AtomicInteger done = new AtomicInteger();
        List<SpectralScore> scores = IntStream.range(0, heard.length)
                .parallel()
                .mapToObj(i -> {
                    synchronized (done) {
                        progress.report((double) done.getAndIncrement() / heard.length);
                    }
                    Arrays.setAll(heard[i], row -> heard[i][row] - colourDb[row % colourDb.length]);
                    return score(heard[i], snapped(intended.get(i)));
                })
                .toList();
        return new Verdict(rendered.name(), intended, scores);
    }

    private Vec3 snapped(Vec3 direction) {
        return directions.get(Directions.indexOfNearest(directions, direction));
    }

    private SpectralScore score(double[] spectrum, Vec3 intended) {
        double[] weights = net.fit(spectrum);
        int[] used =
                IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
        Vec3 centroid = Arrays.stream(used)
                .mapToObj(i -> directions.get(i).times(weights[i]))
                .reduce(Vec3.ZERO, Vec3::plus);
        double variance = Arrays.stream(used)
                        .mapToDouble(i -> weights[i] * Math.pow(Directions.angleDeg(directions.get(i), centroid), 2))
                        .sum()
                / Arrays.stream(weights).sum();
        double[] distances = divergence.distances(spectrum);
        int nearest = 0;
        double farthest = 0;
        for (int i = 0; i < distances.length; i++) {
            if (distances[i] < distances[nearest]) nearest = i;
            farthest = Math.max(farthest, distances[i]);
        }
        double diffuseness = 0;
        for (int i = 0; i < distances.length; i++)
            diffuseness +=
                    (farthest - distances[i]) * Angles.acos(directions.get(i).dot(intended)) / Math.PI;
        return new SpectralScore(
                used.length == 0 ? CHANCE_DEG : Directions.angleDeg(snapped(centroid), intended),
                used.length == 0 ? CHANCE_DEG : Math.sqrt(variance),
                Directions.angleDeg(directions.get(nearest), intended),
                diffuseness / (distances.length * (farthest - distances[nearest])));
    }
}
