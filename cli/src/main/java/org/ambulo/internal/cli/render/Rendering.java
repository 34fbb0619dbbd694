package org.ambulo.internal.cli.render;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.ChannelMix;
import org.ambulo.internal.assembly.PathAutomation;
import org.ambulo.internal.assembly.WalkAdvice;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.PathOptions;
import org.ambulo.internal.cli.command.Settings;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.io.audio.SoundHeader;
import org.ambulo.internal.io.audio.SoundNames;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.io.settings.Track;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.live.HeadLockedPair;
import org.ambulo.internal.processor.Chain;
import org.ambulo.internal.processor.View;
import org.ambulo.internal.speakers.Speakers;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** One bounce of a file through a chain, streamed block by block as a host would. */
public record Rendering(
        FileSet files, Optional<String> chain, Settings settings, Optional<InputKind> inputKind, int blockFrames) {
    public static final int BLOCK_FRAMES = 256;

    /** A path can raise warnings as it plays, which are looked for this often. */
    private static final double LOOK_SECONDS = 0.02;

    public record FileSet(
            Path input, Path output, Optional<PathOptions> path, Optional<Path> sources, Optional<Path> clusters) {}

    public void run(Console console) {
        try (SoundReader reader = new SoundReader(files.input())) {
            SoundHeader header = ChainSetup.checked(files.input(), reader.header(), console);
            checkNothingIsOverwritten();
            SoundNames.checkOutput(files.output());
            ChainLayout layout = ChainLayout.of(
                    ChainLayout.Input.of(files.input(), header),
                    chain,
                    settings,
                    inputKind,
                    files.sources().isPresent(),
                    true);
            layout.checkClusters(files.clusters());
            layout.reading().tell(console);
            ChainSetup setup = new ChainSetup(layout, files.sources(), files.path());
            try (Processor processor = Ambulo.chain(layout.chain(), header.channels());
                    OutputFile draft = new OutputFile(files.output());
                    ClusterLog log = new ClusterLog(files.clusters())) {
                List<Track> tracks = setup.configure(processor, layout.complete(settings), console);
                setup.load(
                        processor,
                        Setup.offline(header.sampleRateHz()).withBlockFrames(blockFrames),
                        tracks,
                        console.progress("Loading"),
                        console);
                long frames = frames(header, processor);
                files.path().ifPresent(path -> path.checkFit(tracks, (double) frames / header.sampleRateHz(), console));
                int channels =
                        layout.reading().mix().headLocked() ? layout.outputChannels() : processor.outputChannels();
                float peak;
                try (WavWriter writer = new WavWriter(draft, channels, header.sampleRateHz(), frames)) {
                    peak = stream(
                            reader,
                            layout.reading().mix(),
                            processor,
                            new PathAutomation(processor, tracks),
                            writer,
                            log,
                            console);
                }
                String clusters = log.finish();
                draft.commit();
                if (peak > 1)
                    console.warn(files.output()
                            + " goes over full scale; the float file keeps it, but lower --gain before playing it.");
                console.result(files.output() + ": " + Numbers.rounded((double) frames / header.sampleRateHz(), 2)
                        + " s, " + Names.count(channels, "channel") + ", "
                        + (peak == 0 ? "silent" : "peak " + Numbers.rounded(20 * Math.log10(peak), 1) + " dBFS")
                        + clusters + " (" + processor.id() + " on the "
                        + Names.key(KernelPath.best().name()) + " path)");
            } catch (IOException e) {
                throw FileErrors.writing(files.clusters().orElse(files.output()), e);
            }
        }
    }

    /** The input and the tail, or the test signal's walk through all the loudspeakers if that is longer. */
    private static long frames(SoundHeader input, Processor processor) {
        long frames = input.frames() + processor.tailFrames();
        if (processor instanceof Chain chain
                && chain.last() instanceof Speakers speakers
                && speakers.view() instanceof View.Loudspeakers layout
                && speakers.get("test") == 1
                && speakers.get("test-channel") == 0) {
            long steps = layout.loudspeakers().stream()
                    .filter(each -> each.channel() > 0)
                    .count();
            return Math.max(frames, Math.round(steps * Speakers.TEST_STEP_SECONDS * input.sampleRateHz()));
        }
        return frames;
    }

    private void checkNothingIsOverwritten() {
        List<Path> inputs = Stream.of(
                        Stream.of(files.input()),
                        files.path().map(PathOptions::file).stream(),
                        files.sources().stream(),
                        settings.files().stream())
                .flatMap(each -> each)
                .toList();
        OutputFile.checkApart(files.output(), inputs);
        files.clusters()
                .ifPresent(log -> OutputFile.checkApart(
                        log,
                        Stream.concat(inputs.stream(), Stream.of(files.output()))
                                .toList()));
    }

    /** Returns the peak. */
    private float stream(
            SoundReader reader,
            ChannelMix mix,
            Processor processor,
            PathAutomation moves,
            WavWriter writer,
            ClusterLog log,
            Console console)
            throws IOException {
        Progress progress = console.progress("Rendering");
        WalkAdvice advice = new WalkAdvice(processor);
        double lookSeconds = 0;
        long frames = frames(reader.header(), processor);
        int most = (int) Math.min(blockFrames, frames);
        float[][] dry = new float[reader.header().channels()][most];
        float[][] mixed = new float[mix.outputs()][most];
        float[][] wet = new float[writer.channels()][most];
        HeadLockedPair pair =
                mix.headLocked() ? new HeadLockedPair(processor, reader.header().sampleRateHz(), most) : null;
        boolean lost = false;
        float peak = 0;
        for (long done = 0; done < frames; done += most) {
            int count = (int) Math.min(most, frames - done);
            double seconds = (double) done / reader.header().sampleRateHz();
            reader.read(dry, count);
            moves.seek(seconds);
            lost = lost || mix.losesSound(dry, count);
            mix.apply(dry, mixed, count);
            processor.process(mixed, wet, 0, count);
            if (pair != null) pair.add(mixed, wet, count);
            writer.write(wet, count);
            log.observe(processor, seconds);
            if (seconds >= lookSeconds || done + count == frames) {
                processor.status().warnings().forEach(console::warn);
                if (lost) console.warn(mix.loss());
                advice.look().ifPresent(console::advise);
                lookSeconds = seconds + LOOK_SECONDS;
            }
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
