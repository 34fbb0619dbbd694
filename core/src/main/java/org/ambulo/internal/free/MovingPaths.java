package org.ambulo.internal.free;

import java.util.Arrays;
import org.ambulo.internal.paths.Piece;
import org.ambulo.internal.paths.Smoother;
import org.ambulo.internal.paths.SoundPath;

/**
 * Paths that follow a {@link Placing}. They glide after a movement, which gives its Doppler shift. A glide across a leap would
 * chirp, so there a second set of paths starts at the new place and the two crossfade. Audio thread only.
 */
abstract class MovingPaths {
    private static final int SHORTEST_FADE_TICKS = 4;

    private final Smoother[] places = {new Smoother(Placing.COUNT), new Smoother(Placing.COUNT)};
    private final SoundPath[][] sets;

    /** The set that is playing or fading in. */
    private int present;

    private boolean awake;
    private int fadeTicks;
    private int fadeTicksLeft;
    private int settlingTicksLeft;

    MovingPaths(int count, SoundPath.Timing timing, int channels) {
        sets = new SoundPath[2][count];
        for (SoundPath[] set : sets) Arrays.setAll(set, i -> new SoundPath(timing, channels));
    }

    /** Aims a set for one tick, from a placing's values, with a share of its gain. */
    abstract void aim(SoundPath[] paths, double[] values, double share, boolean atOnce);

    /**
     * For every piece; returns how many sets are to be played. Paths that have been silent start at their place, so that an
     * attack comes from there whole.
     */
    final int follow(Placing placing, boolean sounding, Piece piece) {
        if (sounding && !awake) {
            start(placing, 1);
            fadeTicksLeft = 0;
        } else if (sounding && piece.startsTick()) {
            step(placing);
        }
        awake = sounding;
        return !sounding ? 0 : fadeTicksLeft > 0 ? 2 : 1;
    }

    /** 0 is the present one, and 1 the one that is fading out. */
    final SoundPath[] set(int index) {
        return sets[present ^ index];
    }

    void reset() {
        awake = false;
    }

    private void start(Placing placing, double share) {
        System.arraycopy(placing.values, 0, places[present].targets, 0, Placing.COUNT);
        places[present].jump();
        aim(sets[present], places[present].values, share, true);
        settlingTicksLeft = 0;
    }

    private void step(Placing placing) {
        if (!placing.isLeapFrom(places[present].targets)) {
            System.arraycopy(placing.values, 0, places[present].targets, 0, Placing.COUNT);
        } else if (fadeTicksLeft == 0) {
            present ^= 1;
            start(placing, 0);
            fadeTicks = Math.max(SHORTEST_FADE_TICKS, (int) Math.round(placing.fadeTicks()));
            fadeTicksLeft = fadeTicks + SoundPath.SETTLING_TICKS;
        }
        double rate = Smoother.rateFor(placing.fadeTicks());
        if (places[present].step(rate) || fadeTicksLeft > 0) settlingTicksLeft = SoundPath.SETTLING_TICKS;
        double leaving = 0;
        if (fadeTicksLeft > 0) {
            fadeTicksLeft--;
            leaving = 0.5 - 0.5 * Math.cos(Math.PI * Math.max(0, fadeTicksLeft - SoundPath.SETTLING_TICKS) / fadeTicks);
            places[present ^ 1].step(rate);
            aim(sets[present ^ 1], places[present ^ 1].values, leaving, false);
        }
        if (settlingTicksLeft == 0) return;
        settlingTicksLeft--;
        aim(sets[present], places[present].values, 1 - leaving, false);
    }
}
