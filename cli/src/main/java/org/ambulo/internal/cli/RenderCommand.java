package org.ambulo.internal.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.ambulo.internal.format.FileNames;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo render}: gathers the options of a {@link Rendering}. */
final class RenderCommand implements Subcommand {
    private static final int MOST_BLOCK_FRAMES = 1 << 20;

    private final RenderOptions options;

    RenderCommand(String[] args) {
        options = new RenderOptions(args);
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.name("render").usageMessage().description("Render a WAV file through the processors.");
        Subcommand.positional(spec, "IN.wav", true, "Dry sound with a channel for each source, or Ambisonics.");
        Subcommand.positional(spec, "OUT.wav", true, "32-bit float at the input's rate, with the tail.");
        options.declare(spec);
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        Function<String, Optional<Path>> file =
                option -> Subcommand.value(arguments, option).map(FileNames::of);
        new Rendering(
                        new Rendering.FileSet(
                                Subcommand.path(arguments, 0, ""),
                                Subcommand.path(arguments, 1, ""),
                                file.apply("path"),
                                file.apply("sources"),
                                file.apply("clusters")),
                        Subcommand.value(arguments, "chain"),
                        options.parameters.read(arguments, console),
                        Subcommand.value(arguments, "input-channels")
                                .map(text -> RenderOptions.inputFormat("--input-channels", text)),
                        Subcommand.value(arguments, "block")
                                .map(text -> RenderOptions.whole("--block", text, 1, MOST_BLOCK_FRAMES))
                                .orElse(Rendering.BLOCK_FRAMES))
                .run(console);
    }
}
