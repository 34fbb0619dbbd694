package org.ambulo.internal.mesh.tracing;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ambulo.internal.geometry.Vec3;

/** A mesh with its materials and its air. Immutable. */
public final class Enclosure {
    private static final int DECAY_RAYS = 512;
    private static final double DECAY_STEP_METRES = 2;

    final Bvh bvh;
    final double freePathMetres;
    /** By triangle and octave. */
    final double[][] reflected;

    final double[][] scattered;
    private final double[] airLosses;

    /** {@code airLoss} gives, for each octave, the m of {@code exp(-m r)}. */
    public Enclosure(Survey survey, Function<String, Material> materials, IntToDoubleFunction airLoss) {
        bvh = survey.bvh;
        freePathMetres = survey.freePathMetres();
        reflected = byTriangle(name -> octaves(materials.apply(name)::reflected));
        scattered = byTriangle(name -> octaves(materials.apply(name)::scattered));
        airLosses = octaves(airLoss);
    }

    /** The part of the energy that the air leaves. */
    public double airGain(int octave, double metres) {
        return Math.exp(-airLosses[octave] * metres);
    }

    /** For each octave, the path after which the room holds 60 dB less of a source's energy; infinite past the limit. */
    public double[] ringMetres(Vec3 source, double mostMetres) {
        double[][] held = new double[(int) (mostMetres / DECAY_STEP_METRES)][Material.OCTAVES];
        Walker walker = new Walker(this, new SplittableRandom(0));
        for (int i = 0; i < DECAY_RAYS; i++) {
            walker.start(source, Lattice.direction(i, DECAY_RAYS));
            int step = 0;
            do {
                walker.ray.cast();
                for (; step < held.length && step * DECAY_STEP_METRES < walker.travelled + walker.ray.metres; step++) {
                    for (int octave = 0; octave < Material.OCTAVES; octave++)
                        held[step][octave] += walker.energies[octave] / DECAY_RAYS;
                }
            } while (step < held.length && walker.bounce());
        }
        return octaves(octave -> IntStream.range(0, held.length)
                .filter(step -> held[step][octave] * airGain(octave, step * DECAY_STEP_METRES) < 1e-6)
                .mapToDouble(step -> step * DECAY_STEP_METRES)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY));
    }

    private double[][] byTriangle(Function<String, double[]> ofMaterial) {
        Map<String, double[]> known = new HashMap<>();
        return bvh.triangles.stream()
                .map(triangle -> known.computeIfAbsent(triangle.material(), ofMaterial))
                .toArray(double[][]::new);
    }

    private static double[] octaves(IntToDoubleFunction value) {
        return IntStream.range(0, Material.OCTAVES).mapToDouble(value).toArray();
    }
}
