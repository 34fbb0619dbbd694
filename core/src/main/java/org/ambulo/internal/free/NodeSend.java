package org.ambulo.internal.free;

import org.ambulo.internal.geometry.PointGrid;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.kernels.Kernels;
import org.ambulo.internal.paths.BusGains;
import org.ambulo.internal.paths.OctaveBank;
import org.ambulo.internal.paths.OctaveSplitter;
import org.ambulo.internal.paths.Piece;
import org.ambulo.internal.paths.SmoothGains;
import org.ambulo.internal.paths.Smoother;

/**
 * One voice's way into the early parts and the tails, for a single listener: through an equaliser for each, and then to their
 * buses. Reflections come later than the direct sound anyway, so these gains may move slower than it does. Audio thread only.
 */
final class NodeSend {
    /** Times the crossfade. The gains are straight over each tick, and at this pace their corners are too slight to hear. */
    private static final double SLOWNESS = 3;

    private static final double FEWEST_TICKS = 24;

    /** An octave wide, since a mix is off by chance, and differently in each band. */
    private static final double Q = Math.sqrt(2);

    /** What all voices can share. */
    static final class Workspace {
        final OctaveBank bank;
        final float[] dry = new float[Piece.BUFFER_FRAMES];
        private final float[] coloured = new float[Piece.BUFFER_FRAMES];
        private final float[][] bands;
        private final Kernels kernels;

        /** [control] */
        Workspace(double sampleRateHz, Kernels kernels) {
            this.kernels = kernels;
            bank = new OctaveBank(Q, sampleRateHz);
            bands = new float[bank.bands()][Piece.BUFFER_FRAMES];
        }
    }

    /** The equaliser and the gains for one part. */
    final class Branch {
        private final SmoothGains amounts = new SmoothGains(work.bank.bands());
        private final BusGains gains;

        private Branch(int buses) {
            gains = new BusGains(Math.min(buses, 4 * PointGrid.MOST_NEIGHBOURS));
        }

        /** Returns false if it must be asked again. */
        boolean aim(Weights buses, double[] bandGains) {
            work.bank.fit(bandGains, 1, amounts.targets());
            return gains.aim(buses);
        }

        /** Adds the voice, as it was last split, to the buses. */
        void add(float[][] buses, Piece piece) {
            System.arraycopy(work.dry, 0, work.coloured, 0, piece.frames());
            for (int band = 0; band < work.bands.length; band++)
                amounts.add(band, work.bands[band], work.coloured, piece, work.kernels);
            gains.add(work.coloured, buses, piece, work.kernels);
        }

        private void step(double rate, boolean atOnce) {
            amounts.step(rate, atOnce);
            gains.step(rate, atOnce);
        }
    }

    final Branch early;
    final Branch late;
    private final Workspace work;
    private final OctaveSplitter splitter;
    private boolean awake;

    /** [control] */
    NodeSend(Workspace work, int points, int tails) {
        this.work = work;
        splitter = new OctaveSplitter(work.bank);
        early = new Branch(points);
        late = new Branch(tails);
    }

    boolean ringing() {
        return splitter.ringing();
    }

    boolean awake() {
        return awake;
    }

    /** Takes the workspace's dry signal apart, for the branches to add. A voice that has been silent starts at its gains. */
    void split(Placing placing, Piece piece) {
        if (!awake || piece.startsTick()) {
            double rate = Smoother.rateFor(Math.max(FEWEST_TICKS, SLOWNESS * placing.fadeTicks()));
            early.step(rate, !awake);
            late.step(rate, !awake);
        }
        awake = true;
        splitter.split(work.dry, work.bands, piece);
    }

    void sleep() {
        if (!awake) return;
        awake = false;
        early.gains.clear();
        late.gains.clear();
        splitter.reset();
    }
}
