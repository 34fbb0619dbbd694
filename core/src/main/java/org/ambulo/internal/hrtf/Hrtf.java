package org.ambulo.internal.hrtf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A head's responses, at one distance or several. Its methods are [control]. */
public record Hrtf(String name, double sampleRateHz, List<Hrir> hrirs) {
    /** The responses in groups of about equal distance, nearest first. */
    public List<List<Hrir>> shells() {
        return Shells.all(hrirs, Hrir::position);
    }

    /** The farthest shell that has at least half as many directions as the fullest. */
    public List<Hrir> farField() {
        return Shells.full(hrirs, Hrir::position).stream()
                .reduce((near, far) -> far)
                .orElseThrow();
    }

    /** What a listener should know about this set. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        double coverage = new FitGrid(farField()).coverage();
        if (coverage < 0.7) {
            warnings.add(name + " covers " + Math.round(100 * coverage)
                    + "% of the sphere; sound from elsewhere is heard from the nearest measured direction.");
        }
        mirrorWarning().ifPresent(warnings::add);
        return warnings;
    }

    /** The one of the {@link #warnings} that says that left and right seem to be swapped, if they do. */
    public Optional<String> mirrorWarning() {
        double lateral = 0;
        double total = 0;
        for (Hrir hrir : farField()) {
            double left = energy(hrir.taps(0));
            double right = energy(hrir.taps(1));
            lateral += hrir.position().unit().y() * (left - right);
            total += left + right;
        }
        if (!(lateral < -0.05 * total)) return Optional.empty();
        return Optional.of(name + " is louder in the right ear for sources on the left;"
                + " its ears or azimuths seem mirrored, and are used as they are.");
    }

    static double energy(float[] taps) {
        double sum = 0;
        for (float tap : taps) sum += tap * tap;
        return sum;
    }
}
