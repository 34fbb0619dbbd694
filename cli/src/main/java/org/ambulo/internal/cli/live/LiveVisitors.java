package org.ambulo.internal.cli.live;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambulo.Ambulo;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.ChannelMix;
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
import org.ambulo.internal.room.Room;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.zones.Presence;

/** Builds a chain and a receiver for each listener of a plan. Listeners of one room share its convolutions where they can. */
public final class LiveVisitors implements AutoCloseable {
    private static final List<String> POSE = List.of("x", "y", "across", "along", "yaw", "qw");

    public final List<Visitor> visitors = new ArrayList<>();

    final LivePlan plan;

    // By visitor.
    private final List<ChainSetup> setups = new ArrayList<>();
    private final List<List<Track>> tracks = new ArrayList<>();
    private final List<Map<String, String>> filed = new ArrayList<>();
    private final List<Map<String, List<Preset.Entry>>> presets = new ArrayList<>();

    private final ChannelMix mix;
    private final Settings common;
    private final boolean sharesRoom;
    private final Console console;

    public LiveVisitors(LivePlan plan, ChainLayout layout, Console console) {
        this(plan, layout, List.of(), console);
    }

    /** A listener who is among the {@code former} visitors by name is the same person, in the same zones. */
    LiveVisitors(LivePlan plan, ChainLayout layout, List<Visitor> former, Console console) {
        this.plan = plan;
        this.console = console;
        common = layout.complete(plan.settings());
        List<ChainLayout> layouts = plan.listeners().stream()
                .map(listener -> plan.ownLayout(listener).orElse(layout))
                .toList();
        layouts.get(0).reading().tell(console);
        mix = layouts.get(0).reading().mix();
        for (ChainLayout own : layouts) {
            if (own.reading().mix().outputs() != mix.outputs()
                    || own.reading().mix().headLocked() != mix.headLocked())
                throw new AmbuloException(
                        "The chains " + layouts.get(0).chain() + " and " + own.chain()
                                + " cannot share this input; start them with the same processor, and leave out any head-locked stereo.");
            setups.add(new ChainSetup(own, plan.file("sources"), PathOptions.read(plan::text)));
        }
        List<String> names = layouts.stream().map(ChainLayout::chain).toList();
        sharesRoom = plan.sharesRoom() && names.stream().allMatch(name -> name.startsWith("room"));
        List<Chain> chains = sharesRoom
                ? Processors.chains(names, plan.input().channels(), KernelPath.best())
                : names.stream()
                        .map(name -> Processors.chain(name, plan.input().channels(), KernelPath.best()))
                        .toList();
        List<List<Integer>> routes =
                plan.routes(layouts.stream().map(ChainLayout::outputChannels).toList());
        boolean anyWalks = names.stream().anyMatch(name -> !name.endsWith("speakers"));
        for (int i = 0; i < chains.size(); i++) {
            LivePlan.Listener listener = plan.listeners().get(i);
            visitors.add(new Visitor(
                    listener.name(),
                    chains.get(i),
                    Processors.remote(chains.get(i), () -> {}),
                    routes.get(i),
                    plan.ceilingDb(listener),
                    anyWalks && names.get(i).endsWith("speakers"),
                    former.stream()
                            .filter(visitor -> Names.key(visitor.name()).equals(Names.key(listener.name())))
                            .map(Visitor::presence)
                            .findFirst()
                            .orElseGet(Presence::new)));
        }
    }

    /** Applies all settings, so that every mistake is found before anything loads. */
    public void configure() {
        plan.checkOptions();
        for (int i = 0; i < visitors.size(); i++) {
            Visitor visitor = visitors.get(i);
            LivePlan.Listener listener = plan.listeners().get(i);
            List<Preset.Entry> own = beyondCommon(listener.settings());
            Map<String, List<Preset.Entry>> offered = new LinkedHashMap<>();
            plan.presets()
                    .forEach((name, entries) -> offered.put(
                            name,
                            checked(
                                    beyondCommon(entries).stream()
                                            .filter(entry -> isFor(visitor, entry.name()))
                                            .toList(),
                                    visitor.chain())));
            presets.add(offered);
            equipRemote(i);
            OscOptions.apply(listener.osc(), visitor.remote(), console);
            ChainSetup setup = setups.get(i);
            List<Track> moves =
                    setup.configure(visitor.chain(), commonFor(visitor, own).with(own), console);
            // Loudspeakers stay where they are while a path moves the others.
            tracks.add(moves.stream()
                    .filter(track ->
                            !visitor.fixed() || !isOfPose(track.parameter().id()))
                    .toList());
            filed.add(visitor.chain().settings());
            setup.path().ifPresent(path -> path.checkFit(moves, Double.POSITIVE_INFINITY, console));
            if (plan.walks() && isOnPath(i))
                console.warn("The path moves the listeners, so visitors = walk is ignored; leave out one of the two.");
        }
        ZoneChecks.checkUse(plan, visitors, console);
    }

