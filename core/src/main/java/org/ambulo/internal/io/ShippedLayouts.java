package org.ambulo.internal.io;

import java.util.List;
import java.util.Optional;
import org.ambulo.internal.text.Names;

/** The loudspeaker layouts in {@code presets/layouts}, which a name stands for wherever no file has it. All [control]. */
public final class ShippedLayouts {
    /** The first plays while no layout is set. */
    public static final List<String> NAMES =
            List.of("stereo", "quad", "5.1", "7.1", "7.1.4", "ring-6", "ring-8", "ring-12", "ring-16", "cube", "dome");

    private ShippedLayouts() {}

    /** The one that is meant by a name such as {@code Ring 8} or {@code layouts/5.1}. */
    public static Optional<String> named(String typed) {
        String plain = Names.key(typed)
                .replace('\\', '/')
                .replaceFirst("^(presets/)?layouts/", "")
                .replaceFirst("^ring(?=\\d)", "ring-");
        return NAMES.stream().filter(plain::equals).findFirst();
    }

    /** The table of one of {@link #NAMES}. */
    public static String text(String name) {
        return Resources.text("presets/layouts/" + name + ".csv");
    }
}
