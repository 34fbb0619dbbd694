package org.ambulo.internal.sofa;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.OutputFile;

/**
 * Writes impulse responses as SOFA (AES69), in any convention, one measurement at a time. It starts with what every
 * convention needs; the caller adds the rest, and may replace anything by giving its name again. Its methods are [control].
 */
public final class SofaWriter {
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final Map<String, Integer> dimensions = new LinkedHashMap<>();
    private final Map<String, NetCdfHeader.Variable> variables = new LinkedHashMap<>();
    private final Map<String, double[]> values = new LinkedHashMap<>();
    private final int measurements;
    private final int receivers;
    private final int frames;

    /** The listener is at the origin, upright and facing along x; the one emitter is at the source; there are no delays. */
    public SofaWriter(
            String convention,
            String conventionVersion,
            int measurements,
            int receivers,
            int frames,
            double sampleRateHz) {
        this.measurements = measurements;
        this.receivers = receivers;
        this.frames = frames;
        String now = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT)
                .format(LocalDateTime.now(ZoneOffset.UTC));
        attribute("Conventions", "SOFA").attribute("Version", "2.1");
        attribute("SOFAConventions", convention).attribute("SOFAConventionsVersion", conventionVersion);
        attribute("APIName", "Ambulo").attribute("APIVersion", "1.0");
        attribute("DataType", "FIR").attribute("RoomType", "free field");
        attribute("DateCreated", now).attribute("DateModified", now);
        for (String name : List.of("Title", "DatabaseName", "AuthorContact", "Organization", "License"))
            attribute(name, "");
        dimension("I", 1)
                .dimension("C", 3)
                .dimension("M", measurements)
                .dimension("R", receivers)
                .dimension("N", frames)
                .dimension("E", 1);
        cartesian("ListenerPosition", "I,C", 0, 0, 0).cartesian("ListenerView", "I,C", 1, 0, 0);
        variable("ListenerUp", "I,C", Map.of(), 0, 0, 1).cartesian("EmitterPosition", "E,C,I", 0, 0, 0);
        variable("Data.SamplingRate", "I", Map.of("Units", "hertz"), sampleRateHz);
        variable("Data.Delay", "I,R", Map.of(), new double[receivers]);
    }

    /** An attribute of the file, of at most 4000 bytes. */
    public SofaWriter attribute(String name, String text) {
        attributes.put(name, text);
        return this;
    }

    /** A further dimension. */
    public SofaWriter dimension(String name, int size) {
        if (size < 1) throw new IllegalArgumentException(name + " has the size " + size);
        dimensions.put(name, size);
        return this;
    }

    /**
     * A variable that is small enough to keep in memory.
     *
     * @param shape the names of the dimensions, such as {@code M,C}
     * @param texts its attributes; libmysofa refuses a file in which one has more than 64 bytes
     * @param flat the values, with the last dimension running fastest
     */
    public SofaWriter variable(String name, String shape, Map<String, String> texts, double... flat) {
        variables.put(name, new NetCdfHeader.Variable(name, List.of(shape.split(",", -1)), new TreeMap<>(texts)));
        values.put(name, flat);
        return this;
    }

    /** Points as x, y and z in metres. */
    public SofaWriter cartesian(String name, String shape, double... values) {
        return variable(name, shape, Map.of("Type", "cartesian", "Units", "metre"), values);
    }

    /** Points as azimuth and elevation in degrees, and distance in metres. */
    public SofaWriter spherical(String name, String shape, double... values) {
        return variable(name, shape, Map.of("Type", "spherical", "Units", "degree, degree, metre"), values);
    }

    /**
     * The file appears whole or not at all.
     *
     * @param responses is asked once for each measurement, in order, for its taps by receiver; short ones are padded
     */
    public void write(Path path, IntFunction<float[][]> responses) {
        byte[] header = header();
        try (OutputFile file = new OutputFile(path)) {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file.draft()), 1 << 16)) {
                out.write(header);
                for (double[] flat : values.values()) out.write(bytes(flat));
                for (int m = 0; m < measurements; m++) writeMeasurement(responses.apply(m), out);
            }
            file.commit();
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
    }

    private byte[] header() {
        NetCdfHeader header = new NetCdfHeader(
                attributes,
                dimensions,
                Stream.concat(
                                variables.values().stream(),
                                Stream.of(new NetCdfHeader.Variable("Data.IR", List.of("M", "R", "N"), Map.of())))
                        .toList());
        values.forEach((name, flat) -> {
            if (header.count(Objects.requireNonNull(variables.get(name))) != flat.length)
                throw new IllegalArgumentException(name + " has " + flat.length + " values, which is not its shape");
        });
        return header.encode();
    }

    private void writeMeasurement(float[][] taps, OutputStream out) throws IOException {
        if (taps.length != receivers || Arrays.stream(taps).anyMatch(receiver -> receiver.length > frames))
            throw new IllegalArgumentException(
                    "A measurement is not " + receivers + " receivers of up to " + frames + " frames");
        double[] row = new double[frames];
        for (float[] receiver : taps) {
            for (int i = 0; i < frames; i++) row[i] = i < receiver.length ? receiver[i] : 0;
            out.write(bytes(row));
        }
    }

    private static byte[] bytes(double[] values) {
        byte[] bytes = new byte[Double.BYTES * values.length];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(values);
        return bytes;
    }
}
