package org.ambulo.internal.io.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Processor;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.CsvTable;
import org.ambulo.internal.processor.SourceControls;
import org.ambulo.internal.text.Names;

/** Reads a table of sources: {@code azimuth,elevation,distance} or {@code x,y,z}, and optionally name, level, directivity and facing. */
public final class SourceList {
    private static final List<String> POLAR = List.of("azimuth", "elevation", "distance");
    private static final List<String> CARTESIAN = List.of("x", "y", "z");
    private static final double REACH = SourceControls.REACH_METRES;

    /**
     * One row.
     *
     * @param name the row's number from 1, unless it has one
     * @param position by parameter, as the row gives it
     * @param radiation directivity and facing, as far as the list has these columns; NaN for the default
     */
    public record Source(String name, Map<String, Double> position, double levelDb, Map<String, Double> radiation) {
        /** Sets this as a processor's source, counted from 1. */
        public void place(Processor processor, int number) {
            position.forEach((id, value) -> processor.set("source" + number + "." + id, value));
            radiation.forEach((id, value) -> {
                if (value.isNaN()) processor.clear("source" + number + "." + id);
                else processor.set("source" + number + "." + id, value);
            });
        }

        /** A polar position is taken about the origin, at 1 m unless it says. */
        public Vec3 point() {
            if (position.containsKey("x")) return new Vec3(value("x", 0), value("y", 0), value("z", 0));
            return Vec3.polar(value("azimuth", 0), value("elevation", 0), value("distance", 1));
        }

        private double value(String id, double otherwise) {
            return position.getOrDefault(id, otherwise);
        }
    }

    private final CsvTable table;
    private final List<String> headings;

    private SourceList(CsvTable table) {
        this.table = table;
        headings = table.columns().stream().map(CsvTable.Column::name).toList();
    }

    public static List<Source> read(Path file, int mostSources, Consumer<String> warnings) {
        try (CsvTable table = new CsvTable(file, "a list of sources", List.of("azimuth", "x"))) {
            SourceList list = new SourceList(table);
            List<String> axes = list.axes(warnings);
            List<Source> sources = new ArrayList<>();
            while (table.next()) {
                if (sources.size() == mostSources)
                    throw new AmbuloException(
                            table.place() + "there are more than " + mostSources + " sources; split the list.");
                sources.add(list.row(axes, sources.size() + 1));
            }
            if (sources.isEmpty()) throw new AmbuloException(file + " has no rows under its header; add at least one.");
            return sources;
        }
    }

    private List<String> axes(Consumer<String> warnings) {
        boolean polar = headings.contains("azimuth");
        if (polar == headings.contains("x") || (!polar && !headings.contains("y"))) {
            throw new AmbuloException(table.place()
                    + "the positions are unclear; give either azimuth, elevation and distance, or x, y and z.");
        }
        List<String> known = Stream.concat(
                        (polar ? POLAR : CARTESIAN).stream(), Stream.of("name", "level", "directivity", "facing"))
                .toList();
        for (CsvTable.Column column : table.columns()) {
            if (column.isRemark() || known.contains(column.name())) continue;
            warnings.accept(table.place() + "the column " + Names.quote(column.name()) + " is ignored; "
                    + Names.suggest(column.name(), known, "only " + String.join(", ", known) + " count."));
        }
        return (polar ? POLAR : CARTESIAN).stream().filter(headings::contains).toList();
    }

    private Source row(List<String> axes, int number) {
        Map<String, Double> position = new LinkedHashMap<>();
        for (String axis : axes) {
            position.put(
                    axis,
                    switch (axis) {
                        case "azimuth" -> number(axis, "deg", -1e6, 1e6, "a number of degrees");
                        case "elevation" -> number(axis, "deg", -90, 90, "-90 to 90 degrees");
                        case "distance" -> number(axis, "m", 0, REACH, "0 to 1000 m");
                        default -> number(axis, "m", -REACH, REACH, "-1000 to 1000 m");
                    });
        }
        Map<String, Double> radiation = new LinkedHashMap<>();
        if (headings.contains("directivity"))
            radiation.put(
                    "directivity",
                    text("directivity").isEmpty() ? Double.NaN : number("directivity", "", 0, 1, "0 to 1"));
        if (headings.contains("facing"))
            radiation.put(
                    "facing",
                    List.of("", "auto").contains(Names.key(text("facing")))
                            ? Double.NaN
                            : number("facing", "deg", -1e6, 1e6, "a number of degrees"));
        String name = text("name");
        return new Source(
                name.isEmpty() ? String.valueOf(number) : name,
                position,
                text("level").isEmpty() ? 0 : number("level", "dB", -200, 200, "-200 to 200 dB"),
                radiation);
    }

    private String text(String heading) {
        return headings.contains(heading) ? table.cell(headings.indexOf(heading)) : "";
    }

    private double number(String heading, String unit, double least, double most, String range) {
        double value = table.number(headings.indexOf(heading), unit);
        if (value >= least && value <= most) return value;
        throw new AmbuloException(
                table.place() + heading + " cannot be " + Names.quote(text(heading)) + "; use " + range + ".");
    }
}
