package org.ambulo.internal.sofa;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.jhdf.BufferBuilder;
import java.nio.ByteBuffer;

/** The parts of an HDF5 object header (HDF5 File Format Specification 3.0, section IV), in the versions that netCDF-4 writes. */
final class Hdf5Messages {
    static final long NO_ADDRESS = -1;
    static final int DATASPACE = 1;
    static final int LINK_INFO = 2;
    static final int DATATYPE = 3;
    static final int FILL_VALUE = 5;
    static final int LAYOUT = 8;
    static final int GROUP_INFO = 10;
    static final int ATTRIBUTE = 12;
    static final int ATTRIBUTE_INFO = 21;

    private static final int CREATION_ORDER_TRACKED = 4;
    private static final int FOUR_BYTE_SIZE = 2;

    private final BufferBuilder messages = new BufferBuilder();
    private int attributes;

    Hdf5Messages add(int type, BufferBuilder content) {
        ByteBuffer body = content.build();
        messages.writeByte(type)
                .writeShort(body.remaining())
                .writeByte(0)
                .writeShort(type == ATTRIBUTE ? attributes++ : 0)
                .writeBuffer(body);
        return this;
    }

    /** The object header, version 2, that holds the messages added so far. */
    BufferBuilder header() {
        ByteBuffer body = messages.build();
        return signed("OHDR", 2)
                .writeByte(CREATION_ORDER_TRACKED | FOUR_BYTE_SIZE)
                .writeInt(body.remaining())
                .writeBuffer(body)
                .appendChecksum();
    }

    static BufferBuilder signed(String signature, int version) {
        return new BufferBuilder().writeBytes(signature.getBytes(UTF_8)).writeByte(version);
    }

    static BufferBuilder bytes(int... values) {
        BufferBuilder bytes = new BufferBuilder();
        for (int value : values) bytes.writeByte(value);
        return bytes;
    }

    /** A scalar if there are no sizes. */
    static BufferBuilder dataspace(int... sizes) {
        BufferBuilder space = bytes(2, sizes.length, 0, sizes.length == 0 ? 0 : 1);
        for (int size : sizes) space.writeLong(size);
        return space;
    }

    /** IEEE 754 in 8 bytes, little-endian. */
    static BufferBuilder doubleType() {
        return bytes(0x11, 0x20, 63, 0)
                .writeInt(8)
                .writeShort(0)
                .writeShort(64)
                .writeBytes(new byte[] {52, 11, 0, 52})
                .writeInt(1023);
    }

    /** Signed, in 4 bytes, little-endian. */
    static BufferBuilder intType() {
        return bytes(0x10, 8, 0, 0).writeInt(4).writeShort(0).writeShort(32);
    }

    /** The address of an object's header. */
    static BufferBuilder referenceType() {
        return bytes(0x17, 0, 0, 0).writeInt(8);
    }

    /** A list of references, which lies in the global heap. */
    static BufferBuilder referenceListType() {
        return bytes(0x19, 0, 0, 0).writeInt(16).writeBuffer(referenceType().build());
    }

    /** A reference to a dataset, and the number of one of its axes. */
    static BufferBuilder axisType() {
        return bytes(0x36, 2, 0, 0)
                .writeInt(12)
                .writeBytes(terminated("dataset"))
                .writeByte(0)
                .writeBuffer(referenceType().build())
                .writeBytes(terminated("dimension"))
                .writeByte(8)
                .writeBuffer(intType().build());
    }

    static BufferBuilder attribute(String name, BufferBuilder type, BufferBuilder space, BufferBuilder data) {
        ByteBuffer typeBytes = type.build();
        ByteBuffer spaceBytes = space.build();
        return bytes(3, 0)
                .writeShort(terminated(name).length)
                .writeShort(typeBytes.remaining())
                .writeShort(spaceBytes.remaining())
                .writeByte(0)
                .writeBytes(terminated(name))
                .writeBuffer(typeBytes)
                .writeBuffer(spaceBytes)
                .writeBuffer(data.build());
    }

    /** Text is UTF-8 but marked as ASCII, as netCDF marks it; libmysofa takes no other mark. */
    static BufferBuilder attribute(String name, String text) {
        byte[] value = (text.isEmpty() ? "\0" : text).getBytes(UTF_8);
        return attribute(
                name, bytes(0x13, 0, 0, 0).writeInt(value.length), dataspace(), new BufferBuilder().writeBytes(value));
    }

    /** A hard link, with its place in the order of creation. */
    static BufferBuilder link(String name, int order, long address) {
        byte[] text = name.getBytes(UTF_8);
        return bytes(1, 4)
                .writeLong(order)
                .writeByte(text.length)
                .writeBytes(text)
                .writeLong(address);
    }

    /** Where an object's attributes are, if they are not in its header. */
    static BufferBuilder attributeInfo(int count, long heapAddress, long indexAddress) {
        return bytes(0, 1).writeShort(count).writeLong(heapAddress).writeLong(indexAddress);
    }

    private static byte[] terminated(String name) {
        return (name + '\0').getBytes(UTF_8);
    }
}
