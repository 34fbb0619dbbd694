package org.ambulo.internal.speakers;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ambulo.internal.dsp.CosineRamp;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.processor.EngineProcessor;

/**
 * Bursts of pink noise in place of the programme, one a second, on each loudspeaker in the order of the channels or on one of
 * them. A burst ends on the loudspeaker that it began on.
 */
final class TestSignal {
    private static final double BURST_SECONDS = 0.75;
    private static final double EDGE_SECONDS = 0.01;
    private static final double LOWEST_HZ = 20;
    private static final double HIGHEST_HZ = 20_000;

    private final FeedLine[] lines;
    /** The indices of the lines, by rising channel. */
    private final int[] walk;

    /** One step, with the pause after its burst. */
    private final float[] step;

    private final int fadeFrames;
    private final CosineRamp share = new CosineRamp();
    private final CosineRamp level = new CosineRamp();
    private final float[] shares = new float[Engine.CHUNK_FRAMES];
    private final float[] levels = new float[Engine.CHUNK_FRAMES];
    private boolean on;
    private boolean started;
    private double amplitude;
    private int heldChannel;
    private int position;
    private int nextInWalk;
    /** The index of the line that has the burst, or -1. */
    private int line = -1;

    private volatile int soundingChannel;

    /** [control] */
    TestSignal(FeedLine[] lines, double sampleRateHz) {
        this.lines = lines;
        walk = IntStream.range(0, lines.length)
                .boxed()
                .sorted(Comparator.comparingInt(index -> lines[index].channel))
                .mapToInt(Integer::intValue)
                .toArray();
        step = pinkBurst(sampleRateHz);
        fadeFrames = (int) Math.round(EngineProcessor.FADE_SECONDS * sampleRateHz);
    }

    /** [audio] {@code channel} is 0 for the walk; {@code rms} is that of a burst. */
    void set(boolean isOn, int channel, double rms) {
        on = isOn;
        heldChannel = channel;
        amplitude = rms;
    }

    /** [any] 0 while the test is off. */
    int soundingChannel() {
        return soundingChannel;
    }

    /** [audio] Takes the place of each line's signal, as far as it has faded in. */
    void apply(float[][] signals, int frames) {
        boolean idle = !started || (!share.moving() && share.value() == 0);
        share.follow(on ? 1 : 0, fadeFrames, !started);
        level.follow(amplitude, fadeFrames, idle);
        started = true;
        if (idle) position = nextInWalk = 0;
        if (!share.moving() && share.value() == 0) {
            share.skip(frames);
            if (soundingChannel != 0) soundingChannel = 0;
            return;
        }
        share.fill(shares, frames);
        level.fill(levels, frames);
        for (float[] signal : signals) {
            for (int i = 0; i < frames; i++) signal[i] *= 1 - shares[i];
        }
        for (int i = 0; i < frames; i++) {
            if (position == 0) beginStep();
            if (line >= 0) signals[line][i] += shares[i] * levels[i] * lines[line].gain * step[position];
            position = (position + 1) % step.length;
        }
    }

    /** [audio] */
    void reset() {
        started = false;
    }

    private void beginStep() {
        line = heldChannel == 0 ? walk[nextInWalk] : -1;
        nextInWalk = heldChannel == 0 ? (nextInWalk + 1) % walk.length : 0;
        for (int index = 0; index < lines.length; index++) {
            if (lines[index].channel == heldChannel) line = index;
        }
        soundingChannel = line < 0 ? 0 : lines[line].channel;
    }

    /** Equal energy in each octave and random phases, with a mean square of 1 while it sounds. */
    private static float[] pinkBurst(double sampleRateHz) {
        int frames = (int) Math.round(BURST_SECONDS * sampleRateHz);
        int size = 2 * Integer.highestOneBit(frames);
        RealFft fft = new RealFft(size);
        double[] re = new double[fft.bins()];
        double[] im = new double[fft.bins()];
        SplittableRandom random = new SplittableRandom(1);
        for (int k = 1; k < re.length - 1; k++) {
            double hz = k * sampleRateHz / size;
            if (hz < LOWEST_HZ || hz > HIGHEST_HZ) continue;
            double phase = random.nextDouble(2 * Math.PI);
            re[k] = Math.cos(phase) / Math.sqrt(hz);
            im[k] = Math.sin(phase) / Math.sqrt(hz);
        }
        float[] noise = fft.inverse(re, im);
        double rms = Math.sqrt(
                IntStream.range(0, frames).mapToDouble(i -> noise[i] * noise[i]).sum() / frames);
        float[] burst = new float[(int) Math.round(Speakers.TEST_STEP_SECONDS * sampleRateHz)];
        for (int i = 0; i < frames; i++) {
            double edge = Math.min(1, Math.min(i, frames - i) / (EDGE_SECONDS * sampleRateHz));
            burst[i] = (float) (noise[i] / rms * (1 - Math.cos(Math.PI * edge)) / 2);
        }
        return burst;
    }
}
