package org.ambulo.internal.io.audio;

import com.jcraft.jogg.Packet;
import com.jcraft.jogg.Page;
import com.jcraft.jorbis.Comment;
import com.jcraft.jorbis.DspState;
import com.jcraft.jorbis.Info;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.ambulo.api.AmbuloException;

/**
 * Ogg Vorbis, through JOrbis. Each packet overlaps the one before it, so the first after any start gives no sound. The last packet
 * of a page carries the number of the frame that it ends at, its granule; that of the last page cuts the encoder's padding off.
 */
final class VorbisDecoder extends BlockDecoder {
    /**
     * Vorbis puts the centre second and the subwoofer last, and encoders move the channels of any file so. By number of channels,
     * this is where each one of WAV's order has gone.
     */
    private static final int[][] PLACES = {
        {},
        {0},
        {0, 1},
        {0, 2, 1},
        {0, 1, 2, 3},
        {0, 2, 1, 3, 4},
        {0, 2, 1, 5, 3, 4},
        {0, 2, 1, 6, 5, 3, 4},
        {0, 2, 1, 7, 5, 6, 3, 4}
    };

    /** Comments with no vendor and no entry, which JOrbis gets in place of the real ones because it trusts their sizes. */
    private static final byte[] NO_COMMENTS = "\3vorbis\0\0\0\0\0\0\0\0\1".getBytes(StandardCharsets.US_ASCII);

    private static final int SIGNATURE_BYTES = 7;
    private static final int MOST_TAIL_BYTES = 1 << 24;

    private final Info info = new Info();
    private final DspState dsp = new DspState();
    private final com.jcraft.jorbis.Block transform = new com.jcraft.jorbis.Block(dsp);
    private final int serial;
    private final SoundHeader header;
    /** The granule of the first frame that is decoded. It is negative if some are not to be played. */
    private final long firstGranule;
    /** That of the first frame that is played. */
    private final long origin;

    private OggPackets packets;
    private long granule;
    private boolean ended;

    VorbisDecoder(SoundFile file) {
        super(file);
        serial = file.little(14, 4).getInt();
        packets = new OggPackets(file, 0, serial);
        try {
            readHeaders();
            decode();
            long frames = 0;
            while (granule < 0 && !ended) frames += decode().frames;
            firstGranule = ended ? 0 : granule - frames;
            origin = Math.max(0, firstGranule);
            long length = Math.max(0, lastGranule() - origin);
            header = file.header("Ogg Vorbis", "lossy", info.channels, info.rate, length);
        } catch (AmbuloException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw file.damaged("its start cannot be decoded");
        }
    }

    @Override
    public SoundHeader header() {
        return header;
    }

    @Override
    long rewind(long frame) throws IOException {
        return search(frame, 0, offset -> {
            packets = new OggPackets(file, offset, serial);
            if (offset == 0) {
                for (int count = 0; count < 3; count++) packet();
                decode();
                return firstGranule - origin;
            }
            try {
                do decode();
                while (granule < 0 && !ended);
            } catch (IOException e) {
                return NO_FRAME;
            }
            return ended ? NO_FRAME : granule - origin;
        });
    }

    @Override
    Block next() throws IOException {
        return decode();
    }

    private void readHeaders() throws IOException {
        Comment unused = new Comment();
        info.init();
        unused.init();
        Packet first = packet();
        String codec =
                new String(first.packet_base, first.packet, Math.min(first.bytes, 8), StandardCharsets.ISO_8859_1);
        if (!codec.startsWith("\1vorbis"))
            throw file.unread(
                    codec.equals("OpusHead") ? "an Opus file" : "an Ogg file that does not start with Vorbis");
        check(info.synthesis_headerin(unused, first));
        file.checkShape(info.channels, info.rate);
        file.clues.layout(Speaker.usual(info.channels), "the order that Vorbis implies", ChannelMarks.Trust.ROUTINE);
        Packet comments = packet();
        readComments(ByteBuffer.wrap(
                comments.packet_base, comments.packet + SIGNATURE_BYTES, comments.bytes - SIGNATURE_BYTES));
        Packet none = new Packet();
        none.packet_base = NO_COMMENTS;
        none.bytes = NO_COMMENTS.length;
        check(info.synthesis_headerin(unused, none));
        int channels = info.channels;
        info.channels = VorbisSetup.paddedChannels(channels);
        check(info.synthesis_headerin(unused, VorbisSetup.padded(packet(), channels)));
        info.channels = channels;
        dsp.synthesis_init(info);
    }

    private long lastGranule() throws IOException {
        for (int tailBytes = 1 << 17; tailBytes <= MOST_TAIL_BYTES; tailBytes *= 2) {
            OggPackets tail = new OggPackets(file, Math.max(0, file.size - tailBytes), serial);
            long last = -1;
            boolean closed = false;
            for (Page page = tail.nextPage(); page != null; page = tail.nextPage()) {
                if (page.serialno() != serial || closed) throw file.unread("an Ogg file of several streams");
                if (page.granulepos() >= 0) last = page.granulepos();
                closed = page.eos() != 0;
            }
            if (last < 0) continue;
            if (!closed) file.warn("is cut short; the samples that it has are used.");
            return last;
        }
        throw file.damaged("its last page cannot be found");
    }

    private Block decode() throws IOException {
        Packet packet = packet();
        granule = packet.granulepos;
        ended = packet.e_o_s != 0;
        // So that JOrbis cuts nothing off by itself.
        packet.granulepos = -1;
        // An empty packet is allowed, and means nothing.
        if (packet.bytes > 0) {
            check(transform.synthesis(packet));
            dsp.synthesis_blockin(transform);
        }
        float[][][] decoded = {new float[info.channels][0]};
        int[] starts = new int[info.channels];
        int frames = dsp.synthesis_pcmout(decoded, starts);
        dsp.synthesis_read(frames);
        float[][] ordered = new float[info.channels][];
        for (int c = 0; c < ordered.length; c++)
            ordered[c] = decoded[0][ordered.length < PLACES.length ? PLACES[ordered.length][c] : c];
        return new Block(ordered, starts[0], frames);
    }

    private Packet packet() throws IOException {
        Packet packet = packets.next();
        if (packet == null) throw new IOException("the stream ends");
        return packet;
    }

    private static void check(int status) throws IOException {
        if (status != 0) throw new IOException("a packet is damaged");
    }
}
