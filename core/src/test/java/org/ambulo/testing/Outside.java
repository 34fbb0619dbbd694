package org.ambulo.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/**
 * What tests need from outside the repository. Without it they are skipped. Under CI=true they fail instead, unless the
 * folder of outside data is absent as a whole.
 */
public final class Outside {
    public static final Path ROOT =
            Path.of(System.getProperty("ambulo.root", ".")).toAbsolutePath().normalize();

    private static final Path SHARED = ROOT.resolve(System.getenv().getOrDefault("AMBULO_SHARED", "../shared"))
            .normalize();

    /** A finished program. */
    public record Result(int status, String out, String err) {}

    private Outside() {}

    /** A file of the public data, which docs/test-data.md lists. */
    public static Path data(String name) {
        return shared("data/" + name);
    }

    /** A file in the folder of outside data. */
    public static Path shared(String name) {
        Path file = SHARED.resolve(name);
        String what = name + " of the outside data; see docs/test-data.md";
        if (!Files.isDirectory(SHARED)) skip(what);
        require(Files.exists(file), what);
        return file;
    }

    public static void require(boolean present, String what) {
        if (present) return;
        if ("true".equals(System.getenv("CI"))) throw new AssertionError("This test needs " + what);
        skip(what);
    }

    private static void skip(String what) {
        System.err.println("Skipped: this test needs " + what);
        Assumptions.abort("This test needs " + what);
    }

    /** Requires a program on the PATH. */
    public static String program(String name) {
        require(
                Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv("PATH"))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
                "the program " + name);
        return name;
    }

    /** Runs a JVM like this one, with the same class path and only the given options. */
    public static Result java(Object... arguments) {
        return run(Stream.concat(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java"),
                                "-cp",
                                System.getProperty("java.class.path")),
                        Stream.of(arguments))
                .toArray());
    }

    public static Result run(Object... command) {
        try {
            Path errors = Files.createTempFile("ambulo-test", ".log");
            Process process = new ProcessBuilder(
                            Stream.of(command).map(String::valueOf).toList())
                    .redirectError(errors.toFile())
                    .start();
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            Result result = new Result(process.onExit().join().exitValue(), out, Files.readString(errors));
            Files.delete(errors);
            return result;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
