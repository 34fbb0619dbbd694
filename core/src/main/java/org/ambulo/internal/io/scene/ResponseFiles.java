package org.ambulo.internal.io.scene;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.FileKind;
import org.ambulo.internal.io.audio.SoundHeader;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.sofa.SofaData;
import org.ambulo.internal.io.sofa.SofaFile;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.text.Names;

/** Single impulse responses in sound files, with their channels as they are stored. */
public final class ResponseFiles {
    /** A record, so that two uses of one file are equal and load once. */
    private record FileSamples(Path file, SoundHeader header) implements Response.Searchable {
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
            try (SoundReader reader = open(file, header)) {
                for (int done = 0; done < header.frames(); done += PIECE_FRAMES) {
                    reader.read(piece, PIECE_FRAMES);
                    float largest = 0;
                    for (float[] channel : piece) largest = largest(channel, largest);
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
            try (SoundReader reader = open(file, header)) {
                reader.read(samples, frames);
            }
            return Response.checked(file.toString(), samples);
        }
    }

    /** The channels of several responses, one after another. */
    private record Joined(List<Response> parts, int frames) implements Supplier<float[][]> {
        @Override
        public float[][] get() {
            return parts.stream()
                    .flatMap(part -> Arrays.stream(part.read()))
                    .map(channel -> channel.length == frames ? channel : Arrays.copyOf(channel, frames))
                    .toArray(float[][]::new);
        }
    }

    /** For each channel, the one of another response that it is, or {@link #SILENT}. */
    private record Picked(Response whole, List<Integer> channels) implements Supplier<float[][]> {
        @Override
        public float[][] get() {
            float[][] all = whole.read();
            return channels.stream()
                    .map(channel -> channel == SILENT ? new float[whole.frames()] : all[channel])
                    .toArray(float[][]::new);
        }
    }

    static final int SILENT = -1;

    private ResponseFiles() {}

    /** Reads only the header. */
    public static Response sound(Path file, Consumer<String> warnings) {
        SoundHeader header = SoundReader.headerOf(file);
        header.warnings().forEach(warnings);
        return sound(file, header);
    }

    /** A filter from a sound file, or from a SOFA file that holds one measurement. */
    public static Response filter(Path file) {
        FileKind kind = FileKind.of(file);
        if (kind.isSound()) return sound(file, warning -> {});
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

    static Response sound(Path file, SoundHeader header) {
        Response.checkSize(file.toString(), header.channels(), header.frames(), header.sampleRateHz());
        return new Response(
                file.toString(),
                header.channels(),
                (int) header.frames(),
                header.sampleRateHz(),
                new FileSamples(file, header));
    }

    /** One response whose channels were split over several files. A shorter part ends in silence. */
    static Response joined(List<Response> parts) {
        Response first = parts.get(0);
        if (parts.size() == 1) return first;
        for (Response part : parts) {
            if (part.sampleRateHz() == first.sampleRateHz()) continue;
            throw new AmbuloException(part.name() + " has another sample rate than " + first.name()
                    + ", though they are parts of one response; convert it.");
        }
        int channels = parts.stream().mapToInt(Response::channels).sum();
        int frames = parts.stream().mapToInt(Response::frames).max().orElseThrow();
        String name = parts.stream().map(Response::name).collect(Collectors.joining(" + "));
        Response.checkSize(name, channels, frames, first.sampleRateHz());
        return new Response(name, channels, frames, first.sampleRateHz(), new Joined(parts, frames));
    }

    /** Some channels of a response, counted from 0, each at most once. */
    static Response picked(Response whole, List<Integer> channels) {
        return new Response(
                whole.name(), channels.size(), whole.frames(), whole.sampleRateHz(), new Picked(whole, channels));
    }

    /** Refuses a file that no longer has this header. */
    static SoundReader open(Path file, SoundHeader header) {
        SoundReader reader = new SoundReader(file);
        if (reader.header().equals(header)) return reader;
        reader.close();
        throw new AmbuloException(file + " changed while it was being loaded; load it again.");
    }
}
