package org.ambulo.internal.io.sofa;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.FileKind;
import org.ambulo.internal.text.Names;

/** The variables and attributes of a SOFA file (AES69), with every fault of the HDF5 layer put into words. */
public final class SofaFile implements AutoCloseable {
    private static final int MOST_SMALL_VALUES = 1 << 22;
    private static final int MOST_CHUNK_VALUES = 1 << 27;
    private static final int MOST_VALUE_BYTES = 1 << 16;

    /** A file up to this size is copied into memory, so that nothing holds it open afterwards. */
    private static final int MOST_HELD_BYTES = 16 << 20;

    /** What netCDF fills a variable with unless it is told a value, to mark it as missing. */
    private static final float NETCDF_MISSING = 9.96921e36f;

    final String name;
    /** Owns the bytes, which are read only through {@link #file}. */
    private final HdfFile opened;

    private final HdfFile file;
    private final Map<String, Map<String, String>> attributes = new HashMap<>();
    private final Set<String> sizeChecked = new HashSet<>();

    private SofaFile(String name, Supplier<HdfFile> opener) {
        this.name = name;
        opened = header(opener);
        try {
            file = header(() -> BoundedStorage.reopen(opened));
        } catch (AmbuloException e) {
            opened.close();
            throw e;
        }
    }

    public static SofaFile open(Path path) {
        FileKind kind = FileKind.of(path);
        if (kind != FileKind.SOFA) throw kind.refuse(path, "give a SOFA file");
        try {
            if (Files.size(path) <= MOST_HELD_BYTES) return of(path.toString(), Files.readAllBytes(path));
        } catch (IOException e) {
            throw FileErrors.reading(path, e);
        }
        return new SofaFile(path.toString(), () -> new HdfFile(path));
    }

    static SofaFile of(String name, byte[] content) {
        return new SofaFile(name, () -> HdfFile.fromBytes(content));
    }

    /** Such as SimpleFreeFieldHRIR; empty if the file does not say. */
    public String convention() {
        return attribute("", "SOFAConventions");
    }

    /** Whether the convention is one of room responses rather than of heads or filters. */
    public boolean isRoom() {
        return Stream.of("srir", "drir", "room").anyMatch(Names.key(convention())::contains);
    }

    /** Whether the convention is that of measured headphones, such as SimpleHeadphoneIR. */
    public boolean isHeadphones() {
        return Names.key(convention()).contains("headphone");
    }

    /** A text attribute of a variable, or of the file for an empty name; empty if either is absent. */
    public String attribute(String variable, String attribute) {
        return attributes
                .computeIfAbsent(
                        variable,
                        key -> header(() -> {
                            Node node = variable.isEmpty() ? file : file.getChild(variable);
                            return node == null || node.isLink()
                                    ? Map.<String, String>of()
                                    : HdfAttributes.of(node, file.getHdfBackingStorage());
                        }))
                .getOrDefault(attribute, "");
    }

    /** False also for a variable that was declared, but has neither values nor a fill value of its own. */
    boolean has(String variable) {
        return header(() -> file.getChild(variable) instanceof Dataset dataset && !isMissing(dataset));
    }

    int[] dimensions(String variable) {
        return header(() -> dataset(variable).getDimensions());
    }

    /** How many rows are stored, and so inflated, together. */
    int chunkRows(String variable) {
        return header(() -> dataset(variable) instanceof ChunkedDataset chunked ? chunked.getChunkDimensions()[0] : 1);
    }

    /** A whole small variable, flat. One that was never written has its fill value. */
    double[] values(String variable) {
        double count = product(dimensions(variable));
        if (count < 1 || count > MOST_SMALL_VALUES) throw invalid(variable + " is empty or absurdly large");
        double[] values = new double[(int) count];
        return guarded(() -> {
            Dataset dataset = dataset(variable);
            if (dataset.isEmpty()) {
                Arrays.fill(values, fillValue(dataset));
                return values;
            }
            Object flat = dataset.getDataFlat();
            Arrays.setAll(values, i -> Array.getDouble(flat, i));
            return values;
        });
    }

