package org.ambulo.internal.scene;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.text.Numbers;

/**
 * Tells from the direct sounds which Ambisonic format some responses have. A direct sound is a plane wave, whose velocity is 1
 * times its pressure in AmbiX, 1.41 times in FuMa and 1.73 times in N3D. Real microphones are mostly within 15% of that, which confuses
 * the last two. So each reading must also put the source where the positions say, or without them near the horizon.
 * All methods are [control].
 */
public final class CodingCheck {
    /** The natural logarithm of how far a right reading's velocity may be from 1. */
    private static final double FITTING = Math.log(1.18);

    /** The same, beyond which a reading is in doubt. */
    private static final double DOUBTFUL = Math.log(1.29);

    /** At first order N3D is much rarer than FuMa. This moves the border between them from 1.57 to 1.66. */
    private static final double N3D_HANDICAP = 0.12;

    private static final double AGREEING_COS = Math.cos(Math.toRadians(25));
    private static final double HIGHEST_USUAL_DEG = 30;

    /**
     * One way to read the channels.
     *
     * @param velocity the median over the plane waves; NaN if they are the minority
     * @param agreement the share of direct sounds that come from where they should
     */
    private record Reading(Coding coding, double velocity, double agreement) {
        double error() {
            return Math.abs(Math.log(velocity));
        }

        boolean fits() {
            return error() < FITTING;
        }

        boolean agrees() {
            return agreement > 0.6;
        }
    }

    private final List<Probe> probes;
    private final boolean positioned;
    private final int channels;

    CodingCheck(List<Probe> probes, boolean positioned) {
        this.probes = probes;
        this.positioned = positioned && probes.stream().allMatch(Probe::hasDirection);
        channels = probes.stream()
                .mapToInt(probe -> probe.take.stored().channels())
                .max()
                .orElse(0);
    }

    /** For takes of four channels or more. {@code positioned} says whether their positions are real. */
    public static CodingCheck of(List<Take> takes, boolean positioned) {
        return new CodingCheck(Probe.among(takes), positioned);
    }

    /** Whether the direct sounds have the velocity of this coding. */
    public boolean fits(Coding coding) {
        return read(coding).fits();
    }

    /** Whether some format of B-format has the right velocity and the right directions. */
    public boolean isAmbisonic() {
        return readings()
                .anyMatch(reading -> reading.coding().capsules().isEmpty() && reading.fits() && reading.agrees());
    }

    /** Whether these capsules point outwards, as cardioids or a little wider, and are not a spaced array's omnidirectional ones. */
    public boolean areDirectional(Coding capsules) {
        return anyVelocity(capsules) > 0.45;
    }

    /** Warns if the sound speaks against what a file says. */
    void doubt(String name, Coding stated, Consumer<String> warnings) {
        if (!stated.capsules().isEmpty()) return;
        rival(stated)
                .ifPresent(rival -> warnings.accept(name + " is read as " + stated.label() + ", as it says, but "
                        + evidence(stated, rival) + ". That fits "
                        + rival.coding().label() + "; "
                        + remedy(rival.coding()) + "."));
    }

    /** The coding of a file that does not say; AmbiX unless the sound shows another. */
    Coding choose(String name, boolean warnsUnlessShown, Consumer<String> warnings) {
        String start = name + " does not say what its " + channels + " channels are";
        Reading ambix = read(Coding.AMBIX);
        Optional<Reading> found = rival(Coding.AMBIX);
        if (found.isEmpty()) {
            // Overlapping waves have no direction, but cannot make the velocity so great either.
            double velocity = anyVelocity(Coding.AMBIX);
            boolean strong = velocity > Math.exp(DOUBTFUL);
            if (strong || (warnsUnlessShown && !(ambix.fits() && ambix.agrees()))) {
                warnings.accept(start + ", and is read as ambix"
                        + (strong ? ", though " + velocities(velocity, Coding.AMBIX, 1) : "")
                        + "; set scene-channels if it is n3d, fuma or plain.");
            }
            return Coding.AMBIX;
        }
        Reading rival = found.get();
        // One direct sound's four gains can fit capsules by chance.
        boolean sure = rival.coding().capsules().isEmpty()
                ? rival.agrees()
                : hasCapsulesReflections() || (positioned && rival.agrees());
        String evidence = evidence(Coding.AMBIX, rival);
        String label = rival.coding().label();
        warnings.accept(
                sure
                        ? start + ", and is read as " + label + ", since " + evidence
                                + "; set scene-channels to choose for yourself."
                        : start + ", and is read as ambix, but " + evidence + ". That fits " + label + "; "
                                + remedy(rival.coding()) + ".");
        return sure ? rival.coding() : Coding.AMBIX;
    }

