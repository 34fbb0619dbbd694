package org.ambulo.internal.speakers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.processor.Control;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.processor.EngineProcessor;
import org.jspecify.annotations.Nullable;

/** Ambisonics in, a channel for each loudspeaker out. */
public final class Speakers extends EngineProcessor {
    /** How long the test signal stays on each loudspeaker. */
    public static final double TEST_STEP_SECONDS = 1;

    private final SpeakersControls controls;
    private final Function<String, Layout> layouts;
    private final Supplier<Processor> binaurals;

    /**
     * [setup]
     *
     * @param layouts reads one on the loader's thread, and gives the built-in one for an empty name
     * @param binaurals makes a Binaural, for the audition
     */
    public Speakers(Function<String, Layout> layouts, Supplier<Processor> binaurals, KernelPath path) {
        this(new SpeakersControls(), layouts, binaurals, path);
    }

    private Speakers(
            SpeakersControls controls,
            Function<String, Layout> layouts,
            Supplier<Processor> binaurals,
            KernelPath path) {
        super("speakers", controls, path);
        this.controls = controls;
        this.layouts = layouts;
        this.binaurals = binaurals;
    }

    @Override
    protected int inputChannels(Setup setup) {
        return ambisonicChannels(setup);
    }

    @Override
    protected int outputChannels(Setup setup) {
        return Layout.MOST_CHANNELS;
    }

    @Override
    protected boolean loadDecidesOutputs() {
        return true;
    }

    @Override
    protected Engine load(Setup setup, Progress progress) {
        Layout layout = layouts.apply(controls.layout.text());
        if (!controls.decoder.isDefault()) layout = layout.withoutDecoder();
        Decoding decoding = new Decoding(layout, orderFor(setup, controls.order));
        boolean evensDistances = SpeakersControls.isOn(controls.distances);
        List<Feed> feeds = Feed.of(decoding, evensDistances).stream()
                .filter(feed -> !feed.isSubwoofer() || SpeakersControls.isOn(controls.subwoofers))
                .toList();
        Audition audition = audition(feeds, setup, progress);
        List<String> warnings = new ArrayList<>(layout.warnings());
        decoding.shortfall().ifPresent(warnings::add);
        if (audition != null) warnings.addAll(audition.warnings);
        else
            idle(controls.hrtf, controls.headphones)
                    .forEach(id -> warnings.add(id + " has no effect on loudspeakers; switch audition on to hear it."));
        if (feeds.stream().noneMatch(Feed::isSubwoofer)) {
            idle(controls.crossover, controls.subwooferGain)
                    .forEach(
                            id -> warnings.add(
                                    id
                                            + " has no effect, since no subwoofer plays; it needs one in the layout, and subwoofers on."));
        }
        return new SpeakersEngine(
                controls,
                feeds,
                audition,
                LayoutView.of(decoding, evensDistances),
                warnings,
                this::connectedOutputs,
                setup.sampleRateHz());
    }

    @Override
    protected List<EngineProcessor> standIns() {
        List<Loudspeaker> ring = IntStream.rangeClosed(1, 5)
                .mapToObj(channel -> new Loudspeaker(
                        "",
                        channel == 5 ? Loudspeaker.Kind.SUBWOOFER : Loudspeaker.Kind.MAIN,
                        channel,
                        Vec3.polar(90 * channel, 0, channel),
                        1))
                .toList();
        Layout uneven = new Layout("stand-in", ring, Optional.empty(), List.of());
        Speakers auditioned = new Speakers(name -> uneven, binaurals, path());
        auditioned.set("audition", 1);
        return List.of(new Speakers(name -> uneven, binaurals, path()), auditioned);
    }

    private @Nullable Audition audition(List<Feed> feeds, Setup setup, Progress progress) {
        if (!SpeakersControls.isOn(controls.audition)) return null;
        try (Processor binaural = binaurals.get()) {
            binaural.set("hrtf", controls.hrtf.text());
            binaural.set("headphones", controls.headphones.text());
            if (!controls.hrtf.isDefault()) binaural.set("hrtf-level", "match");
            return new Audition(feeds, binaural, setup, path(), progress);
        }
    }

    /** The ids of those that are set. */
    private static Stream<String> idle(Control... unused) {
        return Stream.of(unused).filter(control -> !control.isDefault()).map(Control::id);
    }
}
