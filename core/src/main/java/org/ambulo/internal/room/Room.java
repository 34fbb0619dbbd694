package org.ambulo.internal.room;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.convolution.PanningConvolver;
import org.ambulo.internal.dsp.KernelPath;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.processor.EngineProcessor;
import org.ambulo.internal.processor.SourceControls;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;

/** One channel for each source in, Ambisonics out. */
public final class Room extends EngineProcessor {
    public static final int MOST_SOURCES = 64;

    /** Opens the scene that the {@code scene} parameter names, or the built-in room for an empty name. */
    @FunctionalInterface
    public interface Scenes {
        /** [control] {@code format} overrides what the file says. */
        Scene open(String file, Optional<ChannelFormat> format);
    }

    private final RoomControls controls;
    private final Scenes scenes;

    /** [setup] */
    public Room(int sources, Scenes scenes, KernelPath path) {
        this(new RoomControls(sources), scenes, path);
    }

    private Room(RoomControls controls, Scenes scenes, KernelPath path) {
        super("room", controls, path);
        this.controls = controls;
        this.scenes = scenes;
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
        return controls.scene.crossfadeSeconds();
    }

    @Override
    protected Engine load(Setup setup, Progress progress) {
        return LoadedScene.load(
                scenes,
                controls.scene,
                controls.treatment(),
                () -> orderFor(setup, controls.scene.order),
                setup,
                path(),
                progress,
                scene -> engine(scene, setup));
    }

    /** With the responses of the listener's present place loaded, so that it can take over without a gap. */
    private Engine engine(LoadedScene scene, Setup setup) {
        RoomControls requested = new RoomControls(controls.sources.length);
        requested.mirror(controls);
        ScenarioPanner panner = scene.forListener(requested.scene).scenario();
        for (SourceControls source : requested.sources) scene.bank().fill(panner.weightsOf(source, new double[3]));
        return new RoomEngine(
                controls,
                scene,
                setup,
                path(),
                false,
                most -> new PanningConvolver(scene.bank(), controls.sources.length, most));
    }

    @Override
    protected List<EngineProcessor> standIns() {
        Room geometric = new Room(1, (file, format) -> standInScene(), path());
        geometric.set("direct", "geometric");
        geometric.set("align", "off");
        return List.of(geometric, new Room(1, (file, format) -> standInScene(), path()));
    }

    /** [control] A small scene in which both positions move and one path is blocked, for warming up. */
    public static Scene standInScene() {
        SplittableRandom random = new SplittableRandom(1);
        float[] noise = new float[40_000];
        for (int i = 0; i < noise.length; i++) noise[i] = (float) random.nextDouble(-0.01, 0.01);
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            Vec3 source = new Vec3(i < 6 ? -1 : 1, 0, 0);
            Vec3 listener = i % 6 == 0 ? Vec3.ZERO : Vec3.polar(72 * (i % 6), 0, 1.5);
            double[] gains = Harmonics.of(1, source.minus(listener).unit());
            int arrival = (int) (48_000 * source.distanceTo(listener) / FirstArrival.SOUND_METRES_PER_SECOND);
            float[][] taps = new float[gains.length][];
            for (int c = 0; c < taps.length; c++) {
                taps[c] = Arrays.copyOf(noise, i % 3 == 0 ? noise.length : i % 3 == 1 ? 1000 : 8000);
                if (i > 0) taps[c][arrival] = (float) gains[c];
            }
            nodes.add(new Node(source, listener, Response.of("stand-in", taps, 48_000)));
        }
        return new Scene("stand-in", ChannelFormat.AMBIX, List.of(new Scenario("only", nodes)));
    }
}
