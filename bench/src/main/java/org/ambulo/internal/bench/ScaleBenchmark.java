package org.ambulo.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.ambulo.internal.bench.harness.Load;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.io.audio.WavWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** {@code ambulo render} on a usual job and on one ten times as large, under the same heap of 512 MB. It needs 12 GB of disk. */
@Command(
        name = "scale",
        mixinStandardHelpOptions = true,
        description = "Time and memory at ten times the responses, their length, and the input.")
final class ScaleBenchmark implements Callable<Integer> {
    private static final List<String> JVM = List.of("--add-modules=jdk.incubator.vector", "-Xmx512m");
    private static final int SLOW_RATE_HZ = 8000;

    private final Path folder = Path.of("bench/target/scale");

    @Override
    public Integer call() throws IOException, InterruptedException {
        Files.createDirectories(folder);
        Path minute = noise("minute.wav", 1, 60, Load.RATE_HZ);
        Path usual = noise("usual.wav", 16, 3.2, Load.RATE_HZ);
        System.out.println("job                              seconds   ratio        MB   ratio");
        CommandRun base = render("40 responses of 3.2 s", null, minute, scene(usual, 40));
        render("400 responses", base, minute, scene(usual, 400));
        render("responses of 32 s", base, minute, scene(noise("long.wav", 16, 32, Load.RATE_HZ), 40));
        Path second = noise("second.wav", 1, 1, SLOW_RATE_HZ);
        base = render("one hour at 8 kHz", null, noise("hours.wav", 1, 3600, SLOW_RATE_HZ), second);
        render("ten hours", base, noise("hours.wav", 1, 36_000, SLOW_RATE_HZ), second);
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) Files.delete(file);
        }
        return 0;
    }

    private CommandRun render(String job, @Nullable CommandRun base, Path input, Path scene)
            throws IOException, InterruptedException {
        CommandRun run = CommandRun.of(
                JVM, "render", input, folder.resolve("out.wav"), "--scene", scene, "--x", 1.3, "--y", 1.4);
        if (run.status() != 0) throw new IOException(run.text());
        CommandRun usual = base == null ? run : base;
        System.out.printf(
                Locale.ROOT,
                "%-30s %9.1f %7.1f %9.0f %7.1f%n",
                job,
                run.seconds(),
                run.seconds() / usual.seconds(),
                run.megabytes(),
                run.megabytes() / usual.megabytes());
        return run;
    }

    /** Each response is a link with a name of its own, so each is loaded. */
    private Path scene(Path response, int count) throws IOException {
        StringBuilder xml = new StringBuilder("<scene><scenario name='grid'>\n");
        for (int i = 0; i < count; i++) {
            Path link = folder.resolve("response-" + i + ".wav");
            Files.deleteIfExists(link);
            Files.createLink(link, response);
            xml.append("<response source='-5 0 0' listener='" + i / 8 + " " + i % 8 + " 0' file='" + link.getFileName()
                    + "'/>\n");
        }
        return Files.writeString(folder.resolve("scene.xml"), xml + "</scenario></scene>");
    }

    private Path noise(String name, int channels, double seconds, int rateHz) {
        float[][] piece = Load.noise(channels, rateHz / 5);
        long pieces = Math.round(5 * seconds);
        try (OutputFile file = new OutputFile(folder.resolve(name))) {
            try (WavWriter writer = new WavWriter(file, channels, rateHz, pieces * piece[0].length)) {
                for (long i = 0; i < pieces; i++) writer.write(piece, piece[0].length);
            }
            file.commit();
        }
        return folder.resolve(name);
    }
}
