package org.ambulo.internal.cli.render;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.api.Status;
import org.ambulo.internal.assembly.ParameterLookup;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.PathOptions;
import org.ambulo.internal.cli.command.Settings;
import org.ambulo.internal.dsp.Decibels;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.foveate.Foveate;
import org.ambulo.internal.io.audio.SoundHeader;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.io.settings.SourceList;
import org.ambulo.internal.io.settings.Track;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/**
 * Brings a chain to the point where it can play.
 *
 * @param sources a list that places them
 */
public record ChainSetup(ChainLayout layout, Optional<Path> sources, Optional<PathOptions> path) {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    /** Refuses a sound without samples, and passes on its warnings. */
    public static SoundHeader checked(Path file, SoundHeader header, Console console) {
        header.warnings().forEach(console::warn);
        if (header.frames() == 0) throw new AmbuloException(file + " holds no samples; export it again.");
        return header;
    }

    /** Applies the list and then the settings, and returns the path's tracks. */
    public List<Track> configure(Processor processor, Settings settings, Console console) {
        sources.ifPresent(list -> placeSources(list, processor, console));
        settings.apply(processor, console);
        return path.map(given -> given.tracks(processor, console)).orElse(List.of());
    }

    /** Also tries each name in the path, so that a wrong one is found now and not an hour in. */
    public void load(Processor processor, Setup setup, List<Track> tracks, Progress progress, Console console) {
        processor.prepare(setup.withChannels(layout.channels()));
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
                if (problem.isPresent())
                    throw new AmbuloException(path.orElseThrow().file() + ": " + problem.get());
            }
        }
    }

    private void placeSources(Path list, Processor processor, Console console) {
        if (!layout.takesSources())
            throw new AmbuloException(
                    "--sources needs a chain that starts with room or foveate; change it, or leave the option out.");
        List<SourceList.Source> listed = SourceList.read(list, Foveate.MOST_SOURCES, console::warn);
        ChainLayout.Input input = layout.input();
        if (listed.size() != input.channels()) {
            throw new AmbuloException(list + " has " + Names.count(listed.size(), "source") + " and " + input.name()
                    + " has " + Names.count(input.channels(), "channel") + "; give each channel a row.");
        }
        ParameterLookup lookup = new ParameterLookup(processor, console::warn);
        for (int number = 1; number <= listed.size(); number++) {
            SourceList.Source source = listed.get(number - 1);
            source.place(processor, number);
            lookup.apply(
                    new Preset.Entry(
                            "source" + number + ".gain",
                            Numbers.exact(Math.max(Decibels.SILENT_DB, source.levelDb())),
                            list + ", the level of row " + number + ": "),
                    processor);
        }
    }
}
