package org.ambulo.internal.io.scene;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.CsvTable;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.JobFiles;
import org.ambulo.internal.io.audio.SoundNames;
import org.ambulo.internal.processor.SourceControls;
import org.ambulo.internal.scene.Heading;
import org.ambulo.internal.scene.StoredScene;
import org.ambulo.internal.scene.StoredScene.Series;
import org.ambulo.internal.scene.Take;
import org.ambulo.internal.text.Names;

/** A scene as a table, with a row for each response: its file, and the positions of its source and its listener. */
final class PositionTable {
    /** The name that is looked for first in a folder. */
    private static final String USUAL_NAME = "positions.csv";

    private static final String WHAT = "a table of positions";
    private static final List<String> FILE_HEADINGS =
            List.of("file", "filename", "file-name", "file1", "file-1", "path", "wav", "response", "ir", "rir");
    private static final List<String> KNOWN = List.of(
            "file",
            "scenario",
            "source-x",
            "source-y",
            "source-z",
            "listener-x",
            "listener-y",
            "listener-z",
            "x",
            "y",
            "z",
            "azimuth",
            "elevation",
            "distance",
            "yaw",
            "pitch",
            "roll");
    private static final Pattern SOURCE =
            Pattern.compile("(?:source|src|speaker|loudspeaker|ls|emitter|s)(?:pos|position)?(.+)");
    private static final Pattern LISTENER =
            Pattern.compile("(?:listener|receiver|rec|rcv|microphone|mic|head|r|l)(?:pos|position)?(.+)");
    private static final Pattern AXIS_FIRST = Pattern.compile("([xyz])(.+)");
    private static final Map<String, String> SHORT_NAMES = Map.of(
            "az",
            "azimuth",
            "azi",
            "azimuth",
            "el",
            "elevation",
            "elev",
            "elevation",
            "dist",
            "distance",
            "heading",
            "yaw");

    private final Path file;
    private final CsvTable table;
    private final SoundTakes takes;
    /** The columns by what they mean, in the words of {@link #KNOWN}, or as file2 and so on. */
    private final Map<String, Integer> columns = new HashMap<>();

    private PositionTable(Path file, CsvTable table, Optional<ChannelFormat> format) {
        this.file = file;
        this.table = table;
        takes = new SoundTakes(file.toString(), SoundTakes.Listing.TABLE, Optional.empty(), format);
    }

    /** Whether a text file is such a table. */
    static boolean is(Path file) {
        try (CsvTable table = new CsvTable(file, WHAT, FILE_HEADINGS)) {
            return table.columns().stream()
                    .anyMatch(column -> meaning(column.name()).matches("(.*-)?[xy]|azimuth|yaw"));
        } catch (AmbuloException e) {
            return false;
        }
    }

    /** The table in a folder of responses; a folder without one is refused with an example. */
    static Path within(Path folder) {
        List<Path> tables = FileNames.within(folder, "(?i)[^.].*\\.(csv|tsv|txt)").stream()
                .filter(Files::isRegularFile)
                .filter(each -> isUsual(each) || JobFiles.unnoted(() -> is(each)))
                .toList();
        Optional<Path> usual = tables.stream().filter(PositionTable::isUsual).findFirst();
        if (usual.isPresent() || tables.size() == 1) return usual.orElse(tables.get(0));
        if (!tables.isEmpty())
            throw new AmbuloException(folder + " has several tables of positions, such as "
                    + tables.get(0).getFileName() + " and " + tables.get(1).getFileName() + "; give one as the scene.");
        List<Path> sounds = FileNames.within(folder, "(?i)[^.].*\\.(" + SoundNames.READ_ENDINGS + ")");
        Optional<Path> sofa =
                FileNames.within(folder, "(?i)[^.].*\\.sofa").stream().findFirst();
        if (sounds.isEmpty() && sofa.isPresent())
            throw new AmbuloException(
                    folder + " is a folder of SOFA files; give one of them as the scene, such as " + sofa.get() + ".");
        throw new AmbuloException(folder + " has " + Names.count(sounds.size(), "sound file") + ", but no "
                + SceneFiles.NAME + " and no table of their positions; write " + folder.resolve(USUAL_NAME)
                + " with the header \"file,source_x,source_y,source_z,listener_x,listener_y,listener_z\" and a row for each response, as in \""
                + (sounds.isEmpty() ? "seat1.wav" : sounds.get(0).getFileName())
                + ",4,0,1.5,0,1,1.5\", in metres to the front, the left and upward.");
    }

