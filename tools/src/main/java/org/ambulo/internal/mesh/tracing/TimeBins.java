package org.ambulo.internal.mesh.tracing;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The spans in which energy is counted, from the direct sound on. They last 2 ms at first, then a fiftieth of their delay,
 * and at most 32 ms. A span n times as wide needs only every nth ray for the same accuracy.
 */
public final class TimeBins {
    static final int WIDEST = 16;
    private static final double STEP_METRES = 0.686;
    private static final int STEPS_PER_WIDENING = 50;

    private final double directMetres;
    /** In steps; the last is the end. */
    private final int[] starts;

    TimeBins(double directMetres, double endMetres) {
        this.directMetres = directMetres;
        IntStream.Builder edges = IntStream.builder().add(0);
        int step = 0;
        do {
            step += Math.max(1, Math.min(WIDEST, step / STEPS_PER_WIDENING));
            edges.add(step);
        } while (directMetres + step * STEP_METRES < endMetres);
        starts = edges.build().toArray();
    }

    public int count() {
        return starts.length - 1;
    }

    /** The length of path at which a bin starts; that of {@link #count} is the end. */
    public double startMetres(int bin) {
        return directMetres + starts[bin] * STEP_METRES;
    }

    public double middleMetres(int bin) {
        return (startMetres(bin) + startMetres(bin + 1)) / 2;
    }

    /** In steps. */
    int width(int bin) {
        return starts[bin + 1] - starts[bin];
    }

    /** The bin of a path that is shorter than the end. */
    int of(double metres) {
        int found = Arrays.binarySearch(starts, (int) Math.max(0, (metres - directMetres) / STEP_METRES));
        return Math.min(count() - 1, found >= 0 ? found : -found - 2);
    }

    /** Where the bins grow wider than this. */
    double endOfWidth(int width) {
        return startMetres((int)
                IntStream.range(0, count()).filter(bin -> width(bin) <= width).count());
    }
}
