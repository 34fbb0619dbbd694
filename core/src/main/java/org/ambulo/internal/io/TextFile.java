package org.ambulo.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ambulo.api.AmbuloException;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text file, in any encoding and with any line ends. Every text format is read through it. Byte-order marks
 * and DOS's end mark are dropped, and the fence that comes with an example copied from Markdown is an empty line.
 */
public final class TextFile implements AutoCloseable {
    /** The longest line of a file that is streamed; a path for all sources needs a quarter of it. */
    public static final int MOST_LINE_CHARS = 1 << 20;

    private static final int SNIFFED_BYTES = 1 << 22;

    public final String name;
    private final Reader reader;
    private final long mostLineChars;
    private final char[] buffer = new char[8192];
    private final List<String> ahead = new ArrayList<>();
    private int position;
    private int limit;
    private boolean afterReturn;
    private long line;

    /** {@code name} is for messages. */
    public TextFile(String name, Reader reader, long mostLineChars) {
        this.name = name;
        this.reader = reader;
        this.mostLineChars = mostLineChars;
    }

    /** {@code what} names the kind of file that is wanted. */
    public static TextFile open(Path file, long mostBytes, String what) {
        return new TextFile(file.toString(), decoded(file, mostBytes, what), MOST_LINE_CHARS);
    }

    /** The whole text, with a line feed after each line. */
    public static String read(Path file, long mostBytes, String what) {
        try (TextFile lines = new TextFile(file.toString(), decoded(file, mostBytes, what), mostBytes)) {
            StringBuilder text = new StringBuilder();
            for (String line = lines.next(); line != null; line = lines.next())
                text.append(line).append('\n');
            return text.toString();
        }
    }

    /** Starts a message about a line. */
    public static String place(String name, long line) {
        return name + ", line " + line + ": ";
    }

    /** Null at the end. */
    @Nullable
    public String next() {
        String text = ahead.isEmpty() ? readLine() : ahead.remove(0);
        if (text != null) line++;
        return text;
    }

    /** What {@link #next} will give after so many other lines. */
    @Nullable
    String peek(int others) {
        while (ahead.size() <= others) {
            String text = readLine();
            if (text == null) return null;
            ahead.add(text);
        }
        return ahead.get(others);
    }

    /** The number of the line that {@link #next} gave last, from 1. */
    public long line() {
        return line;
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw FileErrors.reading(FileNames.of(name), e);
        }
    }

    private static Reader decoded(Path file, long mostBytes, String what) {
        FileKind kind = FileKind.of(file);
        if (kind != FileKind.TEXT && kind != FileKind.XML)
            throw kind.refuse(file, "give " + what + ", saved as plain text");
        try {
            if (Files.size(file) > mostBytes)
                throw new AmbuloException(file + " is larger than the " + (mostBytes >> 20) + " MB that " + what
                        + " may have; split it.");
            byte[] head;
            try (InputStream in = Files.newInputStream(file)) {
                head = in.readNBytes(SNIFFED_BYTES);
            }
            return TextDecoder.reader(head, Files.newInputStream(file));
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    private @Nullable String readLine() {
        StringBuilder text = new StringBuilder();
        while (position < limit || fill()) {
            char c = buffer[position++];
            boolean endsPair = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (endsPair || c == '\ufeff' || c == '\u001a') continue;
            if (c == '\n' || c == '\r') return unfenced(text.toString());
            if (text.length() == mostLineChars)
                throw new AmbuloException(place(name, line + ahead.size() + 1) + "it has more than " + mostLineChars
                        + " characters; save the file with line ends.");
            text.append(c);
        }
        return text.isEmpty() ? null : unfenced(text.toString());
    }

    private static String unfenced(String text) {
        return text.stripLeading().startsWith("```") ? "" : text;
    }

    private boolean fill() {
        try {
            limit = reader.read(buffer);
        } catch (IOException e) {
            throw FileErrors.reading(FileNames.of(name), e);
        }
        position = 0;
        return limit > 0;
    }
}
