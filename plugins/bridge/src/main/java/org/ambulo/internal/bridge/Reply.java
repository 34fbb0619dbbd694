package org.ambulo.internal.bridge;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.ambulo.api.Clustering;
import org.ambulo.internal.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/** The answers to the shell, which reads them as JSON by the names of their components. A null is left out. */
sealed interface Reply {
    Gson JSON = new GsonBuilder().registerTypeAdapter(Vec3.class, new Point()).create();

    /** [control] */
    default String json() {
        return JSON.toJson(this);
    }

    /** A point as a list of x, y and z. */
    final class Point extends TypeAdapter<Vec3> {
        @Override
        public void write(JsonWriter out, Vec3 point) throws IOException {
            out.beginArray().value(point.x()).value(point.y()).value(point.z()).endArray();
        }

        @Override
        public Vec3 read(JsonReader in) {
            throw new UnsupportedOperationException("The shell sends no points.");
        }
    }

    record Done() implements Reply {}

    record Failed(String error) implements Reply {}

    record Created(int handle) implements Reply {}

    /** What a host asks of a plug-in before any sound. The build writes it into the bundle. */
    record Declarations(
            List<HostParameters.Declared> parameters,
            List<String> presets,
            List<String> layouts,
            List<OscView.Declared> osc)
            implements Reply {}

    record Saved(String state) implements Reply {}

    /**
     * What every editor shows, and Foveate's clusters.
     *
     * @param remedy what to change about a track that is too narrow for anything to play, or empty
     * @param route how the sound leaves, in words; empty if that goes without saying
     * @param files by parameter id
     * @param unheard the ids of those that have failed
     * @param own the {@link OwnSettings}
     * @param idle the {@link IdleControls}
     * @param presetHolds whether the settings are still those of the chosen preset
     * @param dragsShares whether dragging may write {@code across} and {@code along}
     */
    record Condition(
            boolean loading,
            double progress,
            String problem,
            String remedy,
            String route,
            List<String> warnings,
            OscView.State osc,
            long overruns,
            Map<String, String> files,
            List<String> unheard,
            Map<String, String> own,
            Map<String, String> idle,
            Company company,
            boolean presetHolds,
            boolean dragsShares,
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
