package org.ambulo.internal.processor;

import java.util.Arrays;
import java.util.List;
import org.ambulo.api.Setup;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.kernels.KernelPath;

/** A processor whose two output channels are the values of its two parameters, as the audio thread sees them. */
final class Pair extends EngineProcessor {
    static final class Values extends Controls {
        final Control first = add(Declaration.number("first", "First", "", 0, 9, 0, "The first channel."));
        final Control second = add(Declaration.number("second", "Second", "", 0, 9, 0, "The second channel."));
        final Control interrupt = add(Declaration.trigger("interrupt", "Interrupt", "Runs the test's action."));
    }

    final Values values;

    Pair(Values values) {
        super("pair", values, KernelPath.PORTABLE);
        this.values = values;
    }

    @Override
    protected int inputChannels(Setup setup) {
        return 2;
    }

    @Override
    protected int outputChannels(Setup setup) {
        return 2;
    }

    @Override
    protected List<EngineProcessor> standIns() {
        return List.of(new Pair(new Values()), new Pair(new Values()));
    }

    @Override
    protected Engine load(Setup setup, Progress progress) {
        return new Engine() {
            @Override
            public void process(float[][] input, float[][] output, int frames, int framesAhead) {
                Arrays.fill(output[0], 0, frames, (float) values.first.value());
                Arrays.fill(output[1], 0, frames, (float) values.second.value());
            }

            @Override
            public void reset() {}

            @Override
            public int outputChannels() {
                return 2;
            }
        };
    }
}
