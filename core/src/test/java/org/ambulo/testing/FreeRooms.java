package org.ambulo.testing;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.ambulo.api.Processor;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.scene.SimulatedScenes;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.shoebox.RoomDescription;
import org.jtransforms.fft.DoubleFFT_1D;

/** Rooms in free rendering, and the measures that their tests share. */
public final class FreeRooms {
    private FreeRooms() {}

    /** A shoebox, from pairs of a setting's name and its text. */
    public static RoomDescription description(String... settings) {
        RoomDescription description = new RoomDescription();
        for (int i = 0; i < settings.length; i += 2) description.set(settings[i], settings[i + 1], "");
        return description;
    }

    /** The same as a scene file would give it. */
    public static Scene described(String... settings) {
        return SimulatedScenes.of("room", description(settings));
    }

    public static Processor room(Scene scene, int sources, KernelPath path, String... settings) {
        return Rooms.room(
                scene,
                sources,
                path,
                Host.OFFLINE,
                Stream.concat(Stream.of("rendering", "free"), Stream.of(settings))
                        .toArray(String[]::new));
    }

    public static Processor room(Scene scene, String... settings) {
        return room(scene, 1, KernelPath.best(), settings);
    }

    /** {@code prefix} is empty for the listener, or such as {@code source1.}. */
    public static void place(Processor processor, String prefix, Vec3 position) {
        processor.set(
                new String[] {prefix + "x", prefix + "y", prefix + "z"},
                new double[] {position.x(), position.y(), position.z()});
    }

    /** From silence, with the first source and the listener at these places. */
    public static float[][] response(Processor room, Vec3 source, Vec3 listener, int frames) {
        place(room, "source1.", source);
        place(room, "", listener);
        room.reset();
        return Host.run(room, Signals.impulse(frames, 0, 1));
    }

    /** Anywhere that is half a metre from the walls, and at most 3 m up. */
    public static Vec3 somewhere(Vec3 size, SplittableRandom random) {
        return new Vec3(
                random.nextDouble(0.5, size.x() - 0.5),
                random.nextDouble(0.5, size.y() - 0.5),
                random.nextDouble(0.5, Math.min(3, size.z() - 0.5)));
    }

    /** The angle from a direction to that of the intensity in some frames of AmbiX. */
    public static double degreesOff(float[][] ambix, int from, int to, Vec3 direction) {
        double[] sums = new double[4];
        for (int c = 1; c < 4; c++) {
            for (int i = from; i < to; i++) sums[c] += (double) ambix[0][i] * ambix[c][i];
        }
        return Math.toDegrees(
                Math.acos(Math.min(1, new Vec3(sums[3], sums[1], sums[2]).unit().dot(direction.unit()))));
    }

    /** The energy of some frames in the octave round a frequency, by JTransforms. */
    public static double octaveEnergy(float[] signal, int from, int to, double centreHz) {
        int size = 4 * Integer.highestOneBit(to - from);
        double[] spectrum = new double[size];
        for (int i = from; i < to; i++) spectrum[i - from] = signal[i];
        new DoubleFFT_1D(size).realForward(spectrum);
        double sum = 0;
        for (int k = (int) (size * centreHz / Math.sqrt(2) / Signals.RATE);
                k < size * centreHz * Math.sqrt(2) / Signals.RATE;
                k++) sum += spectrum[2 * k] * spectrum[2 * k] + spectrum[2 * k + 1] * spectrum[2 * k + 1];
        return sum / size;
    }
}
