package org.ambulo.internal.measure;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.dsp.Sums;
import org.ambulo.internal.io.audio.SoundHeader;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.loudness.Spectrum;
import org.ambulo.internal.loudness.SpectrumMeter;
import org.ambulo.internal.text.Names;

/** Measures the spectra of WAV files of any length. [control] */
public final class SoundSpectra {
    private static final int MOST_CHANNELS = 128;
    private static final int BLOCK_FRAMES = 8192;

    private SoundSpectra() {}

    /** Each channel's. */
    public static List<Spectrum> of(Path file, Consumer<String> warn) {
        try (SoundReader reader = new SoundReader(file)) {
            float[][] block = block(file, reader.header(), warn);
            return measure(reader.header(), block, () -> read(file, reader, block));
        }
    }

    /** The power of all channels together, of a sound that must not be silent. */
    public static Spectrum whole(Path file, Consumer<String> warn) {
        Spectrum sum = of(file, warn).stream().reduce(Spectrum::plus).orElseThrow();
        if (sum.total() == 0)
            throw new AmbuloException(file + " is silent; give a sound like the one that will be played.");
        return sum;
    }

    /** Each channel's of the test less the reference, as a mean over the reference's length. The shorter ends in silence. */
    public static List<Spectrum> ofDifference(Path reference, Path test, Consumer<String> warn) {
        try (SoundReader first = new SoundReader(reference);
                SoundReader second = new SoundReader(test)) {
            SoundHeader header = first.header();
            SoundHeader other = second.header();
            if (header.channels() != other.channels() || header.sampleRateHz() != other.sampleRateHz()) {
                throw new AmbuloException(test + " has " + shape(other) + ", and " + reference + " has " + shape(header)
                        + "; export both alike.");
            }
            float[][] ideal = block(reference, header, warn);
            float[][] block = block(test, other, warn);
            double lengths = Math.max(1, (double) other.frames() / header.frames());
            return measure(header, block, () -> {
                        int frames = Math.max(read(reference, first, ideal), read(test, second, block));
                        for (int c = 0; c < block.length; c++) Sums.addScaled(block[c], ideal[c], -1);
                        return frames;
                    })
                    .stream()
                    .map(spectrum -> spectrum.filtered(hz -> lengths))
                    .toList();
        }
    }

    private static List<Spectrum> measure(SoundHeader header, float[][] block, IntSupplier fill) {
        List<SpectrumMeter> meters = Stream.generate(() -> new SpectrumMeter(header.sampleRateHz()))
                .limit(block.length)
                .toList();
        for (int frames = fill.getAsInt(); frames > 0; frames = fill.getAsInt()) {
            for (int c = 0; c < block.length; c++) meters.get(c).add(block[c], frames);
        }
        return meters.stream().map(SpectrumMeter::finish).toList();
    }

    private static float[][] block(Path file, SoundHeader header, Consumer<String> warn) {
        header.warnings().forEach(warn);
        if (header.frames() == 0) throw new AmbuloException(file + " holds no samples; export it again.");
        if (header.channels() > MOST_CHANNELS)
            throw new AmbuloException(
                    file + " has " + header.channels() + " channels; measure at most " + MOST_CHANNELS + " at once.");
        return new float[header.channels()][BLOCK_FRAMES];
    }

    private static int read(Path file, SoundReader reader, float[][] block) {
        int frames = reader.read(block, BLOCK_FRAMES);
        for (float[] channel : block) {
            for (float sample : channel) {
                if (!Float.isFinite(sample))
                    throw new AmbuloException(file + " has samples that are not numbers; export it again.");
            }
        }
        return frames;
    }

    private static String shape(SoundHeader header) {
        return Names.count(header.channels(), "channel") + " at " + header.sampleRateHz() + " Hz";
    }
}
