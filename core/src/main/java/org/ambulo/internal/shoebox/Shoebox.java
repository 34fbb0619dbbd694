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

    /** The m of {@code exp(-m r)} for energy. */
    public double airLoss(double hz) {
        return air ? Air.lossPerMetre(hz) : 0;
    }

    /** The same for one reflection. */
    public double wallLoss(double hz) {
        return Octaves.at(hz, wallLosses.size(), wallLosses::get);
    }

    public boolean isAnechoic() {
        return wallLosses.stream().allMatch(loss -> loss >= TOTAL_LOSS);
    }

    boolean contains(Vec3 point) {
        return IntStream.range(0, 3).allMatch(axis -> point.along(axis) > 0 && point.along(axis) < size.along(axis));
    }

    /** The same m for the walls' share of the decay, at the mean rate of reflections. */
    public double wallLossPerMetre(double hz) {
        return wallLoss(hz) * reflectionsPerSecond() / Propagation.SOUND_METRES_PER_SECOND;
    }

    /** That of the octave which rings longest. */
    public double longestReverbSeconds() {
        return isAnechoic()
                ? 0
                : IntStream.range(0, Octaves.COUNT)
                        .mapToDouble(octave -> reverbSeconds(Octaves.centreHz(octave)))
                        .max()
                        .orElseThrow();
    }

    /** With the same walls. */
    public Shoebox resized(Vec3 metres) {
        return new Shoebox(metres, wallLosses, scattering, air);
    }

    /** With all the walls' losses scaled alike, so that it rings so long at 1 kHz, or as long as the air lets it. */
    public Shoebox ringing(double seconds) {
        double wanted = Math.max(0, SIXTY_DB / seconds - Propagation.SOUND_METRES_PER_SECOND * airLoss(1000))
                / reflectionsPerSecond();
        double present = wallLoss(1000);
        return new Shoebox(
                size,
                wallLosses.stream()
                        .map(loss -> present > 0 ? loss * wanted / present : wanted)
                        .toList(),
                scattering,
                air);
    }
}
