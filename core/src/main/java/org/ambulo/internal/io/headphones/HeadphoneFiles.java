package org.ambulo.internal.io.headphones;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.binaural.HeadFiles.FilterRequest;
import org.ambulo.internal.binaural.HeadFiles.Inversion;
import org.ambulo.internal.io.FileKind;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.TextFile;
import org.ambulo.internal.io.scene.ResponseFiles;
import org.ambulo.internal.io.sofa.SofaData;
import org.ambulo.internal.io.sofa.SofaFile;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.text.Names;

/** Makes a headphone filter of any file that can be given as one. All methods are [control]. */
public final class HeadphoneFiles {
    /** An equaliser's first setting comes within so many lines. */
    private static final int HEADING_LINES = 50;

    private HeadphoneFiles() {}

    /** A filter that is designed here has the requested rate, and one that is read has its own. */
    public static Response read(FilterRequest request) {
        Path file = FileNames.of(request.file());
        FileKind kind = FileKind.of(file);
        if (kind == FileKind.SOFA) return sofa(file, request);
        if (kind == FileKind.TEXT) {
            if (request.inversion() == Inversion.ON)
                throw new AmbuloException(file
                        + " is text, and only a measured response can be inverted; set headphones-invert to auto.");
            return EqualiserText.read(file, request.sampleRateHz(), request.warnings());
        }
        Response sound = ResponseFiles.filter(file);
        if (request.inversion() != Inversion.ON) return sound;
        return new MeasuredHeadphones(sound.name(), 1, sound.channels(), sound.frames(), sound.sampleRateHz())
                .inverse(measurement -> sound.read(), request.sampleRateHz());
    }

    /** Whether a text file holds an equaliser's settings. */
    public static boolean isEqualiser(Path file) {
        try (TextFile text = TextFile.open(file, Long.MAX_VALUE, "an equaliser's settings")) {
            for (String line = text.next(); line != null && text.line() <= HEADING_LINES; line = text.next()) {
                if (EqualiserText.isSetting(line)) return true;
            }
            return false;
        }
    }

    private static Response sofa(Path path, FilterRequest request) {
        try (SofaFile file = SofaFile.open(path)) {
            SofaData data = new SofaData(file);
            int count = data.measurements();
            if (count > 1) checkSeveral(path, file, count, request.inversion());
            if (count > 1 || request.inversion() == Inversion.ON) {
                return new MeasuredHeadphones(
                                path.toString(), count, data.receivers(), data.delayedFrames(), data.sampleRateHz())
                        .inverse(data::delayed, request.sampleRateHz());
            }
            // Finished filters are published under the convention for measurements too.
            if (file.isHeadphones() && request.inversion() == Inversion.AUTO) {
                request.warnings()
                        .accept(
                                path + " is saved as one measurement of headphones, and is applied as it is; set "
                                        + "headphones-invert to on if it is their own response, or to off if it is a finished filter.");
            }
        }
        return ResponseFiles.filter(path);
    }

    private static void checkSeveral(Path path, SofaFile file, int count, Inversion inversion) {
        String convention = Names.key(file.convention());
        String holds = path + " holds " + count + " measurements";
        if (file.isRoom() || convention.contains("brir"))
            throw new AmbuloException(holds + " of a room; give it as the scene.");
        if (inversion == Inversion.AUTO && Stream.of("hrir", "hrtf").anyMatch(convention::contains))
            throw new AmbuloException(holds + " of a head; give it as the hrtf.");
        if (inversion == Inversion.OFF || (inversion == Inversion.AUTO && !file.isHeadphones())) {
            throw new AmbuloException(holds + ", and a filter is one; if they are responses of the headphones, "
                    + "set headphones-invert to on for the inverse of their mean.");
        }
    }
}
