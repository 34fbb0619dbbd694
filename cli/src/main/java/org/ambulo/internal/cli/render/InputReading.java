package org.ambulo.internal.cli.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.ChannelMix;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.audio.ChannelMarks;
import org.ambulo.internal.io.audio.ChannelMarks.Kind;
import org.ambulo.internal.io.audio.ChannelMarks.Trust;
import org.ambulo.internal.io.audio.Speaker;
import org.ambulo.internal.text.Names;

/**
 * What an input's channels are taken to be, and what the user must be told about that. The option decides if it is given, and
 * otherwise the file's marks. The sound itself never decides; it only raises or settles a doubt.
 */
public final class InputReading {
    private static final List<Speaker> USUAL_CAPSULES = Speaker.capsules(List.of("FLU", "FRD", "BLD", "BRU"));

    private final ChainLayout.Input input;
    private final ChannelMarks marks;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private ChannelMix mix;
    private boolean sources;

    private InputReading(ChainLayout.Input input) {
        this.input = input;
        marks = input.marks();
        mix = ChannelMix.sources(input.channels());
    }

    /**
     * Whether the input is a whole sound field, where neither a scene nor a chain says.
     *
     * @param setsRoom whether a setting is for a room or its sources
     * @param takesSpeakers false for a show, whose sources may be moved later, and where such a file has always been sources
     */
    static boolean isField(
            ChainLayout.Input input, Optional<InputKind> given, boolean setsRoom, boolean takesSpeakers) {
        if (given.isPresent()) return given.get() != InputKind.SOURCES;
        if (Harmonics.isWholeOrder(input.channels())) return true;
        Kind kind = input.marks().kind();
        if (setsRoom || kind == Kind.UNMARKED || input.channels() < 3) return false;
        return kind != Kind.SPEAKERS || (takesSpeakers && isSurround(input));
    }

    /** Converters give three dry tracks a layout too, which few real mixes have. */
    private static boolean isSurround(ChainLayout.Input input) {
        return input.marks().kind() == Kind.SPEAKERS && input.channels() >= 5;
    }

    /** {@code guessed} says that nothing but the number of channels spoke for sources. */
    static InputReading ofSources(ChainLayout.Input input, Optional<InputKind> given, boolean guessed) {
        InputReading reading = new InputReading(input);
        reading.sources = true;
        if (given.isPresent() || input.channels() < 3) return reading;
        if (input.marks().kind() != Kind.UNMARKED && input.marks().kind() != Kind.SPEAKERS)
            reading.warnings.add(reading.marked() + ", but each channel is played as a dry source; "
                    + "use --chain rotate,binaural with no scene, or confirm it with --input-channels sources.");
        else if (guessed
                && reading.balance().filter(FieldBalance::keepsAmbixBalance).isPresent())
            reading.warnings.add(input.name() + " seems to be Ambisonics, but each of its " + input.channels()
                    + " channels is played as a dry source; set --input-channels to ambix or sources.");
        else if (guessed && isSurround(input))
            reading.warnings.add(reading.marked()
                    + ", but each channel is played as a dry source; set --input-channels to speakers or sources.");
        return reading;
    }

    /** {@code speakerOrder} is the order at which loudspeaker channels are encoded. */
    static InputReading ofField(ChainLayout.Input input, Optional<InputKind> given, int speakerOrder) {
        InputReading reading = new InputReading(input);
        reading.mix = switch (given.orElseGet(reading::inferred)) {
            case AMBIX -> reading.ambisonic(ChannelFormat.AMBIX, given.isPresent());
            case N3D -> reading.ambisonic(ChannelFormat.N3D, given.isPresent());
            case FUMA -> reading.ambisonic(ChannelFormat.FUMA, given.isPresent());
            case A_FORMAT -> reading.capsules(given.isPresent());
            case SPEAKERS -> reading.speakers(speakerOrder);
            case SOURCES ->
                throw new AmbuloException("--input-channels sources needs a chain that starts with room or foveate.");
        };
        return reading;
    }

    ChainLayout.Input input() {
        return input;
    }

    public ChannelMix mix() {
        return mix;
    }

    boolean takesSources() {
        return sources;
    }

    /** Says what was chosen, where that is not plain. */
    public void tell(Console console) {
        notes.forEach(console::note);
        warnings.forEach(console::warn);
    }

