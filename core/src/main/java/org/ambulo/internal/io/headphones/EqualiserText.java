package org.ambulo.internal.io.headphones;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.TextFile;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** Reads an equaliser in the text of Equalizer APO, which AutoEq and Room EQ Wizard also write. All methods are [control]. */
final class EqualiserText {
    static final long MOST_BYTES = 1 << 20;

    private static final int MOST_FILTERS = 256;
    private static final int MOST_FILTER_CHARS = 200;
    /** 60 dB. */
    private static final double MOST_MEAN_GAIN = 1000;

    private static final Pattern COMMAND = Pattern.compile("([A-Za-z]++)\\s*+\\d*+\\s*+[:=](.*)", Pattern.DOTALL);
    private static final Pattern FILTER_WORDS = Pattern.compile("(?i)\\bfc\\s*+\\d|\\d\\s?db\\b|^preamp|^graphiceq");
    private static final List<String> OF_SOUND = List.of("preamp", "filter", "graphiceq");
    private static final List<String> SPEAKERS = List.of("c", "sub", "lfe", "rl", "rr", "rc", "sl", "sr");

    private final List<Equaliser> ears = List.of(new Equaliser(), new Equaliser());
    private final BandLine.Mark mark;
    private final Consumer<String> warnings;
    private List<Equaliser> chosen = ears;
    private int settings;
    private int devices;
    private int passedOver;

    private EqualiserText(BandLine.Mark mark, Consumer<String> warnings) {
        this.mark = mark;
        this.warnings = warnings;
    }

    /** Whether a line is one that only such a file has. */
    static boolean isSetting(String line) {
        Matcher command = COMMAND.matcher(Names.trim(line));
        return command.matches() && OF_SOUND.contains(Names.key(command.group(1)));
    }

    /** The filters of both ears, made at the rate in use, as Equalizer APO makes them. */
    static Response read(Path file, double sampleRateHz, Consumer<String> warnings) {
        String text = TextFile.read(file, MOST_BYTES, "an equaliser's settings");
        List<String> lines = text.lines().map(Names::trim).toList();
        if (lines.stream().noneMatch(EqualiserText::isSetting)) {
            throw new AmbuloException(file + " has no Preamp, Filter or GraphicEQ line; give an equaliser's settings, "
                    + "such as AutoEq's ParametricEQ.txt, or the filter as WAV or SOFA.");
        }
        EqualiserText reader = new EqualiserText(BandLine.Mark.in(text), warnings);
        for (int i = 0; i < lines.size(); i++) reader.read(lines.get(i), TextFile.place(file.toString(), i + 1));
        Set<String> remarks = new LinkedHashSet<>();
        double[][] taps = reader.ears.stream()
                .map(ear -> ear.taps(sampleRateHz, remarks::add))
                .toArray(double[][]::new);
        for (double[] ear : taps) {
            if (!(FilterTaps.meanGain(ear) <= MOST_MEAN_GAIN))
                throw new AmbuloException(file + " adds more than 60 dB; lower its Preamp or its gains.");
        }
        remarks.forEach(remark -> warnings.accept(file + " " + remark));
        return FilterTaps.response(file.toString(), taps, sampleRateHz);
    }

