package org.ambulo.internal.mesh.tracing;

import java.util.Arrays;
import java.util.List;

/** The energy that random rays have brought, by time, direction of arrival and octave, and the error in it. */
public final class Echogram {
    /** The response interpolates between bins, which averages as 1.5 times the deposits would. */
    private static final double SMOOTHING = 1.5;
    /** A rate of deposits is taken from this many, or else from this many bins on each side. */
    private static final int ENOUGH = 8;

    /** A ray's contribution, before the division by the number of rays. */
    static final class Deposit {
        private final int bin;
        private final int direction;
        private final double[] energies;

        Deposit(int bin, int direction, double[] energies) {
            this.bin = bin;
            this.direction = direction;
            this.energies = energies;
        }
    }

    private interface Weight {
        double of(int bin, int direction);
    }

    private final TimeBins bins;
    private final int directions;
    private final double[] sums;
    private final double[] squares;
    private final double[][] airGains;
    private int rays;

    Echogram(Enclosure room, TimeBins bins, int directions) {
        this.bins = bins;
        this.directions = directions;
        sums = new double[bins.count() * directions * Material.OCTAVES];
        squares = new double[sums.length];
        airGains = new double[bins.count()][Material.OCTAVES];
        for (int bin = 0; bin < bins.count(); bin++) {
            double metres = bins.middleMetres(bin);
            Arrays.setAll(airGains[bin], octave -> room.airGain(octave, metres));
        }
    }

    public TimeBins bins() {
        return bins;
    }

    public int rays() {
        return rays;
    }

    public double energy(int bin, int direction, int octave) {
        return sums[index(bin, direction) + octave] * airGains[bin][octave] / rays;
    }

    /** Over all times and directions. */
    public double energy(int octave) {
        return total(octave, (bin, direction) -> 1);
    }

    /**
     * The summed squared error of the amplitudes, which are the energies' roots, if deposits are Poisson events. Comparing
     * two halves of the rays would miss most of it while many cells are still empty.
     */
    public double errorEnergy(int octave) {
        return total(octave, (bin, direction) -> rootError(SMOOTHING * rate(bin, direction, octave)));
    }

    void add(List<Deposit> batch, int batchRays) {
        for (Deposit deposit : batch) {
            int at = index(deposit.bin, deposit.direction);
            for (int octave = 0; octave < Material.OCTAVES; octave++) {
                sums[at + octave] += deposit.energies[octave];
                squares[at + octave] += deposit.energies[octave] * deposit.energies[octave];
            }
        }
        rays += batchRays;
    }

    /** {@code E[(sqrt(X / mean) - 1)^2]} for a Poisson variable X: its series for a large mean, or else its sum. */
    private static double rootError(double mean) {
        if (mean > 5) return (1 + 7 / (16 * mean)) / (4 * mean);
        double chance = Math.exp(-mean);
        double root = 0;
        for (int count = 1; count < 20; count++) {
            chance *= mean / count;
            root += chance * Math.sqrt(count / mean);
        }
        return 2 - 2 * root;
    }

    /** The deposits that a cell with any may expect, from its neighbours in time. Unequal ones count as fewer (Kish). */
    private double rate(int bin, int direction, int octave) {
        for (int reach = 0; ; reach++) {
            int first = Math.max(0, bin - reach);
            int last = Math.min(bins.count() - 1, bin + reach);
            double sum = 0;
            double square = Double.MIN_NORMAL;
            for (int other = first; other <= last; other++) {
                sum += sums[index(other, direction) + octave];
                square += squares[index(other, direction) + octave];
            }
            double count = Math.max(1, sum * sum / square);
            if (count >= ENOUGH || reach == ENOUGH) return count / (last - first + 1);
        }
    }

    private double total(int octave, Weight weight) {
        double total = 0;
        for (int bin = 0; bin < bins.count(); bin++) {
            for (int direction = 0; direction < directions; direction++) {
                double energy = energy(bin, direction, octave);
                if (energy > 0) total += energy * weight.of(bin, direction);
            }
        }
        return total;
    }

    private int index(int bin, int direction) {
        return (bin * directions + direction) * Material.OCTAVES;
    }
}
