package org.ambulo.internal.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.OutputFile;

/** A text file of the demo that the user is invited to change. */
final class EditableFile {
    private EditableFile() {}

    /** A file that the user has edited since an earlier demo is kept under another name. */
    static void write(Path file, String text, Console console) {
        if (Files.exists(file) && !Arrays.equals(read(file), text.getBytes(UTF_8))) keep(file, console);
        OutputFile.write(file, text.getBytes(UTF_8));
    }

    private static byte[] read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(1 << 16);
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    private static void keep(Path file, Console console) {
        Path copy = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> file.resolveSibling("edited-" + n + "-" + file.getFileName()))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
        try {
            Files.move(file, copy);
        } catch (IOException e) {
            throw FileErrors.writing(copy, e);
        }
        console.warn(file + " had been edited, and is kept as " + copy + ".");
    }
}
