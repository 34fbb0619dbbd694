package org.ambulo.internal.mesh;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.loudness.ErrorLoudness;
import org.ambulo.internal.loudness.ThirdOctaves;
import org.ambulo.internal.mesh.tracing.Echogram;
import org.ambulo.internal.mesh.tracing.Material;
import org.ambulo.internal.mesh.tracing.PathTracer;
import org.ambulo.internal.shoebox.Octaves;
import org.ambulo.internal.shoebox.RoomDescription;
import org.ambulo.internal.shoebox.RoomSetting;

/**
 * Decides how many rays a response gets, by the loudness of the error that they leave in a sound.
 *
 * @param fixedRays a count that replaces the criterion, or 0
 */
public record RayBudget(ThirdOctaves sound, double mostSone, int fixedRays) {
    /** Fewer leave gaps in the late decay, which the criterion hardly sees. */
    private static final int FIRST_RAYS = 4096;

    private static final int MOST_RAYS = 1 << 24;
    /** Estimates from few rays are rough, so each round at most multiplies them by this. */
    private static final double MOST_GROWTH = 4;

    /**
     * What a response's rays achieved, in its omnidirectional channel.
     *
     * @param snrDb the energy SNR of the response; infinite if nothing in it is random
     * @param sone the predicted loudness of the error
     */
    public record Quality(int rays, double snrDb, double sone) {}

    record Outcome(Echogram echogram, Quality quality) {}

    static RayBudget of(RoomDescription description, ThirdOctaves sound) {
        return new RayBudget(
                sound,
                description.number(RoomSetting.MAX_ERROR, "sone", 0.01, 10, ErrorLoudness.TARGET_SONE),
                description.whole(RoomSetting.RAYS, 1, MOST_RAYS, 0));
    }

    /** {@code exact} gives each octave's energy in the arrivals that have no error. */
    Outcome spend(PathTracer tracer, IntToDoubleFunction exact, double sampleRateHz, Progress progress) {
        int rays = fixedRays > 0 ? fixedRays : FIRST_RAYS;
        while (true) {
            Echogram echogram = tracer.traceUpTo(rays, fixedRays > 0 ? progress : Progress.NONE);
            DoubleUnaryOperator response = curve(octave -> exact.applyAsDouble(octave) + echogram.energy(octave));
            // Equation 14 octave by octave, since the error has the colour of the tail that it lies in.
            DoubleUnaryOperator noise = curve(echogram::errorEnergy);
            double gain = sound.filtered(response).gainTo(ErrorLoudness.LISTENING_DB);
            ThirdOctaves heard = sound.filtered(response).times(gain);
            ThirdOctaves error = sound.filtered(noise).times(gain);
            double sone = ErrorLoudness.sone(heard, error);
            if (fixedRays > 0 || sone <= mostSone || echogram.rays() >= MOST_RAYS) {
                double errorEnergy = energy(noise, sampleRateHz);
                double snrDb = errorEnergy > 0
                        ? 10 * Math.log10(energy(response, sampleRateHz) / errorEnergy)
                        : Double.POSITIVE_INFINITY;
                return new Outcome(echogram, new Quality(echogram.rays(), snrDb, sone));
            }
            // The error's energy falls at best as 1 over the number of rays.
            double growth = 1.05 * Math.pow(10, -ErrorLoudness.headroomDb(heard, error, mostSone) / 10);
            progress.report(1 / growth);
            rays = (int) Math.min(MOST_RAYS, echogram.rays() * Math.min(MOST_GROWTH, growth));
        }
    }

    private static DoubleUnaryOperator curve(IntToDoubleFunction byOctave) {
        double[] values = IntStream.range(0, Material.OCTAVES)
                .parallel()
                .mapToDouble(byOctave)
                .toArray();
        return hz -> Octaves.at(hz, values.length, octave -> values[octave]);
    }

    /** In proportion to the integral up to half the rate. */
    private static double energy(DoubleUnaryOperator curve, double sampleRateHz) {
        return DoubleStream.iterate(25, hz -> hz < sampleRateHz / 2, hz -> hz + 50)
                .map(curve)
                .sum();
    }
}
