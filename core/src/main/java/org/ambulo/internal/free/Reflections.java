package org.ambulo.internal.free;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.paths.DelayLine;
import org.ambulo.internal.paths.PathMixer;
import org.ambulo.internal.paths.Piece;
import org.ambulo.internal.paths.SoundPath;
import org.ambulo.internal.shoebox.CommonTail;

/**
 * The image sources of a shoebox (Allen and Berkley, 1979), for one source and one listener. The n-th image along an axis of
 * length L lies at {@code n L + s} for an even n, and at {@code n L + L - s}, facing the other way, for an odd one. Audio thread only.
 */
final class Reflections extends MovingPaths {
    /** The n of each axis, and the number of walls. */
    private static final int[][] IMAGES = images();

    /** An image is no louder than from here, or else the six in a corner would be four times the direct sound at its loudest. */
    private static final double NEAREST_METRES = 0.7;

    private final Vec3 size;
    private final Flight flight;
    private final double[] harmonics;

    Reflections(Vec3 size, Flight flight, int channels) {
        super(IMAGES.length, SoundPath.Timing.COARSE, channels);
        this.size = size;
        this.flight = flight;
        harmonics = new double[channels];
    }

    /** The longest delay of an image with so many walls. */
    static double longestFrames(Vec3 size, int walls, Flight flight) {
        // An image is no farther than the direct sound by more than its distance from the source.
        return flight.frames(Stream.of(IMAGES)
                .filter(image -> image[3] == walls)
                .mapToDouble(image -> Math.sqrt(IntStream.range(0, 3)
                        .mapToDouble(axis -> {
                            int n = Math.abs(image[axis]);
                            return Math.pow(size.along(axis) * (flight.aligned() ? n + n % 2 : n + 1), 2);
                        })
                        .sum()))
                .max()
                .orElseThrow());
    }

    /** For every piece. */
    void play(WallLines lines, Placing placing, Piece piece, PathMixer mixer) {
        int sets = follow(placing, lines.sounding(), piece);
        for (int s = 0; s < sets; s++) {
            for (int i = 0; i < IMAGES.length; i++) {
                DelayLine line = lines.after(IMAGES[i][3]);
                if (line.sounding()) mixer.encode(set(s)[i], line);
            }
        }
    }

    @Override
    void aim(SoundPath[] paths, double[] values, double share, boolean atOnce) {
        double startMetres = flight.aligned() ? Placing.heldMetres(values) : 0;
        int order = Harmonics.orderWithin(harmonics.length);
        for (int i = 0; i < IMAGES.length; i++) {
            int[] image = IMAGES[i];
            double x = offset(values, image, 0, size.x());
            double y = offset(values, image, 1, size.y());
            double z = offset(values, image, 2, size.z());
            double metres = Math.sqrt(x * x + y * y + z * z);
            double inverse = 1 / metres;
            double facing = values[Placing.FRONT_X] * (image[0] % 2 == 0 ? x : -x)
                    + values[Placing.FRONT_Y] * (image[1] % 2 == 0 ? y : -y);
            double gain = share
                    * values[Placing.AMPLITUDE]
                    * (values[Placing.EVEN] - facing * inverse)
                    / Placing.held(metres, NEAREST_METRES);
            paths[i].aim(flight.frames(Math.max(0, metres - startMetres)), gain, metres, atOnce);
            Harmonics.evaluate(order, x * inverse, y * inverse, z * inverse, harmonics);
            paths[i].point(harmonics, atOnce);
        }
    }

    /** From the listener to the image. */
    private static double offset(double[] values, int[] image, int axis, double length) {
        double source = values[Placing.SOURCE + axis];
        return image[axis] * length
                + (image[axis] % 2 == 0 ? source : length - source)
                - values[Placing.LISTENER + axis];
    }

    private static int[][] images() {
        int most = CommonTail.IMAGE_ORDER;
        List<int[]> images = new ArrayList<>();
        for (int x = -most; x <= most; x++) {
            for (int y = -most; y <= most; y++) {
                for (int z = -most; z <= most; z++) {
                    int walls = Math.abs(x) + Math.abs(y) + Math.abs(z);
                    if (walls >= 1 && walls <= most) images.add(new int[] {x, y, z, walls});
                }
            }
        }
        return images.toArray(int[][]::new);
    }
}
