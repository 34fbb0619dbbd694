package org.ambulo.internal.cli.render;

import java.util.stream.Stream;
import org.ambulo.internal.cli.command.OptionValues;
import org.ambulo.internal.text.Names;

/** What {@code --input-channels} can say that the input holds. */
public enum InputKind {
    AMBIX,
    N3D,
    FUMA,
    A_FORMAT,
    SPEAKERS,
    /** A dry source in each channel. */
    SOURCES;

    /** {@code label} starts the message about a wrong value. */
    public static InputKind parse(String label, String text) {
        return Stream.of(values())
                .filter(kind -> Names.key(kind.name().replace('_', '-')).equals(Names.key(text)))
                .findFirst()
                .orElseThrow(
                        () -> OptionValues.refusal(label, text, "use ambix, n3d, fuma, a-format, speakers or sources"));
    }
}
