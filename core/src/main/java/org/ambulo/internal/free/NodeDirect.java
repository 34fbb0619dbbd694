package org.ambulo.internal.free;

import org.ambulo.internal.convolution.PanningConvolver;
import org.ambulo.internal.convolution.ResponseBank;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.navigation.DirectSounds;
import org.ambulo.internal.paths.DelayLine;
import org.ambulo.internal.paths.PathMixer;
import org.ambulo.internal.paths.Piece;
import org.ambulo.internal.processor.Engine;
import org.jspecify.annotations.Nullable;

/** A direct sound in a scene: with the level and spectrum that the nearest nodes have, from the true place. Audio thread only. */
final class NodeDirect {
    private final PanningConvolver colour;
    private final DirectSound sound;
    private final int ringingFrames;
    private final float polarity;
    private final float[] silence;
    private final float[][] dry = new float[1][];
    private final float[][] wet = new float[1][Piece.BUFFER_FRAMES];
    private int quietFrames;
    private boolean awake;

    /** [control] {@code bank} is that of the sounds. */
    NodeDirect(DirectSounds sounds, ResponseBank bank, int mostWeights, DirectSound sound) {
        this.sound = sound;
        colour = new PanningConvolver(bank, 1, mostWeights);
        ringingFrames = bank.longestFrames();
        polarity = (float) sounds.polarity();
        silence = new float[Piece.BUFFER_FRAMES];
    }

    void aim(Weights shares, int fadeFrames) {
        Weights own = colour.edit(0, fadeFrames);
        own.clear();
        for (int i = 0; i < shares.size(); i++) own.add(shares.index(i), shares.value(i));
    }

    /** For every piece; null is silence. */
    void play(float @Nullable [] samples, Placing placing, Piece piece, PathMixer mixer) {
        if (piece.startsTick()) awake &= quietFrames < ringingFrames;
        int end = DelayLine.soundingFrames(samples, piece.frames());
        if (end > 0 && !awake) {
            // Silence up to here keeps the convolver's blocks in step with the ticks.
            colour.reset();
            convolve(silence, piece.offsetFrames());
            awake = true;
        }
        if (awake) {
            quietFrames = end > 0 ? piece.frames() - end : quietFrames + piece.frames();
            convolve(samples == null ? silence : samples, piece.frames());
            for (int i = 0; i < piece.frames(); i++) wet[0][i] *= polarity;
        }
        sound.play(awake ? wet[0] : null, placing, piece, mixer);
    }

    void reset() {
        awake = false;
        sound.reset();
    }

    private void convolve(float[] samples, int frames) {
        dry[0] = samples;
        colour.process(dry, wet, frames, Engine.NO_DEADLINE);
    }
}
