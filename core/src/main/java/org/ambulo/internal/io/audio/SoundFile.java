package org.ambulo.internal.io.audio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.FileErrors;

/** The bytes of an open sound file, and what its parser has noticed so far. */
final class SoundFile implements AutoCloseable {
    /** A parser looks no further, so that a file of zeros is refused at once. */
    static final int MOST_CHUNKS = 10_000;

    private static final int MOST_CHANNELS = 1024;
    private static final int MOST_TEXT_BYTES = 1 << 17;
    /** Of all the texts in one file. */
    private static final int TEXT_BUDGET_BYTES = 1 << 20;

    final Path name;
    final long size;
    final ChannelClues clues = new ChannelClues();

    private final FileChannel channel;
    private final List<String> warnings = new ArrayList<>();
    private int textBytes;

    SoundFile(Path name) {
        this.name = name;
        try {
            channel = FileChannel.open(name);
            size = channel.size();
        } catch (IOException e) {
            throw FileErrors.reading(name, e);
        }
    }

    /** Fills what remains of the buffer, whose start stands for the offset. Returns false if the file ends first. */
    boolean fill(ByteBuffer buffer, long offset) {
        try {
            int read = offset >= 0 && offset < size ? 0 : -1;
            while (read >= 0 && buffer.hasRemaining()) read = channel.read(buffer, offset + buffer.position());
            return !buffer.hasRemaining();
        } catch (IOException e) {
            throw FileErrors.reading(name, e);
        }
    }

    /** Big-endian, and padded with zeros past the end of the file. */
    ByteBuffer bytes(long offset, int count) {
        ByteBuffer buffer = ByteBuffer.allocate(count);
        fill(buffer, offset);
        return buffer.clear();
    }

    ByteBuffer little(long offset, int count) {
        return bytes(offset, count).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Four characters. */
    String id(long offset) {
        return StandardCharsets.ISO_8859_1.decode(bytes(offset, 4)).toString();
    }

    /** A character for each byte. A long text is cut. */
    String text(long offset, long count) {
        int kept = (int) Math.max(0, Math.min(count, Math.min(MOST_TEXT_BYTES, TEXT_BUDGET_BYTES - textBytes)));
        textBytes += kept;
        return StandardCharsets.ISO_8859_1.decode(bytes(offset, kept)).toString();
    }

    /** The file from an offset on. It needs no closing. */
    InputStream from(long offset) {
        return new InputStream() {
            private long at = offset;

            @Override
            public int read() {
                return at < size ? Byte.toUnsignedInt(bytes(at++, 1).get()) : -1;
            }

            @Override
            public int read(byte[] to, int start, int count) {
                ByteBuffer buffer = ByteBuffer.wrap(to, start, count).slice();
                fill(buffer, at);
                at += buffer.position();
                return count > 0 && buffer.position() == 0 ? -1 : buffer.position();
            }
        };
    }

    void checkShape(int channels, double sampleRateHz) {
        if (channels < 1 || channels > MOST_CHANNELS)
            throw new AmbuloException(
                    name + " claims " + channels + " channels; export it with 1 to " + MOST_CHANNELS + ".");
        Rates.check(name.toString(), sampleRateHz);
    }

    SoundHeader header(String format, String encoding, int channels, int sampleRateHz, long frames) {
        return new SoundHeader(
                format, encoding, channels, sampleRateHz, frames, clues.weigh(name, channels), List.copyOf(warnings));
    }

    /** The words follow the file's name. */
    void warn(String words) {
        warnings.add(name + " " + words);
    }

    void warnCutShort() {
        warn("ends before its header says; the samples that it has are used.");
    }

    AmbuloException damaged(String how) {
        return new AmbuloException(name + " is damaged: " + how + "; export it again.");
    }

    /** {@code what} follows "is". */
    AmbuloException unread(String what) {
        return new AmbuloException(name + " is " + what + "; " + SoundNames.conversion(name) + ".");
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw FileErrors.reading(name, e);
        }
    }
}
