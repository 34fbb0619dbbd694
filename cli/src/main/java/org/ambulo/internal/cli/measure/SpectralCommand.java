package org.ambulo.internal.cli.measure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Csv;
import org.ambulo.internal.cli.command.Json;
import org.ambulo.internal.cli.command.NumberOption;
import org.ambulo.internal.cli.command.OptionValues;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.cli.command.ParameterOptions;
import org.ambulo.internal.cli.command.Settings;
import org.ambulo.internal.cli.command.Subcommand;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.io.audio.SoundNames;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.measure.localisation.Directions;
import org.ambulo.internal.measure.localisation.Probe;
import org.ambulo.internal.measure.localisation.SpectralJudge;
import org.ambulo.internal.measure.localisation.SpectralScore;
import org.ambulo.internal.text.Numbers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo measure spectral}. */
final class SpectralCommand implements Subcommand {
    private static final String ORDERS = "3";
    private static final NumberOption STEP = new NumberOption("step", "DEG", "deg", 2, 90);
    private static final double USUAL_STEP_DEG = 5;

    /** A stored response farther than this from the direction asked for is not that direction's. */
    private static final double SAME_DEG = 1;

    private static final List<Summary.Column<SpectralJudge.Verdict>> COLUMNS = List.of(
            new Summary.Column<>("renderer", "Renderer", 0, verdict -> Heads.label(verdict.name())),
            new Summary.Column<>(
                    "directions", "Directions", 0, verdict -> verdict.scores().size()),
            new Summary.Column<>(
                    "mos1_deg",
                    "MOS-1",
                    2,
                    verdict -> SpectralScore.mean(verdict.scores()).centroidDeg()),
            new Summary.Column<>(
                    "mos2_deg",
                    "MOS-2",
                    2,
                    verdict -> SpectralScore.mean(verdict.scores()).spreadDeg()),
            new Summary.Column<>(
                    "mos3_deg",
                    "MOS-3",
                    2,
                    verdict -> SpectralScore.mean(verdict.scores()).nearestDeg()),
            new Summary.Column<>(
                    "mos4",
                    "MOS-4",
                    4,
                    verdict -> SpectralScore.mean(verdict.scores()).diffuseness()));

    private final ParameterOptions options = new ParameterOptions();

    @Override
    public void declare(CommandSpec spec) {
        spec.name("spectral")
                .usageMessage()
                .description("Which directions a renderer's spectra point to, over the sphere.");
        ComparedRenderers.declare(spec, ORDERS);
        Options.text(spec, "at", "AZ,EL", "Scores this one direction.");
        STEP.declare(spec, "Between the directions that are scored; 5 unless set.");
        Options.flag(spec, "equalise", "First takes out the colour that a renderer has in all directions.");
        Options.text(
                spec,
                "probe",
                "OUT.wav",
                "Only writes AmbiX impulses of the order, to bounce through another decoder.");
        ResultFiles.declare(spec, "each score over the sphere");
        Json.declare(spec);
        options.declare(spec, Heads.PARAMETERS::contains);
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        // The reference is not equalised, so neither is the built-in head unless that is asked for.
        List<Preset.Entry> entries = new ArrayList<>(List.of(new Preset.Entry("diffuse", "match", "")));
        entries.addAll(options.read(arguments, console).entries());
        ComparedRenderers renderers = new ComparedRenderers(arguments, new Settings(entries), ORDERS);
        Optional<Path> probe = Options.file(arguments, "probe");
        if (probe.isPresent()) {
            OutputFile.checkApart(probe.get(), renderers.files());
            writeProbe(
                    probe.get(),
                    ComparedRenderers.orders(Options.value(arguments, "order").orElse(ORDERS)),
                    console);
            return;
        }
        Optional<Vec3> at = Options.value(arguments, "at").map(SpectralCommand::direction);
        Hrtf reference = renderers.heads.reference();
        double stepDeg = STEP.value(arguments).orElse(USUAL_STEP_DEG);
        List<Vec3> sphere = Directions.spread(reference, stepDeg);
        SpectralJudge judge = new SpectralJudge(reference);
        boolean equalise = arguments.hasMatchedOption("--equalise");
        try (ResultFiles files = new ResultFiles(arguments, renderers.files())) {
            List<SpectralJudge.Verdict> verdicts = renderers.each(
                    at,
                    renderer -> {
                        Hrtf rendered = renderer.render(at.map(List::of).orElse(sphere));
                        at.ifPresent(wanted -> warnIfElsewhere(rendered, wanted, console));
                        Progress progress = console.progress("Scoring " + Heads.label(rendered.name()));
                        if (!equalise) return judge.judge(rendered, progress);
                        return judge.judge(
                                rendered,
                                judge.colourDb(at.isPresent() ? renderer.render(sphere) : rendered),
                                progress);
                    },
                    console);
            files.write(
                    () -> SpectralPlot.png(verdicts, stepDeg),
                    "renderer,azimuth,elevation,mos1_deg,mos2_deg,mos3_deg,mos4",
                    verdicts.stream().flatMap(SpectralCommand::rows));
            Summary.print(
                    Json.wanted(arguments),
                    Map.of("reference", reference.name(), "equalised", equalise),
                    COLUMNS,
                    verdicts,
                    "Means against " + reference.name()
                            + "; less is better. MOS-1 and MOS-2 are the elastic net's error and spread in degrees,\n"
                            + "MOS-3 and MOS-4 the Jensen-Shannon distance's error in degrees and its diffuseness.",
                    console);
        }
    }

    private static void writeProbe(Path file, int[] orders, Console console) {
        if (orders.length > 1) throw new AmbuloException("A probe has one order; give --order a single number.");
        SoundNames.checkOutput(file);
        WavWriter.write(file, Probe.signal(orders[0]), Probe.RATE_HZ);
        console.note("Play " + file + " through the decoder, bounce its two ears as WAV, and give that as --renderer.");
    }

    private static void warnIfElsewhere(Hrtf rendered, Vec3 wanted, Console console) {
        Vec3 found = rendered.hrirs().get(0).position();
        if (Directions.angleDeg(found, wanted) > SAME_DEG)
            console.warn(rendered.name() + " has no response there; its nearest, at "
                    + Numbers.rounded(found.azimuthDeg(), 1) + "," + Numbers.rounded(found.elevationDeg(), 1)
                    + ", is scored as that direction.");
    }

    private static Stream<String> rows(SpectralJudge.Verdict verdict) {
        return IntStream.range(0, verdict.scores().size())
                .mapToObj(i -> String.join(
                        ",",
                        Csv.cell(Heads.label(verdict.name())),
                        Csv.cells(
                                verdict.directions().get(i).azimuthDeg(),
                                verdict.directions().get(i).elevationDeg()),
                        Csv.cells(verdict.scores().get(i).values())));
    }

    private static Vec3 direction(String text) {
        double[] angles = Numbers.parseList(text);
        if (angles.length == 2 && Math.abs(angles[0]) <= 360 && Math.abs(angles[1]) <= 90)
            return Vec3.polar(angles[0], angles[1], 1);
        throw OptionValues.refusal("--at", text, "give azimuth and elevation in degrees, as in 120,10");
    }
}
