package org.ambulo.internal.cli.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.OptionValues;
import org.ambulo.internal.cli.command.ParameterOptions;
import org.ambulo.internal.cli.command.PathOptions;
import org.ambulo.internal.cli.render.ChainSetup;
import org.ambulo.internal.cli.render.RenderOptions;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.audio.SoundHeader;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.settings.Installation;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.osc.OscSettings;
import org.ambulo.internal.osc.Profile;
import org.ambulo.internal.text.Names;

/** Gives an installation's lines their meaning, with file names made relative to it. */
public final class InstallationLines {
    /** The options of {@code live} alone, which an installation file may set too. */
    static final List<String> LIVE_OPTIONS = List.of(
            "audio",
            "device",
            "rate",
            "inputs",
            "record",
            "log",
            "seconds",
            "monitor",
            "ceiling",
            "max-remote-gain",
            "device-outputs",
            "monitor-host",
            "visitors",
            "tracker-timeout",
            ZoneLines.SEND_TO);

    /** What a listener may have that is neither a parameter nor an OSC setting. */
    private static final Set<String> LISTENER_OPTIONS =
            Set.of("outputs", "ceiling", "max-remote-gain", "tracker-timeout", "chain");

    private static final Set<String> FILE_OPTIONS = Set.of("path", "sources", "clusters", "record", "log");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,4})(?:-(\\d{1,4}))?");

    private final Installation installation;
    private final Console console;
    private final ParameterOptions parameters = new ParameterOptions();

    InstallationLines(Installation installation, Console console) {
        this.installation = installation;
        this.console = console;
    }

    /** Whether it has a heading, or a line that only an installation may have. */
    public static boolean isMoreThanPreset(Installation file) {
        if (!file.sources().isEmpty()
                || !file.listeners().isEmpty()
                || !file.presets().isEmpty()
                || !file.zones().isEmpty()) return true;
        return file.common().entries().stream()
                .anyMatch(entry -> OscOptions.isOsc(entry)
                        || (isOption(entry) && !file.common().isRoom()));
    }

    static boolean isOption(Preset.Entry entry) {
        return LIVE_OPTIONS.contains(entry.name()) || RenderOptions.NAMES.contains(entry.name());
    }

    static SoundHeader header(Path file, Console console) {
        return ChainSetup.checked(file, SoundReader.headerOf(file), console);
    }

    /** Channels from 0, for a line such as {@code 3 4} or {@code 1-16}. */
    static List<Integer> channels(Preset.Entry entry, int most) {
        List<Integer> channels = new ArrayList<>();
        for (String item :
                Names.trim(entry.value()).replaceAll("\\s*[-\u2013]\\s*", "-").split("[\\s,;+]+", -1)) {
            Matcher range = RANGE.matcher(item);
            int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
            int last = first > 0 && range.group(2) != null ? Integer.parseInt(range.group(2)) : first;
            if (first < 1 || last < first || last > most || channels.size() > most)
                throw OptionValues.refusal(
                        entry.place() + entry.name(),
                        entry.value(),
                        "use channels from 1 to " + most + ", as in 1 2 or 1-2");
            IntStream.range(first - 1, last).forEach(channels::add);
        }
        return channels;
    }

    List<Preset.Entry> common() {
        return entries(installation.common());
    }

    /** One without a name, if the file has none. {@code osc} holds for each, unless they have their own. */
    List<LivePlan.Listener> listeners(List<Preset.Entry> osc) {
        if (installation.listeners().isEmpty())
            return List.of(new LivePlan.Listener("listener", Map.of(), List.of(), osc));
        if (installation.listeners().size() > LivePlan.MOST_LISTENERS)
            throw new AmbuloException(installation.common().file() + " has more than " + LivePlan.MOST_LISTENERS
                    + " listeners; share them between computers.");
        return installation.listeners().stream()
                .map(section -> {
                    List<Preset.Entry> own = entries(section.lines());
                    Map<String, Preset.Entry> options = new HashMap<>();
                    own.stream()
                            .filter(entry -> LISTENER_OPTIONS.contains(entry.name()))
                            .forEach(entry -> options.put(entry.name(), entry));
                    own.removeIf(entry -> options.containsKey(entry.name()));
                    own.stream().filter(InstallationLines::isOption).findFirst().ifPresent(entry -> {
                        throw new AmbuloException(entry.place() + entry.name()
                                + " is for the whole installation; move it above the first heading.");
                    });
                    Preset.Entry name = new Preset.Entry(OscSettings.NAME, section.name(), section.place());
                    return new LivePlan.Listener(
                            section.name(),
                            options,
                            own.stream()
                                    .filter(entry -> !OscOptions.isOsc(entry))
                                    .toList(),
                            Stream.of(osc, List.of(name), own)
                                    .flatMap(List::stream)
                                    .filter(OscOptions::isOsc)
                                    .toList());
                })
                .toList();
    }

    Map<String, List<Preset.Entry>> presets() {
        Map<String, List<Preset.Entry>> presets = new LinkedHashMap<>();
        installation.presets().forEach(section -> presets.put(section.name(), entries(section.lines())));
        return presets;
    }

    /** A {@code preset} line stands for that preset's lines, under the group's own. */
    private List<Preset.Entry> entries(Preset lines) {
        List<Preset.Entry> entries = new ArrayList<>();
        for (Preset.Entry entry : parameters.entries(lines, console)) {
            Supplier<String> beside = () -> entry.value().isEmpty()
                    ? ""
                    : FileNames.beside(lines.file(), entry.value()).toString();
            if (entry.name().equals("preset"))
                entries.addAll(0, parameters.entries(Preset.read(lines.fileOrShipped(entry.value())), console));
            else if (FILE_OPTIONS.contains(entry.name())
                    || (List.of(OscSettings.PROFILE, PathOptions.PROFILE).contains(entry.name())
                            && !Profile.SHIPPED.contains(Names.key(entry.value()))))
                entries.add(new Preset.Entry(entry.name(), beside.get(), entry.place()));
            else entries.add(entry);
        }
        return entries;
    }
}
