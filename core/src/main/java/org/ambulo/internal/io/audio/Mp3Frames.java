package org.ambulo.internal.io.audio;

import java.io.InputStream;
import java.nio.ByteBuffer;
import org.ambulo.internal.io.FileKind;

/**
 * Walks over the frames of an MP3 file, past its tags and any rubbish. Here a frame is MPEG's: a header of 32 bits, and the code
 * of 576 or 1152 samples. As a stream it gives the frames' bytes and nothing else.
 */
final class Mp3Frames extends InputStream {
    private static final int[] MPEG1_KBPS = {0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0};
    private static final int[] MPEG2_KBPS = {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0};
    private static final int[] MPEG1_HZ = {44_100, 48_000, 32_000, 0};
    private static final int WINDOW_BYTES = 1 << 16;
    /** After so much rubbish in a row, the sound is taken to have ended. */
    private static final int MOST_RUBBISH_BYTES = 1 << 24;

    /** A frame's header. */
    record Head(int bits) {
        boolean mpeg1() {
            return (bits >> 19 & 3) == 3;
        }

        int channels() {
            return (bits >> 6 & 3) == 3 ? 1 : 2;
        }

        int samples() {
            return mpeg1() ? 1152 : 576;
        }

        /** MPEG-2 halves the rates, and MPEG-2.5 halves them again. */
        int sampleRateHz() {
            return MPEG1_HZ[bits >> 10 & 3] / (mpeg1() ? 1 : (bits >> 19 & 3) == 2 ? 2 : 4);
        }

        /** With the header; 0 unless it is one of Layer III that states its bit rate. */
        int bytes() {
            int kbps = (mpeg1() ? MPEG1_KBPS : MPEG2_KBPS)[bits >> 12 & 15];
            if ((bits & 0xffe6_0000) != 0xffe2_0000 || (bits >> 19 & 3) == 1 || kbps == 0 || sampleRateHz() == 0)
                return 0;
            return samples() * 125 * kbps / sampleRateHz() + (bits >> 9 & 1);
        }

        boolean isLike(Head other) {
            return bytes() > 0 && sampleRateHz() == other.sampleRateHz() && channels() == other.channels();
        }
    }

    /** The present frame's header, and where that is. */
    Head head = new Head(0);

    long offset;
    /** Whether anything but tags lay between two frames. */
    boolean metRubbish;

    private final SoundFile file;
    private final ByteBuffer window = ByteBuffer.allocate(WINDOW_BYTES).limit(0);
    private long windowOffset;
    private long endOffset;
    private long readOffset;

    /** {@code offset} is the start of the file, or of a frame. */
    Mp3Frames(SoundFile file, long offset) {
        this.file = file;
        endOffset = offset;
        readOffset = offset;
    }

    /** Goes to the next whole frame, if there is one. */
    boolean advance() {
        long start = endOffset;
        if (!new Head(word(start)).isLike(head)) {
            // A tag of version 1 stands here where files have been joined.
            long tags = start + (file.id(start).startsWith("TAG") ? 128 : 0);
            start = tags + FileKind.afterTags(at -> file.bytes(tags + at, 10));
        }
        for (long at = start; at + 4 <= file.size && at - start < MOST_RUBBISH_BYTES; at++) {
            Head found = new Head(word(at));
            long end = at + found.bytes();
            if (found.bytes() == 0 || end > file.size) continue;
            // Any bytes may look like a header, so one that is not expected needs two more to bear it out.
            if (!(at == start && (head.bytes() == 0 || found.isLike(head))) && !isBorneOut(found, end)) continue;
            metRubbish |= at > start && head.bytes() > 0;
            head = found;
            offset = at;
            readOffset = at;
            endOffset = end;
            return true;
        }
        return false;
    }

    @Override
    public int read() {
        return readOffset < endOffset || advance() ? word(readOffset++) >>> 24 : -1;
    }

    @Override
    public int read(byte[] to, int start, int most) {
        if (readOffset == endOffset && !advance()) return -1;
        int count = (int) Math.min(most, endOffset - readOffset);
        for (int i = 0; i < count; i++) to[start + i] = (byte) read();
        return count;
    }

    private boolean isBorneOut(Head found, long end) {
        Head second = new Head(file.bytes(end, 4).getInt());
        return second.isLike(found)
                && new Head(file.bytes(end + second.bytes(), 4).getInt()).isLike(found);
    }

    private int word(long at) {
        if (at < windowOffset || at + 4 > windowOffset + window.limit()) {
            windowOffset = at;
            file.fill(window.clear(), at);
            while (window.position() < 4) window.put((byte) 0);
            window.flip();
        }
        return window.getInt((int) (at - windowOffset));
    }
}
