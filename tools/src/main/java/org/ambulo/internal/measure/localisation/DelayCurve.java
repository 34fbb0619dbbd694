package org.ambulo.internal.measure.localisation;

import java.util.ArrayList;
import java.util.List;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.hrtf.InterauralDelay;

/** A renderer's interaural delays round the horizon, beside the reference's. Its methods are [control]. */
public record DelayCurve(String name, List<Sample> samples) {
    /** The delays are by onset, and positive where the left ear leads; the last is the error of that by cross-correlation. */
    public record Sample(double azimuthDeg, double micros, double referenceMicros, double correlationErrorMicros) {}

    /** Asks the renderer for each direction of the ring. */
    public static DelayCurve of(Spatialiser renderer, ReferenceRing reference) {
        Hrtf ring = reference.ring();
        Hrtf rendered = renderer.render(Directions.of(ring.hrirs()));
        List<Sample> samples = new ArrayList<>();
        for (Hrir hrir : rendered.hrirs()) {
            Hrir truth = Directions.nearest(ring.hrirs(), hrir.position());
            if (Directions.angleDeg(truth.position(), hrir.position()) > 1) continue;
            samples.add(new Sample(
                    truth.position().azimuthDeg(),
                    InterauralDelay.onsetMicros(hrir, rendered.sampleRateHz()),
                    InterauralDelay.onsetMicros(truth, ring.sampleRateHz()),
                    InterauralDelay.correlationMicros(hrir, rendered.sampleRateHz())
                            - InterauralDelay.correlationMicros(truth, ring.sampleRateHz())));
        }
        if (samples.isEmpty()) {
            throw new AmbuloException(rendered.name() + " has no response within a degree of the ring of " + ring.name()
                    + "; give responses on the horizon.");
        }
        return new DelayCurve(rendered.name(), samples);
    }

    /** The mean absolute difference from the reference. */
    public double errorMicros() {
        return samples.stream()
                .mapToDouble(s -> Math.abs(s.micros() - s.referenceMicros()))
                .average()
                .orElseThrow();
    }

    /** The same by cross-correlation. */
    public double correlationErrorMicros() {
        return samples.stream()
                .mapToDouble(s -> Math.abs(s.correlationErrorMicros()))
                .average()
                .orElseThrow();
    }

    /** By how much the least-squares slope of the delay over the reference's falls short of 1, within an angle of the front. */
    public double compressionPercent(double withinDeg) {
        double moment = 0;
        double inertia = 0;
        for (Sample sample : samples) {
            if (Math.abs(sample.azimuthDeg()) > withinDeg + 1e-6) continue;
            moment += sample.micros() * sample.referenceMicros();
            inertia += sample.referenceMicros() * sample.referenceMicros();
        }
        return 100 * (1 - moment / inertia);
    }
}