    /** No sound from a loudspeaker can follow the head. */
    void forLoudspeakers() {
        if (mix.headLocked()) notes.add("On loudspeakers the head-locked pair plays from 30 degrees to each side.");
        mix = mix.withPairInField();
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    private InputKind inferred() {
        if (marks.kind() == Kind.UNMARKED || marks.kind() == Kind.SPEAKERS) return inferredFromLittle();
        if (marks.trust() == Trust.DISPUTED)
            warnings.add(marked() + "; it is read as " + marks.kind().phrase()
                    + ", unless --input-channels says otherwise.");
        else if (marks.kind() == Kind.FUMA || marks.kind() == Kind.N3D) notes.add(marked() + ", and is converted.");
        return InputKind.valueOf(marks.kind().name());
    }

    /** Converters mark Ambisonics as loudspeaker channels, so a whole order stays AmbiX whatever its mask. */
    private InputKind inferredFromLittle() {
        Optional<FieldBalance> balance = balance();
        Predicate<Predicate<FieldBalance>> heard = test -> balance.filter(test).isPresent();
        boolean clearlyAmbix =
                heard.test(FieldBalance::keepsAmbixBalance) && heard.test(FieldBalance::usesRearChannels);
        boolean speakers = marks.kind() == Kind.SPEAKERS;
        if (speakers && !Harmonics.isWholeOrder(input.channels())) {
            (heard.test(FieldBalance::keepsAmbixBalance) ? warnings : notes)
                    .add(marked() + ", and is played so: " + names(marks.speakers())
                            + ". If it holds something else, set --input-channels to ambix or sources.");
            return InputKind.SPEAKERS;
        }
        if (input.channels() == 3)
            throw new AmbuloException(
                    input.name() + " has 3 channels, and does not say what they are; set --input-channels "
                            + "to fuma for W X Y or ambix for W Y X, or start the chain with room or foveate.");
        boolean fuma = heard.test(FieldBalance::seemsFuma);
        if (speakers && !(marks.trust() == Trust.ROUTINE ? heard.test(FieldBalance::mayBeAmbix) : clearlyAmbix))
            warnings.add(
                    marked() + ", but is read as AmbiX, since converters mark that so too; set --input-channels to "
                            + (fuma ? "fuma, which its levels suggest, or to " : "") + "speakers or ambix.");
        else if (fuma || heard.test(FieldBalance::seemsN3d))
            warnings.add(input.name() + " is read as AmbiX, but its first order is about " + (fuma ? 3 : 5)
                    + " dB too strong for that, as in " + (fuma ? "FuMa" : "N3D") + "; set --input-channels to "
                    + (fuma ? "fuma" : "n3d") + " or ambix.");
        return InputKind.AMBIX;
    }

    private ChannelMix ambisonic(ChannelFormat format, boolean given) {
        if (input.channels() < 3)
            format.check(
                    input.channels(), input.name(), "give an Ambisonic file, or start the chain with room or foveate");
        boolean marked = marks.format().equals(Optional.of(format));
        int channels = marked ? marks.channels() : input.channels();
        if (given && !marked && channels > 3 && ChannelMix.isMixedOrder(format, channels))
            warnings.add(
                    input.name() + " is read as an .amb file of " + channels + " channels would be, with a higher "
                            + "order that is horizontal; if the last ones are spare or head-locked, export it without them, or as AmbiX.");
        ChannelMix chosen = ChannelMix.ambisonic(format, channels);
        if (chosen.headLocked())
            notes.add(input.name() + " is read as order " + Harmonics.orderWithin(chosen.chainChannels())
                    + ", with channels " + (chosen.usedInputs() - 1) + " and " + chosen.usedInputs()
                    + " as head-locked stereo.");
        return chosen;
    }

    private ChannelMix capsules(boolean given) {
        if (input.channels() < 4)
            throw new AmbuloException(input.name() + " has " + Names.count(input.channels(), "channel")
                    + ", but a-format takes 4; give a file with all the capsules.");
        boolean named = marks.kind() == Kind.A_FORMAT && !marks.speakers().isEmpty();
        if (!named && !given)
            throw new AmbuloException(
                    marked() + ", but not as that of an upright microphone with named capsules; "
                            + "convert it to AmbiX with the maker's program, or take it as FLU FRD BLD BRU with --input-channels a-format.");
        if (!given)
            warnings.add(marked()
                    + ", and is converted as four ideal cardioids; the microphone maker's program also corrects "
                    + "the treble, so prefer its AmbiX, or confirm this with --input-channels a-format.");
        return ChannelMix.tetrahedron(directions(named ? marks.speakers() : USUAL_CAPSULES));
    }

    private ChannelMix speakers(int order) {
        List<Speaker> layout = marks.kind() == Kind.SPEAKERS ? marks.speakers() : Speaker.usual(input.channels());
        if (layout.isEmpty())
            throw new AmbuloException(input.name() + " names no loudspeakers for its " + input.channels()
                    + " channels; leave --input-channels out, and place them with --sources.");
        if (notes.isEmpty() && warnings.isEmpty()) notes.add(input.name() + " is played as " + names(layout) + ".");
        return ChannelMix.planeWaves(directions(layout), order);
    }

    private Optional<FieldBalance> balance() {
        return input.file().filter(file -> input.channels() >= 4).map(FieldBalance::new);
    }

    private String marked() {
        return input.name() + " is marked as " + marks.phrase();
    }

    private static String names(List<Speaker> speakers) {
        return speakers.stream().map(Speaker::name).collect(Collectors.joining(" "));
    }

    private static List<Vec3> directions(List<Speaker> speakers) {
        return speakers.stream()
                .map(each -> each.isSubwoofer() ? Vec3.ZERO : Vec3.polar(each.azimuthDeg(), each.elevationDeg(), 1))
                .toList();
    }
}
