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
import org.ambulo.internal.cli.command.PathOptions;
import org.ambulo.internal.cli.command.Settings;
import org.ambulo.internal.cli.command.Shell;
import org.ambulo.internal.cli.command.Subcommand;
import org.ambulo.internal.cli.render.Rendering;
import org.ambulo.internal.cli.simulate.ShoeboxRun;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.io.scene.SceneFolder;
import org.ambulo.internal.io.settings.PathFormat;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.io.settings.SourceList;
import org.ambulo.internal.room.Room;
import org.ambulo.internal.shoebox.RoomPlan;
import org.ambulo.internal.sounds.Percussion;
import org.ambulo.internal.sounds.Tunes;
import org.ambulo.internal.text.Numbers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code ambulo demo}: a room, three sounds in it and a walk, all left as files to carry on from. */
public final class DemoCommand implements Subcommand {
    private static final double SOUND_SECONDS = 19.5;
    private static final String CHURCH = "stone-church";

    /** The drummer faces the nave, and the others radiate evenly. */
    private static final String PLACES = """
            name,x,y,z,level,directivity,facing
            percussion,11,10.4,1.2,2,0.3,-90
            harp,17,3.6,1.2,-4,0,
            bells,25,7,3,-3,0,
            """;

    /** Seconds, x and y in metres, and yaw: past the percussion and the harp, up to the bells, and a look back. */
    private static final double[][] WALK = {
        {0, 6, 7.5, 0},
        {4, 11, 8.6, 0},
        {9, 17, 5.2, 0},
        {13, 22, 7, 0},
        {16, 24, 9.6, 90},
        {19, 21, 11, 180}
    };

    @Override
    public void declare(CommandSpec spec) {
        spec.name("demo")
                .usageMessage()
                .description("Render a walk among three players in a church, and one through a crowd, for headphones.");
        Options.positional(spec, "FOLDER", false, "Where it all goes; ambulo-demo unless given.");
    }

    @Override
    public void run(ParseResult arguments, Console console) {
        Path folder = Options.optionalPath(arguments, 0).orElse(Path.of("ambulo-demo"));
        Path room = folder.resolve("room");
        Path dry = folder.resolve("percussion.wav");
        Path trio = folder.resolve("trio.wav");
        Path places = folder.resolve("places.csv");
        Path moves = folder.resolve("walk.csv");
        Path walk = folder.resolve("walk.wav");
        Path picture = folder.resolve("floor-plan.png");
        for (Path file : Stream.concat(
                        Stream.of(dry, trio, places, moves, walk, picture),
                        CrowdDemo.FILES.stream().map(folder::resolve))
                .toList()) {
            if (Files.exists(file) && !SceneFolder.isSimulated(room))
                throw new AmbuloException(file + " exists and is not from a demo; choose another folder.");
        }
        console.note("1/5 Simulating responses of a stone church, to measure or to compare with");
        RoomPlan plan = ShoeboxRun.run(
                room, Preset.shipped(CHURCH).orElseThrow().asRoom().set("grid", "2", ""), false, console);
        console.note("2/5 Making three sounds, their places and a walk");
        int rateHz = plan.sampleRateHz();
        float[] percussion = Percussion.play(SOUND_SECONDS, rateHz, 1);
        WavWriter.write(dry, new float[][] {percussion}, rateHz);
        WavWriter.write(
                trio,
                new float[][] {percussion, Tunes.harp(SOUND_SECONDS, rateHz), Tunes.bells(SOUND_SECONDS, rateHz)},
                rateHz);
        EditableFile.write(places, PLACES, console);
        List<FloorPlan.Pose> poses = Arrays.stream(WALK)
                .map(row -> new FloorPlan.Pose(
                        row[0], new Vec3(row[1], row[2], plan.centre().z()), row[3]))
                .toList();
        EditableFile.write(moves, csv(poses), console);
        console.note("3/5 Rendering the walk");
        Settings settings = new Settings(List.of(new Preset.Entry("scene", "rooms/" + CHURCH, "")));
        new Rendering(
                        new Rendering.FileSet(
                                trio,
                                walk,
                                Optional.of(new PathOptions(moves, PathFormat.UNSTATED)),
                                Optional.of(places),
                                Optional.empty()),
                        Optional.empty(),
                        settings,
                        Optional.empty(),
                        Rendering.BLOCK_FRAMES)
                .run(console);
        console.note("4/5 Drawing the floor plan");
        OutputFile.write(
                picture,
                FloorPlan.png(plan.room().size(), SourceList.read(places, Room.MOST_SOURCES, console::warn), poses));
        console.result(picture + ": the players and the walk");
        console.note("5/5 Rendering a walk through 300 people applauding");
        CrowdDemo.write(folder, console);
        console.result("Listen to " + walk + " on headphones. For a walk of your own, edit " + moves + " or " + places
                + " and run:");
        console.result("  "
                + Stream.of(
                                "ambulo",
                                "render",
                                trio,
                                folder.resolve("mine.wav"),
                                "--scene",
                                "rooms/" + CHURCH,
                                "--sources",
                                places,
                                "--path",
                                moves)
                        .map(Shell::quoted)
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
}
