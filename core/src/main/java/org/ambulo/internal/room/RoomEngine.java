package org.ambulo.internal.room;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ambulo.api.Setup;
import org.ambulo.internal.convolution.Panner;
import org.ambulo.internal.dsp.Decibels;
import org.ambulo.internal.dsp.KernelPath;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.dsp.SmoothGain;
import org.ambulo.internal.geometry.PointGrid;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.processor.Engine;
import org.jspecify.annotations.Nullable;

/** Plays one loaded scene. */
final class RoomEngine implements Engine {
    private final RoomControls controls;
    private final LoadedScene scene;
    private final Panner convolver;
    private final @Nullable GeometricDirect direct;
    private final double sampleRateHz;
    private final boolean sharesInput;
    private @Nullable FloorView floor;
    private final SmoothGain[] inputGains;
    private final SmoothGain outputGain = new SmoothGain(CHUNK_FRAMES);
    private final float[][] scaled;
    private final Weights sourceWeights = new Weights(PointGrid.MOST_NEIGHBOURS);
    private final double[] position = new double[3];

    /** {@code convolverFor} gets the most weights that one source has. An engine that {@code sharesInput} with other listeners puts its sources' gains into its weights. */
    RoomEngine(
            RoomControls controls,
            LoadedScene scene,
            Setup setup,
            KernelPath path,
            boolean sharesInput,
            IntFunction<Panner> convolverFor) {
        this.sharesInput = sharesInput;
        this.controls = controls;
        this.scene = scene;
        sampleRateHz = setup.sampleRateHz();
        inputGains = Stream.generate(() -> new SmoothGain(CHUNK_FRAMES))
                .limit(controls.sources.length)
                .toArray(SmoothGain[]::new);
        scaled = new float[inputGains.length][CHUNK_FRAMES];
        int mostWeights = scene.scenarios().stream()
                .mapToInt(each ->
                        Math.min(PointGrid.MOST_NEIGHBOURS, each.sourcePointCount()) * each.mostListenerWeights())
                .max()
                .orElseThrow();
        DirectSounds sounds = scene.direct();
        direct = sounds == null
                ? null
                : new GeometricDirect(
                        sounds, inputGains.length, mostWeights, scene.bank().channels(), setup, path);
        convolver = convolverFor.apply(mostWeights);
    }

    /** A listener outside the grid fades the output itself, so that the tail goes as promptly as the rest. */
    @Override
    public void readControls() {
        ScenarioPanner scenario = scene.scenario();
        int fadeFrames = (int) Math.round(controls.scene.crossfadeSeconds() * sampleRateHz);
        double listenerGain = 0;
        for (int i = 0; i < inputGains.length; i++) {
            controls.sources[i].position(
                    scenario.sourceHome(), scenario.listenerHome(), scenario.sourceMetres(), position);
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
            if (sharesInput) weights.scale(controls.sources[i].amplitude());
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
        for (int i = 0; i < inputGains.length; i++) {
            System.arraycopy(input[i], 0, scaled[i], 0, frames);
            inputGains[i].apply(scaled, i, i + 1, frames);
        }
        convolver.process(sharesInput ? input : scaled, output, frames, framesAhead);
        if (direct != null) direct.add(scaled, output, frames);
        outputGain.apply(output, 0, outputChannels(), frames);
    }

    @Override
    public void reset() {
        convolver.reset();
        if (direct != null) direct.reset();
        for (SmoothGain gain : inputGains) gain.reset();
        outputGain.reset();
    }

    @Override
    public int outputChannels() {
        return scene.bank().channels();
    }

    @Override
    public boolean fadesAtInput() {
        return true;
    }

    @Override
    public int tailFrames() {
        return Math.max(scene.bank().longestFrames() - 1, direct == null ? 0 : direct.tailFrames());
    }

    @Override
    public Vec3 listenerHome() {
        return scene.scenario().listenerHome();
    }

    @Override
    public long overruns() {
        return convolver.overruns();
    }

    @Override
    public List<String> warnings() {
        return scene.warnings();
    }

    @Override
    public Optional<String> problem() {
        return scene.problem();
    }

    @Override
    public Map<String, Object> view() {
        if (floor == null) floor = new FloorView(controls, scene);
        return floor.now();
    }

    @Override
    public void close() {
        convolver.close();
        if (direct != null) direct.close();
        scene.close();
    }
}
