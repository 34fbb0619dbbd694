package org.ambulo.internal.io.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.FileKind;

/** Streams the samples of a WAV file. Integer full scale is 1. */
public final class WavReader implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Path name;
    private final FileChannel file;
    private final WavHeader header;
    private final ByteBuffer buffer;
    private final int frameBytes;
    private long fetchedFrames;

    public WavReader(Path name) {
        this.name = name;
        header = headerOf(name);
        frameBytes = header.channels() * header.sampleBytes();
        buffer = ByteBuffer.allocate(BUFFER_BYTES)
                .order(header.bigEndian() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .limit(0);
        try {
            file = FileChannel.open(name);
        } catch (IOException e) {
            throw FileErrors.reading(name, e);
        }
    }

    public static WavHeader headerOf(Path name) {
        FileKind kind = FileKind.of(name);
        if (kind != FileKind.WAV) throw kind.refuse(name, "give a WAV file");
        try (FileChannel file = FileChannel.open(name)) {
            return WavHeader.read(name, file);
        } catch (IOException e) {
            throw FileErrors.reading(name, e);
        }
    }

    /** All samples by channel, for a file that is known to be short. */
    public static float[][] readAll(Path name) {
        try (WavReader reader = new WavReader(name)) {
            float[][] samples = new float[reader.header.channels()][Math.toIntExact(reader.header.frames())];
            reader.read(samples, samples[0].length);
            return samples;
        }
    }

    public WavHeader header() {
        return header;
    }

    /** Fills the first frames of each channel, with silence past the end. Returns how many came from the file. */
    public int read(float[][] channels, int frames) {
        int done = 0;
        while (done < frames && (buffer.hasRemaining() || fetch())) {
            int count = Math.min(frames - done, buffer.remaining() / frameBytes);
            for (int c = 0; c < header.channels(); c++)
                decode(buffer.position() + c * header.sampleBytes(), channels[c], done, count);
            buffer.position(buffer.position() + count * frameBytes);
            done += count;
        }
        for (float[] channel : channels) Arrays.fill(channel, done, frames, 0);
        return done;
    }

    /** Goes to one of the file's frames, counted from 0. */
    public void seek(long frame) {
        fetchedFrames = frame;
        buffer.limit(0);
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw FileErrors.reading(name, e);
        }
    }

    private boolean fetch() {
        int frames = (int) Math.min(BUFFER_BYTES / frameBytes, header.frames() - fetchedFrames);
        long offset = header.dataOffset() + fetchedFrames * frameBytes;
        buffer.clear().limit(frames * frameBytes);
        try {
            while (buffer.hasRemaining()) {
                if (file.read(buffer, offset + buffer.position()) < 0)
                    throw new IOException("it was shortened while being read");
            }
        } catch (IOException e) {
            throw FileErrors.reading(name, e);
        }
        buffer.flip();
        fetchedFrames += frames;
        return frames > 0;
    }

    private void decode(int first, float[] out, int offset, int count) {
        if (header.floating() && header.sampleBytes() == 4) {
            for (int i = 0; i < count; i++) out[offset + i] = buffer.getFloat(first + i * frameBytes);
        } else {
            for (int i = 0; i < count; i++) out[offset + i] = sample(first + i * frameBytes);
        }
    }

    private float sample(int at) {
        return switch (header.sampleBytes()) {
            case 1 -> (Byte.toUnsignedInt(buffer.get(at)) - 128) / 128f;
            case 2 -> buffer.getShort(at) / 32_768f;
            case 3 -> {
                int high = buffer.getShort(header.bigEndian() ? at : at + 1);
                yield (high << 8 | Byte.toUnsignedInt(buffer.get(header.bigEndian() ? at + 2 : at))) / 8_388_608f;
            }
            case 4 -> (float) (buffer.getInt(at) / 2_147_483_648.0);
            default -> (float) buffer.getDouble(at);
        };
    }
}
