package org.ambulo.internal.io.layout;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.ShippedLayouts;
import org.ambulo.internal.io.TextFile;
import org.ambulo.internal.speakers.Layout;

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

    private static Layout parse(String name, String text) {
        return LayoutTable.read(new TextFile(name, new StringReader(text), TextFile.MOST_LINE_CHARS));
    }
}
