package org.ambulo.internal.io.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import org.ambulo.internal.io.audio.PcmDecoder.Coding;
import org.jspecify.annotations.Nullable;

/** The chunks of a RIFF, RIFX, RF64 or BW64 file, and of Wave64, which has the same ones under longer names and sizes. */
final class WavChunks {
    private static final long UNKNOWN_SIZE = 0xffff_ffffL;
    private static final int PCM = 1;
    private static final int FLOAT = 3;
    private static final int EXTENSIBLE = 0xfffe;
    private static final int B_FORMAT_GUID = 0x11d3_0721;
    private static final int FORMAT_BYTES = 40;
    /** In bext, the description comes first and the coding history last. */
    private static final int DESCRIPTION_BYTES = 256;

    private static final int HISTORY_OFFSET = 602;
    private static final int WAVE64_HEAD_BYTES = 24;

    private final SoundFile file;
    private final ByteOrder order;
    private @Nullable ByteBuffer format;
    private long dataOffset = -1;
    private long dataBytes;

    private WavChunks(SoundFile file, ByteOrder order) {
        this.file = file;
        this.order = order;
    }

    static Decoder riff(SoundFile file) {
        ByteOrder order = file.id(0).equals("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        WavChunks chunks = new WavChunks(file, order);
        long wideBytes = UNKNOWN_SIZE;
        long at = 12;
        for (int chunk = 0; chunk < SoundFile.MOST_CHUNKS && at >= 12 && at + 8 <= file.size; chunk++) {
            String id = file.id(at);
            long size = chunks.unsigned(at + 4);
            if (id.equals("ds64")) wideBytes = file.little(at + 16, 8).getLong();
            if (id.equals("data") && size == UNKNOWN_SIZE) size = wideBytes;
            if (!chunks.take(id, at + 8, size)) break;
            at += 8 + size;
            // Some writers leave out the zero that pads a chunk to an even length.
            if (size % 2 == 1 && file.bytes(at, 1).get() == 0) at++;
        }
        long present = file.size - chunks.dataOffset;
        long bytes = chunks.dataBytes;
        // A recorder that lost power, or a program that wrote to a pipe, never filled in the size.
        if (bytes == UNKNOWN_SIZE || bytes < 0 || (bytes == 0 && 8 + chunks.unsigned(4) != file.size)) bytes = present;
        // A plain RIFF file past 4 GB has kept only the low bits of its size.
        return chunks.decoder("WAV", bytes > present ? bytes : bytes + ((present - bytes) & ~UNKNOWN_SIZE));
    }

    static Decoder wave64(SoundFile file) {
        WavChunks chunks = new WavChunks(file, ByteOrder.LITTLE_ENDIAN);
        long at = 40;
        for (int chunk = 0; chunk < SoundFile.MOST_CHUNKS && at + WAVE64_HEAD_BYTES <= file.size; chunk++) {
            // A chunk's GUID starts with its name in RIFF, and its size counts its head.
            long size = file.little(at + 16, 8).getLong() - WAVE64_HEAD_BYTES;
            if (!chunks.take(file.id(at), at + WAVE64_HEAD_BYTES, size) || size < 0 || size > file.size) break;
            at += WAVE64_HEAD_BYTES + (size + 7) / 8 * 8;
        }
        boolean unfilled = chunks.dataBytes <= 0 || chunks.dataBytes > Long.MAX_VALUE / 2;
        return chunks.decoder("W64", unfilled ? file.size - chunks.dataOffset : chunks.dataBytes);
    }

    private long unsigned(long offset) {
        return Integer.toUnsignedLong(file.bytes(offset, 4).order(order).getInt());
    }

    /** Returns whether to look further. Descriptions may follow the samples, but so may anything. */
    private boolean take(String id, long offset, long size) {
        boolean complete = format != null && dataOffset >= 0;
        switch (id) {
            case "fmt " -> {
                if (!complete)
                    format = size < 16 ? null : file.bytes(offset, FORMAT_BYTES).order(order);
            }
            case "data" -> {
                if (complete) return false;
                dataOffset = offset;
                dataBytes = size;
            }
            case "bext" -> {
                file.clues.text(file.text(offset, Math.min(size, DESCRIPTION_BYTES)));
                file.clues.text(file.text(offset + HISTORY_OFFSET, size - HISTORY_OFFSET));
            }
            case "iXML" -> file.clues.ixml(file.text(offset, size));
            case "LIST" -> {
                if (file.id(offset).equals("INFO")) file.clues.text(file.text(offset, size));
            }
            default -> {}
        }
        return !complete || id.chars().allMatch(c -> c >= ' ' && c <= '~');
    }

    private Decoder decoder(String name, long bytes) {
        if (format == null || dataOffset < 0)
            throw file.damaged("it has no " + (format == null ? "format" : "data") + " chunk");
        boolean extensible = format.getChar(0) == EXTENSIBLE;
        int tag = format.getChar(extensible ? 24 : 0);
        if (tag != PCM && tag != FLOAT)
            throw file.unread("compressed as "
                    + Map.of(2, "ADPCM", 6, "A-law", 7, "mu-law", 17, "ADPCM", 85, "MP3")
                            .getOrDefault(tag, "format " + tag));
        if (extensible) file.clues.mask(format.getInt(20));
        if (extensible && format.getInt(28) == B_FORMAT_GUID) file.clues.declare(ChannelMarks.Kind.FUMA);
        int channels = format.getChar(2);
        int sampleBytes = Math.max((format.getChar(14) + 7) / 8, format.getChar(12) / Math.max(1, channels));
        Coding coding = tag == FLOAT ? Coding.FLOAT : sampleBytes == 1 ? Coding.UNSIGNED : Coding.SIGNED;
        return new PcmDecoder(
                file,
                name,
                new PcmDecoder.Layout(channels, format.getInt(4), sampleBytes, coding, order),
                dataOffset,
                bytes);
    }
}
