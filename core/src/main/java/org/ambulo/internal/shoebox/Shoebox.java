package org.ambulo.internal.shoebox;

import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.geometry.Vec3;

/**
 * A rectangular room with one corner at the origin and the same material on every surface.
 *
 * @param wallLosses {@code -ln(1 - absorption)} for the octaves from 125 Hz up; the last holds above
 * @param scattering the part of the energy that each reflection makes diffuse
 */
public record Shoebox(Vec3 size, List<Double> wallLosses, double scattering, boolean air) {

    /** A wall that absorbs everything: 130 dB. */
    static final double TOTAL_LOSS = 30;

    /** The natural log of 60 dB in energy. */
    static final double SIXTY_DB = 6 * Math.log(10);

    double volume() {
        return size.x() * size.y() * size.z();
    }

    /** Eyring's reverberation time, with the air's share. */
    public double reverbSeconds(double hz) {
        return SIXTY_DB / decayPerSecond(hz);
    }

    /** The mean, {@code c S / 4 V}. */
    double reflectionsPerSecond() {
        double surface = 2 * (size.x() * size.y() + size.y() * size.z() + size.z() * size.x());
        return Propagation.SOUND_METRES_PER_SECOND * surface / (4 * volume());
    }

    /** The d of {@code exp(-d t)} for energy. */
    double decayPerSecond(double hz) {
        return reflectionsPerSecond() * wallLoss(hz) + Propagation.SOUND_METRES_PER_SECOND * airLoss(hz);
    }

    private double airLoss(double hz) {
        return air ? Air.lossPerMetre(hz) : 0;
    }

    double wallLoss(double hz) {
        return Octaves.at(hz, wallLosses.size(), wallLosses::get);
    }

    boolean isAnechoic() {
        return wallLosses.stream().allMatch(loss -> loss >= TOTAL_LOSS);
    }

    boolean contains(Vec3 point) {
        return IntStream.range(0, 3).allMatch(axis -> point.along(axis) > 0 && point.along(axis) < size.along(axis));
    }
}
