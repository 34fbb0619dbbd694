package org.ambulo.internal.cli.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.io.Resources;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.sounds.Ambience;
import org.ambulo.internal.sounds.Tunes;

/** The shipped exhibition: an installation file and four sounds, which are made here and left in a folder to be changed. */
public final class Exhibition {
    private static final String NAME = "exhibition";
    private static final int RATE_HZ = 48_000;
    private static final Map<String, Supplier<float[]>> SOUNDS = Map.of(
            "bells.wav", () -> Tunes.bells(10.7, RATE_HZ),
            "water.wav", () -> Ambience.drops(13, RATE_HZ),
            "harp.wav", () -> Tunes.harp(6, RATE_HZ),
            "organ.wav", () -> Ambience.organ(12, RATE_HZ));

    private Exhibition() {}

    /** A file's name as it is; but for the word {@code exhibition}, where no file has that name, the shipped one's. */
    public static Path orFile(Path name, Console console) {
        if (!name.toString().equalsIgnoreCase(NAME) || Files.isRegularFile(name)) return name;
        Path file = unpack(Path.of("ambulo-" + NAME));
        console.note("The exhibition is " + file + ". Change it and save it while it plays.");
        return file;
    }

    /** Writes only what the folder lacks, so the user's changes stay. Returns the installation file. */
    public static Path unpack(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw FileErrors.writing(folder, e);
        }
        SOUNDS.forEach((name, sound) -> {
            if (Files.notExists(folder.resolve(name)))
                WavWriter.write(folder.resolve(name), new float[][] {sound.get()}, RATE_HZ);
        });
        Path file = folder.resolve(NAME + ".txt");
        if (Files.notExists(file)) OutputFile.write(file, Resources.bytes("internal/cli/demo/" + NAME + ".txt"));
        return file;
    }
}
