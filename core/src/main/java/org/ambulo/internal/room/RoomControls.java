package org.ambulo.internal.room;

import java.util.List;
import java.util.Optional;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.geometry.Panning;
import org.ambulo.internal.geometry.PointGrid;
import org.ambulo.internal.processor.Control;
import org.ambulo.internal.processor.Controls;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.processor.EngineProcessor;
import org.ambulo.internal.processor.SourceControls;

/** Room's parameters. New ones go last, after the sources. */
final class RoomControls extends Controls {
    private static final List<String> SCENE_CHANNELS = List.of("auto", "ambix", "n3d", "fuma", "plain");

    final Control scene = add(Declaration.file("scene", "Scene", "Scene XML, or a SOFA file of room responses."));
    final Control scenario = add(
            Declaration.text("scenario", "Scenario", "A scenario's name, or its number from 1; the first unless set."));
    final Control x =
            add(SourceControls.coordinate("x", "X", "Listener position to the front; auto is the middle of the grid."));
    final Control y = add(SourceControls.coordinate("y", "Y", "Listener position to the left."));
    final Control z = add(SourceControls.coordinate("z", "Z", "Listener position upward."));
    final Control panning = add(Declaration.choice(
            "panning", "Panning", Panning.BARYCENTRIC, "How a position becomes weights of responses."));
    final Control neighbours = add(Declaration.integer(
            "neighbours", "Neighbours", 1, PointGrid.MOST_NEIGHBOURS, 3, "How many responses distance panning mixes."));
    final Control exponent = add(Declaration.number(
            "exponent", "Exponent", "", 0, 8, 1, "Distance panning weighs by 1 / distance to this power."));
    final Control outside = add(Declaration.choice(
            "outside",
            "Outside",
            List.of("clamp", "fade"),
            0,
            "Outside the grid, hold the nearest place or fade to silence."));
    final Control fadeDistance = add(Declaration.number(
            "fade-distance",
            "Fade Distance",
            "m",
            0.01,
            100,
            0.5,
            "How far outside the grid the fade reaches silence."));
    final Control crossfade = add(Declaration.number(
            "crossfade",
            "Crossfade",
            "s",
            0.005,
            2,
            EngineProcessor.FADE_SECONDS,
            "Length of the raised-cosine fade that covers every change."));
    final Control gain = add(SourceControls.gain("gain", "Gain", "Output gain; -100 is silence."));
    final Control align = add(Declaration.toggle(
                    "align", "Align", true, "Trims each response's leading delay, so that the direct sounds coincide.")
            .reloading());
    final Control order = add(Declaration.order());
    final Control sceneChannels = add(Declaration.choice(
                    "scene-channels",
                    "Scene Channels",
                    SCENE_CHANNELS,
                    0,
                    "What the responses' channels are; auto believes the file.")
            .reloading());
    final SourceControls[] sources;

    RoomControls(int sourceCount) {
        sources = new SourceControls[sourceCount];
        for (int i = 0; i < sourceCount; i++) sources[i] = new SourceControls(this, i + 1);
    }

    Optional<ChannelFormat> sceneFormat() {
        return ChannelFormat.named(SCENE_CHANNELS.get(sceneChannels.requestedOr(0)));
    }
}
