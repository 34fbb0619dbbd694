package org.ambulo.internal.io.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.Resources;
import org.ambulo.internal.io.ShippedLayouts;
import org.ambulo.internal.io.TextFile;
import org.ambulo.internal.io.Versions;
import org.ambulo.internal.shoebox.RoomDescription;
import org.ambulo.internal.shoebox.RoomSetting;
import org.ambulo.internal.text.Names;

/**
 * Lines of {@code name = value}: parameters for processors, or a room for the simulator.
 *
 * @param file what file names in it are relative to
 * @param entries the lines as written; {@link #settings} has what they mean
 */
public record Preset(Path file, int version, List<Entry> entries, List<String> warnings) {
    /** The presets that hosts can play. Plug-ins number their factory presets in this order, so new ones go last. */
    public static final List<String> SHIPPED = List.of(
            "rooms/small-hall",
            "rooms/living-room",
            "rooms/gallery",
            "rooms/paper-reverberant",
            "rooms/paper-damped",
            "rooms/anechoic",
            "nearest",
            "inverse-distance",
            "installation",
            "scene-rotator",
            "flat-diffuse-field",
            "binaural-crowd",
            "plain-encoder",
            "rooms/stone-church",
            "rooms/concert-hall",
            "rooms/studio",
            Recommended.NAME);

    public static final long MOST_BYTES = 1 << 20;

    /** The shipped ones so far, since each plug-in instance lists them all twice as it starts. */
    private static final Map<String, Preset> READ = new ConcurrentHashMap<>();

    private static final Pattern LINE = Pattern.compile("([^=:]+)[=:](.*)", Pattern.DOTALL);
    private static final Pattern VERSION_LINE = Pattern.compile("(?i)version\\s*[=:]");
    private static final Pattern QUOTED = Pattern.compile("[\"\u201c](.*?)[\"\u201d]\\s*+(#.*)?", Pattern.DOTALL);
    private static final Pattern COMMENT = Pattern.compile("(^|\\s)#(\\s.*|$)");

    /**
     * One line.
     *
     * @param place starts a message about it
     * @param implied whether nobody wrote it, so that any written line overrides it
     */
    public record Entry(String name, String value, String place, boolean implied) {
        public Entry(String name, String value, String place) {
            this(name, value, place, false);
        }
    }

    /** Reads a file, or else the shipped preset of that name. */
    public static Preset read(String name) {
        Path file = FileNames.of(name);
        Optional<Preset> shipped = Files.isRegularFile(file) ? Optional.empty() : shipped(name);
        if (shipped.isPresent()) return shipped.get();
        FileErrors.checkExists(file, shortNames(""));
        return parse(file, TextFile.read(file, MOST_BYTES, "a preset"));
    }

    /** The names of the shipped ones in a folder such as {@code rooms/}, as people type them. */
    public static List<String> shortNames(String folder) {
        return places().filter(place -> place.startsWith(folder))
                .map(place -> place.substring(place.indexOf('/') + 1))
                .toList();
    }

    private static Stream<String> places() {
        return Stream.concat(SHIPPED.stream(), Stream.of("rooms/" + RoomSetting.SHIPPED_MESH));
    }

    /** A shipped preset by its name, such as {@code rooms/paper-damped} or {@code paper-damped}. */
    public static Optional<Preset> shipped(String name) {
        String plain = name.replace('\\', '/').replaceFirst("^presets/", "").replaceFirst("\\.txt$", "");
        return places().filter(known -> known.equals(plain) || known.equals("rooms/" + plain))
                .findFirst()
                .map(known -> READ.computeIfAbsent(known, place -> packed(place, place)));
    }

    /** The file that is at {@code presets/PLACE.txt} in the sources; {@code name} is for messages. */
    public static Preset packed(String place, String name) {
        return parse(Path.of(name), Resources.text("presets/" + place + ".txt"));
    }

    /** Whether the {@link Recommended} settings lie under it. */
    public boolean recommends() {
        return version >= Recommended.VERSION;
    }

    /** The lines, after any recommended ones that lie under them and that they leave alone. */
    public List<Entry> settings() {
        if (!recommends()) return entries;
        return Stream.concat(
                        Recommended.implied(
                                        file + " is of version " + version + ", and so has the recommended settings: ")
                                .stream()
                                .filter(under -> entries.stream()
                                        .noneMatch(entry -> entry.name().equals(under.name()))),
                        entries.stream())
                .toList();
    }

