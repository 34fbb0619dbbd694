package org.ambulo.internal.processor;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.ambulo.api.Setup;
import org.ambulo.internal.dsp.Threads;
import org.ambulo.internal.kernels.VectorWarmUp;

/**
 * Plays noise through a new engine, unheard, until it keeps up with real time. In a new JVM that has the compiler work first on just the
 * code that is about to be heard. An engine that is too heavy for the scalar kernels waits for the vector ones.
 */
final class Preroll {
    /** The share of real time under which it keeps up, with room for the other processors and for the compiler. */
    private static final double MOST_LOAD = 0.3;

    /** Long enough to hold a job of each early stage of a tail. */
    private static final double ROUND_SECONDS = 0.25;

    /** By then the scalar code is as fast as it will be. */
    private static final long LONGEST_NANOS = 1_000_000_000;

    private final Engine engine;
    private final int roundChunks;
    private final int blockFrames;
    private final double roundNanos;
    private final float[][] input;
    private final float[][] output;

    private Preroll(Engine engine, Setup setup, int inputs, int connectedInputs) {
        this.engine = engine;
        roundChunks = (int) (ROUND_SECONDS * setup.sampleRateHz() / Engine.CHUNK_FRAMES);
        roundNanos = 1e9 * roundChunks * Engine.CHUNK_FRAMES / setup.sampleRateHz();
        blockFrames = setup.blockFrames();
        input = new float[inputs][Engine.BUFFER_FRAMES];
        output = new float[Math.max(setup.channels(), engine.outputChannels())][Engine.BUFFER_FRAMES];
        SplittableRandom random = new SplittableRandom(1);
        for (int c = 0; c < connectedInputs; c++) {
            for (int i = 0; i < Engine.BUFFER_FRAMES; i++) input[c][i] = (float) random.nextDouble(-0.1, 0.1);
        }
        float[] energies = new float[inputs];
        Arrays.fill(energies, 0, connectedInputs, 1);
        engine.watch(energies);
    }

    /** [control] Leaves the engine as new. {@code checkpoint} may cancel by throwing. */
    static void run(Engine engine, Setup setup, int inputs, int connectedInputs, Runnable checkpoint) {
        if (!new Preroll(engine, setup, inputs, connectedInputs).keepsUp(checkpoint)) VectorWarmUp.await(checkpoint);
        engine.reset();
    }

    private boolean keepsUp(Runnable checkpoint) {
        // In processor time, since loads and the compiler crowd it now as they will not crowd the audio thread.
        long start = Threads.cpuNanos();
        for (long now = start; now - start < LONGEST_NANOS; ) {
            long before = now;
            for (int chunk = 0; chunk < roundChunks && now - start < LONGEST_NANOS; chunk++) {
                checkpoint.run();
                playChunk();
                now = Threads.cpuNanos();
            }
            if (now - before < MOST_LOAD * roundNanos) return now - start < LONGEST_NANOS;
        }
        return false;
    }

    /** In the host's blocks, since a block that does not fill a partition takes other code. */
    private void playChunk() {
        for (int done = 0; done < Engine.CHUNK_FRAMES; ) {
            int frames = Math.min(Engine.CHUNK_FRAMES - done, Math.max(16, blockFrames));
            engine.readControls();
            engine.process(input, output, frames, Engine.NO_DEADLINE);
            done += frames;
        }
    }
}
