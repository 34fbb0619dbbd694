package org.ambulo.internal.bridge;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonSerializer;
import java.util.List;
import java.util.Map;
import org.ambulo.api.Clustering;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.processor.View;
import org.jspecify.annotations.Nullable;

/** The answers to the shell, which reads them as JSON by the names of their components. A null is left out. */
sealed interface Reply {
    Gson JSON = new GsonBuilder()
            .registerTypeAdapter(
                    Vec3.class, (JsonSerializer<Vec3>) (point, type, context) -> context.serialize(point.coordinates()))
            .create();

    /** [control] */
    default String json() {
        return JSON.toJson(this);
    }

    record Done() implements Reply {}

    record Failed(String error) implements Reply {}

    record Created(
            int handle, List<HostParameters.Declared> parameters, List<String> presets, List<OscView.Declared> osc)
            implements Reply {}

    record Saved(String state) implements Reply {}

    /** All that an editor shows. The shell reads both parts from one object. */
    record Editor(View view, Condition condition) implements Reply {
        @Override
        public String json() {
            JsonObject all = JSON.toJsonTree(view).getAsJsonObject();
            all.asMap().putAll(JSON.toJsonTree(condition).getAsJsonObject().asMap());
            return JSON.toJson(all);
        }
    }

    /**
     * What every editor shows, and Foveate's clusters.
     *
     * @param files by parameter id
     */
    record Condition(
            boolean loading,
            double progress,
            String problem,
            List<String> warnings,
            OscView.State osc,
            long overruns,
            Map<String, String> files,
            @Nullable Double percentile,
            @Nullable List<Cluster> clusters) {}

    /** In degrees and metres. */
    record Cluster(int number, List<Integer> sources, double azimuth, double elevation, double distance) {
        Cluster(Clustering.Cluster cluster) {
            this(
                    cluster.number(),
                    cluster.sources(),
                    cluster.azimuthDeg(),
                    cluster.elevationDeg(),
                    cluster.distanceMetres());
        }
    }
}
