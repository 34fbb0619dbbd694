package org.ambulo.internal.processor;

import org.ambulo.internal.dsp.Decibels;
import org.ambulo.internal.dsp.SmoothGain;

/**
 * Applies {@code gain} at the end of an engine. Every processor has that parameter, and whatever sets it for several at once sets
 * it on the first of them alone, so that it counts once.
 */
public final class OutputGain {
    public static final String ID = "gain";

    private final Control control;
    private final SmoothGain gain = new SmoothGain(Engine.BUFFER_FRAMES);
    private final int fadeFrames;

    /** [control] */
    public OutputGain(Control control, double sampleRateHz) {
        this.control = control;
        fadeFrames = (int) Math.round(EngineProcessor.FADE_SECONDS * sampleRateHz);
    }

    /** [setup] */
    public static Declaration declaration() {
        return SourceControls.gain(ID, "Gain", "Output gain; -100 is silence.");
    }

    /** [audio] */
    public void readControls() {
        gain.set(Decibels.amplitude(control.value()), fadeFrames);
    }

    /** [audio] In place. */
    public void apply(float[][] output, int channels, int frames) {
        gain.apply(output, 0, channels, frames);
    }

    /** [audio] */
    public void reset() {
        gain.reset();
    }
}
