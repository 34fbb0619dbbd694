package org.ambulo.internal.cli;

import java.nio.file.Path;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.format.Preset;
import org.ambulo.internal.format.SceneFolder;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.simulation.RoomDescription;
import org.ambulo.internal.simulation.RoomPlan;
import org.ambulo.internal.simulation.RoomSetting;
import org.ambulo.internal.simulation.ShoeboxSimulator;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo simulate}. */
final class SimulateCommand implements Subcommand {
    @Override
    public void declare(CommandSpec spec) {
        spec.name("simulate").usageMessage().description("Make a scene of a rectangular room.");
        Subcommand.positional(
                spec, "FOLDER", true, "Gets scene.xml, the responses in ir/, and the settings in room.txt.");
        spec.addOption(Subcommand.option(
                        "preset",
                        "FILE",
                        "A room description, or the name of a shipped one such as paper-reverberant; options override it.")
                .build());
        for (RoomSetting setting : RoomSetting.values())
            spec.addOption(Subcommand.option(setting.id(), setting.label(), setting.description())
                    .build());
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        if (arguments.hasMatchedOption("--absorption") && arguments.hasMatchedOption("--reverb")) {
            throw new AmbuloException("--absorption and --reverb both set the decay; give one of them.");
        }
        RoomDescription description = Subcommand.value(arguments, "preset")
                .map(name -> describe(Preset.read(name), console))
                .orElseGet(RoomDescription::new);
        for (RoomSetting setting : RoomSetting.values())
            Subcommand.value(arguments, setting.id()).ifPresent(text -> description.set(setting.id(), text, "--"));
        simulate(Subcommand.path(arguments, 0, ""), description, console);
    }

    static RoomDescription describe(Preset preset, Console console) {
        preset.warnings().forEach(console::warn);
        return preset.asRoom();
    }

    static RoomPlan simulate(Path folder, RoomDescription description, Console console) {
        RoomPlan plan = RoomPlan.of(description);
        plan.warnings().forEach(console::warn);
        Scene scene = ShoeboxSimulator.scene(plan);
        Path file = SceneFolder.write(folder, scene, description.asText(), console.progress("Simulating"));
        console.result(file + ": " + Names.count(scene.responses().size(), "response") + " of order " + plan.order()
                + " and " + Numbers.rounded((double) plan.frames() / plan.sampleRateHz(), 2) + " s, source at "
                + plan.source() + ", listener round " + plan.centre());
        return plan;
    }
}
