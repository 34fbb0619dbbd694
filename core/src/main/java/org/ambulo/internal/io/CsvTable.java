package org.ambulo.internal.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/**
 * Streams a table as spreadsheets and people save it: apart by commas, semicolons, tabs, bars or spaces, with a decimal
 * point or comma, and with any title lines, comments and empty rows.
 */
public final class CsvTable implements AutoCloseable {
    private static final long MOST_BYTES = 1L << 30;
    private static final int MOST_TITLE_LINES = 100;
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ' ');
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)\\s*[(\\[](.*)[)\\]]");

    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|NV|[A-Z/0]+[!?])");
    private static final Pattern REMARK = Pattern.compile("(note|comment|remark)s?|#.*");
    private static final Pattern STARTS_NUMERIC = Pattern.compile("\\s*[-+.\\d]");

    /** A heading such as {@code yaw (deg)}; the name is in the form of {@link Names#key}. */
    public record Column(String name, String unit) {
        /** Whether it is for the reader of the table alone. */
        public boolean isRemark() {
            return name.isEmpty() || REMARK.matcher(name).matches();
        }
    }

    private final TextFile file;
    private List<Column> columns = List.of();
    private char separator;
    private TableRow row;
    private List<String> cells = List.of();
    private char decimalMark;

    /** The header is the first line with one of the {@code required} columns. {@code what} names the kind of table. */
    public CsvTable(Path path, String what, List<String> required) {
        file = TextFile.open(path, MOST_BYTES, what);
        try {
            row = findHeader(required);
        } catch (AmbuloException e) {
            close();
            throw e;
        }
    }

    /** Whether a file is a table with this column. */
    public static boolean hasColumn(Path file, String name) {
        try {
            new CsvTable(file, "a table", List.of(name)).close();
            return true;
        } catch (AmbuloException e) {
            return false;
        }
    }

    /** A column without a heading has an empty name, and no values. */
    public List<Column> columns() {
        return columns;
    }

    /** Moves to the next row that has a value; false at the end. */
    public boolean next() {
        for (TableRow found = TableRow.next(file); found != null; found = TableRow.next(file)) {
            row = found;
            if (row.text().startsWith("#")
                    && !SPREADSHEET_ERROR.matcher(row.text()).lookingAt()) continue;
            cells = row.cells(separator);
            if (cells.stream().allMatch(String::isEmpty)) continue;
            for (int i = 0; i < cells.size(); i++) {
                if (cells.get(i).isEmpty()
                        || (i < columns.size() && !columns.get(i).name().isEmpty())) continue;
                throw new AmbuloException(place() + "the value " + Names.quote(cells.get(i)) + " is under no heading; "
                        + (separator == ','
                                ? "add the heading, or use semicolons between columns if commas are decimal marks."
                                : "add one."));
            }
            return true;
        }
        return false;
    }

    /** Empty for an empty or missing cell. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** A cell in the given unit, or NaN if it is no number. A table that mixes decimal marks is refused: 1,250 is unclear. */
    public double number(int column, String unit) {
        String text = cell(column);
        String written = columns.get(column).unit();
        double divisor = Numbers.divisor(written, unit);
        if (Double.isNaN(divisor)) {
            throw new AmbuloException(
                    file.name + ": the column " + columns.get(column).name() + " is in " + Names.quote(written)
                            + "; give it " + (unit.isEmpty() ? "no unit." : "in " + unit + "."));
        }
        double plain = Numbers.parse(text);
        double value = Double.isNaN(plain) ? Numbers.parse(text, unit) : plain / divisor;
        char mark = text.indexOf(',') >= 0 ? ',' : text.indexOf('.') >= 0 ? '.' : decimalMark;
        if (Double.isNaN(value)) return value;
        if (decimalMark != 0 && mark != decimalMark) {
            throw new AmbuloException(
                    place() + Names.quote(text)
                            + " has another decimal mark than the numbers before it; use one mark, and no thousands separators.");
        }
        decimalMark = mark;
        return value;
    }

    /** Starts a message about the current line. */
    public String place() {
        return row.place();
    }

    @Override
    public void close() {
        file.close();
    }

    /** A comment counts as the header if a row of values follows it at once, as NumPy writes tables. */
    private TableRow findHeader(List<String> required) {
        for (TableRow found = TableRow.next(file);
                found != null && found.line() <= MOST_TITLE_LINES;
                found = TableRow.next(file)) {
            boolean comment = found.text().startsWith("#");
            if (comment
                    && !STARTS_NUMERIC
                            .matcher(Objects.requireNonNullElse(file.peek(0), ""))
                            .lookingAt()) continue;
            TableRow header =
                    comment ? new TableRow(file.name, found.line(), found.text().substring(1)) : found;
            if (takeHeader(header, required)) return header;
        }
        throw new AmbuloException(file.name + " has no header with a column " + String.join(" or ", required)
                + "; name the columns in the first line.");
    }

    private boolean takeHeader(TableRow header, List<String> required) {
        for (char candidate : SEPARATORS) {
            List<Column> found =
                    header.cellsIfAny(candidate).stream().map(CsvTable::column).toList();
            // A title may have the word in it too, but hardly first.
            Stream<Column> eligible = candidate == ' ' ? found.stream().limit(1) : found.stream();
            if (eligible.noneMatch(column -> required.contains(column.name()))) continue;
            List<String> names = found.stream()
                    .map(Column::name)
                    .filter(name -> !name.isEmpty())
                    .toList();
            if (Set.copyOf(names).size() < names.size())
                throw new AmbuloException(header.place() + "a heading stands twice; remove one of its columns.");
            columns = found;
            separator = candidate;
            return true;
        }
        return false;
    }

    private static Column column(String heading) {
        Matcher parts = WITH_UNIT.matcher(heading);
        return heading.length() < 200 && parts.matches()
                ? new Column(Names.key(parts.group(1)), parts.group(2))
                : new Column(Names.key(heading), "");
    }
}
