package org.ambulo.internal.processor;

import java.util.List;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.scene.Extent;
import org.ambulo.internal.scene.Outline;

/**
 * What an editor or a monitor draws of a processor. Immutable, with positions in metres. The plug-ins' shell reads the
 * records as JSON, by the names of their components.
 */
public sealed interface View {
    View NOTHING = new Nothing();

    /** Nothing is loaded. */
    record Nothing() implements View {}

    /**
     * Room's floor plan.
     *
     * @param scene its name
     * @param scenario the index in {@code scenarios} of the one that is shown
     * @param walls none unless the scene has an outline
     * @param free whether a source can go anywhere; a described room then has no scenarios and empty grids
     * @param yawDeg where the listener's nose points
     */
    record Floor(
            String scene,
            int channels,
            List<String> scenarios,
            int scenario,
            Grid listenerGrid,
            Grid sourceGrid,
            Vec3 listener,
            List<Source> sources,
            List<Outline.Wall> walls,
            boolean free,
            Stage stage,
            double yawDeg)
            implements View {}

    /**
     * Foveate's listener and sources.
     *
     * @param focus the front and the left axis of the direction of attention, each as x, y and z
     */
    record Focus(Vec3 listener, List<Double> focus, List<Source> sources, Stage stage) implements View {}

    /**
     * The listener's orientation in Rotate.
     *
     * @param matrix 3 by 3, row by row
     * @param angles yaw, pitch and roll in degrees
     */
    record Rotation(List<Double> matrix, List<Double> angles, int order) implements View {}

    /**
     * Binaural's HRTF and the decoder designed from it.
     *
     * @param facts the HRTF's size, in words
     * @param directions the measured ones, each as azimuth and elevation in degrees
     * @param earsDb the left and the right ear's gain at each of {@code hz}, for a source at the left
     */
    record Head(
            String name,
            String facts,
            int order,
            List<List<Double>> directions,
            List<Double> hz,
            List<List<Double>> earsDb)
            implements View {}

    /**
     * The layout of Speakers, and how well it is decoded.
     *
     * @param name the layout's, or its file's
     * @param finished whether the decoder came with the file, and was not designed here
     * @param channels the layout's highest channel, whether or not it is auditioned
     * @param edges the sides of the panning triangles, as pairs of indices into {@code loudspeakers}
     * @param testChannel the one that has the test signal now, or 0
     */
    record Loudspeakers(
            String name,
            int order,
            boolean finished,
            int channels,
            List<Loudspeaker> loudspeakers,
            List<List<Integer>> edges,
            Coverage coverage,
            int testChannel)
            implements View {
        /** [control] The same object if nothing changes. */
        public Loudspeakers withTestChannel(int channel) {
            return channel == testChannel
                    ? this
                    : new Loudspeakers(name, order, finished, channels, loudspeakers, edges, coverage, channel);
        }
    }

    /**
     * One loudspeaker, with the gain and the delay that it is played with.
     *
     * @param name may be empty
     * @param kind {@code main}, {@code subwoofer} or {@code imaginary}
     * @param channel from 1; 0 for an imaginary one
     */
    record Loudspeaker(
            String name,
            String kind,
            int channel,
            double azimuthDeg,
            double elevationDeg,
            double distanceMetres,
            double gainDb,
            double delayMs) {}

    /**
     * How a source from each direction is heard at the centre. A map's rows run evenly from an elevation of 90 degrees to -90,
     * and its columns from an azimuth of 180 to -180, both ends included. The figures are over the directions that lie among
     * the main loudspeakers.
     *
     * @param energyDb against the mean of those directions
     * @param errorDeg between the source and the energy vector
     * @param spreadDb from the least energy to the most
     * @param sharpness the energy vector's mean length, from 0 to 1
     */
    record Coverage(
            List<List<Double>> energyDb,
            List<List<Double>> errorDeg,
            double spreadDb,
            double meanErrorDeg,
            double mostErrorDeg,
            double sharpness) {}

    /**
     * The space that a listener and its sources are in.
     *
     * @param listener what the listener's {@code across} and {@code along} span
     * @param sources the same for a source
     * @param home the listener's place while it is unset, and the origin of polar positions
     * @param reverbSeconds at 1 kHz, of a described room in free rendering; otherwise 0
     */
    record Stage(Extent room, Extent listener, Extent sources, Vec3 home, double reverbSeconds) {}

    /** Points at which there are responses. Each edge is a pair of indices into them. */
    record Grid(List<Vec3> points, List<List<Integer>> edges) {}

    /**
     * One source.
     *
     * @param placed whether the user has set its position
     * @param weights the responses that it is heard through; Foveate lists none
     */
    record Source(Vec3 position, boolean placed, List<Response> weights) {
        /** [any] Whether it has these x, y and z, and is placed or not as given. */
        public boolean isAt(double[] xyz, boolean isPlaced) {
            return placed == isPlaced && position.x() == xyz[0] && position.y() == xyz[1] && position.z() == xyz[2];
        }
    }

    /** A response, by the places of its source and its listener, and its share of the sound. */
    record Response(Vec3 source, Vec3 listener, double weight) {}
}
