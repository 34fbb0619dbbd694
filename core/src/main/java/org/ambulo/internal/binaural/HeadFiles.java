package org.ambulo.internal.binaural;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ambulo.internal.geometry.SphereGrid;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.scene.Response;

/**
 * Reads the files that {@link HeadControls} name, on a loader's thread.
 *
 * @param hrtfs gives the built-in head for an empty name
 * @param hasShippedHead whether that is the head whose decoders are shipped
 */
public record HeadFiles(
        Function<String, Hrtf> hrtfs, Function<FilterRequest, Response> filters, boolean hasShippedHead) {
    /** Whether a headphone file is a measurement, whose inverse is the filter. */
    public enum Inversion {
        AUTO,
        ON,
        OFF
    }

    /**
     * A headphone filter that is wanted.
     *
     * @param sampleRateHz the rate in use; a filter of another rate is converted
     */
    public record FilterRequest(String file, Inversion inversion, double sampleRateHz, Consumer<String> warnings) {}

    /** [setup] With any other head for an empty name. */
    public HeadFiles(Function<String, Hrtf> hrtfs, Function<FilterRequest, Response> filters) {
        this(hrtfs, filters, false);
    }

    /** [control] A tiny head and filter under any name, for warming up. */
    public static HeadFiles standIn() {
        List<Hrir> hrirs = SphereGrid.even(12).directions().stream()
                .map(direction -> new Hrir(direction, new float[][] {{1}, {1}}))
                .toList();
        return new HeadFiles(
                file -> new Hrtf(file, 8000, hrirs),
                request -> Response.of(request.file(), new float[][] {{1}}, 48_000));
    }
}
