package org.ambulo.internal.io.sofa;

import io.jhdf.AttributeImpl;
import io.jhdf.Constants;
import io.jhdf.ObjectHeader;
import io.jhdf.Utils;
import io.jhdf.api.Node;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.AttributeNameForIndexedAttributesRecord;
import io.jhdf.btree.record.HugeFractalHeapObjectUnfilteredRecord;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.message.AttributeInfoMessage;
import io.jhdf.object.message.AttributeMessage;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ambulo.internal.text.Names;

/**
 * The text attributes of an HDF5 file or variable. Its methods are [control].
 *
 * <p>More than eight attributes are kept in a <i>fractal heap</i>, and a B-tree lists their ids. A "managed" id is an offset into
 * a table of blocks whose rows double in size; an attribute over 4 kB has a "huge" id, which a second B-tree turns into an address.
 * jhdf gives up on all the attributes if two are huge, or if a long one made the heap skip a block. So the ids are looked up here,
 * and jhdf decodes what they point to.
 */
final class HdfAttributes {
    private static final int MOST_BYTES = 1 << 22;
    /** Each level of blocks at least halves the offset. */
    private static final int MOST_LEVELS = 64;

    private final HdfBackingStorage storage;
    private final int addressBytes;
    private final long hugeTree;
    private final int columns;
    private final long firstBlockBytes;
    private final long largestDirectBlockBytes;
    private final int offsetBytes;
    private final long rootBlock;
    private final boolean rootIsDirect;

    private HdfAttributes(HdfBackingStorage storage, long heap) {
        this.storage = storage;
        addressBytes = storage.getSizeOfOffsets();
        int lengthBytes = storage.getSizeOfLengths();
        ByteBuffer header = storage.readBufferFromAddress(heap, 22 + 12 * lengthBytes + 3 * addressBytes);
        // After the signature, version, id length, filters, flags, largest managed size and next huge id.
        hugeTree = Utils.readBytesAsUnsignedLong(header.position(14 + lengthBytes), addressBytes);
        // After the free space's manager, and nine counts.
        header.position(header.position() + addressBytes + 9 * lengthBytes);
        columns = Utils.readBytesAsUnsignedInt(header, 2);
        firstBlockBytes = Utils.readBytesAsUnsignedLong(header, lengthBytes);
        largestDirectBlockBytes = Utils.readBytesAsUnsignedLong(header, lengthBytes);
        offsetBytes = (Utils.readBytesAsUnsignedInt(header, 2) + 7) / 8;
        rootBlock = Utils.readBytesAsUnsignedLong(header.position(header.position() + 2), addressBytes);
        rootIsDirect = Utils.readBytesAsUnsignedInt(header, 2) == 0;
        if (columns < 1 || firstBlockBytes < 1) throw new HdfException("the heap of attributes has no blocks");
    }

    /** By name. Those that are not text are left out. */
    static Map<String, String> of(Node node, HdfBackingStorage storage) {
        ObjectHeader header = ObjectHeader.readObjectHeader(storage, node.getAddress());
        List<AttributeMessage> messages = new ArrayList<>(header.getMessagesOfType(AttributeMessage.class));
        for (AttributeInfoMessage info : header.getMessagesOfType(AttributeInfoMessage.class)) {
            if (info.getFractalHeapAddress() != Constants.UNDEFINED_ADDRESS)
                messages.addAll(new HdfAttributes(storage, info.getFractalHeapAddress())
                        .listedIn(info.getAttributeNameBTreeAddress()));
        }
        Map<String, String> texts = new HashMap<>();
        for (AttributeMessage message : messages) {
            AttributeImpl attribute = new AttributeImpl(storage, node, message);
            if (attribute.isEmpty() || attribute.getSize() > MOST_BYTES) continue;
            if (message.getDataType().getJavaType() != String.class) continue;
            Object data = attribute.getData();
            texts.put(
                    message.getName(),
                    Names.trim(data instanceof String[] lines ? String.join(" ", lines) : String.valueOf(data)));
        }
        return texts;
    }

    private List<AttributeMessage> listedIn(long tree) {
        List<AttributeMessage> messages = new ArrayList<>();
        for (var record : new BTreeV2<AttributeNameForIndexedAttributesRecord>(storage, tree).getRecords()) {
            ByteBuffer id = record.getHeapId().order(ByteOrder.LITTLE_ENDIAN);
            boolean isHuge = (id.get() & 0x30) == 0x10;
            messages.add(new AttributeMessage(isHuge ? huge(id) : managed(id), storage, record.getFlags()));
        }
        return messages;
    }

    private ByteBuffer huge(ByteBuffer id) {
        long number = littleEndian(id, id.remaining());
        HugeFractalHeapObjectUnfilteredRecord found = new BTreeV2<HugeFractalHeapObjectUnfilteredRecord>(
                        storage, hugeTree)
                .getRecords().stream()
                        .filter(record -> record.getId() == number)
                        .findFirst()
                        .orElseThrow(() -> new HdfException("a long attribute is missing"));
        return storage.map(found.getAddress(), found.getLength()).order(ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer managed(ByteBuffer id) {
        long offset = littleEndian(id, offsetBytes);
        int length = (int) littleEndian(id, Math.min(2, id.remaining()));
        long block = rootBlock;
        boolean direct = rootIsDirect;
        for (int level = 0; !direct; level++) {
            if (level == MOST_LEVELS) throw new HdfException("the heap of attributes runs in a circle");
            int row = 0;
            long blockBytes = firstBlockBytes;
            // The first two rows are alike, and each later one has blocks of twice the size.
            while (offset / columns >= blockBytes) {
                offset -= columns * blockBytes;
                if (row++ > 0) blockBytes *= 2;
            }
            long entry = (long) row * columns + offset / blockBytes;
            // An indirect block starts with its signature, version, heap and offset.
            long at = block + 5 + addressBytes + offsetBytes + entry * addressBytes;
            block = littleEndian(storage.readBufferFromAddress(at, addressBytes), addressBytes);
            offset %= blockBytes;
            direct = blockBytes <= largestDirectBlockBytes;
        }
        return storage.readBufferFromAddress(block + offset, length);
    }

    private static long littleEndian(ByteBuffer bytes, int count) {
        long value = 0;
        for (int i = 0; i < count; i++) value |= (bytes.get() & 0xffL) << (8 * i);
        return value;
    }
}
