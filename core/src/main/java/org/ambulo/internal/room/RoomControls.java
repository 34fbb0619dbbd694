package org.ambulo.internal.room;

import java.util.List;
import java.util.stream.Stream;
import org.ambulo.internal.navigation.IdleSettings;
import org.ambulo.internal.navigation.RenderingControls;
import org.ambulo.internal.navigation.SceneControls;
import org.ambulo.internal.processor.Control;
import org.ambulo.internal.processor.Controls;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.processor.OrientationControls;
import org.ambulo.internal.processor.SourceControls;
import org.ambulo.internal.scene.Scene;

/** Room's parameters. New ones go last, after the sources. */
final class RoomControls extends Controls {
    final SceneControls scene = new SceneControls(this);
    final SourceControls[] sources;
    final RenderingControls rendering;
    final OrientationControls orientation;
    private final Control mirror;
    private final Control direct;
    private final Control maxError;
    /** Whether the host turns the sound with the head, after Room. */
    volatile boolean turnedByHost;

    RoomControls(int sourceCount) {
        sources = SourceControls.declare(this, "Room", sourceCount, Room.MOST_SOURCES);
        direct = add(Declaration.choice(
                        "direct",
                        "Direct Sound",
                        List.of("panned", "geometric"),
                        0,
                        "The direct sound is panned with the rest, or comes from the source's true direction and distance.")
                .reloading());
        maxError = add(Declaration.number(
                        "max-error",
                        "Max Error",
                        "sone",
                        0,
                        2,
                        0,
                        "Shortens the tails, and lowers their order, until the predicted error is this loud; 0 keeps them whole.")
                .reloading());
        rendering = new RenderingControls(this, sourceCount);
        orientation = new OrientationControls(this);
        mirror = add(Declaration.toggle(
                        "scene-mirror",
                        "Scene Mirror",
                        false,
                        "Exchanges left and right in a measured scene's positions, for a file that counts its angles clockwise.")
                .reloading());
        scene.declareShares(this, sources);
    }

    /** [control] What opens the scene as these controls ask. */
    Room.Scenes opener(Room.Scenes scenes) {
        return mirror.requestedOr(0) == 1 ? scenes::openMirrored : scenes;
    }

    /** [control] Whether the scene is to be rendered freely. Binaural responses hold the head, and only play as they are. */
    boolean rendersFreely(Scene opened) {
        return rendering.isFree() && !opened.isBinaural();
    }

    /** [control] For a scene that does not follow the head, with no Rotate behind it. */
    List<String> idleOrientation() {
        if (turnedByHost) return List.of();
        return IdleSettings.among(
                orientation.turns(),
                "the scene has no binaural responses for other directions of the head; put Rotate after Room, and turn the head there");
    }

    /** [control] For a binaural scene. */
    List<String> idleFreeSettings() {
        return idleFreeSettings("binaural responses are played as they are");
    }

    /** [control] Settings that only the other rendering has a use for. */
    List<String> idleSettings(boolean free) {
        if (free)
            return IdleSettings.among(
                    Stream.of(maxError), "free rendering keeps only a few tails; set rendering to grid to trim them");
        return idleFreeSettings("grid rendering plays the responses as they are; set rendering to free");
    }

    private List<String> idleFreeSettings(String reason) {
        return Stream.concat(
                        IdleSettings.ofShape(rendering, reason).stream(),
                        IdleSettings.ofPatterns(rendering, reason).stream())
                .toList();
    }

    /** [control] */
    Treatment treatment() {
        return new Treatment(direct.requestedOr(0) == 1, maxError.requested());
    }
}
