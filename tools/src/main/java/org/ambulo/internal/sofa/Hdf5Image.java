package org.ambulo.internal.sofa;

import io.jhdf.BufferBuilder;
import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The start of an HDF5 file, made of named blocks that hold each other's addresses. */
final class Hdf5Image {
    private final Map<String, Long> addresses = new HashMap<>();
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    private Hdf5Image() {}

    /** Runs the layout twice: no block's size depends on an address, so the first run finds them all. */
    static byte[] of(Consumer<Hdf5Image> layout) {
        Hdf5Image image = new Hdf5Image();
        layout.accept(image);
        image.bytes.reset();
        layout.accept(image);
        return image.bytes.toByteArray();
    }

    long address(String block) {
        return addresses.getOrDefault(block, 0L);
    }

    void append(String block, BufferBuilder content) {
        addresses.put(block, (long) bytes.size());
        bytes.writeBytes(content.build().array());
    }
}
