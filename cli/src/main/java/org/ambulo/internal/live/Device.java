package org.ambulo.internal.live;

import java.util.List;

/** An open audio device. All methods are [control]. */
public interface Device extends AutoCloseable {
    /** What a device plays. */
    interface Callback {
        /** [audio] Overwrites the output. */
        void process(float[][] input, float[][] output, int frames);

        /** [any] The device has had a gap. */
        void late();
    }

    /**
     * What to open. A server that has a rate and a block size of its own keeps them.
     *
     * @param name part of a device's name, or empty for the usual one
     */
    record Request(Kind kind, String name, int sampleRateHz, int blockFrames, int inputs, int outputs) {
        /** At the same rate and block size. */
        public Request with(Kind otherKind, int otherInputs, int otherOutputs) {
            return new Request(otherKind, name, sampleRateHz, blockFrames, otherInputs, otherOutputs);
        }

        /** Refuses in words if the device is not there. */
        public Device open() {
            return switch (kind) {
                case DEFAULT -> new JavaSoundDevice(this);
                case JACK -> new JackDevice(this);
                case NONE -> new ClockDevice(this);
            };
        }
    }

    /** The values of {@code --audio}. */
    enum Kind {
        DEFAULT,
        JACK,
        NONE
    }

    /** For people. */
    String name();

    int sampleRateHz();

    /** A server may change it while it plays. */
    int blockFrames();

    /** Returns what the user should know. */
    List<String> start(Callback callback);

    /** Whether it has said that it is gone. */
    boolean isLost();

    /** No callback runs afterwards. */
    @Override
    void close();
}
