package org.ambulo.internal.cli.measure;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.cli.command.Settings;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.sofa.SofaHrtf;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The head that Ambulo renders with in a measure, and the one that the result is held against. */
record Heads(Hrtf rendering, Hrtf reference, boolean apart, List<Path> files) {
    static final Set<String> PARAMETERS = Set.of("hrtf", "diffuse");

    static void declare(CommandSpec spec) {
        Options.text(
                spec, "reference", "FILE.sofa", "The measured responses to compare with; those of --hrtf unless set.");
    }

    static Heads of(ParseResult arguments, Settings settings) {
        Optional<Path> own = settings.text("hrtf").map(FileNames::of);
        Optional<Path> other = Options.file(arguments, "reference");
        Hrtf rendering = own.map(SofaHrtf::read).orElseGet(SofaHrtf::builtIn);
        return new Heads(
                rendering,
                other.map(SofaHrtf::read).orElse(rendering),
                own.isEmpty() && other.isPresent(),
                Stream.concat(own.stream(), other.stream()).toList());
    }

    /** A file's name without its folders, for labels. */
    static String label(String name) {
        return name.replaceFirst(".*[/\\\\](?=.)", "");
    }

    /** For when Ambulo does the rendering. */
    void warnIfApart(Console console) {
        if (apart)
            console.warn("The built-in head renders, and is held against " + reference.name()
                    + "; give --hrtf too, unless that is meant.");
    }
}
