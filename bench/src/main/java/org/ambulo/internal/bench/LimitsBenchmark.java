package org.ambulo.internal.bench;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.ambulo.internal.bench.harness.Load;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.io.audio.WavWriter;
import picocli.CommandLine.Command;

/** Gives the command files far past its limits, under a heap of 256 MB. Fails unless each is refused in one line. */
@Command(
        name = "limits",
        mixinStandardHelpOptions = true,
        description = "How soon files past the limits are refused; needs netcdf-bin.")
final class LimitsBenchmark implements Callable<Integer> {
    private static final long TERABYTE = 1L << 40;

    private final Path folder = Path.of("bench/target/limits");
    private int failures;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Files.createDirectories(folder);
        Path sound = folder.resolve("sound.wav");
        Path out = folder.resolve("out.wav");
        WavWriter.write(sound, Load.noise(1, 100), Load.RATE_HZ);
        refuse("a response of a terabyte", "render", sound, out, "--scene", hugeWav());
        refuse("an HRTF of 8 terabytes", "info", sofa("SimpleFreeFieldHRIR", 1000, 2, 500_000_000));
        refuse("a SOFA scene of 2 terabytes", "info", sofa("SingleRoomSRIR", 100_000, 16, 153_600));
        refuse("XML a million deep", "info", text("deep.xml", "<scene>" + "<scenario>".repeat(1_000_000)));
        refuse(
                "XML entities",
                "info",
                text(
                        "entities.xml",
                        "<!DOCTYPE scene [<!ENTITY a 'aaaaaaaaaa'><!ENTITY b '&a;&a;&a;&a;'>]><scene>&b;</scene>"));
        refuse(
                "a scene of 100000 responses",
                "info",
                text(
                        "many.xml",
                        "<scene channels='plain'><scenario name='a'>"
                                + "<response source='0 0 0' listener='0 0 0' file='sound.wav'/>".repeat(100_000)
                                + "</scenario></scene>"));
        refuse(
                "a path of a terabyte",
                "render",
                sound,
                out,
                "--scene",
                sound,
                "--path",
                grown(text("path.csv", "time,x\n" + "0,0\n".repeat(2000))));
        refuse(
                "a path of one 50 MB line",
                "render",
                sound,
                out,
                "--scene",
                sound,
                "--path",
                text("line.csv", "time,x\n0," + "1".repeat(50 << 20)));
        refuse("a list of a million sources", "cluster", text("sources.csv", "azimuth\n" + "0\n".repeat(1_000_000)));
        refuse(
                "a preset of a terabyte",
                "render",
                sound,
                out,
                "--preset",
                grown(text("preset.txt", "# notes\n".repeat(1000))));
        refuse(
                "an installation of a terabyte",
                "live",
                grown(text("show.txt", "# notes\n".repeat(1000))),
                "--audio",
                "none",
                "--osc-port",
                "off");
        refuse(
                "a mesh of a terabyte",
                "simulate",
                folder.resolve("room"),
                "--mesh",
                grown(text("room.obj", "v 0 0 0\n".repeat(1000))));
        refuse(
                "a grid of 90 million points",
                "simulate",
                folder.resolve("room"),
                "--shoebox",
                "100x100x10",
                "--area",
                "90x90",
                "--grid",
                "0.01");
        refuse(
                "measures of a terabyte",
                "personalise",
                grown(text("me.csv", "x1,15\n".repeat(1000))),
                folder.resolve("me.sofa"));
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) Files.delete(file);
        }
        return failures == 0 ? 0 : 1;
    }

    private void refuse(String what, Object... arguments) throws IOException, InterruptedException {
        CommandRun run = CommandRun.of(List.of("-Xmx256m"), arguments);
        boolean refused = run.status() == 2
                && run.text().lines().count() == 1
                && !run.text().contains("MB of memory");
        if (!refused) failures++;
        System.out.printf(
                Locale.ROOT,
                "%4.1f s  %s%s: %.200s%n",
                run.seconds(),
                refused ? "" : "NOT REFUSED IN WORDS, ",
                what,
                run.text().replace(folder + "/", ""));
    }

    private Path text(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    /** The added part is a hole, which takes no disk. */
    private static Path grown(Path file) throws IOException {
        try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
            open.setLength(TERABYTE);
        }
        return file;
    }

    private Path hugeWav() throws IOException {
        try (OutputFile file = new OutputFile(folder.resolve("huge.wav"))) {
            new WavWriter(file, 4, Load.RATE_HZ, TERABYTE / 32).close();
            file.commit();
        }
        return grown(folder.resolve("huge.wav"));
    }

    /** The netCDF library stores no chunk that has not been written. */
    private Path sofa(String convention, int measurements, int receivers, int taps)
            throws IOException, InterruptedException {
        Path description = text(
                "huge.cdl",
                String.format(
                        Locale.ROOT,
                        "netcdf huge { dimensions: I = 1; C = 3; M = %d; R = %d; N = %d; variables: double Data.IR(M, R, N); Data.IR:_ChunkSizes = 1, 1, 1024;"
                                + " double Data.SamplingRate(I); double SourcePosition(I, C); double ListenerPosition(I, C); :SOFAConventions = \"%s\"; :DataType = \"FIR\";"
                                + " data: Data.SamplingRate = 48000; SourcePosition = 0, 0, 1; ListenerPosition = 0, 0, 0; }",
                        measurements,
                        receivers,
                        taps,
                        convention));
        Path file = folder.resolve("huge.sofa");
        if (new ProcessBuilder("ncgen", "-4", "-o", file.toString(), description.toString())
                        .inheritIO()
                        .start()
                        .waitFor()
                != 0) throw new IOException("ncgen failed.");
        return file;
    }
}
