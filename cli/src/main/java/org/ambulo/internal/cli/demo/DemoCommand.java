package org.ambulo.internal.cli.demo;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Options;
import org.ambulo.internal.cli.command.Settings;
import org.ambulo.internal.cli.command.Subcommand;
import org.ambulo.internal.cli.render.Rendering;
import org.ambulo.internal.cli.simulate.ShoeboxRun;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.io.scene.SceneFiles;
import org.ambulo.internal.io.scene.SceneFolder;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.shoebox.RoomPlan;
import org.ambulo.internal.sounds.Percussion;
import org.ambulo.internal.text.Numbers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo demo}: a room, a sound and a walk, all left as files to carry on from. */
public final class DemoCommand implements Subcommand {
    private static final double SOUND_SECONDS = 19.5;
    /** Seconds, metres forward and to the left of the area's middle, and yaw. */
    private static final double[][] WALK = {
        {0, -0.9, 0, 0},
        {2, -0.9, 0, 0},
        {5, 0.9, 0, 0},
        {6.5, 0.9, 0.9, 0},
        {9.5, 0.9, -0.9, 0},
        {11, 0.3, -0.9, 90},
        {13, -0.3, 0, 180},
        {15, -0.3, 0.9, -90},
        {17, -0.9, 0.9, 0},
        {19, -0.9, 0.3, 0}
    };

    @Override
    public void declare(CommandSpec spec) {
        spec.name("demo")
                .usageMessage()
                .description("Render a walk through a church, and one through a crowd, for headphones.");
        Options.positional(spec, "FOLDER", false, "Where it all goes; ambulo-demo unless given.");
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        Path folder = Options.optionalPath(arguments, 0).orElse(Path.of("ambulo-demo"));
        Path room = folder.resolve("room");
        Path dry = folder.resolve("percussion.wav");
        Path moves = folder.resolve("walk.csv");
        Path walk = folder.resolve("walk.wav");
        Path picture = folder.resolve("floor-plan.png");
        for (Path file : Stream.concat(
                        Stream.of(dry, moves, walk, picture),
                        CrowdDemo.FILES.stream().map(folder::resolve))
                .toList()) {
            if (Files.exists(file) && !SceneFolder.isSimulated(room))
                throw new AmbuloException(file + " exists and is not from a demo; choose another folder.");
        }
        console.note("1/5 Simulating a church with 3.2 s of reverberation");
        RoomPlan plan = ShoeboxRun.run(
                room, Preset.read("rooms/paper-reverberant").asRoom().set("grid", "1", ""), false, console);
        console.note("2/5 Making a percussive sound and a walk");
        WavWriter.write(
                dry, new float[][] {Percussion.play(SOUND_SECONDS, plan.sampleRateHz(), 1)}, plan.sampleRateHz());
        List<FloorPlan.Pose> poses = Arrays.stream(WALK)
                .map(row -> new FloorPlan.Pose(row[0], plan.centre().plus(new Vec3(row[1], row[2], 0)), row[3]))
                .toList();
        EditableFile.write(moves, csv(poses), console);
        console.note("3/5 Rendering the walk");
        Settings settings = new Settings(
                List.of(new Preset.Entry("scene", room.resolve(SceneFiles.NAME).toString(), "")));
        new Rendering(
                        new Rendering.FileSet(dry, walk, Optional.of(moves), Optional.empty(), Optional.empty()),
                        Optional.empty(),
                        settings,
                        Optional.empty(),
                        Rendering.BLOCK_FRAMES)
                .run(console);
        console.note("4/5 Drawing the floor plan");
        OutputFile.write(picture, FloorPlan.png(plan, poses));
        console.result(picture + ": the grid and the walk");
        console.note("5/5 Rendering a walk through 300 people applauding");
        CrowdDemo.write(folder, console);
        console.result("Listen to " + walk + " on headphones. For a walk of your own, edit " + moves + " and run:");
        console.result("  "
                + Stream.of(
                                "ambulo",
                                "render",
                                dry,
                                folder.resolve("mine.wav"),
                                "--scene",
                                room.resolve(SceneFiles.NAME),
                                "--path",
                                moves)
                        .map(DemoCommand::quoted)
                        .collect(Collectors.joining(" ")));
    }

    private static String csv(List<FloorPlan.Pose> poses) {
        return poses.stream()
                .map(pose -> DoubleStream.of(
                                pose.seconds(),
                                pose.position().x(),
                                pose.position().y(),
                                pose.yawDeg())
                        .mapToObj(value -> Numbers.rounded(value, 3))
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n", "time,x,y,yaw\n", "\n"));
    }

    /** As a POSIX shell takes it literally. */
    private static String quoted(Object word) {
        String text = word.toString();
        return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
