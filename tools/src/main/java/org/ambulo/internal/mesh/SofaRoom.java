package org.ambulo.internal.mesh;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.FileKind;
import org.ambulo.internal.io.JobFiles;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.io.sofa.SofaFile;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.shoebox.Layout;
import org.ambulo.internal.sofa.SofaWriter;

/** Writes a simulated scene as a SingleRoomSRIR SOFA file. Only an earlier simulation is ever replaced. [control] */
public final class SofaRoom {
    private static final String MARK = "Written by ambulo simulate, which may replace this file.";

    private SofaRoom() {}

    /** Whether an output is named as a SOFA file, and is not a folder. */
    public static boolean isWanted(Path output) {
        return output.toString().toLowerCase(Locale.ROOT).endsWith(".sofa") && !Files.isDirectory(output);
    }

    /** Refuses what {@link #write} would, so that no time is spent on it. */
    public static void check(Path file, Layout layout) {
        if (layout.grids().size() > 1)
            throw new AmbuloException(file + " can hold only one grid; give --grid one step, or write a folder.");
        if (!Files.exists(file)) return;
        JobFiles.checkUnread(file);
        if (!JobFiles.unnoted(() -> isSimulated(file)))
            throw new AmbuloException(
                    file + " exists and is not from a simulation; choose another name, or move it away.");
    }

    private static boolean isSimulated(Path file) {
        if (FileKind.of(file) != FileKind.SOFA) return false;
        try (SofaFile earlier = SofaFile.open(file)) {
            return earlier.attribute("", "Comment").equals(MARK);
        }
    }

    public static void write(
            Path file, Layout layout, Scene scene, Map<String, String> description, Progress progress) {
        check(file, layout);
        List<Node> nodes = scene.scenarios().get(0).nodes();
        Response first = nodes.get(0).response();
        new SofaWriter("SingleRoomSRIR", "1.0", nodes.size(), first.channels(), first.frames(), layout.sampleRateHz())
                .attribute("Title", "Simulated room")
                .attribute("Comment", MARK)
                .attribute("RoomType", "reverberant")
                .attribute("RoomDescription", Preset.format(description))
                .attribute("ReceiverDescription", "Ambisonics of order " + layout.order() + ": ACN, SN3D")
                .cartesian("ListenerPosition", "M,C", Vec3.flat(nodes.stream().map(Node::listener)))
                .cartesian("SourcePosition", "M,C", Vec3.flat(nodes.stream().map(Node::source)))
                .cartesian("SourceView", "I,C", 1, 0, 0)
                .cartesian("SourceUp", "I,C", 0, 0, 1)
                .variable(
                        "ReceiverPosition",
                        "R,C,I",
                        Map.of("Type", "spherical harmonics", "Units", "degree, degree, metre"),
                        new double[3 * first.channels()])
                .write(file, index -> {
                    progress.report((double) index / nodes.size());
                    return nodes.get(index).response().read();
                });
    }
}
