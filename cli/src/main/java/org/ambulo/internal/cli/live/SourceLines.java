package org.ambulo.internal.cli.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.OptionValues;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.settings.Installation;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.live.Feed;
import org.ambulo.internal.playback.Playback;
import org.ambulo.internal.playback.Sound;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** Reads an installation's {@code [source N]} sections. Several channels are as many sources, which share their section's lines. */
final class SourceLines {
    private static final int LONGEST_NAME = 64;
    private static final int MOST_FILE_CHANNELS = 1024;
    private static final List<String> FILE_ONLY = List.of("channel", "loop", "in-step", "leave", "autoplay");
    private static final List<String> NAMES = Stream.of(
                    List.of("file", "input", "name", "zone"), FILE_ONLY, SectionLines.FADES)
            .flatMap(List::stream)
            .toList();

    final List<Feed> feeds = new ArrayList<>();
    /** The sources' parameters. */
    final List<Preset.Entry> settings = new ArrayList<>();

    private final Map<String, SectionLines.Fades> zones;
    private final List<Feed> playing;
    private final Console console;

    /** {@code playing} are the feeds of the show that runs, which know how many channels a file had before it went missing. */
    SourceLines(
            List<Installation.Section> sections,
            Map<String, SectionLines.Fades> zones,
            List<Feed> playing,
            Console console) {
        this.zones = zones;
        this.playing = playing;
        this.console = console;
        for (int i = 0; i < sections.size(); i++)
            read(
                    sections.get(i),
                    i + 1 < sections.size() ? Numbers.parse(sections.get(i + 1).name()) : Double.NaN);
    }

    /** A line for each of these feeds whose file cannot be played. */
    static List<String> silences(List<Feed> feeds) {
        return feeds.stream()
                .filter(feed -> !feed.problem().isEmpty())
                .map(feed -> feed.problem() + " That source is silent until then.")
                .toList();
    }

    /** {@code nextNumber} is that of the next heading, or NaN. */
    private void read(Installation.Section section, double nextNumber) {
        int number = Feed.sources(feeds) + 1;
        SectionLines lines = new SectionLines(section);
        String name = name(section, number, lines);
        Optional<Preset.Entry> file = lines.take("file");
        Optional<Preset.Entry> input = lines.take("input");
        if (file.isPresent() == input.isPresent())
            throw new AmbuloException(section.place() + "give this source either file = SOUND.wav or input = CHANNEL.");
        if (file.isPresent()) {
            Path path = FileNames.beside(section.lines().file(), file.get().value());
            double upToNext = nextNumber - number;
            feeds.add(fromFile(
                    name,
                    path,
                    file.get().place(),
                    lines,
                    upToNext >= 1 && upToNext <= MOST_FILE_CHANNELS ? (int) upToNext : 1));
        } else {
            FILE_ONLY.stream()
                    .flatMap(line -> lines.peek(line).stream())
                    .findFirst()
                    .ifPresent(entry -> {
                        throw new AmbuloException(entry.place() + entry.name()
                                + " is for a file, and this source is a live input; remove the line.");
                    });
            List<Integer> channels = InstallationLines.channels(input.orElseThrow(), LivePlan.MOST_CHANNELS);
            feeds.add(new Feed(name, Optional.empty(), channels, playback(lines, false), ""));
        }
        for (Preset.Entry entry : lines.rest()) {
            Names.nearest(entry.name(), NAMES)
                    .filter(meant -> !Processors.parameters().containsKey("source1." + entry.name()))
                    .ifPresent(meant -> {
                        throw new AmbuloException(entry.place() + "a source has no " + Names.quote(entry.name())
                                + "; did you mean " + meant + "?");
                    });
        }
        for (int source = number; source <= Feed.sources(feeds); source++) {
            for (Preset.Entry entry : lines.rest())
                settings.add(new Preset.Entry("source" + source + "." + entry.name(), entry.value(), entry.place()));
        }
    }

    /** From the heading, or from a line of its own. */
    private String name(Installation.Section section, int number, SectionLines lines) {
        boolean inHeading = Character.isLetter(section.name().codePointAt(0));
        if (!inHeading && Numbers.parse(section.name()) != number)
            throw new AmbuloException(section.place()
                    + "each channel is a source, counted from 1, so this one is [source " + number + "]; write that.");
        Preset.Entry entry =
                lines.take("name").orElse(new Preset.Entry("name", inHeading ? section.name() : "", section.place()));
        String name = Names.trim(entry.value());
        if (name.isEmpty()) return name;
        if (name.length() > LONGEST_NAME || name.codePoints().noneMatch(Character::isLetter))
            throw OptionValues.refusal(
                    LivePlan.label(entry), name, "use up to " + LONGEST_NAME + " characters, with a letter among them");
        if (feeds.stream().anyMatch(feed -> Names.key(feed.name()).equals(Names.key(name))))
            throw new AmbuloException(
                    entry.place() + "another source is called " + Names.quote(name) + "; rename one.");
        return name;
    }

    /** A file that cannot be opened keeps its sources' places, so that the later ones keep their numbers. */
    private Feed fromFile(String name, Path file, String place, SectionLines lines, int likelyChannels) {
        Optional<Preset.Entry> chosen = lines.take("channel");
        String problem = "";
        int count;
        try {
            count = InstallationLines.header(file, console).channels();
        } catch (AmbuloException e) {
            problem = place + e.getMessage();
            count = playing.stream()
                    .flatMap(feed -> feed.sound().stream())
                    .filter(sound -> sound.file().equals(file))
                    .mapToInt(Sound::channels)
                    .findFirst()
                    .orElse(chosen.isPresent() ? 1 : likelyChannels);
        }
        int most = problem.isEmpty() ? count : MOST_FILE_CHANNELS;
        List<Integer> channels = chosen.isPresent()
                ? InstallationLines.channels(chosen.get(), most)
                : IntStream.range(0, count).boxed().toList();
        Playback playback = playback(lines, true);
        Sound sound = new Sound(file, Math.max(count, Collections.max(channels) + 1), playback.loops());
        return new Feed(name, Optional.of(sound), channels, playback, problem);
    }

    private Playback playback(SectionLines lines, boolean ofFile) {
        Optional<String> zone =
                lines.take("zone").filter(entry -> !entry.value().isEmpty()).map(this::zone);
        if (zone.isEmpty())
            lines.peek("leave")
                    .ifPresent(
                            entry -> console.warn(entry.place() + "leave is ignored, since this source has no zone."));
        SectionLines.Fades fades = lines.takeFades(zone.map(zones::get).orElse(SectionLines.Fades.NONE));
        return new Playback(
                zone,
                lines.takeSwitch("loop", true),
                lines.takeSwitch("in-step", zone.isEmpty() || !ofFile),
                lines.take(Declaration.choice("leave", "Leave", List.of("stop", "finish"), 0, ""))
                                .orElse(0)
                        == 1,
                lines.takeSwitch("autoplay", true),
                fades.in(),
                fades.out());
    }

    private String zone(Preset.Entry entry) {
        String key = Names.key(entry.value());
        if (zones.containsKey(key)) return key;
        throw new AmbuloException(entry.place() + "there is no zone " + Names.quote(entry.value()) + "; "
                + Names.suggest(key, zones.keySet(), "give it a [zone] heading of that name."));
    }
}
