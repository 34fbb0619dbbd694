package org.ambulo.internal.playback;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.function.IntUnaryOperator;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.dsp.Resampler;
import org.ambulo.internal.io.audio.SoundReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads a sound file once, or round and round, at another rate, piece by piece. Pieces are a whole number of frames at both rates and
 * overlap by the resampler's reach, so there is no seam and no drift. All methods are [control].
 */
final class LoopReader implements AutoCloseable {
    private static final int LEAST_PIECE_FRAMES = 8192;

    final int channels;
    /** At the new rate. */
    final double lengthFrames;

    private final boolean loops;
    private final int pieceFrames;
    private final int fromHz;
    private final int toHz;
    private final int stepFrames;
    private final int marginFrames;
    /** A margin, a step, and another margin. */
    private final float[][] window;

    private final float[][] fetched;
    private final SoundReader reader;
    private float @Nullable [][] present;
    private int usedFrames;

    /** {@code startFrame} is at the new rate, and counts from the start of the first round. Unless it loops, silence follows that. */
    LoopReader(Path file, int sampleRateHz, long startFrame, boolean loops) {
        this.loops = loops;
        reader = new SoundReader(file);
        if (reader.header().frames() == 0) {
            reader.close();
            throw new AmbuloException(file + " holds no samples; export it again.");
        }
        channels = reader.header().channels();
        fromHz = reader.header().sampleRateHz();
        toHz = sampleRateHz;
        long fileFrames = reader.header().frames();
        lengthFrames = (double) fileFrames * toHz / fromHz;
        int periodFrames = fromHz
                / BigInteger.valueOf(fromHz).gcd(BigInteger.valueOf(toHz)).intValue();
        IntUnaryOperator wholePeriods = frames -> (frames + periodFrames - 1) / periodFrames * periodFrames;
        stepFrames = wholePeriods.applyAsInt(LEAST_PIECE_FRAMES);
        marginFrames = fromHz == toHz ? 0 : wholePeriods.applyAsInt(2 * Resampler.REACH * (fromHz / toHz + 1));
        pieceFrames = converted(stepFrames);
        window = new float[channels][stepFrames + 2 * marginFrames];
        fetched = new float[channels][stepFrames + marginFrames];
        long fileFrame = startFrame / pieceFrames * stepFrames;
        reader.seek(loops ? fileFrame % fileFrames : Math.min(fileFrame, fileFrames));
        usedFrames = (int) (startFrame % pieceFrames);
    }

    /** Fills the arrays with the next frames. Channels that the file lacks are left alone. */
    void read(float[][] to) {
        for (int done = 0; done < to[0].length; ) {
            if (present == null) present = next();
            int count = Math.min(to[0].length - done, pieceFrames - usedFrames);
            for (int c = 0; c < Math.min(channels, to.length); c++)
                System.arraycopy(present[c], usedFrames, to[c], done, count);
            done += count;
            usedFrames += count;
            if (usedFrames == pieceFrames) {
                present = next();
                usedFrames = 0;
            }
        }
    }

    /** Valid until the next call. */
    private float[][] next() {
        for (float[] channel : window) System.arraycopy(channel, stepFrames, channel, 0, 2 * marginFrames);
        fill(present == null ? marginFrames : 2 * marginFrames);
        if (fromHz == toHz) return window;
        // The resampler keeps a response's gain, and a signal must keep its level.
        float gain = (float) toHz / fromHz;
        float[][] piece = Resampler.convert(window, fromHz, toHz, 0);
        int skipped = converted(marginFrames);
        for (float[] channel : piece) {
            for (int i = 0; i < pieceFrames; i++) channel[i] = gain * channel[skipped + i];
        }
        return piece;
    }

    @Override
    public void close() {
        reader.close();
    }

    private int converted(int frames) {
        return (int) ((long) frames * toHz / fromHz);
    }

    /** Fills the window from a frame on. */
    private void fill(int from) {
        for (int at = from; at < window[0].length; ) {
            int count = reader.read(fetched, window[0].length - at);
            if (!loops) count = window[0].length - at;
            for (int c = 0; c < channels; c++) System.arraycopy(fetched[c], 0, window[c], at, count);
            at += count;
            if (at < window[0].length) reader.seek(0);
        }
    }
}
