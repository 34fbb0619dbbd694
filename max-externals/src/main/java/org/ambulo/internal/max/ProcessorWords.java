package org.ambulo.internal.max;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.api.Parameter;
import org.ambulo.internal.max.Vocabulary.Word;
import org.ambulo.internal.osc.OscSettings;
import org.ambulo.internal.processor.Declaration;

/** The parts of a signal external's vocabulary. All methods are [any] but allocate. */
final class ProcessorWords {
    private ProcessorWords() {}

    static List<Word> arguments(Layout layout) {
        List<Word> words = new ArrayList<>();
        words.add(new Word("order", "int", "The Ambisonic order, from 1 to 7; " + layout.order() + " unless given."));
        if (layout.takesSources())
            words.add(new Word(
                    "sources",
                    "int",
                    "The number of sources, from 1 to " + layout.mostSources() + "; " + layout.sources()
                            + " unless given."));
        if (layout.isSpeakers())
            words.add(new Word(
                    "outputs",
                    "int",
                    "The number of output channels, from 2 to " + Layout.MOST_LOUDSPEAKERS + "; " + layout.outputs()
                            + " unless given, and in the abstraction " + Layout.MOST_LOUDSPEAKERS + "."));
        return words;
    }

    static List<Word> attributes(Layout layout, List<Parameter> parameters) {
        List<Word> words = new ArrayList<>(settable(parameters, ""));
        if (layout.takesSources()) {
            String each = settable(parameters, Vocabulary.FIRST_SOURCE).stream()
                    .map(word -> word.name() + " (" + word.values() + "): " + word.description())
                    .collect(Collectors.joining(" "));
            words.add(new Word(
                    Vocabulary.SOURCE,
                    "number name values",
                    "Sets one source, counted from 1: source 3 gain -6 is the same as source3.gain -6. " + each));
        }
        words.add(new Word(
                "report",
                "0, or " + Reporter.LEAST_MILLIS + " to " + Reporter.MOST_MILLIS + " ms",
                "The time between reports; " + Reporter.USUAL_MILLIS
                        + " unless set. At 0 only loading, warnings and problems are reported."));
        words.add(new Word(
                "offline",
                "0 or 1",
                "For Max's NonRealTime driver: processing waits for loads and workers, so that a bounce is complete."));
        words.add(
                new Word(
                        "bypass",
                        "0 or 1",
                        "Fades to the inputs, each on the output of its number and delayed by the latency; the processing rests."));
        words.addAll(settable(OscSettings.ALL, ""));
        return words;
    }

    /** The parameters with this prefix and no other, and the lists that they form. */
    private static List<Word> settable(List<Parameter> parameters, String prefix) {
        List<Parameter> own = parameters.stream()
                .filter(each -> each.id().startsWith(prefix) && each.id().indexOf('.', prefix.length()) < 0)
                .filter(each -> each.kind() != Parameter.Kind.TRIGGER)
                .toList();
        List<String> ids = own.stream().map(Parameter::id).toList();
        return Stream.concat(
                        own.stream().map(each -> word(each, prefix)),
                        Stream.of(Group.values())
                                .filter(group -> ids.containsAll(group.ids(prefix)))
                                .map(group -> new Word(
                                        group.word(),
                                        group.usage,
                                        "Sets " + String.join(", ", group.ids("")) + " at once.")))
                .toList();
    }

    private static Word word(Parameter parameter, String prefix) {
        String initial = Declaration.isText(parameter)
                ? ""
                : " Default: " + Declaration.format(parameter, parameter.defaultValue()) + ".";
        return new Word(
                parameter.id().substring(prefix.length()),
                Values.isSwitch(parameter) ? "0 or 1" : Declaration.range(parameter),
                parameter.description() + initial + (parameter.automatable() ? "" : " A change starts a load."));
    }

    static List<Word> messages(Layout layout, List<Parameter> parameters) {
        List<Word> words = new ArrayList<>();
        parameters.stream()
                .filter(each -> each.kind() == Parameter.Kind.TRIGGER)
                .forEach(each -> words.add(new Word(each.id(), "", each.description())));
        if (layout.takesSources()) {
            words.add(new Word("list", "x y [z]", "The same as position."));
            words.add(new Word(
                    "place",
                    "file",
                    "Sets the sources' positions, gains, directivities and facings from a list of sources."));
        } else if (layout.processor().equals("rotate")) {
            words.add(new Word("list", "3 or 4 numbers", "The same as angles, or as quaternion."));
        }
        words.addAll(List.of(
                new Word("read", "file", "Applies a preset, or a shipped one by name."),
                new Word("write", "file", "Saves what has been set as a preset, which every host reads."),
                new Word("clear", "[names]", "Returns these parameters, or all of them, to their defaults."),
                new Word("reset", "", "Forgets all past sound, such as reverberation."),
                new Word("bang", "", "Sends the reports that stand again."),
                new Word("dump", "", "Sends each parameter that has been set from the info outlet."),
                new Word(
                        "anything",
                        "/address values",
                        "An OSC message, as udpreceive sends it. Answers to queries leave the info outlet."),
                new Word("getchannels", "", "Sends channels, and the number of signal outlets in use."),
                Vocabulary.ABOUT));
        return words;
    }

    static List<Word> reports(String external) {
        List<Word> words = new ArrayList<>(List.of(
                new Word("loading", "0 to 1", "A load is under way."),
                new Word("ready", "", "The load is done."),
                new Word("problem", "text", "Why a load or setting did not take effect."),
                new Word("warning", "text", "Something to know about the files in use."),
                new Word("latency", "samples", "The delay of the sound."),
                new Word("load", "percent", "The share of the audio thread's time that the object takes."),
                new Word("overruns", "count", "Pieces of reverberation left out because a worker was late."),
                new Word(
                        "osc",
                        "port taken refused Hz",
                        "OSC messages so far, and the tracker's rate, which is 0 once it is silent."),
                new Word("read", "file", "The file has been read; write and place answer likewise.")));
        if (external.equals("room")) {
            words.add(new Word("scenarios", "names", "The scene's scenarios."));
            words.add(new Word("weights", "source weights", "The weights of the responses that a source uses."));
            words.add(new Word(
                    "response", "source weight x y z x y z", "Each of them, with its listener and source points."));
        }
        if (external.equals("speakers"))
            words.add(new Word("testing", "channel", "The channel that has the test signal now, or 0."));
        if (external.equals("foveate")) {
            words.add(new Word("clusters", "count percentile", "The number of clusters, and the percentile in force."));
            words.add(new Word("cluster", "number azimuth elevation distance sources", "Each of them."));
        }
        return words;
    }
}
