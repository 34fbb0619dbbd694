package org.ambulo.internal.io.sofa;

import io.jhdf.HdfFile;
import io.jhdf.Superblock;
import io.jhdf.exceptions.HdfException;
import io.jhdf.storage.HdfBackingStorage;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;

/**
 * Stands between jhdf and a file's bytes. jhdf allocates and parses whatever size a header claims before it looks at the checksum,
 * so one damaged byte could fill the heap. Here nothing may reach past the file's end, no object's header may exceed 1 MB, and
 * anything larger is mapped instead of copied. One thread opens it; its methods are [control].
 */
final class BoundedStorage implements HdfBackingStorage {
    private static final int MOST_HEADER_BYTES = 1 << 20;

    private final HdfBackingStorage bytes;
    private final long size;
    private volatile boolean headersRead;

    private BoundedStorage(HdfBackingStorage bytes) {
        this.bytes = bytes;
        size = bytes.size();
    }

    /** The same file within the bounds, with its variables' headers read. It lasts until {@code opened} is closed. */
    static HdfFile reopen(HdfFile opened) {
        BoundedStorage storage = new BoundedStorage(opened.getHdfBackingStorage());
        try {
            // The only constructor that takes a storage is private.
            Constructor<HdfFile> constructor = HdfFile.class.getDeclaredConstructor(HdfBackingStorage.class);
            constructor.setAccessible(true);
            HdfFile file = constructor.newInstance(storage);
            file.getChildren();
            storage.headersRead = true;
            return file;
        } catch (InvocationTargetException e) {
            throw new HdfException("its root group is unreadable", e);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This version of jhdf takes no storage", e);
        }
    }

    @Override
    public ByteBuffer readBufferFromAddress(long address, int length) {
        if (length > MOST_HEADER_BYTES) {
            if (!headersRead) throw new HdfException("a header claims " + length + " bytes");
            return map(address, length).order(ByteOrder.LITTLE_ENDIAN);
        }
        return bytes.readBufferFromAddress(address, length);
    }

    @Override
    public ByteBuffer map(long address, long length) {
        return mapNoOffset(address + getUserBlockSize(), length);
    }

    @Override
    public ByteBuffer mapNoOffset(long address, long length) {
        if (address < 0 || length < 0 || length > size - address)
            throw new HdfException("a part of it lies past its end");
        return bytes.mapNoOffset(address, length);
    }

    @Override
    public long getUserBlockSize() {
        return bytes.getUserBlockSize();
    }

    @Override
    public Superblock getSuperblock() {
        return bytes.getSuperblock();
    }

    @Override
    public FileChannel getFileChannel() {
        return bytes.getFileChannel();
    }

    @Override
    public int getSizeOfOffsets() {
        return bytes.getSizeOfOffsets();
    }

    @Override
    public int getSizeOfLengths() {
        return bytes.getSizeOfLengths();
    }

    @Override
    public void close() {
        bytes.close();
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public boolean inMemory() {
        return bytes.inMemory();
    }
}
