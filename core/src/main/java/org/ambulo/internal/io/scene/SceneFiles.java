package org.ambulo.internal.io.scene;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.FileKind;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.io.sofa.SofaScene;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.scene.StoredScene;

/** Opens a scene in any of its forms. */
public final class SceneFiles {
    /** The scene file's name within a scene folder. */
    public static final String NAME = "scene.xml";

    /** The shipped room that sounds while no scene is set. */
    public static final String BUILT_IN = "rooms/small-hall";

    private SceneFiles() {}

    /**
     * Takes scene XML, a table of positions, a folder that has either, a SOFA file of room responses, one response as a sound
     * file, or a room description, which may be a shipped one by name. Reads the start of a few measured responses, to check what
     * the file says, and simulates nothing.
     *
     * @param format overrides what the file says
     */
    public static Scene open(Path path, Optional<ChannelFormat> format) {
        return open(path, format, StoredScene::decode);
    }

    /** The same with left and right exchanged in the positions of a measured scene. */
    public static Scene openMirrored(Path path, Optional<ChannelFormat> format) {
        Scene scene = open(path, format, stored -> stored.mirrored().decode());
        if (scene.model().isEmpty()) return scene;
        throw new AmbuloException(
                scene.name() + " is a described room, which is never mirrored; switch scene-mirror off.");
    }

    /** Whether a text file is a table of responses with their positions. */
    public static boolean isTable(Path file) {
        return Files.exists(file) && PositionTable.is(file);
    }

    /** Whether a scene that opens is a room description that has the recommended settings under it. */
    public static boolean recommends(Path path) {
        return !Files.isDirectory(path)
                && kind(path) == FileKind.TEXT
                && !isTable(path)
                && Preset.read(path.toString()).recommends();
    }

    private static Scene open(Path path, Optional<ChannelFormat> format, Function<StoredScene, Scene> decoder) {
        Path file = Files.isDirectory(path) ? within(path) : path;
        FileKind kind = kind(file);
        if (FileKind.isModel(file))
            throw new AmbuloException(file
                    + " is a model; make a scene of it with `ambulo simulate FOLDER --mesh`, and give that folder.");
        if (kind.isSound()) return decoder.apply(single(file, format));
        return switch (kind) {
            case XML -> SceneXml.read(file, format, decoder);
            case SOFA -> decoder.apply(SofaScene.open(file, format));
            case TEXT ->
                file.toString().matches("(?i).*\\.[ct]sv") || isTable(file)
                        ? decoder.apply(PositionTable.read(file, format))
                        : described(Preset.read(file.toString()));
            default ->
                throw kind.refuse(
                        file,
                        "give scene XML, a table of positions, a SOFA file of room responses, or one response as a sound file");
        };
    }

    private static Path within(Path folder) {
        Path xml = FileNames.beside(folder.resolve(NAME), NAME);
        return Files.exists(xml) ? xml : PositionTable.within(folder);
    }

    private static FileKind kind(Path file) {
        if (!Files.exists(file) && Preset.shipped(file.toString()).isPresent()) return FileKind.TEXT;
        FileErrors.checkExists(file, Preset.shortNames("rooms/"));
        return FileKind.of(file);
    }

    private static Scene described(Preset preset) {
        if (!preset.isRoom())
            throw FileKind.TEXT.refuse(preset.file(), "give scene XML, or a room description with a shoebox");
        return SimulatedScenes.of(preset.file().toString(), preset.asRoom());
    }

    private static StoredScene single(Path file, Optional<ChannelFormat> format) {
        SoundTakes takes = new SoundTakes(file.toString(), SoundTakes.Listing.ONE_FILE, Optional.empty(), format);
        SoundTakes.Place ahead = new SoundTakes.Place(new Vec3(1, 0, 0), Vec3.ZERO, Optional.empty());
        return takes.scene(List.of(new StoredScene.Series("default", takes.read(List.of(file), ahead), false)), false);
    }
}
