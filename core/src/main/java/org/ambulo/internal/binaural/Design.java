package org.ambulo.internal.binaural;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.hrtf.DecoderDesign;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.io.Resources;
import org.ambulo.internal.text.Numbers;

/**
 * A decoder at its HRTF's own rate, with what an editor tells of that HRTF. The built-in head's usual ones are shipped, since
 * designing one takes a new JVM over a second. Its methods are [control].
 *
 * @param directions azimuth and elevation, in degrees
 * @param taps by channel, ear and time
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Design(String name, String facts, List<List<Double>> directions, double sampleRateHz, float[][][] taps) {
    static final DecoderDesign.Method SHIPPED_METHOD = DecoderDesign.Method.MAGLS;
    static final DecoderDesign.Diffuse SHIPPED_DIFFUSE = DecoderDesign.Diffuse.FLAT;

    private static final int MOST_DIRECTIONS = 3000;

    static Design of(
            Hrtf hrtf, int order, DecoderDesign.Method method, DecoderDesign.Diffuse diffuse, Progress progress) {
        List<Hrir> far = hrtf.farField();
        int stride = 1 + far.size() / MOST_DIRECTIONS;
        List<List<Double>> directions = IntStream.range(0, far.size() / stride)
                .mapToObj(i -> far.get(i * stride).position())
                .map(at -> List.of(Math.rint(10 * at.azimuthDeg()) / 10, Math.rint(10 * at.elevationDeg()) / 10))
                .toList();
        String facts = far.size() + " directions at "
                + Numbers.rounded(far.get(0).position().length(), 2) + " m, "
                + far.get(0).taps(0).length + " taps at " + Numbers.exact(hrtf.sampleRateHz() / 1000) + " kHz";
        return new Design(
                hrtf.name(),
                facts,
                directions,
                hrtf.sampleRateHz(),
                DecoderDesign.design(hrtf, order, method, diffuse, progress));
    }

    static String resource(int order) {
        return "hrtf/order" + order + ".decoder";
    }

    /** The built-in head's, as {@link #write} left it. */
    static Design shipped(int order) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(Resources.bytes(resource(order))))) {
            String name = in.readUTF();
            String facts = in.readUTF();
            List<List<Double>> directions = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--)
                directions.add(List.of(in.readShort() / 10.0, in.readShort() / 10.0));
            double sampleRateHz = in.readDouble();
            float[][][] taps = new float[in.readInt()][2][in.readInt()];
            for (float[][] ears : taps) {
                for (float[] ear : ears)
                    ByteBuffer.wrap(in.readNBytes(ear.length * Float.BYTES))
                            .asFloatBuffer()
                            .get(ear);
            }
            return new Design(name, facts, directions, sampleRateHz, taps);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void write(DataOutput out) throws IOException {
        out.writeUTF(name);
        out.writeUTF(facts);
        out.writeInt(directions.size());
        for (List<Double> direction : directions) {
            for (double angleDeg : direction) out.writeShort((int) Math.round(10 * angleDeg));
        }
        out.writeDouble(sampleRateHz);
        out.writeInt(taps.length);
        out.writeInt(taps[0][0].length);
        for (float[][] ears : taps) {
            for (float[] ear : ears) {
                for (float tap : ear) out.writeFloat(tap);
            }
        }
    }
}
