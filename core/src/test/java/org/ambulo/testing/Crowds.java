package org.ambulo.testing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ambulo.Ambulo;
import org.ambulo.api.Clustering;
import org.ambulo.api.Processor;
import org.ambulo.internal.geometry.Vec3;

/** Foveate with sources in given places. */
public final class Crowds {
    private Crowds() {}

    public static Processor foveate(List<Vec3> sources, int channels, String... settings) {
        Processor foveate = Ambulo.foveate(sources.size());
        place(foveate, sources);
        return Host.ready(foveate, Host.OFFLINE.withChannels(channels), settings);
    }

    public static void place(Processor foveate, List<Vec3> sources) {
        for (int i = 0; i < sources.size(); i++) {
            String source = "source" + (i + 1);
            foveate.set(new String[] {source + ".x", source + ".y", source + ".z"}, new double[] {
                sources.get(i).x(), sources.get(i).y(), sources.get(i).z()
            });
        }
    }

    /** At random azimuths, and distances from 1 to 10 m. */
    public static List<Vec3> scattered(int count, double greatestElevationDeg, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Stream.generate(() -> Vec3.polar(
                        random.nextDouble(360),
                        greatestElevationDeg * random.nextDouble(-1, 1),
                        random.nextDouble(1, 10)))
                .limit(count)
                .toList();
    }

    /** The clusters from a fresh start, with every source equally loud. */
    public static List<Clustering.Cluster> clusters(Processor foveate) {
        foveate.reset();
        Host.run(
                foveate,
                Signals.spread(
                        new float[] {1},
                        DoubleStream.generate(() -> 1)
                                .limit(foveate.inputChannels())
                                .toArray()));
        return now(foveate).clusters();
    }

    public static Clustering now(Processor foveate) {
        return foveate.status().clustering().orElseThrow();
    }
}
