package org.ambulo.internal.cli.live;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.cli.command.Subcommand;
import org.ambulo.internal.cli.demo.Exhibition;
import org.ambulo.internal.cli.render.RenderOptions;
import org.ambulo.internal.io.settings.Preset;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo live}: gathers the options of a {@link LivePlan}. */
public final class LiveCommand implements Subcommand {
    private final RenderOptions options;

    public LiveCommand(String[] args) {
        options = new RenderOptions(args);
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.name("live").usageMessage().description("Play in real time, steered over OSC, until Ctrl-C.");
        Options.positional(
                spec,
                "IN.wav",
                false,
                "A sound to loop, an installation file, or exhibition for the shipped one; the device's input unless given.");
        Options.text(spec, "audio", "KIND", "default for the system's sound card, jack, or none to run by the clock.");
        Options.text(spec, "device", "NAME", "Part of the name of a sound card, or of the JACK ports to connect to.");
        Options.text(
                spec,
                "device-outputs",
                "N",
                "Opens at least so many outputs, for listeners who are added while it plays.");
        Options.text(spec, "rate", "HZ", "Sample rate; the first file's, or 48000, unless set. JACK has its own.");
        Options.text(spec, "inputs", "N", "Without a file, how many of the device's inputs are sources; 1 unless set.");
        Options.text(spec, "record", "OUT.wav", "Also records the outputs; an earlier take is kept under a number.");
        Options.text(spec, "log", "WALK.csv", "Logs each listener's poses as a path for render.");
        Options.text(spec, "seconds", "N", "Stops after this long.");
        Options.text(spec, "monitor", "PORT", "Serves a page with the state at http://localhost:PORT.");
        Options.text(
                spec, "monitor-host", "HOST", "any opens the monitor to the network, read-only; loopback unless set.");
        Options.text(
                spec,
                "visitors",
                "KIND",
                "walk moves simulated visitors through the installation; tracked unless set.");
        Options.text(
                spec,
                "tracker-timeout",
                "SECONDS",
                "A visitor whose tracker is silent for this long fades out; off unless set.");
        Options.text(
                spec,
                ZoneLines.SEND_TO,
                "HOST:PORT",
                "Where entering and leaving the zones is sent as OSC; nowhere unless set.");
        Options.text(spec, "ceiling", "DBFS", "No sample passes this level, or off; -1 unless set.");
        Options.text(spec, "max-remote-gain", "DB", "The most that a message may set any gain to.");
        OscOptions.declare(spec);
        options.declare(spec);
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        List<Preset.Entry> given =
                new ArrayList<>(options.parameters.read(arguments, console).entries());
        Stream.concat(InstallationLines.LIVE_OPTIONS.stream(), RenderOptions.NAMES.stream())
                .forEach(name ->
                        Options.value(arguments, name).ifPresent(text -> given.add(new Preset.Entry(name, text, ""))));
        given.addAll(OscOptions.read(arguments));
        new LiveRun(Options.optionalPath(arguments, 0).map(file -> Exhibition.orFile(file, console)), given, console)
                .run();
    }
}
