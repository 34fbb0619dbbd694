package org.ambulo.internal.speakers;

import java.util.Arrays;
import java.util.List;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.convolution.MatrixConvolver;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.kernels.KernelPath;

/**
 * The loudspeakers on headphones, as they would sound at the centre of an anechoic room. Each one's pair of filters is
 * Binaural's answer to a click from its direction at the highest order, later and softer by its distance. The farthest keeps its
 * level, and the time of flight that all have in common is left out.
 */
final class Audition {
    final int latencyFrames;
    final int tailFrames;
    final List<String> warnings;
    private final MatrixConvolver convolver;

    /** [control] Prepares {@code binaural}, which the caller closes. */
    Audition(List<Feed> feeds, Processor binaural, Setup setup, KernelPath path, Progress progress) {
        binaural.prepare(Setup.offline(setup.sampleRateHz()).withChannels(Harmonics.channels(Harmonics.HIGHEST_ORDER)));
        binaural.awaitReady();
        double[] metres = feeds.stream()
                .mapToDouble(feed -> feed.loudspeaker().distanceMetres())
                .toArray();
        double nearest = Arrays.stream(metres).min().orElseThrow();
        double farthest = Arrays.stream(metres).max().orElseThrow();
        double framesPerMetre = setup.sampleRateHz() / Propagation.SOUND_METRES_PER_SECOND;
        int longestFlight = (int) Math.round((farthest - nearest) * framesPerMetre);
        int frames = longestFlight + binaural.tailFrames() + 1;
        float[][][] taps = new float[feeds.size()][2][frames];
        float[][] click = new float[binaural.inputChannels()][frames];
        for (int k = 0; k < feeds.size(); k++) {
            progress.report((double) k / feeds.size());
            // Counted back from the farthest, so that it rounds as the delay that evens it out.
            int flight = longestFlight - (int) Math.round((farthest - metres[k]) * framesPerMetre);
            double[] harmonics = Harmonics.of(
                    Harmonics.HIGHEST_ORDER, feeds.get(k).loudspeaker().direction());
            for (int c = 0; c < click.length; c++) {
                Arrays.fill(click[c], 0);
                click[c][flight] = (float) (harmonics[c] * farthest / metres[k]);
            }
            binaural.reset();
            binaural.process(click, taps[k], 0, frames);
        }
        convolver = new MatrixConvolver(taps, setup.blockFrames(), path);
        latencyFrames = binaural.latencyFrames() + longestFlight;
        tailFrames = frames - 1;
        warnings = binaural.status().warnings();
    }

    /** [audio] */
    void process(float[][] feeds, float[][] ears, int frames) {
        convolver.process(feeds, ears, frames);
    }

    /** [audio] */
    void reset() {
        convolver.reset();
    }
}
