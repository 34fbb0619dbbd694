package org.ambulo.internal.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.text.Names;

/** What a file is, told by its first bytes and not by its name. */
public enum FileKind {
    WAV("a WAV file"),
    SOFA("a SOFA file"),
    XML("an XML file"),
    TEXT("a text file"),
    NETCDF3("a netCDF-3 file, which is older than SOFA's netCDF-4"),
    AIFF("an AIFF file"),
    CAF("a CAF file"),
    FLAC("a FLAC file"),
    OGG("an Ogg file"),
    MP3("an MP3 file"),
    MP4("an MP4 file"),
    WAVE64("a Wave64 file"),
    WAVPACK("a WavPack file"),
    OTHER_SOUND("sound or video in a format that Ambulo does not read"),
    ZIP("a ZIP archive or a spreadsheet"),
    RTF("a rich-text document"),
    EMPTY("empty"),
    UNKNOWN("of an unknown kind");

    private final String phrase;

    FileKind(String phrase) {
        this.phrase = phrase;
    }

    public static FileKind of(Path file) {
        FileErrors.checkReadable(file);
        long start = afterTags(offset -> ByteBuffer.wrap(Arrays.copyOf(head(file, offset), 10)));
        FileKind kind = of(head(file, start));
        // What follows a tag may be padding, which the reader passes over.
        return start == 0 || kind == FLAC || kind == OTHER_SOUND ? kind : MP3;
    }

    /**
     * Where the content starts, behind the ID3 tags that MP3 and some FLAC files have.
     *
     * @param tenBytes gives those at an offset
     */
    public static long afterTags(LongFunction<ByteBuffer> tenBytes) {
        long at = 0;
        for (int tags = 0; tags < 16; tags++) {
            ByteBuffer tag = tenBytes.apply(at);
            if (tag.getInt(0) >> 8 != 0x49_4433 || tag.get(3) < 2 || tag.get(3) > 4) break;
            int size = 0;
            for (int i = 6; i < 10; i++) size = size << 7 | (tag.get(i) & 0x7f);
            boolean footer = (tag.get(5) & 0x10) != 0;
            at += size + (footer ? 20 : 10);
        }
        return at;
    }

    /** Whether it is for the reader of sound files, which plays it or says how to convert it. */
    public boolean isSound() {
        return switch (this) {
            case WAV, WAVE64, AIFF, CAF, FLAC, OGG, MP3, MP4, WAVPACK, OTHER_SOUND -> true;
            default -> false;
        };
    }

    private static byte[] head(Path file, long offset) {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            return Channels.newInputStream(channel.position(offset)).readNBytes(4096);
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    private static FileKind of(byte[] head) {
        String start = new String(head, StandardCharsets.ISO_8859_1);
        if (start.isEmpty()) return EMPTY;
        if (start.startsWith("WAVE", 8)
                && Stream.of("RIFF", "RIFX", "RF64", "BW64").anyMatch(start::startsWith)) return WAV;
        if (IntStream.of(0, 512, 1024, 2048).anyMatch(at -> start.startsWith("\u0089HDF\r\n", at))) return SOFA;
        if (start.startsWith("CDF\1") || start.startsWith("CDF\2")) return NETCDF3;
        if (start.startsWith("FORM") && start.startsWith("AIF", 8)) return AIFF;
        if (start.startsWith("caff\0")) return CAF;
        if (start.startsWith("fLaC")) return FLAC;
        if (start.startsWith("OggS")) return OGG;
        // Eleven ones start a frame of MPEG audio, and two more bits give its layer. UTF-16's mark would be of layer I.
        int sync = head.length > 1 && head[0] == -1 ? head[1] & 0xe6 : 0;
        if (sync == 0xe2) return MP3;
        if (sync == 0xe0 || sync == 0xe4) return OTHER_SOUND;
        if (start.startsWith("wvpk")) return WAVPACK;
        // Matroska and WebM, Windows Media, Sun's AU, Monkey's Audio and AC-3.
        if (Stream.of("\u001aE\u00df\u00a3", "0&\u00b2u", ".snd\0", "MAC \u0096", "\013w")
                .anyMatch(start::startsWith)) return OTHER_SOUND;
        if (start.startsWith("ftyp", 4)) return MP4;
        if (start.startsWith("riff.")) return WAVE64;
        if (start.startsWith("PK\3\4")) return ZIP;
        if (start.startsWith("{\\rtf")) return RTF;
        String text = Names.trim(new String(head, TextDecoder.charset(head)));
        if (text.chars().anyMatch(c -> c < '\t')) return UNKNOWN;
        return text.replaceFirst("^```.*\\s*", "").startsWith("<") ? XML : TEXT;
    }

    /** The refusal of a file of this kind; {@code remedy} says what is needed. */
    public AmbuloException refuse(Path file, String remedy) {
        return new AmbuloException(file + " is " + phrase + "; " + remedy + ".");
    }

    /** Whether the name is that of a 3D model. */
    public static boolean isModel(Path file) {
        return file.toString().matches("(?is).*\\.(obj|stl|ply|glb|gltf)");
    }
}
