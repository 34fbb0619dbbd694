package org.ambulo.internal.cli.simulate;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Json;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.cli.command.Subcommand;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.shoebox.RoomDescription;
import org.ambulo.internal.shoebox.RoomSetting;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo simulate}. */
public final class SimulateCommand implements Subcommand {
    @Override
    public void declare(CommandSpec spec) {
        spec.name("simulate")
                .usageMessage()
                .description("Make a scene of a rectangular room, or of any room from a 3D model.");
        Options.positional(
                spec,
                "FOLDER",
                true,
                "Gets scene.xml, the responses in ir/, and the settings in room.txt. A name that ends in .sofa gives one SOFA file.");
        Options.text(
                spec,
                "preset",
                "FILE",
                "A room description, or the name of a shipped one such as paper-reverberant; options override it.");
        for (RoomSetting setting : RoomSetting.values()) {
            if (setting == RoomSetting.SOURCE)
                Options.repeated(spec, setting.id(), setting.label(), setting.description());
            else Options.text(spec, setting.id(), setting.label(), setting.description());
        }
        Json.declare(spec);
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        refuseBoth(arguments, "--absorption", "--reverb", "the decay");
        refuseBoth(arguments, "--shoebox", "--mesh", "the room");
        refuseBoth(arguments, "--max-error", "--rays", "the number of rays");
        RoomDescription description = Options.value(arguments, "preset")
                .map(name -> describe(Preset.read(name), console))
                .orElseGet(RoomDescription::new);
        for (RoomSetting setting : RoomSetting.values())
            given(arguments, setting).ifPresent(text -> description.set(setting.id(), text, "--"));
        Path output = Options.path(arguments, 0);
        if (description.has(RoomSetting.MESH)) MeshRun.run(output, description, Json.wanted(arguments), console);
        else ShoeboxRun.run(output, description, Json.wanted(arguments), console);
    }

    private static Optional<String> given(ParseResult arguments, RoomSetting setting) {
        if (setting != RoomSetting.SOURCE) return Options.value(arguments, setting.id());
        return arguments.matchedOptionValue("--" + setting.id(), List.<String>of()).stream()
                .reduce((some, next) -> some + RoomDescription.BETWEEN_SOURCES + next);
    }

    private static RoomDescription describe(Preset preset, Console console) {
        preset.warnings().forEach(console::warn);
        return preset.asRoom();
    }

    private static void refuseBoth(ParseResult arguments, String one, String other, String what) {
        if (arguments.hasMatchedOption(one) && arguments.hasMatchedOption(other))
            throw new AmbuloException(one + " and " + other + " both set " + what + "; give one of them.");
    }
}
