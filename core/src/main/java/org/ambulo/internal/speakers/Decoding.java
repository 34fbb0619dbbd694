package org.ambulo.internal.speakers;

import java.util.List;
import java.util.Optional;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.Vec3;

/** A layout with its decoder at one order: the finished one that came with it, or else AllRAD. All methods are [control]. */
public final class Decoding {
    public final Layout layout;
    public final DecoderMatrix matrix;
    public final int order;

    /** From AmbiX to each main loudspeaker, before any trim. Not to be changed. */
    final double[][] gains;

    final Vbap panner;
    private final List<Vec3> directions;
    private final int highestOrder;

    /** A finished decoder of a lower order plays at that. */
    public Decoding(Layout layout, int highestOrder) {
        this.layout = layout;
        this.highestOrder = highestOrder;
        panner = new Vbap(layout);
        matrix = layout.decoder().orElseGet(() -> AllRad.design(panner, highestOrder));
        order = Math.min(highestOrder, matrix.order());
        gains = matrix.gains(order);
        directions = layout.mains().stream().map(Loudspeaker::direction).toList();
    }

    /** A warning if it plays a lower order than it was asked for. */
    public Optional<String> shortfall() {
        return Optional.of(layout.name() + " has a finished decoder of order " + order
                        + ", which leaves out the rest of order " + highestOrder
                        + "; set decoder to allrad to use it all.")
                .filter(warning -> order < highestOrder);
    }

    /** The layout's own imaginary loudspeakers, and those that were added. */
    public List<Loudspeaker> imaginary() {
        return panner.corners.subList(panner.mains, panner.corners.size());
    }

    /**
     * How a source is heard at the centre, by Gerzon's energy vector: the mean of the loudspeakers' directions, each weighted
     * by its energy.
     *
     * @param energyDb the sum over the loudspeakers, against the source's own
     * @param errorDeg the angle between that vector and the source
     * @param sharpness its length, which is 1 where one loudspeaker plays alone
     */
    record Image(double energyDb, double errorDeg, double sharpness) {}

    Image image(Vec3 source) {
        double[] harmonics = Harmonics.of(order, source);
        double energy = 1e-20;
        Vec3 sum = Vec3.ZERO;
        for (int k = 0; k < gains.length; k++) {
            double gain = Vbap.dot(gains[k], harmonics);
            energy += gain * gain;
            sum = sum.plus(directions.get(k).times(gain * gain));
        }
        double errorRad = Math.atan2(sum.cross(source).length(), sum.dot(source));
        return new Image(10 * Math.log10(energy), Math.toDegrees(errorRad), sum.length() / energy);
    }
}
