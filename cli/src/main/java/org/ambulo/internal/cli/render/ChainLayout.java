package org.ambulo.internal.cli.render;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.Ambulo;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.api.Processor;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.assembly.ParameterLookup;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.cli.command.Settings;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.audio.ChannelMarks;
import org.ambulo.internal.io.audio.SoundHeader;
import org.ambulo.internal.io.layout.LayoutFiles;
import org.ambulo.internal.io.scene.SceneFiles;
import org.ambulo.internal.io.settings.Recommended;
import org.ambulo.internal.processor.Chain;
import org.ambulo.internal.scene.Scene;

/**
 * The processors that a file goes through, and the channels between them, as they follow from the input and the settings.
 *
 * @param reading what the input's channels are taken to be
 * @param recommended whether the scene brings the recommended settings with it
 * @param loudspeakerChannels those that leave Speakers; 0 in a chain without it
 */
public record ChainLayout(
        String chain, int channels, InputReading reading, boolean recommended, int loudspeakerChannels) {
    private static final int ENCODING_ORDER = 3;
    private static final int MOST_STEMS = 64;

    /**
     * The sound that goes in.
     *
     * @param file empty unless the input is all of one file
     */
    public record Input(String name, int channels, ChannelMarks marks, Optional<Path> file) {
        public static Input of(Path file, SoundHeader header) {
            return new Input(file.toString(), header.channels(), header.marks(), Optional.of(file));
        }
    }

    /**
     * Chooses the chain, unless one is given, and refuses one that does not fit the input.
     *
     * @param listed whether the sources have a list, which is for Foveate unless a scene says otherwise
     * @param recommendsBuiltIn whether the built-in room, which stands in for a missing scene, has the recommended settings
     */
    public static ChainLayout of(
            Input input,
            Optional<String> chain,
            Settings settings,
            Optional<InputKind> inputKind,
            boolean listed,
            boolean recommendsBuiltIn) {
        boolean hasScene = settings.text("scene").isPresent();
        boolean setsRoom = hasScene || listed || setsSources(settings);
        String usual = settings.text("output").isPresent() || (listed && !hasScene)
                ? "foveate,"
                : hasScene || !InputReading.isField(input, inputKind, setsRoom, recommendsBuiltIn) ? "room," : "";
        String decoder = settings.text("layout").isPresent() ? "speakers" : "binaural";
        List<String> members = Processors.members(chain.orElse(usual + "rotate," + decoder));
        String first = members.get(0);
        int mostChannels = Harmonics.channels(settings.whole("order", Harmonics.HIGHEST_ORDER));
        if (Chain.step(first) > 0) {
            InputReading field = InputReading.ofField(input, inputKind, settings.whole("order", ENCODING_ORDER));
            if (members.contains("speakers")) field.forLoudspeakers();
            if (field.mix().headLocked() && settings.text("headphones").isPresent())
                field.warn(
                        "The headphone filter does not act on head-locked stereo; filter those two channels beforehand.");
            return ambisonic(field, members, settings, Math.min(field.mix().chainChannels(), mostChannels), false);
        }
        if (inputKind.filter(kind -> kind != InputKind.SOURCES).isPresent())
            throw new AmbuloException("--input-channels is for a whole sound field, and " + first
                    + " takes a source in each channel; leave it out, or use --chain rotate,binaural with no scene.");
        InputReading reading = InputReading.ofSources(input, inputKind, chain.isEmpty() && !setsRoom);
        String output = first.equals("room") ? "room" : settings.value("output");
        return switch (output) {
            case "ambisonic" ->
                ambisonic(
                        reading, members, settings, Harmonics.channels(settings.whole("order", ENCODING_ORDER)), false);
            case "binaural" -> alone(reading, members, chain, 2, "The binaural output is two ears");
            case "stems" ->
                alone(
                        reading,
                        members,
                        chain,
                        Math.min(Math.min(input.channels(), MOST_STEMS), settings.whole("budget", MOST_STEMS)),
                        "The stems output is a channel for each cluster");
            default -> {
                Path file = FileNames.of(settings.text("scene").orElse(SceneFiles.BUILT_IN));
                try (Scene scene = SceneFiles.open(file, ChannelFormat.named(settings.value("scene-channels")))) {
                    yield scene.format() == ChannelFormat.PLAIN
                            ? alone(reading, members, chain, scene.channels(), scene.name() + " has plain channels")
                            : ambisonic(
                                    reading,
                                    members,
                                    settings,
                                    Math.min(scene.channels(), mostChannels),
                                    hasScene ? SceneFiles.recommends(file) : recommendsBuiltIn);
                }
            }
        };
    }

    /** The settings, over any that the scene brings. */
    public Settings complete(Settings settings) {
        return recommended ? settings.with(Recommended.implied("")) : settings;
    }

    public Input input() {
        return reading.input();
    }

    /** A head-locked pair follows the channels of an output that is still Ambisonic. */
    public int outputChannels() {
        if (loudspeakerChannels > 0) return loudspeakerChannels;
        return chain.endsWith("binaural") ? 2 : channels + (reading.mix().headLocked() ? 2 : 0);
    }

    public void checkClusters(Optional<Path> log) {
        if (log.isPresent() && !chain.startsWith("foveate"))
            throw new AmbuloException("--clusters needs Foveate; start the chain with it, or leave the option out.");
    }

    boolean takesSources() {
        return reading.takesSources();
    }

    /** Whether the user has set something that only a chain of sources has. */
    private static boolean setsSources(Settings settings) {
        try (Processor ears = Ambulo.chain("rotate,binaural", 1);
                Processor speakers = Ambulo.speakers()) {
            Set<String> ids = Stream.concat(ears.parameters().stream(), speakers.parameters().stream())
                    .map(Parameter::id)
                    .collect(Collectors.toSet());
            return settings.entries().stream()
                    .anyMatch(entry -> !entry.implied() && !ids.contains(ParameterLookup.id(entry.name())));
        }
    }

    private static ChainLayout ambisonic(
            InputReading reading, List<String> members, Settings settings, int channels, boolean recommended) {
        int loudspeakerChannels = !members.contains("speakers")
                ? 0
                : settings.value("audition").equals("on")
                        ? 2
                        : LayoutFiles.read(settings.text("layout").orElse("")).channels();
        return new ChainLayout(String.join(",", members), channels, reading, recommended, loudspeakerChannels);
    }

    /** The first member gives no Ambisonics, so nothing can follow it. */
    private static ChainLayout alone(
            InputReading reading, List<String> members, Optional<String> chain, int channels, String reason) {
        if (chain.isPresent() && members.size() > 1)
            throw new AmbuloException(
                    reason + ", which " + members.get(1) + " cannot take; use --chain " + members.get(0) + ".");
        return new ChainLayout(members.get(0), channels, reading, false, 0);
    }
}
