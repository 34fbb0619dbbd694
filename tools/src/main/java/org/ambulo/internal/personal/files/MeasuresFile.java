package org.ambulo.internal.personal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.TableRow;
import org.ambulo.internal.io.TextFile;
import org.ambulo.internal.personal.Measure;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** Reads body measures: a table with a row for each person, or one person as lines of name and value. Its methods are [control]. */
public final class MeasuresFile {
    private static final long MOST_BYTES = 1 << 20;
    private static final int MOST_ROWS = 10_000;
    private static final Pattern COMMENT = Pattern.compile("\\s*+\"?#(?!N/A)");
    private static final List<Character> SEPARATORS = List.of(';', '\t', ',', '|', '=', ':', ' ');
    private static final Pattern SUBJECT = Pattern.compile("subject(-?id)?|id|name|person");
    private static final Pattern NUMERIC = Pattern.compile("[-+\u2212.,]*\\d.*");

    private final Path file;
    private final Consumer<String> warnings;
    private final List<TableRow> rows = new ArrayList<>();
    private final Map<String, double[]> people = new LinkedHashMap<>();
    private char separator;

    private MeasuresFile(Path file, Consumer<String> warnings) {
        this.file = file;
        this.warnings = warnings;
        try (TextFile text = TextFile.open(file, MOST_BYTES, "a table of measures")) {
            for (TableRow row = TableRow.next(text); row != null; row = TableRow.next(text)) {
                if (!row.text().isBlank() && !COMMENT.matcher(row.text()).lookingAt()) rows.add(row);
                if (rows.size() > MOST_ROWS)
                    throw new AmbuloException(
                            file + " has more than " + MOST_ROWS + " rows; keep those of the people that you need.");
            }
        }
    }

    /** Each person's measures as {@link Measure} orders them, by subject. A person with no name gets the number of the row. */
    public static Map<String, double[]> read(Path file, Consumer<String> warnings) {
        MeasuresFile reader = new MeasuresFile(file, warnings);
        int first = reader.findFirstMeasure();
        List<String> cells = reader.cells(first);
        int column = indexOf(cells, cell -> MeasureHeading.of(cell).isKnown());
        boolean listed = NUMERIC.matcher(cell(cells, column + 1)).matches()
                || IntStream.range(first + 1, reader.rows.size())
                        .anyMatch(row -> MeasureHeading.of(cell(reader.cells(row), column))
                                .isKnown());
        if (listed) reader.readList(first, column);
        else reader.readTable(first);
        return reader.people;
    }

    /** Also settles the separator. A title may have a measure's name among its words, so a space counts only if nothing else does. */
    private int findFirstMeasure() {
        for (List<Character> candidates : List.of(SEPARATORS.subList(0, SEPARATORS.size() - 1), SEPARATORS)) {
            for (int row = 0; row < rows.size(); row++) {
                for (char candidate : candidates) {
                    List<String> cells = rows.get(row).cellsIfAny(candidate);
                    if (cells.size() < 2
                            || cells.stream()
                                    .noneMatch(cell -> MeasureHeading.of(cell).isKnown())) continue;
                    separator = candidate;
                    return row;
                }
            }
        }
        separator = ';';
        return IntStream.range(0, rows.size())
                .filter(row -> MeasureHeading.of(rows.get(row).text()).isKnown())
                .findFirst()
                .orElseThrow(
                        () -> new AmbuloException(
                                file
                                        + " names no measure, such as head_width_cm; `ambulo personalise --template` writes a form to fill in."));
    }

