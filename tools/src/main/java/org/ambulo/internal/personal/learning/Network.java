package org.ambulo.internal.personal.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Fully connected layers with ReLU after each, but for a linear last one if wanted. One thread at a time. */
public final class Network {
    private final List<Layer> layers;
    private final boolean linearEnd;

    /** The input and each layer's output, from the last forward pass. */
    private final List<float[][]> signals = new ArrayList<>();

    private float keptGain = 1;

    private Network(List<Layer> layers, boolean linearEnd) {
        this.layers = layers;
        this.linearEnd = linearEnd;
    }

    /** The sizes run from the input's to the output's. */
    public static Network random(boolean linearEnd, Random random, int... sizes) {
        return new Network(
                IntStream.range(1, sizes.length)
                        .mapToObj(i -> Layer.random(sizes[i - 1], sizes[i], random))
                        .toList(),
                linearEnd);
    }

    /** Keeps the arrays, which are as {@link #weights} gives them. */
    public static Network of(boolean linearEnd, List<float[][]> weights) {
        return new Network(weights.stream().map(Layer::new).toList(), linearEnd);
    }

    /** The live weights of each layer: a row for each input, and a last one of biases. */
    public List<float[][]> weights() {
        return layers.stream().map(layer -> layer.weights).toList();
    }

    /** The same weights, which no longer follow this network's. */
    public Network copy() {
        return of(
                linearEnd,
                weights().stream()
                        .map(layer -> Arrays.stream(layer).map(float[]::clone).toArray(float[][]::new))
                        .toList());
    }

    /** A row of outputs for each row of inputs. */
    public float[][] forward(float[][] batch) {
        return forward(batch, 0, new Random(0));
    }

    /** For training: silences this share of the hidden units, and raises the others to match. */
    public float[][] forward(float[][] batch, double dropout, Random random) {
        keptGain = (float) (1 / (1 - dropout));
        signals.clear();
        signals.add(batch);
        for (int l = 0; l < layers.size(); l++) {
            float[][] out = layers.get(l).forward(signals.get(l));
            for (int b = 0; b < out.length && isRectified(l); b++) {
                for (int o = 0; o < out[b].length; o++)
                    out[b][o] =
                            out[b][o] <= 0 || (dropout > 0 && random.nextFloat() < dropout) ? 0 : keptGain * out[b][o];
            }
            signals.add(out);
        }
        return signals.get(layers.size());
    }

    /** Carries the loss's gradient, which it spoils, from the outputs of the last forward pass to its inputs. */
    public float[][] backward(float[][] gradients) {
        return propagate(gradients, false);
    }

    /** As {@link #backward}, and moves the weights one step downhill. */
    public float[][] learn(float[][] gradients) {
        return propagate(gradients, true);
    }

    private float[][] propagate(float[][] gradients, boolean learning) {
        float[][] after = gradients;
        for (int l = layers.size() - 1; l >= 0; l--) {
            float[][] out = signals.get(l + 1);
            for (int b = 0; b < out.length && isRectified(l); b++) {
                for (int o = 0; o < out[b].length; o++) after[b][o] *= keptGain * Math.signum(out[b][o]);
            }
            float[][] before = layers.get(l).backward(after);
            if (learning) layers.get(l).learn(signals.get(l), after);
            after = before;
        }
        return after;
    }

    private boolean isRectified(int layer) {
        return !linearEnd || layer < layers.size() - 1;
    }
}
