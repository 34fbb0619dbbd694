package org.ambulo.internal.navigation;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.Panning;
import org.ambulo.internal.geometry.PointGrid;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.processor.Control;
import org.ambulo.internal.processor.Controls;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.processor.EngineProcessor;
import org.ambulo.internal.processor.FloorShares;
import org.ambulo.internal.processor.SourceControls;
import org.ambulo.internal.scene.Extent;
import org.ambulo.internal.scene.Scene;

/** The parameters of a listener in a scene, which Room and Foveate share. A new one belongs in their own controls, last. */
public final class SceneControls {
    private static final List<String> SCENE_CHANNELS = List.of("auto", "ambix", "n3d", "fuma", "plain");

    public final Control scene;
    public final Control scenario;
    private final Control x;
    private final Control y;
    private final Control z;
    public final Control panning;
    public final Control neighbours;
    public final Control exponent;
    public final Control outside;
    public final Control fadeDistance;
    private final Control crossfade;
    public final Control gain;
    public final Control align;
    public final Control order;
    private final Control sceneChannels;
    private final FloorShares shares = new FloorShares();
    private volatile int sourcesInUse = Integer.MAX_VALUE;

    /** [setup] */
    public SceneControls(Controls owner) {
        scene = owner.add(
                Declaration.file(
                        "scene",
                        "Scene",
                        "Responses as scene XML, SOFA, a folder or a sound file, or a room description; a small hall unless set."));
        scenario = owner.add(Declaration.text(
                "scenario", "Scenario", "A scenario's name, or its number from 1; the first unless set."));
        x = owner.add(
                SourceControls.coordinate("x", "X", "Listener position to the front; auto is the middle of the grid."));
        y = owner.add(SourceControls.coordinate("y", "Y", "Listener position to the left."));
        z = owner.add(SourceControls.coordinate("z", "Z", "Listener position upward."));
        panning = owner.add(Declaration.choice(
                "panning", "Panning", Panning.BARYCENTRIC, "How a position becomes weights of responses."));
        neighbours = owner.add(Declaration.integer(
                "neighbours",
                "Neighbours",
                1,
                PointGrid.MOST_NEIGHBOURS,
                3,
                "How many responses distance panning mixes."));
        exponent = owner.add(Declaration.number(
                "exponent", "Exponent", "", 0, 8, 1, "Distance panning weighs by 1 / distance to this power."));
        outside = owner.add(Declaration.choice(
                "outside",
                "Outside",
                List.of("clamp", "fade"),
                0,
                "Outside the grid, hold the nearest place or fade to silence."));
        fadeDistance = owner.add(Declaration.number(
                "fade-distance",
                "Fade Distance",
                "m",
                0.01,
                100,
                0.5,
                "How far outside the grid the fade reaches silence."));
        crossfade = owner.add(Declaration.number(
                "crossfade",
                "Crossfade",
                "s",
                0.005,
                2,
                EngineProcessor.FADE_SECONDS,
                "Length of the raised-cosine fade that covers every change."));
        gain = owner.add(SourceControls.gain("gain", "Gain", "Output gain; -100 is silence."));
        align = owner.add(Declaration.toggle(
                        "align",
                        "Align",
                        true,
                        "Trims each response's leading delay, so that the direct sounds coincide.")
                .reloading());
        order = owner.add(Declaration.order());
        sceneChannels = owner.add(Declaration.choice(
                        "scene-channels",
                        "Scene Channels",
                        SCENE_CHANNELS,
                        0,
                        "What the responses' channels are; auto believes the file.")
                .reloading());
    }

    /** [setup] Declares {@code across} and {@code along}, for the listener and then for each source. */
    public void declareShares(Controls owner, SourceControls[] sources) {
        owner.beginNextRelease();
        shares.declare(owner, "", "", "Listener");
        for (SourceControls source : sources) source.declareShares(owner);
    }

    /** [any] For a host that has found that only so many inputs carry a source: those then share the unset places. */
    public void useSources(int count) {
        sourcesInUse = Math.max(1, count);
    }

    /** [any] How many of the connected inputs carry a source. */
    public int sourcesInUse(int connected) {
        return Math.min(connected, sourcesInUse);
    }

    /** [audio] Writes the listener's x, y and z; those that are unset are the home's. */
    public void listener(Vec3 home, Extent extent, double[] position) {
        position[0] = x.or(home.x());
        position[1] = y.or(home.y());
        position[2] = z.or(home.z());
        shares.apply(extent, x.stamp(), y.stamp(), position);
    }

    /**
     * [control] How many of a scene's channels to play; warns if the output cuts some off.
     *
     * @param highestOrder not asked for a plain scene
     */
    public int channelsFor(Scene opened, IntSupplier highestOrder, Setup setup, Consumer<String> warn) {
        boolean plain = opened.format() == ChannelFormat.PLAIN;
        int channels =
                Math.min(opened.channels(), plain ? setup.channels() : Harmonics.channels(highestOrder.getAsInt()));
        if (opened.channels() > setup.channels() && (plain || Double.isNaN(order.requested()))) {
            warn.accept(opened.name() + " has " + opened.channels() + " channels, and the output has room for "
                    + channels + "; widen it to hear them all.");
        }
        return channels;
    }

    /** [audio] For a position so far outside the grid or the room. */
    public double gainOutside(double metres) {
        return outside.index() == 0 ? 1 : 0.5 + 0.5 * Math.cos(Math.PI * Math.min(1, metres / fadeDistance.value()));
    }

    /** [audio] */
    public double crossfadeSeconds() {
        return crossfade.value();
    }

    public Optional<ChannelFormat> sceneFormat() {
        return ChannelFormat.named(SCENE_CHANNELS.get(sceneChannels.requestedOr(0)));
    }
}
