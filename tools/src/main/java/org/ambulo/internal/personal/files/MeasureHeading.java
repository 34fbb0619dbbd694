package org.ambulo.internal.personal.files;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.personal.Measure;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/**
 * The name of a body measure as someone wrote it, such as {@code head_width_mm} or {@code Pinna height (in)}.
 *
 * @param measures those that it stands for: none if it is unknown, and both ears' if it names no side
 * @param unit empty if it has none
 */
record MeasureHeading(String text, List<Measure> measures, String unit) {
    private static final Pattern WITH_UNIT = Pattern.compile("(.+?)-*[-(\\[]([\\p{L}\u00b0\"]+)[)\\]]?");
    private static final Pattern AMOUNT = Pattern.compile("(.*?[\\d.,])\\s*([\\p{L}\u00b0\"\u2033\u201d]*)");
    private static final Map<String, Double> CM = Map.of(
            "", 1.0, "cm", 1.0, "mm", 0.1, "m", 100.0, "in", 2.54, "inch", 2.54, "inches", 2.54, "\"", 2.54, "\u2033",
            2.54, "\u201d", 2.54);
    private static final List<String> KNOWN = Measure.ALL.stream()
            .flatMap(measure -> Stream.of(measure.name(), measure.sidelessName()))
            .map(Names::key)
            .distinct()
            .toList();

    static MeasureHeading of(String text) {
        String key =
                text.length() > 100 ? "" : Names.key(text).replaceAll("-+", "-").replaceFirst(":$", "");
        Matcher parts = WITH_UNIT.matcher(key);
        return Measure.named(key).isEmpty() && parts.matches()
                ? new MeasureHeading(text, Measure.named(parts.group(1)), parts.group(2))
                : new MeasureHeading(text, Measure.named(key), "");
    }

    /** Whether a cell holds nothing but a unit. */
    static boolean isUnit(String cell) {
        return !cell.isEmpty() && (CM.containsKey(Names.key(cell)) || !Double.isNaN(Numbers.divisor(cell, "deg")));
    }

    boolean isKnown() {
        return !measures.isEmpty();
    }

    /** For an unknown name, "did you mean ...?", or else nothing. */
    String suggestion() {
        String key = Names.key(text);
        return Stream.of(key, key.replaceFirst("-*[-(\\[][^-]*$", ""))
                .map(name -> Names.suggest(name, KNOWN, "").replace('-', '_'))
                .filter(hint -> !hint.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** A cell in centimetres or degrees, or NaN if it says that nothing is known. A unit in the cell overrides the heading's. */
    double value(String cell, String place) {
        if (Names.key(cell).matches("|-+|\u2013|\\?|nan|n/?a|#n/a|null")) return Double.NaN;
        Matcher parts = AMOUNT.matcher(cell);
        double number = cell.length() < 100 && parts.matches() ? Numbers.parse(parts.group(1)) : Double.NaN;
        if (Double.isNaN(number))
            throw new AmbuloException(place + Names.quote(cell) + " for " + Names.quote(text)
                    + " is not a number; write one such as 14.5, or leave it empty.");
        String written = parts.group(2).isEmpty() ? unit : Names.key(parts.group(2));
        boolean angle = measures.get(0).isAngle();
        double value = angle ? number / Numbers.divisor(written, "deg") : number * CM.getOrDefault(written, Double.NaN);
        if (Double.isNaN(value))
            throw new AmbuloException(place + Names.quote(text) + " is in " + Names.quote(written) + "; give it in "
                    + (angle ? "deg." : "cm, mm or in."));
        if (Math.abs(value) > 1e6)
            throw new AmbuloException(
                    place + Names.quote(cell) + " is far too large for " + Names.quote(text) + "; check it.");
        return value;
    }
}
