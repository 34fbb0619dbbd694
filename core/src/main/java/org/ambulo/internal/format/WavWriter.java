package org.ambulo.internal.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Streams 32-bit float WAV of a known length, as RF64 past 4 GB. */
public final class WavWriter implements AutoCloseable {
    private static final int FLOAT_TAG = 3;

    private final OutputFile output;
    private final FileChannel file;
    private final int channels;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 18).order(ByteOrder.LITTLE_ENDIAN);

    /** Writes to the draft, which the caller commits after {@link #close}. */
    public WavWriter(OutputFile output, int channels, int sampleRateHz, long frames) {
        this.output = output;
        this.channels = channels;
        long dataBytes = frames * channels * Float.BYTES;
        boolean wide = dataBytes + 50 >= 0xffff_ffffL;
        put(wide ? "RF64" : "RIFF").putInt(wide ? -1 : (int) (dataBytes + 50));
        put("WAVE");
        if (wide)
            put("ds64")
                    .putInt(28)
                    .putLong(dataBytes + 86)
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
        try {
            file = FileChannel.open(output.draft(), StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw FileErrors.writing(output.name(), e);
        }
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
        } catch (IOException e) {
            throw FileErrors.writing(output.name(), e);
        }
    }

    private ByteBuffer put(String id) {
        return buffer.put(id.getBytes(StandardCharsets.US_ASCII));
    }

    private void flush() {
        try {
            buffer.flip();
            while (buffer.hasRemaining()) file.write(buffer);
        } catch (IOException e) {
            throw FileErrors.writing(output.name(), e);
        } finally {
            buffer.clear();
        }
    }
}
