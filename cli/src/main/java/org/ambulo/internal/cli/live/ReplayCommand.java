package org.ambulo.internal.cli.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.cli.command.PathOptions;
import org.ambulo.internal.cli.command.Subcommand;
import org.ambulo.internal.cli.render.RenderCommand;
import org.ambulo.internal.cli.render.RenderOptions;
import org.ambulo.internal.io.FileKind;
import org.ambulo.internal.io.settings.Preset;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo render} as a whole: an installation, or a sound to loop, is a {@link Replay}, and any other input a bounce. */
public final class ReplayCommand implements Subcommand {
    private static final List<String> OPTIONS = List.of("seconds", "rate", "ceiling", "visitors");

    private final RenderCommand bounce;

    public ReplayCommand(String[] args) {
        bounce = new RenderCommand(args);
    }

    @Override
    public void declare(CommandSpec spec) {
        bounce.declare(spec);
        Options.text(
                spec,
                "seconds",
                "N",
                "Replays for this long, looping the sound as live does; an installation's replay lasts as long as its path unless set.");
        Options.text(spec, "listener", "NAME", "Whose visit to replay; a log knows its own.");
        Options.text(spec, "rate", "HZ", "A replay's sample rate; a log knows its own.");
        Options.text(spec, "ceiling", "DBFS", "A replay's limiter, as in live.");
        Options.text(spec, "visitors", "KIND", "walk replays a simulated visit, as in live, where there is no log.");
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        Path input = Options.path(arguments, 0);
        if (FileKind.of(input) != FileKind.TEXT && !arguments.hasMatchedOption("--seconds")) {
            for (String option : List.of("--listener", "--rate", "--ceiling", "--visitors")) {
                if (arguments.hasMatchedOption(option))
                    throw new AmbuloException(
                            option + " is for a replay; give an installation file, or --seconds to loop the sound.");
            }
            bounce.run(arguments, console);
            return;
        }
        List<Preset.Entry> given = new ArrayList<>(
                bounce.options.parameters.read(arguments, console).entries());
        // The installation's own path plays too, under the log.
        Stream.concat(OPTIONS.stream(), RenderOptions.NAMES.stream())
                .filter(name -> !PathOptions.NAMES.contains(name))
                .forEach(name ->
                        Options.value(arguments, name).ifPresent(text -> given.add(new Preset.Entry(name, text, ""))));
        new Replay(
                        LivePlan.of(Optional.of(input), given, console),
                        PathOptions.read(name -> Options.value(arguments, name)),
                        Options.value(arguments, "listener"),
                        console)
                .run(Options.path(arguments, 1));
    }
}
