package org.ambulo.internal.text;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Reads and writes numbers the same way in every locale. */
public final class Numbers {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][+-]?\\d{1,3})?");
    private static final Pattern WIDE_SEPARATOR = Pattern.compile("[,;]?\\s+|;");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}[.,]000");

    private Numbers() {}

    /** [control] A finite number with a decimal point or comma, or NaN if the text is anything else. */
    public static double parse(String text) {
        String plain = Names.trim(text).replace('\u2212', '-').replace('\u2013', '-');
        if (plain.length() > 64 || !NUMBER.matcher(plain).matches()) return Double.NaN;
        double value = Double.parseDouble(plain.replace(',', '.'));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** [control] As {@link #parse}, allowing the unit after the number, and ms for s or cm and mm for m. */
    public static double parse(String text, String unit) {
        String plain = Names.trim(text);
        int end = plain.length();
        while (end > 0 && (Character.isLetter(plain.charAt(end - 1)) || plain.charAt(end - 1) == '\u00b0')) end--;
        return parse(plain.substring(0, end)) / divisor(plain.substring(end), unit);
    }

    /** [control] Whether a whole number such as {@code 9,000} could as well be thousands, within a limit. */
    public static boolean mayBeThousands(String text, double most) {
        return GROUPED.matcher(Names.trim(text)).matches() && 1000 * parse(text) <= most;
    }

    /** [control] How many of the written unit make one {@code unit}; NaN if the two do not convert. */
    public static double divisor(String written, String unit) {
        String name = Names.key(written);
        if (name.isEmpty() || name.equalsIgnoreCase(unit)) return 1;
        return switch (unit + ":" + name) {
            case "deg:\u00b0", "deg:degree", "deg:degrees", "s:sec", "s:secs", "s:seconds", "m:metres", "m:meters" -> 1;
            case "s:ms", "s:msec", "s:millis", "s:milliseconds", "m:mm", "m:millimetres", "m:millimeters" -> 1000;
            case "s:us", "s:\u00b5s", "s:\u03bcs", "s:usec", "s:micros", "s:microseconds" -> 1e6;
            case "s:ns", "s:nanos", "s:nanoseconds" -> 1e9;
            case "s:min", "s:minutes" -> 1 / 60.0;
            case "m:cm", "m:centimetres", "m:centimeters" -> 100;
            case "deg:rad", "deg:radians" -> Math.PI / 180;
            default -> Double.NaN;
        };
    }

    /**
     * [control] Numbers apart by spaces or semicolons, where a comma is a decimal mark, or else by commas alone. An
     * item that is no number gives NaN.
     */
    public static double[] parseList(String text) {
        String plain = Names.trim(text);
        String[] items = WIDE_SEPARATOR.matcher(plain).find() ? WIDE_SEPARATOR.split(plain, -1) : plain.split(",", -1);
        return Arrays.stream(items).mapToDouble(Numbers::parse).toArray();
    }

    /** [control] The shortest plain decimal that reads back as the same value. */
    public static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** [control] Rounded to at most this many decimals. */
    public static String rounded(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        return exact(Math.rint(value * scale) / scale);
    }
}
