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

    /** With every azimuth negated. */
    public Hrtf mirrored() {
        return new Hrtf(name, sampleRateHz, hrirs.stream().map(Hrir::mirrored).toList());
    }

    /** With every tap multiplied by a gain. */
    public Hrtf scaled(double gain) {
        return new Hrtf(
                name,
                sampleRateHz,
                hrirs.stream().map(hrir -> hrir.scaled(gain)).toList());
    }

    /** What a listener should know about this set, as it was read. */
    public List<String> warnings() {
        return warnings(false);
    }

    /** The same, for a set that the listener may have had {@link #mirrored}. */
    public List<String> warnings(boolean wasMirrored) {
        List<String> warnings = new ArrayList<>();
        double coverage = new FitGrid(farField()).coverage();
        if (coverage < 0.7) {
            warnings.add(name + " covers " + Math.round(100 * coverage)
                    + "% of the sphere; sound from elsewhere is heard from the nearest measured direction.");
        }
        if (seemsMirrored()) {
            warnings.add(name + " is louder in the right ear for sources on the left"
                    + (wasMirrored
                            ? " once it is mirrored; set hrtf-mirror to off."
                            : ", so its ears or azimuths seem mirrored; set hrtf-mirror to on to turn them back."));
        }
        if (TimeSense.isReversed(farField(), sampleRateHz, false)) {
            warnings.add(name + " reaches the louder ear later, so its responses seem to run backwards or to have their"
                    + " delays swapped; give the transfer functions that they were made from, or export them again.");
        }
        return warnings;
    }

    /** For tools that take a set as it is: says that left and right seem to be swapped, if they do. */
    public Optional<String> mirrorWarning() {
        if (!seemsMirrored()) return Optional.empty();
        return Optional.of(name + " is louder in the right ear for sources on the left;"
                + " its ears or azimuths seem mirrored, and are used as they are.");
    }

    private boolean seemsMirrored() {
        double lateral = 0;
        double total = 0;
        for (Hrir hrir : farField()) {
            double left = energy(hrir.taps(0));
            double right = energy(hrir.taps(1));
            lateral += hrir.position().unit().y() * (left - right);
            total += left + right;
        }
        return lateral < -0.05 * total;
    }

    static double energy(float[] taps) {
        double sum = 0;
        for (float tap : taps) sum += tap * tap;
        return sum;
    }
}
