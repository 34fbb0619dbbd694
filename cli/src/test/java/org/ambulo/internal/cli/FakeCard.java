package org.ambulo.internal.cli;

import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.Line;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.spi.MixerProvider;

/**
 * A 16-bit sound card that Java Sound finds while it is plugged in. Its input n holds the level n / 8. Like a card on macOS, it
 * offers 1, 2 or all of its channels.
 */
public final class FakeCard extends MixerProvider {
    static volatile boolean plugged;
    static volatile int channels = 4;
    /** The last frame played. */
    static volatile short[] played = {};

    private static final Mixer.Info INFO = new Mixer.Info("Fake Card", "", "", "") {};

    @Override
    public Mixer.Info[] getMixerInfo() {
        return plugged ? new Mixer.Info[] {INFO} : new Mixer.Info[0];
    }

    @Override
    public Mixer getMixer(Mixer.Info info) {
        return (Mixer) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Mixer.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "getMixerInfo" -> INFO;
                    case "isLineSupported" -> true;
                    case "getSourceLineInfo", "getTargetLineInfo" -> offered((Line.Info) arguments[0]);
                    case "getLine" -> line((DataLine.Info) arguments[0]);
                    default -> throw new UnsupportedOperationException(method.getName());
                });
    }

    private static DataLine.Info[] offered(Line.Info kind) {
        AudioFormat[] formats = IntStream.of(1, 2, channels)
                .mapToObj(count -> new AudioFormat(AudioSystem.NOT_SPECIFIED, 16, count, true, false))
                .toArray(AudioFormat[]::new);
        return new DataLine.Info[] {new DataLine.Info(kind.getLineClass(), formats, 32, AudioSystem.NOT_SPECIFIED)};
    }

    private static Line line(DataLine.Info info) {
        AudioFormat format = info.getFormats()[0];
        if (format.getSampleSizeInBits() != 16) throw new IllegalArgumentException("16 bits only");
        if (!offered(info)[0].isFormatSupported(format)) throw new IllegalArgumentException("no such channels");
        return (Line) Proxy.newProxyInstance(
                FakeCard.class.getClassLoader(),
                new Class<?>[] {info.getLineClass()},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "getFormat" -> format;
                    case "isOpen" -> plugged;
                    case "available" -> 256 * format.getFrameSize();
                    case "getBufferSize" -> 1024 * format.getFrameSize();
                    case "read", "write" -> transfer(method.getName(), (byte[]) arguments[0], format.getChannels());
                    default -> null;
                });
    }

    private static int transfer(String direction, byte[] bytes, int channels) {
        ShortBuffer samples =
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
        if (direction.equals("read")) {
            for (int i = 0; i < samples.capacity(); i++) samples.put(i, (short) (4096 * (i % channels + 1)));
        } else {
            short[] frame = new short[channels];
            samples.get(samples.capacity() - channels, frame);
            played = frame;
            LockSupport.parkNanos(5_000_000);
        }
        return plugged ? bytes.length : 0;
    }
}
