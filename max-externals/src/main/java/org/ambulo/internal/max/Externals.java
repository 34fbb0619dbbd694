package org.ambulo.internal.max;

import com.cycling74.max.Atom;
import com.cycling74.max.MaxObject;
import java.util.List;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.text.Names;

/** Makes the externals' behaviours, for {@link Behaviour#create}, which finds this class by name. */
public final class Externals {
    /** The one external that has no signals. */
    public static final String STAIRCASE = "staircase";

    private Externals() {}

    /** [message] */
    public static Behaviour create(String name, MaxObject box, Atom[] arguments) {
        try {
            Patch patch = new Patch(name, box);
            List<String> words = Atoms.words(arguments);
            return name.equals(STAIRCASE)
                    ? new StaircaseExternal(patch, words)
                    : ProcessorExternal.start(patch, Layout.of(name, words));
        } catch (RuntimeException | Error e) {
            throw new IllegalArgumentException("ambulo." + name + ": " + Patch.explain(e), e);
        }
    }

    /** [any] What a user would put in a report of a fault. */
    static String about() {
        return "Ambulo " + Processors.class.getPackage().getImplementationVersion() + " on Java "
                + System.getProperty("java.version") + " (" + System.getProperty("os.arch") + ") from "
                + System.getProperty("java.home") + ", with a heap of "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MB, on the "
                + Names.key(KernelPath.best().name()) + " path.";
    }
}
