package org.ambulo.internal.binaural;

import java.util.List;
import java.util.function.Consumer;
import org.ambulo.internal.hrtf.HeadLevel;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.processor.Control;
import org.ambulo.internal.processor.Controls;
import org.ambulo.internal.processor.Declaration;

/**
 * The parameters that put right what the files of {@link HeadControls} leave open or have wrong. They are younger than those, and
 * so are declared apart. All methods are [control].
 */
public final class HeadCorrections {
    /** Ordinary sets differ from the built-in head by less. */
    private static final double ODD_LEVEL_DB = 12;

    private static final List<HeadFiles.Inversion> INVERSIONS = List.of(HeadFiles.Inversion.values());

    private final Control level;
    private final Control mirror;
    private final Control invert;

    public HeadCorrections(Controls owner) {
        level = owner.add(Declaration.choice(
                        "hrtf-level",
                        "HRTF Level",
                        List.of("file", "match"),
                        0,
                        "file keeps the HRTF's own level; match makes it as loud as the built-in head, with its timbre unchanged.")
                .reloading());
        mirror = owner.add(Declaration.toggle(
                        "hrtf-mirror",
                        "HRTF Mirror",
                        false,
                        "Swaps left and right, for an HRTF that was saved mirrored.")
                .reloading());
        invert = owner.add(Declaration.choice(
                        "headphones-invert",
                        "Invert Filter",
                        HeadFiles.Inversion.AUTO,
                        "Whether the headphone file is a measurement, to be inverted; auto inverts a SOFA file of several measurements.")
                .reloading());
    }

    boolean mirrors() {
        return mirror.requestedOr(0) == 1;
    }

    HeadFiles.Inversion inversion() {
        return INVERSIONS.get(invert.requestedOr(0));
    }

    /** {@code flat} says that the renderer will equalise it, which also gives it the built-in head's level. */
    Hrtf apply(Hrtf read, boolean flat, Consumer<String> warnings) {
        boolean mirrors = mirrors();
        Hrtf hrtf = mirrors ? read.mirrored() : read;
        hrtf.warnings(mirrors).forEach(warnings);
        if (flat) return hrtf;
        double gainDb = HeadLevel.gainDb(hrtf);
        if (level.requestedOr(0) == 1) return hrtf.scaled(Math.pow(10, -gainDb / 20));
        if (Math.abs(gainDb) > ODD_LEVEL_DB) {
            warnings.accept(hrtf.name() + " plays " + Math.round(Math.abs(gainDb)) + " dB "
                    + (gainDb < 0 ? "quieter" : "louder")
                    + " than the built-in head; set hrtf-level to match for a like level.");
        }
        return hrtf;
    }
}
