package org.ambulo.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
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
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.assembly.ParameterLookup;
import org.ambulo.internal.assembly.PathPlayer;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.dsp.KernelPath;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.format.FileErrors;
import org.ambulo.internal.format.FileNames;
import org.ambulo.internal.format.OutputFile;
import org.ambulo.internal.format.PathFile;
import org.ambulo.internal.format.Preset;
import org.ambulo.internal.format.SceneFiles;
import org.ambulo.internal.format.Track;
import org.ambulo.internal.format.WavHeader;
import org.ambulo.internal.format.WavReader;
import org.ambulo.internal.format.WavWriter;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/**
 * One bounce of a file through a chain, streamed block by block as a host would.
 *
 * @param settings parameters in the order that they apply
 */
record Rendering(
        Path input,
        Path output,
        Optional<String> chain,
        List<Preset.Entry> settings,
        Optional<Path> path,
        Optional<ChannelFormat> inputFormat,
        int blockFrames) {
    static final int BLOCK_FRAMES = 256;

    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    /** The processors, and the channels between them. */
    private record Layout(List<String> members, int channels, ChannelFormat inputFormat) {}

    void run(Console console) {
        try (WavReader reader = new WavReader(input)) {
            WavHeader header = reader.header();
            header.warnings().forEach(console::warn);
            if (header.frames() == 0) throw new AmbuloException(input + " holds no samples; export it again.");
            checkNothingIsOverwritten();
            Layout layout = layout(header);
            try (Processor processor = Ambulo.chain(String.join(",", layout.members()), header.channels());
                    OutputFile draft = new OutputFile(output)) {
                List<Track> tracks = configure(processor, console);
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
                            frames,
                            console.progress("Rendering"));
                }
                draft.commit();
                report(processor, (double) frames / header.sampleRateHz(), peak, console);
            }
        }
    }

    private Optional<Preset.Entry> setting(String id) {
        return settings.stream()
                .filter(entry -> entry.name().equals(id))
                .reduce((first, later) -> later)
                .filter(entry -> !entry.value().isEmpty());
    }

    private void checkNothingIsOverwritten() {
        Stream<Path> named = Stream.of("scene", "hrtf", "headphones")
                .flatMap(id -> setting(id).stream())
                .map(entry -> FileNames.of(entry.value()));
        for (Path file : Stream.concat(Stream.concat(Stream.of(input), path.stream()), named)
                .toList()) {
            try {
                if (Files.exists(output) && Files.exists(file) && Files.isSameFile(file, output))
                    throw new AmbuloException(output + " is also an input; give the output another name.");
            } catch (IOException e) {
                throw FileErrors.reading(file, e);
            }
        }
    }

    private Layout layout(WavHeader header) {
        Optional<Preset.Entry> sceneFile = setting("scene");
        List<String> members = Processors.members(chain.orElse(
                sceneFile.isPresent() || !Harmonics.isWholeOrder(header.channels())
                        ? "room,rotate,binaural"
                        : "rotate,binaural"));
        int mostChannels = Harmonics.channels(setting("order")
                .map(entry -> Numbers.parse(entry.value()))
                .filter(order -> order >= 1 && order <= Harmonics.HIGHEST_ORDER)
                .map(Double::intValue)
                .orElse(Harmonics.HIGHEST_ORDER));
        if (!members.get(0).equals("room")) {
            ChannelFormat format = inputFormat.orElse(header.fuma() ? ChannelFormat.FUMA : ChannelFormat.AMBIX);
            format.check(
                    header.channels(),
                    input.toString(),
                    "give an Ambisonic file, or start the chain with room and give a --scene");
            return new Layout(members, Math.min(header.channels(), mostChannels), format);
        }
        if (inputFormat.isPresent())
            throw new AmbuloException(
                    "--input-channels is for an Ambisonic input, and room takes a source in each channel; leave it out.");
        String file = sceneFile
                .orElseThrow(
                        () -> new AmbuloException(
                                input
                                        + " needs a room to sound in; give --scene FILE, which `ambulo simulate` or `ambulo demo` can make."))
                .value();
        try (Scene scene = SceneFiles.open(
                FileNames.of(file), setting("scene-channels").flatMap(entry -> ChannelFormat.named(entry.value())))) {
            if (scene.format() != ChannelFormat.PLAIN)
                return new Layout(members, Math.min(scene.channels(), mostChannels), ChannelFormat.PLAIN);
            if (chain.isPresent() && members.size() > 1)
                throw new AmbuloException(scene.name() + " has plain channels, which " + members.get(1)
                        + " cannot take; use --chain room.");
            return new Layout(List.of("room"), scene.channels(), ChannelFormat.PLAIN);
        }
    }

    private List<Track> configure(Processor processor, Console console) {
        ParameterLookup lookup = new ParameterLookup(processor, console::warn);
        settings.forEach(entry -> lookup.apply(entry, processor));
        return path.map(file -> PathFile.read(file, lookup::find, console::warn))
                .orElse(List.of());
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
                if (problem.isPresent()) throw new AmbuloException(path.orElseThrow() + ": " + problem.get());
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
            long frames,
            Progress progress) {
        int most = (int) Math.min(blockFrames, frames);
        float[][] dry = new float[reader.header().channels()][most];
        float[][] wet = new float[processor.outputChannels()][most];
        float peak = 0;
        for (long done = 0; done < frames; done += most) {
            int count = (int) Math.min(most, frames - done);
            reader.read(dry, count);
            moves.seek((double) done / reader.header().sampleRateHz());
            processor.process(format.toAmbix(dry, count), wet, 0, count);
            writer.write(wet, count);
            for (float[] channel : wet) {
                for (int i = 0; i < count; i++) {
                    if (Math.abs(channel[i]) > peak) peak = Math.abs(channel[i]);
                }
            }
            progress.report((double) done / frames);
        }
        return peak;
    }

    private void report(Processor processor, double seconds, float peak, Console console) {
        String level = peak == 0 ? "silent" : "peak " + Numbers.rounded(20 * Math.log10(peak), 1) + " dBFS";
        if (peak > 1) {
            console.warn(output + " goes over full scale; the float file keeps it, but lower "
                    + (processor.id().startsWith("room") ? "--gain" : "the input") + " before playing it.");
        }
        console.result(output + ": " + Numbers.rounded(seconds, 2) + " s, "
                + Names.count(processor.outputChannels(), "channel") + ", " + level + " (" + processor.id() + " on the "
                + Names.key(KernelPath.best().name()) + " path)");
    }
}
