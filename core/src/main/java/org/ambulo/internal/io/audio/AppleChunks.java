package org.ambulo.internal.io.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.audio.PcmDecoder.Coding;
import org.ambulo.internal.io.audio.PcmDecoder.Layout;
import org.ambulo.internal.text.Names;

/** The chunks of AIFF, AIFF-C and Core Audio (CAF) files, whose numbers are all big-endian. */
final class AppleChunks {
    private static final int CAF_FLOAT = 1;
    private static final int CAF_LITTLE_ENDIAN = 2;
    /** The first half of the UUID under which an extended AmbiX file keeps its matrix. */
    private static final long AMBIX_MATRIX = 0x1ad3_18c3_00e5_5576L;

    private AppleChunks() {}

    static Decoder aiff(SoundFile file) {
        long common = -1;
        long dataOffset = -1;
        long dataBytes = 0;
        long at = 12;
        for (int chunk = 0; chunk < SoundFile.MOST_CHUNKS && at + 8 <= file.size; chunk++) {
            long size = Integer.toUnsignedLong(file.bytes(at + 4, 4).getInt());
            switch (file.id(at)) {
                case "COMM" -> common = size < 18 ? -1 : at + 8;
                case "SSND" -> {
                    long unused = Integer.toUnsignedLong(file.bytes(at + 8, 4).getInt());
                    dataOffset = at + 16 + unused;
                    // A program that wrote to a pipe never filled in the size.
                    if (size <= 8 && file.bytes(4, 4).getInt() != file.size - 8) size = file.size - at - 8;
                    dataBytes = size - 8 - unused;
                }
                case "CHAN" -> CoreAudioLayout.read(file, at + 8, size);
                case "NAME", "ANNO", "COMT" -> file.clues.text(file.text(at + 8, size));
                case "iXML" -> file.clues.ixml(file.text(at + 8, size));
                default -> {}
            }
            at += 8 + size;
            if (size % 2 == 1 && file.bytes(at, 1).get() == 0) at++;
        }
        if (common < 0 || dataOffset < 0)
            throw file.damaged("it has no " + (common < 0 ? "format" : "data") + " chunk");
        Layout layout = aiffLayout(file, common);
        // The chunk's size may count a byte of padding, which the number of frames does not.
        long counted =
                Integer.toUnsignedLong(file.bytes(common + 2, 4).getInt()) * layout.channels() * layout.sampleBytes();
        return new PcmDecoder(file, "AIFF", layout, dataOffset, counted > 0 ? Math.min(counted, dataBytes) : dataBytes);
    }

    static Decoder caf(SoundFile file) {
        long description = -1;
        long dataOffset = -1;
        long dataBytes = 0;
        long at = 8;
        for (int chunk = 0; chunk < SoundFile.MOST_CHUNKS && at + 12 <= file.size; chunk++) {
            long size = file.bytes(at + 4, 8).getLong();
            switch (file.id(at)) {
                case "desc" -> description = size < 32 ? -1 : at + 12;
                case "data" -> {
                    // The samples follow a count of edits. A size of -1 means "to the end".
                    dataOffset = at + 16;
                    dataBytes = size < 0 ? file.size - dataOffset : size - 4;
                }
                case "chan" -> CoreAudioLayout.read(file, at + 12, size);
                case "info" -> file.clues.text(file.text(at + 16, size - 4));
                case "uuid" -> {
                    if (file.bytes(at + 12, 8).getLong() == AMBIX_MATRIX
                            || file.text(at + 12, 12).equals("IEM.AT/AMBIX"))
                        throw new AmbuloException(
                                file.name
                                        + " is extended AmbiX, whose channels need a matrix; export it as basic AmbiX, with all the channels of its order.");
                }
                default -> {}
            }
            if (size < 0 || size > file.size) break;
            at += 12 + size;
        }
        if (description < 0 || dataOffset < 0)
            throw file.damaged("it has no " + (description < 0 ? "format" : "data") + " chunk");
        return new PcmDecoder(file, "CAF", cafLayout(file, description), dataOffset, dataBytes);
    }

    private static Layout aiffLayout(SoundFile file, long offset) {
        ByteBuffer common = file.bytes(offset, 18);
        int channels = common.getChar(0);
        int bytes = (common.getChar(6) + 7) / 8;
        // An 80-bit float: a sign and an exponent biased by 16383, then a mantissa whose first bit is the unit.
        double rateHz = Math.scalb((double) (common.getLong(10) >>> 11), common.getShort(8) - 16_383 - 52);
        String type = file.id(8).equals("AIFC") ? file.id(offset + 18) : "NONE";
        return switch (type.toLowerCase(Locale.ROOT)) {
            case "none", "twos" -> new Layout(channels, rateHz, bytes, Coding.SIGNED, ByteOrder.BIG_ENDIAN);
            case "sowt" -> new Layout(channels, rateHz, bytes, Coding.SIGNED, ByteOrder.LITTLE_ENDIAN);
            case "in24" -> new Layout(channels, rateHz, 3, Coding.SIGNED, ByteOrder.BIG_ENDIAN);
            case "in32" -> new Layout(channels, rateHz, 4, Coding.SIGNED, ByteOrder.BIG_ENDIAN);
            case "42ni", "42n1" -> new Layout(channels, rateHz, 3, Coding.SIGNED, ByteOrder.LITTLE_ENDIAN);
            case "23ni" -> new Layout(channels, rateHz, 4, Coding.SIGNED, ByteOrder.LITTLE_ENDIAN);
            case "raw " -> new Layout(channels, rateHz, 1, Coding.UNSIGNED, ByteOrder.BIG_ENDIAN);
            case "fl32" -> new Layout(channels, rateHz, 4, Coding.FLOAT, ByteOrder.BIG_ENDIAN);
            case "fl64" -> new Layout(channels, rateHz, 8, Coding.FLOAT, ByteOrder.BIG_ENDIAN);
            default -> throw file.unread("compressed as " + Names.quote(type));
        };
    }

    private static Layout cafLayout(SoundFile file, long offset) {
        String type = file.id(offset + 8);
        if (!type.equals("lpcm")) throw file.unread("compressed as " + Names.quote(type));
        ByteBuffer description = file.bytes(offset, 32);
        int flags = description.getInt(12);
        int channels = description.getInt(24);
        return new Layout(
                channels,
                description.getDouble(0),
                description.getInt(16) / Math.max(1, channels),
                (flags & CAF_FLOAT) != 0 ? Coding.FLOAT : Coding.SIGNED,
                (flags & CAF_LITTLE_ENDIAN) != 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }
}
