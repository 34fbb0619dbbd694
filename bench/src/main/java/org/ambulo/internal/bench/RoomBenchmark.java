package org.ambulo.internal.bench;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.format.Preset;
import org.ambulo.internal.format.SceneFolder;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.simulation.RoomPlan;
import org.ambulo.internal.simulation.ShoeboxSimulator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What Room's opt-in settings cost or save, in turns with plain Room, while the listener walks the navigation study's scene. */
@Command(
        name = "room",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Room with a setting, beside Room without it.")
final class RoomBenchmark implements Callable<Integer> {
    @Parameters(paramLabel = "ID=VALUE", description = "Each is tried alone.")
    List<String> settings = List.of("direct=geometric", "max-error=0.2", "max-error=0.02");

    @Option(names = "--seconds", description = "Audio in each round.")
    double seconds = 30;

    @Option(names = "--rounds", description = "Turns that each side takes; the medians count.")
    int rounds = 9;

    @Option(names = "--grid", description = "The grid's step in metres.")
    String grid = "2";

    @Override
    public Integer call() {
        RoomPlan plan = RoomPlan.of(Preset.read("rooms/paper-reverberant")
                .asRoom()
                .set("grid", grid, "--")
                .set("length", "3.2", ""));
        Path scene = SceneFolder.write(
                Path.of("bench/target/room-" + grid), ShoeboxSimulator.scene(plan), Map.of(), Progress.NONE);
        System.out.println("Setting              Load  Without   Ratio   Heap (MB)  Without");
        long emptyBytes = usedBytes();
        try (Processor plain = room(scene, "direct=panned")) {
            long plainBytes = usedBytes();
            for (String setting : settings) {
                try (Processor room = room(scene, setting)) {
                    long bytes = usedBytes() - plainBytes;
                    double[][] loads = new double[3][rounds];
                    for (int round = -1; round < rounds; round++) {
                        int at = Math.max(0, round);
                        loads[0][at] = load(room, plan.centre());
                        loads[1][at] = load(plain, plan.centre());
                        loads[2][at] = loads[0][at] / loads[1][at];
                    }
                    System.out.printf(
                            Locale.ROOT,
                            "%-17s %7.4f  %7.4f  %6.3f  %10.0f  %7.0f%n",
                            setting,
                            Load.median(loads[0]),
                            Load.median(loads[1]),
                            Load.median(loads[2]),
                            bytes / 1e6,
                            (plainBytes - emptyBytes) / 1e6);
                }
            }
        }
        return 0;
    }

    private static Processor room(Path scene, String setting) {
        Processor room = Ambulo.room(1);
        room.set("scene", scene.toString());
        room.set(setting.replaceFirst("=.*", ""), setting.replaceFirst(".*=", ""));
        room.prepare(Setup.offline(Load.RATE_HZ));
        room.awaitReady();
        room.status().warnings().forEach(System.err::println);
        return room;
    }

    private double load(Processor room, Vec3 centre) {
        return Load.of(room, 256, seconds, time -> {
            room.set("x", centre.x() + 0.9 * Math.cos(time));
            room.set("y", centre.y() + 0.9 * Math.sin(time));
        });
    }

    private static long usedBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
