package org.ambulo.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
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
        try (InputStream in = Files.newInputStream(file)) {
            return of(in.readNBytes(4096));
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
        if (start.startsWith("ID3") || start.startsWith("\u00ff\u00fb")) return MP3;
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
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".obj");
    }
}
