package org.ambulo.internal.cli.live;

import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.cli.command.OptionValues;
import org.ambulo.internal.io.settings.Installation;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.osc.Message;
import org.ambulo.internal.osc.OscSettings;
import org.ambulo.internal.processor.SourceControls;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;
import org.ambulo.internal.zones.Shape;
import org.ambulo.internal.zones.Zone;

/** Reads an installation's {@code [zone NAME]} sections. */
final class ZoneLines {
    static final String SEND_TO = "send-to";

    private static final int MOST_ZONES = 256;
    private static final int MOST_CORNERS = 256;
    private static final int LONGEST_MESSAGE = 256;
    /** Wider than the sway of one who stands still, and than a tracker's noise. */
    private static final double USUAL_HYSTERESIS_METRES = 0.25;

    private static final List<String> NAMES = Stream.of(
                    Stream.of("centre", "radius", "corners", "hysteresis", SEND_TO),
                    SectionLines.FADES.stream(),
                    Stream.of(Zone.Event.values()).map(ZoneLines::lineFor))
            .flatMap(names -> names)
            .toList();
    private static final Pattern RECEIVER = Pattern.compile("\\[?([^\\s\\[\\]]+?)]?(?:\\h*:\\h*|\\h+)(\\d{1,5})");
    private static final Pattern ADDRESS = Pattern.compile("(/[!-~&&[^#*,/?\\[\\]{}]]+)+");
    private static final Pattern WORD = Pattern.compile("[\"\u201c]([^\"\u201d]*)[\"\u201d]|\\S+");

    final List<Zone> zones = new ArrayList<>();
    /** By each zone's key: the fades that it lends to its sources. */
    final Map<String, SectionLines.Fades> fades = new HashMap<>();

    /** {@code sendTo} holds for each zone that has no such line of its own. */
    ZoneLines(Installation installation, Optional<Preset.Entry> sendTo) {
        Optional<InetSocketAddress> common = sendTo.flatMap(ZoneLines::receiver);
        for (Installation.Section section : installation.zones()) {
            if (!installation.common().recommends())
                throw new AmbuloException(section.place()
                        + "zones need version = 2 at the top of the file, which also brings the recommended settings.");
            if (zones.size() == MOST_ZONES)
                throw new AmbuloException(section.place() + "there may be " + MOST_ZONES + " zones; remove some.");
            zones.add(read(section, common));
        }
    }

    private Zone read(Installation.Section section, Optional<InetSocketAddress> common) {
        if (!section.name().matches("[\\p{L}\\p{M}\\p{N} ._-]{1,64}"))
            throw OptionValues.refusal(
                    section.place() + "a zone's name",
                    section.name(),
                    "use up to 64 letters, digits, spaces and hyphens");
        SectionLines lines = new SectionLines(section);
        lines.rest().stream()
                .filter(entry -> !NAMES.contains(entry.name()) && !entry.name().equals("center"))
                .findFirst()
                .ifPresent(entry -> {
                    throw new AmbuloException(entry.place() + "a zone has no " + Names.quote(entry.name()) + "; "
                            + Names.suggest(entry.name(), NAMES, "use " + String.join(", ", NAMES) + "."));
                });
        fades.put(Names.key(section.name()), lines.takeFades(SectionLines.Fades.NONE));
        Map<Zone.Event, Message> messages = new EnumMap<>(Zone.Event.class);
        for (Zone.Event event : Zone.Event.values())
            lines.take(lineFor(event)).ifPresent(entry -> messages.put(event, message(entry)));
        return new Zone(
                section.name(),
                shape(section, lines),
                lines.takeNumber("hysteresis", "m", 0, 100).orElse(USUAL_HYSTERESIS_METRES),
                lines.take(SEND_TO).map(ZoneLines::receiver).orElse(common),
                messages);
    }

    private static String lineFor(Zone.Event event) {
        return "on-" + Names.key(event.name());
    }

