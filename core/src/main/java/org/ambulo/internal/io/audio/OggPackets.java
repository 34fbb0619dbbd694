package org.ambulo.internal.io.audio;

import com.jcraft.jogg.Packet;
import com.jcraft.jogg.Page;
import com.jcraft.jogg.StreamState;
import com.jcraft.jogg.SyncState;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The pages of an Ogg file from one byte on, and the packets that they carry. A page with a wrong checksum is passed over. */
final class OggPackets {
    private static final int READ_BYTES = 1 << 13;
    /** Comments with a large picture are the longest packets. */
    private static final int MOST_PACKET_BYTES = 1 << 24;

    private final InputStream bytes;
    private final SyncState sync = new SyncState();
    private final StreamState stream = new StreamState();
    private final Page page = new Page();
    private final Packet packet = new Packet();
    private final int serial;
    private long offset;
    private boolean begun;

    OggPackets(SoundFile file, long offset, int serial) {
        this.offset = offset;
        this.serial = serial;
        bytes = file.from(offset);
        stream.init(serial);
    }

    /** Null at the end. Valid until the next call. */
    @Nullable
    Page nextPage() throws IOException {
        for (long limit = offset + MOST_PACKET_BYTES; offset < limit; ) {
            int passed = sync.pageseek(page);
            offset += Math.abs(passed);
            if (passed > 0) return page;
            if (passed < 0) continue;
            int start = sync.buffer(READ_BYTES);
            int count = bytes.read(sync.data, start, READ_BYTES);
            if (count < 0) break;
            sync.wrote(count);
        }
        return null;
    }

    /** Null at the end, and valid until the next call. Throws where one is missing. */
    @Nullable
    Packet next() throws IOException {
        for (long limit = offset + MOST_PACKET_BYTES; offset < limit; ) {
            int result = stream.packetout(packet);
            if (result > 0) {
                begun = true;
                return packet;
            }
            // A start in the middle of a file looks like a gap too.
            if (result < 0 && begun) throw new IOException("a page is missing");
            if (result < 0) continue;
            if (nextPage() == null) return null;
            if (page.serialno() == serial) stream.pagein(page);
        }
        throw new IOException("a packet has no end");
    }
}
