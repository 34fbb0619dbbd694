package org.ambulo.internal.room;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.convolution.ResponseBank;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.navigation.DirectSounds;
import org.ambulo.internal.navigation.FloorPlan;
import org.ambulo.internal.navigation.ScenarioChoice;
import org.ambulo.internal.navigation.ScenarioPanner;
import org.ambulo.internal.navigation.SceneControls;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.processor.Problem;
import org.ambulo.internal.processor.SourceControls;
import org.ambulo.internal.scene.Scene;
import org.jspecify.annotations.Nullable;

/** A scene ready to play. All its scenarios share a bank, so a change of scenario is only a change of weights. */
public final class LoadedScene implements AutoCloseable {
    private final Scene scene;
    private final SceneControls controls;
    private final SceneBank responses;
    private final boolean ownsResponses;
    private final boolean binaural;
    private final ScenarioChoice choice;
    private final ScenarioPanner[] panners;
    private volatile int scenario;
    private boolean reading;

    private LoadedScene(Scene scene, SceneControls controls, SceneBank responses, boolean ownsResponses) {
        this.scene = scene;
        this.controls = controls;
        this.responses = responses;
        this.ownsResponses = ownsResponses;
        reading = ownsResponses;
        binaural = scene.isBinaural();
        choice = new ScenarioChoice(scene);
        panners = scene.scenarios().stream()
                .map(each -> new ScenarioPanner(each, controls, node -> responses.cuts.indexOf(each, node)))
                .toArray(ScenarioPanner[]::new);
    }

    /**
     * [control] Loads the scene that the controls name, for a head that faces front, and hands it to an engine, which then owns it.
     *
     * @param order the highest Ambisonic order to keep; not asked for a plain scene
     */
    public static Engine load(
            Room.Scenes scenes,
            SceneControls controls,
            IntSupplier order,
            Setup setup,
            KernelPath path,
            Progress progress,
            Function<LoadedScene, Engine> engine) {
        return load(
                scenes.open(controls).facingFront(), controls, Treatment.NONE, order, setup, path, progress, scene -> {
                    scene.complete(progress);
                    return engine.apply(scene);
                });
    }

    /** [control] The same for an open scene, with a treatment. Live, the bank may be empty, and the engine must {@link #complete} it. */
    static Engine load(
            Scene scene,
            SceneControls controls,
            Treatment treatment,
            IntSupplier order,
            Setup setup,
            KernelPath path,
            Progress progress,
            Function<LoadedScene, Engine> engine) {
        SceneBank responses = null;
        try {
            List<String> warnings = new ArrayList<>();
            int channels = controls.channelsFor(scene, order, setup, warnings::add);
            boolean align = controls.align.requestedOr(1) == 1;
            responses = new SceneBank(scene, align, treatment, channels, setup, path, progress);
            responses.warnings.addAll(warnings);
            LoadedScene loaded = new LoadedScene(scene, controls, responses, true);
            // Aligning has read every file, so a faulty one has been found while the old sound can still be kept.
            // A head turns faster than responses load.
            if (setup.isOffline() || !align || treatment.splitsDirect() || scene.followsHead())
                loaded.complete(progress);
            return engine.apply(loaded);
        } catch (RuntimeException | Error e) {
            if (responses != null) responses.bank.close();
            scene.close();
            throw e;
        }
    }

    /** [control] Loads the responses that are still missing, and closes their files. */
    void complete(Progress progress) {
        if (!reading) return;
        responses.bank.fill(progress.part(0.25, 1));
        reading = false;
        scene.close();
    }

    /** [control] The same responses, panned by another listener's controls. Closing it closes nothing. */
    LoadedScene forListener(SceneControls other) {
        return new LoadedScene(scene, other, responses, false);
    }

    /** [any] */
    public ResponseBank bank() {
        return responses.bank;
    }

    /** [any] What has been taken out of the bank's responses, if anything. */
    @Nullable
    DirectSounds direct() {
        return responses.direct;
    }

    /** [any] As {@link Scene#isBinaural}. */
    boolean isBinaural() {
        return binaural;
    }

    /** [control] The greatest count that any scenario has. */
    public int most(ToIntFunction<ScenarioPanner> count) {
        return Stream.of(panners).mapToInt(count).max().orElseThrow();
    }

    /** [any] The chosen scenario, or the one before while the choice names none. Only the audio thread may pan with it. */
    public ScenarioPanner scenario() {
        return panners[chosen()];
    }

    /** [control] */
    FloorPlan floorPlan() {
        return new FloorPlan(scene.name(), scene.outline(), scene.scenarios(), chosen());
    }

    /** [control] Says so if a source has been placed, but has nowhere to go. */
    public List<String> fixedSource(SourceControls[] sources) {
        if (scenario().sourcePointCount() > 1 || Stream.of(sources).noneMatch(SourceControls::isRequestedPlaced))
            return List.of();
        return List.of(scene.name() + " has one source position, so grid rendering cannot move a source"
                + (scene.format() == ChannelFormat.PLAIN
                        ? "; use a scene with several."
                        : "; set rendering to free to put it anywhere."));
    }

    private int chosen() {
        int found = choice.find(controls.scenario.text());
        if (found >= 0) scenario = found;
        return scenario;
    }

    /** [control] */
    List<String> warnings() {
        return Stream.concat(scene.warnings().stream(), responses.warnings.stream())
                .toList();
    }

    /** [control] Says so if the choice names no scenario. */
    Optional<Problem> problem() {
        return choice.problem(controls.scenario.text());
    }

    /** [control] */
    @Override
    public void close() {
        if (ownsResponses) responses.bank.close();
        if (reading) scene.close();
        reading = false;
    }
}
