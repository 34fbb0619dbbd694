package org.ambulo.internal.measure.localisation;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ambulo.api.Processor;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.DecoderDesign;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;

/** Anything that takes a plane wave to two ears. All methods are [control]. */
@FunctionalInterface
public interface Spatialiser {
    /** The responses to unit vectors, under the renderer's name. One that has only some directions gives the nearest. */
    Hrtf render(List<Vec3> directions);

    /** Responses that were rendered elsewhere. */
    static Spatialiser stored(Hrtf responses) {
        return directions -> new Hrtf(
                responses.name(), responses.sampleRateHz(), Directions.nearest(responses.farField(), directions));
    }

    /** An Ambisonic decoder, with its filters by AmbiX channel, ear and time. */
    static Spatialiser decoder(String name, float[][][] filters, double sampleRateHz) {
        return each(name, sampleRateHz, direction -> DecoderDesign.planeWave(filters, direction));
    }

    /** A prepared processor from Ambisonics to two ears, which may be closed afterwards. */
    static Spatialiser decoder(String name, Processor processor, double sampleRateHz) {
        float[][][] filters = IntStream.range(0, processor.inputChannels())
                .mapToObj(c -> Impulses.response(processor, c, processor.tailFrames() + 1))
                .toArray(float[][][]::new);
        return decoder(name, filters, sampleRateHz);
    }

    /** A prepared processor that takes its first source to two ears, and stays open while this is used. */
    static Spatialiser panner(String name, Processor processor, double sampleRateHz) {
        return each(name, sampleRateHz, direction -> {
            processor.set("source1.azimuth", direction.azimuthDeg());
            processor.set("source1.elevation", direction.elevationDeg());
            return Impulses.response(processor, 0, processor.tailFrames() + 1);
        });
    }

    /** From the taps, by ear, for one direction. */
    static Spatialiser each(String name, double sampleRateHz, Function<Vec3, float[][]> ears) {
        return directions -> new Hrtf(
                name,
                sampleRateHz,
                directions.stream()
                        .map(direction -> new Hrir(direction, ears.apply(direction)))
                        .toList());
    }
}
