package org.ambulo.internal.io.scene;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.io.FileKind;
import org.ambulo.internal.io.audio.SoundHeader;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.sofa.SofaData;
import org.ambulo.internal.io.sofa.SofaFile;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.text.Names;

/** Single impulse responses in files. */
public final class ResponseFiles {
    /** A record, so that two uses of one file are equal and load once. */
    private record WavSamples(Path file, SoundHeader header, ChannelFormat format) implements Response.Searchable {
        private static final int PIECE_FRAMES = 1024;

        @Override
        public float[][] get() {
            return first((int) header.frames());
        }

        @Override
        public float[][] opening(int marginFrames) {
            float[][] piece = new float[header.channels()][PIECE_FRAMES];
            float peak = 0;
            int peakEnd = 0;
            try (SoundReader reader = open()) {
                for (int done = 0; done < header.frames(); done += PIECE_FRAMES) {
                    reader.read(piece, PIECE_FRAMES);
                    float largest = 0;
                    for (float[] channel : format.toAmbix(piece, PIECE_FRAMES)) largest = largest(channel, largest);
                    // Reading it all names the faulty sample.
                    if (!(largest < Response.GREATEST_SAMPLE)) return get();
                    if (largest > peak) peakEnd = done + PIECE_FRAMES;
                    peak = Math.max(peak, largest);
                }
            }
            return first((int) Math.min(header.frames(), peakEnd + marginFrames));
        }

        /** NaN if there is one. */
        private static float largest(float[] samples, float least) {
            float largest = least;
            for (float sample : samples) {
                if (!(Math.abs(sample) <= largest)) largest = Math.max(largest, Math.abs(sample));
            }
            return largest;
        }

        private float[][] first(int frames) {
            float[][] samples = new float[header.channels()][frames];
            try (SoundReader reader = open()) {
                reader.read(samples, frames);
            }
            return format.toAmbix(Response.checked(file.toString(), samples), frames);
        }

        private SoundReader open() {
            if (SoundReader.headerOf(file).equals(header)) return new SoundReader(file);
            throw new AmbuloException(file + " changed while it was being loaded; load it again.");
        }
    }

    private ResponseFiles() {}

    /** Reads only the header. */
    public static Response wav(Path file, ChannelFormat format, Consumer<String> warnings) {
        SoundHeader header = SoundReader.headerOf(file);
        Response.checkSize(file.toString(), header.channels(), header.frames(), header.sampleRateHz());
        header.warnings().forEach(warnings);
        if (header.fuma() && format != ChannelFormat.FUMA)
            warnings.accept(file + " is marked as FuMa, but is read as " + format.label() + ".");
        return new Response(
                file.toString(),
                header.channels(),
                (int) header.frames(),
                header.sampleRateHz(),
                new WavSamples(file, header, format));
    }

    /** A filter from a WAV file, or from a SOFA file that holds one measurement. */
    public static Response filter(Path file) {
        FileKind kind = FileKind.of(file);
        if (kind.isSound()) return wav(file, ChannelFormat.PLAIN, warning -> {});
        if (kind != FileKind.SOFA) throw kind.refuse(file, "give the filter as a sound file or SOFA");
        try (SofaFile sofa = SofaFile.open(file)) {
            SofaData data = new SofaData(sofa);
            if (data.measurements() != 1 || data.receivers() > 2) {
                throw new AmbuloException(file + " holds " + Names.count(data.measurements(), "measurement") + " of "
                        + Names.count(data.receivers(), "channel")
                        + "; a headphone filter is one, of 1 or 2 channels.");
            }
            return Response.of(file.toString(), data.delayed(0), data.sampleRateHz());
        }
    }
}
