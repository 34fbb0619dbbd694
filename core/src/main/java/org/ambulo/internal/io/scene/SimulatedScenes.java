package org.ambulo.internal.io.scene;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.scene.Node;
import org.ambulo.internal.scene.Outline;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.shoebox.RoomDescription;
import org.ambulo.internal.shoebox.RoomPlan;
import org.ambulo.internal.shoebox.RoomSetting;
import org.ambulo.internal.shoebox.ShoeboxSimulator;

/** Descriptions of shoeboxes as scenes. A response is simulated once, and kept for as long as memory allows. A mesh is refused: tracing it would take every core from a host that is playing. */
public final class SimulatedScenes {
    /** The latest room, so that several processors with the same one share the work. */
    private static Map<String, String> latestSettings = Map.of();

    private static List<Scenario> latestScenarios = List.of();

    private SimulatedScenes() {}

    public static synchronized Scene of(String name, RoomDescription description) {
        if (description.has(RoomSetting.MESH)) {
            throw new AmbuloException(
                    name
                            + " describes a mesh, which takes too long to trace here; run `ambulo simulate FOLDER --preset` with it, and give that folder as the scene.");
        }
        RoomPlan plan = RoomPlan.of(description);
        if (!description.asText().equals(latestSettings)) {
            Object simulator = new Object();
            Map<Response, Response> kept = new HashMap<>();
            latestScenarios = ShoeboxSimulator.scene(plan).scenarios().stream()
                    .map(scenario -> new Scenario(
                            scenario.name(),
                            scenario.nodes().stream()
                                    .map(node -> new Node(
                                            node.source(),
                                            node.listener(),
                                            kept.computeIfAbsent(node.response(), fresh -> keeping(fresh, simulator))))
                                    .toList()))
                    .toList();
            latestSettings = description.asText();
        }
        return new Scene(
                name,
                ChannelFormat.AMBIX,
                latestScenarios,
                plan.warnings(),
                () -> {},
                Optional.of(Outline.ofBox(plan.room().size())),
                Optional.of(plan));
    }

    /** The simulator serves one thread at a time. */
    private static Response keeping(Response fresh, Object simulator) {
        AtomicReference<SoftReference<Response>> kept = new AtomicReference<>(new SoftReference<>(null));
        return new Response(fresh.name(), fresh.channels(), fresh.frames(), fresh.sampleRateHz(), () -> {
            synchronized (simulator) {
                Response samples = Objects.requireNonNull(kept.get()).get();
                if (samples == null) samples = Response.of(fresh.name(), fresh.read(), fresh.sampleRateHz());
                kept.set(new SoftReference<>(samples));
                return samples.read();
            }
        });
    }
}
