package org.ambulo.internal.io.audio;

import java.util.List;
import java.util.Optional;
import org.ambulo.internal.ambisonics.ChannelFormat;

/**
 * What a sound file says that its channels are.
 *
 * @param evidence where it says so, as in "its track names"
 * @param channels how many, from the first, this is about; a recorder may have other tracks behind them
 * @param speakers one for each channel: loudspeakers, or the capsules of an upright A-format microphone whose tracks are named
 */
public record ChannelMarks(Kind kind, String evidence, Trust trust, int channels, List<Speaker> speakers) {
    public static final ChannelMarks NONE = new ChannelMarks(Kind.UNMARKED, "", Trust.ROUTINE, 0, List.of());

    /** The kinds of content. */
    public enum Kind {
        UNMARKED("unmarked"),
        AMBIX("AmbiX"),
        N3D("N3D"),
        FUMA("FuMa"),
        /** The four capsules of a tetrahedral microphone. */
        A_FORMAT("A-format"),
        /** Take it with care: sox marks any four channels as quadraphonic, and ffmpeg any six as 5.1. */
        SPEAKERS("loudspeaker channels");

        private final String phrase;

        Kind(String phrase) {
            this.phrase = phrase;
        }

        public String phrase() {
            return phrase;
        }
    }

    /** How much a mark is worth. */
    public enum Trust {
        /** A file of so many channels gets this mark whatever it holds. */
        ROUTINE,
        STATED,
        /** Another mark says otherwise, and the evidence names it. */
        DISPUTED
    }

    /** Empty unless the kind is one of the three conventions of B-format. */
    public Optional<ChannelFormat> format() {
        return switch (kind) {
            case AMBIX -> Optional.of(ChannelFormat.AMBIX);
            case N3D -> Optional.of(ChannelFormat.N3D);
            case FUMA -> Optional.of(ChannelFormat.FUMA);
            default -> Optional.empty();
        };
    }

    /** For a message, as in "FuMa by its track names". */
    public String phrase() {
        return kind == Kind.UNMARKED ? kind.phrase : kind.phrase + " by " + evidence;
    }
}
