package org.ambulo.internal.cli.measure;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ambulo.Ambulo;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.OptionValues;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.cli.command.Settings;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.measure.localisation.RendererFiles;
import org.ambulo.internal.measure.localisation.Spatialiser;
import org.ambulo.internal.measure.localisation.VirtualCube;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The renderers that {@code measure itd} and {@code measure spectral} compare: Ambulo's own, the cube, and files. */
final class ComparedRenderers {
    private static final List<String> DECODERS = List.of("magls", "ls");
    private static final List<String> OWN = List.of("magls", "ls", "direct", "cube");

    final Heads heads;
    private final Settings settings;
    private final List<String> names;
    private final int[] orders;

    ComparedRenderers(ParseResult arguments, Settings settings, String usualOrders) {
        this.settings = settings;
        names = arguments.matchedOptionValue("--renderer", List.of("magls"));
        orders = orders(Options.value(arguments, "order").orElse(usualOrders));
        for (String name : names) {
            if (!OWN.contains(Names.key(name)) && !Files.exists(FileNames.of(name)))
                throw new AmbuloException("There is no renderer or file " + Names.quote(name) + "; "
                        + Names.suggest(
                                name, OWN, "choose magls, ls, direct or cube, or give responses as SOFA or WAV."));
        }
        heads = Heads.of(arguments, settings);
    }

    static void declare(CommandSpec spec, String usualOrders) {
        Options.repeated(
                spec,
                "renderer",
                "NAME|FILE",
                "magls unless set; ls; direct (Foveate); cube; or another's responses as SOFA, as WAV, or as a bounce of the probe. Repeat it to compare.");
        Options.text(spec, "order", "N,N", "The Ambisonic orders of magls and ls; " + usualOrders + " unless set.");
        Heads.declare(spec);
    }

    /** Refuses anything but a list of orders. */
    static int[] orders(String text) {
        double[] orders = Numbers.parseList(text);
        if (Arrays.stream(orders)
                .allMatch(order -> order >= 1 && order <= Harmonics.HIGHEST_ORDER && order == Math.rint(order)))
            return Arrays.stream(orders)
                    .mapToInt(order -> (int) order)
                    .distinct()
                    .toArray();
        throw OptionValues.refusal("--order", text, "use whole numbers from 1 to 7, as in 1,3,5");
    }

    /** What is read, and so must not be written. */
    List<Path> files() {
        return Stream.concat(
                        heads.files().stream(),
                        names.stream()
                                .filter(name -> !OWN.contains(Names.key(name)))
                                .map(FileNames::of))
                .toList();
    }

    /** Measures each in turn. {@code direction} is that of a file with one response. */
    <T> List<T> each(Optional<Vec3> direction, Function<Spatialiser, T> measure, Console console) {
        List<T> results = new ArrayList<>();
        for (String typed : names) {
            String name = Names.key(typed);
            if (OWN.contains(name)) heads.warnIfApart(console);
            if (DECODERS.contains(name)) {
                for (int order : orders) results.add(measure.apply(decoder(name, order, console)));
            } else if (name.equals("direct")) {
                try (Processor foveate = Ambulo.foveate(1)) {
                    foveate.set("output", "binaural");
                    foveate.set("near-field", "off");
                    start(foveate, 2, console);
                    results.add(measure.apply(Spatialiser.panner(name, foveate, rateHz())));
                }
            } else {
                results.add(measure.apply(
                        name.equals("cube")
                                ? VirtualCube.of(name, heads.rendering())
                                : RendererFiles.read(FileNames.of(typed), direction)));
            }
        }
        return results;
    }

    private Spatialiser decoder(String method, int order, Console console) {
        try (Processor binaural = Ambulo.binaural()) {
            binaural.set("method", method);
            start(binaural, Harmonics.channels(order), console);
            return Spatialiser.decoder(method + " order " + order, binaural, rateHz());
        }
    }

    private void start(Processor processor, int channels, Console console) {

        settings.only(Heads.PARAMETERS::contains)
                .start(processor, Setup.offline(rateHz()).withChannels(channels), console);
    }

    private double rateHz() {
        return heads.rendering().sampleRateHz();
    }
}
