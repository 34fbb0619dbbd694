package org.ambulo.internal.mesh.tracing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ambulo.internal.geometry.Vec3;

/**
 * The direct sound and the early specular reflections, as exact image sources. Mirrored rays from the listener propose
 * images, and each counts only if a ray aimed at it really ends at the source.
 */
public final class SpecularPaths {
    /**
     * One path.
     *
     * @param offset of the image from the listener
     * @param energies the part that the walls leave specular, by octave
     */
    public record Arrival(Vec3 offset, int reflections, List<Double> energies) {}

    private static final int RAYS = 1 << 14;
    private static final int RAYS_AT_ONCE = 1 << 10;
    /** 80 ms. */
    private static final double EARLY_METRES = 27.44;

    private static final int MOST_REFLECTIONS = 10;
    /** Up to this many reflections are exact however late they come, since they are heard as echoes. */
    private static final int ECHO_REFLECTIONS = 2;
    /** A ray proposes an image that lies within 8 degrees of it. */
    private static final double NEAR_COSINE = 0.99;

    private static final double SAME_METRES = 0.002;
    /** Aiming a little off settles a path through an edge, which symmetrical positions often have. */
    private static final Vec3 ASIDE = new Vec3(0.7e-4, 1.1e-4, 1.9e-4);

    private record Image(Vec3 offset, int reflections) {}

    private final Enclosure room;
    private final Vec3 source;
    private final Vec3 listener;
    private final double directMetres;

    private SpecularPaths(Enclosure room, Vec3 source, Vec3 listener) {
        this.room = room;
        this.source = source;
        this.listener = listener;
        directMetres = source.distanceTo(listener);
    }

    /** In the order of arrival. */
    public static List<Arrival> find(Enclosure room, Vec3 source, Vec3 listener) {
        SpecularPaths paths = new SpecularPaths(room, source, listener);
        Set<Image> images = new LinkedHashSet<>(List.of(new Image(source.minus(listener), 0)));
        IntStream.range(0, RAYS / RAYS_AT_ONCE)
                .parallel()
                .mapToObj(paths::propose)
                .toList()
                .forEach(images::addAll);
        Ray ray = new Ray(room.bvh);
        List<Arrival> arrivals = new ArrayList<>();
        for (Image image : images) {
            paths.follow(image, ray)
                    .filter(found -> arrivals.stream()
                            .noneMatch(known -> known.offset().distanceTo(found.offset()) < 2 * SAME_METRES))
                    .ifPresent(arrivals::add);
        }
        arrivals.sort(Comparator.comparingDouble(arrival -> arrival.offset().length()));
        return arrivals;
    }

    /** Whether a wholly specular path belongs here, and not to the random rays. */
    static boolean covers(int reflections, double metresAfterDirect) {
        return reflections <= ECHO_REFLECTIONS
                || (reflections <= MOST_REFLECTIONS && metresAfterDirect <= EARLY_METRES);
    }

    private Set<Image> propose(int part) {
        Set<Image> images = new LinkedHashSet<>();
        Ray ray = new Ray(room.bvh);
        Vec3[] normals = new Vec3[MOST_REFLECTIONS];
        double[] heights = new double[MOST_REFLECTIONS];
        for (int i = part * RAYS_AT_ONCE; i < (part + 1) * RAYS_AT_ONCE; i++) {
            ray.aim(listener, Lattice.direction(i, RAYS));
            double travelled = 0;
            for (int count = 1; covers(count, travelled - directMetres) && ray.cast(); count++) {
                normals[count - 1] = ray.normal();
                heights[count - 1] = normals[count - 1].dot(
                        room.bvh.triangles.get(ray.triangle).a());
                travelled += ray.metres;
                ray.reflect();
                Vec3 unfolded = source.minus(ray.at(-travelled));
                double metres = unfolded.length();
                if (unfolded.dot(new Vec3(ray.dx, ray.dy, ray.dz)) < NEAR_COSINE * metres
                        || !covers(count, metres - directMetres)) continue;
                Vec3 image = source;
                for (int k = count - 1; k >= 0; k--)
                    image = image.minus(normals[k].times(2 * (normals[k].dot(image) - heights[k])));
                images.add(new Image(rounded(image.minus(listener)), count));
            }
        }
        return images;
    }

    private Optional<Arrival> follow(Image image, Ray ray) {
        double[] energies = new double[Material.OCTAVES];
        Arrays.fill(energies, 1);
        double left = image.offset().length();
        ray.aim(listener, image.offset().plus(ASIDE).unit());
        for (int i = 0; i < image.reflections(); i++) {
            if (!ray.cast(left)) return Optional.empty();
            for (int octave = 0; octave < energies.length; octave++)
                energies[octave] *= room.reflected[ray.triangle][octave] * (1 - room.scattered[ray.triangle][octave]);
            left -= ray.metres;
            ray.reflect();
        }
        if (ray.at(left).distanceTo(source) > SAME_METRES
                || ray.cast(left)
                || Arrays.stream(energies).sum() < 1e-12) return Optional.empty();
        return Optional.of(new Arrival(
                image.offset(),
                image.reflections(),
                Arrays.stream(energies).boxed().toList()));
    }

    /** To a micrometre, so that the triangles of one plane mostly propose one image. */
    private static Vec3 rounded(Vec3 point) {
        return new Vec3(
                Math.rint(point.x() * 1e6) / 1e6, Math.rint(point.y() * 1e6) / 1e6, Math.rint(point.z() * 1e6) / 1e6);
    }
}
