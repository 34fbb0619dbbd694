package org.ambulo.internal.kernels.vector;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;

/**
 * The ways into the shorter vector loops. The JVM cannot inline through a handle that is no constant, so a loop that has once been
 * optimised serves every caller. Called directly, it could be optimised only as a part of one caller, and be cold for the next. The
 * loops that are not listed are too long to be inlined.
 */
enum VectorLoop {
    FIR(VectorKernels.class, "fir"),
    ADD(VectorKernels.class, "add"),
    ADD_SCALED(VectorKernels.class, "addScaled"),
    ADD_RAMPED(VectorKernels.class, "addRamped"),
    CLEAN(VectorKernels.class, "clean"),
    MIX_RAMP(VectorKernels.class, "mixRamp"),
    INTERPOLATE(VectorPathKernels.class, "interpolate"),
    ANALYSE(VectorUnit.class, "analyseVectors"),
    SYNTHESISE(VectorUnit.class, "synthesiseVectors");

    @SuppressWarnings("ImmutableEnumChecker") // A handle is immutable.
    final MethodHandle handle;

    VectorLoop(Class<?> owner, String name) {
        try {
            handle = MethodHandles.lookup()
                    .unreflect(Arrays.stream(owner.getDeclaredMethods())
                            .filter(method -> method.getName().equals(name))
                            .findFirst()
                            .orElseThrow());
        } catch (IllegalAccessException e) {
            throw new LinkageError(name, e);
        }
    }

    /** What a loop has thrown, which is never a checked exception. */
    static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) throw error;
        return (RuntimeException) thrown;
    }
}
