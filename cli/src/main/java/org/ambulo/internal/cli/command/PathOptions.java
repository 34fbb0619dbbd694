package org.ambulo.internal.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Processor;
import org.ambulo.internal.assembly.ParameterLookup;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.settings.PathFile;
import org.ambulo.internal.io.settings.PathFormat;
import org.ambulo.internal.io.settings.Track;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;
import picocli.CommandLine.Model.CommandSpec;

/** A path, with the options that say how to read it. */
public record PathOptions(Path file, PathFormat format) {
    public static final String PROFILE = "path-profile";

    private static final String TIME_UNIT = "path-time-unit";
    private static final String START = "path-start";

    public static final List<String> NAMES = List.of("path", PROFILE, TIME_UNIT, START);

    public static void declare(CommandSpec spec) {
        Options.text(
                spec,
                "path",
                "MOVES.csv",
                "A time column, and a column for each parameter that moves, or a tracker's log; it overrides the options.");
        Options.text(
                spec,
                PROFILE,
                "NAME",
                "The tracker profile whose axes and units the path has, such as unity, motive, openxr or unreal.");
        Options.text(spec, TIME_UNIT, "UNIT", "s, ms, us, ns or min; that of the heading, or else s, unless set.");
        Options.text(
                spec,
                START,
                "SECONDS",
                "The path's time at which the sound starts, or first for its first row; 0 unless set.");
    }

    /** Empty without a path. {@code option} gives an option's text by its name. */
    public static Optional<PathOptions> read(Function<String, Optional<String>> option) {
        Optional<String> file = option.apply("path");
        for (String name : NAMES) {
            if (file.isEmpty() && option.apply(name).isPresent())
                throw new AmbuloException(name + " says how to read a path; give one with --path, or leave it out.");
        }
        return file.map(name -> new PathOptions(
                FileNames.of(name),
                new PathFormat(
                        option.apply(PROFILE),
                        option.apply(TIME_UNIT).map(PathOptions::timeUnit),
                        option.apply(START).map(PathOptions::startSeconds))));
    }

    public List<Track> tracks(Processor processor, Console console) {
        return new ParameterLookup(processor, console::warn).path(file, format);
    }

    /** Warns if the path hardly overlaps a sound of this length, which may be endless. */
    public void checkFit(List<Track> tracks, double soundSeconds, Console console) {
        PathFile.misfit(file, tracks, soundSeconds).ifPresent(console::warn);
    }

    private static String timeUnit(String text) {
        if (Double.isNaN(Numbers.divisor(text, "s")))
            throw OptionValues.refusal(TIME_UNIT, text, "use s, ms, us, ns or min");
        return text;
    }

    private static double startSeconds(String text) {
        double seconds = Names.key(text).equals("first") ? PathFormat.FIRST_ROW : Numbers.parse(text, "s");
        if (Double.isNaN(seconds)) throw OptionValues.refusal(START, text, "use a number of seconds, or first");
        return seconds;
    }
}
