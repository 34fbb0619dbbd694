package org.ambulo.internal.personal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.io.Resources;
import org.ambulo.internal.io.Versions;
import org.ambulo.internal.personal.HeadModel;
import org.ambulo.internal.personal.Measure;

/**
 * Stores a trained {@link HeadModel}. The file starts with the line {@code Ambulo HRTF model VERSION}. The rest is gzip, in the
 * encodings of {@code DataOutput}: the method, the credit, the number of tables, and for each its name, rows, columns and floats.
 * Its methods are [control].
 */
public final class ModelFile {
    /** The credit has to fit in an attribute of a SOFA file. */
    public static final int MOST_CREDIT_CHARS = 1200;

    private static final String BUILT_IN = "personal/cipic.model";
    private static final String MARK = "Ambulo HRTF model ";
    private static final int VERSION = 1;
    private static final int MOST_VALUES = 1 << 24;

    private ModelFile() {}

    public static HeadModel builtIn() {
        try (InputStream in = new ByteArrayInputStream(Resources.bytes(BUILT_IN))) {
            return read("The built-in model", in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static HeadModel read(Path file) {
        FileErrors.checkReadable(file);
        try (InputStream in = Files.newInputStream(file)) {
            HeadModel model = read(file.toString(), in);
            checkUsable(file, model);
            return model;
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    /** Commits the file. */
    public static void write(OutputFile file, HeadModel model) {
        try (OutputStream raw = Files.newOutputStream(file.draft())) {
            raw.write((MARK + VERSION + "\n").getBytes(UTF_8));
            try (DataOutputStream out = new DataOutputStream(new GZIPOutputStream(raw))) {
                out.writeUTF(model.method().name());
                out.writeUTF(model.credit());
                out.writeInt(model.tables().size());
                for (Map.Entry<String, float[][]> table : model.tables().entrySet())
                    writeTable(table.getKey(), table.getValue(), out);
            }
        } catch (IOException e) {
            throw FileErrors.writing(file.name(), e);
        }
        file.commit();
    }

    private static void writeTable(String name, float[][] rows, DataOutputStream out) throws IOException {
        out.writeUTF(name);
        out.writeInt(rows.length);
        out.writeInt(rows.length == 0 ? 0 : rows[0].length);
        for (float[] row : rows) {
            byte[] bytes = new byte[Float.BYTES * row.length];
            ByteBuffer.wrap(bytes).asFloatBuffer().put(row);
            out.write(bytes);
        }
    }

    private static HeadModel read(String name, InputStream raw) throws IOException {
        if (!MARK.equals(new String(raw.readNBytes(MARK.length()), UTF_8)))
            throw new AmbuloException(name + " is not a model; give a file that `ambulo train` wrote.");
        StringBuilder version = new StringBuilder();
        for (int c = raw.read(); c >= ' ' && version.length() < 10; c = raw.read()) version.append((char) c);
        Versions.check(version.toString(), VERSION, name + ": ");
        try (DataInputStream in = new DataInputStream(new GZIPInputStream(raw, 1 << 16))) {
            HeadModel.Method method = HeadModel.Method.valueOf(in.readUTF());
            String credit = in.readUTF();
            Map<String, float[][]> tables = readTables(in);
            // Reading to the end makes gzip test its checksum.
            if (in.read() >= 0 || credit.length() > MOST_CREDIT_CHARS) throw new IOException("too long");
            return HeadModel.of(method, credit, tables);
        } catch (IOException | RuntimeException e) {
            throw damaged(name, e);
        }
    }

    private static Map<String, float[][]> readTables(DataInputStream in) throws IOException {
        Map<String, float[][]> tables = new TreeMap<>();
        long values = 0;
        for (int left = in.readInt(); left > 0; left--) {
            String name = in.readUTF();
            int rows = in.readInt();
            int columns = in.readInt();
            values += (rows + 1L) * (columns + 1L);
            if (rows < 0 || columns < 0 || values > MOST_VALUES) throw new IOException("too large");
            float[][] table = new float[rows][columns];
            for (float[] row : table)
                ByteBuffer.wrap(in.readNBytes(Float.BYTES * columns))
                        .asFloatBuffer()
                        .get(row);
            tables.put(name, table);
        }
        return tables;
    }

    /** Tables that do not fit together show in a prediction. */
    private static void checkUsable(Path file, HeadModel model) {
        try {
            for (Hrir hrir : model.predict(Measure.unknown()).hrirs()) {
                if (!Double.isFinite(hrir.taps(0)[0]
                        + hrir.taps(1)[0]
                        + hrir.delayFrames(0)
                        + hrir.position().length())) throw new ArithmeticException();
            }
        } catch (RuntimeException e) {
            throw damaged(file.toString(), e);
        }
    }

    private static AmbuloException damaged(String name, Exception cause) {
        return new AmbuloException(name + " is damaged or cut short; copy or train it again.", cause);
    }
}
