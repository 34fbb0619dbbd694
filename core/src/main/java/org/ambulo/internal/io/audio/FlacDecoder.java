package org.ambulo.internal.io.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.ambulo.internal.io.FileKind;

/** A FLAC file: metadata, and then {@link FlacBlocks}. The length is that of the whole blocks, so one written to a pipe has it too. */
final class FlacDecoder extends BlockDecoder {
    private static final int INFO_BYTES = 34;
    private static final int COMMENTS = 4;
    private static final int MOST_COMMENT_BYTES = 1 << 20;
    /** The last block is looked for in so much of the file's end. */
    private static final int MOST_TAIL_BYTES = 1 << 24;

    private final SoundHeader header;
    private final FlacBlocks blocks;
    private final float scale;
    private final long firstOffset;
    /** The number of the first sample, which is not 0 in a piece that was cut from a stream. */
    private final long origin;

    private float[][] samples = {{}};
    /** Whether the last block that was decoded has yet to be given out. */
    private boolean waiting;

    FlacDecoder(SoundFile file) {
        super(file);
        long start = FileKind.afterTags(offset -> file.bytes(offset, 10));
        ByteBuffer head = file.bytes(start, 8 + INFO_BYTES);
        if ((head.getInt(4) & 0x7fff_ffff) != INFO_BYTES) throw file.damaged("it has no format block");
        // 20 bits of rate, 3 of channels, 5 of sample size and 36 of length.
        long packed = head.getLong(18);
        int rateHz = (int) (packed >>> 44);
        int channels = (int) (packed >>> 41 & 7) + 1;
        int bits = (int) (packed >>> 36 & 31) + 1;
        file.checkShape(channels, rateHz);
        scale = Math.scalb(1f, 1 - bits);
        file.clues.layout(Speaker.usual(channels), "the order that FLAC implies", ChannelMarks.Trust.ROUTINE);
        firstOffset = readMetadata(start + 4);
        blocks = new FlacBlocks(file, channels, bits, head.getChar(10));
        try {
            blocks.decode(firstOffset);
        } catch (IOException e) {
            throw file.damaged("it has no first block that can be decoded");
        }
        origin = blocks.firstSample;
        long frames = end() - origin;
        if (frames <= 0) throw file.damaged("its last block cannot be found");
        if (frames < (packed & 0xf_ffff_ffffL) && origin == 0) file.warnCutShort();
        header = file.header("FLAC", bits + "-bit integer", channels, rateHz, frames);
    }

    @Override
    public SoundHeader header() {
        return header;
    }

    @Override
    long rewind(long frame) throws IOException {
        waiting = true;
        return search(frame, firstOffset, offset -> blocks.find(offset) ? blocks.firstSample - origin : NO_FRAME);
    }

    @Override
    Block next() throws IOException {
        if (!waiting) {
            long expected = blocks.firstSample + blocks.frames;
            blocks.decode(blocks.offset());
            if (blocks.firstSample != expected) throw new IOException("a block is missing");
        }
        waiting = false;
        if (samples[0].length < blocks.frames) samples = new float[header.channels()][blocks.frames];
        for (int c = 0; c < samples.length; c++) {
            for (int i = 0; i < blocks.frames; i++) samples[c][i] = scale * (int) blocks.samples[c][i];
        }
        return new Block(samples, 0, blocks.frames);
    }

    /** Returns where it ends. */
    private long readMetadata(long offset) {
        long at = offset;
        for (int count = 0; count < SoundFile.MOST_CHUNKS && at < file.size; count++) {
            // One bit marks the last, 7 are its type, and 24 its size.
            int head = file.bytes(at, 4).getInt();
            int size = head & 0xff_ffff;
            if ((head >> 24 & 0x7f) == COMMENTS && count < 64)
                readComments(file.bytes(at + 4, Math.min(size, MOST_COMMENT_BYTES)));
            at += 4 + size;
            if (head < 0) return at;
        }
        throw file.damaged("its metadata has no end");
    }

    /** The number of the sample after the last whole block, or 0. */
    private long end() {
        long end = 0;
        for (int tailBytes = 1 << 14; end == 0 && tailBytes <= MOST_TAIL_BYTES; tailBytes *= 4) {
            for (long at = Math.max(firstOffset, file.size - tailBytes); blocks.find(at); at = blocks.offset())
                end = blocks.firstSample + blocks.frames;
        }
        return end;
    }
}
