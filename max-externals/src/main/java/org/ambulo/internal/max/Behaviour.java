package org.ambulo.internal.max;

import com.cycling74.max.Atom;
import com.cycling74.max.MaxObject;
import com.cycling74.msp.MSPSignal;
import java.lang.reflect.InvocationTargetException;
import java.util.List;

/**
 * All that a class in the package {@code ambulo} knows of the rest. Like those, it is compiled for Java 8, so that it
 * loads there and can say what to install.
 */
public interface Behaviour {
    /**
     * [message] Makes the behaviour of a new box.
     *
     * @throws IllegalArgumentException with a message for the console, if there can be no such box
     */
    static Behaviour create(String name, MaxObject box, Atom[] arguments) {
        try {
            return (Behaviour) Class.forName("org.ambulo.internal.max.Externals")
                    .getMethod("create", String.class, MaxObject.class, Atom[].class)
                    .invoke(null, name, box, arguments);
        } catch (UnsupportedClassVersionError e) {
            throw new IllegalArgumentException(
                    "ambulo." + name + " needs Java 17 or later, and Max has started Java "
                            + System.getProperty("java.version") + " from " + System.getProperty("java.home")
                            + ". Install a JDK 17 for " + System.getProperty("os.arch")
                            + ", such as Temurin from adoptium.net (on Windows, with its JavaSoft registry keys),"
                            + " then restart Max.",
                    e);
        } catch (InvocationTargetException e) {
            throw new IllegalArgumentException(
                    String.valueOf(e.getTargetException().getMessage()), e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("ambulo.jar is damaged; install the Ambulo package again.", e);
        }
    }

    /** [message] The hint of each inlet: ASCII, and at most 60 characters. */
    String[] inlets();

    /** [message] The same for each outlet. The last is the info outlet. */
    String[] outlets();

    /** [message] Takes any message, attributes included. A mistake goes to the console. */
    void receive(String selector, Atom[] arguments);

    /** [message] An attribute's value. */
    Atom[] get(String attribute);

    /** [main] The arguments of the {@code restore} messages that bring the present state back. */
    List<Atom[]> state();

    /** [main] The signal chain is being rebuilt; the old one may still be running. */
    default void dspsetup(MSPSignal[] outputs) {}

    /** [audio] Writes every sample, and neither throws nor allocates. */
    default void perform(MSPSignal[] inputs, MSPSignal[] outputs) {}

    /** [main] The box has been deleted. */
    void close();
}
