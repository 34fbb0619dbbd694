package org.ambulo.internal.scene;

import java.util.Arrays;
import java.util.function.Supplier;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/**
 * One impulse response, read on demand. Equal objects are the same recording. All methods are [control].
 *
 * @param name for messages
 */
public record Response(String name, int channels, int frames, double sampleRateHz, Supplier<float[][]> reader) {
    /** The longest response. */
    public static final double MOST_SECONDS = 60;

    /** Far beyond any real response, and low enough that no sum overflows. */
    public static final float GREATEST_SAMPLE = 1e12f;

    /** The most samples in one response, all channels counted. */
    private static final long MOST_SAMPLES = 1L << 27;

    /** A reader that can find a response's start without holding all of it. */
    public interface Searchable extends Supplier<float[][]> {
        /** Checks every sample as {@link #get} does, and returns those up to so many frames past the largest. */
        float[][] opening(int marginFrames);
    }

    /** A response that is held in memory; keeps the arrays. */
    public static Response of(String name, float[][] samples, double sampleRateHz) {
        return new Response(
                name,
                samples.length,
                samples[0].length,
                sampleRateHz,
                () -> Arrays.stream(samples).map(float[]::clone).toArray(float[][]::new));
    }

    /** Refuses a response that is empty or past the limits. */
    public static void checkSize(String name, long channels, long frames, double sampleRateHz) {
        if (frames < 1) throw new AmbuloException(name + " holds no samples; export the response again.");
        if (frames > MOST_SECONDS * sampleRateHz || channels * frames > MOST_SAMPLES) {
            throw new AmbuloException(name + " is " + Numbers.rounded(frames / sampleRateHz, 1) + " s long with "
                    + Names.count(channels, "channel") + "; shorten it to at most 60 s and " + MOST_SAMPLES
                    + " samples in all.");
        }
    }

    /** Refuses samples that are no numbers. */
    public static float[][] checked(String name, float[][] samples) {
        for (int c = 0; c < samples.length; c++) {
            float[] channel = samples[c];
            for (int i = 0; i < channel.length; i++) {
                if (Math.abs(channel[i]) < GREATEST_SAMPLE) continue;
                throw new AmbuloException(name + " has the value " + channel[i] + " at frame " + i + " of channel "
                        + (c + 1) + "; export it again.");
            }
        }
        return samples;
    }

    /** Fresh arrays by channel, in AmbiX unless the scene is plain. */
    public float[][] read() {
        return reader.get();
    }

    /** The same, but it may end a tenth of a second after the largest sample. */
    public float[][] readOpening() {
        return reader instanceof Searchable searchable ? searchable.opening((int) (sampleRateHz / 10)) : read();
    }
}
