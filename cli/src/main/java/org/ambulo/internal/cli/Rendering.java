package org.ambulo.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.ambulo.Ambulo;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.api.Status;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.assembly.ParameterLookup;
import org.ambulo.internal.assembly.PathPlayer;
import org.ambulo.internal.dsp.Decibels;
import org.ambulo.internal.dsp.KernelPath;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.format.FileErrors;
import org.ambulo.internal.format.FileNames;
import org.ambulo.internal.format.OutputFile;
import org.ambulo.internal.format.PathFile;
import org.ambulo.internal.format.Preset;
import org.ambulo.internal.format.SourceList;
import org.ambulo.internal.format.Track;
import org.ambulo.internal.format.WavHeader;
import org.ambulo.internal.format.WavReader;
import org.ambulo.internal.format.WavWriter;
import org.ambulo.internal.foveate.Foveate;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** One bounce of a file through a chain, streamed block by block as a host would. */
record Rendering(
        FileSet files,
        Optional<String> chain,
        Settings settings,
        Optional<ChannelFormat> inputFormat,
        int blockFrames) {
    static final int BLOCK_FRAMES = 256;

    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    record FileSet(Path input, Path output, Optional<Path> path, Optional<Path> sources, Optional<Path> clusters) {}

    void run(Console console) {
        try (WavReader reader = new WavReader(files.input())) {
            WavHeader header = reader.header();
            header.warnings().forEach(console::warn);
            if (header.frames() == 0) throw new AmbuloException(files.input() + " holds no samples; export it again.");
            checkNothingIsOverwritten();
            ChainLayout layout = ChainLayout.of(
                    files.input(),
                    header,
                    chain,
                    settings,
                    inputFormat,
                    files.sources().isPresent());
            if (files.clusters().isPresent() && !layout.chain().startsWith("foveate"))
                throw new AmbuloException(
                        "--clusters needs Foveate; start the chain with it, or leave the option out.");
            try (Processor processor = Ambulo.chain(layout.chain(), header.channels());
                    OutputFile draft = new OutputFile(files.output());
                    ClusterLog log = new ClusterLog(files.clusters())) {
                files.sources().ifPresent(list -> placeSources(list, processor, layout, header.channels(), console));
                ParameterLookup lookup = settings.apply(processor, console);
                List<Track> tracks = files.path()
                        .map(file -> PathFile.read(file, lookup::find, console::warn))
                        .orElse(List.of());
                processor.prepare(Setup.offline(header.sampleRateHz())
                        .withChannels(layout.channels())
                        .withBlockFrames(blockFrames));
                load(processor, tracks, console);
                long frames = header.frames() + processor.tailFrames();
                float peak;
                try (WavWriter writer =
                        new WavWriter(draft, processor.outputChannels(), header.sampleRateHz(), frames)) {
                    peak = stream(
                            reader,
                            layout.inputFormat(),
                            processor,
                            new PathPlayer(processor, tracks),
                            writer,
                            log,
                            console.progress("Rendering"));
                }
                String clusters = log.finish();
                draft.commit();
                if (peak > 1)
                    console.warn(files.output() + " goes over full scale; the float file keeps it, but lower "
                            + (layout.takesSources() ? "--gain" : "the input") + " before playing it.");
                console.result(files.output() + ": " + Numbers.rounded((double) frames / header.sampleRateHz(), 2)
                        + " s, " + Names.count(processor.outputChannels(), "channel") + ", "
                        + (peak == 0 ? "silent" : "peak " + Numbers.rounded(20 * Math.log10(peak), 1) + " dBFS")
                        + clusters + " (" + processor.id() + " on the "
                        + Names.key(KernelPath.best().name()) + " path)");
            } catch (IOException e) {
                throw FileErrors.writing(files.clusters().orElse(files.output()), e);
            }
        }
    }

    private void checkNothingIsOverwritten() {
        Stream<Path> named = Stream.of("scene", "hrtf", "headphones")
                .flatMap(id -> settings.text(id).stream())
                .map(FileNames::of);
        List<Path> inputs = Stream.of(Stream.of(files.input()), files.path().stream(), files.sources().stream(), named)
                .flatMap(each -> each)
                .toList();
        OutputFile.checkApart(files.output(), inputs);
        files.clusters()
                .ifPresent(log -> OutputFile.checkApart(
                        log,
                        Stream.concat(inputs.stream(), Stream.of(files.output()))
                                .toList()));
    }

    private void placeSources(Path list, Processor processor, ChainLayout layout, int channels, Console console) {
        if (!layout.takesSources())
            throw new AmbuloException(
                    "--sources needs a chain that starts with room or foveate; change it, or leave the option out.");
        List<SourceList.Source> sources = SourceList.read(list, Foveate.MOST_SOURCES, console::warn);
        if (sources.size() != channels) {
            throw new AmbuloException(list + " has " + Names.count(sources.size(), "source") + " and " + files.input()
                    + " has " + Names.count(channels, "channel") + "; give each channel a row.");
        }
        ParameterLookup lookup = new ParameterLookup(processor, console::warn);
        for (int number = 1; number <= channels; number++) {
            SourceList.Source source = sources.get(number - 1);
            source.place(processor, number);
            lookup.apply(
                    new Preset.Entry(
                            "source" + number + ".gain",
                            Numbers.exact(Math.max(Decibels.SILENT_DB, source.levelDb())),
                            list + ", the level of row " + number + ": "),
                    processor);
        }
    }

    /** Also tries each name in the path, so that a wrong one is found now and not an hour in. */
    private void load(Processor processor, List<Track> tracks, Console console) {
        Progress progress = console.progress("Loading");
        for (Status status = processor.status(); status.loading(); status = processor.status()) {
            progress.report(status.progress());
            LockSupport.parkNanos(POLL_NANOS);
        }
        processor.awaitReady();
        processor.status().warnings().forEach(console::warn);
        for (Track track : tracks) {
            for (String text : track.texts()) {
                processor.set(track.parameter().id(), text);
                Optional<String> problem = processor.status().problem();
                if (problem.isPresent()) throw new AmbuloException(files.path().orElseThrow() + ": " + problem.get());
            }
        }
    }

    /** Returns the peak. */
    private float stream(
            WavReader reader,
            ChannelFormat format,
            Processor processor,
            PathPlayer moves,
            WavWriter writer,
            ClusterLog log,
            Progress progress)
            throws IOException {
        long frames = reader.header().frames() + processor.tailFrames();
        int most = (int) Math.min(blockFrames, frames);
        float[][] dry = new float[reader.header().channels()][most];
        float[][] wet = new float[processor.outputChannels()][most];
        float peak = 0;
        for (long done = 0; done < frames; done += most) {
            int count = (int) Math.min(most, frames - done);
            double seconds = (double) done / reader.header().sampleRateHz();
            reader.read(dry, count);
            moves.seek(seconds);
            processor.process(format.toAmbix(dry, count), wet, 0, count);
            writer.write(wet, count);
            log.observe(processor, seconds);
            for (float[] channel : wet) {
                for (int i = 0; i < count; i++) {
                    if (Math.abs(channel[i]) > peak) peak = Math.abs(channel[i]);
                }
            }
            progress.report((double) done / frames);
        }
        return peak;
    }
}