    static StoredScene read(Path file, Optional<ChannelFormat> format) {
        try (CsvTable table = new CsvTable(file, WHAT, FILE_HEADINGS)) {
            return new PositionTable(file, table, format).scene();
        }
    }

    private static boolean isUsual(Path file) {
        return String.valueOf(file.getFileName()).equalsIgnoreCase(USUAL_NAME);
    }

    /** Source X, src_x, x_source and sx all become source-x. */
    private static String meaning(String heading) {
        if (FILE_HEADINGS.contains(heading)) return "file";
        String word = heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
        if (KNOWN.contains(word) || word.matches("file\\d{1,2}")) return word;
        if (SHORT_NAMES.containsKey(word)) return SHORT_NAMES.get(word);
        if (word.matches("pos(ition)?[xyz]")) return word.substring(word.length() - 1);
        Matcher axisFirst = AXIS_FIRST.matcher(word);
        String ownerFirst = axisFirst.matches() ? axisFirst.group(2) + axisFirst.group(1) : word;
        return owned(SOURCE, ownerFirst, "source", "azimuth|elevation|distance")
                .or(() -> owned(LISTENER, ownerFirst, "listener", "yaw|pitch|roll"))
                .orElse("");
    }

    /** {@code own} are the columns that only this owner has, and that therefore need no prefix. */
    private static Optional<String> owned(Pattern heading, String word, String owner, String own) {
        Matcher parts = heading.matcher(word);
        if (!parts.matches()) return Optional.empty();
        String rest = SHORT_NAMES.getOrDefault(parts.group(1), parts.group(1));
        return rest.matches("[xyz]")
                ? Optional.of(owner + "-" + rest)
                : Optional.of(rest).filter(name -> name.matches(own));
    }

    private StoredScene scene() {
        readHeader();
        boolean hasSource = columns.containsKey("source-x") || columns.containsKey("azimuth");
        if (!hasSource && columns.containsKey("listener-x"))
            takes.warn(file
                    + " has no columns for the source, which is put at 0 0 0; add source_x, source_y and source_z.");
        Map<String, List<Take>> scenarios = new LinkedHashMap<>();
        String scenario = "default";
        while (table.next()) {
            // As in a spreadsheet whose cells are merged, a name holds until the next.
            if (!text("scenario").isEmpty()) scenario = text("scenario");
            SoundTakes.Place place = place(hasSource);
            List<Path> files = files();
            try {
                scenarios.computeIfAbsent(scenario, unused -> new ArrayList<>()).addAll(takes.read(files, place));
            } catch (AmbuloException e) {
                throw new AmbuloException(table.place() + e.getMessage(), e);
            }
        }
        if (scenarios.isEmpty())
            throw new AmbuloException(file + " has no rows under its header; add one for each response.");
        return takes.scene(
                scenarios.entrySet().stream()
                        .map(each -> new Series(each.getKey(), each.getValue(), false))
                        .toList(),
                hasSource);
    }

