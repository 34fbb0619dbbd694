package org.ambulo.internal.io.settings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.internal.io.CsvTable;
import org.ambulo.internal.io.CsvTable.Column;
import org.ambulo.internal.text.Names;

/** What each column of a path means: the time, a parameter, whether the tracker saw the head, or nothing. */
final class PathColumns {
    static final List<String> POSITION = List.of("x", "y", "z");
    static final List<String> QUATERNION = List.of("qw", "qx", "qy", "qz");
    private static final List<String> ANGLES = List.of("yaw", "pitch", "roll");
    private static final List<String> ABOUT_AXES = List.of("rx", "ry", "rz");
    private static final String TRACKED = "tracked";
    private static final int MOST_NAMED = 8;

    /**
     * A column that is a part of the pose or another parameter.
     *
     * @param field its plain name in the file, before any axes are exchanged
     * @param divisor how many of the heading's unit make one of the parameter's
     */
    record Source(int column, String field, Parameter parameter, double divisor, PathAxes.Axis axis) {
        boolean isPose() {
            return PathColumns.isPose(field);
        }
    }

    private final CsvTable table;
    private final PathFile.Parameters parameters;
    private final Consumer<String> warnings;
    /** Under their plain names; one that is passed over has none. */
    private final List<Column> plain = new ArrayList<>();

    private final List<String> passedOver = new ArrayList<>();
    private final boolean motive;
    private boolean foreignNames;

    PathColumns(CsvTable table, PathFile.Parameters parameters, Consumer<String> warnings) {
        this.table = table;
        this.parameters = parameters;
        this.warnings = warnings;
        Optional<List<Column>> ofMotive = MotiveHeader.columns(table, warnings);
        motive = ofMotive.isPresent();
        // A program that numbers its rows, as pandas and R do, gives that column no heading.
        if (table.columns().get(0).name().isEmpty()) table.allowEmptyHeadings();
        List<Column> written = ofMotive.orElse(table.columns());
        int time = timeAmong(written);
        boolean hasW = written.stream().anyMatch(Headings::isRotationW);
        boolean bareQuaternion =
                written.stream().anyMatch(column -> column.name().equals("w"))
                        && written.stream().noneMatch(column -> column.name().matches("(q|rot).*"));
        for (int i = 0; i < written.size(); i++) {
            Column column = written.get(i);
            if (i == time) plain.add(Headings.time(column).orElseThrow());
            else if (bareQuaternion && column.name().matches("[wxyz]")) plain.add(new Column("q" + column.name(), ""));
            else plain.add(plain(column, hasW));
        }
    }

    /** Or -1. */
    int indexOf(String field) {
        return plain.stream().map(Column::name).toList().indexOf(field);
    }

    int timeColumn() {
        return indexOf("time");
    }

    String timeUnit() {
        return plain.get(timeColumn()).unit();
    }

    /** Or -1. */
    int trackedColumn() {
        return indexOf(TRACKED);
    }

    boolean isMotive() {
        return motive;
    }

    /** Whether a part of the pose has a name other than its parameter's, so that the file was not written for Ambulo. */
    boolean hasForeignNames() {
        return foreignNames;
    }

    /** Whether the head's only orientation is by angles about x, y and z, which mean nothing until the axes are known. */
    boolean needsAxes() {
        return hasAny(ABOUT_AXES) && !hasAny(ANGLES) && indexOf("qw") < 0;
    }

    /** The columns that this chain can use. Warns of the others. */
    List<Source> sources(Optional<PathAxes> axes) {
        // A log often has its orientation twice. The quaternion has fewer conventions to get wrong.
        boolean quaternionAlone = (foreignNames || axes.isPresent()) && indexOf("qw") >= 0;
        List<Source> sources = new ArrayList<>();
        List<String> unused = new ArrayList<>(passedOver);
        Set<String> ids = new HashSet<>();
        Set<String> unmapped = new TreeSet<>();
        boolean aboutAxes = needsAxes();
        for (int i = 0; i < plain.size(); i++) {
            String field = plain.get(i).name();
            if (List.of("", "time", TRACKED).contains(field)) continue;
            if (ABOUT_AXES.contains(field) ? !aboutAxes : quaternionAlone && ANGLES.contains(field)) {
                unused.add(table.columns().get(i).name());
                continue;
            }
            Optional<PathAxes.Axis> mapped = axes.map(known -> known.axes().get(field));
            if (mapped.isEmpty() && axes.isPresent() && isPose(field)) unmapped.add(field);
            source(i, mapped).ifPresent(source -> {
                if (!ids.add(source.parameter().id()))
                    throw new AmbuloException(
                            table.place() + source.parameter().id() + " has two columns; remove one.");
                sources.add(source);
            });
        }
        if (!unmapped.isEmpty())
            warnings.accept(table.place() + "the profile " + axes.orElseThrow().name() + " says nothing of "
                    + String.join(", ", unmapped) + ", so those columns are read in Ambulo's axes.");
        reportUnused(unused);
        return sources;
    }

