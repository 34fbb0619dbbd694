package org.ambulo.internal.paths;

import java.util.Arrays;
import org.ambulo.internal.kernels.Kernels;
import org.ambulo.internal.kernels.PathKernels;

/**
 * Plays paths: reads each from its line, filters it, and encodes it into a bus. Encoding is most of the work, so paths are
 * gathered and encoded together. It keeps nothing from piece to piece, and one serves any number of paths. Audio thread only.
 */
public final class PathMixer {
    private static final int MOST_GATHERED = 28;
    private static final double TICK = Piece.TICK_FRAMES;

    private final PathKernels kernels;
    private final AirFilter air;
    private final Piece piece;
    private final int channels;

    /** A path is read again from so far before the piece, in place of a memory for its filter. */
    private final int leadFrames;

    private final float[] delayed;
    private final float[] taps = new float[PathKernels.FILTER_TAPS];
    private final float[] gain = new float[3];
    private final float[][] gathered = new float[MOST_GATHERED][Piece.TICK_FRAMES];
    private final float[] gains = new float[MOST_GATHERED * PathKernels.GAIN_STRIDE];
    private final float[][] bus;
    private int count;
    private boolean busSounds;

    /** [setup] */
    public PathMixer(int channels, AirFilter air, Piece piece, Kernels kernels) {
        this.kernels = kernels.paths();
        this.air = air;
        this.piece = piece;
        this.channels = channels;
        int reach = (PathKernels.FILTER_TAPS - 1) * air.stride;
        leadFrames = (reach + PathKernels.RUN_FRAMES - 1) & -PathKernels.RUN_FRAMES;
        delayed = new float[leadFrames + Piece.TICK_FRAMES];
        bus = new float[channels + channels % 2][Piece.TICK_FRAMES];
    }

    /** Adds a path's piece, not encoded, to the start of an array. */
    public void addPlain(SoundPath path, DelayLine line, float[] sum) {
        if (path.gain.isZero()) return;
        float[] signal = read(path, line);
        for (int i = 0; i < piece.frames(); i++) sum[i] += signal[piece.from + i];
    }

    /** Adds a path to the bus. Its direction moves in a straight line over each tick, which will do for a distant sound. */
    public void encode(SoundPath path, DelayLine line) {
        if (path.gain.isZero()) return;
        read(path, line);
        int at = count++ * PathKernels.GAIN_STRIDE;
        for (int c = 0; c < channels; c++) {
            gains[at + 2 * c] = (path.oldest[c] + path.middle[c]) / 2;
            gains[at + 2 * c + 1] = (path.newest[c] - path.oldest[c]) / 2;
        }
    }

    /** The same along the spline itself, for a sound that may sweep past the head. The square term takes a second input. */
    public void encodeCurved(SoundPath path, DelayLine line) {
        if (path.gain.isZero()) return;
        float[] signal = read(path, line);
        float[] rising = gathered[count + 1];
        for (int u = piece.groupsFrom(); u < piece.groupsTo(); u++) rising[u] = Piece.TICK_PHASE[u] * signal[u];
        int at = count * PathKernels.GAIN_STRIDE;
        int next = at + PathKernels.GAIN_STRIDE;
        for (int c = 0; c < channels; c++) {
            gains[at + 2 * c] = (path.oldest[c] + path.middle[c]) / 2;
            gains[at + 2 * c + 1] = path.middle[c] - path.oldest[c];
            gains[next + 2 * c] = 0;
            gains[next + 2 * c + 1] = (path.oldest[c] + path.newest[c]) / 2 - path.middle[c];
        }
        count += 2;
    }

    /** Overwrites the output with the bus, and empties that. */
    public void finish(float[][] output) {
        mixGathered();
        for (int c = 0; c < channels; c++) {
            if (busSounds) System.arraycopy(bus[c], piece.from, output[c], 0, piece.frames());
            else Arrays.fill(output[c], 0, piece.frames(), 0);
        }
        busSounds = false;
    }

    /** Into the next free input, and leaves one more free. */
    private float[] read(SoundPath path, DelayLine line) {
        if (count + 2 > MOST_GATHERED) mixGathered();
        int from = piece.groupsFrom();
        int to = piece.groupsTo();
        double delay = path.delayFrames.start();
        double slope = path.delayFrames.slope() / TICK;
        double curve = path.delayFrames.curve() / (TICK * TICK);
        switch (path.timing) {
            case NONE -> line.copy(delayed, leadFrames, from - leadFrames, to);
            case COARSE ->
                kernels.glide(delayed, leadFrames, from - leadFrames, to, line.ring, line.head, delay, slope, curve);
            case FINE -> FineDelay.read(delayed, leadFrames, from - leadFrames, to, line, delay, slope, curve);
        }
        air.taps(path.airMetres, taps);
        gain[0] = (float) path.gain.start();
        gain[1] = (float) path.gain.slope();
        gain[2] = (float) path.gain.curve();
        kernels.filter(gathered[count], from, to, delayed, leadFrames, taps, air.stride, gain, Piece.TICK_PHASE);
        return gathered[count];
    }

    private void mixGathered() {
        if (count == 0) return;
        for (int c = 0; c < bus.length && !busSounds; c++) Arrays.fill(bus[c], piece.groupsFrom(), piece.groupsTo(), 0);
        kernels.mix(bus, piece.groupsFrom(), piece.groupsTo(), gathered, count, gains, Piece.TICK_PHASE);
        busSounds = true;
        count = 0;
    }
}
