package org.ambulo.internal.io.audio;

import java.nio.file.Path;
import java.util.Arrays;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.FileKind;

/**
 * Streams the samples of a WAV, Wave64, AIFF, CAF, FLAC, Ogg Vorbis or MP3 file. Integer full scale is 1. The channels come in
 * the order that they had before encoding.
 */
public final class SoundReader implements AutoCloseable {
    /** For messages and help. */
    public static final String FORMATS = "WAV, AIFF, CAF, W64, FLAC, Ogg Vorbis or MP3";

    private final SoundFile file;
    private final Decoder decoder;

    public SoundReader(Path name) {
        FileKind kind = FileKind.of(name);
        if (!kind.isSound() && kind != FileKind.UNKNOWN) throw kind.refuse(name, "give sound as " + FORMATS);
        file = new SoundFile(name);
        try {
            decoder = open(kind, file);
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    public static SoundHeader headerOf(Path name) {
        try (SoundReader reader = new SoundReader(name)) {
            return reader.header();
        }
    }

    /** All samples by channel, for a file that is known to be short. */
    public static float[][] readAll(Path name) {
        try (SoundReader reader = new SoundReader(name)) {
            SoundHeader header = reader.header();
            float[][] samples = new float[header.channels()][Math.toIntExact(header.frames())];
            reader.read(samples, samples[0].length);
            return samples;
        }
    }

    public SoundHeader header() {
        return decoder.header();
    }

    /** Fills the first frames of each channel, with silence past the end. Returns how many came from the file. */
    public int read(float[][] channels, int frames) {
        int done = decoder.read(channels, frames);
        for (float[] channel : channels) Arrays.fill(channel, done, frames, 0);
        return done;
    }

    /** Goes to one of the file's frames, counted from 0. */
    public void seek(long frame) {
        decoder.seek(Math.min(frame, header().frames()));
    }

    @Override
    public void close() {
        file.close();
    }

    private static Decoder open(FileKind kind, SoundFile file) {
        try {
            return switch (kind) {
                case WAV -> WavChunks.riff(file);
                case WAVE64 -> WavChunks.wave64(file);
                case AIFF -> AppleChunks.aiff(file);
                case CAF -> AppleChunks.caf(file);
                case FLAC -> new FlacDecoder(file);
                case OGG -> new VorbisDecoder(file);
                case MP3 -> new Mp3Decoder(file);
                case UNKNOWN ->
                    throw kind.refuse(
                            file.name, "give sound as " + FORMATS + ", or " + SoundNames.conversion(file.name));
                default -> throw kind.refuse(file.name, SoundNames.conversion(file.name));
            };
        } catch (NoClassDefFoundError e) {
            // The lossy formats' decoders are under the LGPL, so the core leaves it to each host to bring them.
            String library = kind == FileKind.OGG ? "jorbis" : "jlayer";
            throw new AmbuloException(
                    file.name + " needs the library " + library + "; put that on the class path, or "
                            + SoundNames.conversion(file.name) + ".",
                    e);
        }
    }
}
