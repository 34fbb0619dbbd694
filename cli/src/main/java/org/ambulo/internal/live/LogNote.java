package org.ambulo.internal.live;

import java.nio.file.Path;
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

    String text() {
        return "heard by " + listener + " at " + sampleRateHz + " Hz from " + startSeconds + " s";
    }
}
