package org.ambulo.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.format.FileNames;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo render}: gathers the options of a {@link Rendering}. */
final class RenderCommand implements Subcommand {
    private static final int MOST_BLOCK_FRAMES = 1 << 20;

    private final ParameterOptions options = new ParameterOptions();
    private final List<String> args;

    RenderCommand(String[] args) {
        this.args = List.of(args);
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.name("render")
                .usageMessage()
                .description("Render a WAV file through the processors.")
                .footer("%nEach input channel is a source: --source2.x and so on set the others.");
        Subcommand.positional(spec, "IN.wav", true, "Dry sound with a channel for each source, or Ambisonics.");
        Subcommand.positional(spec, "OUT.wav", true, "32-bit float at the input's rate, with the tail.");
        spec.addOption(Subcommand.option(
                        "chain",
                        "NAMES",
                        "room or foveate, then rotate, then binaural; unless set, as many as lead to two ears.")
                .build());
        spec.addOption(Subcommand.option(
                        "path",
                        "MOVES.csv",
                        "A time column, and a column for each parameter that moves; it overrides the options.")
                .build());
        spec.addOption(Subcommand.option(
                        "sources", "SOURCES.csv", "A row for each input channel, with its position and level.")
                .build());
        spec.addOption(
                Subcommand.option("clusters", "OUT.csv", "Also writes where Foveate's clusters are, every 20 ms.")
                        .build());
        spec.addOption(Subcommand.option("block", "N", "Frames for each call of the processors; 256 unless set.")
                .build());
        spec.addOption(Subcommand.option(
                        "input-channels",
                        "FORMAT",
                        "ambix, n3d or fuma, for an Ambisonic input; ambix unless the file is marked.")
                .build());
        options.declare(spec, id -> true);
        options.declareLaterSources(spec, args);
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
                        options.read(arguments, console),
                        Subcommand.value(arguments, "input-channels").map(RenderCommand::inputFormat),
                        Subcommand.value(arguments, "block")
                                .map(RenderCommand::blockFrames)
                                .orElse(Rendering.BLOCK_FRAMES))
                .run(console);
    }

    private static ChannelFormat inputFormat(String name) {
        return ChannelFormat.named(name)
                .filter(format -> format != ChannelFormat.PLAIN)
                .orElseThrow(() -> new AmbuloException(
                        "--input-channels cannot be " + Names.quote(name) + "; use ambix, n3d or fuma."));
    }

    private static int blockFrames(String text) {
        double frames = Numbers.parse(text);
        if (frames >= 1 && frames <= MOST_BLOCK_FRAMES && frames == Math.rint(frames)) return (int) frames;
        throw new AmbuloException(
                "--block cannot be " + Names.quote(text) + "; use a whole number from 1 to " + MOST_BLOCK_FRAMES + ".");
    }
}
