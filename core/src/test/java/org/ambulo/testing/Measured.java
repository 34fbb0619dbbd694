package org.ambulo.testing;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.audio.WavWriter;

/** Responses as microphones and dummy heads give them, from the textbook's formulas. */
public final class Measured {
    /** Where each direct sound arrives. */
    public static final int ARRIVAL = 60;

    private static final int FRAMES = 200;

    private Measured() {}

    /** The four gains of a plane wave in ambix, n3d, fuma or a-format. */
    public static double[] gains(String format, Vec3 from) {
        Vec3 d = from.unit();
        double root3 = Math.sqrt(3);
        return switch (format) {
            case "ambix" -> new double[] {1, d.y(), d.z(), d.x()};
            case "n3d" -> new double[] {1, root3 * d.y(), root3 * d.z(), root3 * d.x()};
            case "fuma" -> new double[] {Math.sqrt(0.5), d.x(), d.y(), d.z()};
            default ->
                new double[] {
                    0.5 + 0.5 * (d.x() + d.y() + d.z()) / root3,
                    0.5 + 0.5 * (d.x() - d.y() - d.z()) / root3,
                    0.5 + 0.5 * (-d.x() + d.y() - d.z()) / root3,
                    0.5 + 0.5 * (-d.x() - d.y() + d.z()) / root3
                };
        };
    }

    /** A direct sound with these gains. */
    public static float[][] click(double... gains) {
        return Signals.spread(Signals.impulse(FRAMES, ARRIVAL, 1), gains);
    }

    public static float[][] click(String format, Vec3 from) {
        return click(gains(format, from));
    }

    /** How far a response's direct sound is from the AmbiX of a plane wave, at most in any of the first four channels. */
    public static double error(float[][] ambix, Vec3 from) {
        double[] wanted = gains("ambix", from);
        return IntStream.range(0, wanted.length)
                .mapToDouble(c -> Math.abs(ambix[c][ARRIVAL] - wanted[c]))
                .max()
                .orElseThrow();
    }

    /**
     * Two ears in a room, for a source at this azimuth from the nose. At the side, the near ear is three times as strong and
     * 30 frames earlier. The reverberation is another for each whole degree.
     */
    public static float[][] ears(double azimuthDeg, int frames) {
        int wholeDeg = Math.floorMod(Math.round(azimuthDeg), 360);
        double side = Math.sin(Math.toRadians(wholeDeg));
        float[][] ears = Signals.noise(2, frames, wholeDeg);
        for (int ear = 0; ear < 2; ear++) {
            double near = ear == 0 ? side : -side;
            for (int i = 0; i < frames; i++) ears[ear][i] *= i < 3 * ARRIVAL ? 0 : 0.002f * (1 - (float) i / frames);
            ears[ear][ARRIVAL - (int) Math.round(15 * near)] = (float) (0.5 + 0.25 * near);
        }
        return ears;
    }

    /** A file in the SoundScape Renderer's layout, with a source at this azimuth in the room. */
    public static Path headTurns(Path file, int directions, double sourceDeg, int frames) {
        float[][] channels = new float[2 * directions][];
        for (int i = 0; i < directions; i++)
            System.arraycopy(ears(sourceDeg - 360.0 * i / directions, frames), 0, channels, 2 * i, 2);
        WavWriter.write(file, channels, Signals.RATE);
        return file;
    }

    /** By how much the left ear is louder between two frames. */
    public static double leftExcessDb(float[][] ears, int from, int to) {
        return Signals.db(Signals.energy(ears[0], from, to) / Signals.energy(ears[1], from, to));
    }
}
