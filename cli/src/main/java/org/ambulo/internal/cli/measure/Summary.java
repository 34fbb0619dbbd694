package org.ambulo.internal.cli.measure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Json;

/** A spatial measure's results, one a row, as a table or as JSON. */
final class Summary {
    /** Its key is the JSON's. */
    record Column<T>(String key, String heading, int decimals, Function<T, Object> value) {}

    private Summary() {}

    /** {@code about} goes into the JSON beside the {@code results}, and {@code legend} under the table. */
    static <T> void print(
            boolean json,
            Map<String, Object> about,
            List<Column<T>> columns,
            List<T> results,
            String legend,
            Console console) {
        if (json) {
            Map<String, Object> all = new TreeMap<>(about);
            all.put(
                    "results",
                    results.stream().map(result -> fields(columns, result)).toList());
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

    /** With all its decimals, or a dash if it is unknown. */
    static String number(double value, int decimals) {
        return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    private static <T> Map<String, Object> fields(List<Column<T>> columns, T result) {
        Map<String, Object> fields = new LinkedHashMap<>();
        columns.forEach(column -> fields.put(column.key(), column.value().apply(result)));
        return fields;
    }

    /** The heading and then the cells: names to the left, numbers to the right. */
    private static <T> List<String> padded(Column<T> column, List<T> results) {
        List<Object> values = results.stream().map(column.value()).toList();
        List<String> texts = Stream.concat(
                        Stream.of(column.heading()),
                        values.stream()
                                .map(value -> value instanceof Double real
                                        ? number(real, column.decimals())
                                        : value.toString()))
                .toList();
        String format = (values.get(0) instanceof Number ? "%" : "%-")
                + texts.stream().mapToInt(String::length).max().orElseThrow() + "s";
        return texts.stream()
                .map(text -> String.format(Locale.ROOT, format, text))
                .toList();
    }
}
