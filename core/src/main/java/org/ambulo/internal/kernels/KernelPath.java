package org.ambulo.internal.kernels;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** The two implementations of {@link Kernels}, which agree to rounding. */
public enum KernelPath {
    /** Plain loops. */
    PORTABLE,
    /** The Vector API, which needs {@code --add-modules jdk.incubator.vector}. */
    VECTOR;

    private static final KernelPath BEST = vectorsAreFast() ? VECTOR : PORTABLE;

    /** [any] The faster one that this JVM can run. */
    public static KernelPath best() {
        return BEST;
    }

    /** [setup] The vector path's are at full speed only after {@link VectorWarmUp}. */
    public Kernels create() {
        return this == PORTABLE ? new PortableKernels() : tiered(VectorTier.WHEN_COMPILED);
    }

    static Kernels tiered(VectorTier tier) {
        try {
            return Class.forName(KernelPath.class.getPackageName() + ".vector.TieredKernels")
                    .asSubclass(Kernels.class)
                    .getDeclaredConstructor(VectorTier.class)
                    .newInstance(tier);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The Vector API path is not available", e);
        }
    }

    /** Without the optimising compiler or fused multiply-add, vector code is emulated a hundred times slower. */
    private static boolean vectorsAreFast() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) return false;
        try {
            HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return vm.getVMOption("UseFMA").getValue().equals("true")
                    && vm.getVMOption("UseCompiler").getValue().equals("true")
                    && vm.getVMOption("TieredStopAtLevel").getValue().equals("4");
        } catch (LinkageError | IllegalArgumentException e) {
            return false;
        }
    }
}
