package org.ambulo.internal.max;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.api.Processor;
import org.ambulo.internal.assembly.ParameterLookup;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.io.TextFile;
import org.ambulo.internal.io.scene.SceneFiles;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.io.settings.SourceList;
import org.ambulo.internal.processor.Chain;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.processor.OutputGain;
import org.ambulo.internal.room.Room;
import org.ambulo.internal.scene.Scene;

/** Reads and writes a processor's files of settings, in the background. All methods are [message]. */
final class PresetFiles {
    private final Patch patch;
    private final Processor processor;
    private final Layout layout;
    private final Runnable onLoad;

    PresetFiles(Patch patch, Processor processor, Layout layout, Runnable onLoad) {
        this.patch = patch;
        this.processor = processor;
        this.layout = layout;
        this.onLoad = onLoad;
    }

    /** A preset may be for a whole chain, so what belongs to other processors is passed over, and its gain is the first one's. */
    void read(List<String> words) {
        find("read", words, file -> {
            Preset preset = Preset.read(file);
            if (preset.isRoom())
                throw new AmbuloException(file + " describes a room; send it as scene, in place of read.");
            preset.warnings().forEach(patch::post);
            ParameterLookup lookup = new ParameterLookup(processor, elsewhere -> {});
            Map<String, String> settings = new LinkedHashMap<>();
            for (Preset.Entry entry : preset.settings()) {
                lookup.find(entry.name(), entry.place())
                        .ifPresent(parameter -> settings.put(parameter.id(), checked(parameter, entry, preset)));
            }
            if (followsInChain() && !wroteItself(file)) settings.remove(OutputGain.ID);
            if (leavesOrientation(settings)) settings.keySet().removeIf(Room::isOrientation);
            settings.forEach(processor::set);
            if (processor.status().loading()) onLoad.run();
        });
    }

    void place(List<String> words) {
        if (!layout.takesSources()) throw Vocabulary.unknown("place", processor);
        find("place", words, file -> {
            List<SourceList.Source> sources = SourceList.read(FileNames.of(file), layout.sources(), patch::post);
            for (int number = 1; number <= sources.size(); number++) {
                sources.get(number - 1).place(processor, number);
                processor.set(
                        "source" + number + ".gain", sources.get(number - 1).levelDb());
            }
        });
    }

    void write(List<String> words) {
        Map<String, String> settings = processor.settings();
        List<String> used = processor.parameters().stream()
                .filter(parameter -> parameter.kind() == Parameter.Kind.FILE)
                .flatMap(parameter -> Stream.ofNullable(settings.get(parameter.id())))
                .toList();
        write(patch, words, file -> {
            OutputFile.checkApart(file, used.stream().map(FileNames::of).toList());
            String mark = followsInChain() && settings.containsKey(OutputGain.ID) ? ownGainMark() + "\n" : "";
            OutputFile.write(file, (Preset.format(settings) + mark).getBytes(UTF_8));
        });
    }

    /** Handles the message write, and answers it once the file is there. */
    static void write(Patch patch, List<String> words, Consumer<Path> writer) {
        Atoms.expect(words, 1, Integer.MAX_VALUE, "write FILE");
        String typed = SearchPath.name(words);
        patch.onMain(() -> {
            Path file = patch.files.place(typed);
            patch.inBackground(() -> {
                writer.accept(file);
                patch.onMain(() -> patch.tell("write", List.of(typed)));
            });
        });
    }

    /** A preset's orientation is Rotate's, unless Room's scene, or the one that the preset names, is binaural. */
    private boolean leavesOrientation(Map<String, String> settings) {
        if (!(processor instanceof Room room) || settings.keySet().stream().noneMatch(Room::isOrientation))
            return false;
        String named = settings.getOrDefault("scene", room.text("scene"));
        if (named.isEmpty()) return true;
        try (Scene scene = SceneFiles.open(FileNames.of(named), Optional.empty())) {
            return !scene.followsHead();
        } catch (AmbuloException toldByTheLoad) {
            return true;
        }
    }

    private boolean followsInChain() {
        return Chain.step(processor.id()) > 0;
    }

    /** A comment, so that other hosts read the preset as any other. */
    private String ownGainMark() {
        return "# The gain is that of ambulo." + processor.id() + "~";
    }

    private boolean wroteItself(String preset) {
        Path file = FileNames.of(preset);
        return Files.isRegularFile(file)
                && TextFile.read(file, Preset.MOST_BYTES, "a preset").contains(ownGainMark());
    }

    private void find(String message, List<String> words, Consumer<String> reader) {
        Atoms.expect(words, 1, Integer.MAX_VALUE, message + " FILE");
        String typed = SearchPath.name(words);
        patch.onMain(() -> {
            String file = patch.files.find(typed);
            patch.inBackground(() -> {
                reader.accept(file);
                patch.onMain(() -> patch.tell(message, List.of(typed)));
            });
        });
    }

    /** The text to set. Every line is checked before any is set. */
    private static String checked(Parameter parameter, Preset.Entry entry, Preset preset) {
        try {
            if (!Declaration.isText(parameter)) Declaration.parse(parameter, entry.value());
        } catch (AmbuloException e) {
            throw new AmbuloException(entry.place() + e.getMessage(), e);
        }
        return parameter.kind() == Parameter.Kind.FILE && !entry.value().isEmpty()
                ? preset.fileOrShipped(entry.value())
                : entry.value();
    }
}
