package org.ambulo.internal.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ambulo.internal.io.CsvTable;
import org.ambulo.internal.io.audio.Rates;
import org.ambulo.internal.io.settings.PathFile;

/**
 * What a replay needs and an installation file cannot say. It stands in the first row of a pose log, in a column that paths pass
 * over. Immutable; all methods are [control].
 *
 * @param sampleRateHz the device's
 * @param startSeconds how long the show had played when this file began
 */
public record LogNote(String listener, int sampleRateHz, long startSeconds) {
    static final String COLUMN = "note";
    // The notes of later rows, where the visitor has faded out and returned.
    static final String AWAY = "away";
    static final String BACK = "back";

    private static final Pattern TEXT = Pattern.compile("heard by (\\S+) at (\\d{1,6}) Hz from (\\d{1,10}) s");

    /** Empty for a path that is no log. */
    public static Optional<LogNote> read(Path log) {
        try (CsvTable table = PathFile.open(log)) {
            int column = table.columns().indexOf(new CsvTable.Column(COLUMN, ""));
            Matcher note = TEXT.matcher(column >= 0 && table.next() ? table.cell(column) : "");
            if (!note.matches()) return Optional.empty();
            int rateHz = Integer.parseInt(note.group(2));
            Rates.check(log.toString(), rateHz);
            return Optional.of(new LogNote(note.group(1), rateHz, Long.parseLong(note.group(3))));
        }
    }

    /** The times in a log, in seconds, at which its visitor went away, came back, went away again, and so on. */
    public static double[] absences(Path log) {
        try (CsvTable table = PathFile.open(log)) {
            int column = table.columns().indexOf(new CsvTable.Column(COLUMN, ""));
            List<Double> times = new ArrayList<>();
            while (column >= 0 && table.next()) {
                if (table.cell(column).equals(times.size() % 2 == 0 ? AWAY : BACK)) times.add(table.number(0, "s"));
            }
            return times.stream().mapToDouble(Double::doubleValue).toArray();
        }
    }

    String text() {
        return "heard by " + listener + " at " + sampleRateHz + " Hz from " + startSeconds + " s";
    }
}