    private void readHeader() {
        for (int i = 0; i < table.columns().size(); i++) {
            CsvTable.Column column = table.columns().get(i);
            String meaning = meaning(column.name());
            if (meaning.isEmpty()) {
                if (!column.isRemark())
                    takes.warn(table.place() + "the column " + Names.quote(column.name()) + " is ignored; "
                            + Names.suggest(column.name(), KNOWN, "it has no meaning in a table of positions."));
            } else if (columns.putIfAbsent(meaning, i) != null) {
                throw new AmbuloException(table.place() + "two columns mean " + meaning + "; remove one.");
            }
        }
        // Bare coordinates belong to whoever has none of their own.
        String owner = columns.containsKey("listener-x") ? "source" : "listener";
        for (String axis : List.of("x", "y", "z")) {
            Integer bare = columns.remove(axis);
            if (bare != null && columns.putIfAbsent(owner + "-" + axis, bare) != null)
                throw new AmbuloException(table.place() + "two columns mean " + owner + "-" + axis + "; remove one.");
        }
        for (String each : List.of("source", "listener")) {
            boolean begun = Stream.of("-x", "-y", "-z").anyMatch(axis -> columns.containsKey(each + axis));
            if (begun && !(columns.containsKey(each + "-x") && columns.containsKey(each + "-y")))
                throw new AmbuloException(table.place() + "the position of the " + each
                        + " is incomplete; give it the columns " + each + "_x and " + each + "_y.");
        }
        if (columns.containsKey("source-x")
                && Stream.of("azimuth", "elevation", "distance").anyMatch(columns::containsKey))
            takes.warn(table.place() + "azimuth, elevation and distance are ignored, since the source has x and y.");
        if (Stream.of("source-x", "listener-x", "azimuth", "yaw").noneMatch(columns::containsKey))
            throw new AmbuloException(table.place()
                    + "there are no positions; add the columns source_x, source_y, listener_x and listener_y.");
    }

    private SoundTakes.Place place(boolean hasSource) {
        Vec3 listener = point("listener");
        Vec3 source = columns.containsKey("source-x") || (!hasSource && columns.containsKey("listener-x"))
                ? point("source")
                : listener.plus(Vec3.polar(
                        number("azimuth", "deg", 0), number("elevation", "deg", 0), number("distance", "m", 1)));
        boolean headed =
                Stream.of("yaw", "pitch", "roll").anyMatch(angle -> !text(angle).isEmpty());
        return new SoundTakes.Place(
                source,
                listener,
                headed ? Optional.of(Heading.of(angle("yaw"), angle("pitch"), angle("roll"))) : Optional.empty());
    }

    private Vec3 point(String owner) {
        return new Vec3(number(owner + "-x", "m", 0), number(owner + "-y", "m", 0), number(owner + "-z", "m", 0));
    }

    private double angle(String meaning) {
        return text(meaning).isEmpty() ? 0 : number(meaning, "deg", 0);
    }

    /** A name may lack its ending, if that is .wav. */
    private List<Path> files() {
        if (text("file").isEmpty()) throw new AmbuloException(table.place() + "this row names no file; add its name.");
        return IntStream.rangeClosed(1, SoundTakes.MOST_PARTS)
                .mapToObj(part -> text(part == 1 ? "file" : "file" + part))
                .filter(name -> !name.isEmpty())
                .map(name -> Stream.of(name, name + ".wav")
                        .map(each -> FileNames.beside(file, each))
                        .filter(Files::exists)
                        .findFirst()
                        .orElseGet(() -> FileNames.beside(file, name)))
                .toList();
    }

    private String text(String meaning) {
        Integer column = columns.get(meaning);
        return column == null ? "" : table.cell(column);
    }

    private double number(String meaning, String unit, double withoutColumn) {
        Integer column = columns.get(meaning);
        if (column == null) return withoutColumn;
        double value = table.number(column, unit);
        if (Math.abs(value) <= SourceControls.REACH_METRES) return value;
        throw new AmbuloException(table.place() + table.columns().get(column).name() + " cannot be "
                + Names.quote(text(meaning)) + "; write a number of " + (unit.equals("m") ? "metres" : "degrees")
                + ", within 1000.");
    }
}
