package org.ambulo.internal.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.Harmonics;

/**
 * A scene as a file has it. Every reader of measurements makes one, and {@link #decode} makes of it a {@link Scene} that
 * plays. Its methods are [control].
 *
 * @param headingField what states a microphone's heading in this kind of file; empty if the positions are not worth
 *     checking, since they are made up or simulated
 * @param release closes whatever the responses are read from
 */
public record StoredScene(
        String name,
        List<Series> series,
        Coding coding,
        Basis basis,
        Optional<String> headingField,
        List<String> warnings,
        Runnable release) {
    /** The takes of one scenario. */
    public record Series(String name, List<Take> takes, boolean loudspeakers) {}

    /** How the coding is known. */
    public enum Basis {
        /** The user has chosen it, or Ambulo wrote the file. It is not checked. */
        CERTAIN,
        /** The file says so. It is believed, with a warning if the sound speaks against it. */
        STATED,
        /** The file does not say, and such files mostly are AmbiX. The sound decides. */
        USUAL,
        /** The file does not say, and could be anything. The sound decides, with a warning if it cannot. */
        UNKNOWN
    }

    /** With left and right exchanged in the positions and headings. */
    public StoredScene mirrored() {
        return new StoredScene(
                name,
                series.stream()
                        .map(each -> new Series(
                                each.name(),
                                each.takes().stream().map(Take::mirrored).toList(),
                                each.loudspeakers()))
                        .toList(),
                coding,
                basis,
                headingField,
                warnings,
                release);
    }

    /** Reads a few responses, to check what the file says. The scene then owns the files; if it fails, they are closed. */
    public Scene decode() {
        try {
            List<String> all = new ArrayList<>(warnings);
            List<Take> takes =
                    series.stream().flatMap(each -> each.takes().stream()).toList();
            Coding read = coding;
            if (coding.format() != ChannelFormat.PLAIN) read = checkAmbisonics(takes, all::add);
            else if (headingField.isPresent())
                PositionCheck.ofHead(name, takes.stream().filter(Take::binaural).toList())
                        .ifPresent(all::add);
            return new Scene(name, read.format(), scenarios(read), List.copyOf(all), release);
        } catch (RuntimeException | Error e) {
            release.run();
            throw e;
        }
    }

    private List<Scenario> scenarios(Coding read) {
        return series.stream()
                .map(each -> new Scenario(
                        each.name(),
                        each.takes().stream().map(take -> take.decoded(read)).toList(),
                        each.loudspeakers()))
                .toList();
    }

    private Coding checkAmbisonics(List<Take> takes, Consumer<String> warn) {
        takes.stream()
                .filter(take -> coding.ambixChannels(take.stored().channels())
                        < take.stored().channels())
                .findFirst()
                .flatMap(this::cut)
                .ifPresent(warn);
        if (takes.isEmpty() || (basis == Basis.CERTAIN && headingField.isEmpty())) return coding;
        List<Probe> probes = Probe.among(takes);
        CodingCheck check = new CodingCheck(probes, headingField.isPresent());
        if (basis == Basis.STATED) check.doubt(name, coding, warn);
        Coding read = basis == Basis.USUAL || basis == Basis.UNKNOWN
                ? check.choose(name, basis == Basis.UNKNOWN, warn)
                : coding;
        if (!read.capsules().isEmpty())
            warn.accept(name + " is A-format, and its capsules are taken as coincident cardioids;"
                    + " the microphone's own converter to AmbiX is more exact.");
        // In a wrong format the directions mean nothing, and that has been said.
        headingField
                .filter(field -> check.fits(read) || !read.capsules().isEmpty())
                .flatMap(field -> PositionCheck.ofMicrophone(name, probes, read, field))
                .ifPresent(warn);
        return read;
    }

    /** Says what a take loses, unless that is only a track's silent spare channels. */
    private Optional<String> cut(Take take) {
        int stored = take.stored().channels();
        int kept = coding.ambixChannels(stored);
        int order = Harmonics.orderWithin(kept);
        if (Harmonics.orderWithin(stored) > order)
            return Optional.of(name + " is of order " + Harmonics.orderWithin(stored) + ", and is cut down to order "
                    + order + ", the highest that Ambulo plays.");
        if (!take.soundsFrom(kept)) return Optional.empty();
        return Optional.of(name + " has " + stored + " channels, of which the first " + kept + " are played as order "
                + order + "; set scene-channels to plain if it is no Ambisonics.");
    }
}
