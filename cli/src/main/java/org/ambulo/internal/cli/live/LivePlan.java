package org.ambulo.internal.cli.live;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.OptionValues;
import org.ambulo.internal.cli.command.Settings;
import org.ambulo.internal.cli.render.ChainLayout;
import org.ambulo.internal.cli.render.InputKind;
import org.ambulo.internal.cli.render.Rendering;
import org.ambulo.internal.dsp.Limiter;
import org.ambulo.internal.io.FileKind;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.audio.ChannelMarks;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.settings.Installation;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.live.Device;
import org.ambulo.internal.live.Feed;
import org.ambulo.internal.osc.OscSettings;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;
import org.ambulo.internal.zones.Zone;
import org.jspecify.annotations.Nullable;

/**
 * What {@code ambulo live} is to play: an installation file with the options on top, or the options alone.
 *
 * @param options the command's own, by name
 * @param settings the parameters that all listeners start with
 * @param presets what OSC may choose
 */
public record LivePlan(
        ChainLayout.Input input,
        List<Feed> feeds,
        List<Zone> zones,
        Map<String, Preset.Entry> options,
        Settings settings,
        List<Listener> listeners,
        Map<String, List<Preset.Entry>> presets,
        List<Path> filesRead) {
    static final int MOST_LISTENERS = 128;
    static final int MOST_CHANNELS = 256;

    private static final Installation NO_INSTALLATION = Installation.parse(Path.of(""), "");
    private static final double LEAST_TIMEOUT_SECONDS = 0.1;
    private static final double USUAL_CEILING_DB = -1;
    private static final double LOWEST_CEILING_DB = -60;

    /**
     * One visitor.
     *
     * @param options their own, by name
     * @param settings parameters of their own
     */
    record Listener(
            String name, Map<String, Preset.Entry> options, List<Preset.Entry> settings, List<Preset.Entry> osc) {
        Listener withoutOutputs() {
            Map<String, Preset.Entry> others = new HashMap<>(options);
            others.remove("outputs");
            return new Listener(name, others, settings, osc);
        }
    }

    public static LivePlan of(Optional<Path> file, List<Preset.Entry> given, Console console) {
        if (file.isPresent() && FileKind.of(file.get()) == FileKind.TEXT)
            return of(file, Installation.read(file.get()), given, List.of(), console);
        return of(file, NO_INSTALLATION, given, List.of(), console);
    }

    /** {@code playing} are the feeds of the show that runs, if one does. Otherwise a plan in which no source can play is refused. */
    static LivePlan of(
            Optional<Path> file,
            Installation installation,
            List<Preset.Entry> given,
            List<Feed> playing,
            Console console) {
        boolean described =
                !installation.common().file().equals(NO_INSTALLATION.common().file());
        InstallationLines lines = new InstallationLines(installation, console);
        List<Preset.Entry> common =
                Stream.concat(lines.common().stream(), given.stream()).toList();
        Map<String, Preset.Entry> options = new HashMap<>();
        common.stream().filter(InstallationLines::isOption).forEach(entry -> options.put(entry.name(), entry));

        ZoneLines zones = new ZoneLines(installation, Optional.ofNullable(options.get(ZoneLines.SEND_TO)));
        SourceLines sources = new SourceLines(installation.sources(), zones.fades, playing, console);
        if (playing.isEmpty()
                && !sources.feeds.isEmpty()
                && sources.feeds.stream().noneMatch(feed -> feed.problem().isEmpty()))
            throw new AmbuloException(sources.feeds.get(0).problem());
        if (playing.isEmpty()) SourceLines.silences(sources.feeds).forEach(console::warn);

        Preset.Entry inputs = options.get("inputs");
        if (inputs != null && file.isPresent() && (!described || !sources.feeds.isEmpty()))
            throw new AmbuloException(
                    label(inputs)
                            + " is for playing without a file; to mix files and inputs, give each a [source N] in an installation file.");
        List<Feed> feeds = !sources.feeds.isEmpty()
                ? sources.feeds
                : file.isPresent() && !described
                        ? List.of(new Feed(
                                file,
                                0,
                                InstallationLines.header(file.get(), console).channels()))
                        : List.of(new Feed(
                                Optional.empty(),
                                0,
                                inputs == null
                                        ? 1
                                        : OptionValues.whole(label(inputs), inputs.value(), 1, MOST_CHANNELS)));
        Optional<Path> whole = Feed.wholeFile(feeds);
        ChannelMarks marks =
                whole.map(sound -> SoundReader.headerOf(sound).marks()).orElse(ChannelMarks.NONE);

        List<Preset.Entry> parameters = Stream.of(lines.common(), sources.settings, given)
                .flatMap(List::stream)
                .filter(entry -> !InstallationLines.isOption(entry) && !OscOptions.isOsc(entry))
                .toList();
        List<Listener> listeners =
                lines.listeners(common.stream().filter(OscOptions::isOsc).toList());
        Map<String, List<Preset.Entry>> presets = lines.presets();
        return new LivePlan(
                new ChainLayout.Input(file.map(Path::toString).orElse("The input"), Feed.sources(feeds), marks, whole),
                feeds,
                zones.zones,
                options,
                new Settings(parameters),
                listeners,
                presets,
                Stream.concat(file.stream(), feeds.stream().flatMap(feed -> feed.file().stream()))
                        .toList());
    }

    /** Also those that only a preset would load. */
    List<Path> filesNamed() {
        return Stream.of(
                        filesRead.stream(),
                        Stream.of("path", "sources").flatMap(option -> file(option).stream()),
                        Stream.of(
                                        Stream.of(settings.entries()),
                                        listeners.stream().map(Listener::settings),
                                        presets.values().stream())
                                .flatMap(groups -> groups)
                                .flatMap(entries -> new Settings(entries).files().stream()))
                .flatMap(files -> files)
                .toList();
    }

    /**
     * The same with the fewest listeners among whom one hears as among all. A shared room is rendered otherwise than a room of
     * one's own, and follows the first listener's sources, so it keeps two. They get the first outputs.
     */
    LivePlan around(Listener listener, boolean startsWithRoom) {
        List<Listener> kept = !startsWithRoom || !sharesRoom()
                ? List.of(listener)
                : List.of(listeners.get(0), listeners.get(Math.max(1, listeners.indexOf(listener))));
        return with(kept);
    }

    /** The same with these listeners, who get the first outputs. */
    LivePlan with(List<Listener> kept) {
        return new LivePlan(
                input,
                feeds,
                zones,
                options,
                settings,
                kept.stream().map(Listener::withoutOutputs).toList(),
                presets,
                filesRead);
    }

    /** Whether listeners of Room share one. They cannot where each has their own version of a source. */
    boolean sharesRoom() {
        return listeners.size() > 1
                && feeds.stream().noneMatch(feed -> feed.playback().isPersonal());
    }

    /** Whether the visitors are simulated. */
    boolean walks() {
        return option("visitors", (label, text) -> switch (Names.key(text)) {
                    case "walk" -> true;
                    case "tracked" -> false;
                    default -> throw OptionValues.refusal(label, text, "use walk, or tracked for real ones");
                })
                .orElse(false);
    }

    /** How long a tracker may be silent before its visitor fades out; infinite for ever. */
    double timeoutSeconds(Listener listener) {
        return option(listener, "tracker-timeout", (label, text) -> {
                    if (Names.key(text).equals("off")) return Double.POSITIVE_INFINITY;
                    double seconds = Numbers.parse(text, "s");
                    if (seconds >= LEAST_TIMEOUT_SECONDS) return seconds;
                    throw OptionValues.refusal(
                            label, text, "use " + LEAST_TIMEOUT_SECONDS + " seconds or more, or off");
                })
                .orElse(Double.POSITIVE_INFINITY);
    }

    Optional<InetSocketAddress> monitor() {
        InetAddress host = option("monitor-host", OscSettings::host).orElse(InetAddress.getLoopbackAddress());
        return whole("monitor", 1, 65_535).map(port -> new InetSocketAddress(host, port));
    }

    /** Refuses a bad value among those that are not needed until the show has loaded, or until its next start. */
    public void checkOptions() {
        walks();
        listeners.forEach(this::timeoutSeconds);
        monitor();
        option("seconds", OptionValues::seconds);
        request(0);
    }

    /** How a message names an option or a line. */
    static String label(Preset.Entry entry) {
        return (entry.place().isEmpty() ? "--" : entry.place()) + entry.name();
    }

    /** {@code parser} takes the label and the text. */
    <T> Optional<T> option(String name, BiFunction<String, String, T> parser) {
        return parsed(options.get(name), parser);
    }

    /** In dBFS, or {@link Limiter#OFF}. */
    double ceilingDb(Listener listener) {
        return option(listener, "ceiling", (label, text) -> {
                    if (Names.key(text).equals("off")) return Limiter.OFF;
                    double db = Numbers.parse(Names.trim(text).replaceFirst("(?i)(?<=db)\\h*fs$", ""), "dB");
                    if (db >= LOWEST_CEILING_DB && db <= 0) return db;
                    throw OptionValues.refusal(
                            label, text, "use " + Numbers.exact(LOWEST_CEILING_DB) + " to 0 dBFS, or off");
                })
                .orElse(USUAL_CEILING_DB);
    }

    Optional<Double> mostRemoteGainDb(Listener listener) {
        return option(listener, "max-remote-gain", (label, text) -> {
            Parameter gain = Objects.requireNonNull(Processors.parameters().get("gain"));
            double db = Numbers.parse(text, "dB");
            if (Declaration.accepts(gain, db)) return db;
            throw OptionValues.refusal(label, text, "use " + Declaration.range(gain));
        });
    }

    /** The listener's own, or else everyone's. */
    private <T> Optional<T> option(Listener listener, String name, BiFunction<String, String, T> parser) {
        Optional<T> common = option(name, parser);
        return parsed(listener.options().get(name), parser).or(() -> common);
    }

    private static <T> Optional<T> parsed(Preset.@Nullable Entry line, BiFunction<String, String, T> parser) {
        return Optional.ofNullable(line)
                .filter(entry -> !entry.value().isEmpty())
                .map(entry -> parser.apply(label(entry), entry.value()));
    }

    Optional<String> text(String name) {
        return option(name, (label, text) -> text);
    }

    Optional<Path> file(String name) {
        return text(name).map(FileNames::of);
    }

    Optional<Integer> whole(String name, int least, int most) {
        return option(name, (label, text) -> OptionValues.whole(label, text, least, most));
    }

    public ChainLayout layout() {
        return layout(text("chain"), settings);
    }

    /** A listener's own, if they name a chain or loudspeakers. */
    Optional<ChainLayout> ownLayout(Listener listener) {
        Optional<Preset.Entry> line = Stream.concat(
                        Stream.ofNullable(listener.options().get("chain")),
                        listener.settings().stream()
                                .filter(entry -> List.of("layout", "audition").contains(entry.name())))
                .findFirst();
        try {
            return line.map(unused ->
                    layout(option(listener, "chain", (label, text) -> text), settings.with(listener.settings())));
        } catch (AmbuloException e) {
            throw new AmbuloException(line.orElseThrow().place() + e.getMessage(), e);
        }
    }

    private ChainLayout layout(Optional<String> chain, Settings parameters) {
        // Command lines that play live with no scene rely on the parameters' own defaults.
        return ChainLayout.of(
                input,
                chain,
                parameters,
                option("input-channels", InputKind::parse),
                file("sources").isPresent(),
                false);
    }

    public Device.Request request(int outputs) {
        Device.Kind kind = option(
                        "audio",
                        (label, text) -> Stream.of(Device.Kind.values())
                                .filter(each -> Names.key(each.name()).equals(Names.key(text)))
                                .findFirst()
                                .orElseThrow(() -> OptionValues.refusal(label, text, "use default, jack or none")))
                .orElse(Device.Kind.DEFAULT);
        int rateHz = whole("rate", 8_000, 384_000)
                .or(() -> feeds.stream()
                        .flatMap(feed -> feed.readableFile().stream())
                        .findFirst()
                        .map(first -> SoundReader.headerOf(first).sampleRateHz()))
                .orElse(48_000);
        return new Device.Request(
                kind,
                text("device").orElse(""),
                rateHz,
                whole("block", 16, 8192).orElse(Rendering.BLOCK_FRAMES),
                Feed.inputs(feeds),
                Math.max(outputs, whole("device-outputs", 1, MOST_CHANNELS).orElse(0)));
    }

    /** For each listener, the device's channels from 0. Those who name none get the lowest that are free. */
    List<List<Integer>> routes(List<Integer> channelCounts) {
        BitSet taken = new BitSet();
        Map<Listener, List<Integer>> named = new HashMap<>();
        for (Listener listener : listeners) {
            int channels = channelCounts.get(listeners.indexOf(listener));
            Optional.ofNullable(listener.options().get("outputs")).ifPresent(entry -> {
                List<Integer> route = InstallationLines.channels(entry, MOST_CHANNELS);
                if (route.size() != channels)
                    throw new AmbuloException(
                            entry.place() + "the chain has " + Names.count(channels, "output") + "; name as many.");
                for (int channel : route) {
                    if (taken.get(channel))
                        throw new AmbuloException(
                                entry.place() + "output " + (channel + 1) + " is used twice; give each its own.");
                    taken.set(channel);
                }
                named.put(listener, route);
            });
        }
        int needed = channelCounts.stream().mapToInt(Integer::intValue).sum();
        if (needed > MOST_CHANNELS)
            throw new AmbuloException("The listeners need " + needed + " outputs, and " + MOST_CHANNELS
                    + " is the most; end the chain with binaural.");
        Iterator<Integer> free = IntStream.range(0, MOST_CHANNELS)
                .filter(channel -> !taken.get(channel))
                .iterator();
        return listeners.stream()
                .map(listener -> named.containsKey(listener)
                        ? named.get(listener)
                        : Stream.generate(free::next)
                                .limit(channelCounts.get(listeners.indexOf(listener)))
                                .toList())
                .toList();
    }
}
