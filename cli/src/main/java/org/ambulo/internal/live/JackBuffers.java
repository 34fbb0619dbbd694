package org.ambulo.internal.live;

import com.sun.jna.Pointer;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.FloatBuffer;
import org.jaudiolibs.jnajack.JackPort;

/**
 * A JACK port's samples, at the server's present period. JNAJack sizes its view of them when their address changes, and JACK
 * keeps the address when the period grows. The library has no public way to renew the view, so this reaches into the port.
 */
final class JackBuffers {
    private final VarHandle address;
    private final VarHandle view;

    /** [control] */
    JackBuffers() {
        try {
            MethodHandles.Lookup lookup = MethodHandles.privateLookupIn(JackPort.class, MethodHandles.lookup());
            address = lookup.findVarHandle(JackPort.class, "bufferPtr", Pointer.class);
            view = lookup.findVarHandle(JackPort.class, "floatBuffer", FloatBuffer.class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This is not the JNAJack that Ambulo was built with.", e);
        }
    }

    /** [audio] Valid during this callback. Allocates only in the first one at a longer period, as JNAJack would. */
    FloatBuffer of(JackPort port, int frames) {
        if (port.getFloatBuffer().capacity() < frames) {
            Pointer samples = (Pointer) address.get(port);
            view.set(port, samples.getByteBuffer(0, (long) Float.BYTES * frames).asFloatBuffer());
        }
        return port.getFloatBuffer();
    }
}
