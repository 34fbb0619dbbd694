package org.ambulo.internal.binaural;

import java.util.List;
import java.util.function.Consumer;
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
                "headphones",
                "Headphone Filter",
                "Applied last: a filter as a sound or SOFA file, AutoEq's text, or headphones measured in SOFA."));
    }

    public Hrtf hrtf(HeadFiles files, HeadCorrections corrections, Consumer<String> warnings) {
        return corrections.apply(files.hrtfs().apply(hrtf.text()), diffuse() == DecoderDesign.Diffuse.FLAT, warnings);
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

    public HeadphoneFilter headphones(
            HeadFiles files, HeadCorrections corrections, Setup setup, KernelPath path, Consumer<String> warnings) {
        String file = headphones.text();
        HeadFiles.Inversion inversion = corrections.inversion();
        if (file.isEmpty() && inversion == HeadFiles.Inversion.ON)
            warnings.accept("headphones-invert has nothing to invert; give a measurement as the headphones.");
        HeadFiles.FilterRequest request = new HeadFiles.FilterRequest(file, inversion, setup.sampleRateHz(), warnings);
        return new HeadphoneFilter(file.isEmpty() ? null : files.filters().apply(request), setup, path);
    }
}
