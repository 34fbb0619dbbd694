package org.ambulo.internal.cli.live;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.cli.command.ParameterOptions;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.osc.OscSettings;
import org.ambulo.internal.osc.Remote;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The OSC settings as options. Unlike the other hosts, the command listens unless told not to. */
final class OscOptions {
    static final String USUAL_PORT = "9000";

    private OscOptions() {}

    static void declare(CommandSpec spec) {
        for (Parameter setting : OscSettings.ALL) {
            String help = setting.id().equals(OscSettings.PORT)
                    ? "UDP port to listen on, or off; " + USUAL_PORT + " unless set."
                    : ParameterOptions.help(setting);
            Options.text(spec, setting.id(), "VALUE", help);
        }
    }

    static List<Preset.Entry> read(ParseResult arguments) {
        return OscSettings.ALL.stream()
                .flatMap(setting ->
                        Options.value(arguments, setting.id())
                                .map(text -> new Preset.Entry(setting.id(), text, ""))
                                .stream())
                .toList();
    }

    static boolean isOsc(Preset.Entry entry) {
        return OscSettings.find(entry.name()).isPresent();
    }

    /** All but the port. */
    static void apply(List<Preset.Entry> entries, Remote remote, Console console) {
        entries.stream().filter(entry -> !entry.name().equals(OscSettings.PORT)).forEach(entry -> set(entry, remote));
        remote.warnings().forEach(console::warn);
    }

    /** A port that is held is a mistake, unless it is only the usual one. */
    static void open(List<Preset.Entry> entries, Remote remote, Console console) {
        Optional<Preset.Entry> port = entries.stream()
                .filter(entry -> entry.name().equals(OscSettings.PORT))
                .reduce((first, later) -> later);
        set(port.orElse(new Preset.Entry(OscSettings.PORT, USUAL_PORT, "")), remote);
        String problem = remote.activity().problem();
        if (problem.isEmpty()) return;
        if (port.isPresent()) throw new AmbuloException(port.get().place() + problem);
        console.warn(problem);
    }

    private static void set(Preset.Entry entry, Remote remote) {
        try {
            remote.set(entry.name(), entry.value());
        } catch (AmbuloException e) {
            throw new AmbuloException(entry.place() + e.getMessage(), e);
        }
    }

    /** Where the open ports are, and how to reach them. */
    static void announce(List<Remote> remotes, Console console) {
        for (boolean loopback : List.of(true, false)) {
            String ports = remotes.stream()
                    .filter(remote -> remote.isLoopback() == loopback
                            && remote.activity().problem().isEmpty())
                    .map(remote -> remote.activity().port())
                    .filter(port -> port > 0)
                    .distinct()
                    .map(String::valueOf)
                    .collect(Collectors.joining(", "));
            if (ports.isEmpty()) continue;
            console.note("Listening for OSC on UDP port " + ports
                    + (loopback
                            ? ", from this computer only. For a tracker on the network, add --osc-host any."
                            : ", from the network. Anyone on it can steer the sound."));
        }
    }
}
