package org.ambulo.internal.io.layout;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.CsvTable;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.FileKind;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.ShippedLayouts;
import org.ambulo.internal.io.TextFile;
import org.ambulo.internal.speakers.Layout;
import org.ambulo.internal.text.Names;

/** Opens a layout in any of its forms. All methods are [control]. */
public final class LayoutFiles {
    /** Twenty times the largest decoder. */
    private static final long MOST_BYTES = 4 << 20;

    private LayoutFiles() {}

    /** Reads a file, or else the shipped layout of that name; an empty name is stereo. */
    public static Layout read(String name) {
        Path file = FileNames.of(name);
        Optional<String> shipped = Files.isRegularFile(file)
                ? Optional.empty()
                : ShippedLayouts.named(name.isEmpty() ? ShippedLayouts.NAMES.get(0) : name);
        if (shipped.isPresent()) return parse(shipped.get(), ShippedLayouts.text(shipped.get()));
        FileErrors.checkExists(file, ShippedLayouts.NAMES);
        return parse(name, TextFile.read(file, MOST_BYTES, "a layout"));
    }

    /**
     * Whether a file that could be anything, or a name, is a layout. A table counts only if its columns are not
     * those of a list of sources.
     */
    public static boolean is(Path file) {
        if (!Files.exists(file)) return ShippedLayouts.named(file.toString()).isPresent();
        if (!Files.isRegularFile(file) || FileKind.of(file) != FileKind.TEXT || FileKind.isModel(file)) return false;
        try (TextFile lines = TextFile.open(file, Long.MAX_VALUE, "a layout")) {
            if (isJson(file.toString(), lines)) return true;
        }
        try (CsvTable table = new CsvTable(file, "a layout", List.of("azimuth", "az", "azi", "y"))) {
            List<String> headings =
                    table.columns().stream().map(CsvTable.Column::name).toList();
            return Stream.of("channel", "ch", "kind", "speaker", "loudspeaker", "radius")
                            .anyMatch(headings::contains)
                    && Stream.of("level", "directivity", "facing", "=").noneMatch(headings::contains);
        } catch (AmbuloException noSuchTable) {
            return false;
        }
    }

    private static Layout parse(String name, String text) {
        return isJson(name, lines(name, text)) ? IemJson.read(name, text) : LayoutTable.read(lines(name, text));
    }

    private static TextFile lines(String name, String text) {
        return new TextFile(name, new StringReader(text), MOST_BYTES);
    }

    /** By its first line with anything but a comment, or else by its name. */
    private static boolean isJson(String name, TextFile lines) {
        String line = lines.next();
        while (line != null && line.matches("\\s*((#|//).*)?")) line = lines.next();
        return (line != null && Names.trim(line).startsWith("{")) || name.matches("(?is).*\\.json");
    }
}
