package org.ambulo.internal.io.audio;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Decodes the blocks of a FLAC file, which RFC 9639 calls frames. A block has a header that says where it belongs, a subframe for
 * each channel, and a checksum. A subframe predicts each sample from those before it, and stores only the prediction's error, in a
 * Rice code: the high part of a number as so many zeros and a one, and then its low bits as they are.
 */
final class FlacBlocks {
    private static final int SYNC = 0xfff8 >> 1;
    private static final int[] SAMPLE_BITS = {0, 8, 12, -1, 16, 20, 24, 32};
    /** By order: the predictors that extend a polynomial. */
    private static final int[][] FIXED = {{}, {1}, {2, -1}, {3, -3, 1}, {4, -6, 4, -1}};
    /** The ways of storing stereo as a difference, the side, and one other signal. */
    private static final int LEFT_SIDE = 8;

    private static final int SIDE_RIGHT = 9;
    private static final int MID_SIDE = 10;
    private static final int[] CRC8 = table(0x07, 8);
    private static final int[] CRC16 = table(0x8005, 16);
    /** A search gives up after so many headers of blocks that turn out to be damaged. */
    private static final int MOST_DAMAGED = 16;

    private static final int MOST_SEARCH_BYTES = 1 << 24;

    /** The last block: its samples by channel, how many, and the number of the first. */
    long[][] samples;

    int frames;
    long firstSample;

    private final SoundFile file;
    private final int bits;
    private final int usualFrames;
    private final ByteBuffer window = ByteBuffer.allocate(1 << 16).limit(0);
    private long windowOffset;
    /** Bits that have been fetched and not used, at the low end. */
    private long held;

    private int heldBits;
    private int headerSum;
    private int blockSum;

    /** @param usualFrames the length of all blocks but the last, where they are numbered one by one */
    FlacBlocks(SoundFile file, int channels, int bits, int usualFrames) {
        this.file = file;
        this.bits = bits;
        this.usualFrames = usualFrames;
        samples = new long[channels][0];
    }

    /** Decodes the first whole block at or after a byte, if there is one. */
    boolean find(long offset) {
        int damaged = 0;
        for (long at = offset; at < Math.min(file.size, offset + MOST_SEARCH_BYTES) && damaged < MOST_DAMAGED; at++) {
            moveTo(at);
            try {
                int assignment = header();
                if (assignment < 0) continue;
                body(assignment);
                return true;
            } catch (IOException e) {
                damaged++;
            }
        }
        return false;
    }

    /** The byte after the last block. */
    long offset() {
        return windowOffset + window.position();
    }

    /** Decodes the block that starts at a byte. */
    void decode(long offset) throws IOException {
        moveTo(offset);
        int assignment = header();
        require(assignment >= 0);
        body(assignment);
    }

    /** Returns how the channels are stored, or -1 if this is no header of a block of this file. */
    private int header() throws IOException {
        if (unsigned(15) != SYNC) return -1;
        boolean numberedBySample = unsigned(1) == 1;
        int sizeCode = (int) unsigned(4);
        int rateCode = (int) unsigned(4);
        int assignment = (int) unsigned(4);
        int statedBits = SAMPLE_BITS[(int) unsigned(3)];
        int channels = assignment < LEFT_SIDE ? assignment + 1 : assignment <= MID_SIDE ? 2 : 0;
        if (unsigned(1) != 0 || sizeCode == 0 || channels != samples.length || (statedBits != 0 && statedBits != bits))
            return -1;
        // The number is coded as a character of UTF-8 would be.
        long number = unsigned(8);
        int ones = Integer.numberOfLeadingZeros(~((int) number << 24));
        number &= 0x7f >> ones;
        for (int more = 1; more < ones; more++) number = number << 6 | (unsigned(8) & 0x3f);
        firstSample = numberedBySample ? number : number * usualFrames;
        frames = switch (sizeCode) {
            case 1 -> 192;
            case 2, 3, 4, 5 -> 144 << sizeCode;
            case 6, 7 -> (int) unsigned(sizeCode == 6 ? 8 : 16) + 1;
            default -> 1 << sizeCode;
        };
        // The rate, which is known, and the checksum, which makes the sum 0.
        unsigned((rateCode == 12 ? 8 : rateCode > 12 ? 16 : 0) + 8);
        return headerSum == 0 ? assignment : -1;
    }

    private void body(int assignment) throws IOException {
        if (samples[0].length < frames) samples = new long[samples.length][frames];
        int side = assignment < LEFT_SIDE ? -1 : assignment == SIDE_RIGHT ? 0 : 1;
        for (int c = 0; c < samples.length; c++) subframe(samples[c], bits + (c == side ? 1 : 0));
        unsigned(heldBits + 16);
        require(blockSum == 0);
        for (int i = 0; side >= 0 && i < frames; i++) {
            long difference = samples[side][i];
            // The mean has lost its last bit, which is that of the difference.
            if (assignment == MID_SIDE) samples[0][i] += (difference + 1) >> 1;
            if (assignment == SIDE_RIGHT) samples[0][i] += samples[1][i];
            else samples[1][i] = samples[0][i] - difference;
        }
    }

