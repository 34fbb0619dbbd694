package org.ambulo.internal.io;

import org.ambulo.api.AmbuloException;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** The version check that all of Ambulo's own formats share. */
public final class Versions {
    private Versions() {}

    /** Returns the version, which is 1 if it is absent. {@code place} starts the message. */
    public static int check(String written, int newest, String place) {
        double version = written.isBlank() ? 1 : Numbers.parse(written);
        if (version >= 1 && version <= newest && version == Math.rint(version)) return (int) version;
        throw new AmbuloException(place + "version " + Names.quote(written) + " is not known; "
                + (version > newest
                        ? "update Ambulo to open it."
                        : "write version " + (newest == 1 ? "1." : "1 to " + newest + ".")));
    }
}
