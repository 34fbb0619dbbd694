package org.ambulo.internal.cli.info;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.live.InstallationLines;
import org.ambulo.internal.cli.live.LivePlan;
import org.ambulo.internal.cli.live.LiveVisitors;
import org.ambulo.internal.cli.render.ChainLayout;
import org.ambulo.internal.dsp.Limiter;
import org.ambulo.internal.io.settings.Installation;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.live.Device;
import org.ambulo.internal.live.Feed;
import org.ambulo.internal.live.Visitor;
import org.ambulo.internal.osc.Profile;
import org.ambulo.internal.playback.Playback;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;
import org.ambulo.internal.zones.Shape;
import org.ambulo.internal.zones.Zone;

/** What {@code ambulo info} prints for installations and tracker profiles. It opens no port and no device. */
record LiveInfo(Console console) {
    private static final Pattern HEADING = Pattern.compile("(?i)\\s*\\[\\s*(source|listener|zone|preset)\\b[^,;]*].*");

    /** Whether a text file has an installation's heading. Its other lines, such as {@code y = 1}, could pass for a table's. */
    static boolean hasHeading(Path file) {
        return Files.isRegularFile(file)
                && file.toFile().length() <= Preset.MOST_BYTES
                && Installation.text(file).lines().anyMatch(HEADING.asMatchPredicate());
    }

    /** Returns false, having printed nothing, for any other file in the form of a preset. */
    boolean describe(Path file) {
        Installation lines = Installation.read(file);
        if (lines.common().entries().stream().anyMatch(entry -> entry.name().startsWith("/"))) profile(file);
        else if (InstallationLines.isMoreThanPreset(lines)) installation(file);
        else return false;
        return true;
    }

    private void profile(Path file) {
        Profile profile = Profile.read(file.toString());
        profile.warnings().forEach(console::warn);
        console.result(file + ": tracker profile" + (profile.centred() ? ", centred" : ""));
        profile.meanings().forEach(console::row);
    }

    private void installation(Path file) {
        LivePlan plan = LivePlan.of(Optional.of(file), List.of(), console);
        ChainLayout layout = plan.layout();
        try (LiveVisitors assembly = new LiveVisitors(plan, layout, console)) {
            assembly.configure();
            Device.Request request = plan.request(Visitor.outputs(assembly.visitors));
            console.result(file + ": installation");
            console.row("chain", assembly.chains());
            console.row(
                    "audio",
                    Names.key(request.kind().name()) + ", " + Names.count(request.inputs(), "input") + ", "
                            + Names.count(request.outputs(), "output"));
            console.row("sources", String.valueOf(plan.input().channels()));
            describeSources(plan.feeds());
            plan.zones().forEach(zone -> console.row("zone " + zone.name(), describe(zone)));
            if (!plan.presets().isEmpty())
                console.row("presets", String.join(", ", plan.presets().keySet()));
            for (Visitor visitor : assembly.visitors) {
                console.row(
                        visitor.name(),
                        visitor.outputs().stream()
                                .map(channel -> String.valueOf(channel + 1))
                                .collect(Collectors.joining(" ", "outputs ", "")));
                console.row(
                        "",
                        "ceiling = "
                                + (visitor.ceilingDb() == Limiter.OFF ? "off" : Numbers.exact(visitor.ceilingDb())));
                Stream.of(visitor.remote().settings(), visitor.chain().settings())
                        .forEach(settings -> settings.forEach((id, text) -> console.row("", id + " = " + text)));
            }
        }
    }

    /** Those that have a name, or do more than loop. */
    private void describeSources(List<Feed> feeds) {
        int number = 1;
        for (Feed feed : feeds) {
            Playback playback = feed.playback();
            if (!feed.name().isEmpty() || !playback.equals(Playback.ENDLESS))
                console.row(
                        "source " + number,
                        Stream.of(
                                        feed.name(),
                                        feed.file().isEmpty() ? "live" : playback.loops() ? "loops" : "plays once",
                                        playback.inStep() ? "in step for all" : "from its beginning for each",
                                        playback.zone()
                                                .map(zone ->
                                                        "in " + zone + (playback.finishes() ? ", and finishes" : ""))
                                                .orElse(""),
                                        playback.autoplay() ? "" : "when told")
                                .filter(words -> !words.isEmpty())
                                .collect(Collectors.joining(", ")));
            number += feed.channels().size();
        }
    }

    private static String describe(Zone zone) {
        String shape = zone.shape() instanceof Shape.Circle circle
                ? "within " + Numbers.exact(circle.radiusMetres()) + " m of " + describe(circle.centre())
                : ((Shape.Polygon) zone.shape())
                        .corners().stream().map(LiveInfo::describe).collect(Collectors.joining(", ", "corners ", ""));
        return shape + "; hysteresis " + Numbers.exact(zone.hysteresisMetres()) + " m"
                + zone.receiver()
                        .map(to -> "; sends to " + to.getHostString() + ":" + to.getPort())
                        .orElse("");
    }

    private static String describe(Shape.Point point) {
        return Numbers.exact(point.x()) + " " + Numbers.exact(point.y());
    }
}
