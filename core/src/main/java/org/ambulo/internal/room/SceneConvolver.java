package org.ambulo.internal.room;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ambulo.internal.convolution.Panner;
import org.ambulo.internal.dsp.SmoothGain;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.processor.Problem;
import org.ambulo.internal.processor.Reporting;

/** A loaded scene with the convolver that plays it, both of which it owns. */
public abstract class SceneConvolver implements Reporting {
    protected final LoadedScene scene;
    protected final Panner convolver;
    /** A listener outside the grid fades the output itself, so that the tail goes as promptly as the rest. */
    protected final SmoothGain outputGain = new SmoothGain(Engine.CHUNK_FRAMES);

    /** [control] */
    protected SceneConvolver(LoadedScene scene, Panner convolver) {
        this.scene = scene;
        this.convolver = convolver;
    }

    /** [audio] Forgets past sound. */
    public void reset() {
        convolver.reset();
        outputGain.reset();
    }

    /** [any] It always does, since the reverberation outlasts any fade. */
    public final boolean fadesAtInput() {
        return true;
    }

    @Override
    public final int outputChannels() {
        return scene.bank().channels();
    }

    @Override
    public int tailFrames() {
        return scene.bank().longestFrames() - 1;
    }

    @Override
    public final Vec3 listenerHome() {
        return scene.scenario().listenerHome();
    }

    @Override
    public final long overruns() {
        return convolver.overruns();
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(scene.warnings().stream(), scene.bank().warnings().stream())
                .toList();
    }

    @Override
    public final Optional<Problem> problem() {
        return scene.problem();
    }

    @Override
    public void close() {
        convolver.close();
        scene.close();
    }
}
