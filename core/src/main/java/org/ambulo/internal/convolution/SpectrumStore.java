package org.ambulo.internal.convolution;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.kernels.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * Where spectra live. All stores of a process share a quarter of the heap, or up to half of a small one. The rest
 * goes to a mapped temporary file, which no limit of the JVM counts and the system may page. Since a read of that file can wait for
 * the disk, what the audio thread reads goes first to native memory, of which the JVM allows as much as its heap.
 */
final class SpectrumStore implements AutoCloseable {
    enum Place {
        HEAP,
        NATIVE,
        MAPPED
    }

    private static final AtomicLong NATIVE_LEFT =
            new AtomicLong(Runtime.getRuntime().maxMemory() / 4 * 3);
    private static final AtomicLong HEAP_LEFT = new AtomicLong(Math.max(
            Runtime.getRuntime().maxMemory() / 4, Math.min(Runtime.getRuntime().maxMemory() / 2, 64 << 20)));

    private static final int MAPPING_BYTES = 1 << 28;
    /** The collectors put an array this large at the start of a region, and never move it; that would clog a small heap. */
    private static final int SLAB_FLOATS = Runtime.getRuntime().maxMemory() < 1 << 30 ? 0 : (1 << 21) - 16;

    private long reservedBytes;
    private long allocatedBytes;
    private long nativeBytes;
    private FloatBuffer slab = FloatBuffer.allocate(0);
    private @Nullable FileChannel file;
    private @Nullable ByteBuffer staging;
    private ByteBuffer mapping = ByteBuffer.allocate(0);
    private long mappingStart;
    private final List<ByteBuffer> mappings = new ArrayList<>();

    /** Claims the best place that has so much left, until {@link #close}. */
    Place reserve(long bytes, boolean forAudioThread) {
        if (claim(HEAP_LEFT, bytes)) {
            reservedBytes += bytes;
            return Place.HEAP;
        }
        if (!forAudioThread || !claim(NATIVE_LEFT, bytes)) return Place.MAPPED;
        nativeBytes += bytes;
        return Place.NATIVE;
    }

    private static boolean claim(AtomicLong budget, long bytes) {
        return budget.getAndUpdate(left -> left >= bytes ? left - bytes : left) >= bytes;
    }

    /** A stack on the heap, out of what is reserved. Stacks share slabs, where they start on a cache line. */
    FloatBuffer allocate(int floats) {
        if (slab.remaining() < floats) {
            long size = Math.max(floats, Math.min(SLAB_FLOATS, (reservedBytes - allocatedBytes) / Float.BYTES));
            slab = FloatBuffer.allocate(Kernels.LEAD + (int) size).position(Kernels.LEAD);
        }
        allocatedBytes += (long) Float.BYTES * floats;
        slab.position(slab.position() + floats);
        return slab.slice(slab.position() - floats, floats);
    }

    /** A stack off the heap. */
    FloatBuffer copy(float[] values, int count, Place place) {
        if (place == Place.MAPPED) return spill(values, count);
        return ByteBuffer.allocateDirect(Float.BYTES * count)
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer()
                .put(0, values, 0, count);
    }

    /** Writes through the channel, where a full disk is an ordinary error, and reads through the mapping. */
    private FloatBuffer spill(float[] values, int count) {
        Path folder = Path.of(System.getProperty("ambulo.cache", System.getProperty("java.io.tmpdir")));
        try {
            if (file == null || staging == null) {
                file = FileChannel.open(
                        Files.createTempFile(folder, "ambulo", ".spectra"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
                staging = ByteBuffer.allocateDirect(1 << 18).order(ByteOrder.nativeOrder());
            }
            int bytes = Float.BYTES * count;
            if (mapping.remaining() < bytes) {
                mappingStart += mapping.capacity();
                mapping = file.map(FileChannel.MapMode.READ_WRITE, mappingStart, Math.max(bytes, MAPPING_BYTES));
                mappings.add(mapping);
            }
            int start = mapping.position();
            file.position(mappingStart + start);
            for (int done = 0; done < count; done += staging.capacity() / Float.BYTES) {
                int piece = Math.min(count - done, staging.capacity() / Float.BYTES);
                staging.clear().asFloatBuffer().put(values, done, piece);
                staging.limit(Float.BYTES * piece);
                while (staging.hasRemaining()) file.write(staging);
            }
            mapping.position(start + bytes);
            MappedByteBuffer written = (MappedByteBuffer) mapping.slice(start, bytes);
            return written.load().order(ByteOrder.nativeOrder()).asFloatBuffer();
        } catch (IOException e) {
            throw new AmbuloException(
                    "The scene is too large for Java's heap, and its cache cannot be written in " + folder
                            + "; free some space there, or name another folder with -Dambulo.cache=FOLDER.",
                    e);
        }
    }

    /** Nothing may read the spectra afterwards. */
    @Override
    public void close() {
        HEAP_LEFT.addAndGet(reservedBytes);
        NATIVE_LEFT.addAndGet(nativeBytes);
        reservedBytes = 0;
        nativeBytes = 0;
        try (FileChannel open = file) {
            if (open != null) open.truncate(0);
        } catch (IOException e) {
            // Windows neither shortens nor deletes a file while it is mapped.
            mappings.forEach(SpectrumStore::unmap);
        }
        mappings.clear();
        file = null;
    }

    /** Java 17 has no public way. Where this one is closed, the collector drops the mapping in its own time. */
    private static void unmap(ByteBuffer mapped) {
        try {
            Class<?> unsafe = Class.forName("sun.misc.Unsafe");
            Field instance = unsafe.getDeclaredField("theUnsafe");
            instance.setAccessible(true);
            unsafe.getMethod("invokeCleaner", ByteBuffer.class).invoke(instance.get(null), mapped);
        } catch (ReflectiveOperationException e) {
            // Only disk space is held.
        }
    }
}
