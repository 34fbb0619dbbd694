package org.ambulo.internal.bridge;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.ambulo.internal.io.scene.SceneFiles;

/**
 * Finds the files of a project that has moved. VST3 does not tell a plug-in where its project is, so the ends of the old
 * path are tried in each likely folder, and only a file with the same fingerprint is taken. All [control].
 */
final class FileFinder {
    private static final int HASHED_BYTES = 1 << 20;
    private static final int PARENTS_TRIED = 3;
    /** Files that any plug-in of this process has used: one found by hand leads to the others. */
    private static final Set<Path> KNOWN = ConcurrentHashMap.newKeySet();

    private FileFinder() {}

    static void remember(String file) {
        path(file).filter(Files::exists).ifPresent(KNOWN::add);
    }

    /** The size, and a checksum of the start; empty if the file cannot be read. */
    static Optional<String> fingerprint(String file) {
        return path(file)
                .map(path -> Files.isDirectory(path) && !file.isEmpty() ? path.resolve(SceneFiles.NAME) : path)
                .filter(Files::isRegularFile)
                .flatMap(path -> {
                    try (InputStream in = Files.newInputStream(path)) {
                        CRC32 checksum = new CRC32();
                        checksum.update(in.readNBytes(HASHED_BYTES));
                        return Optional.of(Files.size(path) + "-" + Long.toHexString(checksum.getValue()));
                    } catch (IOException e) {
                        return Optional.empty();
                    }
                });
    }

    /** The saved name if the file is still there or is nowhere, and else its new one. */
    static String find(String saved, String fingerprint, String project) {
        if (path(saved).filter(Files::exists).isPresent()) return saved;
        List<String> parts = List.of(saved.split("[/\\\\]+", -1));
        List<Path> folders = likelyFolders(project);
        return IntStream.range(Math.max(1, parts.size() - 16), parts.size())
                .mapToObj(first -> path(String.join("/", parts.subList(first, parts.size()))))
                .flatMap(Optional::stream)
                .flatMap(end ->
                        folders.stream().map(folder -> folder.resolve(end).toString()))
                .filter(candidate ->
                        fingerprint(candidate).filter(fingerprint::equals).isPresent())
                .findFirst()
                .orElse(saved);
    }

    private static List<Path> likelyFolders(String project) {
        Stream<String> listed = Pattern.compile(File.pathSeparator)
                .splitAsStream(Objects.requireNonNullElse(System.getenv("AMBULO_PATH"), ""));
        Stream<String> arguments =
                Stream.of(ProcessHandle.current().info().arguments().orElse(new String[0]));
        Stream<Path> named = Stream.of(Stream.of(project), listed, arguments, Stream.of("."))
                .flatMap(each -> each)
                .filter(name -> !name.isEmpty())
                .flatMap(name -> path(name).stream());
        return Stream.of(named, KNOWN.stream(), openFiles().stream())
                .flatMap(each -> each)
                .filter(Files::exists)
                .map(path -> path.toAbsolutePath().normalize())
                .flatMap(path ->
                        Stream.iterate(path, Objects::nonNull, Path::getParent).limit(PARENTS_TRIED + 2))
                .distinct()
                .filter(Files::isDirectory)
                .toList();
    }

    /** On Linux, the sound files that the host has open, which mostly lie within its project. */
    private static List<Path> openFiles() {
        try (Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"))) {
            return descriptors
                    .flatMap(descriptor -> {
                        try {
                            return Stream.of(Files.readSymbolicLink(descriptor));
                        } catch (IOException e) {
                            return Stream.empty();
                        }
                    })
                    .filter(file -> file.toString().matches("(?i).*\\.(wav|w64|flac|aiff?|caf)"))
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    private static Optional<Path> path(String name) {
        try {
            return Optional.of(Path.of(name));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
