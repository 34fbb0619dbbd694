package org.ambulo.internal.io.sofa;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.FileKind;
import org.ambulo.internal.text.Names;

/** The variables and attributes of a SOFA file (AES69), with every fault of the HDF5 layer put into words. */
public final class SofaFile implements AutoCloseable {
    private static final int MOST_SMALL_VALUES = 1 << 22;
    private static final int MOST_CHUNK_VALUES = 1 << 27;

    /** A file up to this size is read from memory. From disk, jhdf allocates whatever size a damaged header claims. */
    private static final int MOST_HELD_BYTES = 16 << 20;

    final String name;
    private final HdfFile file;

    private SofaFile(String name, Supplier<HdfFile> opener) {
        this.name = name;
        file = guarded(name, opener);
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

    /** An attribute of a variable, or of the file for an empty name; empty if it is absent or unreadable. */
    public String attribute(String variable, String attribute) {
        try {
            Attribute found = (variable.isEmpty() ? file : file.getChild(variable)).getAttribute(attribute);
            Object data = found == null || found.isEmpty() ? "" : found.getData();
            return Names.trim(data instanceof String[] lines ? String.join(" ", lines) : String.valueOf(data));
        } catch (RuntimeException e) {
            return "";
        }
    }

    boolean has(String variable) {
        return guarded(name, () -> file.getChild(variable) instanceof Dataset);
    }

    int[] dimensions(String variable) {
        return guarded(name, () -> dataset(variable).getDimensions());
    }

    /** How many rows are stored, and so inflated, together. */
    int chunkRows(String variable) {
        return guarded(
                name, () -> dataset(variable) instanceof ChunkedDataset chunked ? chunked.getChunkDimensions()[0] : 1);
    }

    /** A whole small variable, flat. */
    double[] values(String variable) {
        double count = product(dimensions(variable));
        if (count < 1 || count > MOST_SMALL_VALUES) throw invalid(variable + " is empty or absurdly large");
        double[] values = new double[(int) count];
        return guarded(name, () -> {
            Object flat = dataset(variable).getDataFlat();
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
        return guarded(name, () -> {
            Dataset dataset = dataset(variable);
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
        file.close();
    }

    private Dataset dataset(String variable) {
        if (!(file.getChild(variable) instanceof Dataset dataset)) throw invalid("it has no variable " + variable);
        if (dataset instanceof ChunkedDataset chunked && product(chunked.getChunkDimensions()) > MOST_CHUNK_VALUES) {
            throw invalid(variable + " is stored in chunks of more than 1 GB");
        }
        return dataset;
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

    private static <T> T guarded(String name, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (AmbuloException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            throw new AmbuloException(
                    name + " is damaged, cut short, or uses a part of HDF5 that cannot be read ("
                            + Names.quote(String.valueOf(e.getMessage())) + "); download or export it again.",
                    e);
        }
    }
}
