package org.ambulo.internal.io.scene;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.audio.SoundHeader;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Sound files in the layout of the SoundScape Renderer: the left and the right ear for each direction of the head, from the
 * front and round to the left in equal steps. A step of one degree gives 720 channels.
 *
 * <p>The channels are interleaved, so reading one direction passes over the whole file. Each pass therefore keeps a
 * <em>slab</em> of many directions. One thread at a time.
 */
final class HeadTurnFiles {
    /** A file with no more channels than this can be played as plain. */
    private static final int MOST_PLAIN_CHANNELS = 64;

    private static final long MOST_SAMPLES = 1L << 29;
    private static final int PIECE_FRAMES = 256;
    /** An eighth of the heap. */
    private static final long SLAB_SAMPLES = Runtime.getRuntime().maxMemory() / 8 / Float.BYTES;

    private @Nullable Path slabFile;
    private int slabStart;
    private float[][] slab = {};

    /** Whether so many channels are pairs at steps of whole degrees. */
    static boolean fit(int channels) {
        return channels > MOST_PLAIN_CHANNELS && channels % 2 == 0 && 360 % (channels / 2) == 0;
    }

    /** One for each direction, in order. */
    List<Response> responses(Path file, SoundHeader header) {
        Response.checkSize(file.toString(), 2, header.frames(), header.sampleRateHz());
        if (header.frames() * header.channels() > MOST_SAMPLES)
            throw new AmbuloException(file + " is " + Numbers.rounded(header.seconds(), 1) + " s long with "
                    + header.channels() + " channels; shorten it to " + MOST_SAMPLES + " samples in all.");
        int directions = header.channels() / 2;
        return IntStream.range(0, directions)
                .mapToObj(direction -> {
                    String name = file + " at yaw " + direction * 360 / directions;
                    return new Response(
                            name,
                            2,
                            (int) header.frames(),
                            header.sampleRateHz(),
                            () -> Response.checked(name, ears(file, header, 2 * direction)));
                })
                .toList();
    }

    /** Frees the slab. */
    void release() {
        slabFile = null;
        slab = new float[0][];
    }

    private float[][] ears(Path file, SoundHeader header, int left) {
        int slabChannels = 2 * (int) Math.max(1, Math.min(header.channels(), SLAB_SAMPLES / header.frames()) / 2);
        int start = left - left % slabChannels;
        if (!file.equals(slabFile) || start != slabStart) {
            release();
            slab = read(file, header, start, Math.min(slabChannels, header.channels() - start));
            slabFile = file;
            slabStart = start;
        }
        return new float[][] {slab[left - start].clone(), slab[left - start + 1].clone()};
    }

    private static float[][] read(Path file, SoundHeader header, int first, int count) {
        int frames = (int) header.frames();
        float[][] channels = new float[count][frames];
        float[][] piece = new float[header.channels()][PIECE_FRAMES];
        try (SoundReader reader = ResponseFiles.open(file, header)) {
            for (int done = 0; done < frames; done += PIECE_FRAMES) {
                int length = Math.min(PIECE_FRAMES, frames - done);
                reader.read(piece, length);
                for (int c = 0; c < count; c++) System.arraycopy(piece[first + c], 0, channels[c], done, length);
            }
        }
        return channels;
    }
}
