package org.ambulo.internal.cli.measure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Csv;
import org.ambulo.internal.cli.command.Json;
import org.ambulo.internal.cli.command.ParameterOptions;
import org.ambulo.internal.cli.command.Subcommand;
import org.ambulo.internal.measure.localisation.DelayCurve;
import org.ambulo.internal.measure.localisation.ReferenceRing;
import org.ambulo.internal.measure.localisation.Spatialiser;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo measure itd}. */
final class ItdCommand implements Subcommand {
    private static final String ORDERS = "1,3,5";

    /** The navigation study finds third order's compression within this angle of the front. */
    private static final double FRONTAL_DEG = 55;

    private static final List<Summary.Column<DelayCurve>> COLUMNS = List.of(
            new Summary.Column<>("renderer", "Renderer", 0, curve -> Heads.label(curve.name())),
            new Summary.Column<>("error_us", "Error (us)", 1, DelayCurve::errorMicros),
            new Summary.Column<>("compression_percent", "Compression (%)", 1, curve -> curve.compressionPercent(180)),
            new Summary.Column<>(
                    "frontal_compression_percent", "In front (%)", 1, curve -> curve.compressionPercent(FRONTAL_DEG)),
            new Summary.Column<>("correlation_error_us", "By correlation (us)", 1, DelayCurve::correlationErrorMicros));

    private final ParameterOptions options = new ParameterOptions();

    @Override
    public void declare(CommandSpec spec) {
        spec.name("itd")
                .usageMessage()
                .description("How well a renderer keeps the interaural delay round the horizon.");
        ComparedRenderers.declare(spec, ORDERS);
        ResultFiles.declare(spec, "the delays over azimuth");
        Json.declare(spec);
        options.declare(spec, Heads.PARAMETERS::contains);
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        ComparedRenderers renderers = new ComparedRenderers(arguments, options.read(arguments, console), ORDERS);
        ReferenceRing reference = new ReferenceRing(renderers.heads.reference());
        try (ResultFiles files = new ResultFiles(arguments, renderers.files())) {
            List<DelayCurve> curves =
                    renderers.each(Optional.empty(), renderer -> DelayCurve.of(renderer, reference), console);
            files.write(
                    () -> ItdPlot.png(DelayCurve.of(Spatialiser.stored(reference.ring()), reference), curves),
                    "renderer,azimuth,itd_us,reference_itd_us,correlation_error_us",
                    curves.stream()
                            .flatMap(curve -> curve.samples().stream()
                                    .map(sample -> Csv.cell(Heads.label(curve.name())) + ","
                                            + Csv.cells(
                                                    sample.azimuthDeg(),
                                                    sample.micros(),
                                                    sample.referenceMicros(),
                                                    sample.correlationErrorMicros()))));
            Summary.print(
                    Json.wanted(arguments),
                    Map.of("reference", reference.ring().name()),
                    COLUMNS,
                    curves,
                    "Against " + reference.ring().name()
                            + ". Compression is how much smaller the delays are, all round and within 55 degrees\nof the front. The last column is the error when cross-correlation takes the place of onsets.",
                    console);
        }
    }
}
