package org.ambulo.internal.io.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.OutputFile;

/** Streams 32-bit float WAV, as RF64 past 4 GB. */
public final class WavWriter implements AutoCloseable {
    private static final int FLOAT_TAG = 3;
    private static final int HEADER_BYTES = 58;
    /** The chunk that holds the sizes of RF64. */
    private static final int WIDE_BYTES = 36;
    /** An open-ended file keeps room for that chunk. */
    private static final int OPEN_HEADER_BYTES = HEADER_BYTES + WIDE_BYTES;

    private final Path name;
    private final FileChannel file;
    private final int channels;
    private final int sampleRateHz;
    private final boolean openEnded;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 18).order(ByteOrder.LITTLE_ENDIAN);

    /** Writes to the draft, which the caller commits after {@link #close}. */
    public WavWriter(OutputFile output, int channels, int sampleRateHz, long frames) {
        this(output.name(), output.draft(), channels, sampleRateHz, false);
        putHeader(frames);
    }

    private WavWriter(Path name, Path place, int channels, int sampleRateHz, boolean openEnded) {
        this.name = name;
        this.channels = channels;
        this.sampleRateHz = sampleRateHz;
        this.openEnded = openEnded;
        try {
            file = FileChannel.open(
                    place,
                    StandardOpenOption.WRITE,
                    openEnded ? StandardOpenOption.CREATE_NEW : StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw FileErrors.writing(name, e);
        }
    }

    /**
     * Makes a new file that grows under its own name. After each {@link #flush} it is complete, however the program then ends.
     * After a failure, what had reached the disk is kept.
     */
    public static WavWriter openEnded(Path name, int channels, int sampleRateHz) {
        WavWriter writer = new WavWriter(name, FileNames.real(name), channels, sampleRateHz, true);
        writer.putHeader(0);
        return writer;
    }

    /** Writes a whole file. */
    public static void write(Path name, float[][] samples, int sampleRateHz) {
        try (OutputFile output = new OutputFile(name)) {
            write(output, samples, sampleRateHz);
            output.commit();
        }
    }

    /** Writes a whole draft. */
    public static void write(OutputFile output, float[][] samples, int sampleRateHz) {
        try (WavWriter writer = new WavWriter(output, samples.length, sampleRateHz, samples[0].length)) {
            writer.write(samples, samples[0].length);
        }
    }

    public int channels() {
        return channels;
    }

    /** Appends the first frames of the file's channels. */
    public void write(float[][] samples, int frames) {
        for (int i = 0; i < frames; i++) {
            if (buffer.remaining() < channels * Float.BYTES) flush();
            for (int c = 0; c < channels; c++) buffer.putFloat(samples[c][i]);
        }
    }

    @Override
    public void close() {
        try (file) {
            flush();
            if (openEnded) file.truncate(OPEN_HEADER_BYTES + framesOnDisk() * channels * Float.BYTES);
        } catch (IOException e) {
            throw FileErrors.writing(name, e);
        }
    }

    private long framesOnDisk() throws IOException {
        return Math.max(0, file.size() - OPEN_HEADER_BYTES) / channels / Float.BYTES;
    }

    private void putHeader(long frames) {
        long dataBytes = frames * channels * Float.BYTES;
        boolean wide = dataBytes + HEADER_BYTES + WIDE_BYTES >= 0xffff_ffffL;
        long riffBytes = dataBytes + HEADER_BYTES - 8 + (wide || openEnded ? WIDE_BYTES : 0);
        put(wide ? "RF64" : "RIFF").putInt(wide ? -1 : (int) riffBytes);
        put("WAVE");
        if (wide || openEnded)
            put(wide ? "ds64" : "JUNK")
                    .putInt(WIDE_BYTES - 8)
                    .putLong(riffBytes)
                    .putLong(dataBytes)
                    .putLong(frames)
                    .putInt(0);
        put("fmt ")
                .putInt(18)
                .putShort((short) FLOAT_TAG)
                .putShort((short) channels)
                .putInt(sampleRateHz);
        buffer.putInt(sampleRateHz * channels * Float.BYTES)
                .putShort((short) (channels * Float.BYTES))
                .putShort((short) 32)
                .putShort((short) 0);
        put("fact").putInt(4).putInt(wide ? -1 : (int) frames);
        put("data").putInt(wide ? -1 : (int) dataBytes);
    }

    private ByteBuffer put(String id) {
        return buffer.put(id.getBytes(StandardCharsets.US_ASCII));
    }

    /** Passes on what is buffered. An open-ended file's header follows its samples, and so never promises more than is there. */
    public void flush() {
        try {
            buffer.flip();
            while (buffer.hasRemaining()) file.write(buffer);
            if (!openEnded) return;
            buffer.clear();
            putHeader(framesOnDisk());
            buffer.flip();
            while (buffer.hasRemaining()) file.write(buffer, buffer.position());
        } catch (IOException e) {
            throw FileErrors.writing(name, e);
        } finally {
            buffer.clear();
        }
    }

    /** Waits until what has been flushed is on the disk itself. Another thread may be writing meanwhile. */
    public void sync() {
        try {
            file.force(false);
        } catch (IOException e) {
            throw FileErrors.writing(name, e);
        }
    }
}
