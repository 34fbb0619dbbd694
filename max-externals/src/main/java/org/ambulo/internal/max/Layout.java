package org.ambulo.internal.max;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.room.Room;

/**
 * A signal external's size, from its arguments. All methods are [any].
 *
 * @param loudspeakers the outputs of Speakers
 * @param wide whether it has the most inlets and outlets whatever it uses, so that one abstraction's cords fit every size
 */
record Layout(String processor, int order, int sources, int loudspeakers, boolean wide) {
    private static final String WIDE = "mc";
    private static final int USUAL_ORDER = 3;
    private static final int USUAL_CROWD = 16;
    private static final int USUAL_LOUDSPEAKERS = 8;
    private static final int WIDE_CROWD = 128;
    static final int MOST_LOUDSPEAKERS = org.ambulo.internal.speakers.Layout.MOST_CHANNELS;
    /** The most signal inlets that Max's SDK has promised. */
    private static final int MOST_INLETS = 250;

    static Layout of(String processor, List<String> arguments) {
        boolean wide = !arguments.isEmpty() && arguments.get(0).equals(WIDE);
        List<String> numbers = arguments.subList(wide ? 1 : 0, arguments.size());
        Layout usual = new Layout(
                processor,
                USUAL_ORDER,
                processor.equals("foveate") ? USUAL_CROWD : 1,
                wide ? MOST_LOUDSPEAKERS : USUAL_LOUDSPEAKERS,
                wide);
        if (numbers.size() > (usual.takesSources() || usual.isSpeakers() ? 2 : 1))
            throw new AmbuloException("There are too many arguments; type the order"
                    + (usual.takesSources() ? " and the number of sources" : "")
                    + (usual.isSpeakers() ? " and the number of outputs" : "")
                    + ", then attributes that start with @.");
        return new Layout(
                processor,
                usual.given(numbers, 0)
                        ? Atoms.whole(numbers.get(0), 1, Harmonics.HIGHEST_ORDER, "The order")
                        : usual.order,
                usual.takesSources() && usual.given(numbers, 1)
                        ? Atoms.whole(numbers.get(1), 1, usual.mostSources(), "The number of sources")
                        : usual.sources,
                usual.isSpeakers() && usual.given(numbers, 1)
                        ? Atoms.whole(numbers.get(1), 2, MOST_LOUDSPEAKERS, "The number of outputs")
                        : usual.loudspeakers,
                wide);
    }

    boolean takesSources() {
        return processor.equals("room") || processor.equals("foveate");
    }

    boolean isSpeakers() {
        return processor.equals("speakers");
    }

    int mostSources() {
        return processor.equals("room") ? Room.MOST_SOURCES : wide ? WIDE_CROWD : MOST_INLETS;
    }

    /** The width of the Ambisonic bus. */
    int channels() {
        return Harmonics.channels(order);
    }

    int inputs() {
        return takesSources() ? sources : channels();
    }

    int outputs() {
        return processor.equals("binaural") ? 2 : isSpeakers() ? loudspeakers : channels();
    }

    String[] inletHints() {
        return IntStream.range(0, ports().inputs())
                .mapToObj(i -> "(signal) " + (takesSources() ? "Source " + (i + 1) : "AmbiX channel " + (i + 1))
                        + (i == 0 ? ", and messages" : ""))
                .toArray(String[]::new);
    }

    String[] outletHints() {
        Stream<String> signals = processor.equals("binaural")
                ? Stream.of("Left ear", "Right ear")
                : IntStream.rangeClosed(1, ports().outputs())
                        .mapToObj(number ->
                                (processor.equals("foveate") || isSpeakers() ? "Channel " : "AmbiX channel ") + number);
        return Stream.concat(signals.map(hint -> "(signal) " + hint), Stream.of("Reports and replies"))
                .toArray(String[]::new);
    }

    private Layout ports() {
        return wide ? new Layout(processor, Harmonics.HIGHEST_ORDER, mostSources(), MOST_LOUDSPEAKERS, true) : this;
    }

    /** An abstraction passes 0 for an argument that it lacks, and #1 or #2 when it is opened by itself. */
    private boolean given(List<String> numbers, int index) {
        return index < numbers.size() && !(wide && numbers.get(index).matches("0|#\\d"));
    }
}
