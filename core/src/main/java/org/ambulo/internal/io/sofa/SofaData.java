package org.ambulo.internal.io.sofa;

import java.util.Arrays;
import java.util.List;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.dsp.Resampler;
import org.ambulo.internal.io.audio.Rates;
import org.ambulo.internal.scene.Response;
import org.jspecify.annotations.Nullable;

/** The impulse responses of a SOFA file, whether it stores them as such or as transfer functions. */
public final class SofaData {
    private static final int MOST_MEASUREMENTS = 200_000;
    /** How many samples are read at once, if the file's chunks span that many. */
    private static final int SLAB_SAMPLES = 1 << 22;

    private final SofaFile file;
    private final String[] variables;
    private final int measurements;
    private final int receivers;
    private final int values;
    private final double sampleRateHz;
    private final double[] delays;
    private final @Nullable TransferFunctions spectra;
    private final int slabRows;
    private float[][][] slab = {};
    private int slabStart = -1;

    public SofaData(SofaFile file) {
        this.file = file;
        if (!file.has("Data.IR") && !file.has("Data.Real")) {
            throw new AmbuloException(file.name
                    + (file.has("Data.SOS")
                            ? " holds second-order sections"
                            : " has values in neither Data.IR nor Data.Real")
                    + "; convert it to SOFA impulse responses or transfer functions.");
        }
        variables = file.has("Data.IR") ? new String[] {"Data.IR"} : new String[] {"Data.Real", "Data.Imag"};
        int[] shape = file.dimensions(variables[0]);
        if (shape.length == 4 && shape[2] != 1 && shape[3] != 1) {
            throw new AmbuloException(
                    file.name
                            + " has several emitters or spherical-harmonic terms in each measurement; convert it to one measurement for each position.");
        }
        if (shape.length < 3
                || shape.length > 4
                || Arrays.stream(shape).anyMatch(size -> size < 1)
                || !Arrays.equals(shape, file.dimensions(variables[variables.length - 1]))) {
            throw file.invalid(variables[0] + " has the shape " + Arrays.toString(shape));
        }
        measurements = shape[0];
        receivers = shape[1];
        values = Math.max(shape[2], shape[shape.length - 1]);
        if (measurements > MOST_MEASUREMENTS)
            throw new AmbuloException(file.name + " has " + measurements + " measurements; thin it to "
                    + MOST_MEASUREMENTS + " at most.");
        spectra = variables.length == 2 ? new TransferFunctions(file, values) : null;
        sampleRateHz = Rates.check(file.name, spectra != null ? spectra.sampleRateHz() : rate(file));
        delays = file.has("Data.Delay") && spectra == null ? file.values("Data.Delay") : new double[1];
        if (!List.of(1L, (long) receivers, (long) measurements * receivers).contains((long) delays.length)
                || !Arrays.stream(delays).allMatch(delay -> Math.abs(delay) < Response.MOST_SECONDS * sampleRateHz)) {
            throw file.invalid("Data.Delay does not fit the responses");
        }
        Response.checkSize(file.name, receivers, (long) frames() + longestDelay(), sampleRateHz);
        slabRows = Math.max(
                1,
                Math.min(
                        Math.max(file.chunkRows(variables[0]), (1 << 18) / (receivers * values)),
                        SLAB_SAMPLES / (receivers * values)));
    }

    public int measurements() {
        return measurements;
    }

    public int receivers() {
        return receivers;
    }

    /** Without the delays. */
    public int frames() {
        return spectra == null ? values : spectra.frames();
    }

    public double sampleRateHz() {
        return sampleRateHz;
    }

    /** Whether the responses come from spectra, and so may wrap round their end. */
    boolean isCircular() {
        return spectra != null;
    }

    double delayFrames(int measurement, int receiver) {
        return delays[(int) (((long) measurement * receivers + receiver) % delays.length)];
    }

    /** One measurement by receiver, without the delays. It is fastest to read them in order. */
    float[][] taps(int measurement) {
        int start = measurement - measurement % slabRows;
        if (start != slabStart) {
            slab = new float[variables.length][][];
            Arrays.setAll(slab, v -> file.rows(variables[v], start, Math.min(slabRows, measurements - start)));
            slabStart = start;
        }
        float[][] taps = new float[receivers][];
        for (int r = 0; r < receivers; r++) {
            float[] first = Arrays.copyOfRange(slab[0][measurement - start], r * values, (r + 1) * values);
            taps[r] = spectra == null
                    ? first
                    : spectra.toTaps(
                            first, Arrays.copyOfRange(slab[1][measurement - start], r * values, (r + 1) * values));
        }
        return Response.checked(file.name + ", measurement " + (measurement + 1) + ",", taps);
    }

    /** The length of {@link #delayed}. */
    public int delayedFrames() {
        return frames() + longestDelay();
    }

    /** One measurement with its delays applied. */
    public float[][] delayed(int measurement) {
        float[][] taps = taps(measurement);
        int frames = delayedFrames();
        for (int r = 0; r < receivers; r++) {
            float[] moved = Resampler.convert(
                    new float[][] {taps[r]}, sampleRateHz, sampleRateHz, -delayFrames(measurement, r))[0];
            taps[r] = moved.length == frames ? moved : Arrays.copyOf(moved, frames);
        }
        return taps;
    }

    private int longestDelay() {
        return (int) Math.ceil(Math.max(0, Arrays.stream(delays).max().orElseThrow()));
    }

    private static double rate(SofaFile file) {
        double[] rates = file.values("Data.SamplingRate");
        if (Arrays.stream(rates).distinct().count() > 1)
            throw new AmbuloException(file.name + " mixes sample rates; resample it to one.");
        return rates[0];
    }
}
