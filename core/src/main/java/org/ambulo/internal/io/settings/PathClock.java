package org.ambulo.internal.io.settings;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.CsvTable;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/**
 * Turns a path's time column into seconds from the start of the sound. A cell is a number in some unit, or a clock's reading with or
 * without a date. Times that nobody would count from the start of a sound, such as a date's, count from the first row.
 */
final class PathClock {
    private static final double DAY_SECONDS = 86_400;
    private static final double HOUR_SECONDS = 3600;
    /** Three years. */
    private static final double LATEST_START_SECONDS = 1e8;

    private static final Pattern READING = Pattern.compile(
            "(?i)(?:(?<date>\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4})[T ,_]++)?(?:(?<hours>\\d{1,5}):)?(?<minutes>\\d{1,5}):"
                    + "(?<seconds>[0-5]?\\d(?:[.,]\\d{1,12}|:\\d{3})?)\\s*(?<half>[ap]m)?\\s*"
                    + "(?:z|utc|(?<zoneHours>[+-]\\d\\d):?(?<zoneMinutes>\\d\\d)?)?");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})\\D(\\d+)\\D(\\d+)");
    private static final Pattern CLOCK_UNIT = Pattern.compile("(?i).*:.*|utc|iso.*");

    private final CsvTable table;
    private final int column;
    private final PathFormat format;
    private final Consumer<String> warnings;
    private final boolean unitKnown;
    private double perSecond;
    private double origin = Double.NaN;
    private double previousSeconds = Double.NEGATIVE_INFINITY;
    private String date = "";
    private long days;
    private double previousOfDay;

    /** {@code unit} is the heading's, or empty. */
    PathClock(CsvTable table, int column, String unit, PathFormat format, Consumer<String> warnings) {
        this.table = table;
        this.column = column;
        this.format = format;
        this.warnings = warnings;
        String chosen = format.timeUnit().orElse(CLOCK_UNIT.matcher(unit).matches() ? "" : unit);
        unitKnown = !chosen.isEmpty();
        perSecond = Numbers.divisor(chosen, "s");
        if (Double.isNaN(perSecond))
            throw new AmbuloException(
                    table.place() + "time cannot be in " + Names.quote(chosen) + "; use s, ms, us, ns or min.");
    }

    /** The time of the table's current row. */
    double seconds() {
        String text = table.cell(column);
        Matcher reading = text.indexOf(':') < 0 ? null : READING.matcher(text);
        double seconds = reading != null && reading.matches() ? ofReading(reading) : ofNumber();
        if (!(Math.abs(seconds) < 1e12))
            throw new AmbuloException(table.place() + "time cannot be " + Names.quote(text)
                    + "; write a number of seconds, or a clock's time as in 1:02:03.5.");
        if (seconds < previousSeconds)
            throw new AmbuloException(
                    table.place() + "time goes back to " + Names.quote(text) + "; sort the rows by time.");
        previousSeconds = seconds;
        return seconds;
    }

    private double ofNumber() {
        if (Double.isNaN(origin) && !unitKnown) perSecond = ticksPerSecond(Numbers.parse(table.cell(column)));
        double seconds = table.number(column, perSecond, "s");
        return counted(seconds, seconds > LATEST_START_SECONDS);
    }

    /** A count since 1970 shows its unit by its size, and so does one in .NET's tenths of a microsecond since the year 1. */
    private static double ticksPerSecond(double first) {
        if (first > 6.3e17 && first < 6.6e17) return 1e7;
        for (double perSecond = 1e3; perSecond <= 1e9; perSecond *= 1e3) {
            if (first / perSecond > 1e9 && first / perSecond < 3e9) return perSecond;
        }
        return 1;
    }

    private double ofReading(Matcher reading) {
        double hours = number(reading, "hours");
        String half = reading.group("half");
        if (half != null) hours = hours % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
        double ofDay = HOUR_SECONDS * hours + 60 * number(reading, "minutes") + number(reading, "seconds");
        countDays(Objects.requireNonNullElse(reading.group("date"), ""), ofDay);
        double zoneHours = number(reading, "zoneHours");
        double zoneSeconds = HOUR_SECONDS * zoneHours + Math.copySign(60 * number(reading, "zoneMinutes"), zoneHours);
        return counted(DAY_SECONDS * days + ofDay - zoneSeconds, !date.isEmpty() || ofDay >= HOUR_SECONDS);
    }

    /** Where day and month cannot be told apart, a new date is the next day. With no date, midnight shows as a long step back. */
    private void countDays(String written, double ofDay) {
        Matcher parts = YEAR_FIRST.matcher(written);
        if (parts.matches() && !written.equals(date)) days = epochDay(parts);
        else if (!Double.isNaN(origin)
                && (written.isEmpty() ? ofDay < previousOfDay - 20 * HOUR_SECONDS : !written.equals(date))) days++;
        date = written;
        previousOfDay = ofDay;
    }

    private long epochDay(Matcher parts) {
        try {
            return LocalDate.of(
                            Integer.parseInt(parts.group(1)),
                            Integer.parseInt(parts.group(2)),
                            Integer.parseInt(parts.group(3)))
                    .toEpochDay();
        } catch (DateTimeException e) {
            throw new AmbuloException(
                    table.place() + Names.quote(parts.group()) + " is no date; write year, month and day.", e);
        }
    }

    private double counted(double seconds, boolean wallClock) {
        if (Double.isNaN(origin)) {
            double start = format.startSeconds().orElse(wallClock ? PathFormat.FIRST_ROW : 0);
            origin = start == PathFormat.FIRST_ROW ? seconds : start;
            if (wallClock && format.startSeconds().isEmpty())
                warnings.accept(
                        table.place()
                                + "the times are a clock's, so the sound starts at this row; --path-start first says that this is meant.");
        }
        return seconds - origin;
    }

    private static double number(Matcher reading, String group) {
        return Numbers.parse(
                Objects.requireNonNullElse(reading.group(group), "0").replace(':', '.'));
    }
}
