package org.ambulo.internal.speakers;

import java.util.Optional;
import org.ambulo.internal.ambisonics.Harmonics;

/**
 * Notices an input of a lower order than the decoder's, whose weights then do not suit it. That is common in a DAW, where the
 * track must be as wide as the layout.
 */
final class InputOrder {
    /** So long the input must have sounded. */
    private static final double PATIENCE_SECONDS = 2;

    private final int decodedOrder;
    private final long patienceFrames;
    private float[] energies = {};
    private volatile int heardOrder;
    private volatile long soundingFrames;

    /** [control] */
    InputOrder(int decodedOrder, double sampleRateHz) {
        this.decodedOrder = decodedOrder;
        patienceFrames = Math.round(PATIENCE_SECONDS * sampleRateHz);
    }

    /** [audio] Starts afresh, with the array that will hold each channel's energy in each chunk. */
    void watch(float[] channelEnergies) {
        energies = channelEnergies;
        heardOrder = 0;
        soundingFrames = 0;
    }

    /** [audio] */
    void observe(int frames) {
        if (heardOrder == decodedOrder || energies.length == 0 || energies[0] == 0) return;
        for (int c = Harmonics.channels(heardOrder); c < Harmonics.channels(decodedOrder); c++) {
            if (energies[c] > 0) heardOrder = Harmonics.degree(c);
        }
        soundingFrames = Math.min(patienceFrames, soundingFrames + frames);
    }

    /** [control] */
    Optional<String> warning() {
        int heard = heardOrder;
        return Optional.of("The input has been of order " + heard + " so far, but is decoded as order " + decodedOrder
                        + "; set order to " + heard + " for sharper sources.")
                .filter(text -> soundingFrames == patienceFrames && heard > 0 && heard < decodedOrder);
    }
}
