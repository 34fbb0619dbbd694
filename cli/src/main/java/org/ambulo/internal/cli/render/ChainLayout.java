package org.ambulo.internal.cli.render;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.cli.command.Settings;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.scene.SceneFiles;
import org.ambulo.internal.io.settings.Recommended;
import org.ambulo.internal.scene.Scene;

/**
 * The processors that a file goes through, and the channels between them, as they follow from the input and the settings.
 *
 * @param inputFormat plain for sources
 * @param recommended whether the scene brings the recommended settings with it
 */
public record ChainLayout(Input input, String chain, int channels, ChannelFormat inputFormat, boolean recommended) {
    private static final int ENCODING_ORDER = 3;
    private static final int MOST_STEMS = 64;

    /** The sound that goes in; {@code fuma} says whether it is marked as B-format. */
    public record Input(String name, int channels, boolean fuma) {}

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
            Optional<ChannelFormat> inputFormat,
            boolean listed,
            boolean recommendsBuiltIn) {
        boolean hasScene = settings.text("scene").isPresent();
        String usual = settings.text("output").isPresent() || (listed && !hasScene)
                ? "foveate,"
                : hasScene || !Harmonics.isWholeOrder(input.channels()) ? "room," : "";
        List<String> members = Processors.members(chain.orElse(usual + "rotate,binaural"));
        String first = members.get(0);
        int mostChannels = Harmonics.channels(settings.whole("order", Harmonics.HIGHEST_ORDER));
        if (first.equals("rotate") || first.equals("binaural")) {
            ChannelFormat format = inputFormat.orElse(input.fuma() ? ChannelFormat.FUMA : ChannelFormat.AMBIX);
            format.check(
                    input.channels(), input.name(), "give an Ambisonic file, or start the chain with room or foveate");
            return new ChainLayout(
                    input, String.join(",", members), Math.min(input.channels(), mostChannels), format, false);
        }
        if (inputFormat.isPresent())
            throw new AmbuloException("--input-channels is for an Ambisonic input, and " + first
                    + " takes a source in each channel; leave it out.");
        String output = first.equals("room") ? "room" : settings.value("output");
        return switch (output) {
            case "ambisonic" ->
                ambisonic(input, members, Harmonics.channels(settings.whole("order", ENCODING_ORDER)), false);
            case "binaural" -> alone(input, members, chain, 2, "The binaural output is two ears");
            case "stems" ->
                alone(
                        input,
                        members,
                        chain,
                        Math.min(Math.min(input.channels(), MOST_STEMS), settings.whole("budget", MOST_STEMS)),
                        "The stems output is a channel for each cluster");
            default -> {
                Path file = FileNames.of(settings.text("scene").orElse(SceneFiles.BUILT_IN));
                try (Scene scene = SceneFiles.open(file, ChannelFormat.named(settings.value("scene-channels")))) {
                    yield scene.format() == ChannelFormat.PLAIN
                            ? alone(input, members, chain, scene.channels(), scene.name() + " has plain channels")
                            : ambisonic(
                                    input,
                                    members,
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

    public int outputChannels() {
        return chain.endsWith("binaural") ? 2 : channels;
    }

    public void checkClusters(Optional<Path> log) {
        if (log.isPresent() && !chain.startsWith("foveate"))
            throw new AmbuloException("--clusters needs Foveate; start the chain with it, or leave the option out.");
    }

    boolean takesSources() {
        return inputFormat == ChannelFormat.PLAIN;
    }

    private static ChainLayout ambisonic(Input input, List<String> members, int channels, boolean recommended) {
        return new ChainLayout(input, String.join(",", members), channels, ChannelFormat.PLAIN, recommended);
    }

    /** The first member gives no Ambisonics, so nothing can follow it. */
    private static ChainLayout alone(
            Input input, List<String> members, Optional<String> chain, int channels, String reason) {
        if (chain.isPresent() && members.size() > 1)
            throw new AmbuloException(
                    reason + ", which " + members.get(1) + " cannot take; use --chain " + members.get(0) + ".");
        return new ChainLayout(input, members.get(0), channels, ChannelFormat.PLAIN, false);
    }
}
