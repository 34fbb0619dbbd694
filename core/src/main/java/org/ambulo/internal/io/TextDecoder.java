package org.ambulo.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes text however it was saved: UTF-8, UTF-16 or UTF-32 with or without a mark, Windows-1252, or as XML declares. */
final class TextDecoder {
    private static final Pattern DECLARED = Pattern.compile("^\\s*<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)");

    /** Takes each byte that is not UTF-8 as Windows-1252, since a file that two programs have edited can hold both. */
    private static final class Mixed extends CharsetDecoder {
        private static final Charset WESTERN = Charset.forName("windows-1252");

        private final CharsetDecoder strict = UTF_8.newDecoder();

        Mixed() {
            super(UTF_8, 1, 1);
        }

        @Override
        protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
            while (true) {
                CoderResult result = strict.decode(in, out, false);
                if (!result.isError()) return result;
                if (!out.hasRemaining()) return CoderResult.OVERFLOW;
                out.put(new String(new byte[] {in.get()}, WESTERN));
            }
        }
    }

    private TextDecoder() {}

    /** {@code head} is a copy of the stream's start. The text keeps its byte-order mark, and may gain a last line feed. */
    static Reader reader(byte[] head, InputStream in) {
        Charset charset = charset(head);
        if (!charset.equals(UTF_8)) return new InputStreamReader(in, charset);
        // The line feed shows that an accent in the last byte starts no sequence.
        return new InputStreamReader(
                new SequenceInputStream(in, new ByteArrayInputStream(new byte[] {'\n'})), new Mixed());
    }

    /** Every format here starts with ASCII, whose zero bytes give the wide encodings away. UTF-8 stands for Windows-1252 too. */
    static Charset charset(byte[] head) {
        if (head.length >= 4) {
            if (head[2] == 0 && head[3] == 0 && head[0] != 0) return Charset.forName("UTF-32LE");
            if (head[0] == 0 && head[1] == 0) return Charset.forName("UTF-32BE");
            if ((head[0] == -1 && head[1] == -2) || (head[1] == 0 && head[3] == 0)) return StandardCharsets.UTF_16LE;
            if ((head[0] == -2 && head[1] == -1) || (head[0] == 0 && head[2] == 0)) return StandardCharsets.UTF_16BE;
        }
        Matcher declared =
                DECLARED.matcher(new String(head, 0, Math.min(head.length, 200), StandardCharsets.ISO_8859_1));
        // An editor that saves as UTF-8 leaves the old declaration.
        boolean legacy = declared.find()
                && !declared.group(1).toLowerCase(Locale.ROOT).startsWith("utf")
                && Charset.isSupported(declared.group(1))
                && UTF_8.newDecoder()
                        .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                        .isError();
        return legacy ? Charset.forName(declared.group(1)) : UTF_8;
    }
}
