package org.ambulo.internal.io.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.FileErrors;

/** Uncompressed, interleaved samples, as WAV, Wave64, AIFF and CAF hold them. */
final class PcmDecoder implements Decoder {
    private static final int BUFFER_BYTES = 1 << 16;

    /** What the bits of a sample mean. Only single bytes are ever unsigned. */
    enum Coding {
        SIGNED,
        UNSIGNED,
        FLOAT
    }

    /** How the samples are stored. */
    record Layout(int channels, double sampleRateHz, int sampleBytes, Coding coding, ByteOrder order) {}

    private final SoundFile file;
    private final Layout layout;
    private final SoundHeader header;
    private final long dataOffset;
    private final int frameBytes;
    private final ByteBuffer buffer;
    private long fetchedFrames;

    /** Warns if the file has fewer than {@code dataBytes}. */
    PcmDecoder(SoundFile file, String format, Layout layout, long dataOffset, long dataBytes) {
        this.file = file;
        this.layout = layout;
        this.dataOffset = dataOffset;
        file.checkShape(layout.channels, layout.sampleRateHz);
        int bytes = layout.sampleBytes;
        boolean floating = layout.coding == Coding.FLOAT;
        if (floating ? bytes != 4 && bytes != 8 : bytes < 1 || bytes > 4)
            throw new AmbuloException(
                    file.name + " has " + 8L * bytes + "-bit samples; export it as 8- to 32-bit integer, or as float.");
        frameBytes = layout.channels * bytes;
        long present = Math.max(0, file.size - dataOffset);
        if (dataBytes > present) file.warnCutShort();
        header = file.header(
                format,
                8 * bytes + (floating ? "-bit float" : "-bit integer"),
                layout.channels,
                (int) Math.round(layout.sampleRateHz),
                Math.max(0, Math.min(dataBytes, present)) / frameBytes);
        buffer = ByteBuffer.allocate(BUFFER_BYTES).order(layout.order).limit(0);
    }

    @Override
    public SoundHeader header() {
        return header;
    }

    @Override
    public int read(float[][] channels, int frames) {
        int done = 0;
        while (done < frames && (buffer.hasRemaining() || fetch())) {
            int count = Math.min(frames - done, buffer.remaining() / frameBytes);
            for (int c = 0; c < layout.channels; c++)
                decode(buffer.position() + c * layout.sampleBytes, channels[c], done, count);
            buffer.position(buffer.position() + count * frameBytes);
            done += count;
        }
        return done;
    }

    @Override
    public void seek(long frame) {
        fetchedFrames = frame;
        buffer.limit(0);
    }

    private boolean fetch() {
        int frames = (int) Math.min(BUFFER_BYTES / frameBytes, header.frames() - fetchedFrames);
        buffer.clear().limit(frames * frameBytes);
        if (!file.fill(buffer, dataOffset + fetchedFrames * frameBytes))
            throw FileErrors.reading(file.name, new IOException("it was shortened while being read"));
        buffer.flip();
        fetchedFrames += frames;
        return frames > 0;
    }

    private void decode(int first, float[] out, int offset, int count) {
        if (layout.coding == Coding.FLOAT && layout.sampleBytes == 4) {
            for (int i = 0; i < count; i++) out[offset + i] = buffer.getFloat(first + i * frameBytes);
        } else {
            for (int i = 0; i < count; i++) out[offset + i] = sample(first + i * frameBytes);
        }
    }

    private float sample(int at) {
        return switch (layout.sampleBytes) {
            case 1 ->
                (layout.coding == Coding.SIGNED ? buffer.get(at) : Byte.toUnsignedInt(buffer.get(at)) - 128) / 128f;
            case 2 -> buffer.getShort(at) / 32_768f;
            case 3 -> {
                boolean bigEndian = layout.order == ByteOrder.BIG_ENDIAN;
                int high = buffer.getShort(bigEndian ? at : at + 1);
                yield (high << 8 | Byte.toUnsignedInt(buffer.get(bigEndian ? at + 2 : at))) / 8_388_608f;
            }
            case 4 -> (float) (buffer.getInt(at) / 2_147_483_648.0);
            default -> (float) buffer.getDouble(at);
        };
    }
}
