package org.ambulo.internal.convolution;

import java.util.Arrays;
import org.ambulo.internal.dsp.CosineRamp;
import org.ambulo.internal.geometry.Weights;

/** The responses through which one listener hears one input, each with its smoothed weight. Audio thread only. */
final class Voices {
    /** One response at work. */
    static final class Voice {
        final CosineRamp weight = new CosineRamp();
        int response;
    }

    private final Voice[] voices;
    private int count;

    Voices(int capacity) {
        voices = new Voice[capacity];
        Arrays.setAll(voices, i -> new Voice());
    }

    int count() {
        return count;
    }

    Voice get(int index) {
        return voices[index];
    }

    /**
     * Starts all weights towards their targets together, so that their sum holds. Returns false, with nothing changed,
     * while a ramp is not ready or too many voices are still fading out.
     */
    boolean moveTo(Weights targets, int fadeFrames, boolean atOnce) {
        int joining = targets.size();
        for (int i = 0; i < count; i++) {
            if (!voices[i].weight.ready()) return false;
            if (targets.weightOf(voices[i].response) > 0) joining--;
        }
        if (count + joining > voices.length) return false;
        for (int i = 0; i < targets.size(); i++) enlist(targets.index(i));
        for (int i = 0; i < count; i++)
            voices[i].weight.follow(targets.weightOf(voices[i].response), fadeFrames, atOnce);
        return true;
    }

    /** Frees the voices that have faded out. */
    void sweep() {
        for (int i = count - 1; i >= 0; i--) {
            Voice voice = voices[i];
            if (voice.weight.moving() || voice.weight.target() != 0) continue;
            voices[i] = voices[--count];
            voices[count] = voice;
        }
    }

    /** The weights as they are now. */
    void snapshot(Weights weights) {
        weights.clear();
        for (int i = 0; i < count; i++) weights.add(voices[i].response, voices[i].weight.value());
    }

    void reset() {
        count = 0;
    }

    private void enlist(int response) {
        for (int i = 0; i < count; i++) {
            if (voices[i].response == response) return;
        }
        Voice voice = voices[count++];
        voice.response = response;
        voice.weight.jumpTo(0);
    }
}
