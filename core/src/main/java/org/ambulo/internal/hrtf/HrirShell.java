package org.ambulo.internal.hrtf;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.geometry.SphereMesh;
import org.ambulo.internal.geometry.Vec3;

/** The responses at one distance, split for interpolation, with their holes filled and their common delay removed. */
final class HrirShell {
    /** How widely a direction in a hole draws on the measured ones, in proportion to its distance from them. */
    private static final double FILL_SPREAD = 0.15;

    /** One over the distance, in metres. */
    final double nearness;

    final SphereMesh mesh;
    /** By direction and ear. */
    final EarShape[][] shapes;

    private final double[] weights;

    HrirShell(List<Hrir> hrirs, HrirSplitter splitter, Progress progress) {
        double metres = hrirs.stream()
                .mapToDouble(hrir -> hrir.position().length())
                .average()
                .orElseThrow();
        nearness = 1 / Shells.metres(metres);
        FitGrid grid = new FitGrid(hrirs);
        List<FitGrid.Row> rows = grid.rows();
        int measured = grid.measuredRows();
        weights = rows.stream()
                .limit(measured)
                .mapToDouble(row -> row.weight() / grid.coverage())
                .toArray();
        shapes = new EarShape[rows.size()][];
        for (int r = 0; r < rows.size(); r++) {
            progress.report((double) r / rows.size());
            shapes[r] = r < measured ? splitter.split(rows.get(r).hrir()) : fill(rows, r);
        }
        double commonDelay = mean(ear -> ear.delayFrames);
        ears().forEach(ear -> ear.delayFrames -= commonDelay);
        mesh = new SphereMesh(rows.stream().map(FitGrid.Row::direction).toList());
    }

    /** Over the measured directions, by area, and both ears. */
    double mean(ToDoubleFunction<EarShape> value) {
        return IntStream.range(0, weights.length)
                .mapToDouble(
                        r -> weights[r] * (value.applyAsDouble(shapes[r][0]) + value.applyAsDouble(shapes[r][1])) / 2)
                .sum();
    }

    Stream<EarShape> ears() {
        return Arrays.stream(shapes).flatMap(Arrays::stream);
    }

    /** Near the rim of a hole this is the rim's response, and in its middle the mean of the whole rim. */
    private EarShape[] fill(List<FitGrid.Row> rows, int row) {
        Vec3 direction = rows.get(row).direction();
        double nearest = direction.dot(rows.get(row).hrir().position().unit());
        double[] shares = IntStream.range(0, weights.length)
                .mapToDouble(r -> weights[r]
                        * Math.exp((direction.dot(rows.get(r).direction()) - nearest) / (FILL_SPREAD * (1 - nearest))))
                .toArray();
        double total = Arrays.stream(shares).sum();
        int bins = shapes[0][0].magnitudes.length;
        EarShape[] ears = {new EarShape(bins), new EarShape(bins)};
        for (int r = 0; r < shares.length; r++) {
            for (int ear = 0; ear < 2 && shares[r] > 1e-6 * total; ear++)
                ears[ear].add(shapes[r][ear], shares[r] / total);
        }
        return ears;
    }
}
