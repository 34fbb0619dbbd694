package org.ambulo.internal.bridge;

import java.util.Arrays;
import java.util.List;
import org.ambulo.api.Parameter;
import org.ambulo.api.Processor;
import org.ambulo.internal.processor.Declaration;

/**
 * Works out from the sound which inputs are sources, since a track's width does not tell.
 *
 * <p>A host plays a mono item on two channels, or on all. While those are the same sample for sample, the copies are
 * silenced, unless the user has placed source 2. And a track of 16 channels is that wide for its Ambisonics, so there the
 * sources end at the last input that has ever sounded.
 *
 * <p>Ardour connects all 16 of Room's inputs on a mono track. Sessions that were saved when Room had only one there have the
 * finder off, so in that case it works regardless.
 */
final class SourceFinder {
    static final Parameter SWITCH = Declaration.toggle(
            "find-sources",
            "Find Sources",
            true,
            "Plays a mono item that fills two channels as one source, and gives a place only to the inputs up to the last that has sounded.");

    private static final boolean IN_ARDOUR = ProcessHandle.current()
            .info()
            .command()
            .filter(program -> program.matches("(?i).*(ardour|mixbus).*"))
            .isPresent();

    /** A stereo recording may be mono for a moment. */
    private static final double SAME_SECONDS = 0.5;

    private static final double FADE_SECONDS = 0.02;
    private static final int AMBISONIC_CHANNELS = 4;
    /** What a plug-in has until the host asks for another width. */
    private static final int DEFAULT_INPUTS = 16;

    private static final String[] SECOND_PLACE =
            List.of("x", "y", "z", "across", "along", "azimuth", "elevation", "distance").stream()
                    .map(name -> "source2." + name)
                    .toArray(String[]::new);

    private final Processor processor;
    private final double[] secondUnplaced;
    private final boolean isRoom;
    private volatile boolean on = true;
    private volatile int inputs = 1;
    private volatile boolean widthIsAmbisonic;
    private volatile boolean mayBeMonoTrack;
    private volatile int heard = 1;
    /** How many inputs after the first are silenced. */
    private volatile int copies;

    private double sampleRateHz = 1;
    // The audio thread's own. The first so many inputs after the first have this gain.
    private int fading;
    private double copyGain = 1;
    private long sameFrames;
    private boolean rested = true;

    /** [setup] Takes a new Room or Foveate. */
    SourceFinder(Processor processor) {
        this.processor = processor;
        isRoom = processor.id().equals("room");
        secondUnplaced = Arrays.stream(SECOND_PLACE).mapToDouble(processor::get).toArray();
    }

    /** [setup] */
    void prepare(int inputChannels, int outputChannels, double rateHz) {
        inputs = inputChannels;
        widthIsAmbisonic = inputs >= AMBISONIC_CHANNELS && (inputs >= outputChannels || inputs == DEFAULT_INPUTS);
        sampleRateHz = rateHz;
        mayBeMonoTrack = IN_ARDOUR && isRoom && inputs == DEFAULT_INPUTS;
        copies = fading = 0;
        reset();
    }

    /** [audio] The next sound decides at once. */
    void reset() {
        rested = true;
    }

    /** [any] */
    boolean isOn() {
        return on;
    }

    /** [any] Switching it off forgets what it has heard. */
    void setOn(boolean finds) {
        if (!finds) heard = 1;
        on = finds;
    }

    /** [any] The last input that has had a sound of its own, on a track whose width does not tell; from 1. */
    int heard() {
        return heard;
    }

    /** [any] */
    void setHeard(int input) {
        heard = input;
    }

    /** [any] Whether a mono item is being played as one source. */
    boolean foldsCopies() {
        return copies > 0;
    }

    /** [any] */
    int sources() {
        int last = counts() ? Math.min(heard, inputs) : inputs;
        return last <= 1 + copies ? 1 : last;
    }

    /**
     * [audio] Silences the copies in place.
     *
     * @param folds false where each input has a loudspeaker of its own, on which a mono item belongs
     */
    void listen(float[][] input, int offset, int frames, boolean folds) {
        int end = offset + frames;
        int same = on || mayBeMonoTrack ? copiesAmong(input, offset, end) : 0;
        boolean copiedByHost = mayBeMonoTrack && same == DEFAULT_INPUTS - 1;
        if (!copiedByHost && (!on || !folds || isSecondPlaced())) same = 0;
        boolean silent = isSilent(input[0], offset, end);
        sameFrames = same > 0 ? sameFrames + frames : 0;
        if (same < copies || (!silent && (rested || sameFrames > SAME_SECONDS * sampleRateHz))) copies = same;
        for (int c = input.length - 1; counts() && c >= Math.max(heard, 1 + same); c--) {
            if (!isSilent(input[c], offset, end)) heard = c + 1;
        }
        fade(input, offset, end);
        if (frames > 0) rested = silent && (same > 0 || input.length == 1 || isSilent(input[1], offset, end));
    }

    /** Whether the sources end at the last input that has sounded. */
    private boolean counts() {
        return mayBeMonoTrack || (on && widthIsAmbisonic);
    }

    private void fade(float[][] input, int offset, int end) {
        if (copies > 0) fading = copies;
        double target = copies > 0 ? 0 : 1;
        if (rested) copyGain = target;
        if (copyGain == 1 && target == 1) return;
        double step = 1 / (FADE_SECONDS * sampleRateHz);
        for (int i = offset; i < end; i++) {
            copyGain = Math.max(copyGain - step, Math.min(copyGain + step, target));
            for (int c = 1; c <= fading; c++) input[c][i] *= (float) copyGain;
        }
    }

    /** All the other inputs, the second alone, or none. */
    private static int copiesAmong(float[][] input, int offset, int end) {
        int same = 0;
        while (same + 1 < input.length && isSame(input[0], input[same + 1], offset, end)) same++;
        return same == input.length - 1 ? same : Math.min(same, 1);
    }

    private boolean isSecondPlaced() {
        for (int i = 0; i < SECOND_PLACE.length; i++) {
            if (Double.compare(processor.get(SECOND_PLACE[i]), secondUnplaced[i]) != 0) return true;
        }
        return false;
    }

    private static boolean isSame(float[] one, float[] other, int offset, int end) {
        for (int i = offset; i < end; i++) {
            if (one[i] != other[i]) return false;
        }
        return true;
    }

    private static boolean isSilent(float[] samples, int offset, int end) {
        for (int i = offset; i < end; i++) {
            if (samples[i] != 0) return false;
        }
        return true;
    }
}
