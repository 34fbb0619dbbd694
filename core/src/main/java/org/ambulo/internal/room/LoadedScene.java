package org.ambulo.internal.room;

import org.jspecify.annotations.Nullable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.convolution.ResponseBank;
import org.ambulo.internal.dsp.KernelPath;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.text.Names;

/** A scene ready to play. All its scenarios share a bank, so a change of scenario is only a change of weights. */
public final class LoadedScene implements AutoCloseable {
    private final SceneControls controls;
    final String name;
    final List<Scenario> layouts;
    private final ScenarioPanner[] panners;
    private final String[] numbers;
    private final ResponseBank bank;
 final @Nullable DirectSounds direct;
    private final List<String> warnings;
    private int scenario;

    private LoadedScene(
            Scene scene, SceneControls controls, Treatment treatment, int channels, Setup setup, KernelPath path, Progress progress) {
        this.controls = controls;
        name = scene.name();
        layouts = scene.scenarios();
        warnings = new ArrayList<>(scene.warnings());
        if (scene.channels() > setup.channels()
                && (scene.format() == ChannelFormat.PLAIN || Double.isNaN(controls.order.requested()))) {
            warnings.add(name + " has " + scene.channels() + " channels, and the output has room for " + channels
                    + "; widen it to hear them all.");
        }
        boolean splits = treatment.splitsDirect() && scene.format() != ChannelFormat.PLAIN;
        if (treatment.splitsDirect() && !splits)
            warnings.add(name + " has plain channels, which hold no direction, so its direct sound stays panned.");
        ResponseCuts cuts = new ResponseCuts(
                scene, controls.align.requestedOr(1) == 1, splits, setup.sampleRateHz(), progress.part(0, 0.25));
        direct = splits ? new DirectSounds(cuts.routes(), setup.sampleRateHz()) : null;
        if (splits) warnOfOcclusion(cuts);
        panners = scene.scenarios().stream()
                .map(each -> new ScenarioPanner(each, controls, node -> cuts.indexOf(each, node)))
                .toArray(ScenarioPanner[]::new);
        numbers = IntStream.rangeClosed(1, panners.length)
                .mapToObj(String::valueOf)
                .toArray(String[]::new);
        bank = new ResponseBank(
                cuts.lengths(), channels, index -> {
   float[][] taps = cuts.read(index, progress.part(0.25, 1));
   if (direct != null) direct.split(index, taps);
   return taps;
 }, setup, path);
 }

    /**
     * [control] Loads the scene that the controls name, and hands it to an engine, which then owns it.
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
 return load(scenes, controls, Treatment.NONE, order, setup, path, progress, engine);
 }

 static Engine load(Room.Scenes scenes, SceneControls controls, Treatment treatment, IntSupplier order, Setup setup, KernelPath path, Progress progress, Function<LoadedScene, Engine> engine) {
        try (Scene scene = scenes.open(controls.scene.text(), controls.sceneFormat())) {
            int most = scene.format() == ChannelFormat.PLAIN ? setup.channels() : Harmonics.channels(order.getAsInt());
            LoadedScene loaded =
                    new LoadedScene(scene, controls, treatment, Math.min(scene.channels(), most), setup, path, progress);
            try {
                return engine.apply(loaded);
            } catch (RuntimeException | Error e) {
                loaded.close();
                throw e;
            }
        }
    }

    /** [any] */
    public ResponseBank bank() {
        return bank;
    }

    /** [control] */
    public List<ScenarioPanner> scenarios() {
        return List.of(panners);
    }

    /** [audio] The chosen scenario, or the one before while the choice names none. */
    public ScenarioPanner scenario() {
        int chosen = find(controls.scenario.text());
        if (chosen >= 0) scenario = chosen;
        return panners[scenario];
    }

    /** [control] */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** [control] Says so if the choice names no scenario. */
    public Optional<String> problem() {
        String wanted = controls.scenario.text();
        if (find(wanted) >= 0) return Optional.empty();
        String names = Arrays.stream(panners).map(panner -> panner.name).collect(Collectors.joining(", "));
        return Optional.of(name + " has no scenario " + Names.quote(wanted) + "; choose from " + names + ".");
    }

    /** [control] */
    @Override
    public void close() {
        bank.close();
    }

    private void warnOfOcclusion(ResponseCuts cuts) {
 List<String> occluded = cuts.occluded();
 if (occluded.isEmpty()) return;
 warnings.add(name + " has no direct path in " + occluded.size() + " of " + Names.count(cuts.lengths().length, "response") + ", such as " + occluded.get(0)
   + ", so they stay panned; if nothing is in the way there, check their positions and scene-channels.");
 }

 /** A name wins over a number; -1 if neither fits. */
    int find(String wanted) {
        if (wanted.isEmpty()) return 0;
        for (int i = 0; i < panners.length; i++) {
            if (panners[i].name.equalsIgnoreCase(wanted)) return i;
        }
        for (int i = 0; i < numbers.length; i++) {
            if (numbers[i].equals(wanted)) return i;
        }
        return -1;
    }
}
