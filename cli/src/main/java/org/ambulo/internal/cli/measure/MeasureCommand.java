package org.ambulo.internal.cli.measure;

import java.util.List;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Subcommand;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo measure}, which groups the measures. */
public final class MeasureCommand implements Subcommand {
    @Override
    public void declare(CommandSpec spec) {
        spec.name("measure").usageMessage().description("Measure sounds, rooms and renderers.");
    }

    @Override
    public List<Subcommand> children() {
        return List.of(
                new LoudnessCommand(),
                new AudibilityCommand(),
                new SnrCommand(),
                new RoomCommand(),
                new DoaCommand(),
                new ItdCommand(),
                new SpectralCommand());
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        throw new IllegalStateException("A group of verbs is never run.");
    }
}
