package org.ambulo.internal.io.scene;

import static org.ambulo.internal.io.scene.ResponseFiles.SILENT;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.audio.ChannelMarks;
import org.ambulo.internal.io.audio.SoundHeader;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.scene.Coding;
import org.ambulo.internal.scene.CodingCheck;
import org.ambulo.internal.scene.Heading;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.scene.StoredScene;
import org.ambulo.internal.scene.StoredScene.Basis;
import org.ambulo.internal.scene.StoredScene.Series;
import org.ambulo.internal.scene.Take;
import org.ambulo.internal.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the responses of a scene that keeps them in sound files. Unless the scene or the user says what the channels are,
 * the first file decides, by its marks or else by the number of its channels.
 */
final class SoundTakes {
    /** The kinds of scene. They differ in what they leave unsaid. */
    enum Listing {
        /** It is Ambisonics unless it says otherwise, and plain channels are ears only if they have a heading. */
        SCENE_FILE("correct the scene's channels attribute, to plain if this is no Ambisonics"),
        /** Two channels are ears. */
        TABLE("give all responses the same channels, or set scene-channels to what they hold"),
        /** Its positions are made up. */
        ONE_FILE("set scene-channels to what it holds");

        private final String remedy;

        Listing(String remedy) {
            this.remedy = remedy;
        }
    }

    /** Where a response was taken; the heading is empty if nothing states it. */
    record Place(Vec3 source, Vec3 listener, Optional<Heading> heading) {
        Take take(boolean binaural, Response response) {
            return new Take(source, listener, heading.orElse(Heading.AHEAD), binaural, response);
        }
    }

    /** So many files may make up one response. */
    static final int MOST_PARTS = 64;

    private static final int MOST_WARNINGS = 10;

    private final String name;
    private final Listing listing;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<Integer> channelCounts = new HashSet<>();
    private final HeadTurnFiles headTurns = new HeadTurnFiles();
    private @Nullable Coding coding;
    private Basis basis;
    private int count;

    /** {@code stated} is what the scene says, and {@code chosen} what the user does. */
    SoundTakes(String name, Listing listing, Optional<Coding> stated, Optional<ChannelFormat> chosen) {
        this.name = name;
        this.listing = listing;
        coding = chosen.map(Coding::of).or(() -> stated).orElse(null);
        basis = chosen.isPresent() ? Basis.CERTAIN : Basis.STATED;
    }

    /** A fault that every response has is told for the first few. */
    void warn(String warning) {
        if (warnings.size() < MOST_WARNINGS) warnings.add(warning);
    }

    /** The take in these files, whose channels follow one another; or the takes of a head that turns. */
    List<Take> read(List<Path> files, Place place) {
        Path file = files.get(0);
        SoundHeader header = SoundReader.headerOf(file);
        header.warnings().forEach(this::warn);
        List<Take> takes = files.size() == 1 && turnsHead(file, header)
                ? headTurns(file, header, place)
                : List.of(take(files, header, place));
        channelCounts.add(takes.get(0).stored().channels());
        count += takes.size();
        if (count > Scene.MOST_RESPONSES)
            throw new AmbuloException(name + " has more than " + Scene.MOST_RESPONSES + " responses; split it.");
        return takes;
    }

    /** {@code positioned} says whether the positions are measured ones, which the sound should bear out. */
    StoredScene scene(List<Series> series, boolean positioned) {
        if (channelCounts.size() > 1)
            warnings.add(name + " has responses with different numbers of channels; the missing ones are silent.");
        return new StoredScene(
                name,
                series,
                Objects.requireNonNullElse(coding, Coding.AMBIX),
                basis,
                positioned ? Optional.of("yaw") : Optional.empty(),
                List.copyOf(warnings),
                headTurns::release);
    }

    private boolean turnsHead(Path file, SoundHeader header) {
        int channels = header.channels();
        if (!HeadTurnFiles.fit(channels)) return false;
        if (!isSquare(channels) || coding != null) return !isSquare(channels) || isPlain();
        if (namesFormat(header.marks())) return false;
        warn(file + " has " + channels
                + " channels, and is read as pairs of ears; set scene-channels if it is of order "
                + Harmonics.orderWithin(channels) + ".");
        return true;
    }

    private List<Take> headTurns(Path file, SoundHeader header, Place place) {
        if (coding == null) coding = Coding.PLAIN;
        if (!isPlain())
            throw new AmbuloException(file + " has " + header.channels()
                    + " channels, which are ears for each turn of a head and no Ambisonics; " + listing.remedy + ".");
        List<Response> responses = headTurns.responses(file, header);
        double firstDeg = place.heading().map(Heading::yawDeg).orElse(0.0);
        return IntStream.range(0, responses.size())
                .mapToObj(i -> new Take(
                        place.source(),
                        place.listener(),
                        Heading.of(firstDeg + 360.0 * i / responses.size(), 0, 0),
                        true,
                        responses.get(i)))
                .toList();
    }

