package org.ambulo.internal.mesh;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.mesh.tracing.PathTracer;
import org.ambulo.internal.mesh.tracing.SpecularPaths;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.shoebox.Layout;
import org.ambulo.internal.shoebox.Octaves;
import org.ambulo.internal.shoebox.Pulses;

/** Makes the responses of a mesh: exact early arrivals, and a traced tail. One thread at a time, which uses all cores. */
public final class MeshSimulator {
    /** An arrival's filter spans at most 40 dB, so that it stays short. */
    private static final double DEEPEST_SHARE = 1e-4;

    /** A response and what its rays achieved. */
    public record Traced(Response response, RayBudget.Quality quality) {}

    private final MeshPlan plan;
    private final Layout layout;
    private final Pulses pulses;
    /** That of the latest source, since each takes tens of megabytes. */
    private NoiseTail tail;

    private long tailSeed;

    public MeshSimulator(MeshPlan plan) {
        this.plan = plan;
        layout = plan.layout();
        pulses = new Pulses(layout.order(), layout.sampleRateHz(), plan.air());
        tailSeed = layout.seed();
        tail = new NoiseTail(layout.order(), layout.sampleRateHz(), plan.frames(), tailSeed);
    }

    /** The result depends on the plan and the ends alone, and not on what was simulated before. */
    public Traced simulate(Layout.Ends ends, Progress progress) {
        if (layout.seed(ends) != tailSeed) {
            tailSeed = layout.seed(ends);
            tail = new NoiseTail(layout.order(), layout.sampleRateHz(), plan.frames(), tailSeed);
        }
        double endMetres = plan.frames() * Propagation.SOUND_METRES_PER_SECOND / layout.sampleRateHz();
        List<SpecularPaths.Arrival> arrivals = SpecularPaths.find(plan.room(), ends.source(), ends.listener()).stream()
                .filter(arrival -> arrival.offset().length() < endMetres)
                .toList();
        RayBudget.Outcome outcome = plan.budget()
                .spend(
                        new PathTracer(
                                plan.room(), ends.source(), ends.listener(), tail.directions(), endMetres, tailSeed),
                        octave -> arrivals.stream()
                                .mapToDouble(arrival -> energy(arrival, octave))
                                .sum(),
                        layout.sampleRateHz(),
                        progress);
        float[][] samples = new float[Harmonics.channels(layout.order())][plan.frames()];
        tail.render(outcome.echogram(), ends, samples);
        Map<List<Double>, Pulses.Filter> filters = new HashMap<>();
        for (SpecularPaths.Arrival arrival : arrivals) {
            pulses.add(
                    samples,
                    ends.source().distanceTo(ends.listener()),
                    arrival.offset(),
                    1 / arrival.offset().length(),
                    filters.computeIfAbsent(arrival.energies(), this::filter),
                    Math.min(1, arrival.reflections()));
        }
        return new Traced(Response.of("the traced response", samples, layout.sampleRateHz()), outcome.quality());
    }

    private double energy(SpecularPaths.Arrival arrival, int octave) {
        double metres = arrival.offset().length();
        return arrival.energies().get(octave) * plan.room().airGain(octave, metres) / (metres * metres);
    }

    private Pulses.Filter filter(List<Double> energies) {
        double least = DEEPEST_SHARE * Collections.max(energies);
        double[] losses = energies.stream()
                .mapToDouble(energy -> -Math.log(Math.max(least, energy)))
                .toArray();
        return pulses.filter(hz -> Octaves.at(hz, losses.length, octave -> losses[octave]));
    }
}
