package org.ambulo.internal.cli.measure;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Json;
import org.ambulo.internal.cli.command.OptionValues;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.cli.command.Subcommand;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.dsp.Sums;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.io.scene.SceneFiles;
import org.ambulo.internal.measure.OctaveMeasures;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.text.Names;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo measure room}. */
final class RoomCommand implements Subcommand {

    @Override
    public void declare(CommandSpec spec) {
        spec.name("room")
                .usageMessage()
                .description("T30, EDT, C80 and the direct-to-reverberant ratio in each octave.");
        Options.positional(
                spec, "FILE", true, "A response as a sound file, or any scene. The first channel, W, is measured.");
        Options.text(spec, "plot", "FILE.png", "Draws the decay curves and the measures.");
        Json.declare(spec);
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        Path file = Options.path(arguments, 0);
        Optional<Path> plot = Options.file(arguments, "plot");
        if (plot.isPresent() && !Names.key(plot.get().toString()).endsWith(".png"))
            throw OptionValues.refusal("--plot", plot.get().toString(), "give a name that ends in .png");
        plot.ifPresent(picture -> OutputFile.checkApart(picture, List.of(file)));
        Map<String, List<OctaveMeasures>> named = measure(file, console);
        List<List<OctaveMeasures>> responses = List.copyOf(named.values());
        List<Integer> centresHz = Collections.max(responses, Comparator.comparingInt(List::size)).stream()
                .map(OctaveMeasures::centreHz)
                .toList();
        plot.ifPresent(picture -> OutputFile.write(picture, RoomPlot.png(file.toString(), centresHz, responses)));
        if (responses.stream().flatMap(List::stream).anyMatch(octave -> Double.isNaN(RoomMeasure.T30.of(octave))))
            console.warn("T30 is left out where a response ends, or meets its noise, before it has decayed by 40 dB.");
        if (Json.wanted(arguments)) {
            Map<String, Object> result = means("octaves_hz", centresHz, responses, centresHz.size());
            result.put(
                    "responses",
                    named.entrySet().stream()
                            .map(each -> means("name", each.getKey(), List.of(each.getValue()), centresHz.size()))
                            .toList());
            console.result(Json.text(result));
            return;
        }
        console.result(file + (responses.size() > 1 ? ": the mean of " + responses.size() + " responses" : ""));
        console.result(row("Octave (Hz)", centresHz.stream().map(String::valueOf)));
        for (RoomMeasure measure : RoomMeasure.values()) {
            console.result(row(
                    measure.heading,
                    IntStream.range(0, centresHz.size())
                            .mapToDouble(octave -> measure.mean(responses, octave))
                            .mapToObj(value -> Summary.number(value, measure.decimals))));
        }
    }

    private static Map<String, List<OctaveMeasures>> measure(Path file, Console console) {
        Map<String, List<OctaveMeasures>> measured = new LinkedHashMap<>();
        try (Scene scene = SceneFiles.open(file, Optional.of(ChannelFormat.PLAIN))) {
            scene.warnings().forEach(console::warn);
            Progress progress = console.progress("Measuring");
            List<Response> responses = scene.responses();
            for (Response response : responses) {
                progress.report((double) measured.size() / responses.size());
                float[] samples = response.read()[0];
                if (Sums.dot(samples, 0, samples, samples.length) > 0)
                    measured.put(response.name(), OctaveMeasures.of(samples, response.sampleRateHz()));
                else if (responses.size() > 1) console.warn(response.name() + " is silent, and is left out.");
            }
        }
        if (measured.isEmpty()) throw new AmbuloException(file + " is silent; give an impulse response.");
        return measured;
    }

    private static Map<String, Object> means(
            String firstKey, Object first, List<List<OctaveMeasures>> responses, int octaves) {
        Map<String, Object> means = new LinkedHashMap<>(Map.of(firstKey, first));
        for (RoomMeasure measure : RoomMeasure.values())
            means.put(
                    measure.key,
                    IntStream.range(0, octaves)
                            .mapToObj(octave -> measure.mean(responses, octave))
                            .toList());
        return means;
    }

    private static String row(String heading, Stream<String> cells) {
        return String.format(Locale.ROOT, "  %-12s", heading)
                + cells.map(cell -> String.format(Locale.ROOT, "%7s", cell)).collect(Collectors.joining());
    }
}