    private void reportUnused(List<String> unused) {
        if (unused.isEmpty()) return;
        String names = unused.stream().limit(MOST_NAMED).map(Names::quote).collect(Collectors.joining(", "))
                + (unused.size() > MOST_NAMED ? " and " + (unused.size() - MOST_NAMED) + " more" : "");
        if (plain.stream().allMatch(column -> List.of("", "time", TRACKED).contains(column.name())))
            throw new AmbuloException(table.place() + "no column is a parameter, among " + names
                    + "; name them as `ambulo parameters` does, such as x, y and yaw.");
        warnings.accept(table.place() + (unused.size() == 1 ? "this column is" : "these columns are") + " passed over: "
                + names + ".");
    }

    private Optional<Source> source(int index, Optional<PathAxes.Axis> mapped) {
        Column column = plain.get(index);
        if (mapped.isEmpty() && ABOUT_AXES.contains(column.name()))
            throw new AmbuloException(
                    table.place() + Names.quote(table.columns().get(index).name())
                            + " is an angle about an axis, which the profile does not explain; give it a line such as /euler = -pitch -yaw -roll, or log a quaternion.");
        PathAxes.Axis axis = mapped.map(found -> column.unit().isEmpty() ? found : found.unscaled())
                .orElse(new PathAxes.Axis(column.name(), 1, 0));
        return parameters.find(axis.id(), table.place()).map(parameter -> {
            if (!parameter.automatable())
                throw new AmbuloException(
                        table.place() + parameter.id()
                                + " cannot change along a path; give it as an option or in a preset, and put # before its heading.");
            return new Source(index, column.name(), parameter, table.divisor(column, parameter.unit()), axis);
        });
    }

    private Column plain(Column column, boolean hasW) {
        if (column.isRemark()) return new Column("", "");
        if (parameters.knows(column.name())) return column;
        Optional<Column> pose =
                Headings.pose(column, hasW).filter(found -> !found.name().equals("rw"));
        if (pose.isPresent()) {
            String field = pose.get().name();
            foreignNames |= !field.equals(TRACKED) && !column.name().matches(field + "-?(m|cm|mm|deg|rad).*");
            return pose.get();
        }
        Optional<Column> parameter = Headings.withoutUnit(column).filter(found -> parameters.knows(found.name()));
        if (parameter.isPresent()) return parameter.get();
        if (Headings.time(column).isEmpty())
            parameters.nearest(column.name()).ifPresent(nearest -> {
                throw new AmbuloException(table.place() + "there is no parameter " + Names.quote(column.name())
                        + "; did you mean " + nearest + "? If not, put # before the heading.");
            });
        passedOver.add(column.name());
        return new Column("", "");
    }

    private int timeAmong(List<Column> columns) {
        List<Integer> named = IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).name().equals("time"))
                .boxed()
                .toList();
        if (named.size() > 1) throw new AmbuloException(table.place() + "time has two columns; remove one.");
        return named.stream()
                .findFirst()
                .or(() -> IntStream.range(0, columns.size())
                        .filter(i -> Headings.time(columns.get(i)).isPresent())
                        .boxed()
                        .findFirst())
                .orElseThrow(() -> new AmbuloException(table.place() + "no column is the time; name one time."));
    }

    private static boolean isPose(String field) {
        return POSITION.contains(field)
                || QUATERNION.contains(field)
                || ANGLES.contains(field)
                || ABOUT_AXES.contains(field);
    }

    private boolean hasAny(List<String> fields) {
        return plain.stream().anyMatch(column -> fields.contains(column.name()));
    }
}
