package org.ambulo.internal.io.sofa;

import java.util.function.BiFunction;
import org.ambulo.internal.scene.Response;

/**
 * The room responses of a SOFA file, with their delays applied.
 *
 * @param reader gives the channels for a measurement and an emitter
 */
record SofaResponses(
        int measurements,
        int emitters,
        int receivers,
        int frames,
        double sampleRateHz,
        BiFunction<Integer, Integer, float[][]> reader) {
    static SofaResponses of(SofaFile file) {
        if (SofaEmitters.areIn(file)) return new SofaEmitters(file).responses();
        SofaData data = new SofaData(file);
        return new SofaResponses(
                data.measurements(),
                1,
                data.receivers(),
                data.delayedFrames(),
                data.sampleRateHz(),
                (measurement, emitter) -> data.delayed(measurement));
    }

    Response response(int measurement, int emitter) {
        return new Response(
                "measurement " + (measurement + 1) + (emitters > 1 ? " of emitter " + (emitter + 1) : ""),
                receivers,
                frames,
                sampleRateHz,
                () -> reader.apply(measurement, emitter));
    }
}
