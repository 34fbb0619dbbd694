package org.ambulo.internal.personal.learning;

import java.util.Arrays;
import java.util.Random;
import org.ambulo.internal.dsp.Sums;

/**
 * A fully connected layer that learns by Adam (Kingma and Ba, 2015). Every product is a scaled sum of rows, which the JVM
 * vectorises, and which skips the many zeros that ReLU and dropout leave.
 */
final class Layer {
    private static final float RATE = 0.001f;
    private static final float MEAN_DECAY = 0.9f;
    private static final float SQUARE_DECAY = 0.999f;
    /** Keeps the moments of an idle weight from becoming subnormal, and so slow. */
    private static final float TINY = 1e-15f;

    /** A row for each input, and a last one of biases. */
    final float[][] weights;

    private final int inputs;
    private final int outputs;
    private final float[][] means;
    private final float[][] squares;
    private int steps;

    Layer(float[][] weights) {
        this.weights = weights;
        inputs = weights.length - 1;
        outputs = weights[0].length;
        means = new float[inputs + 1][outputs];
        squares = new float[inputs + 1][outputs];
    }

    /** Glorot's initialisation. He's, which is larger, lets heavy dropout kill the units. */
    static Layer random(int inputs, int outputs, Random random) {
        float[][] weights = new float[inputs + 1][outputs];
        for (int i = 0; i < inputs; i++) {
            for (int o = 0; o < outputs; o++)
                weights[i][o] = (float) (random.nextGaussian() * Math.sqrt(2.0 / (inputs + outputs)));
        }
        return new Layer(weights);
    }

    float[][] forward(float[][] batch) {
        float[][] out = product(batch, weights, outputs);
        for (float[] row : out) Sums.addScaled(row, weights[inputs], 1);
        return out;
    }

    /** The loss's gradient at the inputs, from that at the outputs. */
    float[][] backward(float[][] gradients) {
        float[][] transposed = new float[outputs][inputs];
        for (int i = 0; i < inputs; i++) {
            for (int o = 0; o < outputs; o++) transposed[o][i] = weights[i][o];
        }
        return product(gradients, transposed, inputs);
    }

    void learn(float[][] batch, float[][] gradients) {
        steps++;
        float rate = (float)
                (RATE * Math.sqrt(1 - StrictMath.pow(SQUARE_DECAY, steps)) / (1 - StrictMath.pow(MEAN_DECAY, steps)));
        float[] slope = new float[outputs];
        for (int i = 0; i <= inputs; i++) {
            Arrays.fill(slope, TINY);
            for (int b = 0; b < batch.length; b++) {
                float input = i < inputs ? batch[b][i] : 1;
                if (input != 0) Sums.addScaled(slope, gradients[b], input);
            }
            step(weights[i], slope, means[i], squares[i], rate);
        }
    }

    private static void step(float[] weights, float[] slope, float[] mean, float[] square, float rate) {
        for (int o = 0; o < slope.length; o++) mean[o] = MEAN_DECAY * mean[o] + (1 - MEAN_DECAY) * slope[o];
        for (int o = 0; o < slope.length; o++)
            square[o] = SQUARE_DECAY * square[o] + (1 - SQUARE_DECAY) * slope[o] * slope[o];
        for (int o = 0; o < slope.length; o++) weights[o] -= rate * mean[o] / ((float) Math.sqrt(square[o]) + 1e-8f);
    }

    private static float[][] product(float[][] batch, float[][] rows, int width) {
        float[][] out = new float[batch.length][width];
        for (int b = 0; b < batch.length; b++) {
            for (int i = 0; i < batch[b].length; i++) {
                if (batch[b][i] != 0) Sums.addScaled(out[b], rows[i], batch[b][i]);
            }
        }
        return out;
    }
}