    private static Shape shape(Installation.Section section, SectionLines lines) {
        Optional<Preset.Entry> centre = lines.take("centre");
        OptionalDouble radius = lines.takeNumber("radius", "m", 0.01, SourceControls.REACH_METRES);
        Optional<Preset.Entry> corners = lines.take("corners");
        if (centre.isPresent() != radius.isPresent() || centre.isPresent() == corners.isPresent())
            throw new AmbuloException(
                    section.place() + "give this zone either centre = X Y and a radius, or corners = X Y, X Y, X Y.");
        if (corners.isPresent()) return polygon(corners.get());
        return new Shape.Circle(
                point(centre.orElseThrow().value())
                        .orElseThrow(() -> refusal(centre.get(), "give x and y in metres, as in 30 8")),
                radius.orElseThrow());
    }

    /** A comma between two digits is a decimal mark, unless the corners are apart by brackets or semicolons. */
    private static Shape polygon(Preset.Entry entry) {
        String text =
                Names.trim(entry.value()).replaceAll("\\)\\h*[,;]?\\h*\\(", ";").replaceFirst("[,;]$", "");
        String[] items = text.split(text.contains(";") ? ";" : ",\\h+|\\h+,", -1);
        if (items.length > MOST_CORNERS) throw refusal(entry, "use at most " + MOST_CORNERS + " corners");
        List<Shape.Point> corners = new ArrayList<>();
        for (String item : items) {
            Shape.Point corner = point(item)
                    .orElseThrow(() -> refusal(
                            entry, "give x and y in metres for each, then a comma and a space, as in 0 0, 4 0, 4 3"));
            if (corners.isEmpty() || !corner.equals(corners.get(corners.size() - 1))) corners.add(corner);
        }
        if (corners.size() > 1 && corners.get(0).equals(corners.get(corners.size() - 1)))
            corners.remove(corners.size() - 1);
        Shape.Polygon polygon = new Shape.Polygon(List.copyOf(corners));
        if (corners.size() < 3 || !polygon.isSimple())
            throw refusal(entry, "give three or more, in their order round the zone, so that no sides cross");
        return polygon;
    }

    private static Optional<Shape.Point> point(String text) {
        double[] xy = Numbers.parseList(text.replaceAll("[()]|(?<=\\d)\\h*m\\b", ""));
        return xy.length == 2 && DoubleStream.of(xy).allMatch(metres -> Math.abs(metres) <= SourceControls.REACH_METRES)
                ? Optional.of(new Shape.Point(xy[0], xy[1]))
                : Optional.empty();
    }

    private static Optional<InetSocketAddress> receiver(Preset.Entry entry) {
        if (List.of("", "off").contains(Names.key(entry.value()))) return Optional.empty();
        Matcher parts = RECEIVER.matcher(Names.trim(entry.value()));
        int port = entry.value().length() <= 64 && parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
        return Optional.of(Optional.of(port)
                .filter(number -> number >= 1 && number <= 65_535)
                .flatMap(number ->
                        OscSettings.ipAddress(Names.key(parts.group(1)).replace("localhost", "127.0.0.1")))
                .map(host -> new InetSocketAddress(host, port))
                .orElseThrow(() ->
                        refusal(entry, "give an IP address or localhost, and a port, as in localhost:7000; or off")));
    }

    /** Whole numbers are sent as integers, other numbers as floats, and the rest, or whatever is in quotes, as text. */
    private static Message message(Preset.Entry entry) {
        List<MatchResult> words =
                WORD.matcher(Names.trim(entry.value())).results().toList();
        if (words.isEmpty()
                || entry.value().length() > LONGEST_MESSAGE
                || !ADDRESS.matcher(words.get(0).group()).matches())
            throw refusal(
                    entry,
                    "give an OSC address without wildcards and then any values, as in /light/3 0.5, in up to "
                            + LONGEST_MESSAGE + " characters");
        return new Message(
                words.get(0).group(),
                words.stream().skip(1).map(ZoneLines::argument).toList());
    }

    private static Object argument(MatchResult word) {
        if (word.group(1) != null) return word.group(1);
        if (word.group().matches("[+-]?\\d{1,9}")) return Integer.valueOf(word.group());
        double number = Numbers.parse(word.group());
        return Double.isNaN(number) ? word.group() : Float.valueOf((float) number);
    }

    private static AmbuloException refusal(Preset.Entry entry, String advice) {
        return OptionValues.refusal(LivePlan.label(entry), entry.value(), advice);
    }
}
