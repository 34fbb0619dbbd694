package org.ambulo.internal.sofa;

import static org.ambulo.internal.sofa.Hdf5Messages.NO_ADDRESS;
import static org.ambulo.internal.sofa.Hdf5Messages.attribute;
import static org.ambulo.internal.sofa.Hdf5Messages.bytes;
import static org.ambulo.internal.sofa.Hdf5Messages.dataspace;

import io.jhdf.BufferBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * All of a netCDF-4 file but its values, which follow it as little-endian doubles, one variable after another. jhdf cannot
 * write this: it has no references, which tie variables to dimensions, and it needs each variable whole in memory.
 */
record NetCdfHeader(Map<String, String> attributes, Map<String, Integer> dimensions, List<Variable> variables) {
    private static final int GLOBAL_HEAP_BYTES = 4096;

    record Variable(String name, List<String> dimensions, Map<String, String> attributes) {}

    byte[] encode() {
        return Hdf5Image.of(this::layOut);
    }

    long count(Variable variable) {
        return Arrays.stream(shape(variable)).asLongStream().reduce(1, Math::multiplyExact);
    }

    private int[] shape(Variable variable) {
        return variable.dimensions().stream()
                .mapToInt(name -> Objects.requireNonNull(dimensions.get(name), name))
                .toArray();
    }

    private void layOut(Hdf5Image image) {
        long valueBytes =
                Double.BYTES * variables.stream().mapToLong(this::count).sum();
        image.append(
                "superblock",
                bytes(0x89, 'H', 'D', 'F', '\r', '\n', 0x1a, '\n', 2, 8, 8, 0)
                        .writeLong(0)
                        .writeLong(NO_ADDRESS)
                        .writeLong(image.address("values") + valueBytes)
                        .writeLong(image.address("root"))
                        .appendChecksum());
        // First, since libmysofa keeps only 16 bits of this address.
        image.append("global heap", globalHeap(image));
        // Dimensions come before variables, since libmysofa follows references only backward.
        Map<String, BufferBuilder> links = new LinkedHashMap<>();
        for (String name : Stream.concat(
                        dimensions.keySet().stream(), variables.stream().map(Variable::name))
                .toList()) {
            if (links.put(name, Hdf5Messages.link(name, links.size(), image.address("/" + name))) != null)
                throw new IllegalArgumentException(name + " stands twice");
        }
        Map<String, BufferBuilder> globals = new LinkedHashMap<>();
        attributes.forEach((name, text) -> globals.put(name, attribute(name, text)));
        image.append(
                "root",
                new Hdf5Messages()
                        .add(
                                Hdf5Messages.LINK_INFO,
                                bytes(0, 1)
                                        .writeLong(links.size())
                                        .writeLong(Hdf5Heap.LINKS.heapAddress(image))
                                        .writeLong(Hdf5Heap.LINKS.indexAddress(image)))
                        .add(Hdf5Messages.GROUP_INFO, bytes(0, 0))
                        .add(
                                Hdf5Messages.ATTRIBUTE_INFO,
                                Hdf5Messages.attributeInfo(
                                        globals.size(),
                                        Hdf5Heap.ATTRIBUTES.heapAddress(image),
                                        Hdf5Heap.ATTRIBUTES.indexAddress(image)))
                        .header());
        Hdf5Heap.LINKS.append(image, links);
        Hdf5Heap.ATTRIBUTES.append(image, globals);
        dimensions.forEach((name, size) -> image.append("/" + name, dimension(image, name, size)));
        appendVariables(image);
        image.append("values", new BufferBuilder());
    }

    /** One reference to a dimension for each axis of each variable, numbered from 1, and then the free space. */
    private BufferBuilder globalHeap(Hdf5Image image) {
        List<String> axes = variables.stream()
                .flatMap(variable -> variable.dimensions().stream())
                .toList();
        int freeBytes = Math.max(16, GLOBAL_HEAP_BYTES - 16 - 24 * axes.size());
        BufferBuilder heap =
                Hdf5Messages.signed("GCOL", 1).writeBytes(new byte[3]).writeLong(16 + 24L * axes.size() + freeBytes);
        for (int i = 0; i < axes.size(); i++)
            heap.writeLong(i + 1).writeLong(8).writeLong(image.address("/" + axes.get(i)));
        return heap.writeLong(0).writeLong(freeBytes).writeBytes(new byte[freeBytes - 16]);
    }

    /** A dimension scale with no values. netCDF and libmysofa know it by the exact words of its name. */
    private BufferBuilder dimension(Hdf5Image image, String name, int size) {
        BufferBuilder uses = new BufferBuilder();
        int count = 0;
        for (Variable variable : variables) {
            for (int axis = 0; axis < variable.dimensions().size(); axis++) {
                if (!variable.dimensions().get(axis).equals(name)) continue;
                uses.writeLong(image.address("/" + variable.name())).writeInt(axis);
                count++;
            }
        }
        List<BufferBuilder> marks = new ArrayList<>(List.of(
                attribute("CLASS", "DIMENSION_SCALE\0"),
                attribute(
                        "NAME",
                        String.format(
                                Locale.ROOT, "This is a netCDF dimension but not a netCDF variable.%10d\0", size))));
        if (count > 0) marks.add(attribute("REFERENCE_LIST", Hdf5Messages.axisType(), dataspace(count), uses));
        return dataset(new int[] {size}, NO_ADDRESS, size, marks);
    }

    private void appendVariables(Hdf5Image image) {
        long address = image.address("values");
        int axis = 0;
        for (Variable variable : variables) {
            int[] shape = shape(variable);
            BufferBuilder axes = new BufferBuilder();
            for (int i = 0; i < shape.length; i++)
                axes.writeInt(1).writeLong(image.address("global heap")).writeInt(++axis);
            List<BufferBuilder> marks = new ArrayList<>();
            marks.add(attribute("DIMENSION_LIST", Hdf5Messages.referenceListType(), dataspace(shape.length), axes));
            variable.attributes().forEach((name, text) -> marks.add(attribute(name, text)));
            image.append("/" + variable.name(), dataset(shape, address, count(variable), marks));
            address += Double.BYTES * count(variable);
        }
    }

    /** Contiguous doubles with no fill value. */
    private static BufferBuilder dataset(int[] shape, long address, long count, List<BufferBuilder> attributes) {
        Hdf5Messages messages = new Hdf5Messages()
                .add(Hdf5Messages.DATASPACE, dataspace(shape))
                .add(Hdf5Messages.DATATYPE, Hdf5Messages.doubleType())
                .add(Hdf5Messages.FILL_VALUE, bytes(3, 0x0a))
                .add(Hdf5Messages.LAYOUT, bytes(3, 1).writeLong(address).writeLong(Double.BYTES * count))
                .add(
                        Hdf5Messages.ATTRIBUTE_INFO,
                        Hdf5Messages.attributeInfo(attributes.size(), NO_ADDRESS, NO_ADDRESS));
        attributes.forEach(attribute -> messages.add(Hdf5Messages.ATTRIBUTE, attribute));
        return messages.header();
    }
}
