package org.ambulo.internal.live;

/** Something that follows a show on the audio thread, and writes files on another. */
public interface Tap extends AutoCloseable {
    /** [audio] Before the piece that starts at this frame. */
    default void before(long frame) {}

    /** [audio] Then, once the chains have taken their controls for it. */
    default void settled(long frame) {}

    /** [audio] After a block; false if some of it was lost, which cannot be if told to wait. */
    default boolean after(float[][] output, int frames, boolean wait) {
        return true;
    }

    /** [control] Several times a second: writes what has gathered. */
    default void drain() {}

    /** [control] Once the audio has stopped. */
    @Override
    void close();
}
