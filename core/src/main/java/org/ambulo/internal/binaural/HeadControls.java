package org.ambulo.internal.binaural;

import java.util.List;
import org.ambulo.api.Setup;
import org.ambulo.internal.hrtf.DecoderDesign;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.processor.Control;
import org.ambulo.internal.processor.Controls;
import org.ambulo.internal.processor.Declaration;

/** The parameters of a head with headphones, which Binaural and Foveate share. All methods are [control]. */
public final class HeadControls {
    private static final List<DecoderDesign.Diffuse> CORRECTIONS = List.of(DecoderDesign.Diffuse.values());

    private final Control hrtf;
    private final Control diffuse;
    private final Control headphones;

    public HeadControls(Controls owner) {
        hrtf = owner.add(
                Declaration.file("hrtf", "HRTF", "SOFA file of head-related responses; MIT KEMAR unless set."));
        diffuse = owner.add(Declaration.choice(
                        "diffuse",
                        "Diffuse Field",
                        List.of("auto", "match", "flat", "off"),
                        0,
                        "Diffuse-field correction: match the HRTF, make flat, or none; auto is flat for the built-in head, else match.")
                .reloading());
        headphones = owner.add(Declaration.file(
                "headphones", "Headphone Filter", "WAV or SOFA filter of one or two channels, applied last."));
    }

    public Hrtf hrtf(HeadFiles files) {
        return files.hrtfs().apply(hrtf.text());
    }

    boolean isBuiltIn() {
        return hrtf.text().isEmpty();
    }

    /** The built-in head is a raw measurement, with its loudspeaker and ear canal in it. */
    public DecoderDesign.Diffuse diffuse() {
        int choice = diffuse.requestedOr(0);
        if (choice > 0) return CORRECTIONS.get(choice - 1);
        return isBuiltIn() ? DecoderDesign.Diffuse.FLAT : DecoderDesign.Diffuse.MATCH;
    }

    public HeadphoneFilter headphones(HeadFiles files, Setup setup, KernelPath path) {
        String file = headphones.text();
        return new HeadphoneFilter(file.isEmpty() ? null : files.filters().apply(file), setup, path);
    }
}
