package org.ambulo.internal.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.format.MeshRooms;
import org.ambulo.internal.format.Preset;
import org.ambulo.internal.format.SceneFolder;
import org.ambulo.internal.format.SofaRoom;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.simulation.Layout;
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
        spec.name("simulate")
                .usageMessage()
                .description("Make a scene of a rectangular room, or of any room from a 3D model.");
        Subcommand.positional(
                spec,
                "FOLDER",
                true,
                "Gets scene.xml, the responses in ir/, and the settings in room.txt. A name that ends in .sofa gives one SOFA file.");
        spec.addOption(Subcommand.option(
                        "preset",
                        "FILE",
                        "A room description, or the name of a shipped one such as paper-reverberant; options override it.")
                .build());
        for (RoomSetting setting : RoomSetting.values())
            spec.addOption(Subcommand.option(setting.id(), setting.label(), setting.description())
                    .build());
        Json.declare(spec);
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        refuseBoth(arguments, "--absorption", "--reverb", "the decay");
        refuseBoth(arguments, "--shoebox", "--mesh", "the room");
        refuseBoth(arguments, "--max-error", "--rays", "the number of rays");
        RoomDescription description = Subcommand.value(arguments, "preset")
                .map(name -> describe(Preset.read(name), console))
                .orElseGet(RoomDescription::new);
        for (RoomSetting setting : RoomSetting.values())
            Subcommand.value(arguments, setting.id()).ifPresent(text -> description.set(setting.id(), text, "--"));
        Path output = Subcommand.path(arguments, 0, "");
        if (description.has(RoomSetting.MESH)) MeshRun.run(output, description, Json.wanted(arguments), console);
        else simulate(output, description, Json.wanted(arguments), console);
    }

    static RoomDescription describe(Preset preset, Console console) {
        preset.warnings().forEach(console::warn);
        return preset.asRoom();
    }

    /** For a shoebox. */
    static RoomPlan simulate(Path output, RoomDescription description, Console console) {
        return simulate(output, description, false, console);
    }

    private static RoomPlan simulate(Path output, RoomDescription description, boolean json, Console console) {
        RoomPlan plan = RoomPlan.of(description);
        plan.warnings().forEach(console::warn);
        Path file =
                write(output, plan.layout(), ShoeboxSimulator.scene(plan), description, console.progress("Simulating"));
        console.result(
                json
                        ? Json.text(result(file, plan.layout(), plan.frames()))
                        : summary(file, plan.layout(), plan.frames()));
        return plan;
    }

    /** Refuses an output that {@link #write} would. */
    static void check(Path output, Layout layout) {
        if (SofaRoom.isWanted(output)) SofaRoom.check(output, layout);
        else SceneFolder.checkReplaceable(output);
    }

    /** Returns the scene file. A folder's settings work from anywhere, and a SOFA file's tell nothing of this machine. */
    static Path write(Path output, Layout layout, Scene scene, RoomDescription description, Progress progress) {
        if (!SofaRoom.isWanted(output))
            return SceneFolder.write(output, scene, MeshRooms.settings(description, Path::toAbsolutePath), progress);
        SofaRoom.write(output, layout, scene, MeshRooms.settings(description, Path::getFileName), progress);
        return output;
    }

    static String summary(Path file, Layout layout, int frames) {
        return file + ": " + Names.count(layout.responses().size(), "response") + " of order " + layout.order()
                + " and "
                + Numbers.rounded((double) frames / layout.sampleRateHz(), 2) + " s, source "
                + (layout.sourceMoves() ? "round " : "at ")
                + layout.source() + ", listener " + (layout.sourceMoves() ? "at " : "round ") + layout.listener();
    }

    static Map<String, Object> result(Path file, Layout layout, int frames) {
        Map<String, Object> result = new LinkedHashMap<>();
        result.put("scene", file.toString());
        result.put("responses", layout.responses().size());
        result.put("order", layout.order());
        result.put("length_seconds", (double) frames / layout.sampleRateHz());
        return result;
    }

    private static void refuseBoth(ParseResult arguments, String one, String other, String what) {
        if (arguments.hasMatchedOption(one) && arguments.hasMatchedOption(other))
            throw new AmbuloException(one + " and " + other + " both set " + what + "; give one of them.");
    }
}
