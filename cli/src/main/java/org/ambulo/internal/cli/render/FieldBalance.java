package org.ambulo.internal.cli.render;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ambulo.internal.io.audio.SoundReader;

/**
 * Whether the first four channels of a sound behave as AmbiX. There, channels 2 to 4 (the velocity) together have the power of
 * channel 1 (the pressure), for one plane wave, for many, and for diffuse sound. In FuMa they have twice that, and in N3D three
 * times. Loudspeaker channels and dry tracks keep no such balance. It is measured in short blocks at the start of the sound, from
 * 200 Hz to 2 kHz, where real microphones come closest to the ideal.
 */
final class FieldBalance {
    private static final int BLOCK_FRAMES = 2048;
    private static final double LOW_HZ = 200;
    private static final double HIGH_HZ = 2000;
    private static final double SOUNDING_SECONDS = 5;
    private static final double MOST_SECONDS = 60;
    /** A mean square of -80 dBFS. */
    private static final double SILENT = 1e-8 * BLOCK_FRAMES;

    /**
     * Sums of squares over a block.
     *
     * @param rear the part of the velocity in channels 3 and 4
     * @param flow the squared length of the sum of pressure times velocity
     */
    private record Block(double pressure, double velocity, double rear, double flow) {
        boolean hasRatio(double least, double most) {
            return velocity >= least * pressure && velocity <= most * pressure;
        }

        boolean isOneWave() {
            return flow > 0.8 * pressure * velocity;
        }
    }

    private final List<Block> blocks = new ArrayList<>();
    /** By channel: a high-pass filter's state, and those of two low-pass filters. */
    private final double[][] states = new double[4][3];

    /** For a file of at least four channels. */
    FieldBalance(Path file) {
        try (SoundReader reader = new SoundReader(file)) {
            double rateHz = reader.header().sampleRateHz();
            float[][] samples = new float[reader.header().channels()][BLOCK_FRAMES];
            for (long done = 0;
                    done < MOST_SECONDS * rateHz
                            && blocks.size() * BLOCK_FRAMES < SOUNDING_SECONDS * rateHz
                            && reader.read(samples, BLOCK_FRAMES) > 0;
                    done += BLOCK_FRAMES) {
                for (int c = 0; c < states.length; c++) filter(samples[c], states[c], rateHz);
                measure(samples);
            }
        }
    }

    /** Whether nothing speaks clearly against AmbiX. */
    boolean mayBeAmbix() {
        return blocks.isEmpty() || share(block -> block.hasRatio(0.25, 1.7)) > 0.5;
    }

    /** Whether it keeps AmbiX's balance so closely that chance is unlikely. */
    boolean keepsAmbixBalance() {
        return share(block -> block.hasRatio(0.87, 1.15)) > 0.8;
    }

    /** Sound in channels 1 and 2 alone is both a wave from the left and the front pair of loudspeakers. */
    boolean usesRearChannels() {
        return share(block -> block.rear > 0.25 * block.pressure) > 0.2;
    }

    boolean seemsFuma() {
        return share(block -> block.hasRatio(1.6, 2.45)) > 0.6;
    }

    /** Four unrelated tracks have the same ratio, so only single waves count. */
    boolean seemsN3d() {
        return share(block -> block.isOneWave() && block.hasRatio(2.45, 3.6)) > 0.6;
    }

    /** Of the energy; NaN for silence. */
    private double share(Predicate<Block> test) {
        return energy(test) / energy(block -> true);
    }

    private double energy(Predicate<Block> test) {
        return blocks.stream()
                .filter(test)
                .mapToDouble(block -> block.pressure + block.velocity)
                .sum();
    }

    private void measure(float[][] samples) {
        double rear = dot(samples[2], samples[2]) + dot(samples[3], samples[3]);
        double flow = 0;
        for (int c = 1; c < 4; c++) flow += Math.pow(dot(samples[0], samples[c]), 2);
        Block block = new Block(dot(samples[0], samples[0]), dot(samples[1], samples[1]) + rear, rear, flow);
        if (block.pressure + block.velocity > SILENT) blocks.add(block);
    }

    private static void filter(float[] samples, double[] state, double rateHz) {
        double low = 1 - Math.exp(-2 * Math.PI * LOW_HZ / rateHz);
        double high = 1 - Math.exp(-2 * Math.PI * HIGH_HZ / rateHz);
        for (int i = 0; i < samples.length; i++) {
            state[0] += low * (samples[i] - state[0]);
            state[1] += high * (samples[i] - state[0] - state[1]);
            state[2] += high * (state[1] - state[2]);
            samples[i] = (float) state[2];
        }
    }

    private static double dot(float[] one, float[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) sum += (double) one[i] * other[i];
        return sum;
    }
}
