package org.ambulo.internal.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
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
    private static final int MOST_ROWS_ABOVE = 10;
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

    private record Wanted(List<String> names, Predicate<Column> otherName, boolean log) {}

    private final TextFile file;
    private List<Column> columns = List.of();
    private char separator;
    private TableRow row;
    private List<String> cells = List.of();
    private char decimalMark;
    private boolean headless;
    private final List<TableRow> above = new ArrayList<>();

    /** The header is the first line with one of the {@code required} columns. {@code what} names the kind of table. */
    public CsvTable(Path path, String what, List<String> required) {
        this(path, what, new Wanted(required, column -> false, false));
    }

    /** For text that is open already. A line of headings with a column that is {@code known} is the header too. */
    public CsvTable(TextFile text, List<String> required, Predicate<Column> known) {
        this(text, new Wanted(required, known, false));
    }

    private CsvTable(Path path, String what, Wanted wanted) {
        this(TextFile.open(path, MOST_BYTES, what), wanted);
    }

    private CsvTable(TextFile text, Wanted wanted) {
        file = text;
        try {
            row = findHeader(wanted);
        } catch (AmbuloException e) {
            close();
            throw e;
        }
    }

    /** A table that a program may have written: its headings may repeat, and the required one may have another name. */
    public static CsvTable ofLog(Path path, String what, String required, Predicate<Column> otherName) {
        return new CsvTable(path, what, new Wanted(List.of(required), otherName, true));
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

    /** The cells of the last few lines above the header. */
    public List<List<String>> rowsAbove() {
        return above.stream().map(line -> line.cellsIfAny(separator)).toList();
    }

    /** Lets a column whose heading is empty have values, as where the rows above name it. */
    public void allowEmptyHeadings() {
        headless = true;
    }

    /** Moves to the next row that has a value; false at the end. */
    public boolean next() {
        for (TableRow found = TableRow.next(file); found != null; found = TableRow.next(file)) {
            row = found;
            if (row.text().startsWith("#")
                    && !SPREADSHEET_ERROR.matcher(row.text()).lookingAt()) continue;
            cells = row.cells(separator);
            if (cells.stream().allMatch(String::isEmpty)) continue;
            for (int i = headless ? columns.size() : 0; i < cells.size(); i++) {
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
        return number(column, divisor(columns.get(column), unit), unit);
    }

    /** How many of a heading's unit make one {@code unit}. Refuses one that does not convert. */
    public double divisor(Column column, String unit) {
        double divisor = Numbers.divisor(column.unit(), unit);
        if (!Double.isNaN(divisor)) return divisor;
        throw new AmbuloException(file.name + ": the column " + column.name() + " is in " + Names.quote(column.unit())
                + "; give it " + (unit.isEmpty() ? "no unit." : "in " + unit + "."));
    }

    /** As {@link #number(int, String)}, with the {@link #divisor} for a cell that has no unit of its own. */
    public double number(int column, double divisor, String unit) {
        String text = cell(column);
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
    private TableRow findHeader(Wanted wanted) {
        for (TableRow found = TableRow.next(file);
                found != null && found.line() <= MOST_TITLE_LINES;
                found = TableRow.next(file)) {
            boolean comment = found.text().startsWith("#");
            if (comment && !isNumeric(Objects.requireNonNullElse(file.peek(0), ""))) continue;
            TableRow header =
                    comment ? new TableRow(file.name, found.line(), found.text().substring(1)) : found;
            if (takeHeader(header, wanted)) return header;
            if (above.size() == MOST_ROWS_ABOVE) above.remove(0);
            if (wanted.log()) above.add(found);
        }
        throw new AmbuloException(file.name + " has no header with a column " + String.join(" or ", wanted.names())
                + "; name the columns in the first line.");
    }

    private boolean takeHeader(TableRow header, Wanted wanted) {
        for (char candidate : SEPARATORS) {
            List<Column> found =
                    header.cellsIfAny(candidate).stream().map(CsvTable::column).toList();
            if (!isHeader(found, candidate, wanted)) continue;
            List<String> names = found.stream()
                    .map(Column::name)
                    .filter(name -> !name.isEmpty())
                    .toList();
            if (!wanted.log() && Set.copyOf(names).size() < names.size())
                throw new AmbuloException(header.place() + "a heading stands twice; remove one of its columns.");
            columns = found;
            separator = candidate;
            return true;
        }
        return false;
    }

    private boolean isHeader(List<Column> found, char candidate, Wanted wanted) {
        // A log may start with facts such as "Time,14:05".
        if (wanted.log() && found.size() == 2 && isNumeric(found.get(1).name())) return false;
        // A title may have the word in it too, but hardly first.
        Stream<Column> eligible = candidate == ' ' ? found.stream().limit(1) : found.stream();
        if (eligible.anyMatch(column -> wanted.names().contains(column.name()))) return true;
        // Other names are common words, so they count only in what is plainly a header, and no line such as "fade = 80
        // ms".
        return found.size() > 1
                && found.stream().anyMatch(wanted.otherName())
                && found.stream().map(Column::name).noneMatch(name -> isNumeric(name) || name.matches(".*=.*|.*:"))
                && rowOfValuesFollows(candidate);
    }

    /** Whether the next line that has anything is split the same way, and has a number in it. */
    private boolean rowOfValuesFollows(char candidate) {
        for (int others = 0; others < MOST_ROWS_ABOVE; others++) {
            String text = Objects.requireNonNullElse(file.peek(others), "");
            List<String> next = new TableRow(file.name, 0, text.replace("\"", "")).cells(candidate);
            if (text.startsWith("#") || next.stream().allMatch(String::isEmpty)) continue;
            return next.size() > 1 && next.stream().anyMatch(CsvTable::isNumeric);
        }
        return false;
    }

    private static boolean isNumeric(String text) {
        return STARTS_NUMERIC.matcher(text).lookingAt();
    }

    private static Column column(String heading) {
        Matcher parts = WITH_UNIT.matcher(heading);
        return heading.length() < 200 && parts.matches()
                ? new Column(Names.key(parts.group(1)), parts.group(2))
                : new Column(Names.key(heading), "");
    }
}
