package org.ambulo.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ambulo.api.AmbuloException;

/** Decodes text however it was saved: UTF-8, UTF-16 or UTF-32 with or without a mark, or else Windows-1252. */
final class TextFile {
    private static final int SNIFFED_BYTES = 1 << 22;
    private static final Pattern DECLARED = Pattern.compile("^\\s*<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)");

    private TextFile() {}

    /** Streams the file, after its byte-order mark. {@code what} names the kind of file that is wanted. */
    static BufferedReader open(Path file, long mostBytes, String what) throws IOException {
        FileKind kind = FileKind.of(file);
        if (kind != FileKind.TEXT && kind != FileKind.XML)
            throw kind.refuse(file, "give " + what + ", saved as plain text");
        if (Files.size(file) > mostBytes)
            throw new AmbuloException(
                    file + " is larger than the " + (mostBytes >> 20) + " MB that " + what + " may have; split it.");
        Charset charset;
        try (InputStream in = Files.newInputStream(file)) {
            charset = charset(in.readNBytes(SNIFFED_BYTES));
        }
        BufferedReader reader = new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset));
        reader.mark(1);
        if (reader.read() != '\ufeff') reader.reset();
        return reader;
    }

    /** The whole text, with every kind of line end as a line feed. */
    static String read(Path file, long mostBytes, String what) {
        try (BufferedReader reader = open(file, mostBytes, what)) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString().replaceAll("\r*\n|\r", "\n").replace("\u001a", "");
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    /** Every format here starts with ASCII, whose zero bytes give the wide encodings away. */
    static Charset charset(byte[] head) {
        if (head.length >= 4) {
            if (head[2] == 0 && head[3] == 0 && head[0] != 0) return Charset.forName("UTF-32LE");
            if (head[0] == 0 && head[1] == 0) return Charset.forName("UTF-32BE");
            if ((head[0] == -1 && head[1] == -2) || (head[1] == 0 && head[3] == 0)) return StandardCharsets.UTF_16LE;
            if ((head[0] == -2 && head[1] == -1) || (head[0] == 0 && head[2] == 0)) return StandardCharsets.UTF_16BE;
        }
        if (!UTF_8.newDecoder()
                .onMalformedInput(CodingErrorAction.REPORT)
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                .isError()) return UTF_8;
        Matcher declared =
                DECLARED.matcher(new String(head, 0, Math.min(head.length, 200), StandardCharsets.ISO_8859_1));
        boolean legacy = declared.find()
                && !declared.group(1).toLowerCase(Locale.ROOT).startsWith("utf")
                && Charset.isSupported(declared.group(1));
        return Charset.forName(legacy ? declared.group(1) : "windows-1252");
    }
}
