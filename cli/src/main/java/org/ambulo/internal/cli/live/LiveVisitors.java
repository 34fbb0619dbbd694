package org.ambulo.internal.cli.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ambulo.Ambulo;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.assembly.ParameterLookup;
import org.ambulo.internal.assembly.PathAutomation;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.PathOptions;
import org.ambulo.internal.cli.command.Settings;
import org.ambulo.internal.cli.render.ChainLayout;
import org.ambulo.internal.cli.render.ChainSetup;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.io.settings.Track;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.live.Tap;
import org.ambulo.internal.live.Visitor;
import org.ambulo.internal.osc.OscSettings;
import org.ambulo.internal.processor.Chain;

/** Builds a chain and a receiver for each listener of a plan. Listeners of one room share its convolutions. */
public final class LiveVisitors implements AutoCloseable {
    public final List<Visitor> visitors = new ArrayList<>();

    /** The path, by visitor. */
    private final List<List<Track>> tracks = new ArrayList<>();

    private final LivePlan plan;
    private final Settings common;
    private final ChainSetup setup;
    private final Console console;

    public LiveVisitors(LivePlan plan, ChainLayout layout, Console console) {
        this.plan = plan;
        this.console = console;
        layout.reading().tell(console);
        common = layout.complete(plan.settings());
        setup = new ChainSetup(layout, plan.file("sources"), PathOptions.read(plan::text));
        List<Chain> chains = Processors.chains(
                layout.chain(), plan.input().channels(), plan.listeners().size(), KernelPath.best());
        List<List<Integer>> routes = plan.routes(layout.outputChannels());
        for (int i = 0; i < chains.size(); i++)
            visitors.add(new Visitor(
                    plan.listeners().get(i).name(),
                    chains.get(i),
                    Processors.remote(chains.get(i), () -> {}),
                    routes.get(i),
                    plan.ceilingDb(plan.listeners().get(i))));
    }

    /** Applies all settings, so that every mistake is found before anything loads. */
    public void configure() {
        for (int i = 0; i < visitors.size(); i++) {
            Visitor visitor = visitors.get(i);
            LivePlan.Listener listener = plan.listeners().get(i);
            List<Preset.Entry> own = beyondCommon(listener.settings());
            plan.presets()
                    .forEach((name, entries) ->
                            visitor.remote().offer(name, checked(beyondCommon(entries), visitor.chain())));
            plan.mostRemoteGainDb(listener).ifPresent(visitor.remote()::capGains);
            OscOptions.apply(listener.osc(), visitor.remote(), console);
            tracks.add(setup.configure(visitor.chain(), common.with(own), console));
            List<Track> moves = tracks.get(i);
            setup.path().ifPresent(path -> path.checkFit(moves, Double.POSITIVE_INFINITY, console));
        }
    }

    /** Opens each port for a moment, so that a clash is found early too. */
    void tryPorts() {
        for (int i = 0; i < visitors.size(); i++) {
            OscOptions.open(plan.listeners().get(i).osc(), visitors.get(i).remote(), console);
            visitors.get(i).remote().set(OscSettings.PORT, "off");
        }
    }

    /** One chain at a time, since each decoder's design takes memory. Returns what plays the path, if there is one. */
    List<Tap> load(Setup conditions, Progress progress) {
        List<Tap> movers = new ArrayList<>();
        for (int i = 0; i < visitors.size(); i++) {
            Chain chain = visitors.get(i).chain();
            setup.load(
                    chain,
                    conditions,
                    tracks.get(i),
                    progress.part((double) i / visitors.size(), (i + 1.0) / visitors.size()),
                    console);
            if (!tracks.get(i).isEmpty())
                movers.add(mover(new PathAutomation(chain, tracks.get(i)), conditions.sampleRateHz(), 0));
        }
        return movers;
    }

    /** A visitor's tracks of the plan's path, once configured. */
    List<Track> path(int visitor) {
        return tracks.get(visitor);
    }

    void listen() {
        for (int i = 0; i < visitors.size(); i++)
            OscOptions.open(plan.listeners().get(i).osc(), visitors.get(i).remote(), console);
        OscOptions.announce(visitors.stream().map(Visitor::remote).toList(), console);
    }

    /** The first chain holds the shared room, so it goes last. */
    @Override
    public void close() {
        visitors.forEach(visitor -> visitor.remote().close());
        for (int i = visitors.size() - 1; i >= 0; i--) visitors.get(i).chain().close();
    }

    /** Plays a path from one of its frames on. */
    static Tap mover(PathAutomation automation, double sampleRateHz, long startFrame) {
        return new Tap() {
            @Override
            public void before(long frame) {
                automation.seek((startFrame + frame) / sampleRateHz);
            }

            @Override
            public void close() {}
        };
    }

    /** With ids for names. A preset is tried now, so that it cannot fail when a show's control chooses it. */
    private List<Preset.Entry> checked(List<Preset.Entry> entries, Chain chain) {
        try (Processor trial = Ambulo.chain(chain.id(), plan.input().channels())) {
            new Settings(entries).apply(trial, console);
        }
        return entries.stream()
                .map(entry -> new Preset.Entry(ParameterLookup.id(entry.name()), entry.value(), entry.place()))
                .toList();
    }

    /** A listener's or a preset's lines, less the implied ones that the common part settles. */
    private List<Preset.Entry> beyondCommon(List<Preset.Entry> entries) {
        List<Preset.Entry> own = entries.stream()
                .filter(entry -> !entry.implied() || common.text(entry.name()).isEmpty())
                .toList();
        refuseSharedLoads(own);
        return own;
    }

    private void refuseSharedLoads(List<Preset.Entry> entries) {
        if (visitors.size() == 1 || !setup.layout().chain().startsWith("room")) return;
        List<String> loading = Ambulo.room(1).parameters().stream()
                .filter(parameter -> !parameter.automatable())
                .map(Parameter::id)
                .toList();
        for (Preset.Entry entry : entries) {
            if (loading.contains(entry.name()) && !common.text(entry.name()).equals(Optional.of(entry.value())))
                throw new AmbuloException(entry.place() + "the listeners share one loaded room, so " + entry.name()
                        + " belongs above the first heading.");
        }
    }
}
