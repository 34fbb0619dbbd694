package org.ambulo.internal.free;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.internal.convolution.Panner;
import org.ambulo.internal.convolution.PanningConvolver;
import org.ambulo.internal.convolution.ResponseBank;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.kernels.Kernels;
import org.ambulo.internal.paths.Piece;

/** The early or the late part of a field: a bank, with its input buses and its convolver. Audio thread only. */
final class ConvolvedPart implements AutoCloseable {
    final float[][] buses;
    private final ResponseBank bank;
    private final Panner[] panners;
    private final Kernels kernels;
    private final float[][] wet;

    /** [control] */
    ConvolvedPart(ResponseBank bank, int inputs, int mostWeights, int listeners, Kernels kernels) {
        this.bank = bank;
        this.kernels = kernels;
        buses = new float[inputs][Piece.BUFFER_FRAMES];
        wet = new float[bank.channels()][Piece.BUFFER_FRAMES];
        PanningConvolver convolver = new PanningConvolver(bank, inputs, mostWeights, listeners);
        panners = IntStream.range(0, listeners).mapToObj(convolver::listener).toArray(Panner[]::new);
    }

    /** Empty, to be filled before the next piece. */
    Weights weights(int listener, int input, int fadeFrames) {
        Weights weights = panners[listener].edit(input, fadeFrames);
        weights.clear();
        return weights;
    }

    void clearBuses(int frames) {
        for (float[] bus : buses) Arrays.fill(bus, 0, frames + Kernels.SPARE, 0);
    }

    /** For each listener in turn, once the buses are filled. */
    void add(int listener, float[][] output, int frames, int framesAhead) {
        panners[listener].process(buses, wet, frames, framesAhead);
        for (int c = 0; c < wet.length; c++) kernels.add(output[c], 0, wet[c], 0, frames);
    }

    void reset() {
        panners[0].reset();
    }

    /** [any] */
    int tailFrames() {
        return bank.longestFrames();
    }

    /** [any] */
    long overruns() {
        return panners[0].overruns();
    }

    /** [control] */
    List<String> warnings() {
        return bank.warnings();
    }

    /** [control] */
    @Override
    public void close() {
        panners[0].close();
    }
}
