package org.ambulo.internal.io.scene;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.JobFiles;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.io.TextFile;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Outline;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.text.Numbers;

/**
 * Writes a simulated scene: scene.xml, the responses under ir/, and the room description that made them. Nothing changes
 * until all is ready, and only an earlier simulation is ever replaced.
 */
public final class SceneFolder {
    private static final String DESCRIPTION = "room.txt";
    private static final String MARK =
            "# Written by ambulo simulate, which may replace this folder's scene.xml and ir/.";

    private SceneFolder() {}

    /** Returns the scene file. The responses must share one whole-numbered rate. */
    public static Path write(Path folder, Scene scene, Map<String, String> description, Progress progress) {
        return write(folder, scene, description, progress, note -> {});
    }

    /** The same within a job; {@code notes} hears where a description that the job read has been kept. */
    public static Path write(
            Path folder, Scene scene, Map<String, String> description, Progress progress, Consumer<String> notes) {
        List<OutputFile> drafts = new ArrayList<>();
        try {
            checkReplaceable(folder);
            Files.createDirectories(folder.resolve("ir"));
            List<Response> responses = scene.responses();
            Map<Response, String> names = new HashMap<>();
            for (Response response : responses) {
                progress.report((double) names.size() / responses.size());
                names.put(response, String.format(Locale.ROOT, "ir/%03d.wav", names.size()));
                drafts.add(new OutputFile(folder.resolve(Objects.requireNonNull(names.get(response)))));
                WavWriter.write(drafts.get(drafts.size() - 1), response.read(), (int) response.sampleRateHz());
            }
            describe(folder.resolve(DESCRIPTION), MARK + "\n" + Preset.format(description), notes);
            drafts.forEach(OutputFile::commit);
            OutputFile.write(folder.resolve(SceneFiles.NAME), xml(scene, names).getBytes(UTF_8));
            for (Path file : numberedResponses(folder)) {
                if (!names.containsValue("ir/" + file.getFileName())) Files.delete(file);
            }
            return folder.resolve(SceneFiles.NAME);
        } catch (IOException e) {
            throw FileErrors.writing(folder, e);
        } finally {
            drafts.forEach(OutputFile::close);
        }
    }

    /** Whether a simulation wrote this folder. */
    public static boolean isSimulated(Path folder) {
        Path description = folder.resolve(DESCRIPTION);
        return Files.isRegularFile(description) && textOf(description).startsWith(MARK);
    }

    /** Refuses a folder that {@link #write} would. */
    public static void checkReplaceable(Path folder) {
        JobFiles.checkUnread(folder.resolve(SceneFiles.NAME));
        numberedResponses(folder).forEach(JobFiles::checkUnread);
        if (isSimulated(folder)) return;
        Optional<Path> other = Stream.concat(
                        Stream.of(SceneFiles.NAME, DESCRIPTION).map(folder::resolve),
                        numberedResponses(folder).stream())
                .filter(Files::exists)
                .findFirst();
        if (other.isPresent())
            throw new AmbuloException(
                    other.get() + " exists and is not from a simulation; choose another folder, or move it away.");
    }

    /** A folder may be simulated again from its own description, which is then an input, and so is kept. */
    private static void describe(Path file, String text, Consumer<String> notes) {
        if (JobFiles.release(file)) {
            if (textOf(file).strip().equals(text.strip())) return;
            notes.accept(file + " gets the new settings, and is kept as " + OutputFile.moveAside(file) + ".");
        }
        OutputFile.write(file, text.getBytes(UTF_8));
    }

    private static String textOf(Path description) {
        return JobFiles.unnoted(() -> TextFile.read(description, Preset.MOST_BYTES, "a room description"));
    }

    private static List<Path> numberedResponses(Path folder) {
        Path responses = folder.resolve("ir");
        return Files.isDirectory(responses) ? FileNames.within(responses, "\\d{3,5}\\.wav") : List.of();
    }

    private static String xml(Scene scene, Map<Response, String> names) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<scene version=\"" + (scene.outline().isPresent() ? SceneXml.OUTLINE_VERSION : 1)
                + "\" channels=\"ambix\">\n");
        for (Scenario scenario : scene.scenarios()) {
            xml.append("  <scenario name=\""
                    + scenario.name().replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;") + "\">\n");
            for (Node node : scenario.nodes()) {
                xml.append("    <response source=\"" + node.source() + "\" listener=\"" + node.listener() + "\" file=\""
                        + names.get(node.response()) + "\"/>\n");
            }
            xml.append("  </scenario>\n");
        }
        scene.outline().ifPresent(outline -> xml.append(xml(outline)));
        return xml.append("</scene>\n").toString();
    }

    private static String xml(Outline outline) {
        StringBuilder xml = new StringBuilder("  <outline floor=\"" + metres(outline.floorMetres()) + "\" ceiling=\""
                + metres(outline.ceilingMetres()) + "\">\n");
        for (Outline.Wall wall : outline.walls()) {
            xml.append("    <wall from=\"" + metres(wall.fromX()) + " " + metres(wall.fromY()) + "\" to=\""
                    + metres(wall.toX()) + " " + metres(wall.toY()) + "\"/>\n");
        }
        return xml.append("  </outline>\n").toString();
    }

    private static String metres(double value) {
        return Numbers.rounded(value, 3);
    }
}
