package org.ambulo.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The files that are packed into the core, by their names under {@code org/ambulo}. */
public final class Resources {
    private Resources() {}

    public static byte[] bytes(String name) {
        try (InputStream in =
                Objects.requireNonNull(Resources.class.getResourceAsStream("/org/ambulo/" + name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(String name) {
        return new String(bytes(name), UTF_8);
    }
}
