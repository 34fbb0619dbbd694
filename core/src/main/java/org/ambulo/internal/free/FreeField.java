package org.ambulo.internal.free;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.ambulo.internal.convolution.ResponseBank;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.kernels.Kernels;
import org.ambulo.internal.navigation.FloorPlan;
import org.ambulo.internal.paths.AirFilter;
import org.ambulo.internal.paths.PathMixer;
import org.ambulo.internal.paths.Piece;
import org.ambulo.internal.processor.Problem;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.shoebox.RoomPlan;
import org.jspecify.annotations.Nullable;

/**
 * The sound of some voices in a room, for one listener or several. Each piece is taken once, and then rendered for each listener
 * in turn. Its methods are [audio] unless marked.
 */
public abstract class FreeField implements AutoCloseable {
    final FieldPlan plan;
    final int channels;
    final Kernels kernels;
    final Piece piece = new Piece();
    final PathMixer mixer;

    /** By listener and voice. */
    final Placing[][] placings;

    final List<String> warnings = new ArrayList<>();

    /** Filled as the field is built. */
    final List<ConvolvedPart> parts = new ArrayList<>();

    /** By voice, for a shared field: as heard by someone at the listeners' home, which times the convolved parts for all. */
    private final Placing[] common;

    private final List<Runnable> closers;

    /** [control] All that must be closed goes into {@code closers}, so that it can be even if a constructor fails. */
    FreeField(FieldPlan plan, int channels, DoubleUnaryOperator airLossPerMetre, List<Runnable> closers) {
        this.closers = closers;
        this.plan = plan;
        this.channels = channels;
        kernels = plan.path().create();
        mixer = new PathMixer(
                channels, new AirFilter(airLossPerMetre, plan.setup().sampleRateHz()), piece, kernels);
        placings = new Placing[plan.listeners().size()][plan.voices()];
        for (Placing[] own : placings) Arrays.setAll(own, voice -> new Placing());
        common = Stream.generate(Placing::new)
                .limit(plan.isShared() ? plan.voices() : 0)
                .toArray(Placing[]::new);
    }

    /** [control] Reads all that it needs of a scene, and closes that. */
    public static FreeField load(Scene scene, FieldPlan plan, Progress progress) {
        List<Runnable> closers = new ArrayList<>();
        try (scene) {
            List<String> warnings = new ArrayList<>();
            int channels = plan.first().channelsFor(scene, plan.order(), plan.setup(), warnings::add);
            FreeField field = scene.model().orElse(null) instanceof RoomPlan room
                    ? new ShoeboxField(scene.name(), room, plan, channels, progress, closers)
                    : new NodeField(scene.facingFront(), plan, channels, progress, closers);
            field.warnings.addAll(warnings);
            return field;
        } catch (RuntimeException | Error e) {
            closers.forEach(Runnable::run);
            throw e;
        }
    }

    /** [any] For a scenario as its control names it. */
    public abstract Staging staging(int listener);

    /** [control] */
    public abstract FloorPlan floorPlan(int listener);

    /** After a listener's placings have changed. Returns the gain for being outside the nodes. */
    abstract double weigh(int listener);

    /** Fills the buses of the parts, and whatever else the listeners share. */
    abstract void feed(float[] @Nullable [] voices);

    /** Gives the mixer one listener's direct sounds and reflections. */
    abstract void playPaths(int listener, float[] @Nullable [] voices);

    /** [any] The longest delay before the convolved parts, or beside them. */
    abstract int longestDelayFrames();

    /** [control] Settings that can do nothing here. */
    abstract List<String> idleSettings(int listener);

    /** [control] */
    Optional<Problem> problem(int listener) {
        return Optional.empty();
    }

    /** [control] Fills a bank, and makes it one of the parts. */
    final ConvolvedPart adopt(ResponseBank bank, int inputs, int mostWeights, Progress progress) {
        closers.add(bank::close);
        ConvolvedPart part = new ConvolvedPart(bank.fill(progress), inputs, mostWeights, placings.length, kernels);
        // Its workers must end before the bank does.
        closers.add(0, part::close);
        parts.add(part);
        return part;
    }

    /** The placing that a voice's send follows. */
    final Placing sendPlacing(int voice) {
        if (!plan.isShared()) return placings[0][voice];
        Vec3 home = staging(0).listenerHome();
        Placing placing = common[voice];
        for (int axis = 0; axis < 3; axis++) {
            placing.values[Placing.LISTENER + axis] = home.along(axis);
            placing.values[Placing.SOURCE + axis] = placings[0][voice].values[Placing.SOURCE + axis];
        }
        placing.fadeFrames = placings[0][voice].fadeFrames;
        return placing;
    }

    /** Overwrites the output. The inputs are by voice, and null for one that is silent. */
    final void process(
            int listener,
            float[] @Nullable [] direct,
            float[] @Nullable [] room,
            float[][] output,
            int frames,
            int framesAhead) {
        if (listener == 0) {
            piece.advance(frames);
            for (int i = 0; i < parts.size(); i++) parts.get(i).clearBuses(frames);
            feed(room);
        }
        playPaths(listener, direct);
        mixer.finish(output);
        for (int i = 0; i < parts.size(); i++) parts.get(i).add(listener, output, frames, framesAhead);
    }

    void reset() {
        piece.reset();
        for (int i = 0; i < parts.size(); i++) parts.get(i).reset();
    }

    /** [any] */
    final int tailFrames() {
        int longest = 0;
        for (int i = 0; i < parts.size(); i++)
            longest = Math.max(longest, parts.get(i).tailFrames());
        return longest + longestDelayFrames();
    }

    /** [any] */
    final long overruns() {
        long count = 0;
        for (int i = 0; i < parts.size(); i++) count += parts.get(i).overruns();
        return count;
    }

    /** [control] */
    @Override
    public final void close() {
        closers.forEach(Runnable::run);
    }
}
