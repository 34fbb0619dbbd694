package org.ambulo.internal.cli.info;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.cli.command.Settings;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.io.layout.IemJsonWriter;
import org.ambulo.internal.io.layout.LayoutFiles;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.processor.View;
import org.ambulo.internal.speakers.DecoderMatrix;
import org.ambulo.internal.speakers.Decoding;
import org.ambulo.internal.speakers.Layout;
import org.ambulo.internal.speakers.LayoutView;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** What {@code ambulo info} prints, draws and exports for a layout of loudspeakers. */
record LayoutInfo(ParseResult arguments, Console console) {
    private static final int USUAL_ORDER = 3;
    private static final List<String> OPTIONS = List.of("layout", "order", "decoder", "plot", "export");

    static void declare(CommandSpec spec) {
        Options.flag(spec, "layout", "Takes a table for loudspeakers, as the next options do too.");
        Options.text(spec, "order", "N", "The order to decode a layout at; 3, or its finished decoder's, unless set.");
        Options.text(spec, "decoder", "WHICH", "auto, or allrad to design anew where the file has a finished decoder.");
        Options.text(spec, "plot", "OUT.png", "Draws a layout with its energy and its error of direction.");
        Options.text(spec, "export", "OUT.json", "Writes a layout and its decoder for the IEM plug-ins.");
    }

    /** Whether an option says that the file is a layout. */
    boolean isAskedFor() {
        return OPTIONS.stream().anyMatch(name -> arguments.hasMatchedOption("--" + name));
    }

    void describe(Path file) {
        Optional<Path> plot = Options.file(arguments, "plot");
        Optional<Path> export = Options.file(arguments, "export");
        List<Path> read = Stream.of(file).filter(Files::exists).toList();
        plot.ifPresent(png -> OutputFile.checkApart(
                png, Stream.concat(read.stream(), export.stream()).toList()));
        export.ifPresent(json -> OutputFile.checkApart(json, read));
        Decoding decoding = decode(LayoutFiles.read(file.toString()));
        View.Loudspeakers view = LayoutView.of(decoding, true);
        print(view);
        LayoutSketch.lines(view).forEach(console::result);
        plot.ifPresent(png -> write(png, LayoutPlot.png(view)));
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.[a-zA-Z]+$", "");
        export.ifPresent(json -> write(json, IemJsonWriter.text(decoding, name).getBytes(UTF_8)));
    }

    private Decoding decode(Layout read) {
        read.warnings().forEach(console::warn);
        Settings given = new Settings(Options.value(arguments, "decoder").stream()
                .map(text -> new Preset.Entry("decoder", text, ""))
                .toList());
        Layout layout = given.value("decoder").equals("allrad") ? read.withoutDecoder() : read;
        int order = Options.whole(arguments, "order", 1, Harmonics.HIGHEST_ORDER)
                .orElse(layout.decoder().map(DecoderMatrix::order).orElse(USUAL_ORDER));
        Decoding decoding = new Decoding(layout, order);
        decoding.shortfall().ifPresent(console::warn);
        return decoding;
    }

    private void print(View.Loudspeakers view) {
        View.Coverage coverage = view.coverage();
        console.result(view.name() + ": layout of loudspeakers; give it as --layout");
        console.row("channels", String.valueOf(view.channels()));
        console.row(
                "decoder",
                (view.finished() ? "the file's own" : "AllRAD with max-rE weights") + ", at order " + view.order());
        console.row(
                "energy spread",
                Numbers.rounded(coverage.spreadDb(), 1) + " dB, over the directions among the loudspeakers");
        console.row(
                "direction error",
                Numbers.rounded(coverage.meanErrorDeg(), 1) + " deg on average, and "
                        + Numbers.rounded(coverage.mostErrorDeg(), 1) + " at most");
        console.row("sharpness", Numbers.rounded(coverage.sharpness(), 2) + ", the energy vector's mean length");
        console.result("\n  channel  azimuth  elevation  distance      gain     delay");
        view.loudspeakers().stream()
                .sorted(Comparator.comparingInt(one -> one.channel() == 0 ? Integer.MAX_VALUE : one.channel()))
                .forEach(one -> console.result(line(one)));
    }

    private static String line(View.Loudspeaker one) {
        boolean real = one.channel() > 0;
        String remark = (one.kind().equals("main") ? "" : one.kind() + " ")
                + (one.name().isEmpty() ? "" : Names.quote(one.name()));
        return String.format(
                        Locale.ROOT,
                        "  %7s %8s %10s %9s %9s %9s  %s",
                        real ? one.channel() : "*",
                        Numbers.rounded(one.azimuthDeg(), 1),
                        Numbers.rounded(one.elevationDeg(), 1),
                        real ? Numbers.rounded(one.distanceMetres(), 2) + " m" : "",
                        one.gainDb() <= -100 ? "off" : Numbers.rounded(one.gainDb(), 1) + " dB",
                        real ? Numbers.rounded(one.delayMs(), 2) + " ms" : "",
                        remark)
                .stripTrailing();
    }

    private void write(Path output, byte[] content) {
        OutputFile.write(output, content);
        console.result(output + ": written");
    }
}
