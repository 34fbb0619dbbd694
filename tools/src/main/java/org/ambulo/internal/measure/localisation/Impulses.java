package org.ambulo.internal.measure.localisation;

import java.util.Arrays;
import org.ambulo.api.Processor;

/** Sounds a prepared processor as a host would. */
final class Impulses {
    private Impulses() {}

    /** The output, from silence, for a unit impulse in one input. */
    static float[][] response(Processor processor, int channel, int frames) {
        float[][] input = new float[channel + 1][frames];
        input[channel][0] = 1;
        return play(processor, input, frames);
    }

    /** The output, from silence, for an input that is padded to so many frames. */
    static float[][] play(Processor processor, float[][] input, int frames) {
        float[][] output = new float[processor.outputChannels()][frames];
        processor.reset();
        processor.process(
                Arrays.stream(input)
                        .map(channel -> Arrays.copyOf(channel, frames))
                        .toArray(float[][]::new),
                output,
                0,
                frames);
        return output;
    }
}
