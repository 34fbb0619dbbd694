package org.ambulo.internal.io.layout;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.dsp.Decibels;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.CsvTable;
import org.ambulo.internal.io.TextFile;
import org.ambulo.internal.speakers.Layout;
import org.ambulo.internal.speakers.Loudspeaker;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A layout as a table, with a row for each loudspeaker: angles and a distance, or x, y and z. */
final class LayoutTable {
    /** A column, by the headings that people give it. */
    private enum Field {
        AZIMUTH("deg", "azimuth", "az", "azi", "azim"),
        ELEVATION("deg", "elevation", "el", "ele", "elev"),
        DISTANCE("m", "distance", "radius", "dist", "r"),
        X("m", "x"),
        Y("m", "y"),
        Z("m", "z"),
        CHANNEL("", "channel", "ch", "output"),
        GAIN("dB", "gain", "trim"),
        KIND("", "kind", "type"),
        NAME("", "name", "label", "speaker", "loudspeaker");

        final String unit;

        @SuppressWarnings("ImmutableEnumChecker") // List.of
        final List<String> headings;

        Field(String unit, String... headings) {
            this.unit = unit;
            this.headings = List.of(headings);
        }
    }

    private static final List<String> MAIN = List.of("", "main", "speaker", "loudspeaker");
    private static final String SUBWOOFER_NAME = "(subwoofer|sub|lfe)-?(\\d+|l|r|left|right)?";

    /** A loudspeaker as written: its place is null for a subwoofer that has none. */
    private record Row(
            String name,
            Loudspeaker.Kind kind,
            int channel,
            @Nullable Vec3 place,
            double gain) {}

    private final String file;
    private final CsvTable table;
    private final Map<Field, Integer> columns = new EnumMap<>(Field.class);
    private final List<Row> rows = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private @Nullable Vec3 listener;

    private LayoutTable(String file, CsvTable table) {
        this.file = file;
        this.table = table;
    }

    /** [control] Closes the text. */
    static Layout read(TextFile text) {
        try (CsvTable table = new CsvTable(
                text,
                List.of("azimuth", "x"),
                column -> Stream.of(Field.values()).anyMatch(field -> field.headings.contains(column.name())))) {
            LayoutTable reader = new LayoutTable(text.name, table);
            reader.findColumns();
            while (table.next()) reader.readRow();
            return reader.layout();
        }
    }

    private void findColumns() {
        for (int i = 0; i < table.columns().size(); i++) {
            CsvTable.Column column = table.columns().get(i);
            Optional<Field> field = Stream.of(Field.values())
                    .filter(each -> each.headings.contains(column.name()))
                    .findFirst();
            if (field.isPresent() && columns.put(field.get(), i) != null)
                throw new AmbuloException(file + " has two columns for the "
                        + field.get().headings.get(0) + "; remove one.");
            if (field.isPresent() || column.isRemark()) continue;
            List<String> known =
                    Stream.of(Field.values()).map(each -> each.headings.get(0)).toList();
            Optional<String> meant = Names.nearest(column.name(), known);
            String unknown = file + " has a column " + Names.quote(column.name());
            if (meant.isPresent()) throw new AmbuloException(unknown + "; did you mean " + meant.get() + "?");
            warnings.add(unknown + ", which is ignored; a layout's are " + String.join(", ", known) + ".");
        }
        boolean polar =
                Stream.of(Field.AZIMUTH, Field.ELEVATION, Field.DISTANCE).anyMatch(columns::containsKey);
        boolean cartesian = Stream.of(Field.X, Field.Y, Field.Z).anyMatch(columns::containsKey);
        if (polar == cartesian
                || !(columns.containsKey(Field.AZIMUTH) || (isCartesian() && columns.containsKey(Field.Y))))
            throw new AmbuloException(
                    file + " must give the places one way: as azimuth, elevation and distance, or as x, y and z.");
    }

    private boolean isCartesian() {
        return columns.containsKey(Field.X);
    }

    private void readRow() {
        if (rows.isEmpty() && isRowOfUnits()) return;
        String name = text(Field.NAME);
        String word = Names.key(text(Field.KIND).isEmpty() && isKindItself(name) ? name : text(Field.KIND));
        if (word.equals("listener")) {
            if (listener != null || !isCartesian())
                throw new AmbuloException(table.place() + "a layout may have one listener, and only with x, y and z.");
            listener = place(true);
            return;
        }
        Loudspeaker.Kind kind = kind(word);
        boolean real = kind != Loudspeaker.Kind.IMAGINARY;
        int most = real ? Layout.MOST_CHANNELS : Layout.MOST_IMAGINARY;
        if (rows.stream().filter(row -> (row.channel() > 0) == real).count() == most)
            throw new AmbuloException(table.place() + "a layout may have at most " + most + (real ? "" : " imaginary")
                    + " loudspeakers.");
        boolean unplaced = kind == Loudspeaker.Kind.SUBWOOFER
                && Stream.of(Field.AZIMUTH, Field.DISTANCE, Field.X, Field.Y)
                        .allMatch(field -> text(field).isEmpty());
        double gainDb = Names.key(text(Field.GAIN)).equals("-inf")
                ? Decibels.SILENT_DB
                : number(Field.GAIN, 0, Decibels.SILENT_DB, 24);
        rows.add(new Row(name, kind, real ? channel() : 0, unplaced ? null : place(real), Decibels.amplitude(gainDb)));
    }

