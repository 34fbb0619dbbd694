package org.ambulo.internal.room;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.convolution.ResponseBank;
import org.ambulo.internal.dsp.KernelPath;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.processor.EngineProcessor;
import org.ambulo.internal.processor.Silence;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;

/** One channel for each source in, Ambisonics out. */
public final class Room extends EngineProcessor {
    public static final int MOST_SOURCES = 64;

    /** Opens the scene that the {@code scene} parameter names. */
    @FunctionalInterface
    public interface Scenes {
        /** [control] {@code format} overrides what the file says. */
        Scene open(String file, Optional<ChannelFormat> format);
    }

    private final RoomControls controls;
    private final Scenes scenes;

    /** [setup] */
    public Room(int sources, Scenes scenes, KernelPath path) {
        this(new RoomControls(checked(sources)), scenes, path);
    }

    private Room(RoomControls controls, Scenes scenes, KernelPath path) {
        super("room", controls, path);
        this.controls = controls;
        this.scenes = scenes;
    }

    private static int checked(int sources) {
        if (sources >= 1 && sources <= MOST_SOURCES) return sources;
        throw new AmbuloException("Room takes 1 to " + MOST_SOURCES + " sources, not " + sources + ".");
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
    protected double fadeSeconds() {
        return controls.crossfade.value();
    }

    @Override
    protected Engine load(Setup setup, Progress progress) {
        String file = controls.scene.text();
        if (file.isEmpty()) return new Silence();
        try (Scene scene = scenes.open(file, controls.sceneFormat())) {
            boolean plain = scene.format() == ChannelFormat.PLAIN;
            int channels = Math.min(
                    scene.channels(), plain ? setup.channels() : Harmonics.channels(orderFor(setup, controls.order)));
            List<String> warnings = new ArrayList<>(scene.warnings());
            if (scene.channels() > setup.channels() && (plain || Double.isNaN(controls.order.requested()))) {
                warnings.add(scene.name() + " has " + scene.channels() + " channels, and the output has room for "
                        + channels + "; widen it to hear them all.");
            }
            ResponseCuts cuts = new ResponseCuts(
                    scene, controls.align.requestedOr(1) == 1, setup.sampleRateHz(), progress.part(0, 0.25));
            ScenarioPanner[] panners = scene.scenarios().stream()
                    .map(scenario -> new ScenarioPanner(scenario, node -> cuts.indexOf(scenario, node)))
                    .toArray(ScenarioPanner[]::new);
            ResponseBank bank = new ResponseBank(
                    cuts.lengths(), channels, index -> cuts.read(index, progress.part(0.25, 1)), setup, path());
            try {
                return new RoomEngine(controls, scene.name(), panners, bank, setup, warnings);
            } catch (RuntimeException | Error e) {
                bank.close();
                throw e;
            }
        }
    }

    @Override
    protected EngineProcessor standIn() {
        SplittableRandom random = new SplittableRandom(1);
        float[] noise = new float[40_000];
        for (int i = 0; i < noise.length; i++) noise[i] = (float) random.nextDouble(-0.01, 0.01);
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            float[] taps = i % 3 == 0 ? noise : Arrays.copyOf(noise, i % 3 == 1 ? 1000 : 8000);
            Vec3 listener = i % 6 == 0 ? Vec3.ZERO : Vec3.polar(72 * (i % 6), 0, 1.5);
            nodes.add(new Node(
                    new Vec3(i < 6 ? -1 : 1, 0, 0),
                    listener,
                    Response.of("stand-in", new float[][] {taps, taps, taps, taps}, 48_000)));
        }
        Scene scene = new Scene("stand-in", ChannelFormat.AMBIX, List.of(new Scenario("only", nodes)));
        Room room = new Room(1, (file, format) -> scene, path());
        room.set("scene", "stand-in");
        return room;
    }
}
