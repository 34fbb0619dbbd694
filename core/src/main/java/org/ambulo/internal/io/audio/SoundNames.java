package org.ambulo.internal.io.audio;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.ambulo.api.AmbuloException;

/** The names of sound files, and the commands that convert between their formats. */
public final class SoundNames {
    /** A regular expression for the endings of the formats that are read. */
    public static final String READ_ENDINGS = "wav|wave|bwf|rf64|amb|w64|aif|aiff|aifc|caf|flac|ogg|oga|mp3";

    /** Those of other formats than WAV, for which ffmpeg needs no more than the name. */
    private static final Set<String> CONVERTIBLE =
            Set.of("w64", "aif", "aiff", "aifc", "caf", "flac", "ogg", "mp3", "opus", "m4a", "aac", "wv");

    private static final Set<String> OTHER = Set.of(
            "oga", "mp2", "mp4", "mov", "mka", "mkv", "webm", "wma", "ac3", "ape", "alac", "au", "snd", "raw", "pcm",
            "sofa");

    private SoundNames() {}

    /** Refuses a name for a WAV output that promises another format. */
    public static void checkOutput(Path name) {
        String ending = ending(name);
        if (ending.equals("amb") || ending.equals("ambix"))
            throw new AmbuloException(name + " would be taken for " + (ending.equals("amb") ? "FuMa" : "CAF")
                    + ", but Ambulo writes WAV, with Ambisonics as AmbiX; name it " + asWav(name, "") + ".");
        if (!CONVERTIBLE.contains(ending) && !OTHER.contains(ending)) return;
        Path wav = asWav(name, "");
        // Without it, ffmpeg would store 16 bits.
        String coding = ending.startsWith("aif") || ending.equals("caf")
                ? " -c:a pcm_s24be"
                : ending.equals("w64") ? " -c:a pcm_f32le" : "";
        throw new AmbuloException(name + " names another format, but Ambulo writes only WAV; name it " + wav
                + (CONVERTIBLE.contains(ending)
                        ? ", and convert that with `ffmpeg -i " + argument(wav) + coding + " " + argument(name) + "`."
                        : "."));
    }

    /** The remedy for a format that is not read. The command keeps the channels' order, and cannot clip. */
    static String conversion(Path name) {
        Path wav = asWav(name, "");
        if (Files.exists(wav)) wav = asWav(name, "-converted");
        return "convert it with `ffmpeg -i " + argument(name) + " -c:a pcm_f32le -rf64 auto " + argument(wav) + "`";
    }

    private static String ending(Path name) {
        String text = String.valueOf(name.getFileName());
        int dot = text.lastIndexOf('.');
        return dot < 0 ? "" : text.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    private static Path asWav(Path name, String suffix) {
        return name.resolveSibling(String.valueOf(name.getFileName()).replaceFirst("\\.[^.]*$", "") + suffix + ".wav");
    }

    /** As a shell needs it. Double quotes also work on Windows, so they are used where they suffice. */
    private static String argument(Path file) {
        // ffmpeg takes a leading hyphen for an option, and what stands before a colon for a protocol.
        String text = !file.isAbsolute() && file.toString().matches("-.*|.*:.*") ? "./" + file : file.toString();
        if (text.matches("[\\w./+-]+")) return text;
        return text.matches("[^$`\"!]*") ? '"' + text + '"' : "'" + text.replace("'", "'\\''") + "'";
    }
}