    /** Opens each port for a moment, so that a clash is found early too. Those that the {@code playing} have open are ours. */
    void tryPorts(List<Visitor> playing) {
        List<String> held = playing.stream()
                .map(visitor -> visitor.remote().settings().getOrDefault(OscSettings.PORT, ""))
                .toList();
        for (int i = 0; i < visitors.size(); i++) {
            if (held.contains(filedOsc(i).get(OscSettings.PORT))) continue;
            OscOptions.open(plan.listeners().get(i).osc(), visitors.get(i).remote(), console);
            visitors.get(i).remote().set(OscSettings.PORT, "off");
        }
    }

    /** One chain at a time, since each decoder's design takes memory. */
    void load(Setup conditions, Progress progress) {
        for (int i = 0; i < visitors.size(); i++) {
            setups.get(i)
                    .load(
                            visitors.get(i).chain(),
                            conditions,
                            tracks.get(i),
                            progress.part((double) i / visitors.size(), (i + 1.0) / visitors.size()),
                            console);
        }
    }

    /** What plays the path, if there is one. */
    List<Tap> movers(double sampleRateHz) {
        return IntStream.range(0, visitors.size())
                .filter(i -> !tracks.get(i).isEmpty())
                .mapToObj(i -> mover(new PathAutomation(visitors.get(i).chain(), tracks.get(i)), sampleRateHz, 0))
                .toList();
    }

    /** Their kinds, in words. */
    public String chains() {
        return visitors.stream().map(visitor -> visitor.chain().id()).distinct().collect(Collectors.joining(" and "));
    }

    /** From the feeds' channels to those of every chain. */
    ChannelMix mix() {
        return mix;
    }

    ChainLayout layout(int visitor) {
        return setups.get(visitor).layout();
    }

    /** A visitor's parameters as the plan has them, in the order in which they apply. */
    Map<String, String> filed(int visitor) {
        return filed.get(visitor);
    }

    /** The same for their OSC settings. The port comes last, so that it opens with the others in force. */
    Map<String, String> filedOsc(int visitor) {
        Map<String, String> settings = new LinkedHashMap<>();
        plan.listeners().get(visitor).osc().forEach(entry -> settings.put(entry.name(), entry.value()));
        settings.put(
                OscSettings.PORT, Objects.requireNonNullElse(settings.remove(OscSettings.PORT), OscOptions.USUAL_PORT));
        return settings;
    }

    /** Gives a visitor, in place of their own, the chain and receiver of one who plays. */
    void adopt(int visitor, Visitor playing) {
        Visitor own = visitors.get(visitor);
        own.remote().close();
        own.chain().close();
        visitors.set(visitor, own.on(playing));
        equipRemote(visitor);
    }

    /** Whether the plan's path moves a visitor, and not only sources. */
    boolean isOnPath(int visitor) {
        return tracks.get(visitor).stream()
                .anyMatch(track -> POSE.contains(track.parameter().id()));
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

    /** A port that cannot be opened is tried again, and shows in the receiver's activity. */
    void listen(int visitor) {
        visitors.get(visitor).remote().set(OscSettings.PORT, filedOsc(visitor).getOrDefault(OscSettings.PORT, ""));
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

    /** Loudspeakers among headphones take the common head and headphone filter only to be auditioned. */
    private Settings commonFor(Visitor visitor, List<Preset.Entry> own) {
        boolean headless = visitor.fixed() && common.with(own).value("audition").equals("off");
        return common.only(id -> isFor(visitor, id)
                && !(headless && List.of("hrtf", "headphones").contains(id)));
    }

    /** A line for everyone passes over a listener whose chain lacks the parameter, if another's has it. */
    private boolean isFor(Visitor visitor, String id) {
        return visitor.chain().control(id).isPresent()
                || visitors.stream()
                        .noneMatch(other -> other.chain().control(id).isPresent());
    }

    private void equipRemote(int index) {
        Visitor visitor = visitors.get(index);
        presets.get(index).forEach(visitor.remote()::offer);
        visitor.remote()
                .capGains(plan.mostRemoteGainDb(plan.listeners().get(index)).orElse(Double.POSITIVE_INFINITY));
        String port = filedOsc(index).get(OscSettings.PORT);
        visitor.remote()
                .standStill(visitor.fixed()
                        && IntStream.range(0, visitors.size())
                                .anyMatch(other -> !visitors.get(other).fixed()
                                        && Objects.equals(port, filedOsc(other).get(OscSettings.PORT))));
    }

    private static boolean isOfPose(String id) {
        return POSE.contains(id) || id.equals("z") || Room.isOrientation(id);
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
        if (!sharesRoom) return;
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
