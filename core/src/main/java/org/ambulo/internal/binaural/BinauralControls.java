package org.ambulo.internal.binaural;

import java.util.List;
import org.ambulo.internal.hrtf.DecoderDesign;
import org.ambulo.internal.processor.Control;
import org.ambulo.internal.processor.Controls;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.processor.OutputGain;

/** Binaural's parameters. New ones go last. */
final class BinauralControls extends Controls {
    private static final List<DecoderDesign.Method> METHODS = List.of(DecoderDesign.Method.values());

    final HeadControls head = new HeadControls(this);
    private final Control method = add(Declaration.choice(
                    "method",
                    "Method",
                    DecoderDesign.Method.MAGLS,
                    "Magnitude least squares above 1.5 kHz, or plain least squares.")
            .reloading());
    final Control order = add(Declaration.order());
    final HeadCorrections corrections;
    final Control gain;

    BinauralControls() {
        beginNextRelease();
        corrections = new HeadCorrections(this);
        gain = add(OutputGain.declaration());
    }

    DecoderDesign.Method method() {
        return METHODS.get(method.requestedOr(0));
    }
}