    private void subframe(long[] out, int fullBits) throws IOException {
        int type = (int) unsigned(7);
        // Low bits that are 0 in every sample are not stored.
        long wasted = unsigned(1) == 0 ? 0 : zeros() + 1;
        require(wasted < fullBits && (type < 2 || (type >= 8 && type <= 12) || type >> 5 == 1));
        int sampleBits = fullBits - (int) wasted;
        // A constant has one plain sample, a verbatim subframe has all, and a predictor as many as its order.
        int plain = type == 0 ? 1 : type == 1 ? frames : type < 32 ? type - 8 : type - 31;
        require(plain <= frames);
        for (int i = 0; i < plain; i++) out[i] = signed(sampleBits);
        if (type == 0) Arrays.fill(out, 1, frames, out[0]);
        else if (type >= 32) {
            int precision = (int) unsigned(4) + 1;
            int shift = (int) unsigned(5);
            int[] weights = new int[plain];
            for (int k = 0; k < plain; k++) weights[k] = (int) signed(precision);
            predict(out, weights, shift);
        } else if (type >= 8) predict(out, FIXED[plain], 0);
        for (int i = 0; wasted > 0 && i < frames; i++) out[i] <<= wasted;
    }

    /** The errors come in 2^n equal parts, each with its own number of low bits, or with plain numbers after an escape. */
    private void predict(long[] out, int[] weights, int shift) throws IOException {
        int parameterBits = 4 + (int) unsigned(2);
        int parts = 1 << unsigned(4);
        require(parameterBits <= 5 && frames % parts == 0 && frames / parts >= weights.length);
        for (int part = 1, i = weights.length; part <= parts; part++) {
            int lowBits = (int) unsigned(parameterBits);
            int plainBits = lowBits == (1 << parameterBits) - 1 ? (int) unsigned(5) : -1;
            for (int end = frames / parts * part; i < end; i++) {
                long sum = 0;
                for (int k = 0; k < weights.length; k++) sum += weights[k] * out[i - 1 - k];
                out[i] = (sum >> shift) + (plainBits < 0 ? rice(lowBits) : signed(plainBits));
            }
        }
    }

    /** The sign is the last bit. */
    private long rice(int lowBits) throws IOException {
        long folded = zeros() << lowBits | unsigned(lowBits);
        return (folded >> 1) ^ -(folded & 1);
    }

    /** Counts zeros, and takes the one that ends them. */
    private long zeros() throws IOException {
        long count = 0;
        while (held == 0) {
            count += heldBits;
            heldBits = 0;
            require(count < 8L * MOST_SEARCH_BYTES);
            fetch();
        }
        int rest = 63 - Long.numberOfLeadingZeros(held);
        count += heldBits - 1 - rest;
        heldBits = rest;
        held ^= 1L << rest;
        return count;
    }

    private long signed(int count) throws IOException {
        return unsigned(count) << (64 - count) >> (64 - count);
    }

    private long unsigned(int count) throws IOException {
        while (heldBits < count) fetch();
        heldBits -= count;
        long value = held >> heldBits;
        held &= (1L << heldBits) - 1;
        return value;
    }

    private void fetch() throws IOException {
        if (!window.hasRemaining()) {
            windowOffset += window.limit();
            file.fill(window.clear(), windowOffset);
            if (!window.flip().hasRemaining()) throw new EOFException();
        }
        int next = Byte.toUnsignedInt(window.get());
        held = held << 8 | next;
        heldBits += 8;
        headerSum = CRC8[headerSum ^ next];
        blockSum = (blockSum << 8 & 0xffff) ^ CRC16[blockSum >> 8 ^ next];
    }

    private void moveTo(long offset) {
        if (offset < windowOffset || offset > windowOffset + window.limit()) {
            windowOffset = offset;
            window.limit(0);
        }
        window.position((int) (offset - windowOffset));
        held = 0;
        heldBits = 0;
        headerSum = 0;
        blockSum = 0;
    }

    private static void require(boolean sound) throws IOException {
        if (!sound) throw new IOException("a block is damaged");
    }

    /** For each byte, the remainder of a cyclic redundancy check. */
    private static int[] table(int polynomial, int width) {
        return IntStream.range(0, 256)
                .map(value -> {
                    int sum = value << (width - 8);
                    for (int bit = 0; bit < 8; bit++) sum = (sum << 1) ^ ((sum >> (width - 1) & 1) * polynomial);
                    return sum & ((1 << width) - 1);
                })
                .toArray();
    }
}
