package org.ambulo;

import org.ambulo.api.Processor;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.kernels.KernelPath;

/** Makes processors. */
public final class Ambulo {
    private Ambulo() {}

    /** [setup] Pans between room responses, for 1 to 64 inputs that each have a position. */
    public static Processor room(int sources) {
        return Processors.create("room", sources, KernelPath.best());
    }

    /** [setup] Undoes the head's rotation. */
    public static Processor rotate() {
        return Processors.create("rotate", 1, KernelPath.best());
    }

    /** [setup] Decodes Ambisonics for headphones. */
    public static Processor binaural() {
        return Processors.create("binaural", 1, KernelPath.best());
    }

    /** [setup] Decodes Ambisonics for the loudspeakers of its {@code layout}. */
    public static Processor speakers() {
        return Processors.create("speakers", 1, KernelPath.best());
    }

    /** [setup] Merges 1 to 1024 sources where the listener cannot tell them apart, and renders the clusters. */
    public static Processor foveate(int sources) {
        return Processors.create("foveate", sources, KernelPath.best());
    }

    /**
     * [setup] Processors in series, such as {@code "room,rotate,binaural"}. Each follows the order of the one before.
     *
     * @param sources the number of inputs, if the first takes sources
     * @throws org.ambulo.api.AmbuloException if a name is unknown or the sequence cannot work
     */
    public static Processor chain(String names, int sources) {
        return Processors.chain(names, sources, KernelPath.best());
    }
}