    private Take take(List<Path> files, SoundHeader header, Place place) {
        Path file = files.get(0);
        ChannelMarks marks = header.marks();
        List<Path> parts = files.size() == 1 && mayBePart(header) ? SplitNames.parts(file, header.channels()) : files;
        Response response = parts.size() == 1
                ? ResponseFiles.sound(file, header)
                : ResponseFiles.joined(parts.stream()
                        .map(part -> ResponseFiles.sound(part, this::warn))
                        .toList());
        boolean joined = parts.size() > 1;
        if (joined && listing == Listing.ONE_FILE)
            warn(file + " is one of " + parts.size() + " files of a response with " + response.channels()
                    + " channels, and is played with the others; set scene-channels to plain to play it alone.");
        Coding read = coding == null ? infer(file, marks, place.take(false, response), joined) : coding;
        coding = read;
        if (namesFormat(marks) && !isPlain() && !label(marks).equals(read.label()))
            warn(file + " is marked as " + marks.kind().phrase() + ", but is read as " + read.label() + ".");
        if (!isPlain() && !joined) response = ambisonicPart(response, marks, read);
        read.check(response.channels(), response.name(), listing.remedy);
        boolean binaural = isPlain()
                && (listing == Listing.SCENE_FILE
                        ? place.heading().isPresent()
                        : listing == Listing.TABLE && response.channels() == 2);
        if (isPlain()
                && place.heading()
                        .filter(heading -> !binaural || heading.up().z() < 0.999)
                        .isPresent())
            warn(name + " has plain channels, which cannot be turned, so "
                    + (binaural ? "its pitch and roll are" : "its headings are") + " ignored.");
        return place.take(binaural, response);
    }

    /** A file that is a whole order is complete in itself, whatever its name. */
    private boolean mayBePart(SoundHeader header) {
        return header.channels() > 4 && !isSquare(header.channels()) && !isPlain();
    }

    private Coding infer(Path file, ChannelMarks marks, Take take, boolean joined) {
        if (namesFormat(marks)) return marked(file, marks);
        basis = Basis.USUAL;
        int channels = take.stored().channels();
        if (channels < 4) return listing == Listing.SCENE_FILE ? Coding.AMBIX : Coding.PLAIN;
        if (isSquare(channels) || joined || listing == Listing.SCENE_FILE) {
            // Converters mark four channels as loudspeakers unasked, so the sound must bear that out.
            if (marks.kind() == ChannelMarks.Kind.SPEAKERS
                    && marks.trust() != ChannelMarks.Trust.ROUTINE
                    && !isPlaneWave(take))
                warn(file + " is marked as " + marks.phrase()
                        + ", but is read as Ambisonics; if it is none, set scene-channels to plain.");
            return Coding.AMBIX;
        }
        int whole = Coding.AMBIX.ambixChannels(channels);
        String order = "order " + Harmonics.orderWithin(whole);
        if (!take.soundsFrom(whole) && isPlaneWave(take)) {
            warn(file + " is read as Ambisonics of " + order + ", since only " + whole + " of its " + channels
                    + " channels sound; set scene-channels to choose for yourself.");
            return Coding.AMBIX;
        }
        warn(file + " has " + channels + " channels, which is no Ambisonic order, so they pass as plain channels;"
                + " set scene-channels to ambix to play the first " + whole + " as " + order + ", or to plain.");
        return Coding.PLAIN;
    }

    private Coding marked(Path file, ChannelMarks marks) {
        if (marks.trust() == ChannelMarks.Trust.DISPUTED)
            warn(file + " is marked as " + marks.phrase() + "; the first is believed, unless scene-channels is set.");
        if (marks.kind() != ChannelMarks.Kind.A_FORMAT)
            return Coding.named(label(marks)).orElseThrow();
        if (marks.speakers().size() != 4)
            throw new AmbuloException(file + " is " + marks.phrase() + ", but does not say how its capsules point;"
                    + " convert it to AmbiX, or list it in a scene file with channels=\"a-format\".");
        return Coding.ofCapsules(marks.speakers().stream()
                .map(capsule -> Vec3.polar(capsule.azimuthDeg(), capsule.elevationDeg(), 1))
                .toList());
    }

    /** Without a recorder's other tracks, and with a silent Z for B-format that is only horizontal. */
    private Response ambisonicPart(Response response, ChannelMarks marks, Coding read) {
        int channels = namesFormat(marks) ? Math.min(marks.channels(), response.channels()) : response.channels();
        boolean fuma = read.sequence() == ChannelFormat.FUMA;
        // FuMa files of 5 and 7 channels are horizontal too: W X Y U V, and then P Q.
        boolean horizontal = fuma
                ? channels == 3 || (marks.kind() == ChannelMarks.Kind.FUMA && (channels == 5 || channels == 7))
                : channels == 3 && namesFormat(marks);
        if (horizontal && channels > 3)
            warn(response.name() + " is horizontal B-format, of which only order 1 is played.");
        else if (channels < response.channels())
            warn(response.name() + " has other tracks behind its first " + channels + ", which are left out.");
        if (horizontal)
            return ResponseFiles.picked(response, fuma ? List.of(0, 1, 2, SILENT) : List.of(0, 1, SILENT, 2));
        return channels == response.channels()
                ? response
                : ResponseFiles.picked(
                        response, IntStream.range(0, channels).boxed().toList());
    }

    private boolean isPlain() {
        return Coding.PLAIN.equals(coding);
    }

    private static boolean isPlaneWave(Take take) {
        CodingCheck check = CodingCheck.of(List.of(take), false);
        return check.fits(Coding.AMBIX)
                || check.fits(Coding.of(ChannelFormat.N3D))
                || (take.stored().channels() < 25 && check.fits(Coding.of(ChannelFormat.FUMA)));
    }

    /** Whether the marks name a format of Ambisonics. */
    private static boolean namesFormat(ChannelMarks marks) {
        return marks.kind() != ChannelMarks.Kind.UNMARKED && marks.kind() != ChannelMarks.Kind.SPEAKERS;
    }

    private static String label(ChannelMarks marks) {
        return Names.key(marks.kind().phrase());
    }

    private static boolean isSquare(int channels) {
        return Harmonics.channels(Harmonics.orderWithin(channels)) == channels;
    }
}
