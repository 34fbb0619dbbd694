package org.ambulo.api;

import java.util.List;
import java.util.Map;

/**
 * A block of signal processing as every host sees it. Set parameters, {@link #prepare}, {@link #process}, and at last
 * {@link #close}. An unknown parameter id throws {@link AmbuloException}.
 */
public interface Processor extends AutoCloseable {
    /** [any] {@code room}, {@code rotate}, {@code binaural} or {@code foveate}; for a chain, its members joined by commas. */
    String id();

    /** [any] In a stable order: later releases only append. */
    List<Parameter> parameters();

    /** [any] Values are held to the range, and NaN or infinity is ignored. Allocates nothing. */
    void set(String id, double value);

    /** [any] Sets values that belong together, such as a quaternion's, so that no block sees only some of them. */
    void set(String[] ids, double[] values);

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
     * locking or waiting. Input and output may be the same arrays. Missing input channels count as silent, and surplus
     * output channels are cleared. The output is silent until the first load is done.
     */
    void process(float[][] input, float[][] output, int offset, int frames);

    /** [audio] Forgets all past sound. The parameters then apply at once, as before the first block. */
    void reset();

    /** [any] Valid once prepared. */
    int inputChannels();

    /** [any] Valid once prepared. */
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
