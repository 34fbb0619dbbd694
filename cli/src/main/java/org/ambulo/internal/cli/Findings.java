package org.ambulo.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.format.FileErrors;
import org.ambulo.internal.format.FileKind;
import org.ambulo.internal.format.FileNames;
import org.ambulo.internal.format.OutputFile;
import org.ambulo.internal.text.Numbers;
import org.apache.commons.csv.CSVFormat;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** What a spatial measure hands out: a summary as a table or as JSON, and on request a picture and every reading as CSV. */
final class Findings implements AutoCloseable {
    /** A column of the summary. Its key is the JSON's. */
    record Column<T>(String key, String heading, int decimals, Function<T, Object> value) {}

    private final boolean json;
    private final Optional<OutputFile> plot;
    private final Optional<OutputFile> csv;

    /** Opens the outputs first, so that a bad name does not cost the measurement. */
    Findings(ParseResult arguments, List<Path> inputs) {
        json = Json.wanted(arguments);
        List<Path> taken = new ArrayList<>(inputs);
        Subcommand.value(arguments, "preset").map(FileNames::of).ifPresent(taken::add);
        Function<String, Optional<OutputFile>> open =
                option -> Subcommand.value(arguments, option).map(FileNames::of).map(name -> {
                    OutputFile.checkApart(name, taken);
                    // Any sound or scene may be part of an input that is a folder or a list.
                    FileKind kind = Files.isRegularFile(name) ? FileKind.of(name) : FileKind.EMPTY;
                    if (List.of(FileKind.WAV, FileKind.SOFA, FileKind.XML).contains(kind))
                        throw kind.refuse(name, "give --" + option + " another name");
                    taken.add(name);
                    return new OutputFile(name);
                });
        plot = open.apply("plot");
        try {
            csv = open.apply("csv");
        } catch (AmbuloException e) {
            plot.ifPresent(OutputFile::close);
            throw e;
        }
    }

    static void declare(CommandSpec spec, String picture) {
        spec.addOption(
                Subcommand.option("plot", "FILE.png", "Draws " + picture + ".").build());
        spec.addOption(
                Subcommand.option("csv", "FILE.csv", "Writes every reading.").build());
        Json.declare(spec);
    }

    /** A name for a CSV row. An apostrophe keeps a spreadsheet from running it as a formula. */
    static String cell(String name) {
        return CSVFormat.DEFAULT.format(
                name.matches("(?s)[=+@-].*") && Double.isNaN(Numbers.parse(name)) ? "'" + name : name);
    }

    /** Numbers for a CSV row; an unknown one is empty. */
    static String cells(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> Double.isFinite(value) ? Numbers.rounded(value, 4) : "")
                .collect(Collectors.joining(","));
    }

    void write(Supplier<byte[]> png, String header, Stream<String> rows) {
        plot.ifPresent(file -> fill(file, png.get()));
        csv.ifPresent(file -> fill(
                file,
                rows.collect(Collectors.joining("\n", header + "\n", "\n")).getBytes(UTF_8)));
        plot.ifPresent(OutputFile::commit);
        csv.ifPresent(OutputFile::commit);
    }

    /** {@code about} goes into the JSON beside the {@code results}, and {@code legend} under the table. */
    <T> void summarise(
            Map<String, Object> about, List<Column<T>> columns, List<T> results, String legend, Console console) {
        if (json) {
            Map<String, Object> all = new TreeMap<>(about);
            all.put(
                    "results",
                    results.stream()
                            .map(result -> {
                                Map<String, Object> fields = new LinkedHashMap<>();
                                columns.forEach(column ->
                                        fields.put(column.key(), column.value().apply(result)));
                                return fields;
                            })
                            .toList());
            console.result(Json.text(all));
            return;
        }
        List<List<String>> texts =
                columns.stream().map(column -> padded(column, results)).toList();
        for (int line = 0; line <= results.size(); line++) {
            int row = line;
            console.result(texts.stream().map(column -> column.get(row)).collect(Collectors.joining("  ")));
        }
        console.result("\n" + legend);
    }

    @Override
    public void close() {
        plot.ifPresent(OutputFile::close);
        csv.ifPresent(OutputFile::close);
    }

    /** The heading and then the cells: names to the left, numbers to the right. */
    private static <T> List<String> padded(Column<T> column, List<T> results) {
        List<Object> values = results.stream().map(column.value()).toList();
        List<String> texts = Stream.concat(
                        Stream.of(column.heading()), values.stream().map(value -> {
                            if (!(value instanceof Double number)) return value.toString();
                            return number.isNaN()
                                    ? "-"
                                    : String.format(Locale.ROOT, "%." + column.decimals() + "f", number);
                        }))
                .toList();
        String format = (values.get(0) instanceof Number ? "%" : "%-")
                + texts.stream().mapToInt(String::length).max().orElseThrow() + "s";
        return texts.stream()
                .map(text -> String.format(Locale.ROOT, format, text))
                .toList();
    }

    private static void fill(OutputFile file, byte[] content) {
        try {
            Files.write(file.draft(), content);
        } catch (IOException e) {
            throw FileErrors.writing(file.name(), e);
        }
    }
}
