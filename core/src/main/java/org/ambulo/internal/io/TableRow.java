package org.ambulo.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table whose separator may not be known yet.
 *
 * @param line where it starts
 */
public record TableRow(String file, long line, String text) {
    private static final int MOST_LINES = 20;

    private enum Quotes {
        PAIRED,
        OPEN,
        MISPLACED
    }

    /** Null at the end. A line break in a quoted cell, as spreadsheets save it, becomes a space. */
    public static @Nullable TableRow next(TextFile lines) {
        String first = lines.next();
        if (first == null) return null;
        TableRow row = new TableRow(lines.name, lines.line(), first);
        if (first.indexOf('"') < 0 || first.startsWith("#")) return row;
        StringBuilder joined = new StringBuilder(first);
        int more = 0;
        while (quotes(joined) == Quotes.OPEN && more < MOST_LINES && lines.peek(more) != null)
            joined.append(' ').append(lines.peek(more++));
        if (quotes(joined) != Quotes.PAIRED) return row;
        for (int i = 0; i < more; i++) lines.next();
        return new TableRow(row.file, row.line, joined.toString());
    }

    /** A name as a cell of CSV. An apostrophe keeps a spreadsheet from running it as a formula. */
    public static String cell(String name) {
        return CSVFormat.DEFAULT.format(isFormula(name) ? "'" + name : name);
    }

    /** The name in a cell that {@link #cell} wrote. */
    public static String name(String cell) {
        return cell.startsWith("'") && isFormula(cell.substring(1)) ? cell.substring(1) : cell;
    }

    /** With any apostrophes of its own before it, so that those are read back too. */
    private static boolean isFormula(String name) {
        return name.matches("(?s)['\\s]*+[=+@-].*") && Double.isNaN(Numbers.parse(name));
    }

    /** Starts a message about it. */
    public String place() {
        return TextFile.place(file, line);
    }

    /** Refuses quotation marks that do not pair. */
    public List<String> cells(char separator) {
        return split(separator)
                .orElseThrow(
                        () -> new AmbuloException(place() + "a quotation mark is not closed; close or remove it."));
    }

    /** For a row that may be a title: no cells if its quotation marks do not pair. */
    public List<String> cellsIfAny(char separator) {
        return split(separator).orElse(List.of());
    }

    private Optional<List<String>> split(char separator) {
        String plain = separator == ' ' ? Names.trim(text).replaceAll("\\s+", " ") : text;
        if (plain.indexOf('"') < 0) {
            return Optional.of(Arrays.stream(plain.split(separator == '|' ? "\\|" : String.valueOf(separator), -1))
                    .map(Names::trim)
                    .toList());
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(plain, format)) {
            return Optional.of(
                    parser.stream().flatMap(CSVRecord::stream).map(Names::trim).toList());
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    /** A mark opens a cell only at its start, since after a number it means inches. */
    private static Quotes quotes(CharSequence text) {
        boolean atStart = true;
        boolean open = false;
        boolean closed = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' && atStart) {
                closed = open;
                open = !open;
            } else if (!open && c != ' ') {
                atStart = ",;\t|".indexOf(c) >= 0;
                if (closed && !atStart) return Quotes.MISPLACED;
                closed = false;
            }
        }
        return open ? Quotes.OPEN : Quotes.PAIRED;
    }
}
