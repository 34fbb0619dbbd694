package org.ambulo.internal.free;

import java.util.Arrays;
import org.ambulo.internal.kernels.Kernels;
import org.ambulo.internal.paths.OctaveBank;
import org.ambulo.internal.paths.OctaveSplitter;
import org.ambulo.internal.paths.Piece;
import org.ambulo.internal.shoebox.Shoebox;

/** What a shoebox's wall reflects like a mirror: neither absorbed nor scattered. One serves all sources. Audio thread only. */
final class WallFilter {
    /** Wide bands, since a material's absorption is smooth. */
    private static final double Q = 1;

    private final OctaveBank bank;
    private final float level;
    private final double[] amounts;
    private final Kernels kernels;
    private final float[][] bands;

    /** [control] */
    WallFilter(Shoebox room, double sampleRateHz, Kernels kernels) {
        this.kernels = kernels;
        bank = new OctaveBank(Q, sampleRateHz);
        double[] gains = new double[bank.bands()];
        Arrays.setAll(
                gains,
                band -> Math.sqrt((1 - room.scattering()) * Math.exp(-room.wallLoss(OctaveBank.centreHz(band)))));
        // The strongest bands matter most, so they must be within the equaliser's reach.
        level = (float)
                Math.max(OctaveBank.middle(gains), Arrays.stream(gains).max().orElseThrow() / 2);
        amounts = new double[gains.length];
        bank.fit(gains, level, amounts);
        bands = new float[gains.length][Piece.BUFFER_FRAMES];
    }

    /** [control] The memory for one signal. */
    OctaveSplitter newSplitter() {
        return new OctaveSplitter(bank);
    }

    /** In place. */
    void reflect(float[] samples, OctaveSplitter splitter, Piece piece) {
        splitter.split(samples, bands, piece);
        for (int i = 0; i < piece.frames(); i++) samples[i] *= level;
        // A ramp with no change reads its phase to no effect, so any array will do.
        for (int band = 0; band < bands.length; band++)
            kernels.addRamped(samples, bands[band], level * (float) amounts[band], 0, bands[band], piece.frames());
    }
}
