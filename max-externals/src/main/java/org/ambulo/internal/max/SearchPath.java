package org.ambulo.internal.max;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.cycling74.max.MaxPatcher;
import com.cycling74.max.MaxSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.scene.SceneFiles;
import org.ambulo.internal.text.Names;

/** Finds files as Max's own objects do. Max's file functions are for its main thread, so all methods are [main]. */
final class SearchPath {
    /** Max copies a name, unchecked, into 2048 bytes. */
    private static final int LONGEST_BYTES = 1000;
    /** Such as {@code Macintosh HD:/Users}, {@code C:/Users}, or {@code /Users} on the boot volume. */
    private static final Pattern FULL_PATH = Pattern.compile("([^/:]+:)?/.*");
    /** A saved patch, other than one of Ambulo's abstractions, whose folder is the package's. */
    private static final Pattern USERS_PATCH =
            Pattern.compile("(?i).+/(?!ambulo\\.\\w+~)[^/]+\\.(maxpat|maxhelp|amxd)");

    private final MaxPatcher patcher;

    SearchPath(MaxPatcher patcher) {
        this.patcher = patcher;
    }

    /** [any] The name of a file, from a message's words. */
    static String name(List<String> words) {
        String name = String.join(" ", words);
        if (name.getBytes(UTF_8).length > LONGEST_BYTES)
            throw new AmbuloException(
                    Names.quote(name) + " is longer than " + LONGEST_BYTES + " bytes; use a shorter file name.");
        return name;
    }

    /** Whether the object is in a patch that the user has saved. */
    boolean isUsersPatch() {
        return patchFile().isPresent();
    }

    /** Looks beside the patch, then in the search path. A name that is nowhere comes back as it is: it may be a shipped one. */
    String find(String typed) {
        if (typed.isEmpty()) return typed;
        Path name = forJava(typed);
        if (name.isAbsolute()) return name.toString();
        return patchFile()
                .map(patch -> FileNames.beside(patch, typed))
                .filter(Files::exists)
                .map(Path::toString)
                .or(() -> Optional.ofNullable(MaxSystem.locateFile(typed)))
                .or(() -> Optional.ofNullable(MaxSystem.locateFile(typed + "/" + SceneFiles.NAME)))
                .orElse(typed);
    }

    /** Where to write: beside the patch, unless the name is a full path. */
    Path place(String typed) {
        Path name = forJava(typed);
        if (name.isAbsolute()) return name;
        return patchFile()
                .orElseThrow(
                        () -> new AmbuloException(
                                "There is no folder for " + Names.quote(typed)
                                        + " in an unsaved patch, a subpatcher or an abstraction; give a full path, as savedialog does."))
                .resolveSibling(name);
    }

    private Optional<Path> patchFile() {
        return Optional.ofNullable(patcher.getFilePath())
                .filter(USERS_PATCH.asMatchPredicate())
                .map(SearchPath::forJava);
    }

    private static Path forJava(String name) {
        String converted = FULL_PATH.matcher(name).matches() ? MaxSystem.maxPathToNativePath(name) : name;
        return FileNames.of(converted == null ? name : converted);
    }
}
