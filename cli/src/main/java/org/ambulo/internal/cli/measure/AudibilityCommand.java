package org.ambulo.internal.cli.measure;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Json;
import org.ambulo.internal.cli.command.NumberOption;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.cli.command.Subcommand;
import org.ambulo.internal.loudness.ErrorLoudness;
import org.ambulo.internal.loudness.Loudness;
import org.ambulo.internal.loudness.Spectrum;
import org.ambulo.internal.loudness.ThirdOctaves;
import org.ambulo.internal.measure.SoundSpectra;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo measure audibility}. */
final class AudibilityCommand implements Subcommand {
    /** Of the thresholds in the study, 94% were under this. */
    private static final double PLAIN_SONE = 2;

    @Override
    public void declare(CommandSpec spec) {
        spec.name("audibility")
                .usageMessage()
                .description("How loud the difference between two sounds is, under the first.");
        Options.positional(spec, "REFERENCE.wav", true, "The ideal sound.");
        Options.positional(
                spec, "TEST.wav", true, "The same with an error, aligned to the sample and at the same gain.");
        NumberOption.FULL_SCALE.declare(
                spec,
                "The level of a full-scale sine in dB SPL; unless set, the reference's strongest channel plays at 65 dB.");
        Json.declare(spec);
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        Path reference = Options.path(arguments, 0);
        Optional<Double> calibration = NumberOption.FULL_SCALE.value(arguments).map(Loudness::calibration);
        List<Spectrum> errors = SoundSpectra.ofDifference(reference, Options.path(arguments, 1), console::warn);
        List<Spectrum> sounds = SoundSpectra.of(reference, console::warn);
        List<ThirdOctaves> bands = sounds.stream().map(Spectrum::thirdOctaves).toList();
        ThirdOctaves strongest = Collections.max(bands, Comparator.comparingDouble(ThirdOctaves::total));
        double gain = calibration.orElse(strongest.gainTo(ErrorLoudness.LISTENING_DB));
        if (gain == 0) throw new AmbuloException(reference + " is silent, so it sets no level; give --full-scale-db.");
        List<Double> channels = IntStream.range(0, bands.size())
                .mapToObj(c -> ErrorLoudness.sone(
                        bands.get(c).times(gain), errors.get(c).thirdOctaves().times(gain)))
                .toList();
        double sone = Collections.max(channels);
        int channel = channels.indexOf(sone);
        double snrDb = 10
                * Math.log10(sounds.get(channel).total() / errors.get(channel).total());
        double levelDb = 10 * Math.log10(strongest.total() * gain);
        if (Json.wanted(arguments)) {
            Map<String, Object> result = new LinkedHashMap<>();
            result.put("sone", sone);
            result.put("audible", sone >= ErrorLoudness.THRESHOLD_SONE);
            result.put("meaning", meaning(sone));
            result.put("threshold_sone", ErrorLoudness.THRESHOLD_SONE);
            result.put("snr_db", snrDb);
            result.put("level_db", levelDb);
            result.put("channel", channel + 1);
            result.put("channel_sone", channels);
            console.result(Json.text(result));
            return;
        }
        console.result(String.format(
                Locale.ROOT,
                "The error is %.3f sone%s: %s.",
                sone,
                channels.size() > 1 ? " in channel " + (channel + 1) + ", the worst" : "",
                meaning(sone)));
        console.result(String.format(
                Locale.ROOT,
                "Listeners first hear one at %s sone on average. The reference is at %.1f dB SPL, and %s.",
                ErrorLoudness.THRESHOLD_SONE,
                levelDb,
                errors.get(channel).total() == 0
                        ? "the samples are equal"
                        : String.format(Locale.ROOT, "the SNR is %.1f dB", snrDb)));
    }

    private static String meaning(double sone) {
        if (sone <= ErrorLoudness.TARGET_SONE) return "inaudible to most listeners";
        if (sone < ErrorLoudness.THRESHOLD_SONE) return "under the mean threshold, though keen listeners may hear it";
        return sone < PLAIN_SONE
                ? "audible to the average listener in a direct comparison"
                : "audible to nearly everyone";
    }
}
