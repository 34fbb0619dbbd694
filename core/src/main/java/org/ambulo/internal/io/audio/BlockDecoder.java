package org.ambulo.internal.io.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.text.Numbers;

/**
 * What the compressed formats share. Their decoders give a block of samples at a time, and can start afresh only at a block.
 * So a seek goes to a block before the frame, and passes over what lies between. Frames are counted from the first that is
 * played, so those of an encoder's delay are negative, and are passed over in the same way.
 */
abstract class BlockDecoder implements Decoder {
    /** From a decoder that was resumed past the last block. */
    static final long NO_FRAME = Long.MAX_VALUE;

    /** Decoding so much takes no longer than searching in it. */
    private static final int NEAR_BYTES = 1 << 16;

    /** The frames from {@code start} on in each channel's array. */
    static final class Block {
        final float[][] channels;
        final int start;
        final int frames;

        Block(float[][] channels, int start, int frames) {
            this.channels = channels;
            this.start = start;
            this.frames = frames;
        }
    }

    /** Starts decoding afresh at a byte of the file, and returns the frame at which the next block begins. */
    interface Resumption {
        long at(long offset) throws IOException;
    }

    final SoundFile file;

    private Block block = new Block(new float[0][], 0, 0);
    private long blockFrame = NO_FRAME;
    private long nextFrame;

    BlockDecoder(SoundFile file) {
        this.file = file;
    }

    /** Starts decoding afresh, and returns the frame at which the next block begins: this one, or an earlier. */
    abstract long rewind(long frame) throws IOException;

    /** Valid until the next call. Throws if there is none, or if it is damaged. */
    abstract Block next() throws IOException;

    @Override
    public final int read(float[][] channels, int frames) {
        int wanted = (int) Math.min(frames, header().frames() - nextFrame);
        for (int done = 0; done < wanted; ) {
            reach();
            int used = (int) (nextFrame - blockFrame);
            int count = Math.min(wanted - done, block.frames - used);
            for (int c = 0; c < header().channels(); c++)
                System.arraycopy(block.channels[c], block.start + used, channels[c], done, count);
            done += count;
            nextFrame += count;
        }
        return wanted;
    }

    @Override
    public final void seek(long frame) {
        if (frame < blockFrame || frame > blockFrame + block.frames) blockFrame = NO_FRAME;
        nextFrame = frame;
    }

    /** A {@link #rewind} for a format whose blocks say where they are, by bisection from the first one's byte. */
    final long search(long frame, long firstOffset, Resumption resume) throws IOException {
        long low = firstOffset;
        for (long high = file.size; frame > 0 && high - low > NEAR_BYTES; ) {
            long middle = (low + high) / 2;
            if (resume.at(middle) <= frame) low = middle;
            else high = middle;
        }
        return resume.at(low);
    }

    /** Takes Vorbis comments, which FLAC has too: a vendor's name, a count, and so many texts, each after its length. */
    final void readComments(ByteBuffer bytes) {
        bytes.order(ByteOrder.LITTLE_ENDIAN);
        for (int entry = 0; entry < SoundFile.MOST_CHUNKS && bytes.remaining() >= 4; entry++) {
            int length = bytes.getInt();
            if (entry == 1) continue;
            if (length < 0 || length > bytes.remaining()) return;
            // A long one is a picture.
            if (entry > 0 && length < 4096)
                file.clues.text(StandardCharsets.ISO_8859_1
                        .decode(bytes.slice(bytes.position(), length))
                        .toString());
            bytes.position(bytes.position() + length);
        }
    }

    /** Decodes until the block holds the next frame. */
    private void reach() {
        try {
            if (blockFrame == NO_FRAME) {
                block = new Block(block.channels, 0, 0);
                blockFrame = rewind(nextFrame);
                if (blockFrame > nextFrame) throw new IOException("a block is missing");
            }
            while (nextFrame >= blockFrame + block.frames) {
                blockFrame += block.frames;
                block = next();
            }
        } catch (AmbuloException e) {
            blockFrame = NO_FRAME;
            throw e;
        } catch (IOException | RuntimeException e) {
            // The libraries check little, and meet bad data with any exception.
            blockFrame = NO_FRAME;
            throw file.damaged("it cannot be decoded at "
                    + Numbers.rounded((double) nextFrame / header().sampleRateHz(), 2) + " s");
        }
    }
}
