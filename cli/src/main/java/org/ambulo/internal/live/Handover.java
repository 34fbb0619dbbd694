package org.ambulo.internal.live;

import java.util.Arrays;
import java.util.stream.Stream;
import org.ambulo.internal.playback.Gate;

/**
 * Passes a show from one lineup to the next without a gap. It is the chains' <em>input</em> that crossfades. The chains are
 * linear, so for a source that both lineups play alike, {@code old((1 - g) x) + new(g x)} is what either would give for all of x,
 * reverberation included. Old chains therefore run on silence until they have rung out. Only a visitor who comes or goes is faded at
 * the output. Methods are [audio] unless marked.
 */
final class Handover {
    private static final double FADE_SECONDS = 0.05;

    final Lineup from;
    final Lineup to;

    private final int fadeFrames;
    private final long lengthFrames;
    /** The new lineup's share, for each frame of the piece. */
    private final float[] shares = new float[Show.MOST_FRAMES];

    /** By old visitor: whether they stay, on the same outputs. */
    private final boolean[] continued;

    private long doneFrames;

    /** [control] */
    Handover(Lineup from, Lineup to, int sampleRateHz) {
        this.from = from;
        this.to = to;
        continued = new boolean[from.outputs.length];
        for (int v = 0; v < continued.length; v++) continued[v] = to.outputOf(from.outputs[v].visitor) != null;
        fadeFrames = (int) Math.round(FADE_SECONDS * sampleRateHz);
        lengthFrames = fadeFrames
                + Stream.of(from.outputs)
                        .filter(output -> !to.keepsChains)
                        .map(output -> output.visitor.chain())
                        .mapToLong(chain -> (long) chain.latencyFrames() + chain.tailFrames())
                        .max()
                        .orElse(0);
    }

    boolean isOver() {
        return doneFrames >= lengthFrames;
    }

    /** Whether the old inputs are still needed. */
    boolean isFading() {
        return doneFrames < fadeFrames;
    }

    /** Renders one piece for the visitors of both, whose inputs are gathered. The new ones' sound is left in their outputs. */
    void render(float[][] device, int offset, long frame, int frames) {
        for (int i = 0; i < frames; i++) shares[i] = Gate.gain((doneFrames + i + 1.0) / fadeFrames);
        if (!to.keepsChains) ringOut(device, offset, frame, frames);
        for (int v = 0; v < to.outputs.length; v++) {
            VisitorOutput output = to.outputs[v];
            output.render(isFading() ? fadedIn(v, frames) : to.inputs.sources(v, frames), frames);
            float[][] former = output.formerHeard;
            for (int c = 0; former != null && c < former.length; c++) {
                for (int i = 0; i < frames; i++) output.heard[c][i] += former[c][i];
            }
            output.finish(frame, frames);
            // After the limiters, so that the sum on a channel that changes hands keeps the ceiling.
            if (former == null && !to.keepsChains) scale(output.heard, output.heard, frames, true);
        }
        doneFrames += frames;
    }

    private void ringOut(float[][] device, int offset, long frame, int frames) {
        from.takeControls();
        for (int v = 0; v < from.outputs.length; v++) {
            if (isFading()) scale(from.inputs.sources(v, frames), from.faded, frames, false);
            else for (float[] channel : from.faded) Arrays.fill(channel, 0, frames, 0);
            VisitorOutput output = from.outputs[v];
            output.render(from.faded, frames);
            if (continued[v]) continue;
            output.finish(frame, frames);
            scale(output.heard, output.heard, frames, false);
            output.addTo(device, offset, frames);
        }
    }

    /** A chain that is kept gets both inputs; where they are equal, it gets that very sound. */
    private float[][] fadedIn(int visitor, int frames) {
        float[][] fresh = to.inputs.sources(visitor, frames);
        if (!to.keepsChains) {
            scale(fresh, to.faded, frames, true);
            return to.faded;
        }
        float[][] old = from.inputs.sources(visitor, frames);
        for (int c = 0; c < fresh.length; c++) {
            for (int i = 0; i < frames; i++) to.faded[c][i] = old[c][i] + shares[i] * (fresh[c][i] - old[c][i]);
        }
        return to.faded;
    }

    private void scale(float[][] signal, float[][] scaled, int frames, boolean rising) {
        for (int c = 0; c < signal.length; c++) {
            for (int i = 0; i < frames; i++) scaled[c][i] = signal[c][i] * (rising ? shares[i] : 1 - shares[i]);
        }
    }
}
