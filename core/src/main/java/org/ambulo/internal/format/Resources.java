package org.ambulo.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The files that are packed into the core, by their names under {@code org/ambulo}. */
final class Resources {
    private Resources() {}

    static byte[] bytes(String name) {
        try (InputStream in =
                Objects.requireNonNull(Resources.class.getResourceAsStream("/org/ambulo/" + name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String text(String name) {
        return new String(bytes(name), UTF_8);
    }
}
