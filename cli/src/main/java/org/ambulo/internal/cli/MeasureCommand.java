package org.ambulo.internal.cli;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo measure}, which groups the measures. */
final class MeasureCommand implements Subcommand {
    @Override
    public void declare(CommandSpec spec) {
        spec.name("measure").usageMessage().description("Measure sounds, rooms and renderers.");
    }

    @Override
    public List<Subcommand> children() {
        return Stream.concat(AcousticMeasures.all().stream(), SpatialMeasures.all().stream())
                .toList();
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        throw new IllegalStateException("A group of verbs is never run.");
    }
}
