package org.ambulo.api;

import java.util.List;
import java.util.Map;

/**
 * A block of signal processing as every host sees it. Set parameters, {@link #prepare}, {@link #process}, and at last
 * {@link #close}. An unknown parameter id throws {@link AmbuloException}.
 */
public interface Processor extends AutoCloseable {
    /** [any] {@code room}, {@code rotate}, {@code binaural}, {@code foveate} or {@code speakers}; for a chain, its members joined by commas. */
    String id();

    /** [any] In a stable order: later releases only append. */
    List<Parameter> parameters();

    /**
     * [any] Values are held to the range, and NaN or infinity is ignored. A scenario is chosen by its number from 1; a file
     * takes no number. Allocates nothing.
     */
    void set(String id, double value);

    /**
     * [any] Sets values that belong together, such as a quaternion's, so that no block sees only some of them. If an id is
     * unknown or has no value, nothing changes.
     */
    void set(String[] ids, double[] values);

    /**
     * [any] Sets the listener's {@code x} (front), {@code y} (left) and {@code z} (up) together. Like the four methods that
     * follow, it is short for {@link #set(String[], double[])}, and on Ambulo's processors it allocates nothing.
     */
    default void setListenerPosition(double xMetres, double yMetres, double zMetres) {
        set(new String[] {"x", "y", "z"}, new double[] {xMetres, yMetres, zMetres});
    }

    /**
     * [any] Sets the head's {@code yaw}, {@code pitch} and {@code roll} together. Positive angles turn it left, raise the nose
     * and lower the right ear, in that sequence.
     */
    default void setHeadAngles(double yawDeg, double pitchDeg, double rollDeg) {
        set(new String[] {"yaw", "pitch", "roll"}, new double[] {yawDeg, pitchDeg, rollDeg});
    }

    /** [any] Sets the head's orientation as a quaternion, {@code qw} to {@code qz}. The scalar part comes first. */
    default void setHeadQuaternion(double w, double x, double y, double z) {
        set(new String[] {"qw", "qx", "qy", "qz"}, new double[] {w, x, y, z});
    }

    /** [any] Sets {@code x}, {@code y} and {@code z} of a source, counted from 1, together. */
    default void setSourcePosition(int source, double xMetres, double yMetres, double zMetres) {
        String id = "source" + source;
        set(new String[] {id + ".x", id + ".y", id + ".z"}, new double[] {xMetres, yMetres, zMetres});
    }

    /** [any] Sets {@code azimuth} (to the left), {@code elevation} and {@code distance} of a source, counted from 1, together. */
    default void setSourcePolar(int source, double azimuthDeg, double elevationDeg, double distanceMetres) {
        String id = "source" + source;
        set(
                new String[] {id + ".azimuth", id + ".elevation", id + ".distance"},
                new double[] {azimuthDeg, elevationDeg, distanceMetres});
    }

    /**
     * [control] Sets any parameter from text as a user types it. A file then loads in the background.
     *
     * @throws AmbuloException if the text is no valid value; the old value stays
     */
    void set(String id, String text);

    /** [any] Returns a parameter to its default, as if it had never been set. Allocates nothing. */
    void clear(String id);

    /** [any] NaN for {@code auto} and for text. */
    double get(String id);

    /** [control] Every parameter that has been set, as text. Setting them in this order restores the state. */
    Map<String, String> settings();

    /** [setup] Starts loading in the background. May be called again; the parameters are kept. */
    void prepare(Setup setup);

    /** [any] Switches between a bounce and real time, for hosts that do so without preparing again. */
    void setOffline(boolean offline);

    /**
     * [control] Waits for loading to end.
     *
     * @throws AmbuloException with {@link Status#problem()}, if there is one
     */
    void awaitReady();

    /**
     * [audio] Processes any number of frames from {@code offset} in every channel, without allocating, and live without
     * locking. Live it waits for its workers only as far as a burst of calls has put it ahead of the clock. Input and output may be the same arrays. Missing input channels count as silent, and surplus
     * output channels are cleared. The output is silent until the first load is done.
     */
    void process(float[][] input, float[][] output, int offset, int frames);

    /** [audio] Forgets all past sound. The parameters then apply at once, as before the first block. */
    void reset();

    /** [any] Valid once prepared. */
    int inputChannels();

    /**
     * [any] Valid once prepared. For Speakers it is the highest channel of the layout that is loaded now, or 2 in an audition,
     * and 64 until the first load is done.
     */
    int outputChannels();

    /** [any] The delay of the sound, for what is loaded now. */
    int latencyFrames();

    /** [any] How long the output goes on after the input ends, latency included, for what is loaded now. */
    int tailFrames();

    /** [control] */
    Status status();

    /** [setup] Ends the processor's threads and frees its memory and files. */
    @Override
    void close();
}
