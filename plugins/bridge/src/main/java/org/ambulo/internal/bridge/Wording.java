package org.ambulo.internal.bridge;

import static java.util.Map.entry;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ambulo.api.Parameter;

/** The words that an editor shows for a parameter's choices. Hosts and states keep the ids. */
final class Wording {
    private static final Map<String, String> WORDS = Map.ofEntries(
            entry("method magls", "Magnitude least squares"),
            entry("method ls", "Plain least squares"),
            entry("rendering grid", "Between responses (grid)"),
            entry("rendering free", "Sources anywhere (free)"),
            entry("panning nearest", "Nearest response"),
            entry("panning distance", "By distance"),
            entry("panning barycentric", "Within a triangle"),
            entry("outside clamp", "Hold at the edge"),
            entry("outside fade", "Fade to silence"),
            entry("direct panned", "Panned with the rest"),
            entry("direct geometric", "From the true place"),
            entry("scene-channels auto", "As the file says"),
            entry("scene-channels ambix", "AmbiX (ACN, SN3D)"),
            entry("scene-channels n3d", "ACN, N3D"),
            entry("scene-channels fuma", "Furse-Malham"),
            entry("scene-channels plain", "No Ambisonics"),
            entry("decoder auto", "The file's, or AllRAD"),
            entry("decoder allrad", "Always AllRAD"),
            entry("meaning head", "The head turns"),
            entry("meaning scene", "The scene turns"),
            entry("diffuse match", "Match the HRTF"),
            entry("diffuse flat", "Make flat"),
            entry("diffuse off", "No correction"),
            entry("hrtf-level file", "As in the file"),
            entry("hrtf-level match", "As the built-in head"),
            entry("output ambisonic", "Ambisonics"),
            entry("output room", "Through a room"),
            entry("output stems", "A channel for each cluster"),
            entry("output binaural", "Headphones"),
            entry("model safe", "Within each threshold"),
            entry("model paper", "As published"),
            entry("focus head", "Where the head points"),
            entry("focus direction", "A set direction"));

    private Wording() {}

    /** [control] A choice that is a plain word already only gets its capital. */
    static List<String> of(Parameter parameter) {
        return parameter.choices().stream()
                .map(choice -> WORDS.getOrDefault(
                        parameter.id() + " " + choice,
                        choice.equals("auto")
                                ? "Automatic"
                                : choice.substring(0, 1).toUpperCase(Locale.ROOT) + choice.substring(1)))
                .toList();
    }
}
