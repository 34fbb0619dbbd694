package org.ambulo.internal.binaural;

import java.util.ArrayList;
import java.util.List;
import org.ambulo.api.Setup;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.hrtf.DecoderDesign;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.processor.EngineProcessor;
import org.ambulo.internal.processor.OutputGain;

/** Ambisonics in, left and right out. */
public final class Binaural extends EngineProcessor {
    private final BinauralControls controls;
    private final HeadFiles files;

    /** [setup] */
    public Binaural(HeadFiles files, KernelPath path) {
        this(new BinauralControls(), files, path);
    }

    private Binaural(BinauralControls controls, HeadFiles files, KernelPath path) {
        super("binaural", controls, path);
        this.controls = controls;
        this.files = files;
    }

    @Override
    protected int inputChannels(Setup setup) {
        return ambisonicChannels(setup);
    }

    @Override
    protected int outputChannels(Setup setup) {
        return 2;
    }

    @Override
    protected Engine load(Setup setup, Progress progress) {
        DecoderDesign.Method method = controls.method();
        DecoderDesign.Diffuse diffuse = controls.head.diffuse();
        boolean shipped = files.hasShippedHead()
                && controls.head.isBuiltIn()
                && !controls.corrections.mirrors()
                && method == Design.SHIPPED_METHOD
                && diffuse == Design.SHIPPED_DIFFUSE;
        List<String> warnings = new ArrayList<>();
        Hrtf hrtf = shipped ? null : controls.head.hrtf(files, controls.corrections, warnings::add);
        HeadphoneFilter headphones =
                controls.head.headphones(files, controls.corrections, setup, path(), warnings::add);
        int order = orderFor(setup, controls.order);
        Decoder decoder = hrtf == null
                ? Decoder.shipped(order, setup.sampleRateHz())
                : Decoder.of(hrtf, order, method, diffuse, setup.sampleRateHz(), progress);
        OutputGain gain = new OutputGain(controls.gain, setup.sampleRateHz());
        return new BinauralEngine(decoder, headphones, gain, warnings, setup, path());
    }

    @Override
    protected List<EngineProcessor> standIns() {
        Binaural filtered = new Binaural(HeadFiles.standIn(), path());
        filtered.set("headphones", "stand-in");
        return List.of(new Binaural(HeadFiles.standIn(), path()), filtered);
    }
}
