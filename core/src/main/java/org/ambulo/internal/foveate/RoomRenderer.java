package org.ambulo.internal.foveate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ambulo.api.Setup;
import org.ambulo.internal.clustering.Bearings;
import org.ambulo.internal.convolution.PanningConvolver;
import org.ambulo.internal.dsp.Kernels;
import org.ambulo.internal.dsp.SmoothGain;
import org.ambulo.internal.geometry.PointGrid;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.room.LoadedScene;
import org.ambulo.internal.room.ScenarioPanner;

/**
 * Pans the clusters onto a scene's source points, and convolves each point once, however many clusters use it. The
 * responses hold the gain of their own distance, so a cluster is scaled to undo that, and its sources' own gains remain.
 */
final class RoomRenderer implements Renderer {
    private final FoveateControls controls;
    private final LoadedScene scene;
    private final PanningConvolver convolver;
    private final Kernels kernels;
    private final double sampleRateHz;
    private final TickGains[] gains;
    private final float[][] pointSignals;
    private final SmoothGain outputGain = new SmoothGain(Engine.CHUNK_FRAMES);
    private final Weights weights = new Weights(PointGrid.MOST_NEIGHBOURS);
    private final double[] listener = new double[3];
    private final double[] position = new double[3];
    private ScenarioPanner scenario;

    RoomRenderer(FoveateControls controls, LoadedScene scene, int voices, Setup setup, Kernels kernels) {
        this.controls = controls;
        this.scene = scene;
        this.kernels = kernels;
        sampleRateHz = setup.sampleRateHz();
        scenario = scene.scenarios().get(0);
        gains = Stream.generate(() -> new TickGains(PointGrid.MOST_NEIGHBOURS))
                .limit(voices)
                .toArray(TickGains[]::new);
        int points = scene.scenarios().stream()
                .mapToInt(ScenarioPanner::sourcePointCount)
                .max()
                .orElseThrow();
        pointSignals = new float[points][Engine.BUFFER_FRAMES];
        convolver = new PanningConvolver(
                scene.bank(),
                points,
                scene.scenarios().stream()
                        .mapToInt(ScenarioPanner::mostListenerWeights)
                        .max()
                        .orElseThrow());
    }

    @Override
    public void readControls() {
        scenario = scene.scenario();
        controls.scene.listener(scenario.listenerHome(), listener);
        int fadeFrames = (int) Math.round(controls.scene.crossfadeSeconds() * sampleRateHz);
        double listenerGain = 0;
        for (int point = 0; point < pointSignals.length; point++) {
            Weights responses = convolver.edit(point, fadeFrames);
            responses.clear();
            if (point < scenario.sourcePointCount())
                listenerGain = Math.max(listenerGain, scenario.addListener(point, 1, responses));
        }
        outputGain.set(listenerGain, fadeFrames);
    }

    @Override
    public void aim(int voice, Bearings centres, boolean atOnce) {
        for (int axis = 0; axis < 3; axis++)
            position[axis] = listener[axis] + centres.metres[voice] * centres.directions[3 * voice + axis];
        double gain = scenario.panSource(position, weights);
        gains[voice].begin();
        for (int i = 0; i < weights.size(); i++) {
            double pointMetres =
                    scenario.sourcePoint(weights.index(i)).distanceTo(listener[0], listener[1], listener[2]);
            gains[voice].set(i, weights.index(i), gain * weights.value(i) / controls.distanceGain(pointMetres));
        }
        gains[voice].end(atOnce);
    }

    @Override
    public void process(VoiceSet voices, float[] phase, float[][] output, int frames, int framesAhead) {
        voices.mix(gains, pointSignals, pointSignals.length, phase, frames, kernels);
        convolver.process(pointSignals, output, frames, framesAhead);
        outputGain.apply(output, 0, outputChannels(), frames);
    }

    @Override
    public void reset() {
        convolver.reset();
        outputGain.reset();
    }

    @Override
    public int outputChannels() {
        return scene.bank().channels();
    }

    @Override
    public Vec3 listenerHome() {
        return scenario.listenerHome();
    }

    @Override
    public double sourceMetres() {
        return scenario.sourceMetres();
    }

    @Override
    public int tailFrames() {
        return scene.bank().longestFrames() - 1;
    }

    @Override
    public long overruns() {
        return convolver.overruns();
    }

    @Override
    public List<String> warnings() {
        if (pointSignals.length > 1) return scene.warnings();
        return Stream.concat(
                        scene.warnings().stream(),
                        Stream.of(
                                "The scene has one source position, so every cluster is heard from there; use one with a grid or ring of sources."))
                .toList();
    }

    @Override
    public Optional<String> problem() {
        return scene.problem();
    }

    @Override
    public void close() {
        convolver.close();
        scene.close();
    }
}
