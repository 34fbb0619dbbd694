package org.ambulo.internal.io.audio;

import com.jcraft.jogg.Packet;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Copies Vorbis's setup header, field by field as in section 4.2.4 of its specification, to get round two faults of JOrbis. It
 * trusts the sizes of codebooks. And it reads the number of a coupled channel with a bit too few unless the channels are a power of
 * two, which fails on ordinary 5.1. So the copy is made for the next power of two, which differs only in a list of the channels.
 */
final class VorbisSetup {
    /** In all codebooks; encoders stay far below. */
    private static final long MOST_VALUES = 1 << 22;

    private static final int SIGNATURE_BYTES = 7;

    private final BitSet from;
    private final int fromBits;
    private final BitSet to = new BitSet();
    private int read;
    private int written;
    private long values;

    private VorbisSetup(Packet setup) {
        from = BitSet.valueOf(ByteBuffer.wrap(setup.packet_base, setup.packet, setup.bytes));
        fromBits = 8 * setup.bytes;
    }

    /** The number of channels that JOrbis must believe in while it reads the copy. */
    static int paddedChannels(int channels) {
        return 1 << width(channels - 1);
    }

    static Packet padded(Packet setup, int channels) throws IOException {
        VorbisSetup copy = new VorbisSetup(setup);
        copy.skip(8 * SIGNATURE_BYTES);
        for (int books = copy.take(8); books >= 0; books--) copy.codebook();
        copy.skip(16L * (copy.take(6) + 1));
        for (int floors = copy.take(6); floors >= 0; floors--) copy.floor();
        for (int residues = copy.take(6); residues >= 0; residues--) copy.residue();
        for (int mappings = copy.take(6); mappings >= 0; mappings--) copy.mapping(channels);
        copy.skip(copy.fromBits - copy.read);
        Packet padded = new Packet();
        // JOrbis looks a few bytes ahead.
        padded.bytes = copy.written / 8 + 8;
        padded.packet_base = Arrays.copyOf(copy.to.toByteArray(), padded.bytes);
        return padded;
    }

    private void codebook() throws IOException {
        skip(24);
        int dimensions = take(16);
        int entries = take(24);
        values += (long) dimensions * entries;
        if (dimensions == 0 || dimensions > 16 || entries == 0 || values > MOST_VALUES)
            throw new IOException("a codebook has an impossible size");
        if (take(1) == 1) {
            skip(5);
            for (int done = 0; done < entries; ) done += take(width(entries - done));
        } else {
            boolean sparse = take(1) == 1;
            for (int entry = 0; entry < entries; entry++) skip(!sparse || take(1) == 1 ? 5 : 0);
        }
        int lookup = take(4);
        if (lookup == 0) return;
        skip(64);
        int valueBits = take(4) + 1;
        long count = lookup == 1 ? (long) Math.pow(entries + 0.5, 1.0 / dimensions) : (long) entries * dimensions;
        skip(1 + count * valueBits);
    }

    private void floor() throws IOException {
        if (take(16) == 0) {
            skip(54);
            skip(8L * (take(4) + 1));
            return;
        }
        int[] classes = new int[take(5)];
        for (int part = 0; part < classes.length; part++) classes[part] = take(4);
        int[] dimensions = new int[Arrays.stream(classes).max().orElse(-1) + 1];
        for (int c = 0; c < dimensions.length; c++) {
            dimensions[c] = take(3) + 1;
            int subclassBits = take(2);
            skip((subclassBits == 0 ? 0 : 8) + (8L << subclassBits));
        }
        skip(2);
        int rangeBits = take(4);
        for (int c : classes) skip((long) dimensions[c] * rangeBits);
    }

    private void residue() throws IOException {
        skip(16 + 3 * 24);
        int classes = take(6) + 1;
        skip(8);
        long books = 0;
        for (int c = 0; c < classes; c++)
            books += Integer.bitCount(take(3)) + (take(1) == 1 ? Integer.bitCount(take(5)) : 0);
        skip(8 * books);
    }

    private void mapping(int channels) throws IOException {
        skip(16);
        int submaps = take(1) == 1 ? take(4) + 1 : 1;
        if (take(1) == 1) skip(2L * width(channels - 1) * (take(8) + 1));
        skip(2);
        if (submaps > 1) {
            skip(4L * channels);
            written += 4 * (paddedChannels(channels) - channels);
        }
        skip(24L * submaps);
    }

    /** Copies a number, which is stored with its lowest bit first. */
    private int take(int bits) throws IOException {
        int value = 0;
        for (int bit = 0; bit < bits; bit++) value |= from.get(read + bit) ? 1 << bit : 0;
        skip(bits);
        return value;
    }

    /** Copies bits without looking at them. */
    private void skip(long bits) throws IOException {
        if (bits > fromBits - read) throw new IOException("the setup header ends early");
        for (long bit = 0; bit < bits; bit++) to.set(written++, from.get(read++));
    }

    private static int width(int value) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(value);
    }
}
