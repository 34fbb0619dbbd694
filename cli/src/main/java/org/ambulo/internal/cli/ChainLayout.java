package org.ambulo.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.format.FileNames;
import org.ambulo.internal.format.SceneFiles;
import org.ambulo.internal.format.WavHeader;
import org.ambulo.internal.scene.Scene;

/**
 * The processors that a file goes through, and the channels between them, as they follow from the input and the settings.
 *
 * @param inputFormat plain for sources
 */
record ChainLayout(String chain, int channels, ChannelFormat inputFormat) {
    private static final int ENCODING_ORDER = 3;
    private static final int MOST_STEMS = 64;

    /** {@code listed} says whether the sources have a list, which is for Foveate unless a scene says otherwise. */
    static ChainLayout of(
            Path input,
            WavHeader header,
            Optional<String> chain,
            Settings settings,
            Optional<ChannelFormat> inputFormat,
            boolean listed) {
        boolean hasScene = settings.text("scene").isPresent();
        String usual = settings.text("output").isPresent() || (listed && !hasScene)
                ? "foveate,"
                : hasScene || !Harmonics.isWholeOrder(header.channels()) ? "room," : "";
        List<String> members = Processors.members(chain.orElse(usual + "rotate,binaural"));
        String first = members.get(0);
        int mostChannels = Harmonics.channels(settings.whole("order", Harmonics.HIGHEST_ORDER));
        if (first.equals("rotate") || first.equals("binaural")) {
            ChannelFormat format = inputFormat.orElse(header.fuma() ? ChannelFormat.FUMA : ChannelFormat.AMBIX);
            format.check(
                    header.channels(),
                    input.toString(),
                    "give an Ambisonic file, or start the chain with room or foveate");
            return new ChainLayout(String.join(",", members), Math.min(header.channels(), mostChannels), format);
        }
        if (inputFormat.isPresent())
            throw new AmbuloException("--input-channels is for an Ambisonic input, and " + first
                    + " takes a source in each channel; leave it out.");
        String output = first.equals("room") ? "room" : settings.value("output");
        return switch (output) {
            case "ambisonic" -> ambisonic(members, Harmonics.channels(settings.whole("order", ENCODING_ORDER)));
            case "binaural" -> alone(members, chain, 2, "The binaural output is two ears");
            case "stems" ->
                alone(
                        members,
                        chain,
                        Math.min(Math.min(header.channels(), MOST_STEMS), settings.whole("budget", MOST_STEMS)),
                        "The stems output is a channel for each cluster");
            default -> {
                String file = settings.text("scene")
                        .orElseThrow(
                                () -> new AmbuloException(
                                        input
                                                + " needs a room to sound in; give --scene FILE, which `ambulo simulate` can make, or --output binaural for none."));
                try (Scene scene =
                        SceneFiles.open(FileNames.of(file), ChannelFormat.named(settings.value("scene-channels")))) {
                    yield scene.format() == ChannelFormat.PLAIN
                            ? alone(members, chain, scene.channels(), scene.name() + " has plain channels")
                            : ambisonic(members, Math.min(scene.channels(), mostChannels));
                }
            }
        };
    }

    boolean takesSources() {
        return inputFormat == ChannelFormat.PLAIN;
    }

    private static ChainLayout ambisonic(List<String> members, int channels) {
        return new ChainLayout(String.join(",", members), channels, ChannelFormat.PLAIN);
    }

    /** The first member gives no Ambisonics, so nothing can follow it. */
    private static ChainLayout alone(List<String> members, Optional<String> chain, int channels, String reason) {
        if (chain.isPresent() && members.size() > 1)
            throw new AmbuloException(
                    reason + ", which " + members.get(1) + " cannot take; use --chain " + members.get(0) + ".");
        return new ChainLayout(members.get(0), channels, ChannelFormat.PLAIN);
    }
}