    /** The values are in the column headed so, or else in the one after the names. */
    private void readList(int first, int nameColumn) {
        int valueColumn = IntStream.range(0, first)
                .map(row -> indexOf(cellsOfTitle(row), cell -> Names.key(cell).equals("value")))
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(nameColumn + 1);
        double[] person = Measure.unknown();
        String name = "1";
        for (int row = 0; row < rows.size(); row++) {
            List<String> cells = row < first ? cellsOfTitle(row) : cells(row);
            MeasureHeading heading = MeasureHeading.of(cell(cells, nameColumn));
            String value = cell(cells, valueColumn);
            String after = cell(cells, valueColumn + 1);
            if (heading.isKnown()) {
                if (Double.isFinite(Numbers.parse(after)))
                    throw new AmbuloException(place(row)
                            + "there are two numbers; give one, with a decimal point if commas part the columns.");
                boolean unitApart = MeasureHeading.isUnit(after) && Double.isFinite(Numbers.parse(value));
                take(person, heading, unitApart ? value + " " + after : value, row);
            } else if (SUBJECT.matcher(Names.key(heading.text())).matches()) {
                if (!value.isEmpty() && !Names.key(value).equals("value")) name = value;
            } else if (NUMERIC.matcher(value).matches()) {
                passOver(heading, row);
            } else if (row > first && value.isEmpty() && heading.text().matches(".*\\d.*")) {
                throw new AmbuloException(
                        place(row) + Names.quote(heading.text()) + " is not a name and a value; part them as in line "
                                + rows.get(first).line() + ".");
            }
        }
        people.put(name, person);
    }

    private void readTable(int header) {
        List<MeasureHeading> headings =
                cells(header).stream().map(MeasureHeading::of).toList();
        int subject =
                indexOf(cells(header), cell -> SUBJECT.matcher(Names.key(cell)).matches());
        for (int i = 0; i < headings.size(); i++) {
            if (i != subject
                    && !headings.get(i).isKnown()
                    && !headings.get(i).text().isEmpty()) passOver(headings.get(i), header);
        }
        for (int row = header + 1; row < rows.size(); row++) {
            List<String> cells = cells(row);
            if (cells.stream().allMatch(String::isEmpty)) continue;
            if (cells.stream().skip(headings.size()).anyMatch(cell -> !cell.isEmpty()))
                throw new AmbuloException(place(row)
                        + "there are more values than headings; use decimal points if commas part the columns.");
            double[] person = Measure.unknown();
            for (int i = 0; i < headings.size(); i++) {
                if (headings.get(i).isKnown()) take(person, headings.get(i), cell(cells, i), row);
            }
            String name = subject < 0 || cell(cells, subject).isEmpty()
                    ? String.valueOf(people.size() + 1)
                    : cell(cells, subject);
            if (people.put(name, person) != null)
                throw new AmbuloException(
                        place(row) + "the subject " + Names.quote(name) + " stands twice; remove one row.");
        }
    }

    private void take(double[] person, MeasureHeading heading, String cell, int row) {
        double value = heading.value(cell, place(row));
        if (Double.isNaN(value)) return;
        for (Measure measure : heading.measures()) {
            if (!Double.isNaN(person[measure.index()]))
                throw new AmbuloException(place(row) + measure.name() + " is given twice; remove one.");
            person[measure.index()] = value;
        }
    }

    /** A slip of the pen is refused; something else, such as age, is only mentioned. */
    private void passOver(MeasureHeading heading, int row) {
        String unknown = place(row) + "there is no measure " + Names.quote(heading.text());
        if (!heading.suggestion().isEmpty() && !Names.key(heading.text()).startsWith("weight"))
            throw new AmbuloException(unknown + "; " + heading.suggestion());
        warnings.accept(unknown + ", so it is left out.");
    }

    private List<String> cells(int row) {
        return rows.get(row).cells(separator);
    }

    private List<String> cellsOfTitle(int row) {
        return rows.get(row).cellsIfAny(separator);
    }

    private static int indexOf(List<String> cells, Predicate<String> wanted) {
        return IntStream.range(0, cells.size())
                .filter(i -> wanted.test(cells.get(i)))
                .findFirst()
                .orElse(-1);
    }

    private static String cell(List<String> cells, int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    private String place(int row) {
        return rows.get(row).place();
    }
}
