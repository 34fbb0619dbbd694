package org.ambulo.internal.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.geometry.Vec3;

/**
 * The direct sound and the early specular reflections of a shoebox (Allen and Berkley, 1979). Each arrival has the gain
 * {@code 1 / r} and a minimum-phase filter for its walls and its air.
 */
final class ImageSources {
    private static final int MOST_IMAGES = 1500;
    /** Room before each arrival for the ringing of its fractional delay. */
    private static final int LEAD_FRAMES = 32;

    record Image(Vec3 offset, double metres, int reflections) {}

    private final Shoebox room;
    private final int order;
    private final double framesPerMetre;
    private final RealFft fft;
    // The natural log of the gain, and the phase, for one reflection and for one metre of air.
    private final double[] wallGain;
    private final double[] wallPhase;
    private final double[] airGain;
    private final double[] airPhase;

    ImageSources(Shoebox room, int order, double sampleRateHz) {
        this.room = room;
        this.order = order;
        framesPerMetre = sampleRateHz / Air.SOUND_METRES_PER_SECOND;
        int size = RealFft.powerOfTwo((int) (sampleRateHz / 50));
        fft = new RealFft(size);
        double specular = Math.log(Math.max(1e-12, 1 - room.scattering()));
        wallGain = IntStream.range(0, fft.bins())
                .mapToDouble(k -> (specular - room.wallLoss(k * sampleRateHz / size)) / 2)
                .toArray();
        airGain = IntStream.range(0, fft.bins())
                .mapToDouble(k -> -room.airLoss(k * sampleRateHz / size) / 2)
                .toArray();
        wallPhase = fft.minimumPhase(wallGain);
        airPhase = fft.minimumPhase(airGain);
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

    /** All are moved by less than half a frame, so that the direct sound falls on one and mixes without a comb. */
    void add(List<Image> images, float[][] response) {
        double direct = images.get(0).metres();
        double end = endMetres(images);
        double shift = Math.rint(direct * framesPerMetre) - direct * framesPerMetre;
        for (Image image : room.isAnechoic() ? images.subList(0, 1) : images) {
            double frame = image.metres() * framesPerMetre + shift;
            int start = (int) Math.rint(frame) - (image.reflections() == 0 ? 0 : LEAD_FRAMES);
            float[] pulse = pulse(image, frame - start, fade(image.metres(), direct, end) / image.metres());
            double[] gains = Harmonics.of(order, image.offset().unit());
            int first = Math.max(0, (int) Math.rint(direct * framesPerMetre) - start);
            int last = Math.min(pulse.length * 3 / 4, response[0].length - start);
            for (int c = 0; c < response.length; c++) {
                float gain = (float) gains[c];
                for (int i = first; i < last; i++) response[c][start + i] += gain * pulse[i];
            }
        }
    }

    private double reachMetres(double directMetres) {
        return directMetres
                + Air.SOUND_METRES_PER_SECOND * Math.max(0.08, Math.min(0.5, 0.002 * Math.sqrt(room.volume())));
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

    private float[] pulse(Image image, double delayFrames, double gain) {
        int last = fft.bins() - 1;
        double[] re = new double[last + 1];
        double[] im = new double[last + 1];
        for (int k = 0; k <= last; k++) {
            // A reflection falls between frames, and rolls off over the top tenth so that it rings only briefly.
            double top = image.reflections() == 0 ? 0 : Math.max(0, 10.0 * k / last - 9);
            double size = gain
                    * Math.exp(image.reflections() * wallGain[k] + image.metres() * airGain[k])
                    * (top == 0 ? 1 : 0.5 + 0.5 * Math.cos(Math.PI * top));
            double angle = image.reflections() * wallPhase[k]
                    + image.metres() * airPhase[k]
                    - Math.PI * k * delayFrames / last;
            re[k] = size * Math.cos(angle);
            im[k] = size * Math.sin(angle);
        }
        return fft.inverse(re, im);
    }
}
