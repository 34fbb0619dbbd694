package org.ambulo.internal.cli.simulate;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.io.scene.SceneFolder;
import org.ambulo.internal.mesh.MeshRooms;
import org.ambulo.internal.mesh.SofaRoom;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.shoebox.Layout;
import org.ambulo.internal.shoebox.RoomDescription;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** Writes a simulated scene as a folder or a SOFA file, and says what it holds. */
final class SceneOutput {
    private SceneOutput() {}

    /** Refuses an output that {@link #write} would. */
    static void check(Path output, Layout layout) {
        if (SofaRoom.isWanted(output)) SofaRoom.check(output, layout);
        else SceneFolder.checkReplaceable(output);
    }

    /** Returns the scene file. A folder's settings work from anywhere, and a SOFA file's tell nothing of this machine. */
    static Path write(
            Path output, Layout layout, Scene scene, RoomDescription description, Progress progress, Console console) {
        if (!SofaRoom.isWanted(output))
            return SceneFolder.write(
                    output, scene, MeshRooms.settings(description, Path::toAbsolutePath), progress, console::note);
        SofaRoom.write(output, layout, scene, MeshRooms.settings(description, Path::getFileName), progress);
        return output;
    }

    static String summary(Path file, Layout layout, int frames) {
        return file + ": " + Names.count(layout.responses().size(), "response") + " of order " + layout.order()
                + " and "
                + Numbers.rounded((double) frames / layout.sampleRateHz(), 2) + " s, "
                + (layout.sources().size() > 1
                        ? layout.sources().size() + " sources"
                        : "source " + (layout.sourceMoves() ? "round " : "at ") + layout.source())
                + ", listener " + (layout.sourceMoves() ? "at " : "round ") + layout.listener();
    }

    static Map<String, Object> result(Path file, Layout layout, int frames) {
        Map<String, Object> result = new LinkedHashMap<>();
        result.put("scene", file.toString());
        result.put("responses", layout.responses().size());
        result.put("sources", layout.sources().size());
        result.put("order", layout.order());
        result.put("length_seconds", (double) frames / layout.sampleRateHz());
        return result;
    }
}
