package org.ambulo.internal.io.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.CsvTable;
import org.ambulo.internal.io.CsvTable.Column;
import org.ambulo.internal.text.Names;

/**
 * The header of OptiTrack Motive's export. Its last row says only X, Y, Z or W. The rows above give each column's type, the name of
 * its body, and whether it is a rotation or a position; and the first line has pairs of a setting and its value.
 */
final class MotiveHeader {
    static final String PROFILE = "motive";

    private static final Pattern HEAD = Pattern.compile(".*(head|hmd|listener)(?!.*end).*");

    private final CsvTable table;
    private final List<List<String>> rows;
    private final List<String> settings;
    private final List<String> types;
    private final List<String> names;
    private final List<String> quantities;

    private MotiveHeader(CsvTable table) {
        this.table = table;
        rows = table.rowsAbove();
        settings = row(0, "format-version");
        types = row(0, "rigid-body", "bone");
        // Only some versions label this row.
        names = row(1, "rigid-body", "bone");
        quantities = row(0, "position");
    }

    /** The columns of one body under plain names, and the others without a name. Empty for any other table. */
    static Optional<List<Column>> columns(CsvTable table, Consumer<String> warnings) {
        MotiveHeader header = new MotiveHeader(table);
        boolean motive = !header.settings.isEmpty() && !header.quantities.isEmpty();
        return motive ? Optional.of(header.columns(warnings)) : Optional.empty();
    }

    private List<Column> columns(Consumer<String> warnings) {
        String body = body(warnings);
        table.allowEmptyHeadings();
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < table.columns().size(); i++) {
            Column column = table.columns().get(i);
            String quantity = body.equals(bodyOf(i)) ? Names.key(cell(quantities, i)) : "";
            columns.add(
                    switch (quantity) {
                        case "position" -> new Column(column.name(), setting("length-units"));
                        case "rotation" -> new Column("q" + column.name(), "");
                        default -> column.name().equals("time") ? column : new Column("", "");
                    });
        }
        if (!columns.contains(new Column("qw", "")))
            throw new AmbuloException(table.place()
                    + "Motive's rotations are angles here; export them with Quaternion as the rotation type.");
        return columns;
    }

    private String body(Consumer<String> warnings) {
        List<String> bodies = IntStream.range(0, table.columns().size())
                .mapToObj(this::bodyOf)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        if (bodies.isEmpty())
            throw new AmbuloException(table.place() + "this take has only markers; export the head as a rigid body.");
        String body = bodies.stream()
                .filter(name -> HEAD.matcher(Names.key(name)).matches())
                .findFirst()
                .orElse(bodies.get(0));
        if (bodies.size() > 1)
            warnings.accept(table.place() + "of " + bodies.size() + " bodies, " + Names.quote(body)
                    + " is taken for the listener; to choose another, give it alone a name with Head in it.");
        return body;
    }

    /** Empty for a marker's column. */
    private String bodyOf(int column) {
        String type = Names.key(cell(types, column));
        return type.equals("rigid-body") || type.equals("bone") ? cell(names, column) : "";
    }

    private String setting(String name) {
        int at = settings.stream().map(Names::key).toList().indexOf(name);
        return at < 0 ? "" : cell(settings, at + 1);
    }

    /** The row that is so many below the first with one of the keys. */
    private List<String> row(int below, String... keys) {
        for (int i = 0; i + below < rows.size(); i++) {
            if (rows.get(i).stream().map(Names::key).anyMatch(List.of(keys)::contains)) return rows.get(i + below);
        }
        return List.of();
    }

    private static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }
}
