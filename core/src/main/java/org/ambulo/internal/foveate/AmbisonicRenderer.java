package org.ambulo.internal.foveate;

import java.util.stream.Stream;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.clustering.Bearings;
import org.ambulo.internal.kernels.Kernels;

/** Encodes each cluster as a plane wave in the room's frame. */
final class AmbisonicRenderer implements Renderer {
    private final int order;
    private final Kernels kernels;
    private final TickGains[] gains;
    private final double[] harmonics;

    AmbisonicRenderer(int voices, int order, Kernels kernels) {
        this.order = order;
        this.kernels = kernels;
        harmonics = new double[Harmonics.channels(order)];
        gains = Stream.generate(() -> new TickGains(harmonics.length))
                .limit(voices)
                .toArray(TickGains[]::new);
    }

    @Override
    public void aim(int voice, Bearings centres, boolean atOnce) {
        Harmonics.evaluate(
                order,
                centres.directions[3 * voice],
                centres.directions[3 * voice + 1],
                centres.directions[3 * voice + 2],
                harmonics);
        gains[voice].begin();
        for (int c = 0; c < harmonics.length; c++) gains[voice].set(c, c, harmonics[c]);
        gains[voice].end(atOnce);
    }

    @Override
    public void process(VoiceSet voices, float[] phase, float[][] output, int frames, int framesAhead) {
        voices.mix(gains, output, harmonics.length, phase, frames, kernels);
    }

    @Override
    public int outputChannels() {
        return harmonics.length;
    }
}
