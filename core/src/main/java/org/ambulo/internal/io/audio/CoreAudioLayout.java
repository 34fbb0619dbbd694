package org.ambulo.internal.io.audio;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.ambulo.internal.io.audio.ChannelMarks.Kind;
import org.ambulo.internal.io.audio.ChannelMarks.Trust;

/** The channel layout of a CAF or AIFF file: a tag that names it, or a mask as in WAV, or a label for each channel. */
final class CoreAudioLayout {
    private static final int BY_LABELS = 0;
    private static final int BY_MASK = 1;
    private static final int B_FORMAT = 107;
    /** What ffmpeg gives any four channels. */
    private static final int FFMPEG_FOUR = 115;

    private static final int ACN_SN3D = 190;
    private static final int ACN_N3D = 191;
    /** X, Y and Z follow it. */
    private static final int LABEL_W = 200;

    private static final int LABEL_BYTES = 20;
    private static final int MOST_LABELS = 64;

    private CoreAudioLayout() {}

    static void read(SoundFile file, long offset, long size) {
        ByteBuffer head = file.bytes(offset, 12);
        int tag = head.getChar(0);
        switch (tag) {
            case BY_LABELS -> labels(file, offset + 12, Math.min(head.getInt(8), (size - 12) / LABEL_BYTES));
            case BY_MASK -> file.clues.mask(head.getInt(4));
            case B_FORMAT -> file.clues.declare(Kind.FUMA);
            case ACN_SN3D -> file.clues.declare(Kind.AMBIX);
            case ACN_N3D -> file.clues.declare(Kind.N3D);
            default ->
                file.clues.layout(
                        Speaker.named(speakers(tag)),
                        "its channel layout",
                        tag == FFMPEG_FOUR ? Trust.ROUTINE : Trust.STATED);
        }
    }

    private static void labels(SoundFile file, long offset, long count) {
        List<String> names = new ArrayList<>();
        for (int channel = 0; channel < Math.min(count, MOST_LABELS); channel++) {
            int label = file.bytes(offset + (long) channel * LABEL_BYTES, 4).getInt();
            // The labels of Ambisonic channels have their scale in the high half, and their ACN in the low.
            if (channel == 0 && (label == 2 << 16 || label == 3 << 16))
                file.clues.declare(label == 2 << 16 ? Kind.AMBIX : Kind.N3D);
            if (label >= LABEL_W && label < LABEL_W + 4)
                file.clues.trackName(channel + 1, String.valueOf("WXYZ".charAt(label - LABEL_W)));
            names.add(label == 33 ? "Lrs" : label == 34 ? "Rrs" : Speaker.nameOfBit(label - 1));
        }
        // Labels 5 and 6 are the only surrounds of 5.1, and the side ones where there are rear surrounds too.
        if (names.contains("Lrs")) names.replaceAll(name -> name.equals("BL") ? "SL" : name.equals("BR") ? "SR" : name);
        file.clues.layout(Speaker.named(names), "its channel layout", Trust.STATED);
    }

    private static String speakers(int tag) {
        return switch (tag) {
            case 108, 132 -> "L R Ls Rs";
            case 109, 118 -> "L R Ls Rs C";
            case 110 -> "L R Ls Rs C Cs";
            case 113 -> "L R C";
            case 114 -> "C L R";
            case 115 -> "L R C Cs";
            case 116 -> "C L R Cs";
            case 117 -> "L R C Ls Rs";
            case 119 -> "L C R Ls Rs";
            case 120 -> "C L R Ls Rs";
            case 121 -> "L R C LFE Ls Rs";
            case 122 -> "L R Ls Rs C LFE";
            case 123 -> "L C R Ls Rs LFE";
            case 124 -> "C L R Ls Rs LFE";
            case 125 -> "L R C LFE Ls Rs Cs";
            case 126 -> "L R C LFE Ls Rs FLC FRC";
            case 127 -> "C FLC FRC L R Ls Rs LFE";
            case 128 -> "L R C LFE Ls Rs Lrs Rrs";
            default -> "";
        };
    }
}
