package org.ambulo.internal.io.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.internal.io.CsvTable;
import org.ambulo.internal.text.Numbers;

/**
 * Reads a path: a table with a column for the time and one for each parameter that moves. A tracker's log is one too. All methods are
 * [control].
 */
public final class PathFile {
    private static final String GUESSED_PROFILE = "unity";
    /** How many times longer the one must be than the other before they hardly overlap. */
    private static final int FAR_LONGER = 50;

    private static final int MANY_ROWS = 20;
    private static final double LATE_SECONDS = 60;

    /** The parameters that headings may name. */
    public interface Parameters {
        /** Whether any processor has it. */
        boolean knows(String name);

        /** The id that an unknown name seems to be a mistake for. */
        Optional<String> nearest(String name);

        /** Empty, after a warning that starts with {@code place}, if this chain has no use for it. */
        Optional<Parameter> find(String name, String place);
    }

    private PathFile() {}

    /** {@code profiles} finds a tracker profile's axes by its name. */
    public static List<Track> read(
            Path file,
            PathFormat format,
            Function<String, PathAxes> profiles,
            Parameters parameters,
            Consumer<String> warnings) {
        Optional<PathAxes> axes = format.profile()
                .or(() -> evidentProfile(file, parameters, warnings))
                .map(profiles);
        try (CsvTable table = open(file)) {
            PathColumns columns = new PathColumns(table, parameters, warnings);
            PathRows rows = new PathRows(table, columns.sources(axes), columns.trackedColumn(), warnings);
            if (!rows.read(new PathClock(table, columns.timeColumn(), columns.timeUnit(), format, warnings)))
                throw new AmbuloException(file + " has no rows under its header; add at least one.");
            return rows.tracks();
        }
    }

    /** The table at its header, which is the first line with a column {@code time}, or else with another name for that. */
    public static CsvTable open(Path file) {
        return CsvTable.ofLog(
                file, "a path", "time", column -> Headings.time(column).isPresent());
    }

    public static boolean isPath(Path file) {
        try {
            open(file).close();
            return true;
        } catch (AmbuloException e) {
            return false;
        }
    }

    /** A warning if the path and a sound of this length, which may be endless, hardly overlap. */
    public static Optional<String> misfit(Path file, List<Track> tracks, double soundSeconds) {
        List<Track> moving = tracks.stream().filter(Track::moves).toList();
        if (moving.isEmpty()) return Optional.empty();
        double first = moving.stream().mapToDouble(Track::firstSeconds).min().orElseThrow();
        double last = moving.stream().mapToDouble(Track::lastSeconds).max().orElseThrow();
        boolean endless = Double.isInfinite(soundSeconds);
        String fromFirst = "; --path-start first begins at its first row.";
        if (first >= (endless ? LATE_SECONDS : soundSeconds))
            return Optional.of(file + " starts at " + Numbers.rounded(first, 2) + " s"
                    + (endless ? "" : ", after the sound has ended") + fromFirst);
        if (last < 0)
            return Optional.of(file + " ends " + Numbers.rounded(-last, 2) + " s before the sound starts" + fromFirst);
        if (last > FAR_LONGER * soundSeconds)
            return Optional.of(
                    file + " is " + Math.round(last / soundSeconds)
                            + " times as long as the sound; if its times are not seconds, give their unit, as in --path-time-unit ms.");
        if (!endless
                && FAR_LONGER * last < soundSeconds
                && moving.stream().anyMatch(track -> track.size() >= MANY_ROWS))
            return Optional.of(file + " ends after " + Numbers.rounded(last, 3) + " s of the sound's "
                    + Numbers.rounded(soundSeconds, 1)
                    + "; if its times are not seconds, give their unit, as in --path-time-unit min.");
        return Optional.empty();
    }

    /** A file with Ambulo's own names keeps Ambulo's axes, whatever its values suggest. */
    private static Optional<String> evidentProfile(Path file, Parameters parameters, Consumer<String> warnings) {
        try (CsvTable table = open(file)) {
            PathColumns columns = new PathColumns(table, parameters, warning -> {});
            if (columns.isMotive()) return Optional.of(MotiveHeader.PROFILE);
            if (!columns.needsAxes() && !Uprightness.isYUp(table, columns)) return Optional.empty();
            String choices = "--path-profile unity, motive or openxr";
            if (columns.hasForeignNames()) {
                warnings.accept(
                        file + " seems to be a game engine's log, and is read in Unity's axes; name its source with "
                                + choices + ", since the others turn the opposite way.");
                return Optional.of(GUESSED_PROFILE);
            }
            warnings.accept(file + " seems to have y up, but is read with z up; if it is a log, give " + choices + ".");
            return Optional.empty();
        }
    }
}
