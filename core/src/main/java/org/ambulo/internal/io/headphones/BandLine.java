package org.ambulo.internal.io.headphones;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/**
 * What follows {@code Filter 1:} in Equalizer APO's text, such as {@code ON PK Fc 3000 Hz Gain -4 dB Q 2}, with the meaning and
 * the defaults that it has there. All methods are [control].
 */
final class BandLine {
    static final double MOST_GAIN_DB = 60;
    static final double HIGHEST_HZ = 200_000;

    /** Room EQ Wizard writes a shelf with a Q as {@code LS Q Fc ...}. */
    private static final Pattern START = Pattern.compile("(on|off)\\b\\s*([a-z]*)(?:\\s+q(?=\\s+fc))?");

    /** A number without a name is a shelf's slope. */
    private static final Pattern FIELD = Pattern.compile(
            "[\\s,;]*(fc|gain|q|bw(?:\\s*oct)?|t60\\s*target)?\\s*([-+\u2212\u2013]?[.,]?\\d+(?:[.,]\\d+)?)\\s*(khz|hz|db(?:/oct)?|ms|oct)?");

    private static final Pattern SPACED_THOUSANDS = Pattern.compile("(fc\\s*\\d{1,2}) (\\d{3})");
    private static final Pattern THREE_DECIMALS = Pattern.compile("[1-9]\\d?[.,]\\d{3}");
    private static final double USUAL_SLOPE = 0.9;
    private static final double STEEPEST_DB_PER_OCTAVE = 12;
    private static final double NOTCH_Q = 30;

    /** What a mark before the last three digits of a frequency means in one file. */
    enum Mark {
        DECIMAL,
        THOUSANDS,
        UNKNOWN;

        /** No filter lies at 1.250 Hz, or at 105,000 Hz, so either tells how the file's other frequencies are written. */
        static Mark in(String text) {
            if (Pattern.compile("(?i)fc\\s*[1-9][.,]\\d{3}(?!\\d|\\s*k)")
                    .matcher(text)
                    .find()) return THOUSANDS;
            boolean decimals =
                    Pattern.compile("(?i)fc\\s*\\d{3,}[.,]\\d{3}").matcher(text).find();
            return decimals ? DECIMAL : UNKNOWN;
        }
    }

    private final String place;
    private final Map<String, Double> fields = new HashMap<>();

    private BandLine(String place) {
        this.place = place;
    }

    /** Empty for a filter that is off, or an empty slot. {@code place} starts each message. */
    static Optional<Band> parse(String written, Mark mark, String place) {
        String text = SPACED_THOUSANDS.matcher(written.toLowerCase(Locale.ROOT)).replaceFirst("$1$2");
        Matcher start = START.matcher(text);
        if (!start.lookingAt())
            throw new AmbuloException(place + "a filter starts with ON or OFF, as in ON PK Fc 3000 Hz Gain -4 dB Q 2.");
        String type = start.group(2);
        String rest = text.substring(start.end());
        if (start.group(1).equals("off") || type.equals("none") || (type.isEmpty() && rest.isBlank()))
            return Optional.empty();
        BandLine line = new BandLine(place);
        Band.Shape shape = line.shape(type);
        line.readFields(rest, mark);
        boolean atCorner = type.length() == 2 && start.end() == start.end(2);
        return Optional.of(shape.isShelf() ? line.shelf(shape, atCorner) : line.other(shape));
    }

    private Band.Shape shape(String type) {
        return switch (type) {
            case "pk", "peq", "modal" -> Band.Shape.PEAK;
            case "ls", "lsc", "lsq" -> Band.Shape.LOW_SHELF;
            case "hs", "hsc", "hsq" -> Band.Shape.HIGH_SHELF;
            case "lp", "lpq" -> Band.Shape.LOW_PASS;
            case "hp", "hpq" -> Band.Shape.HIGH_PASS;
            case "bp" -> Band.Shape.BAND_PASS;
            case "no" -> Band.Shape.NOTCH;
            case "ap" -> Band.Shape.ALL_PASS;
            default ->
                throw new AmbuloException(
                        place + "there is no filter type " + Names.quote(type.toUpperCase(Locale.ROOT))
                                + "; use PK, LS, LSC, HS, HSC, LP, LPQ, HP, HPQ, BP, NO or AP.");
        };
    }

