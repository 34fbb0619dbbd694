package org.ambulo.internal.bench;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.bench.harness.Load;
import org.ambulo.internal.bench.harness.PaperScene;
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
        PaperScene scene = PaperScene.write(grid);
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
                        loads[0][at] = load(room, scene);
                        loads[1][at] = load(plain, scene);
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

    private static Processor room(PaperScene scene, String setting) {
        Processor room = Ambulo.room(1);
        room.set("scene", scene.file().toString());
        room.set(setting.replaceFirst("=.*", ""), setting.replaceFirst(".*=", ""));
        room.prepare(Setup.offline(Load.RATE_HZ));
        room.awaitReady();
        room.status().warnings().forEach(System.err::println);
        return room;
    }

    private double load(Processor room, PaperScene scene) {
        return Load.of(room, 256, seconds, time -> {
            double[] pose = scene.pose(0, time);
            room.set("x", pose[0]);
            room.set("y", pose[1]);
        });
    }

    private static long usedBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
