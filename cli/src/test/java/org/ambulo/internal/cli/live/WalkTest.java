package org.ambulo.internal.cli.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ambulo.api.Setup;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.live.Tap;
import org.ambulo.internal.processor.Chain;
import org.ambulo.internal.zones.Occupancy;
import org.ambulo.internal.zones.Zone;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated visitors, stepped without sound. */
class WalkTest {
    private static final int RATE = 8000;

    @TempDir
    Path folder;

    /** The last two numbers are the far corner of the floor that they may use, whose near one is the origin. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "scene = stone-church~[zone a]~centre = 30 8~radius = 0.2~[zone u]~corners = 2 2, 9 2, 9 9, 8 9, 8 3, 3 3, 3 9, 2 9|32|14",
                "scene = anechoic~[zone most]~centre = 4 3~radius = 3|1000|1000",
                "scene = living-room~[zone corner]~centre = 0 0~radius = 1|6|5",
                "scene = living-room~rendering = grid|6|5",
                "chain = foveate,rotate~x = 9~y = 9~[zone far]~centre = 20 20~radius = 1|1000|1000"
            })
    void eachGoesInAndOutOfEveryZoneAtAWalkingPace(String lines, double mostX, double mostY) throws IOException {
        Path file = Files.writeString(
                folder.resolve("show.txt"),
                "version = 2\nvisitors = walk\norder = 1\n" + lines.replace('~', '\n')
                        + "\n[listener a]\n[listener b]");
        Console console = new Console(
                new PrintStream(OutputStream.nullOutputStream()),
                new PrintStream(OutputStream.nullOutputStream()),
                false);
        LivePlan plan = LivePlan.of(Optional.of(file), List.of(), console);
        try (LiveVisitors assembly = new LiveVisitors(plan, plan.layout(), console)) {
            assembly.configure();
            assembly.load(Setup.offline(RATE), fraction -> {});
            List<Tap> walkers = new Attendance(RATE).follow(assembly);
            assertThat(walkers).hasSize(2);
            for (int v = 0; v < 2; v++) {
                List<double[]> poses =
                        walk(walkers.get(v), assembly.visitors.get(v).chain());
                double metres = 0;
                for (int i = 1; i < poses.size(); i++) {
                    double[] now = poses.get(i);
                    double step = Math.hypot(now[0] - poses.get(i - 1)[0], now[1] - poses.get(i - 1)[1]);
                    assertThat(step).isLessThan(0.13);
                    assertThat(Math.abs(Quaternions.wrapDeg(now[2] - poses.get(i - 1)[2])))
                            .isLessThan(13);
                    if (mostX < 1000)
                        assertThat(Math.min(Math.min(now[0], mostX - now[0]), Math.min(now[1], mostY - now[1])))
                                .isPositive();
                    metres += step;
                }
                assertThat(metres).isGreaterThan(20);
                for (Zone zone : plan.zones())
                    assertThat(entries(zone, poses)).as(zone.name()).isGreaterThan(1);
            }
        }
    }

    /** Ten poses a second, for five minutes. */
    private static List<double[]> walk(Tap walker, Chain chain) {
        List<double[]> poses = new ArrayList<>();
        for (long frame = 0; frame < 300 * RATE; frame += RATE / 10) {
            walker.before(frame);
            poses.add(new double[] {
                or(chain.get("x"), chain.listenerHome().x()),
                or(chain.get("y"), chain.listenerHome().y()),
                chain.get("yaw")
            });
        }
        return poses;
    }

    private static double or(double value, double home) {
        return Double.isNaN(value) ? home : value;
    }

    private static int entries(Zone zone, List<double[]> poses) {
        Occupancy occupancy = new Occupancy();
        int entries = 0;
        for (double[] pose : poses) {
            boolean before = occupancy.isInside();
            occupancy.follow(zone, pose[0], pose[1]);
            if (occupancy.isInside() && !before) entries++;
        }
        return entries;
    }
}
