package org.ambulo.internal.measure.localisation;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.hrtf.InterauralDelay;

/** A head's interaural delays round the horizon, which turn a delay back into an angle. Its methods are [control]. */
public final class ReferenceRing {
    private static final double LEVEL_WITHIN_DEG = 3;
    private static final double WIDEST_GAP_DEG = 30.5;

    private record Mark(double lateralDeg, double micros) {}

    private final Hrtf ring;
    private final List<Mark> front;
    private final List<Mark> back;

    /** Refuses a set that does not go round the horizon. */
    public ReferenceRing(Hrtf hrtf) {
        List<Hrir> far = hrtf.farField();
        double lowest = far.stream().mapToDouble(ReferenceRing::heightDeg).min().orElseThrow();
        ring = new Hrtf(
                hrtf.name(),
                hrtf.sampleRateHz(),
                far.stream()
                        .filter(hrir -> heightDeg(hrir) <= Math.min(LEVEL_WITHIN_DEG, lowest + 1))
                        .sorted(Comparator.comparingDouble(
                                hrir -> hrir.position().azimuthDeg()))
                        .toList());
        double[] azimuths = ring.hrirs().stream()
                .mapToDouble(hrir -> hrir.position().azimuthDeg())
                .toArray();
        if (azimuths.length == 0
                || azimuths[0] + 360 - azimuths[azimuths.length - 1] > WIDEST_GAP_DEG
                || IntStream.range(1, azimuths.length).anyMatch(i -> azimuths[i] - azimuths[i - 1] > WIDEST_GAP_DEG)) {
            throw new AmbuloException(
                    hrtf.name()
                            + " has no ring of directions round the horizon; give a --reference with one at least every 30 degrees.");
        }
        front = half(1);
        back = half(-1);
        if (!(front.get(front.size() - 1).micros() > front.get(0).micros())) {
            throw new AmbuloException(
                    hrtf.name()
                            + " does not reach the left ear first from the left; give a --reference that is the right way round.");
        }
    }

    /** The responses on the horizon, by azimuth from -180 to 180. */
    public Hrtf ring() {
        return ring;
    }

    /** The angle from the median plane, positive to the left. */
    static double lateralDeg(Vec3 direction) {
        return Math.toDegrees(Math.asin(direction.unit().y()));
    }

    /** The lateral angle nearest the median plane that has this delay; past the greatest delay, the angle of that. */
    double lateralDeg(double micros, boolean inFront) {
        List<Mark> marks = inFront ? front : back;
        for (int i = 0; i < marks.size(); i++) {
            Mark above = marks.get(i);
            if (above.micros() < micros) continue;
            if (i == 0) return Double.isNaN(micros) ? micros : above.lateralDeg();
            Mark below = marks.get(i - 1);
            double share = (micros - below.micros()) / (above.micros() - below.micros());
            return below.lateralDeg() + share * (above.lateralDeg() - below.lateralDeg());
        }
        return marks.get(marks.size() - 1).lateralDeg();
    }

    private static double heightDeg(Hrir hrir) {
        return Math.abs(hrir.position().elevationDeg());
    }

    /** From right to left. Going outward, a direction whose delay does not grow is left out, so that the marks can be inverted. */
    private List<Mark> half(int forward) {
        List<Mark> outward = ring.hrirs().stream()
                .filter(hrir -> forward * hrir.position().unit().x() > -1e-6)
                .map(hrir ->
                        new Mark(lateralDeg(hrir.position()), InterauralDelay.onsetMicros(hrir, ring.sampleRateHz())))
                .sorted(Comparator.comparingDouble(mark -> Math.abs(mark.lateralDeg())))
                .toList();
        Deque<Mark> marks = new ArrayDeque<>(outward.subList(0, 1));
        for (Mark mark : outward) {
            if (mark.lateralDeg() > 0 && mark.micros() > marks.getLast().micros()) marks.addLast(mark);
            if (mark.lateralDeg() < 0 && mark.micros() < marks.getFirst().micros()) marks.addFirst(mark);
        }
        return List.copyOf(marks);
    }
}
