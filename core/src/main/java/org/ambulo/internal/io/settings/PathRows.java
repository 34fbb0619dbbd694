package org.ambulo.internal.io.settings;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.internal.io.CsvTable;
import org.ambulo.internal.io.TableRow;
import org.ambulo.internal.io.settings.PathColumns.Source;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.text.Numbers;

/** Reads a path's rows into a track for each column. What a tracker lost is left to the rows before and after. */
final class PathRows {
    private static final long MOST_VALUES = 50_000_000;
    private static final Pattern LOST = Pattern.compile("(?i)[-+]?nan(\\(ind\\))?|#?n/?a|#nv|null|none|nil|--?");
    private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?(inf|infinity|\u221e)");
    private static final Pattern NO = Pattern.compile("(?i)0([.,]0*)?|false|no|off");

    private final CsvTable table;
    private final List<Source> sources;
    private final List<Source> quaternion;
    private final List<Track> tracks;
    private final int trackedColumn;
    private final Consumer<String> warnings;
    private final Set<Track> warned = new HashSet<>();
    private final Set<Track> triggered = new HashSet<>();
    private long dropouts;
    private String firstDropout = "";

    PathRows(CsvTable table, List<Source> sources, int trackedColumn, Consumer<String> warnings) {
        this.table = table;
        this.sources = sources;
        this.trackedColumn = trackedColumn;
        this.warnings = warnings;
        quaternion = sources.stream()
                .filter(source -> PathColumns.QUATERNION.contains(source.field()))
                .toList();
        tracks = sources.stream().map(source -> new Track(source.parameter())).toList();
    }

    /** False if there are none. */
    boolean read(PathClock clock) {
        long values = 0;
        while (table.next()) {
            double seconds = clock.seconds();
            values += Math.max(1, tracks.size());
            if (values > MOST_VALUES)
                throw new AmbuloException(
                        table.place() + "the path has more than " + MOST_VALUES + " values; thin or split it.");
            if (!readRow(seconds) && dropouts++ == 0) firstDropout = table.place();
        }
        if (dropouts > 0)
            warnings.accept(firstDropout + "the tracker has dropped out here"
                    + (dropouts > 1 ? " and in " + (dropouts - 1) + " more of the rows" : "")
                    + "; the path goes straight on to the next values.");
        return values > 0;
    }

    /** Those that have a value. */
    List<Track> tracks() {
        return tracks.stream().filter(track -> track.size() > 0).toList();
    }

    /** False if something in it was lost. */
    private boolean readRow(double seconds) {
        boolean untracked =
                trackedColumn >= 0 && NO.matcher(table.cell(trackedColumn)).matches();
        // Parts of a quaternion are no use apart, and four zeros are no rotation.
        boolean unturned = quaternion.stream().anyMatch(this::isLost)
                || (quaternion.size() == 4
                        && quaternion.stream().allMatch(part -> Numbers.parse(table.cell(part.column())) == 0));
        boolean whole = true;
        for (int i = 0; i < sources.size(); i++) {
            Source source = sources.get(i);
            boolean lost =
                    (untracked && source.isPose()) || (unturned && quaternion.contains(source)) || isLost(source);
            if (lost) whole = false;
            else readCell(source, tracks.get(i), seconds);
        }
        return whole;
    }

    private boolean isLost(Source source) {
        String text = table.cell(source.column());
        if (text.isEmpty() || Character.isDigit(text.charAt(text.length() - 1))) return false;
        Parameter.Kind kind = source.parameter().kind();
        return (kind == Parameter.Kind.NUMBER || kind == Parameter.Kind.ANGLE)
                && (LOST.matcher(text).matches()
                        || (source.isPose() && INFINITE.matcher(text).matches()));
    }

    /** An empty cell leaves the parameter to its neighbours in time. */
    private void readCell(Source source, Track track, double seconds) {
        String text = table.cell(source.column());
        Parameter parameter = track.parameter();
        if (text.isEmpty()) {
            triggered.remove(track);
            return;
        }
        if (parameter.kind() == Parameter.Kind.TEXT) {
            track.add(seconds, TableRow.name(text));
            return;
        }
        double value = number(source);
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

    private double number(Source source) {
        Parameter parameter = source.parameter();
        double value = source.axis().factor() * table.number(source.column(), source.divisor(), parameter.unit())
                + source.axis().offset();
        if (Declaration.accepts(parameter, value)) return value;
        // A tracker's single precision can take a quaternion's part just past 1.
        if (quaternion.contains(source) && Math.abs(value) < 1.001) return Math.signum(value);
        try {
            value = Declaration.parse(
                    parameter, Double.isFinite(value) ? Numbers.exact(value) : table.cell(source.column()));
        } catch (AmbuloException e) {
            throw new AmbuloException(table.place() + e.getMessage(), e);
        }
        if (Double.isNaN(value))
            throw new AmbuloException(table.place() + parameter.id()
                    + " cannot be auto in a path; write a number, or leave the cell empty.");
        return value;
    }
}
