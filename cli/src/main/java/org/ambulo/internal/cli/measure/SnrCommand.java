package org.ambulo.internal.cli.measure;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Json;
import org.ambulo.internal.cli.command.NumberOption;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.cli.command.Subcommand;
import org.ambulo.internal.dsp.Sums;
import org.ambulo.internal.io.scene.SceneFiles;
import org.ambulo.internal.loudness.ErrorLoudness;
import org.ambulo.internal.loudness.Spectrum;
import org.ambulo.internal.loudness.ThirdOctaves;
import org.ambulo.internal.measure.SoundSpectra;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.text.Numbers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo measure snr}: the criterion for any path tracer. */
final class SnrCommand implements Subcommand {
    private static final NumberOption MAX_ERROR = new NumberOption("max-error", "SONE", "sone", 0.01, 10);
    private static final NumberOption CROSSFADE = new NumberOption("crossfade", "SECONDS", "s", 0.001, 0.5);

    @Override
    public void declare(CommandSpec spec) {
        spec.name("snr").usageMessage().description("The SNR that a path-traced response needs for a sound.");
        Options.positional(spec, "SOUND.wav", true, "The dry sound, which is heard at 65 dB SPL.");
        Options.positional(spec, "RESPONSE.wav", false, "The response, in its first channel; a flat one unless given.");
        MAX_ERROR.declare(spec, "The loudness that the error may have; 0.2 unless set.");
        CROSSFADE.declare(
                spec,
                "For a tracer that renews the response as it plays: the length of its half-overlapping Hann windows.");
        Json.declare(spec);
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        double sone = MAX_ERROR.value(arguments).orElse(ErrorLoudness.TARGET_SONE);
        Optional<Double> crossfade = CROSSFADE.value(arguments);
        Spectrum dry = SoundSpectra.whole(Options.path(arguments, 0), console::warn);
        Spectrum sound = dry;
        double energy = 1;
        if (arguments.hasMatchedPositional(1)) {
            Path file = Options.path(arguments, 1);
            try (Scene scene = SceneFiles.open(file, Optional.empty())) {
                Response response = scene.responses().get(0);
                float[] samples = response.read()[0];
                sound = dry.through(samples, response.sampleRateHz());
                energy = Sums.dot(samples, 0, samples, samples.length);
            }
            if (energy == 0) throw new AmbuloException(file + " is silent; give an impulse response.");
        }
        Spectrum steady = dry.error(energy, 0);
        Spectrum error = crossfade
                .map(seconds -> steady.crossfaded(part -> Math.pow(Math.sin(Math.PI * part), 2), seconds, seconds / 2))
                .orElse(steady);
        ThirdOctaves bands = sound.thirdOctaves();
        double gain = bands.gainTo(ErrorLoudness.LISTENING_DB);
        double snrDb = -ErrorLoudness.headroomDb(
                bands.times(gain), error.thirdOctaves().times(gain), sone);
        console.result(
                Json.wanted(arguments)
                        ? Json.text(new TreeMap<>(Map.of("snr_db", snrDb, "sone", sone)))
                        : "The response needs an SNR of " + Numbers.rounded(snrDb, 1) + " dB to keep the error at "
                                + Numbers.exact(sone) + " sone.");
    }
}
