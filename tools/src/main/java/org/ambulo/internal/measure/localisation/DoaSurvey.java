package org.ambulo.internal.measure.localisation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ambulo.api.Processor;
import org.ambulo.internal.ambisonics.FirstArrival;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.dsp.Sums;
import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.InterauralDelay;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Section 4 of De Muynke, Poirier-Quinot and Katz: sends an impulse through Room at each place, keeps the direct sound, and
 * passes it on to the ears. The listener moves; in a scene with one listener position, the source does.
 */
public final class DoaSurvey {
    /** Aligned responses have their direct sound well within this, and others within this after their time of flight. */
    private static final double ALIGNED_SECONDS = 0.01;

    private static final double LATENCY_SECONDS = 0.2;
    private static final String[] LISTENER = {"x", "y", "z"};
    private static final String[] SOURCE = {"source1.x", "source1.y", "source1.z"};

    private final Processor room;
    private final @Nullable Ears ears;
    private final double yawDeg;
    private final ReferenceRing reference;
    private final double sampleRateHz;

    /**
     * [control] The room is prepared.
     *
     * @param ears null if the room's responses are two ears already
     * @param yawDeg how far those are turned
     */
    public DoaSurvey(Processor room, @Nullable Ears ears, double yawDeg, ReferenceRing reference, double sampleRateHz) {
        this.room = room;
        this.ears = ears;
        this.yawDeg = yawDeg;
        this.reference = reference;
        this.sampleRateHz = sampleRateHz;
    }

    /** [control] The positions that vary. */
    public static List<Vec3> moving(Scenario scenario) {
        return sourceMoves(scenario) ? scenario.sources() : scenario.listeners();
    }

    /** [control] */
    public static boolean sourceMoves(Scenario scenario) {
        return scenario.listeners().size() == 1 && scenario.sources().size() > 1;
    }

    /** [control] {@code source} is the source point that a moving listener hears. */
    public DoaMap map(Scenario scenario, Vec3 source, Floor floor, Progress progress) {
        room.set("scenario", scenario.name());
        boolean sourceMoves = sourceMoves(scenario);
        Vec3 fixed = sourceMoves ? scenario.listeners().get(0) : source;
        List<Vec3> nodes = sourceMoves
                ? scenario.sources()
                : scenario.nodes().stream()
                        .filter(node -> node.source().distanceTo(fixed) < Scenario.SAME_METRES)
                        .map(Node::listener)
                        .toList();
        double flightSeconds =
                nodes.stream().mapToDouble(fixed::distanceTo).max().orElseThrow() / Propagation.SOUND_METRES_PER_SECOND;
        int frames =
                (int) (sampleRateHz * (room.get("align") == 1 ? ALIGNED_SECONDS : flightSeconds + LATENCY_SECONDS));
        Function<Vec3, DoaMap.Reading> reading =
                place -> sourceMoves ? read(place, fixed, frames) : read(fixed, place, frames);
        double[] levels = nodes.stream()
                .map(reading)
                .mapToDouble(DoaMap.Reading::levelDb)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double usualDb = levels.length == 0 ? Double.NaN : levels[levels.length / 2];
        List<DoaMap.Reading> readings = new ArrayList<>();
        for (int i = 0; i < floor.size(); i++) {
            progress.report((double) i / floor.size());
            DoaMap.Reading raw = reading.apply(floor.place(i));
            readings.add(new DoaMap.Reading(
                    raw.lateralDeg(), raw.delayMicros(), raw.errorDeg(), raw.ambisonicDeg(), raw.levelDb() - usualDb));
        }
        return new DoaMap(floor, nodes, readings);
    }

    /** With the level as it would be at one metre. */
    private DoaMap.Reading read(Vec3 source, Vec3 listener, int frames) {
        room.set(SOURCE, new double[] {source.x(), source.y(), source.z()});
        room.set(LISTENER, new double[] {listener.x(), listener.y(), listener.z()});
        float[][] heard = Impulses.response(room, 0, frames);
        FirstArrival arrival = FirstArrival.of(heard, sampleRateHz);
        float[][] direct = FirstArrival.take(heard, arrival.onset().arrivalFrame(), sampleRateHz);
        double energy = Arrays.stream(direct, 0, ears == null ? 2 : 1)
                .mapToDouble(taps -> Sums.dot(taps, 0, taps, taps.length))
                .sum();
        Vec3 offset = source.minus(listener);
        Vec3 seen = Vec3.polar(offset.azimuthDeg() - yawDeg, offset.elevationDeg(), 1);
        double lateralDeg = ReferenceRing.lateralDeg(seen);
        if (energy == 0 || offset.length() < Propagation.NEAREST_METRES)
            return new DoaMap.Reading(lateralDeg, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        float[][] binaural = ears == null ? direct : ears.hear(direct);
        double micros = InterauralDelay.onsetMicros(new Hrir(seen, binaural), sampleRateHz);
        return new DoaMap.Reading(
                lateralDeg,
                micros,
                reference.lateralDeg(micros, seen.x() >= 0) - lateralDeg,
                ears == null ? Double.NaN : Directions.angleDeg(arrival.bearing(), offset),
                10 * Math.log10(energy * offset.dot(offset)));
    }
}
