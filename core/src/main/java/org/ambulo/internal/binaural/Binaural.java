package org.ambulo.internal.binaural;

import java.util.List;
import java.util.function.Function;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Setup;
import org.ambulo.internal.dsp.KernelPath;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.dsp.Resampler;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.DecoderDesign;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.processor.EngineProcessor;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** Ambisonics in, left and right out. */
public final class Binaural extends EngineProcessor {
    private static final double LONGEST_HEADPHONE_SECONDS = 1;

    private final BinauralControls controls;
    private final Function<String, Hrtf> hrtfs;
    private final Function<String, Response> filters;

    /**
     * [setup]
     *
     * @param hrtfs reads the file that the HRTF parameter names, or the built-in head for an empty name
     * @param filters reads the file that the {@code headphones} parameter names
     */
    public Binaural(Function<String, Hrtf> hrtfs, Function<String, Response> filters, KernelPath path) {
        this(new BinauralControls(), hrtfs, filters, path);
    }

    private Binaural(
            BinauralControls controls,
            Function<String, Hrtf> hrtfs,
            Function<String, Response> filters,
            KernelPath path) {
        super("binaural", controls, path);
        this.controls = controls;
        this.hrtfs = hrtfs;
        this.filters = filters;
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
        String file = controls.hrtf.text();
        Hrtf hrtf = hrtfs.apply(file);
        float[][] headphones = headphoneFilter(setup.sampleRateHz());
        float[][][] decoder = DecoderDesign.design(
                hrtf,
                orderFor(setup, controls.order),
                controls.method(),
                controls.diffuse(file.isEmpty()),
                setup.sampleRateHz(),
                progress);
        return new BinauralEngine(decoder, headphones, hrtf.warnings(), setup, path());
    }

    @Override
    protected EngineProcessor standIn() {
        Hrir only = new Hrir(new Vec3(1, 0, 0), new float[][] {{1}, {1}}, new double[2]);
        Binaural binaural = new Binaural(
                file -> new Hrtf("stand-in", 8000, List.of(only)),
                file -> Response.of(file, new float[][] {{1}}, 48_000),
                path());
        binaural.set("headphones", "stand-in");
        return binaural;
    }

    /** The taps for left and right, or no channels without a filter. */
    private float[][] headphoneFilter(double sampleRateHz) {
        String file = controls.headphones.text();
        if (file.isEmpty()) return new float[0][];
        Response filter = filters.apply(file);
        if (filter.channels() > 2 || filter.frames() > LONGEST_HEADPHONE_SECONDS * filter.sampleRateHz()) {
            throw new AmbuloException(filter.name() + " has " + Names.count(filter.channels(), "channel") + " of "
                    + Numbers.rounded(filter.frames() / filter.sampleRateHz(), 2)
                    + " s; a headphone filter has 1 or 2 channels of at most 1 s.");
        }
        float[][] taps = Resampler.convert(filter.read(), filter.sampleRateHz(), sampleRateHz, 0);
        return new float[][] {taps[0], taps[taps.length - 1]};
    }
}
