package org.ambulo.internal.foveate;

import java.util.List;
import java.util.stream.Stream;
import org.ambulo.api.Setup;
import org.ambulo.internal.clustering.Bearings;
import org.ambulo.internal.convolution.PanningConvolver;
import org.ambulo.internal.geometry.PointGrid;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.kernels.Kernels;
import org.ambulo.internal.navigation.ScenarioPanner;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.room.LoadedScene;
import org.ambulo.internal.room.SceneConvolver;
import org.ambulo.internal.scene.Extent;

/**
 * Pans the clusters onto a scene's source points, and convolves each point once, however many clusters use it. The
 * responses hold the gain of their own distance, so a cluster is scaled to undo that, and its sources' own gains remain.
 */
final class RoomRenderer extends SceneConvolver implements Renderer {
    private final FoveateControls controls;
    private final Kernels kernels;
    private final double sampleRateHz;
    private final TickGains[] gains;
    private final float[][] pointSignals;
    private final Weights weights = new Weights(PointGrid.MOST_NEIGHBOURS);
    private final double[] listener = new double[3];
    private final double[] position = new double[3];
    private ScenarioPanner scenario;

    RoomRenderer(FoveateControls controls, LoadedScene scene, int voices, Setup setup, Kernels kernels) {
        super(
                scene,
                new PanningConvolver(
                        scene.bank(),
                        scene.most(ScenarioPanner::sourcePointCount),
                        scene.most(ScenarioPanner::mostListenerWeights)));
        this.controls = controls;
        this.kernels = kernels;
        sampleRateHz = setup.sampleRateHz();
        scenario = scene.scenario();
        gains = Stream.generate(() -> new TickGains(PointGrid.MOST_NEIGHBOURS))
                .limit(voices)
                .toArray(TickGains[]::new);
        pointSignals = new float[scene.most(ScenarioPanner::sourcePointCount)][Engine.BUFFER_FRAMES];
    }

    @Override
    public void readControls() {
        scenario = scene.scenario();
        controls.scene.listener(scenario.listenerHome(), scenario.listenerExtent(), listener);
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
        centres.locate(voice, listener, position);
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
    public Extent listenerExtent() {
        return scene.scenario().listenerExtent();
    }

    @Override
    public Extent sourceExtent() {
        return scene.scenario().sourceExtent();
    }

    @Override
    public double sourceMetres() {
        return scene.scenario().sourceMetres();
    }

    @Override
    public List<String> warnings() {
        if (pointSignals.length > 1) return super.warnings();
        return Stream.concat(
                        super.warnings().stream(),
                        Stream.of(
                                "The scene has one source position, so every cluster is heard from there; set rendering to free, or use a scene with a grid or ring of sources."))
                .toList();
    }
}
