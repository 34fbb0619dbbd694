package org.ambulo.internal.binaural;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.hrtf.DecoderDesign;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.processor.View;

/**
 * Designed filters, and what there is to tell about them. Processors that ask for the same while one of them plays it
 * share the design. Its methods are [control].
 */
final class Decoder {
    /** All that decides a design. The head counts by its content, so a file that has changed is another head. */
    private record Recipe(
            String head, int order, DecoderDesign.Method method, DecoderDesign.Diffuse diffuse, double sampleRateHz) {}

    /** One entry for each engine that plays it. */
    private static final List<Decoder> IN_USE = new CopyOnWriteArrayList<>();

    /** By channel, ear and time. Not to be changed. */
    final float[][][] taps;

    final View.Head view;
    private final Recipe recipe;

    private Decoder(Design design, Recipe recipe) {
        this.recipe = recipe;
        taps = DecoderDesign.atRate(design.taps(), design.sampleRateHz(), recipe.sampleRateHz());
        view = HeadView.of(design, taps, recipe.sampleRateHz());
    }

    /** One that is in use, or else a new design. It never waits for another processor's load. */
    static Decoder of(
            Hrtf hrtf,
            int order,
            DecoderDesign.Method method,
            DecoderDesign.Diffuse diffuse,
            double sampleRateHz,
            Progress progress) {
        Recipe recipe = new Recipe(fingerprint(hrtf), order, method, diffuse, sampleRateHz);
        return of(recipe, () -> Design.of(hrtf, order, method, diffuse, progress));
    }

    /** The built-in head's usual one. */
    static Decoder shipped(int order, double sampleRateHz) {
        Recipe recipe = new Recipe("", order, Design.SHIPPED_METHOD, Design.SHIPPED_DIFFUSE, sampleRateHz);
        return of(recipe, () -> Design.shipped(order));
    }

    private static Decoder of(Recipe recipe, Supplier<Design> design) {
        return IN_USE.stream()
                .filter(decoder -> decoder.recipe.equals(recipe))
                .findFirst()
                .orElseGet(() -> new Decoder(design.get(), recipe));
    }

    /** Offers it to others, until a matching {@link #release}. */
    void share() {
        IN_USE.add(this);
    }

    void release() {
        IN_USE.remove(this);
    }

    /** The name is part of it, since the view quotes that. */
    private static String fingerprint(Hrtf hrtf) {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new LinkageError("Every JVM has SHA-256", e);
        }
        for (Hrir hrir : hrtf.hrirs()) {
            for (int ear = 0; ear < 2; ear++) {
                float[] taps = hrir.taps(ear);
                ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + 4 * Double.BYTES + taps.length * Float.BYTES);
                bytes.putInt(taps.length).putDouble(hrir.delayFrames(ear));
                for (int axis = 0; axis < 3; axis++)
                    bytes.putDouble(hrir.position().along(axis));
                bytes.asFloatBuffer().put(taps);
                digest.update(bytes.rewind());
            }
        }
        return HexFormat.of().formatHex(digest.digest()) + " " + hrtf.sampleRateHz() + " " + hrtf.name();
    }
}
