package org.ambulo.internal.rotate;

import java.util.List;
import org.ambulo.api.Setup;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.processor.EngineProcessor;

/** Ambisonics in, Ambisonics out. */
public final class Rotate extends EngineProcessor {
    private final RotateControls controls;

    /** [setup] */
    public Rotate(KernelPath path) {
        this(new RotateControls(), path);
    }

    private Rotate(RotateControls controls, KernelPath path) {
        super("rotate", controls, path);
        this.controls = controls;
    }

    @Override
    protected int inputChannels(Setup setup) {
        return ambisonicChannels(setup);
    }

    @Override
    protected int outputChannels(Setup setup) {
        return ambisonicChannels(setup);
    }

    @Override
    protected Engine load(Setup setup, Progress progress) {
        return new RotateEngine(controls, orderFor(setup, controls.order), setup.sampleRateHz(), path().create());
    }

    @Override
    protected List<EngineProcessor> standIns() {
        return List.of(new Rotate(path()), new Rotate(path()));
    }
}
