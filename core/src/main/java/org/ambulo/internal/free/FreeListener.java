package org.ambulo.internal.free;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ambulo.internal.dsp.SmoothGain;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.navigation.FloorPlan;
import org.ambulo.internal.navigation.SceneControls;
import org.ambulo.internal.paths.Piece;
import org.ambulo.internal.processor.Problem;
import org.ambulo.internal.processor.Reporting;
import org.jspecify.annotations.Nullable;

/** One listener's use of a {@link FreeField}. The first listener owns the field. Its methods are [audio] unless marked. */
public abstract class FreeListener implements Reporting {
    private final FreeField field;
    private final int index;
    private final SceneControls controls;
    private final SmoothGain outputGain = new SmoothGain(Piece.TICK_FRAMES);
    private final double[] position = new double[3];

    /** [control] */
    protected FreeListener(FreeField field, int index) {
        this.field = field;
        this.index = index;
        controls = field.plan.listeners().get(index);
    }

    /** [any] */
    public final Staging staging() {
        return field.staging(index);
    }

    /** [control] */
    public final FloorPlan floorPlan() {
        return field.floorPlan(index);
    }

    /** To be edited, and then {@link #applyPlacings applied}. */
    protected final Placing placing(int voice) {
        return field.placings[index][voice];
    }

    protected final int fadeFrames() {
        return (int) Math.round(controls.crossfadeSeconds() * field.plan.setup().sampleRateHz());
    }

    /** Also reads the listener's place. */
    protected final void applyPlacings(double amplitude) {
        double within = staging().locateListener(controls, position);
        int fadeFrames = fadeFrames();
        for (Placing placing : field.placings[index]) {
            System.arraycopy(position, 0, placing.values, Placing.LISTENER, 3);
            placing.fadeFrames = fadeFrames;
        }
        outputGain.set(amplitude * within * field.weigh(index), fadeFrames);
    }

    /**
     * Overwrites the output. A voice has one signal for its direct sound and one for the room's answer, which may be the same; null
     * is silence.
     */
    protected final void render(
            float[] @Nullable [] direct, float[] @Nullable [] room, float[][] output, int frames, int framesAhead) {
        field.process(index, direct, room, output, frames, framesAhead);
        outputGain.apply(output, 0, field.channels, frames);
    }

    /** Forgets past sound. */
    public void reset() {
        if (index == 0) field.reset();
        outputGain.reset();
    }

    /** [any] It always does, since the reverberation outlasts any fade. */
    public final boolean fadesAtInput() {
        return true;
    }

    @Override
    public final int outputChannels() {
        return field.channels;
    }

    @Override
    public final int tailFrames() {
        return field.tailFrames();
    }

    @Override
    public final Vec3 listenerHome() {
        return staging().listenerHome();
    }

    @Override
    public final long overruns() {
        return index == 0 ? field.overruns() : 0;
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(
                        Stream.of(
                                field.warnings,
                                field.idleSettings(index),
                                staging().warnings()),
                        field.parts.stream().map(ConvolvedPart::warnings))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    @Override
    public final Optional<Problem> problem() {
        return field.problem(index);
    }

    @Override
    public final void close() {
        if (index == 0) field.close();
    }
}
