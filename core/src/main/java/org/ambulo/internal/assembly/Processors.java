package org.ambulo.internal.assembly;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.api.Processor;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.binaural.Binaural;
import org.ambulo.internal.binaural.HeadFiles;
import org.ambulo.internal.foveate.Foveate;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.headphones.HeadphoneFiles;
import org.ambulo.internal.io.layout.LayoutFiles;
import org.ambulo.internal.io.scene.SceneFiles;
import org.ambulo.internal.io.sofa.SofaHrtf;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.osc.Remote;
import org.ambulo.internal.processor.Chain;
import org.ambulo.internal.processor.EngineProcessor;
import org.ambulo.internal.room.Audience;
import org.ambulo.internal.room.Room;
import org.ambulo.internal.rotate.Rotate;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.speakers.Speakers;
import org.ambulo.internal.text.Names;

/** Makes processors by name. All methods are [setup]. */
public final class Processors {
    /** Every processor. */
    public static final List<String> NAMES = List.of("room", "rotate", "binaural", "foveate", "speakers");

    private static final HeadFiles HEADS = new HeadFiles(Processors::hrtf, HeadphoneFiles::read, true);

    private static final Room.Scenes SCENES = new Room.Scenes() {
        @Override
        public Scene open(String file, Optional<ChannelFormat> format) {
            return SceneFiles.open(scenePath(file), format);
        }

        @Override
        public Scene openMirrored(String file, Optional<ChannelFormat> format) {
            return SceneFiles.openMirrored(scenePath(file), format);
        }
    };

    private Processors() {}

    public static EngineProcessor create(String name, int sources, KernelPath path) {
        return switch (name) {
            case "room" -> new Room(sources, SCENES, path);
            case "rotate" -> new Rotate(path);
            case "binaural" -> new Binaural(HEADS, path);
            case "foveate" -> new Foveate(sources, SCENES, HEADS, path);
            case "speakers" -> new Speakers(LayoutFiles::read, () -> new Binaural(HEADS, path), path);
            default -> throw unknown(name);
        };
    }

    public static Chain chain(String names, int sources, KernelPath path) {
        return new Chain(
                members(names).stream().map(name -> create(name, sources, path)).toList());
    }

    /** A chain for each listener. Where they all start with Room they share it, under the rules of {@link Audience}. */
    public static List<Chain> chains(String names, int sources, int listeners, KernelPath path) {
        return chains(Collections.nCopies(listeners, names), sources, path);
    }

    /** The same where each listener has a chain of its own, such as one for headphones and one for loudspeakers. */
    public static List<Chain> chains(List<String> chains, int sources, KernelPath path) {
        Audience audience = chains.size() > 1
                        && chains.stream().allMatch(names -> members(names).contains("room"))
                ? new Audience(chains.size(), sources, SCENES, path)
                : null;
        return IntStream.range(0, chains.size())
                .mapToObj(listener -> new Chain(members(chains.get(listener)).stream()
                        .map(name -> audience != null && name.equals("room")
                                ? audience.room(listener)
                                : create(name, sources, path))
                        .toList()))
                .toList();
    }

    /** The names in a chain as a user types it; refuses one that cannot work. */
    public static List<String> members(String chain) {
        List<String> names = Arrays.stream(chain.split(",", -1)).map(Names::key).toList();
        for (int i = 0; i < names.size(); i++) {
            if (!NAMES.contains(names.get(i))) throw unknown(names.get(i));
            if (i > 0 && Chain.step(names.get(i)) <= Chain.step(names.get(i - 1))) {
                throw new AmbuloException("In a chain, " + names.get(i) + " cannot follow " + names.get(i - 1)
                        + "; keep the sequence room or foveate, then rotate, then binaural or speakers.");
            }
        }
        return names;
    }

    /** The parameters of all processors by id, with one source. */
    public static Map<String, Parameter> parameters() {
        Map<String, Parameter> all = new LinkedHashMap<>();
        for (String name : NAMES)
            create(name, 1, KernelPath.PORTABLE).parameters().forEach(p -> all.putIfAbsent(p.id(), p));
        return all;
    }

    /** Remote control of a processor; {@code onChange} runs after each packet that has set something. */
    public static Remote remote(Processor processor, Runnable onChange) {
        return new Remote(processor, parameters().keySet(), onChange);
    }

    private static Path scenePath(String file) {
        return FileNames.of(file.isEmpty() ? SceneFiles.BUILT_IN : file);
    }

    private static Hrtf hrtf(String file) {
        return file.isEmpty() ? SofaHrtf.builtIn() : SofaHrtf.read(FileNames.of(file));
    }

    private static AmbuloException unknown(String name) {
        return new AmbuloException("There is no processor " + Names.quote(name) + "; "
                + Names.suggest(name, NAMES, "choose from " + String.join(", ", NAMES) + "."));
    }
}
