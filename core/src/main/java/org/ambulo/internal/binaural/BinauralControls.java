package org.ambulo.internal.binaural;

import java.util.List;
import org.ambulo.internal.hrtf.DecoderDesign;
import org.ambulo.internal.processor.Control;
import org.ambulo.internal.processor.Controls;
import org.ambulo.internal.processor.Declaration;

/** Binaural's parameters. New ones go last. */
final class BinauralControls extends Controls {
    private static final List<DecoderDesign.Method> METHODS = List.of(DecoderDesign.Method.values());
    private static final List<DecoderDesign.Diffuse> CORRECTIONS = List.of(DecoderDesign.Diffuse.values());

    final Control hrtf =
            add(Declaration.file("hrtf", "HRTF", "SOFA file of head-related responses; MIT KEMAR unless set."));
    private final Control method = add(Declaration.choice(
                    "method",
                    "Method",
                    DecoderDesign.Method.MAGLS,
                    "Magnitude least squares above 1.5 kHz, or plain least squares.")
            .reloading());
    private final Control diffuse = add(Declaration.choice(
                    "diffuse",
                    "Diffuse Field",
                    List.of("auto", "match", "flat", "off"),
                    0,
                    "Diffuse-field correction: match the HRTF, make flat, or none; auto is flat for the built-in head, else match.")
            .reloading());
    final Control headphones = add(Declaration.file(
            "headphones", "Headphone Filter", "WAV or SOFA filter of one or two channels, applied last."));
    final Control order = add(Declaration.order());

    DecoderDesign.Method method() {
        return METHODS.get(method.requestedOr(0));
    }

    /** The built-in head is a raw measurement, with its loudspeaker and ear canal in it. */
    DecoderDesign.Diffuse diffuse(boolean builtIn) {
        int choice = diffuse.requestedOr(0);
        if (choice > 0) return CORRECTIONS.get(choice - 1);
        return builtIn ? DecoderDesign.Diffuse.FLAT : DecoderDesign.Diffuse.MATCH;
    }
}
