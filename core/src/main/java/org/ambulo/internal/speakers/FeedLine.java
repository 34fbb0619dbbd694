package org.ambulo.internal.speakers;

import java.util.Arrays;
import org.ambulo.internal.processor.Engine;
import org.jspecify.annotations.Nullable;

/** Plays one {@link Feed}: its row of the decoder, then its side of the crossover, and its delay in whole frames. */
final class FeedLine {
    final int channel;
    final float gain;
    final int delayFrames;

    private final float[] decoder;
    private final @Nullable Crossover crossover;
    private final float[] ring;
    private int position;

    /** [control] */
    FeedLine(Feed feed, @Nullable Crossover crossover, double sampleRateHz) {
        this.crossover = crossover;
        channel = feed.loudspeaker().channel();
        gain = (float) feed.gain();
        decoder = new float[feed.decoder().length];
        for (int c = 0; c < decoder.length; c++) {
            double product = feed.gain() * feed.decoder()[c];
            // Rounding leaves specks where a symmetry wants zero, and their products would be subnormal.
            decoder[c] = Math.abs(product) < 1e-12 ? 0 : (float) product;
        }
        delayFrames = (int) Math.round(feed.delaySeconds() * sampleRateHz);
        ring = new float[delayFrames + Engine.CHUNK_FRAMES];
    }

    /**
     * [audio] Overwrites {@code out}. It takes four channels at a time, in loops that the JVM turns into vector code. An order
     * has a multiple of four channels, or one more.
     */
    void decode(float[][] ambix, float[] out, int frames) {
        int odd = decoder.length % 4;
        scale(out, ambix[0], odd == 0 ? 0 : decoder[0], frames);
        for (int c = odd; c < decoder.length; c += 4) addFour(out, ambix, c, frames);
    }

    /** [audio] In place. */
    void filterAndDelay(float[] signal, int frames) {
        if (crossover != null) crossover.process(signal, frames);
        if (delayFrames == 0) return;
        int toEnd = Math.min(frames, ring.length - position);
        System.arraycopy(signal, 0, ring, position, toEnd);
        System.arraycopy(signal, toEnd, ring, 0, frames - toEnd);
        int from = Math.floorMod(position - delayFrames, ring.length);
        toEnd = Math.min(frames, ring.length - from);
        System.arraycopy(ring, from, signal, 0, toEnd);
        System.arraycopy(ring, 0, signal, toEnd, frames - toEnd);
        position = (position + frames) % ring.length;
    }

    /** [audio] */
    void reset() {
        if (crossover != null) crossover.reset();
        Arrays.fill(ring, 0);
    }

    private static void scale(float[] out, float[] in, float gain, int frames) {
        for (int i = 0; i < frames; i++) out[i] = gain * in[i];
    }

    private void addFour(float[] out, float[][] in, int first, int frames) {
        float[] a = in[first];
        float[] b = in[first + 1];
        float[] c = in[first + 2];
        float[] d = in[first + 3];
        float gainA = decoder[first];
        float gainB = decoder[first + 1];
        float gainC = decoder[first + 2];
        float gainD = decoder[first + 3];
        for (int i = 0; i < frames; i++) out[i] += gainA * a[i] + gainB * b[i] + gainC * c[i] + gainD * d[i];
    }
}
