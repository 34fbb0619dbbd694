package org.ambulo.internal.io.sofa;

import java.util.Arrays;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.dsp.Resampler;
import org.ambulo.internal.io.audio.Rates;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.text.Names;

/**
 * Impulse responses with several emitters in each measurement. The older data type FIRE, as in MultiSpeakerBRIR, stores them
 * by measurement, receiver, emitter and time. The newer FIR-E has the emitter last.
 */
final class SofaEmitters {
    private static final String DATA = "Data.IR";
    private static final String DELAY = "Data.Delay";
    private static final long MOST_MEASUREMENT_SAMPLES = 1L << 26;
    /** How many samples are read at once, if the file's chunks span that many. */
    private static final int SLAB_SAMPLES = 1 << 22;

    private final SofaFile file;
    private final int measurements;
    private final int receivers;
    private final int emitters;
    private final int taps;
    private final boolean emitterLast;
    private final double sampleRateHz;
    private final double[] delays;
    /** Measurements, receivers and emitters; each may be 1 for all. */
    private final int[] delayShape;

    private final int frames;
    private final int slabRows;
    private float[][] slab = {};
    private int slabStart = -1;

    SofaEmitters(SofaFile file) {
        this.file = file;
        int[] shape = file.dimensions(DATA);
        if (shape[0] < 1 || shape[1] < 1) throw file.invalid(DATA + " has the shape " + Arrays.toString(shape));
        measurements = shape[0];
        receivers = shape[1];
        emitterLast = isEmitterLast(shape);
        emitters = shape[emitterLast ? 3 : 2];
        taps = shape[emitterLast ? 2 : 3];
        if ((double) receivers * emitters * taps > MOST_MEASUREMENT_SAMPLES) {
            throw new AmbuloException(file.name + " has more than " + MOST_MEASUREMENT_SAMPLES
                    + " samples in one measurement of its " + emitters + " emitters; split it by emitter.");
        }
        double[] rates = file.values("Data.SamplingRate");
        if (Arrays.stream(rates).distinct().count() > 1)
            throw new AmbuloException(file.name + " mixes sample rates; resample it to one.");
        sampleRateHz = Rates.check(file.name, rates[0]);
        delays = file.has(DELAY) ? file.values(DELAY) : new double[1];
        delayShape = delayShape();
        frames = taps + (int) Math.ceil(Math.max(0, Arrays.stream(delays).max().orElseThrow()));
        Response.checkSize(file.name, receivers, frames, sampleRateHz);
        slabRows = Math.max(1, Math.min(file.chunkRows(DATA), SLAB_SAMPLES / (receivers * emitters * taps)));
    }

    /** The fourth dimension may also count spherical harmonics, which are no emitters. */
    static boolean areIn(SofaFile file) {
        if (!file.has(DATA)
                || Names.key(file.attribute("EmitterPosition", "Type")).contains("harmonic")) return false;
        int[] shape = file.dimensions(DATA);
        return shape.length == 4 && shape[2] > 1 && shape[3] > 1;
    }

    SofaResponses responses() {
        return new SofaResponses(measurements, emitters, receivers, frames, sampleRateHz, this::read);
    }

    /** Writers mix up the two types, so the number of emitters decides where it can. */
    private boolean isEmitterLast(int[] shape) {
        if (shape[2] == shape[3])
            return Names.key(file.attribute("", "DataType")).equals("fir-e");
        int listed = file.has("EmitterPosition")
                ? Arrays.stream(file.dimensions("EmitterPosition")).findFirst().orElse(0)
                : 0;
        return listed == shape[3] || (listed != shape[2] && shape[3] < shape[2]);
    }

    private int[] delayShape() {
        if (Arrays.stream(delays).allMatch(delay -> delay == 0)) return new int[] {1, 1, 1};
        int[] stored = file.dimensions(DELAY);
        int[] whole = {measurements, receivers, emitters};
        int[] shape = {1, 1, 1};
        boolean fits = stored.length <= shape.length
                && Arrays.stream(delays).allMatch(delay -> Math.abs(delay) < Response.MOST_SECONDS * sampleRateHz);
        for (int i = 0; fits && i < stored.length; i++) {
            shape[i] = stored[i];
            fits = stored[i] == 1 || stored[i] == whole[i];
        }
        if (!fits) throw file.invalid(DELAY + " does not fit the responses");
        return shape;
    }

    /** It is fastest to read all emitters of one measurement before the next. */
    private float[][] read(int measurement, int emitter) {
        int start = measurement - measurement % slabRows;
        if (start != slabStart) {
            slab = file.rows(DATA, start, Math.min(slabRows, measurements - start));
            slabStart = start;
        }
        float[] row = slab[measurement - start];
        float[][] channels = new float[receivers][taps];
        for (int r = 0; r < receivers; r++) {
            int first = r * emitters * taps + (emitterLast ? emitter : emitter * taps);
            int step = emitterLast ? emitters : 1;
            for (int i = 0; i < taps; i++) channels[r][i] = row[first + i * step];
        }
        Response.checked(
                file.name + ", measurement " + (measurement + 1) + " of emitter " + (emitter + 1) + ",", channels);
        for (int r = 0; r < receivers; r++) {
            int index = (measurement % delayShape[0] * delayShape[1] + r % delayShape[1]) * delayShape[2]
                    + emitter % delayShape[2];
            float[] moved =
                    Resampler.convert(new float[][] {channels[r]}, sampleRateHz, sampleRateHz, -delays[index])[0];
            channels[r] = moved.length == frames ? moved : Arrays.copyOf(moved, frames);
        }
        return channels;
    }
}
