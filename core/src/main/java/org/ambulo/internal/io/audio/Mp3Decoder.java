package org.ambulo.internal.io.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.Obuffer;

/**
 * MP3, through JLayer. The format states no length, so its frames are counted when it is opened. An encoder adds silence at both
 * ends. LAME and ffmpeg say how much in a first frame that holds no sound, and that much is taken off, so a loop has no gap.
 */
final class Mp3Decoder extends BlockDecoder {
    /** Of the decoder's filter bank. */
    private static final int DECODER_DELAY_FRAMES = 529;
    /**
     * Every so many of MPEG's frames have their place noted. A frame may keep its code in those before it, so decoding starts at
     * least so many early.
     */
    private static final int STRIDE = 64;
    /** JLayer's full scale. */
    private static final float FULL_SCALE = 32_700;
    /** JLayer fills its shared tables at first use, without a lock. */
    private static final Object TABLES = new Object();

    /** What an encoder's first frame says: how many of MPEG's frames follow, and the silence at each end. 0 is unknown. */
    private record Note(boolean present, long count, int leadFrames, int trailFrames) {}

    private final SoundHeader header;
    private final List<Long> offsets = new ArrayList<>();
    private final int blockFrames;
    private final int skippedFrames;
    private final Output output;
    private Bitstream stream;
    private javazoom.jl.decoder.Decoder decoder = new javazoom.jl.decoder.Decoder();
    private boolean fresh;

    Mp3Decoder(SoundFile file) {
        super(file);
        Mp3Frames frames = new Mp3Frames(file, 0);
        if (!frames.advance()) throw file.unread("damaged, or an unusual kind of MPEG audio");
        Mp3Frames.Head first = frames.head;
        Note note = note(frames);
        long count = 0;
        for (boolean more = !note.present || frames.advance(); more; more = frames.advance()) {
            if (!frames.head.isLike(first)) throw file.unread("an MP3 file whose rate or channels change");
            if (count++ % STRIDE == 0) offsets.add(frames.offset);
        }
        if (frames.metRubbish) file.warn("is damaged in places, which are left out; export it again if that is heard.");
        else if (count < note.count) file.warnCutShort();
        blockFrames = first.samples();
        skippedFrames = note.leadFrames;
        int paddingFrames = count == note.count ? note.trailFrames : 0;
        header = file.header(
                "MP3",
                "lossy",
                first.channels(),
                first.sampleRateHz(),
                Math.max(0, count * blockFrames - skippedFrames - paddingFrames));
        output = new Output(new float[first.channels()][blockFrames]);
        stream = new Bitstream(frames);
    }

    @Override
    public SoundHeader header() {
        return header;
    }

    @Override
    long rewind(long frame) {
        int noted = (int) Math.max(0, (frame + skippedFrames) / blockFrames / STRIDE - 1);
        stream = new Bitstream(new Mp3Frames(file, offsets.get(noted)));
        decoder = new javazoom.jl.decoder.Decoder();
        decoder.setOutputBuffer(output);
        fresh = true;
        return (long) noted * STRIDE * blockFrames - skippedFrames;
    }

    @Override
    Block next() throws IOException {
        try {
            Header head = stream.readFrame();
            if (head == null) throw new IOException("the stream ends");
            synchronized (fresh ? TABLES : output) {
                decoder.decodeFrame(head, stream);
            }
            fresh = false;
            stream.closeFrame();
            return new Block(output.samples, 0, blockFrames);
        } catch (JavaLayerException e) {
            throw new IOException(e);
        }
    }

    /** Xing's note follows the side information. Its flags say which of four fields it has, and LAME's part follows those. */
    private Note note(Mp3Frames frames) {
        boolean mono = frames.head.channels() == 1;
        long at = frames.offset + 4 + (frames.head.mpeg1() ? (mono ? 17 : 32) : mono ? 9 : 17);
        if (!List.of("Xing", "Info").contains(file.id(at)))
            return new Note(file.id(frames.offset + 36).equals("VBRI"), 0, 0, 0);
        ByteBuffer fields = file.bytes(at + 4, 8);
        int flags = fields.getInt();
        long count = (flags & 1) == 0 ? 0 : Integer.toUnsignedLong(fields.getInt());
        at += 8 + 4 * Integer.bitCount(flags & 0b1011) + ((flags & 4) == 0 ? 0 : 100);
        if (!file.id(at).matches("LAME|Lav[fc]|L3\\.9")) return new Note(true, count, 0, 0);
        // 12 bits of the encoder's delay, and 12 of its padding. The decoder delays both further.
        int silence = file.bytes(at + 20, 4).getInt();
        return new Note(
                true,
                count,
                (silence >> 12 & 0xfff) + DECODER_DELAY_FRAMES,
                Math.max(0, (silence & 0xfff) - DECODER_DELAY_FRAMES));
    }

    /** Takes the samples before JLayer would clip them and round them to 16 bits. */
    private static final class Output extends Obuffer {
        final float[][] samples;

        private final int[] filled = new int[2];

        Output(float[][] samples) {
            this.samples = samples;
        }

        @Override
        public void appendSamples(int channel, float[] next) {
            for (int i = 0; i < 32; i++) samples[channel][filled[channel]++] = next[i] / FULL_SCALE;
        }

        @Override
        public void append(int channel, short sample) {
            samples[channel][filled[channel]++] = sample / FULL_SCALE;
        }

        /** A frame whose code lies before the start of decoding gives nothing, and so is silent. */
        @Override
        public void clear_buffer() {
            Arrays.fill(filled, 0);
            for (float[] channel : samples) Arrays.fill(channel, 0);
        }

        @Override
        public void write_buffer(int unused) {}

        @Override
        public void set_stop_flag() {}

        @Override
        public void close() {}
    }
}
