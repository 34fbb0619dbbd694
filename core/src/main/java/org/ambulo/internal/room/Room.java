package org.ambulo.internal.room;

import java.util.List;
import java.util.Optional;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.convolution.PanningConvolver;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.free.FieldPlan;
import org.ambulo.internal.free.FreeField;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.navigation.ScenarioPanner;
import org.ambulo.internal.navigation.SceneControls;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.processor.EngineProcessor;
import org.ambulo.internal.scene.Scene;

/** One channel for each source in, Ambisonics out; or the two ears, from a scene of binaural responses. */
public final class Room extends EngineProcessor {
    public static final int MOST_SOURCES = 64;

    /** The channels of third order, which come first on a {@link #splitOutput split output}. */
    public static final int SPLIT_CHANNEL = 16;

    /** Opens the scene that the {@code scene} parameter names, or the built-in room for an empty name. */
    @FunctionalInterface
    public interface Scenes {
        /** [control] {@code format} overrides what the file says. */
        Scene open(String file, Optional<ChannelFormat> format);

        /** [control] The same with left and right exchanged in its positions. */
        default Scene openMirrored(String file, Optional<ChannelFormat> format) {
            throw new AmbuloException("This scene cannot be mirrored; switch scene-mirror off.");
        }

        /** [control] The one that the controls name. */
        default Scene open(SceneControls controls) {
            return open(controls.scene.text(), controls.sceneFormat());
        }
    }

    private final RoomControls controls;
    private final Scenes scenes;
    private volatile boolean followsHead;
    private volatile boolean plain;
    private volatile boolean split;

    /** [setup] */
    public Room(int sources, Scenes scenes, KernelPath path) {
        this(new RoomControls(sources), scenes, path);
    }

    private Room(RoomControls controls, Scenes scenes, KernelPath path) {
        super("room", controls, path);
        this.controls = controls;
        this.scenes = scenes;
    }

    /** [control] Whether a parameter is one of the head's orientation, which only a binaural scene has a use for. */
    public static boolean isOrientation(String id) {
        return id.matches("(centre-)?(yaw|pitch|roll)|q[wxyz]|recentre");
    }

    /** [any] Whether the loaded scene, or the host, has a use for the head's orientation. */
    public boolean followsHead() {
        return followsHead || controls.turnedByHost;
    }

    /** [any] Whether the loaded responses are no Ambisonics, but ears or loudspeakers that play as they are. */
    public boolean isPlain() {
        return plain;
    }

    /**
     * [setup] For a host that decodes to the ears itself. Ambisonics then comes on the channels below {@link #SPLIT_CHANNEL}, and
     * a plain scene on those from there on, so that a change from one kind to the other is crossfaded like any.
     */
    public void splitOutput(boolean on) {
        split = on;
    }

    /** [any] Says whether the host turns the sound by this Room's orientation. */
    public void turnedByHost(boolean turned) {
        controls.turnedByHost = turned;
    }

    /** [audio] Writes the orientation that the latest block had, as a quaternion. {@code work} holds four values. */
    public void readHead(double[] quaternion, double[] work) {
        controls.orientation.read(quaternion, work);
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
    protected double fadeSeconds() {
        return controls.scene.crossfadeSeconds();
    }

    @Override
    protected Engine load(Setup setup, Progress progress) {
        Scene scene = controls.opener(scenes).open(controls.scene);
        boolean isPlain = scene.format() == ChannelFormat.PLAIN;
        Setup own = split ? setup.withChannels(isPlain ? setup.channels() - SPLIT_CHANNEL : SPLIT_CHANNEL) : setup;
        Engine engine = load(scene, own, progress);
        followsHead = scene.followsHead();
        plain = isPlain;
        return own.channels() < setup.channels() && isPlain ? new MovedEngine(engine, SPLIT_CHANNEL) : engine;
    }

    private Engine load(Scene opened, Setup setup, Progress progress) {
        if (controls.rendersFreely(opened)) {
            FieldPlan plan = new FieldPlan(
                    List.of(controls.scene),
                    controls.rendering,
                    controls.sources.length,
                    connectedInputs(setup),
                    true,
                    () -> orderFor(setup, controls.scene.order),
                    setup,
                    path());
            return new FreeEngine(controls, FreeField.load(opened, plan, progress), 0, false, laterMemberHas("yaw"));
        }
        return LoadedScene.load(
                opened,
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
        double[] position = new double[3];
        for (int i = 0; i < requested.sources.length; i++) {
            panner.locate(requested.sources[i], i, connectedInputs(setup), position);
            scene.bank().fill(panner.weightsAt(position));
        }
        return new RoomEngine(
                controls,
                scene,
                setup,
                path(),
                new RoomEngine.Wiring(connectedInputs(setup), false, laterMemberHas("yaw")),
                most -> new PanningConvolver(scene.bank(), controls.sources.length, most));
    }

    @Override
    protected String standInsName() {
        return id() + controls.rendering.isFree();
    }

    @Override
    protected List<EngineProcessor> standIns() {
        return standIns(controls.rendering.isFree(), path());
    }

    static List<EngineProcessor> standIns(boolean free, KernelPath path) {
        Room first = new Room(1, (file, format) -> free ? StandInScene.described() : StandInScene.create(), path);
        Room second = new Room(1, (file, format) -> StandInScene.create(), path);
        first.set("direct", "geometric");
        first.set("align", "off");
        for (Room room : List.of(first, second)) room.set("rendering", free ? 1 : 0);
        return List.of(first, second);
    }
}
