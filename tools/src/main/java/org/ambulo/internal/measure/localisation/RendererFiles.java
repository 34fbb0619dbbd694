package org.ambulo.internal.measure.localisation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.dsp.Resampler;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.io.FileKind;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.audio.SoundNames;
import org.ambulo.internal.io.scene.ResponseFiles;
import org.ambulo.internal.io.sofa.SofaHrtf;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** The responses of a renderer from elsewhere, as SOFA or sound files. All methods are [control]. */
public final class RendererFiles {
    private static final double LONGEST_RESPONSE_SECONDS = 0.2;
    private static final int MOST_FILES = 20_000;
    private static final String NUMBER = "[ _=]?(-?\\d{1,3}(?:[.,]\\d{1,9})?)";
    private static final Pattern DIRECTION = Pattern.compile(
            "az(?:i|imuth)?" + NUMBER + "[ _,-]{0,3}el(?:e|ev|evation)?" + NUMBER, Pattern.CASE_INSENSITIVE);
    private static final String NAMING = "name it after its direction, as in azi_120_ele_10.wav";

    private RendererFiles() {}

    /**
     * Takes a SOFA file, one stereo response or a folder of them, or a stereo bounce of a {@link Probe}.
     *
     * @param direction that of a single response whose name gives none
     */
    public static Spatialiser read(Path path, Optional<Vec3> direction) {
        if (Files.isDirectory(path)) return Spatialiser.stored(folder(path));
        FileKind kind = FileKind.of(path);
        if (kind == FileKind.SOFA) return Spatialiser.stored(SofaHrtf.read(path));
        if (!kind.isSound()) throw kind.refuse(path, "give a renderer's responses as SOFA or sound files");
        Response ears = stereo(path);
        if (isLong(ears)) return Spatialiser.decoder(ears.name(), filters(ears), ears.sampleRateHz());
        Vec3 from = named(path)
                .or(() -> direction)
                .orElseThrow(() -> new AmbuloException(path + " is one response; " + NAMING + "."));
        return Spatialiser.stored(
                new Hrtf(ears.name(), ears.sampleRateHz(), List.of(new Hrir(from, ears.read(), new double[2]))));
    }

    /** The filters, by channel, ear and time, in a bounce of a {@link Probe} of so many channels. */
    public static float[][][] decoder(Path bounce, int channels, double sampleRateHz) {
        Response ears = stereo(bounce);
        float[][][] filters = filters(ears);
        if (filters.length != channels) {
            throw new AmbuloException(bounce + " is a decoder of order " + Harmonics.orderWithin(filters.length)
                    + ", but the sound has order " + Harmonics.orderWithin(channels)
                    + "; bounce a probe of that order.");
        }
        return Arrays.stream(filters)
                .map(taps -> Resampler.convert(taps, ears.sampleRateHz(), sampleRateHz, 0))
                .toArray(float[][][]::new);
    }

    private static float[][][] filters(Response bounce) {
        return Probe.filters(bounce.name(), bounce.read(), bounce.sampleRateHz());
    }

    private static Hrtf folder(Path folder) {
        // A WAV file without a direction is a mistake, but a sound of another format may be anything.
        List<Path> files = FileNames.within(folder, "(?i)[^.].*\\.(" + SoundNames.READ_ENDINGS + ")").stream()
                .filter(file ->
                        file.toString().matches("(?is).*\\.wav") || named(file).isPresent())
                .toList();
        if (files.isEmpty() || files.size() > MOST_FILES)
            throw new AmbuloException(folder + " must hold 1 to " + MOST_FILES
                    + " sound files; give each direction one, and " + NAMING + ".");
        double rateHz = stereo(files.get(0)).sampleRateHz();
        List<Hrir> hrirs = new ArrayList<>();
        for (Path file : files) {
            Vec3 from = named(file).orElseThrow(() -> new AmbuloException(file + " has no direction; " + NAMING + "."));
            Response ears = stereo(file);
            if (isLong(ears) || ears.sampleRateHz() != rateHz)
                throw new AmbuloException(file + " does not fit the folder; give each response at most 0.2 s, at "
                        + Numbers.exact(rateHz) + " Hz.");
            hrirs.add(new Hrir(from, ears.read(), new double[2]));
        }
        return new Hrtf(folder.toString(), rateHz, hrirs);
    }

    private static boolean isLong(Response ears) {
        return ears.frames() > LONGEST_RESPONSE_SECONDS * ears.sampleRateHz();
    }

    private static Response stereo(Path file) {
        Response ears = ResponseFiles.sound(file, warning -> {});
        if (ears.channels() == 2) return ears;
        throw new AmbuloException(
                file + " has " + Names.count(ears.channels(), "channel") + "; give the left and right ear alone.");
    }

    private static Optional<Vec3> named(Path file) {
        Matcher name = DIRECTION.matcher(String.valueOf(file.getFileName()));
        return name.find()
                ? Optional.of(Vec3.polar(Numbers.parse(name.group(1)), Numbers.parse(name.group(2)), 1))
                : Optional.empty();
    }
}
