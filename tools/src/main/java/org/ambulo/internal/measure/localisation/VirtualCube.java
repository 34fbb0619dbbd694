package org.ambulo.internal.measure.localisation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.dsp.Resampler;
import org.ambulo.internal.dsp.Sums;
import org.ambulo.internal.geometry.SphereMesh;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;

/**
 * The baseline of Crawford, Audfray and Jot: vector-base amplitude panning (Pulkki, 1997) on a modified cube of virtual
 * loudspeakers. They print no positions; these are the cube's eight corners, and one opposite each ear. The other four faces have an
 * imaginary loudspeaker in the middle, whose gain their corners share, so that no diagonal is favoured.
 */
public final class VirtualCube {
    static final List<Vec3> REAL = Stream.concat(
                    IntStream.range(0, 8)
                            .mapToObj(i -> new Vec3(1 - 2 * (i & 1), 1 - (i & 2), 1 - (i & 4) / 2.0).unit()),
                    Stream.of(new Vec3(0, 1, 0), new Vec3(0, -1, 0)))
            .toList();
    private static final List<Vec3> ALL = Stream.concat(
                    REAL.stream(),
                    Stream.of(new Vec3(1, 0, 0), new Vec3(-1, 0, 0), new Vec3(0, 0, 1), new Vec3(0, 0, -1)))
            .toList();
    private static final SphereMesh MESH = new SphereMesh(ALL);

    private VirtualCube() {}

    /** [control] Each loudspeaker has the nearest measured response. */
    public static Spatialiser of(String name, Hrtf hrtf) {
        List<Hrir> far = hrtf.farField();
        List<float[][]> speakers =
                REAL.stream().map(at -> delayed(Directions.nearest(far, at))).toList();
        int frames = speakers.stream().mapToInt(ears -> ears[0].length).max().orElseThrow();
        return Spatialiser.each(name, hrtf.sampleRateHz(), direction -> {
            double[] gains = gains(direction);
            float[][] ears = new float[2][frames];
            for (int s = 0; s < gains.length; s++) {
                for (int ear = 0; ear < 2; ear++)
                    Sums.addScaled(ears[ear], Arrays.copyOf(speakers.get(s)[ear], frames), (float) gains[s]);
            }
            return ears;
        });
    }

    /** Of the real loudspeakers, with unit power. */
    static double[] gains(Vec3 direction) {
        Weights corners = new Weights(3);
        MESH.locate(direction.x(), direction.y(), direction.z(), 0, corners);
        double[] gains = new double[REAL.size()];
        for (int i = 0; i < corners.size(); i++) {
            int speaker = corners.index(i);
            if (speaker < gains.length) gains[speaker] += corners.value(i);
            for (int s = 0; s < gains.length && speaker >= gains.length; s++) {
                // The four corners' vectors then sum to the imaginary loudspeaker's.
                double cos = REAL.get(s).dot(ALL.get(speaker));
                if (cos > 0.5) gains[s] += corners.value(i) / (4 * cos);
            }
        }
        double size = Math.sqrt(Arrays.stream(gains).map(gain -> gain * gain).sum());
        return Arrays.stream(gains).map(gain -> gain / size).toArray();
    }

    private static float[][] delayed(Hrir hrir) {
        float[][] ears = new float[2][];
        Arrays.setAll(ears, ear -> Resampler.convert(new float[][] {hrir.taps(ear)}, 1, 1, -hrir.delayFrames(ear))[0]);
        int frames = Math.max(ears[0].length, ears[1].length);
        return new float[][] {Arrays.copyOf(ears[0], frames), Arrays.copyOf(ears[1], frames)};
    }
}