    private void readFields(String text, Mark mark) {
        Matcher field = FIELD.matcher(text);
        for (int at = 0; at < text.length(); at = field.end()) {
            boolean found = field.region(at, text.length()).lookingAt();
            if (!found && text.substring(at).matches("[\\s,;]*")) return;
            if (!found || (field.group(1) == null && at > 0))
                throw new AmbuloException(place + Names.quote(text.substring(at).strip())
                        + " is not understood; write Fc, Gain and Q, each with its number.");
            String name = field.group(1) == null ? "slope" : field.group(1).replaceFirst("\\s*oct", "");
            double value = "khz".equals(field.group(3))
                    ? 1000 * Numbers.parse(field.group(2))
                    : name.equals("fc") ? frequencyHz(field.group(2), mark) : Numbers.parse(field.group(2));
            if (fields.put(name, value) != null)
                throw new AmbuloException(place + Names.quote(name) + " stands twice; give each filter a line.");
        }
    }

    private double frequencyHz(String number, Mark mark) {
        double plain = Numbers.parse(number);
        if (!THREE_DECIMALS.matcher(number).matches() || mark == Mark.DECIMAL || plain > 24) return plain;
        if (mark == Mark.THOUSANDS) return 1000 * plain;
        throw new AmbuloException(place + "Fc " + number + " may be " + Numbers.exact(plain) + " or "
                + Numbers.rounded(1000 * plain, 0) + " Hz; write it as one of those.");
    }

    /** With a Q or a slope, the frequency of LS and HS is the corner at the full gain, and not the middle. */
    private Band shelf(Band.Shape shape, boolean atCorner) {
        double hz = within("fc", "Fc", 1, HIGHEST_HZ);
        double gainDb = within("gain", "Gain", -MOST_GAIN_DB, MOST_GAIN_DB);
        if (fields.containsKey("bw")) throw new AmbuloException(place + "a shelf has no bandwidth; give it a Q.");
        boolean hasWidth = fields.containsKey("q") || fields.containsKey("slope");
        double slope = !hasWidth
                ? USUAL_SLOPE
                : fields.containsKey("q")
                        ? Band.slopeOfQ(q(), gainDb)
                        : within("slope", "slope in dB", 1, 2 * STEEPEST_DB_PER_OCTAVE) / STEEPEST_DB_PER_OCTAVE;
        double q = Band.qOfSlope(slope, gainDb);
        if (!Double.isFinite(q))
            throw new AmbuloException(place + "no shelf of this gain is so steep; use 12 dB an octave at most.");
        double shift = atCorner && hasWidth ? Math.pow(10, Math.abs(gainDb) / (80 * slope)) : 1;
        return new Band(shape, shape == Band.Shape.LOW_SHELF ? hz * shift : hz / shift, gainDb, q, 0);
    }

    private Band other(Band.Shape shape) {
        double hz = within("fc", "Fc", 1, HIGHEST_HZ);
        if (fields.containsKey("slope"))
            throw new AmbuloException(place + "only a shelf has a slope; give this filter a Q.");
        boolean isPeak = shape == Band.Shape.PEAK;
        if (!isPeak && fields.getOrDefault("gain", 0.0) != 0)
            throw new AmbuloException(place + "only a peak or a shelf has a gain; put it into the Preamp.");
        double gainDb = isPeak ? within("gain", "Gain", -MOST_GAIN_DB, MOST_GAIN_DB) : 0;
        if (fields.containsKey("bw")) return new Band(shape, hz, gainDb, 1, within("bw", "BW Oct", 0.001, 10));
        boolean hasQ = fields.containsKey("q") || isPeak || shape == Band.Shape.ALL_PASS;
        return new Band(shape, hz, gainDb, hasQ ? q() : shape == Band.Shape.NOTCH ? NOTCH_Q : Math.sqrt(0.5), 0);
    }

    private double q() {
        return within("q", "Q", 0.01, 1000);
    }

    private double within(String field, String label, double least, double most) {
        double value = fields.getOrDefault(field, Double.NaN);
        if (value >= least && value <= most) return value;
        throw new AmbuloException(place + "the filter's " + label
                + (Double.isNaN(value) ? " is missing" : " is " + Numbers.exact(value)) + "; give it one from "
                + Numbers.exact(least) + " to " + Numbers.exact(most) + ".");
    }
}
