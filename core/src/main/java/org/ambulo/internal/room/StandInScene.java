package org.ambulo.internal.room;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.shoebox.RoomDescription;
import org.ambulo.internal.shoebox.RoomPlan;
import org.ambulo.internal.shoebox.ShoeboxSimulator;

/** A small scene in which both positions move and one path is blocked, for warming up. */
public final class StandInScene {
    private StandInScene() {}

    /** [control] */
    public static Scene create() {
        SplittableRandom random = new SplittableRandom(1);
        float[] noise = new float[40_000];
        for (int i = 0; i < noise.length; i++) noise[i] = (float) random.nextDouble(-0.01, 0.01);
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            Vec3 source = new Vec3(i < 6 ? -1 : 1, 0, 0);
            Vec3 listener = i % 6 == 0 ? Vec3.ZERO : Vec3.polar(72 * (i % 6), 0, 1.5);
            double[] gains = Harmonics.of(1, source.minus(listener).unit());
            int arrival = (int) (48_000 * source.distanceTo(listener) / Propagation.SOUND_METRES_PER_SECOND);
            float[][] taps = new float[gains.length][];
            for (int c = 0; c < taps.length; c++) {
                taps[c] = Arrays.copyOf(noise, i % 3 == 0 ? noise.length : i % 3 == 1 ? 1000 : 8000);
                if (i > 0) taps[c][arrival] = (float) gains[c];
            }
            nodes.add(new Node(source, listener, Response.of("stand-in", taps, 48_000)));
        }
        return new Scene("stand-in", ChannelFormat.AMBIX, List.of(new Scenario("only", nodes)));
    }

    /** [control] A small shoebox. */
    public static Scene described() {
        RoomPlan plan = RoomPlan.of(new RoomDescription()
                .set("shoebox", "3x3x3", "")
                .set("reverb", "0.5 0.5 0.4 0.4 0.3 0.3", "")
                .set("order", "2", ""));
        return new Scene(
                "stand-in",
                ChannelFormat.AMBIX,
                ShoeboxSimulator.scene(plan).scenarios(),
                List.of(),
                () -> {},
                Optional.empty(),
                Optional.of(plan));
    }
}