    /** Such a row may stand under the headings, if it names the units that hold anyway. */
    private boolean isRowOfUnits() {
        Field first = isCartesian() ? Field.X : Field.AZIMUTH;
        if (unit(first).isEmpty() || Double.isNaN(Numbers.divisor(unit(first), first.unit))) return false;
        for (Field field : columns.keySet()) {
            if (!field.unit.isEmpty() && Numbers.divisor(unit(field), field.unit) != 1)
                throw new AmbuloException(table.place() + "the unit " + Names.quote(text(field))
                        + " must stand in its heading, as in distance (cm).");
        }
        return true;
    }

    private String unit(Field field) {
        return text(field).replaceAll("[-()\\[\\]]", "");
    }

    /** Without a kind, a name such as LFE or Sub 2 says it. */
    private static boolean isKindItself(String name) {
        return Names.key(name).matches("listener|imaginary|" + SUBWOOFER_NAME);
    }

    private Loudspeaker.Kind kind(String word) {
        if (MAIN.contains(word)) return Loudspeaker.Kind.MAIN;
        if (word.matches(SUBWOOFER_NAME)) return Loudspeaker.Kind.SUBWOOFER;
        if (word.equals("imaginary")) return Loudspeaker.Kind.IMAGINARY;
        throw new AmbuloException(table.place() + "the kind cannot be " + Names.quote(text(Field.KIND))
                + "; use main, subwoofer, imaginary or listener.");
    }

    /** Without that column, the real loudspeakers take the channels in turn. */
    private int channel() {
        if (!columns.containsKey(Field.CHANNEL))
            return 1 + (int) rows.stream().filter(row -> row.channel() > 0).count();
        double channel = number(Field.CHANNEL, Double.NaN, 1, Layout.MOST_CHANNELS);
        if (channel != Math.rint(channel))
            throw new AmbuloException(table.place() + "the channel must be a whole number.");
        return (int) channel;
    }

    /** An imaginary loudspeaker needs no distance. */
    private Vec3 place(boolean real) {
        if (isCartesian())
            return new Vec3(
                    number(Field.X, Double.NaN, -1e4, 1e4),
                    number(Field.Y, Double.NaN, -1e4, 1e4),
                    number(Field.Z, columns.containsKey(Field.Z) ? Double.NaN : 0, -1e4, 1e4));
        boolean needsDistance = real && columns.containsKey(Field.DISTANCE);
        return Vec3.polar(
                number(Field.AZIMUTH, Double.NaN, -360, 360),
                number(Field.ELEVATION, 0, -90, 90),
                number(Field.DISTANCE, needsDistance ? Double.NaN : 1, Layout.NEAREST_METRES, Layout.FARTHEST_METRES));
    }

    private String text(Field field) {
        Integer column = columns.get(field);
        return column == null ? "" : table.cell(column);
    }

    /** {@code ifEmpty} is NaN where a value is needed. */
    private double number(Field field, double ifEmpty, double least, double most) {
        Integer column = columns.get(field);
        String text = text(field);
        double value = column == null || text.isEmpty() ? ifEmpty : table.number(column, field.unit);
        if (value >= least && value <= most) return value;
        throw new AmbuloException(table.place() + "the " + field.headings.get(0)
                + (text.isEmpty() ? " is missing" : " cannot be " + Names.quote(text)) + "; use "
                + (Numbers.exact(least) + " to " + Numbers.exact(most) + " " + field.unit).strip() + ".");
    }

    private Layout layout() {
        Vec3 centre = listener == null ? Vec3.ZERO : listener;
        List<Loudspeaker> placed = new ArrayList<>();
        for (Row row : rows) {
            Vec3 place = row.place();
            if (place != null)
                placed.add(new Loudspeaker(row.name(), row.kind(), row.channel(), place.minus(centre), row.gain()));
        }
        if (isCartesian()
                && listener == null
                && placed.stream()
                        .allMatch(
                                one -> one.position().x() >= 0 && one.position().y() >= 0))
            warnings.add(file + " seems to be measured from a corner, but the listener is taken to be at 0 0 0;"
                    + " add a row of the kind listener.");
        List<Loudspeaker> all = new ArrayList<>(placed);
        for (Row row : rows) {
            if (row.place() == null)
                all.add(Loudspeaker.unplacedSubwoofer(row.name(), row.channel(), row.gain(), placed));
        }
        return new Layout(file, all, Optional.empty(), warnings);
    }
}
