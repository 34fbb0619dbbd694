package org.ambulo.internal.max;

import java.util.List;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.api.Processor;
import org.ambulo.internal.assembly.ParameterLookup;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.text.Names;

/**
 * What an external takes and says: the source of its attributes, its reference page and its suggestions. Every word is
 * public, so these lists only grow. All methods are [any] but allocate.
 */
public record Vocabulary(
        String name,
        String digest,
        List<Word> arguments,
        List<Word> attributes,
        List<Word> messages,
        List<Word> reports) {
    /** Every external, without the {@code ambulo.} before its name. */
    public static final List<String> EXTERNALS = Stream.concat(
                    Processors.NAMES.stream(), Stream.of(Externals.STAIRCASE))
            .toList();

    /** The one attribute that cannot be read: {@code getsource3.gain} reads a source's parameter. */
    public static final String SOURCE = "source";

    static final String FIRST_SOURCE = "source1.";
    static final Word ABOUT = new Word("about", "", "Prints the versions of Ambulo and Java, and the heap.");

    /** A name, the values that follow it, and what it means. */
    public record Word(String name, String values, String description) {}

    public static Vocabulary of(String external) {
        if (external.equals(Externals.STAIRCASE)) return staircase();
        Layout layout = Layout.of(external, List.of());
        List<Parameter> parameters =
                Processors.create(external, 1, KernelPath.PORTABLE).parameters();
        return new Vocabulary(
                external,
                switch (external) {
                    case "room" -> "Pan between room responses as the listener or the sources move";
                    case "rotate" -> "Undo the head's rotation of an Ambisonic signal";
                    case "binaural" -> "Decode Ambisonics for headphones";
                    case "speakers" -> "Decode Ambisonics for loudspeakers";
                    default -> "Render many sources at the cost of a few";
                },
                ProcessorWords.arguments(layout),
                ProcessorWords.attributes(layout, parameters),
                ProcessorWords.messages(layout, parameters),
                ProcessorWords.reports(external));
    }

    /** The refusal of a name that a processor's external does not know. */
    static AmbuloException unknown(String name, Processor processor) {
        String general = ParameterLookup.ofFirstSource(name);
        if (!general.startsWith(FIRST_SOURCE)) return refusal(name, names(processor.parameters()));
        List<String> ids = processor.parameters().stream().map(Parameter::id).toList();
        int number = ParameterLookup.sourceNumber(name);
        if (ids.contains(FIRST_SOURCE + "x") && !ids.contains(SOURCE + number + ".x"))
            return new AmbuloException("There is no source " + number
                    + "; sources count from 1, and the second argument says how many there are.");
        return refusal(general, ids);
    }

    AmbuloException unknown(String selector) {
        return refusal(
                selector,
                Stream.concat(attributes.stream(), messages.stream())
                        .map(Word::name)
                        .toList());
    }

    private static List<String> names(List<Parameter> parameters) {
        Layout any = Layout.of("rotate", List.of());
        return Stream.of(ProcessorWords.attributes(any, parameters), ProcessorWords.messages(any, parameters))
                .flatMap(List::stream)
                .map(Word::name)
                .toList();
    }

    private static AmbuloException refusal(String name, List<String> known) {
        return new AmbuloException("There is no message or attribute " + Names.quote(name) + "; "
                + Names.suggest(name, known, "the reference page lists them."));
    }

    private static Vocabulary staircase() {
        return new Vocabulary(
                Externals.STAIRCASE,
                "Measure a listener's minimum audible angles",
                List.of(new Word(
                        "azimuths", "list", "Where to measure, in turn: 0, 30, 60, -30 or -60; 0 30 60 unless given.")),
                List.of(
                        new Word("azimuths", "list", "As the arguments. A change ends the session."),
                        new Word("seed", "int", "Fixes the order of left and right; at 0, each session has its own.")),
                List.of(
                        new Word("start", "", "Begins a session, and sends its first trial."),
                        new Word("left", "", "Answers that the second sound was to the left of the first."),
                        new Word("right", "", "Answers that it was to the right."),
                        new Word("bang", "", "Sends the present trial again, or at the end the thresholds."),
                        new Word("write", "file", "Saves the thresholds so far as a preset for Foveate."),
                        ABOUT),
                List.of(
                        new Word("trial", "azimuth number reversals", "The trial that is about to be sent."),
                        new Word("correct", "0 or 1", "Whether the answer was right."),
                        new Word("threshold", "azimuth degrees reversals", "A staircase has finished."),
                        new Word("done", "", "They all have."),
                        new Word("write", "file", "The file has been written."),
                        new Word("warning", "text", "The saved state has settings from a later release.")));
    }
}
