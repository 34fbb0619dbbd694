package org.ambulo.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ambulo.internal.format.Preset;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo live}: gathers the options of a {@link LivePlan}. */
final class LiveCommand implements Subcommand {
    /** Its own options, which an installation file may set too. */
    static final List<String> NAMES =
            List.of("audio", "device", "rate", "inputs", "record", "log", "seconds", "monitor");

    private final RenderOptions options;

    LiveCommand(String[] args) {
        options = new RenderOptions(args);
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.name("live").usageMessage().description("Play in real time, steered over OSC, until Ctrl-C.");
        Subcommand.positional(
                spec, "IN.wav", false, "A sound to loop, or an installation file; the device's input unless given.");
        Stream.of(
                        Subcommand.option(
                                "audio",
                                "KIND",
                                "default for the system's sound card, jack, or none to run by the clock."),
                        Subcommand.option(
                                "device",
                                "NAME",
                                "Part of the name of a sound card, or of the JACK ports to connect to."),
                        Subcommand.option(
                                "rate", "HZ", "Sample rate; the first file's, or 48000, unless set. JACK has its own."),
                        Subcommand.option(
                                "inputs",
                                "N",
                                "Without a file, how many of the device's inputs are sources; 1 unless set."),
                        Subcommand.option("record", "OUT.wav", "Also records the outputs."),
                        Subcommand.option("log", "WALK.csv", "Logs each listener's poses as a path for render."),
                        Subcommand.option("seconds", "N", "Stops after this long."),
                        Subcommand.option("monitor", "PORT", "Serves a page with the state at http://localhost:PORT."))
                .forEach(option -> spec.addOption(option.build()));
        OscOptions.declare(spec);
        options.declare(spec);
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        List<Preset.Entry> given =
                new ArrayList<>(options.parameters.read(arguments, console).entries());
        Stream.concat(NAMES.stream(), RenderOptions.NAMES.stream())
                .forEach(name -> Subcommand.value(arguments, name)
                        .ifPresent(text -> given.add(new Preset.Entry(name, text, ""))));
        given.addAll(OscOptions.read(arguments));
        Optional<Path> file =
                arguments.hasMatchedPositional(0) ? Optional.of(Subcommand.path(arguments, 0, "")) : Optional.empty();
        new LiveRun(LivePlan.of(file, given, console), console).run();
    }
}
