package org.ambulo.internal.scene;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.text.Names;

/** Compares where the direct sounds come from with where a file's positions put the sources. All methods are [control]. */
final class PositionCheck {
    /** A good microphone that was set up by eye is up to this far off. */
    private static final double TOLERATED_DEG = 12;

    /** Higher or lower than this, a direction's azimuth says little. */
    private static final double STEEPEST_DEG = 60;

    private static final double CLEAR_EAR_DB = 1.5;

    /** Both azimuths are along the microphone's axes as the file states them. */
    private record Bearing(Take take, double statedDeg, double heardDeg) {
        /** How far the microphone was turned further to the left, if the positions are right. */
        double turnDeg() {
            return Quaternions.wrapDeg(statedDeg - heardDeg);
        }
    }

    private PositionCheck() {}

    /** For Ambisonic takes. {@code headingField} is what states a heading in this kind of file. */
    static Optional<String> ofMicrophone(String name, List<Probe> probes, Coding coding, String headingField) {
        List<Bearing> bearings = probes.stream()
                .filter(probe -> probe.hasDirection() && isLevel(probe.take.relativeSource()))
                .filter(probe ->
                        probe.wave(coding).plane() && isLevel(probe.wave(coding).direction()))
                .map(probe -> new Bearing(
                        probe.take,
                        probe.take.relativeSource().azimuthDeg(),
                        probe.wave(coding).direction().azimuthDeg()))
                .toList();
        if (2 * bearings.size() <= probes.size() || mostly(bearings, Bearing::turnDeg)) return Optional.empty();
        Vec3 sum = bearings.stream()
                .map(bearing -> Vec3.polar(bearing.turnDeg(), 0, 1))
                .reduce(Vec3.ZERO, Vec3::plus);
        double turnDeg = sum.azimuthDeg();
        String start = "The direct sounds of " + name + " disagree with its positions";
        if (mostly(bearings, bearing -> bearing.turnDeg() - turnDeg)) {
            if (Math.abs(turnDeg) <= TOLERATED_DEG) return Optional.empty();
            boolean stated = bearings.stream()
                    .anyMatch(bearing -> !bearing.take().heading().isAhead());
            return Optional.of(start + ", as if the microphone was turned by " + turn(turnDeg) + "; if so, "
                    + (stated ? "add " + Math.round(turnDeg) + " to its " : "give it a ") + headingField
                    + (stated ? "." : " of " + Math.round(turnDeg) + "."));
        }
        if (mostly(bearings, bearing -> bearing.statedDeg() + bearing.heardDeg()))
            return Optional.of(mirrored(name, "its direct sounds come from the other side than its sources"));
        List<Bearing> wrong = bearings.stream()
                .filter(bearing -> Math.abs(bearing.turnDeg()) > 2 * TOLERATED_DEG)
                .toList();
        // One or two sources may simply be out of sight.
        if (wrong.size() < 3 || 2 * wrong.size() <= bearings.size()) return Optional.empty();
        return Optional.of(start + " in " + wrong.size() + " of " + Names.count(bearings.size(), "response")
                + " that were tried. For " + wrong.get(0).take().stored().name() + " the microphone seems turned by "
                + turn(wrong.get(0).turnDeg()) + "; unless something is in the way, check the positions, each "
                + headingField
                + " and scene-channels.");
    }

    /** For binaural takes: the ear on the source's side must be the louder. */
    static Optional<String> ofHead(String name, List<Take> takes) {
        List<Probe> probes = Probe.among(takes.stream()
                .filter(take -> take.stored().channels() == 2
                        && Math.abs(take.relativeSource().unit().y()) > 0.45)
                .toList());
        long wrong = probes.stream()
                .filter(probe -> probe.leftExcessDb()
                                * Math.signum(probe.take.relativeSource().y())
                        < -CLEAR_EAR_DB)
                .count();
        return 4 * wrong > 3L * probes.size()
                ? Optional.of(mirrored(name, "its direct sounds are louder in the far ear"))
                : Optional.empty();
    }

    private static String turn(double leftDeg) {
        return Math.round(Math.abs(leftDeg)) + " degrees to the " + (leftDeg > 0 ? "left" : "right");
    }

    private static String mirrored(String name, String evidence) {
        return name + " seems mirrored, since " + evidence + "; switch scene-mirror to exchange left and right.";
    }

    /** Whether an angle is tolerably small for two thirds of the bearings. */
    private static boolean mostly(List<Bearing> bearings, ToDoubleFunction<Bearing> angleDeg) {
        long small = bearings.stream()
                .filter(bearing -> Math.abs(Quaternions.wrapDeg(angleDeg.applyAsDouble(bearing))) <= TOLERATED_DEG)
                .count();
        return 3 * small >= 2L * bearings.size();
    }

    private static boolean isLevel(Vec3 direction) {
        return Math.abs(direction.elevationDeg()) < STEEPEST_DEG;
    }
}
