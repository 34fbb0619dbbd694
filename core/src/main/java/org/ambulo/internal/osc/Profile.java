package org.ambulo.internal.osc;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.Versions;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What a tracker's addresses mean: a file of lines such as {@code /ypr = yaw -pitch roll}. Immutable; all methods are
 * [control].
 *
 * @param centred whether positions count from the middle of the grid
 * @param warnings what is unverified, and oddities of the file
 */
public record Profile(String name, List<Rule> rules, boolean centred, List<String> warnings) {
    /** The files in presets/trackers. */
    public static final List<String> SHIPPED = List.of(
            "sparta",
            "sparta-binauraliser",
            "ambix",
            "unity",
            "nvsonic",
            "supperware",
            "gyrosc",
            "zigsim",
            "opentrack",
            "motive",
            "openxr",
            "unreal");

    /** Stands in an address for the receiver's name, or for anything while it has none. */
    static final String NAME = "$name";

    private static final Pattern TERM = Pattern.compile("([+-]?)([a-z]+)(?:\\*([+-]?[\\d.,]+))?([+-][\\d.,]+)?");
    private static final Pattern SEPARATOR = Pattern.compile("[,;]?\\s+|;|,(?!\\d)");

    /** One argument: the pose's field is {@code factor * argument + offset}. A field of -1 is passed over. */
    record Term(int field, double factor, double offset) {
        @Override
        public String toString() {
            if (field < 0) return "skip";
            return (factor < 0 ? "-" : "")
                    + Pose.FIELDS.get(field)
                    + (Math.abs(factor) == 1 ? "" : "*" + Numbers.rounded(Math.abs(factor), 6))
                    + (offset == 0 ? "" : (offset > 0 ? "+" : "") + Numbers.rounded(offset, 6));
        }
    }

    /** One address. */
    record Rule(List<String> parts, Pose.Meaning meaning, List<Term> terms) {
        boolean matches(List<String> address, String receiver) {
            return address.size() == parts.size()
                    && IntStream.range(0, parts.size())
                            .allMatch(i -> parts.get(i).equals(NAME)
                                    ? receiver.isEmpty() || address.get(i).equalsIgnoreCase(receiver)
                                    : parts.get(i).equals(Names.key(address.get(i))));
        }
    }

    /** Reads a shipped profile by its name, or else a file. */
    public static Profile read(String name) {
        String key = Names.key(name);
        if (SHIPPED.contains(key)) return of(key, Preset.packed("trackers/" + key, key));
        Path file = FileNames.of(name);
        if (Files.exists(file)) return of(String.valueOf(file.getFileName()), Preset.read(name));
        throw new AmbuloException("There is no tracker profile " + Names.quote(name) + "; "
                + Names.suggest(name, SHIPPED, "name a file, or choose from " + String.join(", ", SHIPPED) + "."));
    }

    /** For people, by address: what its arguments are, in metres and degrees. */
    public Map<String, String> meanings() {
        Map<String, String> meanings = new LinkedHashMap<>();
        for (Rule rule : rules)
            meanings.put(
                    "/" + String.join("/", rule.parts()),
                    rule.terms().stream()
                            .map(Term::toString)
                            .collect(
                                    Collectors.joining(" ", rule.meaning() == Pose.Meaning.SCENE ? "scene " : "", "")));
        return meanings;
    }

    static Profile of(String name, Preset lines) {
        Versions.check(String.valueOf(lines.version()), 1, lines.file() + ": ");
        List<Rule> rules = new ArrayList<>();
        List<String> warnings = new ArrayList<>(lines.warnings());
        Map<String, Preset.Entry> options = new HashMap<>();
        for (Preset.Entry entry : lines.entries()) {
            if (List.of("angles", "positions", "centred", "unverified").contains(entry.name()))
                options.put(entry.name(), entry);
            else if (!entry.name().startsWith("/"))
                throw new AmbuloException(
                        entry.place() + Names.quote(entry.name())
                                + " has no meaning in a tracker profile; write an address that starts with /, or angles, positions, centred or unverified.");
        }
        double perDegree = divisor(options.get("angles"), "deg", "degrees or radians");
        double perMetre = divisor(options.get("positions"), "m", "m, cm or mm");
        for (Preset.Entry entry : lines.entries()) {
            if (entry.name().startsWith("/")) rules.add(rule(entry, perMetre, perDegree));
        }
        if (rules.isEmpty())
            throw new AmbuloException(lines.file() + " has no address; add a line such as /ypr = yaw pitch roll.");
        if (options.containsKey("unverified"))
            warnings.add("In the profile " + name + ", this is unverified: "
                    + options.get("unverified").value());
        return new Profile(name, rules, options.containsKey("centred") && isOn(options.get("centred")), warnings);
    }

    private static boolean isOn(Preset.Entry entry) {
        try {
            return Declaration.parse(Declaration.toggle(entry.name(), "", false, ""), entry.value()) == 1;
        } catch (AmbuloException e) {
            throw new AmbuloException(entry.place() + e.getMessage(), e);
        }
    }

    private static double divisor(Preset.@Nullable Entry entry, String unit, String choices) {
        if (entry == null) return 1;
        double divisor = Numbers.divisor(entry.value(), unit);
        if (divisor > 0) return divisor;
        throw new AmbuloException(entry.place() + entry.name() + " cannot be in " + Names.quote(entry.value())
                + "; use " + choices + ".");
    }

    private static Rule rule(Preset.Entry entry, double perMetre, double perDegree) {
        String text = Names.trim(entry.value())
                .toLowerCase(Locale.ROOT)
                .replace('\u2212', '-')
                .replace('\u2013', '-');
        List<String> words = SEPARATOR.splitAsStream(text).toList();
        boolean scene = !words.isEmpty() && words.get(0).equals("scene");
        List<Term> terms = words.stream()
                .skip(scene ? 1 : 0)
                .map(word -> term(word, entry.place(), perMetre, perDegree))
                .toList();
        List<Integer> fields =
                terms.stream().map(Term::field).filter(field -> field >= 0).toList();
        boolean mixed = fields.stream().anyMatch(field -> field >= Pose.QW)
                && fields.stream().anyMatch(field -> field >= Pose.YAW && field < Pose.QW);
        if (fields.isEmpty() || mixed || Set.copyOf(fields).size() < fields.size())
            throw new AmbuloException(
                    entry.place() + "name what each argument is, each once, with angles or a quaternion but not both.");
        return new Rule(
                List.of(entry.name().substring(1).split("/", -1)),
                scene ? Pose.Meaning.SCENE : Pose.Meaning.HEAD,
                terms);
    }

    private static Term term(String word, String place, double perMetre, double perDegree) {
        if (word.equals("skip")) return new Term(-1, 0, 0);
        Matcher parts = TERM.matcher(word);
        int field = parts.matches() ? Pose.FIELDS.indexOf(parts.group(2)) : -1;
        double factor = field < 0 ? Double.NaN : Numbers.parse(Objects.requireNonNullElse(parts.group(3), "1"));
        double offset = field < 0 ? Double.NaN : Numbers.parse(Objects.requireNonNullElse(parts.group(4), "0"));
        if (Double.isNaN(factor + offset))
            throw new AmbuloException(place + Names.quote(word) + " is not an argument's meaning; use skip or one of "
                    + String.join(" ", Pose.FIELDS) + ", as in -yaw or yaw*360-180.");
        double unit = field < Pose.YAW ? perMetre : field < Pose.QW ? perDegree : 1;
        return new Term(field, (parts.group(1).equals("-") ? -factor : factor) / unit, offset / unit);
    }
}
