package org.ambulo.testing;

import java.util.List;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.room.Room;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;

/** Rooms whose scenes are held in memory. */
public final class Rooms {
    public static final Vec3 SOURCE = new Vec3(5, 0, 0);

    private Rooms() {}

    public static Node node(Vec3 source, Vec3 listener, float[]... samples) {
        return new Node(source, listener, Response.of("response", samples, Signals.RATE));
    }

    public static Node at(double x, double y, float[]... samples) {
        return node(SOURCE, new Vec3(x, y, 0), samples);
    }

    public static Scene scene(Node... nodes) {
        return new Scene("scene", ChannelFormat.PLAIN, List.of(new Scenario("only", List.of(nodes))));
    }

    /** Prepared, with as many channels as the scene. */
    public static Processor room(Scene scene, int sources, KernelPath path, Setup setup, String... settings) {
        Room room = new Room(sources, (file, format) -> scene, path);
        room.set("scene", "scene");
        return Host.ready(room, setup.withChannels(scene.channels()), settings);
    }

    public static Processor room(Scene scene, String... settings) {
        return room(scene, 1, KernelPath.best(), Host.OFFLINE, settings);
    }

    /** Noise that starts at its direct sound and has hardly decayed at its end, so that every partition counts. */
    public static float[][] response(int channels, int frames, long seed) {
        float[][] samples = Signals.noise(channels, frames, seed);
        for (float[] channel : samples) {
            for (int i = 0; i < frames; i++) channel[i] *= 0.02f * (1 - 0.5f * i / frames);
            channel[0] = 0.5f;
        }
        return samples;
    }
}
