package org.ambulo.internal.io.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.TextFile;
import org.ambulo.internal.text.Names;

/**
 * An installation file: a preset whose later lines are grouped under headings such as {@code [listener north]}. Each group
 * keeps the line numbers of the whole file.
 *
 * @param common the lines before the first heading
 */
public record Installation(
        Preset common, List<Section> sources, List<Section> listeners, List<Section> presets, List<Section> zones) {
    private static final int MOST_SECTIONS = 2048;
    private static final Pattern HEADING = Pattern.compile("\\[([^\\]]*+)\\]\\s*+(#.*)?");
    private static final Pattern WORDS = Pattern.compile("(?i)(source|listener|preset|zone)[\\s._:-]*+\"?(.*?)\"?");

    /** One group; {@code place} starts a message about its heading. */
    public record Section(String name, String place, Preset lines) {}

    public static Installation read(Path file) {
        return parse(file, text(file));
    }

    public static String text(Path file) {
        return TextFile.read(file, Preset.MOST_BYTES, "an installation");
    }

    /** {@code file} names the text in messages. */
    public static Installation parse(Path file, String text) {
        List<String> lines = text.lines().map(Names::trim).toList();
        int[] headings = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).startsWith("["))
                .toArray();
        if (headings.length > MOST_SECTIONS)
            throw new AmbuloException(file + " has more than " + MOST_SECTIONS + " headings; split it.");
        Preset common = group(file, lines, 0, headings.length == 0 ? lines.size() : headings[0]);
        Map<String, List<Section>> kinds = Map.of(
                "source",
                new ArrayList<>(),
                "listener",
                new ArrayList<>(),
                "preset",
                new ArrayList<>(),
                "zone",
                new ArrayList<>());
        Set<String> seen = new HashSet<>();
        for (int h = 0; h < headings.length; h++) {
            String place = TextFile.place(file.toString(), headings[h] + 1);
            Matcher heading = HEADING.matcher(lines.get(headings[h]));
            Matcher words = WORDS.matcher(heading.matches() ? Names.trim(heading.group(1)) : "");
            if (!words.matches() || words.group(2).isEmpty())
                throw new AmbuloException(place + Names.quote(lines.get(headings[h]))
                        + " is not a heading; write [source 1], [listener NAME], [zone NAME] or [preset NAME].");
            List<Section> kind = Objects.requireNonNull(kinds.get(Names.key(words.group(1))));
            String name = Names.trim(words.group(2));
            if (!seen.add(Names.key(words.group(1) + " " + name)))
                throw new AmbuloException(place + "this heading is there a second time; rename or remove one.");
            kind.add(new Section(
                    name,
                    place,
                    group(file, lines, headings[h] + 1, h + 1 < headings.length ? headings[h + 1] : lines.size())));
        }
        Function<String, List<Section>> all = kind -> List.copyOf(Objects.requireNonNull(kinds.get(kind)));
        return new Installation(
                common, all.apply("source"), all.apply("listener"), all.apply("preset"), all.apply("zone"));
    }

    private static Preset group(Path file, List<String> lines, int from, int to) {
        return Preset.parse(file, lines.subList(from, to), from + 1);
    }
}
