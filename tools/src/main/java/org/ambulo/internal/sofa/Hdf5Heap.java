package org.ambulo.internal.sofa;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ambulo.internal.sofa.Hdf5Messages.NO_ADDRESS;
import static org.ambulo.internal.sofa.Hdf5Messages.signed;

import io.jhdf.BufferBuilder;
import io.jhdf.checksum.ChecksumUtils;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ambulo.internal.dsp.RealFft;

/**
 * HDF5's dense storage of links or attributes: a fractal heap of one block, and a B-tree of one leaf that indexes it by
 * name (specification, III.G and III.A.2). libmysofa finds links, and attributes of over 64 bytes, nowhere else.
 */
enum Hdf5Heap {
    LINKS(5, 4, 11),
    ATTRIBUTES(8, 5, 17);

    private static final int MOST_ENTRY_BYTES = 4096;
    private static final int MOST_BLOCK_BYTES = 1 << 16;

    private record Entry(int order, int hash, int offset, int length) {}

    private final int treeType;
    private final int offsetBytes;
    private final int recordBytes;

    Hdf5Heap(int treeType, int offsetBytes, int recordBytes) {
        this.treeType = treeType;
        this.offsetBytes = offsetBytes;
        this.recordBytes = recordBytes;
    }

    long heapAddress(Hdf5Image image) {
        return image.address(this + " heap");
    }

    long indexAddress(Hdf5Image image) {
        return image.address(this + " index");
    }

    /** Takes the messages by name, in their order of creation. */
    void append(Hdf5Image image, Map<String, BufferBuilder> messages) {
        BufferBuilder block = signed("FHDB", 0).writeLong(heapAddress(image)).writeUnsignedNumber(0, offsetBytes);
        int used = 13 + offsetBytes;
        List<Entry> entries = new ArrayList<>();
        for (Map.Entry<String, BufferBuilder> message : messages.entrySet()) {
            byte[] bytes = message.getValue().build().array();
            if (bytes.length > MOST_ENTRY_BYTES || used + bytes.length >= MOST_BLOCK_BYTES)
                throw new IllegalArgumentException(message.getKey() + " does not fit in the heap");
            entries.add(new Entry(
                    entries.size(), ChecksumUtils.checksum(message.getKey().getBytes(UTF_8)), used, bytes.length));
            block.writeBytes(bytes);
            used += bytes.length;
        }
        // libmysofa reads entries until it meets a zero.
        int blockBytes = RealFft.powerOfTwo(Math.max(512, used + 1));
        image.append(this + " heap", header(image, entries.size(), blockBytes));
        image.append(this + " block", block.writeBytes(new byte[blockBytes - used]));
        appendIndex(image, entries);
    }

    /** The block counts as full, so a library that adds to the file starts another. */
    private BufferBuilder header(Hdf5Image image, int count, int blockBytes) {
        return signed("FRHP", 0)
                .writeShort(3 + offsetBytes) // length of an id
                .writeShort(0)
                .writeByte(0) // no filters, no checksums of blocks
                .writeInt(MOST_ENTRY_BYTES)
                .writeLong(0)
                .writeLong(NO_ADDRESS) // no huge objects
                .writeLong(0)
                .writeLong(NO_ADDRESS) // no free space
                .writeLong(blockBytes)
                .writeLong(blockBytes)
                .writeLong(0)
                .writeLong(count)
                .writeBytes(new byte[32]) // sizes and counts of huge and tiny objects
                .writeShort(4) // width of the doubling table
                .writeLong(blockBytes)
                .writeLong(MOST_BLOCK_BYTES)
                .writeShort(8 * offsetBytes)
                .writeShort(1)
                .writeLong(image.address(this + " block"))
                .writeShort(0) // the root is a direct block
                .appendChecksum();
    }

    private void appendIndex(Hdf5Image image, List<Entry> entries) {
        BufferBuilder leaf = signed("BTLF", 0).writeByte(treeType);
        for (Entry entry : entries.stream()
                .sorted((a, b) -> Integer.compareUnsigned(a.hash(), b.hash()))
                .toList()) {
            if (this == LINKS) leaf.writeInt(entry.hash());
            leaf.writeByte(0).writeUnsignedNumber(entry.offset(), offsetBytes).writeShort(entry.length());
            if (this == ATTRIBUTES) leaf.writeByte(0).writeInt(entry.order()).writeInt(entry.hash());
        }
        int used = 10 + recordBytes * entries.size();
        int nodeBytes = RealFft.powerOfTwo(Math.max(512, used));
        image.append(
                this + " index",
                signed("BTHD", 0)
                        .writeByte(treeType)
                        .writeInt(nodeBytes)
                        .writeShort(recordBytes)
                        .writeShort(0) // depth
                        .writeByte(100)
                        .writeByte(40) // percent full at which nodes split and merge
                        .writeLong(image.address(this + " leaf"))
                        .writeShort(entries.size())
                        .writeLong(entries.size())
                        .appendChecksum());
        image.append(
                this + " leaf",
                new BufferBuilder().writeBuffer(leaf.appendChecksum().build()).writeBytes(new byte[nodeBytes - used]));
    }
}
