package org.ambulo.internal.io.scene;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.FileKind;
import org.ambulo.internal.io.audio.SoundHeader;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.io.sofa.SofaScene;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;

/** Opens a scene in any of its forms. */
public final class SceneFiles {
    /** The scene file's name within a scene folder. */
    public static final String NAME = "scene.xml";

    /** The shipped room that sounds while no scene is set. */
    public static final String BUILT_IN = "rooms/small-hall";

    private SceneFiles() {}

    /**
     * Takes scene XML, a folder that has it, a SOFA file of room responses, one response as a sound file, or a room description, which may be a shipped one by name. Reads and simulates no samples.
     *
     * @param format overrides what the file says
     */
    public static Scene open(Path path, Optional<ChannelFormat> format) {
        Path file = Files.isDirectory(path) ? path.resolve(NAME) : path;
        FileKind kind = kind(file);
        if (kind.isSound()) return single(file, format);
        return switch (kind) {
            case XML -> SceneXml.read(file, format);
            case SOFA -> SofaScene.open(file, format);
            case TEXT -> {
                if (FileKind.isModel(file))
                    throw new AmbuloException(
                            file
                                    + " is a model; make a scene of it with `ambulo simulate FOLDER --mesh`, and give that folder.");
                yield described(Preset.read(file.toString()));
            }
            default ->
                throw kind.refuse(
                        file, "give scene XML, a SOFA file of room responses, or one response as a sound file");
        };
    }

    /** Whether a scene that opens is a room description that has the recommended settings under it. */
    public static boolean recommends(Path path) {
        return !Files.isDirectory(path)
                && kind(path) == FileKind.TEXT
                && Preset.read(path.toString()).recommends();
    }

    private static FileKind kind(Path file) {
        return !Files.exists(file) && Preset.shipped(file.toString()).isPresent() ? FileKind.TEXT : FileKind.of(file);
    }

    private static Scene described(Preset preset) {
        if (!preset.isRoom())
            throw FileKind.TEXT.refuse(preset.file(), "give scene XML, or a room description with a shoebox");
        return SimulatedScenes.of(preset.file().toString(), preset.asRoom());
    }

    private static Scene single(Path file, Optional<ChannelFormat> override) {
        SoundHeader header = SoundReader.headerOf(file);
        ChannelFormat format = override.orElse(
                header.fuma()
                        ? ChannelFormat.FUMA
                        : Harmonics.isWholeOrder(header.channels()) ? ChannelFormat.AMBIX : ChannelFormat.PLAIN);
        format.check(header.channels(), file.toString(), "set scene-channels to what it holds");
        List<String> warnings = new ArrayList<>();
        Node node = new Node(new Vec3(1, 0, 0), Vec3.ZERO, ResponseFiles.wav(file, format, warnings::add));
        return new Scene(file.toString(), format, List.of(new Scenario("default", List.of(node))), warnings, () -> {});
    }
}
