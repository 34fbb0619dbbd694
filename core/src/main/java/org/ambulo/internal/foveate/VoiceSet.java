package org.ambulo.internal.foveate;

import java.util.Arrays;
import org.ambulo.internal.clustering.Clusters;
import org.ambulo.internal.kernels.Kernels;
import org.ambulo.internal.processor.Engine;

/** The signals of the clusters that are sounding or fading out. A voice's index is its cluster's slot. Audio thread only. */
final class VoiceSet {
    /** Ticks that a voice outlasts its cluster: the members' fade, and then the ringing of a short filter. */
    private static final int RELEASE_TICKS = TickGains.FADE_TICKS + 2;

    final float[][] signals;
    /** The first {@link #count} are the voices in use, in rising order. */
    final int[] playing;

    int count;
    private final int[] ticksLeft;

    VoiceSet(int voices, boolean withRoomSignals) {
        signals = new float[withRoomSignals ? 2 * voices : voices][Engine.BUFFER_FRAMES];
        playing = new int[voices];
        ticksLeft = new int[voices];
    }

    /** Where a voice's second signal is, which feeds a room. */
    int roomSignal(int voice) {
        return ticksLeft.length + voice;
    }

    boolean isQuiet(int voice) {
        return ticksLeft[voice] == 0;
    }

    /** Starts a voice for each new cluster; at a tick, also moves the others and ends those that have faded. */
    void follow(Clusters clusters, Renderer renderer, boolean tick) {
        count = 0;
        for (int voice = 0; voice < ticksLeft.length; voice++) {
            boolean wasQuiet = isQuiet(voice);
            if (clusters.size(voice) > 0) ticksLeft[voice] = RELEASE_TICKS;
            else if (tick && !wasQuiet) ticksLeft[voice]--;
            if (isQuiet(voice)) continue;
            playing[count++] = voice;
            if (wasQuiet || tick) renderer.aim(voice, clusters.centres, wasQuiet);
        }
    }

    void clear(int frames) {
        for (int i = 0; i < count; i++) {
            for (int signal = playing[i]; signal < signals.length; signal += ticksLeft.length)
                Arrays.fill(signals[signal], 0, frames + Kernels.SPARE, 0);
        }
    }

    /** Overwrites so many outputs with the voices, each by its own gains. */
    void mix(TickGains[] gains, float[][] outputs, int outputCount, float[] phase, int frames, Kernels kernels) {
        for (int c = 0; c < outputCount; c++) Arrays.fill(outputs[c], 0, frames + Kernels.SPARE, 0);
        for (int i = 0; i < count; i++) gains[playing[i]].add(signals[playing[i]], outputs, phase, frames, kernels);
    }

    void reset() {
        Arrays.fill(ticksLeft, 0);
        count = 0;
    }
}
