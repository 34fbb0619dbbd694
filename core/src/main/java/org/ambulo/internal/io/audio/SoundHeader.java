package org.ambulo.internal.io.audio;

import java.util.List;

/**
 * What a sound file says about its samples.
 *
 * @param format the kind of file, such as WAV or Ogg Vorbis
 * @param encoding how a sample is stored, in words
 * @param frames how many can be read, which is fewer than the file claims if it is cut short
 * @param marks what it says that its channels are
 */
public record SoundHeader(
        String format,
        String encoding,
        int channels,
        int sampleRateHz,
        long frames,
        ChannelMarks marks,
        List<String> warnings) {
    public double seconds() {
        return (double) frames / sampleRateHz;
    }

    /** Whether it is marked as B-format in Furse and Malham's convention, in any of the ways of {@link ChannelMarks}. */
    public boolean fuma() {
        return marks.kind() == ChannelMarks.Kind.FUMA;
    }
}
