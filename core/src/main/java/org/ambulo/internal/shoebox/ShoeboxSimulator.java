package org.ambulo.internal.shoebox;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.scene.Outline;
import org.ambulo.internal.scene.Scene;

/** Makes a scene from a plan: image sources for the early part, and a diffuse field for what they leave. */
public final class ShoeboxSimulator {
    private final RoomPlan plan;
    private final ImageSources images;
    /** By seed, and so by source; each takes tens of megabytes, and can be made again. */
    private final Map<Long, SoftReference<DiffuseField>> fields = new HashMap<>();

    private ShoeboxSimulator(RoomPlan plan) {
        this.plan = plan;
        images = new ImageSources(plan.room(), plan.order(), plan.sampleRateHz());
    }

    /** Each response is computed when it is read. Grids share the points that they have in common. */
    public static Scene scene(RoomPlan plan) {
        ShoeboxSimulator simulator = new ShoeboxSimulator(plan);
        List<Layout.Ends> responses = plan.layout().responses();
        return plan.layout()
                .scene(plan.frames(), index -> simulator.simulate(responses.get(index)))
                .withOutline(Outline.ofBox(plan.room().size()));
    }

    /** Any thread may read a response, and they share the fields and the transform. */
    private synchronized float[][] simulate(Layout.Ends ends) {
        Vec3 listener = ends.listener();
        Shoebox room = plan.room();
        List<ImageSources.Image> early = images.find(ends.source(), listener);
        double direct = early.get(0).metres();
        double end = images.endMetres(early);
        double firstReflection = early.size() > 1 ? early.get(1).metres() : end;
        double specularPerMetre = Math.log(Math.max(1e-12, 1 - room.scattering()))
                * room.reflectionsPerSecond()
                / Propagation.SOUND_METRES_PER_SECOND;
        float[][] response = room.isAnechoic()
                ? new float[Harmonics.channels(plan.order())][plan.frames()]
                : field(plan.layout().seed(ends)).hear(listener.minus(plan.centre()), metres -> {
                    if (metres < firstReflection || metres >= end) return metres < firstReflection ? 0 : 1;
                    return 1
                            - Math.exp(specularPerMetre * metres) * Math.pow(ImageSources.fade(metres, direct, end), 2);
                });
        images.add(early, response);
        return response;
    }

    private DiffuseField field(long seed) {
        SoftReference<DiffuseField> kept = fields.get(seed);
        DiffuseField field = kept == null ? null : kept.get();
        if (field == null) {
            double radius = plan.grids().values().stream()
                    .flatMap(List::stream)
                    .mapToDouble(plan.centre()::distanceTo)
                    .max()
                    .orElseThrow();
            field = new DiffuseField(plan.room(), plan.order(), plan.sampleRateHz(), plan.frames(), radius, seed);
            fields.put(seed, new SoftReference<>(field));
        }
        return field;
    }
}