    /** The reading that is clearly better than this one, if any is. */
    private Optional<Reading> rival(Coding coding) {
        Reading own = read(coding);
        if (positioned && own.fits() && own.agrees()) return Optional.empty();
        if (hasCapsulesReflections() && areDirectional(Coding.A_FORMAT)) return Optional.of(read(Coding.A_FORMAT));
        boolean misdirected = positioned && own.agreement() < 0.3;
        return readings()
                .filter(other -> other.fits() && !other.coding().equals(coding))
                .filter(other -> own.error() > DOUBTFUL || (misdirected && other.agrees()))
                .min(Comparator.comparing((Reading other) -> !other.agrees())
                        .thenComparing(other -> !other.coding().capsules().isEmpty())
                        .thenComparingDouble(other -> other.error()
                                + (channels == 4 && other.coding().format() == ChannelFormat.N3D ? N3D_HANDICAP : 0)));
    }

    private Stream<Reading> readings() {
        Stream<Coding> formats = Stream.of(ChannelFormat.AMBIX, ChannelFormat.N3D, ChannelFormat.FUMA)
                .filter(format -> format != ChannelFormat.FUMA || channels < 25)
                .map(Coding::of);
        return Stream.concat(formats, Stream.of(Coding.A_FORMAT).filter(capsules -> channels == 4))
                .map(this::read);
    }

    private Reading read(Coding coding) {
        List<Probe> plane =
                probes.stream().filter(probe -> probe.wave(coding).plane()).toList();
        if (2 * plane.size() <= probes.size()) return new Reading(coding, Double.NaN, 0);
        long agreeing = plane.stream()
                .filter(probe -> positioned
                        ? probe.wave(coding)
                                        .direction()
                                        .dot(probe.take.relativeSource().unit())
                                > AGREEING_COS
                        : Math.abs(probe.wave(coding).direction().elevationDeg()) < HIGHEST_USUAL_DEG)
                .count();
        return new Reading(
                coding,
                Probe.median(
                        plane.stream().mapToDouble(probe -> probe.wave(coding).velocity())),
                (double) agreeing / plane.size());
    }

    private boolean hasCapsulesReflections() {
        return channels == 4
                && 2 * probes.stream().filter(Probe::hasCapsulesReflections).count() > probes.size();
    }

    private String evidence(Coding coding, Reading rival) {
        if (!rival.coding().capsules().isEmpty() && hasCapsulesReflections())
            return "its channels are as alike as a microphone's four capsules";
        Reading own = read(coding);
        if (!(own.error() > DOUBTFUL)) return "its direct sounds do not come from the sources in " + coding.label();
        double stored = read(Coding.AMBIX).velocity();
        return velocities(stored, coding, stored / own.velocity());
    }

    private static String velocities(double stored, Coding coding, double expected) {
        return "its direct sound's velocity is " + Numbers.rounded(stored, 2) + " times its pressure, where "
                + coding.label() + " has " + Numbers.rounded(expected, 2);
    }

    /** The median over all direct sounds, whether they are plane waves or not. */
    private double anyVelocity(Coding coding) {
        return Probe.median(
                probes.stream().mapToDouble(probe -> probe.wave(coding).velocity()));
    }

    private static String remedy(Coding coding) {
        return coding.capsules().isEmpty()
                ? "set scene-channels to say which it is"
                : "convert it to AmbiX, list it in a scene file with channels=\"a-format\", or set scene-channels";
    }
}
