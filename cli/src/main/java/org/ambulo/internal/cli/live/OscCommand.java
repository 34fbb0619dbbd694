package org.ambulo.internal.cli.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.ambulo.Ambulo;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Processor;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.OptionValues;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.cli.command.Subcommand;
import org.ambulo.internal.foveate.Foveate;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.osc.Activity;
import org.ambulo.internal.osc.OscSettings;
import org.ambulo.internal.osc.Profile;
import org.ambulo.internal.osc.Reading;
import org.ambulo.internal.osc.Remote;
import org.ambulo.internal.text.Names;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo osc}: prints what arrives, and how Ambulo understands it. */
public final class OscCommand implements Subcommand {
    private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(20);
    private static final int MOST_WAITING = 256;

    /** The latest reading of an address, and how many came since it was last shown. */
    private record Waiting(Reading reading, int count) {}

    @Override
    public void declare(CommandSpec spec) {
        spec.name("osc")
                .usageMessage()
                .description("Show what a tracker sends, and how it is understood.")
                .footer("%nShipped profiles: " + String.join(", ", Profile.SHIPPED) + ".");
        Options.text(spec, "seconds", "N", "Stops after this long.");
        OscOptions.declare(spec);
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        double seconds = Options.value(arguments, "seconds")
                .map(text -> OptionValues.seconds("--seconds", text))
                .orElse(Double.POSITIVE_INFINITY);
        Map<String, Waiting> waiting = new LinkedHashMap<>();
        try (Processor everything = Ambulo.chain("foveate,rotate,binaural", Foveate.MOST_SOURCES);
                Remote remote = Processors.remote(everything, () -> {});
                Stopping stopping = new Stopping()) {
            remote.observe(reading -> gather(reading, waiting));
            List<Preset.Entry> entries =
                    new ArrayList<>(List.of(new Preset.Entry(OscSettings.PORT, OscOptions.USUAL_PORT, "")));
            entries.addAll(OscOptions.read(arguments));
            OscOptions.apply(entries, remote, console);
            OscOptions.open(entries, remote, console);
            if (remote.activity().port() == 0)
                throw new AmbuloException("There is nothing to show with the port off; give --osc-port a number.");
            OscOptions.announce(List.of(remote), console);
            Map<String, Long> shownNanos = new HashMap<>();
            long start = System.nanoTime();
            while (!stopping.isWanted() && System.nanoTime() - start < 1e9 * seconds) {
                LockSupport.parkNanos(POLL_NANOS);
                shownNanos.values().removeIf(nanos -> System.nanoTime() - nanos > QUIET_NANOS);
                show(waiting, shownNanos, console);
            }
            show(waiting, new HashMap<>(), console);
            Activity activity = remote.activity();
            console.note(
                    Names.count(activity.understood(), "message") + " understood, " + activity.refused() + " not.");
        }
    }

    private static void gather(Reading reading, Map<String, Waiting> waiting) {
        String address = reading.message().replaceFirst(" .*", "") + (reading.isRefused() ? "!" : "");
        synchronized (waiting) {
            if (waiting.size() < MOST_WAITING || waiting.containsKey(address))
                waiting.merge(
                        address,
                        new Waiting(reading, 1),
                        (earlier, later) -> new Waiting(reading, earlier.count() + 1));
        }
    }

    /** An address is shown twice a second at most, so that a tracker's stream can be read. */
    private static void show(Map<String, Waiting> waiting, Map<String, Long> shownNanos, Console console) {
        List<Waiting> due = new ArrayList<>();
        synchronized (waiting) {
            for (String address : List.copyOf(waiting.keySet())) {
                if (shownNanos.putIfAbsent(address, System.nanoTime()) == null) due.add(waiting.remove(address));
            }
        }
        for (Waiting each : due)
            console.result(each.reading() + (each.count() > 1 ? "  (latest of " + each.count() + ")" : ""));
    }
}
