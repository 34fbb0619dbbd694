package org.ambulo.internal.scene;

import java.util.Arrays;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.ambisonics.HarmonicRotation;
import org.ambulo.internal.geometry.Vec3;

/**
 * One measurement as a file has it: in the file's own channels, and in the frame of the microphone. Its methods are [control].
 *
 * @param binaural whether the channels are a head's left and right ear
 */
public record Take(Vec3 source, Vec3 listener, Heading heading, boolean binaural, Response stored) {
    /** A record, so that two equal uses of one recording load once. */
    private record Decoded(Response stored, Coding coding, Heading heading) implements Response.Searchable {
        @Override
        public float[][] get() {
            return decode(stored.read());
        }

        @Override
        public float[][] opening(int marginFrames) {
            return decode(
                    stored.reader() instanceof Response.Searchable file ? file.opening(marginFrames) : stored.read());
        }

        private float[][] decode(float[][] channels) {
            float[][] ambix = coding.toAmbix(channels);
            return heading.isAhead() ? ambix : HarmonicRotation.rotate(ambix, heading.matrix());
        }
    }

    /** Ambisonics becomes AmbiX in the room's frame. Plain channels cannot be turned, and stay as they are. */
    Node decoded(Coding coding) {
        if (coding.format() == ChannelFormat.PLAIN)
            return new Node(source, listener, stored, binaural ? heading.yawDeg() : Double.NaN);
        return new Node(
                source,
                listener,
                new Response(
                        stored.name(),
                        coding.ambixChannels(stored.channels()),
                        stored.frames(),
                        stored.sampleRateHz(),
                        new Decoded(stored, coding, heading)));
    }

    /** Whether the channels from this one on, counted from 0, hold anything as the response begins. */
    public boolean soundsFrom(int channel) {
        for (float[] samples : Arrays.stream(stored.readOpening()).skip(channel).toList()) {
            for (float sample : samples) {
                if (sample != 0) return true;
            }
        }
        return false;
    }

    /** From the listener to the source, along the microphone's axes. */
    public Vec3 relativeSource() {
        return heading.fromRoom(source.minus(listener));
    }

    /** With left and right exchanged in the positions and the heading, but not in the sound. */
    Take mirrored() {
        Heading turned = Heading.looking(mirrored(heading.front()), mirrored(heading.up()));
        return new Take(mirrored(source), mirrored(listener), turned, binaural, stored);
    }

    private static Vec3 mirrored(Vec3 point) {
        return new Vec3(point.x(), 0 - point.y(), point.z());
    }
}
