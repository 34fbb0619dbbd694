package org.ambulo.internal.speakers;

import java.util.List;
import org.ambulo.internal.geometry.Vec3;

/**
 * One entry of a {@link Layout}. Its methods are [control].
 *
 * @param name may be empty
 * @param channel its output, from 1; 0 for an imaginary one
 * @param position in metres from the listener
 * @param gain an amplitude: a real one's trim, or how much of an imaginary one's sound its neighbours play
 */
public record Loudspeaker(String name, Kind kind, int channel, Vec3 position, double gain) {
    /** What a loudspeaker is for. */
    public enum Kind {
        /** Plays the directions around it. */
        MAIN,
        /** Plays the bass of all the main ones. */
        SUBWOOFER,
        /** Stands in a gap while the decoder is designed, and has no output. */
        IMAGINARY
    }

    static Loudspeaker imaginary(Vec3 direction, double gain) {
        return new Loudspeaker("", Kind.IMAGINARY, 0, direction, gain);
    }

    /** A subwoofer whose place is not stated: ahead on the floor, and as far as the farthest, so that it is not delayed. */
    public static Loudspeaker unplacedSubwoofer(String name, int channel, double gain, List<Loudspeaker> others) {
        return new Loudspeaker(name, Kind.SUBWOOFER, channel, Vec3.polar(0, -30, farthestMetres(others)), gain);
    }

    /** The distance of the farthest real one, or 1 if there is none. */
    public static double farthestMetres(List<Loudspeaker> all) {
        return all.stream()
                .filter(Loudspeaker::isReal)
                .mapToDouble(Loudspeaker::distanceMetres)
                .max()
                .orElse(1);
    }

    public Vec3 direction() {
        return position.unit();
    }

    public double distanceMetres() {
        return position.length();
    }

    public boolean isReal() {
        return kind != Kind.IMAGINARY;
    }
}