    private void read(String written, String place) {
        String line = written.split("#|//", 2)[0].strip();
        if (line.isEmpty() || line.startsWith(";")) return;
        Matcher command = COMMAND.matcher(line);
        String name = command.matches() ? Names.key(command.group(1)) : "";
        String value = name.isEmpty() ? "" : command.group(2).strip();
        if (OF_SOUND.contains(name) && ++settings > MOST_FILTERS)
            throw new AmbuloException(place + "there are more than " + MOST_FILTERS + " filters; use fewer.");
        switch (name) {
            case "preamp" -> {
                double gainDb = gainDb(value, place);
                chosen.forEach(ear -> ear.addGain(gainDb));
            }
            case "filter" -> {
                String words = value.replaceAll("\\s+", " ");
                if (words.length() > MOST_FILTER_CHARS)
                    throw new AmbuloException(place + "it is too long for one filter; give each filter a line.");
                BandLine.parse(words, mark, place).ifPresent(band -> chosen.forEach(ear -> ear.add(band)));
            }
            case "graphiceq" -> {
                NavigableMap<Double, Double> curve = curve(value, place);
                chosen.forEach(ear -> ear.add(curve));
            }
            case "channel" -> chosen = channels(value, place);
            case "device" -> {
                if (devices++ > 0 || settings > 0)
                    throw new AmbuloException(
                            place + "the settings are for several devices; keep only those of the headphones.");
            }
            case "include", "convolution" ->
                throw new AmbuloException(
                        place + command.group(1) + " names another file; give that file as the headphones.");
            case "copy", "delay", "if", "elseif", "else", "endif", "eval", "stage", "vstplugin", "loudnesscorrection" ->
                throw new AmbuloException(place + command.group(1)
                        + " cannot be played; keep only the Preamp, Filter, GraphicEQ and Channel lines.");
            // The heading of Room EQ Wizard's export.
            case "notes", "dated", "equaliser", "equalizer" -> {}
            default -> passOver(line, name, place);
        }
    }

    /** Titles come before the settings. A line that may be a mistyped setting is never passed over. */
    private void passOver(String line, String name, String place) {
        String nearest = Names.suggest(name, List.of("preamp", "filter", "graphiceq", "channel"), "");
        if (!nearest.isEmpty() || FILTER_WORDS.matcher(line).find()) {
            throw new AmbuloException(place + Names.quote(line) + " is not a setting; "
                    + (nearest.isEmpty()
                            ? "start it with Preamp:, Filter: or GraphicEQ:, or a comment with #."
                            : nearest));
        }
        if (settings > 0 && passedOver++ == 0)
            warnings.accept(place + Names.quote(line) + " is no setting, and is passed over; start a comment with #.");
    }

    private List<Equaliser> channels(String names, String place) {
        List<Equaliser> named = new ArrayList<>();
        for (String name : names.toLowerCase(Locale.ROOT).split("[\\s,;]+", -1)) {
            switch (name) {
                case "all" -> named.addAll(ears);
                case "l", "1" -> named.add(ears.get(0));
                case "r", "2" -> named.add(ears.get(1));
                default -> {
                    if (!SPEAKERS.contains(name) && !name.matches("[3-9]"))
                        throw new AmbuloException(
                                place + "there is no channel " + Names.quote(name) + "; use L, R or all.");
                }
            }
        }
        if (named.isEmpty())
            warnings.accept(place + "headphones have only L and R, so the settings of these channels are passed over.");
        return named.stream().distinct().toList();
    }

    /** Pairs of frequency and gain, apart by semicolons. */
    private static NavigableMap<Double, Double> curve(String text, String place) {
        NavigableMap<Double, Double> curve = new TreeMap<>();
        for (String point : text.split(";", -1)) {
            if (point.isBlank()) continue;
            String[] pair = point.strip().split("\\s+", -1);
            double hz = Numbers.parse(pair[0], "Hz");
            if (pair.length != 2 || !(hz >= 1 && hz <= BandLine.HIGHEST_HZ))
                throw new AmbuloException(place + Names.quote(point.strip())
                        + " is no frequency with its gain; write them as in 20 -1.5; 40 0.");
            if (curve.put(hz, gainDb(pair[1], place)) != null)
                throw new AmbuloException(place + pair[0] + " Hz stands twice; remove one of the two.");
        }
        if (curve.isEmpty()) curve.put(1.0, 0.0);
        return curve;
    }

    private static double gainDb(String text, String place) {
        double gainDb = Numbers.parse(text, "dB");
        if (Math.abs(gainDb) <= BandLine.MOST_GAIN_DB) return gainDb;
        throw new AmbuloException(place + "a gain cannot be " + Names.quote(text) + "; use -60 to 60 dB.");
    }
}
