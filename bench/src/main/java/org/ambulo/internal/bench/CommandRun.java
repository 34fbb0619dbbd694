package org.ambulo.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.ambulo.internal.text.Numbers;

/**
 * One run of the command in a JVM of its own.
 *
 * @param megabytes the most resident memory seen, mapped files included; NaN outside Linux
 */
record CommandRun(int status, String text, double seconds, double megabytes) {
    static CommandRun of(List<String> jvmOptions, Object... arguments) throws IOException, InterruptedException {
        Path log = Files.createTempFile("ambulo", ".log");
        List<String> command = Stream.of(
                        Stream.of(Path.of(System.getProperty("java.home"), "bin", "java")),
                        jvmOptions.stream(),
                        Stream.of("-jar", "cli/target/ambulo.jar"),
                        Stream.of(arguments))
                .flatMap(words -> words)
                .map(String::valueOf)
                .toList();
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        double megabytes = Double.NaN;
        while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
            double now = count(process.pid(), "status", "VmHWM:");
            if (now > 0) megabytes = now;
        }
        CommandRun run = new CommandRun(
                process.exitValue(), Files.readString(log).strip(), (System.nanoTime() - start) / 1e9, megabytes);
        Files.delete(log);
        return run;
    }

    /** In megabytes, a line of one of Linux's files on a process; NaN if it is not there. */
    static double count(long pid, String file, String line) {
        try {
            return Files.readAllLines(Path.of("/proc", String.valueOf(pid), file)).stream()
                    .filter(each -> each.startsWith(line))
                    .mapToDouble(each -> Numbers.parse(each.replaceAll("\\D", "")) / 1024)
                    .findFirst()
                    .orElse(Double.NaN);
        } catch (IOException e) {
            return Double.NaN;
        }
    }
}
