package org.ambulo.internal.shoebox;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.geometry.Vec3;

/**
 * The direct sound and the early specular reflections of a shoebox (Allen and Berkley, 1979). Each arrival has the gain
 * {@code 1 / r} and a minimum-phase filter for its walls and its air.
 */
final class ImageSources {
    private static final int MOST_IMAGES = 1500;

    record Image(Vec3 offset, double metres, int reflections) {}

    private final Shoebox room;
    private final Pulses pulses;
    /** For one reflection. */
    private final Pulses.Filter wall;

    ImageSources(Shoebox room, int order, double sampleRateHz) {
        this.room = room;
        pulses = new Pulses(order, sampleRateHz, room.air());
        double specular = Math.log(Math.max(1e-12, 1 - room.scattering()));
        wall = pulses.filter(hz -> room.wallLoss(hz) - specular);
    }

    /** The arrivals in order, direct sound first: for 80 ms, or {@code 2 sqrt(V)} ms in a large room, if not too many. */
    List<Image> find(Vec3 source, Vec3 listener) {
        double reach = reachMetres(source.distanceTo(listener));
        List<List<double[]>> axes = IntStream.range(0, 3)
                .mapToObj(axis -> mirrored(
                        source.along(axis), listener.along(axis), room.size().along(axis), reach))
                .toList();
        List<Image> images = new ArrayList<>();
        for (double[] x : axes.get(0)) {
            for (double[] y : axes.get(1)) {
                for (double[] z : axes.get(2)) {
                    Vec3 offset = new Vec3(x[0], y[0], z[0]);
                    if (offset.length() <= reach)
                        images.add(new Image(offset, offset.length(), (int) (x[1] + y[1] + z[1])));
                }
            }
        }
        images.sort(Comparator.comparingDouble(Image::metres));
        return images.subList(0, Math.min(images.size(), MOST_IMAGES));
    }

    /** The length of path at which the images have given way to the diffuse tail. */
    double endMetres(List<Image> images) {
        return images.size() == MOST_IMAGES
                ? images.get(MOST_IMAGES - 1).metres()
                : reachMetres(images.get(0).metres());
    }

    /** The images' amplitude: 1, falling as a quarter cosine over the last third of their time. */
    static double fade(double metres, double directMetres, double endMetres) {
        double late = 3 * (metres - directMetres) / (endMetres - directMetres) - 2;
        return late <= 0 ? 1 : late >= 1 ? 0 : Math.cos(Math.PI / 2 * late);
    }

    void add(List<Image> images, float[][] response) {
        double direct = images.get(0).metres();
        double end = endMetres(images);
        for (Image image : room.isAnechoic() ? images.subList(0, 1) : images)
            pulses.add(
                    response,
                    direct,
                    image.offset(),
                    fade(image.metres(), direct, end) / image.metres(),
                    wall,
                    image.reflections());
    }

    private double reachMetres(double directMetres) {
        return directMetres
                + Propagation.SOUND_METRES_PER_SECOND * Math.max(0.08, Math.min(0.5, 0.002 * Math.sqrt(room.volume())));
    }

    /** Pairs of the offset from the listener along one axis and the number of reflections. */
    private static List<double[]> mirrored(double source, double listener, double length, double reach) {
        int most = (int) (reach / length) + 2;
        return IntStream.rangeClosed(-most, most)
                .mapToObj(n ->
                        new double[] {n * length + (n % 2 == 0 ? source : length - source) - listener, Math.abs(n)})
                .filter(image -> Math.abs(image[0]) <= reach)
                .toList();
    }
}
