package org.ambulo.internal.io.settings;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.internal.io.CsvTable;
import org.ambulo.internal.io.TableRow;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** Reads a path: a table with a {@code time} column in seconds and a column for each parameter that moves. */
public final class PathFile {
    private static final long MOST_VALUES = 50_000_000;

    private final CsvTable table;
    private final Consumer<String> warnings;
    private final Map<Integer, Track> tracks = new LinkedHashMap<>();
    private final Set<Track> warned = new HashSet<>();
    private final Set<Track> triggered = new HashSet<>();
    private int timeColumn;

    private PathFile(CsvTable table, Consumer<String> warnings) {
        this.table = table;
        this.warnings = warnings;
    }

    /** {@code lookup} takes a heading and the start of a message, and gives its parameter, or none to skip the column. */
    public static List<Track> read(
            Path file, BiFunction<String, String, Optional<Parameter>> lookup, Consumer<String> warnings) {
        try (CsvTable table = new CsvTable(file, "a path", List.of("time"))) {
            PathFile path = new PathFile(table, warnings);
            path.readHeader(lookup);
            if (!path.readRows()) throw new AmbuloException(file + " has no rows under its header; add at least one.");
            return path.tracks.values().stream()
                    .filter(track -> track.size() > 0)
                    .toList();
        }
    }

    private void readHeader(BiFunction<String, String, Optional<Parameter>> lookup) {
        Set<String> ids = new HashSet<>();
        for (int i = 0; i < table.columns().size(); i++) {
            String name = table.columns().get(i).name();
            if (name.equals("time")) timeColumn = i;
            Parameter parameter = table.columns().get(i).isRemark() || name.equals("time")
                    ? null
                    : lookup.apply(name, table.place()).orElse(null);
            if (parameter == null) continue;
            if (!parameter.automatable())
                throw new AmbuloException(table.place() + parameter.id()
                        + " cannot change along a path; give it as an option or in a preset.");
            if (!ids.add(parameter.id()))
                throw new AmbuloException(table.place() + parameter.id() + " has two columns; remove one.");
            tracks.put(i, new Track(parameter));
        }
    }

    private boolean readRows() {
        double previous = Double.NEGATIVE_INFINITY;
        long values = 0;
        while (table.next()) {
            double seconds = table.number(timeColumn, "s");
            if (!(Math.abs(seconds) < 1e12))
                throw new AmbuloException(table.place() + "time cannot be " + Names.quote(table.cell(timeColumn))
                        + "; write a number of seconds.");
            if (seconds < previous)
                throw new AmbuloException(
                        table.place() + "time goes back to " + Numbers.exact(seconds) + " s; sort the rows by time.");
            if (values == 0 && seconds > 1e8)
                warnings.accept(
                        table.place()
                                + "the times look like a clock's; they count from the start of the sound, so subtract the first.");
            values += Math.max(1, tracks.size());
            if (values > MOST_VALUES)
                throw new AmbuloException(
                        table.place() + "the path has more than " + MOST_VALUES + " values; thin or split it.");
            previous = seconds;
            tracks.forEach((column, track) -> readCell(column, track, seconds));
        }
        return values > 0;
    }

    /** An empty cell leaves the parameter to its neighbours in time. */
    private void readCell(int column, Track track, double seconds) {
        String text = table.cell(column);
        Parameter parameter = track.parameter();
        if (text.isEmpty()) {
            triggered.remove(track);
            return;
        }
        if (parameter.kind() == Parameter.Kind.TEXT) {
            track.add(seconds, TableRow.name(text));
            return;
        }
        double value = number(column, parameter);
        if (parameter.kind() == Parameter.Kind.TRIGGER) {
            // The track counts the rises, so that none is lost between two blocks.
            boolean rises = value == 1 && triggered.add(track);
            if (value == 0) triggered.remove(track);
            value = (track.size() == 0 ? 0 : track.value(track.size())) + (rises ? 1 : 0);
        }
        track.add(seconds, value);
        int row = track.size() - 2;
        if (row >= 0
                && parameter.kind() == Parameter.Kind.ANGLE
                && Math.abs(value - track.value(row)) >= 360
                && Math.abs(track.step(row)) <= 180
                && warned.add(track)) {
            warnings.accept(
                    table.place() + parameter.id()
                            + " goes the short way round, so a step of a whole turn is lost; add rows at most 180 degrees apart.");
        }
    }

    private double number(int column, Parameter parameter) {
        double value = table.number(column, parameter.unit());
        if (Declaration.accepts(parameter, value)) return value;
        try {
            value = Declaration.parse(parameter, Double.isNaN(value) ? table.cell(column) : Numbers.exact(value));
        } catch (AmbuloException e) {
            throw new AmbuloException(table.place() + e.getMessage(), e);
        }
        if (Double.isNaN(value))
            throw new AmbuloException(table.place() + parameter.id()
                    + " cannot be auto in a path; write a number, or leave the cell empty.");
        return value;
    }
}
