package org.ambulo.internal.cli.render;

import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.cli.command.PathOptions;
import org.ambulo.internal.cli.command.Subcommand;
import org.ambulo.internal.io.audio.SoundReader;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo render}: gathers the options of a {@link Rendering}. */
public final class RenderCommand implements Subcommand {
    private static final int MOST_BLOCK_FRAMES = 1 << 20;

    public final RenderOptions options;

    public RenderCommand(String[] args) {
        options = new RenderOptions(args);
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.name("render").usageMessage().description("Render a sound file through the processors.");
        Options.positional(
                spec,
                "IN.wav",
                true,
                "Dry sound with a channel for each source, or Ambisonics, as " + SoundReader.FORMATS
                        + "; or an installation file to replay.");
        Options.positional(spec, "OUT.wav", true, "32-bit float WAV at the input's rate, with the tail.");
        options.declare(spec);
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        Rendering.FileSet files = new Rendering.FileSet(
                Options.path(arguments, 0),
                Options.path(arguments, 1),
                PathOptions.read(name -> Options.value(arguments, name)),
                Options.file(arguments, "sources"),
                Options.file(arguments, "clusters"));
        new Rendering(
                        files,
                        Options.value(arguments, "chain"),
                        options.parameters.read(arguments, console),
                        Options.value(arguments, "input-channels")
                                .map(text -> InputKind.parse("--input-channels", text)),
                        Options.whole(arguments, "block", 1, MOST_BLOCK_FRAMES).orElse(Rendering.BLOCK_FRAMES))
                .run(console);
    }
}
