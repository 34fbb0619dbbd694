package org.ambulo.internal.foveate;

import java.util.Arrays;
import java.util.List;
import org.ambulo.internal.clustering.Bearings;
import org.ambulo.internal.text.Names;

/** Gives each cluster its own channel, for the host to place. */
final class StemRenderer implements Renderer {
    private final int channels;
    private final int sources;

    StemRenderer(int channels, int sources) {
        this.channels = channels;
        this.sources = sources;
    }

    @Override
    public void aim(int voice, Bearings centres, boolean atOnce) {}

    @Override
    public void process(VoiceSet voices, float[] phase, float[][] output, int frames, int framesAhead) {
        for (int c = 0; c < channels; c++) {
            if (voices.isQuiet(c)) Arrays.fill(output[c], 0, frames, 0);
            else System.arraycopy(voices.signals[c], 0, output[c], 0, frames);
        }
    }

    @Override
    public int outputChannels() {
        return channels;
    }

    @Override
    public List<String> warnings() {
        if (sources <= channels) return List.of();
        return List.of(sources + " sources share " + Names.count(channels, "stem")
                + ", so clustering is always on, with at most that many clusters.");
    }
}
