package org.ambulo.internal.speakers;

import java.util.List;
import java.util.Optional;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/**
 * Where the loudspeakers stand. Making one refuses a layout that cannot be played. All methods are [control].
 *
 * @param name starts each message about it
 * @param decoder a finished one that came with it, whose rows are those of {@link #mains}
 */
public record Layout(
        String name, List<Loudspeaker> loudspeakers, Optional<DecoderMatrix> decoder, List<String> warnings) {
    public static final int MOST_CHANNELS = 64;
    public static final int MOST_IMAGINARY = 16;
    public static final double NEAREST_METRES = 0.1;
    public static final double FARTHEST_METRES = 100;

    /** Nearer than this, two directions make no triangle that is worth panning in. */
    private static final double LEAST_APART_DEG = 0.5;

    public Layout {
        loudspeakers = List.copyOf(loudspeakers);
        warnings = List.copyOf(warnings);
        checkCounts(name, loudspeakers);
        checkChannels(name, loudspeakers);
        checkApart(name, loudspeakers);
    }

    public List<Loudspeaker> mains() {
        return of(loudspeakers, Loudspeaker.Kind.MAIN);
    }

    public List<Loudspeaker> subwoofers() {
        return of(loudspeakers, Loudspeaker.Kind.SUBWOOFER);
    }

    public List<Loudspeaker> imaginary() {
        return of(loudspeakers, Loudspeaker.Kind.IMAGINARY);
    }

    /** The highest channel in use; there may be gaps below it. */
    public int channels() {
        return loudspeakers.stream().mapToInt(Loudspeaker::channel).max().orElseThrow();
    }

    /** The same loudspeakers, for a decoder that is yet to be designed. */
    public Layout withoutDecoder() {
        return new Layout(name, loudspeakers, Optional.empty(), warnings);
    }

    private static List<Loudspeaker> of(List<Loudspeaker> all, Loudspeaker.Kind kind) {
        return all.stream().filter(each -> each.kind() == kind).toList();
    }

    private static void checkCounts(String name, List<Loudspeaker> all) {
        int mains = of(all, Loudspeaker.Kind.MAIN).size();
        int imaginary = of(all, Loudspeaker.Kind.IMAGINARY).size();
        if (mains < 2)
            throw new AmbuloException(name + " has " + Names.count(mains, "loudspeaker")
                    + "; a layout needs at least 2, besides subwoofers and imaginary ones.");
        if (imaginary > MOST_IMAGINARY)
            throw new AmbuloException(
                    name + " has " + imaginary + " imaginary loudspeakers; use at most " + MOST_IMAGINARY + ".");
    }

    private static void checkChannels(String name, List<Loudspeaker> all) {
        boolean[] taken = new boolean[MOST_CHANNELS + 1];
        for (Loudspeaker each : all) {
            if (!each.isReal()) continue;
            int channel = each.channel();
            if (channel < 1 || channel > MOST_CHANNELS)
                throw new AmbuloException(name + " has a loudspeaker on channel " + channel + "; use channels 1 to "
                        + MOST_CHANNELS + ".");
            if (taken[channel])
                throw new AmbuloException(
                        name + " has two loudspeakers on channel " + channel + "; give each its own.");
            taken[channel] = true;
            double metres = each.distanceMetres();
            if (metres < 0.999 * NEAREST_METRES || metres > 1.001 * FARTHEST_METRES)
                throw new AmbuloException(name + " has the loudspeaker of channel " + channel + " at "
                        + Numbers.rounded(Math.min(metres, 1e12), 3)
                        + " m from the listener; give distances in metres, from "
                        + Numbers.exact(NEAREST_METRES) + " to " + Numbers.exact(FARTHEST_METRES) + ".");
        }
    }

    private static void checkApart(String name, List<Loudspeaker> all) {
        List<Loudspeaker> panned = all.stream()
                .filter(each -> each.kind() != Loudspeaker.Kind.SUBWOOFER)
                .toList();
        double nearest = Math.cos(Math.toRadians(LEAST_APART_DEG));
        for (int i = 0; i < panned.size(); i++) {
            for (Loudspeaker other : panned.subList(0, i)) {
                if (other.direction().dot(panned.get(i).direction()) > nearest)
                    throw new AmbuloException(
                            name + " has " + called(other) + " and " + called(panned.get(i))
                                    + " in one direction; correct their angles, which are in degrees, or mark one as a subwoofer.");
            }
        }
    }

    private static String called(Loudspeaker one) {
        return one.isReal() ? "channel " + one.channel() : "an imaginary loudspeaker";
    }
}
