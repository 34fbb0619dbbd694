package org.ambulo.internal.live;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * The system's sound card, through Java Sound. The output sets the pace. Samples over full scale are clipped. A card may
 * offer only some channel counts, as on macOS: 1, 2 or all. The next larger is then opened, and its spare channels are unused.
 */
final class JavaSoundDevice extends ThreadedDevice {
    private static final int BUFFER_BLOCKS = 4;
    private static final int WINDOWS_CHANNELS = 2;
    private static final List<Integer> SAMPLE_BITS = List.of(24, 32, 16);

    private final Mixer.@Nullable Info mixer;
    private final SourceDataLine playback;
    private final @Nullable TargetDataLine capture;
    private final byte[] played;
    private final byte[] captured;
    private final int playedSampleBytes;
    private final int capturedSampleBytes;
    private long blocks;

    JavaSoundDevice(Request request) {
        super(request);
        mixer = find(request, SourceDataLine.class);
        playback = open(request, mixer, SourceDataLine.class, request.outputs());
        try {
            capture = request.inputs() == 0
                    ? null
                    : open(request, find(request, TargetDataLine.class), TargetDataLine.class, request.inputs());
        } catch (AmbuloException e) {
            playback.close();
            throw e;
        }
        playedSampleBytes = playback.getFormat().getSampleSizeInBits() / 8;
        capturedSampleBytes = capture == null ? 0 : capture.getFormat().getSampleSizeInBits() / 8;
        played = new byte[request.blockFrames() * playback.getFormat().getFrameSize()];
        captured = new byte
                [capture == null
                        ? 0
                        : request.blockFrames() * capture.getFormat().getFrameSize()];
    }

    @Override
    public String name() {
        return mixer == null ? "the default sound card" : mixer.getName();
    }

    @Override
    boolean play(Callback callback) {
        if (blocks++ == 0) {
            playback.start();
            if (capture != null) capture.start();
        }
        if (capture != null && !record(capture)) return false;
        callback.process(input, output, request.blockFrames());
        int frameBytes = played.length / request.blockFrames();
        for (int i = 0; i < request.blockFrames(); i++) {
            int at = i * frameBytes;
            for (float[] channel : output) {
                // The cast holds the value to the range of an int.
                int sample = (int) (channel[i] * 0x1p31);
                for (int b = 4 - playedSampleBytes; b < 4; b++) played[at++] = (byte) (sample >> (8 * b));
            }
        }
        if (blocks > BUFFER_BLOCKS && playback.available() >= playback.getBufferSize()) callback.late();
        return playback.write(played, 0, played.length) == played.length;
    }

    @Override
    void release() {
        playback.close();
        if (capture != null) capture.close();
    }

    /** An input on another clock runs ahead in time; it is then cut back, so that its delay stays short. */
    private boolean record(TargetDataLine line) {
        if (line.available() < captured.length) {
            for (float[] channel : input) Arrays.fill(channel, 0);
            return line.isOpen();
        }
        do {
            if (line.read(captured, 0, captured.length) != captured.length) return false;
        } while (line.available() > BUFFER_BLOCKS * captured.length);
        int frameBytes = captured.length / request.blockFrames();
        for (int i = 0; i < request.blockFrames(); i++) {
            int at = i * frameBytes;
            for (float[] channel : input) {
                int sample = 0;
                for (int b = 4 - capturedSampleBytes; b < 4; b++)
                    sample |= Byte.toUnsignedInt(captured[at++]) << (8 * b);
                channel[i] = sample * 0x1p-31f;
            }
        }
        return true;
    }

    /** Null for the system's choice. */
    private static Mixer.@Nullable Info find(Request request, Class<? extends DataLine> type) {
        List<Mixer.Info> able = Stream.of(AudioSystem.getMixerInfo())
                .filter(info -> AudioSystem.getMixer(info).isLineSupported(new Line.Info(type)))
                .toList();
        String side = type == SourceDataLine.class ? "output" : "input";
        if (able.isEmpty())
            throw new AmbuloException(
                    "No sound card with an " + side + " was found; connect one, or use --audio jack or --audio none.");
        if (request.name().isEmpty()) return null;
        return able.stream()
                .filter(info -> Names.key(info.getName()).contains(Names.key(request.name())))
                .findFirst()
                .orElseThrow(() -> new AmbuloException("No sound card with an " + side + " is called "
                        + Names.quote(request.name()) + "; choose from "
                        + able.stream().map(info -> Names.quote(info.getName())).collect(Collectors.joining(", "))
                        + "."));
    }

    private static <T extends DataLine> T open(
            Request request, Mixer.@Nullable Info mixer, Class<T> type, int channels) {
        String reason = "";
        NavigableSet<Integer> offered = channelCounts(mixer, type);
        List<AudioFormat> formats = Stream.concat(Stream.of(channels), offered.tailSet(channels, false).stream())
                .flatMap(count -> SAMPLE_BITS.stream()
                        .map(bits -> new AudioFormat(request.sampleRateHz(), bits, count, true, false)))
                .toList();
        for (AudioFormat format : formats) {
            int blockBytes = request.blockFrames() * format.getFrameSize();
            try {
                DataLine.Info wanted = new DataLine.Info(type, format);
                T line = type.cast(
                        mixer == null
                                ? AudioSystem.getLine(wanted)
                                : AudioSystem.getMixer(mixer).getLine(wanted));
                if (line instanceof SourceDataLine out) out.open(format, BUFFER_BLOCKS * blockBytes);
                if (line instanceof TargetDataLine in) in.open(format, 2 * BUFFER_BLOCKS * blockBytes);
                return line;
            } catch (LineUnavailableException e) {
                reason = " (" + e.getMessage() + ")";
            } catch (IllegalArgumentException e) {
                // The card has no such format, and the next is tried.
            }
        }
        String side = type == SourceDataLine.class ? "output" : "input";
        if (channels > WINDOWS_CHANNELS && System.getProperty("os.name").startsWith("Windows"))
            throw new AmbuloException("On Windows, Java Sound gives only " + Names.count(WINDOWS_CHANNELS, side)
                    + " of any card, and " + channels
                    + " are needed; run JACK for Windows on the card's ASIO driver, and use --audio jack.");
        if (!offered.isEmpty() && offered.first() > 0 && offered.last() < channels)
            throw new AmbuloException("The sound card has " + Names.count(offered.last(), side) + ", and " + channels
                    + " are needed; change --device, or use --audio jack.");
        throw new AmbuloException("The sound card does not give "
                + Names.count(channels, side) + " at "
                + request.sampleRateHz() + " Hz" + reason
                + "; close other programs, or change --device or --rate, or use --audio jack.");
    }

    /** Those that a card lists, or any card for null. A negative one means that it takes any. */
    private static NavigableSet<Integer> channelCounts(Mixer.@Nullable Info mixer, Class<? extends DataLine> type) {
        Line.Info kind = new Line.Info(type);
        return (mixer == null ? Stream.of(AudioSystem.getMixerInfo()) : Stream.of(mixer))
                .map(AudioSystem::getMixer)
                .flatMap(card -> Stream.of(
                        type == SourceDataLine.class ? card.getSourceLineInfo(kind) : card.getTargetLineInfo(kind)))
                .flatMap(info -> info instanceof DataLine.Info data ? Stream.of(data.getFormats()) : Stream.empty())
                .map(AudioFormat::getChannels)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
