package org.ambulo.internal.cli.measure;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Json;
import org.ambulo.internal.cli.command.NumberOption;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.cli.command.Subcommand;
import org.ambulo.internal.loudness.Loudness;
import org.ambulo.internal.loudness.Spectrum;
import org.ambulo.internal.measure.SoundSpectra;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo measure loudness}. */
final class LoudnessCommand implements Subcommand {
    /** The top of the standard's tables. */
    private static final double LOUDEST_DB = 120;

    @Override
    public void declare(CommandSpec spec) {
        spec.name("loudness").usageMessage().description("Zwicker loudness of a steady sound (ISO 532-1).");
        Options.positional(
                spec, "FILE", true, "A sound file. Each channel is measured, and the loudest is the result.");
        NumberOption.FULL_SCALE.declare(spec, "The level of a full-scale sine in dB SPL; 100 unless set.");
        Options.flag(spec, "diffuse", "The sound comes from all round, and not from the front.");
        Json.declare(spec);
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        Path file = Options.path(arguments, 0);
        double gain =
                Loudness.calibration(NumberOption.FULL_SCALE.value(arguments).orElse(100.0));
        List<Spectrum> spectra = SoundSpectra.of(file, console::warn);
        List<Loudness> channels = spectra.stream()
                .map(spectrum ->
                        Loudness.of(spectrum.thirdOctaves().times(gain), arguments.hasMatchedOption("--diffuse")))
                .toList();
        Loudness loudest = Collections.max(channels, Comparator.comparingDouble(Loudness::sone));
        int channel = channels.indexOf(loudest);
        double levelDb = 10 * Math.log10(spectra.get(channel).total() * gain);
        if (levelDb > LOUDEST_DB)
            console.warn(file + " is at " + Math.round(levelDb)
                    + " dB SPL, above the standard's 120; check --full-scale-db.");
        if (Json.wanted(arguments)) {
            Map<String, Object> result = new LinkedHashMap<>();
            result.put("sone", loudest.sone());
            result.put("phon", loudest.phon());
            result.put("level_db", levelDb);
            result.put("channel", channel + 1);
            result.put("channel_sone", channels.stream().map(Loudness::sone).toList());
            result.put(
                    "bark",
                    IntStream.rangeClosed(1, loudest.specific().size())
                            .mapToDouble(i -> i / 10.0)
                            .toArray());
            result.put("specific", loudest.specific());
            console.result(Json.text(result));
            return;
        }
        console.result(String.format(
                Locale.ROOT,
                "%s: %.2f sone, %.1f phon, at %.1f dB SPL%s",
                file,
                loudest.sone(),
                loudest.phon(),
                levelDb,
                channels.size() > 1 ? ", in channel " + (channel + 1) + ", the loudest" : ""));
        console.result("  Bark      sone/Bark");
        double peak = Math.max(1e-9, Collections.max(loudest.specific()));
        for (int bark = 0; bark < 24; bark++) {
            double mean = loudest.specific().subList(10 * bark, 10 * bark + 10).stream()
                    .mapToDouble(value -> value / 10)
                    .sum();
            console.result(String.format(Locale.ROOT, "  %2d to %2d  %6.3f  %s", bark, bark + 1, mean, "#".repeat((int)
                                    (40 * mean / peak)))
                    .stripTrailing());
        }
    }
}
