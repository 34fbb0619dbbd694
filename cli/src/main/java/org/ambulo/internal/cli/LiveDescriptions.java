package org.ambulo.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.internal.format.Installation;
import org.ambulo.internal.format.Preset;
import org.ambulo.internal.live.Device;
import org.ambulo.internal.live.Visitor;
import org.ambulo.internal.osc.Profile;
import org.ambulo.internal.text.Names;

/** What {@code ambulo info} prints for installations and tracker profiles. It opens no port and no device. */
record LiveDescriptions(Descriptions rows, Console console) {
    /** Returns false, having printed nothing, for any other file in the form of a preset. */
    boolean describe(Path file) {
        Installation lines = Installation.read(file);
        List<Preset.Entry> common = lines.common().entries();
        if (common.stream().anyMatch(entry -> entry.name().startsWith("/"))) profile(file);
        else if (lines.sources().size()
                                + lines.listeners().size()
                                + lines.presets().size()
                        > 0
                || common.stream()
                        .anyMatch(entry -> OscOptions.isOsc(entry)
                                || (LiveCommand.NAMES.contains(entry.name())
                                        && !lines.common().isRoom()))) installation(file);
        else return false;
        return true;
    }

    private void profile(Path file) {
        Profile profile = Profile.read(file.toString());
        profile.warnings().forEach(console::warn);
        console.result(file + ": tracker profile" + (profile.centred() ? ", centred" : ""));
        profile.meanings().forEach(rows::row);
    }

    private void installation(Path file) {
        LivePlan plan = LivePlan.of(Optional.of(file), List.of(), console);
        ChainLayout layout = plan.layout();
        try (LiveVisitors assembly = new LiveVisitors(plan, layout, console)) {
            assembly.configure();
            Device.Request request = plan.request(Visitor.outputs(assembly.visitors));
            console.result(file + ": installation");
            rows.row("chain", layout.chain());
            rows.row(
                    "audio",
                    Names.key(request.kind().name()) + ", " + Names.count(request.inputs(), "input") + ", "
                            + Names.count(request.outputs(), "output"));
            rows.row("sources", String.valueOf(plan.input().channels()));
            if (!plan.presets().isEmpty())
                rows.row("presets", String.join(", ", plan.presets().keySet()));
            for (Visitor visitor : assembly.visitors) {
                rows.row(
                        visitor.name(),
                        visitor.outputs().stream()
                                .map(channel -> String.valueOf(channel + 1))
                                .collect(Collectors.joining(" ", "outputs ", "")));
                Stream.of(visitor.remote().settings(), visitor.chain().settings())
                        .forEach(settings -> settings.forEach((id, text) -> rows.row("", id + " = " + text)));
            }
        }
    }
}
