package org.ambulo.internal.room;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.processor.Problem;
import org.ambulo.internal.processor.View;

/** Moves another engine's output to higher channels, and leaves those below them silent. */
final class MovedEngine implements Engine {
    private final Engine engine;
    private final int firstChannel;
    private final float[][] moved;

    /** [control] */
    MovedEngine(Engine engine, int firstChannel) {
        this.engine = engine;
        this.firstChannel = firstChannel;
        moved = new float[engine.outputChannels()][];
    }

    @Override
    public void process(float[][] input, float[][] output, int frames, int framesAhead) {
        System.arraycopy(output, firstChannel, moved, 0, moved.length);
        engine.process(input, moved, frames, framesAhead);
        for (int c = 0; c < firstChannel; c++) Arrays.fill(output[c], 0, frames, 0);
    }

    @Override
    public int outputChannels() {
        return firstChannel + moved.length;
    }

    @Override
    public void complete(Progress progress) {
        engine.complete(progress);
    }

    @Override
    public void watch(float[] inputEnergies) {
        engine.watch(inputEnergies);
    }

    @Override
    public void readControls() {
        engine.readControls();
    }

    @Override
    public void reset() {
        engine.reset();
    }

    @Override
    public boolean fadesAtInput() {
        return engine.fadesAtInput();
    }

    @Override
    public View view() {
        return engine.view();
    }

    @Override
    public int tailFrames() {
        return engine.tailFrames();
    }

    @Override
    public long overruns() {
        return engine.overruns();
    }

    @Override
    public Vec3 listenerHome() {
        return engine.listenerHome();
    }

    @Override
    public List<String> warnings() {
        return engine.warnings();
    }

    @Override
    public Optional<Problem> problem() {
        return engine.problem();
    }

    @Override
    public void close() {
        engine.close();
    }
}