    /** Rows of the first dimension, each flat. */
    float[][] rows(String variable, int first, int count) {
        int[] shape = dimensions(variable).clone();
        int total = shape[0];
        shape[0] = 1;
        float[][] rows = new float[count][(int) product(shape)];
        shape[0] = count;
        long[] offset = new long[shape.length];
        offset[0] = first;
        return guarded(() -> {
            Dataset dataset = dataset(variable);
            if (dataset.isEmpty()) {
                for (float[] row : rows) Arrays.fill(row, (float) fillValue(dataset));
                return rows;
            }
            Object data = count == total ? dataset.getData() : dataset.getData(offset, shape);
            for (int row = 0; row < count; row++) flatten(Array.get(data, row), rows[row], 0);
            return rows;
        });
    }

    AmbuloException invalid(String reason) {
        return new AmbuloException(name + " is not valid SOFA: " + reason + "; export it again.");
    }

    @Override
    public void close() {
        opened.close();
    }

    private Dataset dataset(String variable) {
        if (!(file.getChild(variable) instanceof Dataset dataset)) throw invalid("it has no variable " + variable);
        if (isMissing(dataset)) throw invalid(variable + " was never written");
        if (dataset instanceof ChunkedDataset chunked && product(chunked.getChunkDimensions()) > MOST_CHUNK_VALUES) {
            throw invalid(variable + " is stored in chunks of more than 1 GB");
        }
        if (sizeChecked.add(variable)) checkSize(variable, dataset);
        return dataset;
    }

    /** The index of chunks has no checksum, and jhdf allocates what it says before reading. */
    private void checkSize(String variable, Dataset dataset) {
        if (dataset.isEmpty()) return;
        int[] shape = dataset.getDimensions();
        int valueBytes = dataset.getDataType().getSize();
        double mostBytes = file.size();
        if (dataset instanceof ChunkedDataset chunked) {
            // Compression may add a little to each chunk, and the last chunk along each dimension juts out.
            int[] chunk = chunked.getChunkDimensions();
            double chunks = IntStream.range(0, chunk.length)
                    .mapToDouble(i -> Math.ceil((double) shape[i] / chunk[i]))
                    .reduce(1, (a, b) -> a * b);
            mostBytes = Math.min(mostBytes, chunks * (1.1 * product(chunk) * valueBytes + 1024));
        }
        if (dataset.getStorageInBytes() > mostBytes || valueBytes > MOST_VALUE_BYTES)
            throw new HdfException(variable + " has an impossible size");
        long[] most = dataset.getMaxSize();
        for (int i = 0; i < Math.min(most.length, shape.length); i++) {
            if (most[i] > 0 && shape[i] > most[i]) throw new HdfException(variable + " exceeds its own dimensions");
        }
    }

    private static boolean isMissing(Dataset dataset) {
        return dataset.isEmpty() && (float) fillValue(dataset) == NETCDF_MISSING;
    }

    private static double fillValue(Dataset dataset) {
        return dataset.getFillValue() instanceof Number number ? number.doubleValue() : 0;
    }

    private static double product(int[] dimensions) {
        return Arrays.stream(dimensions).asDoubleStream().reduce(1, (a, b) -> a * b);
    }

    private static int flatten(Object data, float[] out, int offset) {
        int length = Array.getLength(data);
        if (data instanceof Object[] nested) {
            int at = offset;
            for (Object inner : nested) at = flatten(inner, out, at);
            return at;
        }
        if (data instanceof double[] doubles) {
            for (int i = 0; i < length; i++) out[offset + i] = (float) doubles[i];
        } else if (data instanceof float[] floats) {
            System.arraycopy(floats, 0, out, offset, length);
        } else {
            for (int i = 0; i < length; i++) out[offset + i] = (float) Array.getDouble(data, i);
        }
        return offset + length;
    }

    /** A sound header takes next to no memory, so a request that the heap cannot meet is a damaged size. */
    private <T> T header(Supplier<T> reading) {
        try {
            return guarded(reading);
        } catch (OutOfMemoryError e) {
            throw damaged("a size in its header exceeds the memory", e);
        }
    }

    private <T> T guarded(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (AmbuloException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            throw damaged(Names.quote(String.valueOf(e.getMessage())), e);
        }
    }

    private AmbuloException damaged(String detail, Throwable cause) {
        return new AmbuloException(
                name + " is damaged, cut short, or uses a part of HDF5 that cannot be read (" + detail
                        + "); download or export it again.",
                cause);
    }
}
