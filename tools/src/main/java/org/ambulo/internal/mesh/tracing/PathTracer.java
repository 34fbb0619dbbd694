package org.ambulo.internal.mesh.tracing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Traces what {@link SpecularPaths} leaves, on all cores. Rays start at the listener, so their first direction is the
 * sound's, and count by the length of their track through the source's {@link Catchment}. Each batch has its own random
 * numbers and they are summed in order, so the number of threads changes nothing.
 */
public final class PathTracer {
    private static final int BATCH_RAYS = 512;
    private static final int BATCHES_AT_ONCE = 128;

    private final Enclosure room;
    private final Vec3 source;
    private final Vec3 listener;
    private final List<Vec3> directions;
    private final Catchment catchment;
    private final TimeBins bins;
    private final double[] endsByWidth;
    private final Echogram echogram;
    private final SplittableRandom seeds;

    /** Energy is gathered in the nearest of {@code directions}, for paths up to {@code endMetres}. */
    public PathTracer(Enclosure room, Vec3 source, Vec3 listener, List<Vec3> directions, double endMetres, long seed) {
        this.room = room;
        this.source = source;
        this.listener = listener;
        this.directions = directions;
        catchment = new Catchment(room, source);
        bins = new TimeBins(source.distanceTo(listener), endMetres);
        endsByWidth = IntStream.rangeClosed(0, TimeBins.WIDEST)
                .mapToDouble(bins::endOfWidth)
                .toArray();
        echogram = new Echogram(room, bins, directions.size());
        seeds = new SplittableRandom(seed);
    }

    /** Adds rays until there are at least this many, and returns the one echogram that holds them all. */
    public Echogram traceUpTo(int rays, Progress progress) {
        while (echogram.rays() < rays) {
            int batches = Math.min(BATCHES_AT_ONCE, (rays - echogram.rays() + BATCH_RAYS - 1) / BATCH_RAYS);
            List<SplittableRandom> randoms =
                    Stream.generate(seeds::split).limit(batches).toList();
            randoms.parallelStream().map(this::batch).toList().forEach(batch -> echogram.add(batch, BATCH_RAYS));
            progress.report(Math.min(1, (double) echogram.rays() / rays));
        }
        return echogram;
    }

    private List<Echogram.Deposit> batch(SplittableRandom random) {
        List<Echogram.Deposit> deposits = new ArrayList<>();
        Walker walker = new Walker(room, random);
        Ray sight = new Ray(room.bvh);
        double heightShift = random.nextDouble();
        double turnShift = random.nextDouble();
        for (int i = 0; i < BATCH_RAYS; i++) {
            Vec3 direction = Lattice.direction(i, BATCH_RAYS, heightShift, turnShift);
            int nearest = nearest(direction);
            // Russian roulette: one ray in n lives on through the bins that are n steps wide.
            double endMetres = endsByWidth[(int) Math.min(TimeBins.WIDEST, 1 / random.nextDouble())];
            walker.start(listener, direction);
            do {
                walker.ray.cast();
                Echogram.Deposit deposit = deposit(walker, nearest, endMetres, sight, random);
                if (deposit != null) deposits.add(deposit);
            } while (walker.bounce() && walker.travelled < endMetres + catchment.largestMetres());
        }
        return deposits;
    }

    private Echogram.@Nullable Deposit deposit(
            Walker walker, int direction, double endMetres, Ray sight, SplittableRandom random) {
        Ray ray = walker.ray;
        // The path is timed as if it met the source itself: straight from the image of its latest scattering.
        double metres = walker.scatteredAt + source.distanceTo(ray.at(walker.scatteredAt - walker.travelled));
        if (metres >= endMetres
                || (!walker.everScattered && SpecularPaths.covers(walker.reflections, metres - bins.startMetres(0))))
            return null;
        int size = catchment.sizeFor(metres);
        double closest = (source.x() - ray.x) * ray.dx + (source.y() - ray.y) * ray.dy + (source.z() - ray.z) * ray.dz;
        double miss = source.distanceTo(ray.at(closest));
        double radius = catchment.radiusMetres(size);
        if (miss >= radius) return null;
        double half = Math.sqrt(radius * radius - miss * miss);
        double from = Math.max(0, closest - half);
        double track = Math.min(ray.triangle < 0 ? Double.MAX_VALUE : ray.metres, closest + half) - from;
        if (track <= 0 || !sight.sees(source, ray.at(from + track * random.nextDouble()))) return null;
        int bin = bins.of(metres);
        double weight = 4 * Math.PI * track / catchment.volume(size) * bins.width(bin);
        double[] energies = new double[Material.OCTAVES];
        for (int octave = 0; octave < energies.length; octave++) energies[octave] = weight * walker.energies[octave];
        return new Echogram.Deposit(bin, direction, energies);
    }

    private int nearest(Vec3 direction) {
        int nearest = 0;
        double best = -1;
        for (int i = 0; i < directions.size(); i++) {
            double cosine = direction.dot(directions.get(i));
            if (cosine > best) {
                best = cosine;
                nearest = i;
            }
        }
        return nearest;
    }
}