    /** Whether this describes a room for the simulator, and not processors. */
    public boolean isRoom() {
        return entries.stream()
                .anyMatch(entry ->
                        List.of(RoomSetting.SHOEBOX.id(), RoomSetting.MESH.id()).contains(entry.name()));
    }

    public RoomDescription asRoom() {
        RoomDescription description = new RoomDescription();
        entries.forEach(entry -> description.set(entry.name(), located(entry), entry.place()));
        return description;
    }

    /** A name from this file as others can open it: a path beside it, or where nothing is there, a shipped preset's or layout's name. */
    public String fileOrShipped(String name) {
        Path beside = FileNames.beside(file, name);
        boolean isShipped =
                shipped(name).isPresent() || ShippedLayouts.named(name).isPresent();
        return !Files.exists(beside) && isShipped ? name : beside.toString();
    }

    /** A room's files are named relative to its description. */
    private String located(Entry entry) {
        boolean isFile = RoomSetting.named(entry.name())
                .filter(RoomSetting.FILES::contains)
                .isPresent();
        return isFile && !entry.value().isEmpty() && !entry.value().equals(RoomSetting.SHIPPED_MESH)
                ? FileNames.beside(file, entry.value()).toString()
                : entry.value();
    }

    /** The text of a preset that reads back as these values and no others, which is version 1. */
    public static String format(Map<String, String> values) {
        return format(1, values);
    }

    public static String format(int version, Map<String, String> values) {
        StringBuilder text = new StringBuilder("version = " + version + "\n");
        values.forEach((name, value) -> {
            String line = value.replaceAll("\\R", " ");
            text.append(name + " = " + (unquoted(line).equals(line) ? line : '"' + line + '"') + "\n");
        });
        return text.toString();
    }

    /** {@code file} names the text in messages. */
    public static Preset parse(Path file, String text) {
        return parse(file, text.lines().map(Names::trim).toList(), 1);
    }

    /** As {@link #parse}, but takes later versions too: a host's state must not be lost to an older release. */
    public static Preset parseAnyVersion(Path file, String text) {
        return parse(file, text.lines().map(Names::trim).toList(), 1, Integer.MAX_VALUE);
    }

    /** Takes trimmed lines, and the number that the first has in the file. */
    static Preset parse(Path file, List<String> lines, int firstLine) {
        return parse(file, lines, firstLine, Recommended.VERSION);
    }

    private static Preset parse(Path file, List<String> lines, int firstLine, int newestVersion) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        List<String> warnings = new ArrayList<>();
        int versionLine = IntStream.range(0, lines.size())
                .filter(i -> VERSION_LINE.matcher(lines.get(i)).lookingAt())
                .findFirst()
                .orElse(0);
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.isEmpty() || line.startsWith("#") || line.startsWith(";") || line.startsWith("//")) continue;
            String place = TextFile.place(file.toString(), firstLine + i);
            if (i < versionLine && entries.isEmpty() && !line.contains("=")) {
                warnings.add(place + Names.quote(line) + " is taken as a title; start it with # to say so.");
                continue;
            }
            Matcher parts = LINE.matcher(line);
            if (!parts.matches())
                throw new AmbuloException(place + Names.quote(line)
                        + " is not a setting; write name = value, or start a comment with #.");
            Entry entry = new Entry(Names.key(parts.group(1)), unquoted(parts.group(2)), place);
            Entry earlier = entries.put(entry.name(), entry);
            if (earlier != null && entry.name().equals(RoomSetting.SOURCE.id()))
                entries.put(
                        entry.name(),
                        new Entry(
                                entry.name(),
                                earlier.value() + RoomDescription.BETWEEN_SOURCES + entry.value(),
                                earlier.place()));
            else if (earlier != null)
                throw new AmbuloException(
                        place + Names.quote(entry.name()) + " is set a second time; remove one of the two.");
        }
        Entry version = entries.remove("version");
        return new Preset(
                file,
                version == null ? 1 : Versions.check(version.value(), newestVersion, version.place()),
                List.copyOf(entries.values()),
                List.copyOf(warnings));
    }

    private static String unquoted(String written) {
        Matcher quoted = QUOTED.matcher(Names.trim(written));
        return quoted.matches()
                ? quoted.group(1)
                : Names.trim(COMMENT.matcher(written).replaceFirst(""));
    }
}
