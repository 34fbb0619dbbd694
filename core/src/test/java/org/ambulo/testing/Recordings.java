package org.ambulo.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Float WAV files that say what their channels are. */
public final class Recordings {
    private Recordings() {}

    /** As a field recorder writes it: bext before the samples, and iXML after them. Track names are apart by spaces. */
    public static Path described(Path file, float[][] samples, String description, String tracks) {
        String xml = Stream.of(tracks.split(" ", -1))
                .filter(name -> !name.isEmpty())
                .map(name -> "<TRACK><NAME>" + name + "</NAME></TRACK>")
                .collect(Collectors.joining("", "<BWFXML><TRACK_LIST>", "</TRACK_LIST></BWFXML>"));
        return write(file, samples, 0, description, xml);
    }

    public static Path masked(Path file, float[][] samples, int channelMask) {
        return write(file, samples, channelMask, "", "");
    }

    private static Path write(Path file, float[][] samples, int mask, String description, String xml) {
        int frameBytes = 4 * samples.length;
        ByteBuffer bytes =
                ByteBuffer.allocate(2000 + frameBytes * samples[0].length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("RIFF....WAVEbext".getBytes(US_ASCII))
                .putInt(602)
                .put(Arrays.copyOf(description.getBytes(US_ASCII), 602));
        bytes.put("fmt ".getBytes(US_ASCII)).putInt(40).putChar((char) 0xfffe).putChar((char) samples.length);
        bytes.putInt(Signals.RATE).putInt(Signals.RATE * frameBytes).putChar((char) frameBytes);
        bytes.putChar((char) 32).putChar((char) 22).putChar((char) 32).putInt(mask);
        bytes.putLong(0x0010_0000_0000_0003L).putLong(0x719b_3800_aa00_0080L);
        bytes.put("data".getBytes(US_ASCII)).putInt(frameBytes * samples[0].length);
        for (int i = 0; i < samples[0].length; i++) {
            for (float[] channel : samples) bytes.putFloat(channel[i]);
        }
        bytes.put("iXML".getBytes(US_ASCII)).putInt(xml.length()).put(xml.getBytes(US_ASCII));
        bytes.putInt(4, bytes.position() - 8);
        try {
            return Files.write(file, Arrays.copyOf(bytes.array(), bytes.position()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
