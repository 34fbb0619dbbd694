package org.ambulo.internal.foveate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Setup;
import org.ambulo.internal.binaural.HeadFiles;
import org.ambulo.internal.binaural.HeadphoneFilter;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.free.FieldPlan;
import org.ambulo.internal.free.FreeField;
import org.ambulo.internal.hrtf.DecoderDesign;
import org.ambulo.internal.hrtf.HrirInterpolator;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.navigation.SceneControls;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.processor.EngineProcessor;
import org.ambulo.internal.room.LoadedScene;
import org.ambulo.internal.room.Room;
import org.ambulo.internal.room.StandInScene;
import org.ambulo.internal.scene.Scene;

/** One channel for each source in; Ambisonics, stems or two ears out. */
public final class Foveate extends EngineProcessor {
    public static final int MOST_SOURCES = 1024;

    private final FoveateControls controls;
    private final Room.Scenes scenes;
    private final HeadFiles files;

    /** [setup] */
    public Foveate(int sources, Room.Scenes scenes, HeadFiles files, KernelPath path) {
        this(new FoveateControls(sources), scenes, files, path);
    }

    private Foveate(FoveateControls controls, Room.Scenes scenes, HeadFiles files, KernelPath path) {
        super("foveate", controls, path);
        this.controls = controls;
        this.scenes = scenes;
        this.files = files;
    }

    /** [setup] For a host with only two ears to fill: the binaural output then takes the place of the Ambisonic one. */
    public void playForHeadphones(boolean on) {
        controls.headphones = on;
    }

    /** [any] As {@link SceneControls#useSources}. */
    public void useSources(int count) {
        controls.scene.useSources(count);
    }

    @Override
    protected int soundingInputs(Setup setup) {
        return controls.scene.sourcesInUse(connectedInputs(setup));
    }

    @Override
    protected int inputChannels(Setup setup) {
        return controls.sources.length;
    }

    @Override
    protected int outputChannels(Setup setup) {
        return setup.channels();
    }

    @Override
    protected Engine load(Setup setup, Progress progress) {
        int sources = controls.sources.length;
        // Spare voices let clusters fade out while others begin.
        int voices = sources + Math.max(4, sources / 4);
        return switch (controls.output()) {
            case AMBISONIC ->
                engine(
                        new AmbisonicRenderer(voices, orderFor(setup, controls.scene.order), path().create()),
                        voices,
                        setup);
            case STEMS -> engine(new StemRenderer(setup.channels(), sources), setup.channels(), setup);
            case BINAURAL -> engine(binaural(voices, setup, progress), voices, setup);
            case ROOM -> {
                if (controls.rendering.isFree()) {
                    FieldPlan plan = new FieldPlan(
                            List.of(controls.scene),
                            controls.rendering,
                            voices,
                            connectedInputs(setup),
                            false,
                            () -> orderFor(setup, controls.scene.order),
                            setup,
                            path());
                    yield engine(
                            new FreeRenderer(
                                    controls, FreeField.load(scenes.open(controls.scene), plan, progress), voices),
                            voices,
                            setup);
                }
                if (controls.scene.scene.text().isEmpty())
                    throw new AmbuloException(
                            "Foveate's room output needs a scene; set one, or choose another output.");
                yield LoadedScene.load(
                        scenes,
                        controls.scene,
                        () -> orderFor(setup, controls.scene.order),
                        setup,
                        path(),
                        progress,
                        scene -> engine(
                                new RoomRenderer(controls, scene, voices, setup, path().create()), voices, setup));
            }
        };
    }

    @Override
    protected String standInsName() {
        return id() + playsFreeField();
    }

    @Override
    protected List<EngineProcessor> standIns() {
        if (playsFreeField()) return List.of(freeStandIn(StandInScene::described), freeStandIn(StandInScene::create));
        return Stream.of("stems", "ambisonic", "room", "binaural")
                .<EngineProcessor>map(output -> {
                    Foveate foveate =
                            new Foveate(4, (file, format) -> StandInScene.create(), HeadFiles.standIn(), path());
                    foveate.set("output", output);
                    foveate.set("scene", "stand-in");
                    return foveate;
                })
                .toList();
    }

    private boolean playsFreeField() {
        return controls.output() == FoveateControls.Output.ROOM && controls.rendering.isFree();
    }

    private Foveate freeStandIn(Supplier<Scene> scene) {
        Foveate foveate = new Foveate(4, (file, format) -> scene.get(), HeadFiles.standIn(), path());
        foveate.set("output", "room");
        foveate.set("rendering", "free");
        return foveate;
    }

    private Renderer binaural(int voices, Setup setup, Progress progress) {
        if (setup.channels() < 2) throw new AmbuloException("Foveate's binaural output has 1 channel; give it 2.");
        List<String> warnings = new ArrayList<>();
        Hrtf hrtf = controls.head.hrtf(files, controls.corrections, warnings::add);
        HeadphoneFilter headphones =
                controls.head.headphones(files, controls.corrections, setup, path(), warnings::add);
        HrirInterpolator head = new HrirInterpolator(
                hrtf, controls.head.diffuse() == DecoderDesign.Diffuse.FLAT, setup.sampleRateHz(), progress);
        return new BinauralRenderer(controls, head, headphones, warnings, voices, setup, path());
    }

    private Engine engine(Renderer renderer, int voices, Setup setup) {
        return new FoveateEngine(controls, renderer, voices, setup.sampleRateHz(), path().create());
    }
}
