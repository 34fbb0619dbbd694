package org.ambulo.internal.bench.harness;

import java.nio.file.Path;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.scene.SceneFolder;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.shoebox.RoomDescription;
import org.ambulo.internal.shoebox.RoomPlan;
import org.ambulo.internal.shoebox.ShoeboxSimulator;

/** The navigation study's room with responses of 3.2 s, simulated into bench/target. */
public record PaperScene(Path file, RoomPlan plan) {
    public static final String DESCRIPTION = "rooms/paper-reverberant";

    /** {@code grids} has the step in metres of each scenario. */
    public static PaperScene write(String grids) {
        return write(grids, 3);
    }

    public static PaperScene write(String grids, int order) {
        return write(
                Preset.read(DESCRIPTION)
                        .asRoom()
                        .set("grid", grids, "--")
                        .set("order", String.valueOf(order), "--")
                        .set("length", "3.2", ""),
                "scene");
    }

    public static PaperScene write(RoomDescription description, String name) {
        RoomPlan plan = RoomPlan.of(description);
        return new PaperScene(
                SceneFolder.write(
                        Path.of("bench/target", name),
                        ShoeboxSimulator.scene(plan),
                        description.asText(),
                        Progress.NONE),
                plan);
    }

    /** The x, y, z and yaw of a walker at 0.9 m/s; each has a circle of their own in the area. */
    public double[] pose(int walker, double seconds) {
        double radius = 0.9 - 0.6 * (walker * 0.618 % 1);
        double angle = 2.4 * walker + (walker % 2 == 0 ? 0.9 : -0.9) * seconds / radius;
        Vec3 centre = plan.centre();
        return new double[] {
            centre.x() + radius * Math.cos(angle),
            centre.y() + radius * Math.sin(angle),
            centre.z(),
            90 * Math.sin(seconds + walker)
        };
    }
}
