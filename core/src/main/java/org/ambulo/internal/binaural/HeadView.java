package org.ambulo.internal.binaural;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.DecoderDesign;
import org.ambulo.internal.processor.View;

/** A designed decoder for an editor: the facts of its HRTF, the directions, and the ears' responses to a source at the left. */
final class HeadView {
    private static final int FFT_SIZE = 4096;

    private HeadView() {}

    static View.Head of(Design design, float[][][] decoder, double sampleRateHz) {
        int order = Harmonics.orderWithin(decoder.length);
        double[] hz = IntStream.rangeClosed(0, 92)
                .mapToDouble(i -> 100 * Math.pow(2, i / 12.0))
                .filter(each -> each < sampleRateHz / 2)
                .toArray();
        return new View.Head(
                design.name(),
                design.facts(),
                order,
                design.directions(),
                Arrays.stream(hz).boxed().toList(),
                Arrays.stream(DecoderDesign.planeWave(decoder, new Vec3(0, 1, 0)))
                        .map(taps -> gainsDb(taps, hz, sampleRateHz))
                        .toList());
    }

    private static List<Double> gainsDb(float[] taps, double[] hz, double sampleRateHz) {
        RealFft fft = new RealFft(FFT_SIZE * (int) Math.ceil(sampleRateHz / 48_000));
        double[] re = new double[fft.bins()];
        double[] im = new double[fft.bins()];
        fft.forward(taps, re, im);
        return Arrays.stream(hz)
                .mapToInt(each -> (int) Math.round(2 * each / sampleRateHz * (fft.bins() - 1)))
                .mapToDouble(k -> 20 * Math.log10(1e-6 + Math.hypot(re[k], im[k])))
                .boxed()
                .toList();
    }
}
