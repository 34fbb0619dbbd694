package org.ambulo.internal.io.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ambulo.api.AmbuloException;

/**
 * What the chunks of a RIFF, RIFX, RF64 or BW64 file say about its samples.
 *
 * @param fuma whether it is marked as B-format, as .amb files are
 */
public record WavHeader(
        int channels,
        int sampleRateHz,
        long frames,
        int sampleBytes,
        boolean floating,
        boolean bigEndian,
        boolean fuma,
        long dataOffset,
        List<String> warnings) {
    static final int MOST_CHANNELS = 1024;

    private static final int MOST_CHUNKS = 10_000;
    private static final long UNKNOWN_SIZE = 0xffff_ffffL;
    private static final int PCM = 1;
    private static final int FLOAT = 3;
    private static final int EXTENSIBLE = 0xfffe;
    private static final int B_FORMAT_GUID = 0x11d3_0721;

    public double seconds() {
        return (double) frames / sampleRateHz;
    }

    public String encoding() {
        return 8 * sampleBytes + (floating ? "-bit float" : "-bit integer");
    }

    static WavHeader read(Path name, FileChannel file) throws IOException {
        boolean bigEndian = id(bytes(file, 0, 4, false)).equals("RIFX");
        long declaredEnd =
                8 + Integer.toUnsignedLong(bytes(file, 4, 4, bigEndian).getInt());
        ByteBuffer format = null;
        long wideBytes = UNKNOWN_SIZE;
        long dataOffset = -1;
        long dataBytes = 0;
        long at = 12;
        for (int chunk = 0;
                chunk < MOST_CHUNKS && at >= 12 && at + 8 <= file.size() && (format == null || dataOffset < 0);
                chunk++) {
            ByteBuffer head = bytes(file, at, 8, bigEndian);
            long size = Integer.toUnsignedLong(head.getInt(4));
            switch (id(head)) {
                case "fmt " -> format = size < 16 ? null : bytes(file, at + 8, 40, bigEndian);
                case "ds64" -> wideBytes = bytes(file, at + 16, 8, false).getLong();
                case "data" -> {
                    dataOffset = at + 8;
                    size = size == UNKNOWN_SIZE ? wideBytes : size;
                    dataBytes = size;
                }
                default -> {}
            }
            at += 8 + size;
            // Some writers leave out the zero that pads a chunk to an even length.
            if (size % 2 == 1 && at > 0 && bytes(file, at, 1, false).get() == 0) at++;
        }
        if (format == null || dataOffset < 0) {
            throw new AmbuloException(name + " is damaged: it has no " + (format == null ? "format" : "data")
                    + " chunk; export it again.");
        }
        long present = file.size() - dataOffset;
        List<String> warnings = new ArrayList<>();
        // A recorder that lost power, or a program that wrote to a pipe, never filled in the size.
        if (dataBytes == UNKNOWN_SIZE || dataBytes < 0 || (dataBytes == 0 && declaredEnd != file.size()))
            dataBytes = present;
        if (dataBytes > present) warnings.add(name + " ends before its header says; the samples that it has are used.");
        // A plain RIFF file past 4 GB has kept only the low bits of its size.
        dataBytes = dataBytes > present ? present : dataBytes + ((present - dataBytes) & ~UNKNOWN_SIZE);
        return describe(name, format, dataOffset, dataBytes, warnings);
    }

    private static WavHeader describe(
            Path name, ByteBuffer format, long dataOffset, long dataBytes, List<String> warnings) {
        boolean extensible = format.getChar(0) == EXTENSIBLE;
        int tag = format.getChar(extensible ? 24 : 0);
        int channels = format.getChar(2);
        int rateHz = format.getInt(4);
        int bits = format.getChar(14);
        if (tag != PCM && tag != FLOAT) {
            String coding = Map.of(2, "ADPCM", 6, "A-law", 7, "mu-law", 17, "ADPCM", 85, "MP3")
                    .getOrDefault(tag, "format " + tag);
            throw new AmbuloException(name + " is compressed as " + coding + "; export it as PCM or float WAV.");
        }
        if (channels < 1 || channels > MOST_CHANNELS) {
            throw new AmbuloException(
                    name + " claims " + channels + " channels; export it with 1 to " + MOST_CHANNELS + ".");
        }
        Rates.check(name.toString(), rateHz);
        int sampleBytes = Math.max((bits + 7) / 8, format.getChar(12) / channels);
        if (tag == FLOAT ? sampleBytes != 4 && sampleBytes != 8 : sampleBytes < 1 || sampleBytes > 4) {
            throw new AmbuloException(
                    name + " has " + 8 * sampleBytes + "-bit samples; export it as 8- to 32-bit integer, or as float.");
        }
        return new WavHeader(
                channels,
                rateHz,
                dataBytes / ((long) channels * sampleBytes),
                sampleBytes,
                tag == FLOAT,
                format.order() == ByteOrder.BIG_ENDIAN,
                extensible && format.getInt(28) == B_FORMAT_GUID,
                dataOffset,
                List.copyOf(warnings));
    }

    private static String id(ByteBuffer chunk) {
        return StandardCharsets.ISO_8859_1.decode(chunk.slice(0, 4)).toString();
    }

    /** Padded with zeros past the end of the file. */
    private static ByteBuffer bytes(FileChannel file, long offset, int count, boolean bigEndian) throws IOException {
        ByteBuffer buffer =
                ByteBuffer.allocate(count).order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int read = offset < file.size() ? 0 : -1;
        while (read >= 0 && buffer.hasRemaining()) read = file.read(buffer, offset + buffer.position());
        return buffer.clear();
    }
}
