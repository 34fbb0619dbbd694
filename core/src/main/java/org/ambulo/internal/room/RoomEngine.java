package org.ambulo.internal.room;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ambulo.api.Setup;
import org.ambulo.internal.convolution.Panner;
import org.ambulo.internal.dsp.Decibels;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.dsp.SmoothGain;
import org.ambulo.internal.geometry.PointGrid;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.navigation.DirectSounds;
import org.ambulo.internal.navigation.ScenarioPanner;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.processor.View;
import org.jspecify.annotations.Nullable;

/** Plays one loaded scene. */
final class RoomEngine extends SceneConvolver implements Engine {
    /**
     * How a Room is connected.
     *
     * @param sharesInput with other listeners, so that the sources' gains go into the weights
     * @param rotated whether a later member of the chain turns the head
     */
    record Wiring(int connectedInputs, boolean sharesInput, boolean rotated) {}

    /**
     * A fast turn passes many directions within one crossfade, and each must fade out before its voice is free again. With this
     * many more weights' worth of voices, the newest direction seldom has to wait.
     */
    private static final int TURNING_WEIGHTS = 4;

    private final RoomControls controls;
    private final HeadYaw yaw;
    private final @Nullable GeometricDirect direct;
    private final double sampleRateHz;
    private final Wiring wiring;
    private @Nullable FloorView floor;
    private int sourcesInUse;
    private final SmoothGain[] inputGains;
    private final float[][] scaled;
    private final Weights sourceWeights = new Weights(PointGrid.MOST_NEIGHBOURS);
    private final double[] position = new double[3];

    /** @param convolverFor gets the most weights that one source has */
    RoomEngine(
            RoomControls controls,
            LoadedScene scene,
            Setup setup,
            KernelPath path,
            Wiring wiring,
            IntFunction<Panner> convolverFor) {
        super(scene, convolverFor.apply(mostWeights(scene)));
        this.wiring = wiring;
        yaw = new HeadYaw(controls.orientation);
        this.controls = controls;
        sampleRateHz = setup.sampleRateHz();
        inputGains = Stream.generate(() -> new SmoothGain(CHUNK_FRAMES))
                .limit(controls.sources.length)
                .toArray(SmoothGain[]::new);
        scaled = new float[inputGains.length][CHUNK_FRAMES];
        DirectSounds sounds = scene.direct();
        try {
            direct = sounds == null
                    ? null
                    : new GeometricDirect(
                            sounds,
                            inputGains.length,
                            mostWeights(scene),
                            scene.bank().channels(),
                            setup,
                            path);
        } catch (RuntimeException | Error e) {
            convolver.close();
            throw e;
        }
    }

    @Override
    public void readControls() {
        sourcesInUse = controls.scene.sourcesInUse(controls.sources.length);
        ScenarioPanner scenario = scene.scenario();
        if (scenario.followsHead()) scenario.face(yaw.degrees());
        int fadeFrames = (int) Math.round(controls.scene.crossfadeSeconds() * sampleRateHz);
        double listenerGain = 0;
        for (int i = 0; i < inputGains.length; i++) {
            scenario.locate(controls.sources[i], i, wiring.connectedInputs(), position);
            double sourceGain = scenario.panSource(position, sourceWeights);
            Weights weights = convolver.edit(i, fadeFrames);
            weights.clear();
            for (int s = 0; s < sourceWeights.size(); s++) {
                listenerGain = Math.max(
                        listenerGain,
                        scenario.addListener(sourceWeights.index(s), sourceGain * sourceWeights.value(s), weights));
            }
            if (direct != null) {
                scenario.toOffset(position, controls.sources[i].isPlaced(), sourceWeights);
                direct.moveTo(i, weights, position, fadeFrames);
            }
            if (wiring.sharesInput()) weights.scale(controls.sources[i].amplitude());
            inputGains[i].set(controls.sources[i].amplitude(), fadeFrames);
        }
        outputGain.set(listenerGain * Decibels.amplitude(controls.scene.gain.value()), fadeFrames);
    }

    @Override
    public void complete(Progress progress) {
        scene.complete(progress);
    }

    @Override
    public void process(float[][] input, float[][] output, int frames, int framesAhead) {
        if (sourcesInUse != controls.scene.sourcesInUse(controls.sources.length)) readControls();
        for (int i = 0; i < inputGains.length; i++) {
            System.arraycopy(input[i], 0, scaled[i], 0, frames);
            inputGains[i].apply(scaled, i, i + 1, frames);
        }
        convolver.process(wiring.sharesInput() ? input : scaled, output, frames, framesAhead);
        if (direct != null) direct.add(scaled, output, frames);
        outputGain.apply(output, 0, outputChannels(), frames);
    }

    @Override
    public void reset() {
        super.reset();
        if (direct != null) direct.reset();
        for (SmoothGain gain : inputGains) gain.reset();
    }

    @Override
    public int tailFrames() {
        return Math.max(super.tailFrames(), direct == null ? 0 : direct.tailFrames());
    }

    @Override
    public View view() {
        if (floor == null) floor = new FloorView(controls, wiring.connectedInputs(), outputChannels());
        return floor.now(scene.floorPlan(), null);
    }

    @Override
    public List<String> warnings() {
        return Stream.of(
                        super.warnings(),
                        scene.fixedSource(controls.sources),
                        scene.isBinaural() ? controls.idleFreeSettings() : controls.idleSettings(false),
                        wiring.rotated() || scene.scenario().followsHead()
                                ? List.<String>of()
                                : controls.idleOrientation())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void close() {
        super.close();
        if (direct != null) direct.close();
    }

    private static int mostWeights(LoadedScene scene) {
        return scene.most(
                each -> Math.min(PointGrid.MOST_NEIGHBOURS, each.sourcePointCount()) * each.mostListenerWeights()
                        + (each.followsHead() ? TURNING_WEIGHTS : 0));
    }
}
