package org.ambulo.internal.shell;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.ambulo.internal.text.Numbers;

/** Writes the text of a Reaper project, track by track. Every item is the same loop, at a rate of its own. */
final class ReaperProject {
    private static final int SECONDS = 24;
    private static final int BYTES_PER_LINE = 96;

    private final List<String> lines = new ArrayList<>();
    private int depth;
    private int channels;

    ReaperProject(String note, int masterChannels) {
        add(
                "<REAPER_PROJECT 0.1 \"7.0/linux-x86_64\" 0",
                "<NOTES 0 2",
                "|" + note,
                ">",
                "SAMPLERATE 48000 0 0",
                "LOOP 1",
                "SELECTION 0 " + SECONDS);
        if (masterChannels > 2) add("MASTER_NCH " + masterChannels + " 2");
        // One stereo pair of the sound card for each pair of the master's.
        for (int first = 0; masterChannels > 2 && first < masterChannels; first += 2)
            add("MASTERHWOUT " + first + " 0 1 0 0 0 " + first + " -1");
    }

    /** The width of the latest track. */
    int channels() {
        return channels;
    }

    /** A stereo track with an item, ready for its plug-ins. */
    ReaperProject stereoTrack(String name, double playRate) {
        channels = 2;
        closeTo(1).add("<TRACK", "NAME " + name, "NCHAN 2", "FX 1", "MAINSEND 1 0");
        return item(playRate).beginPlugins();
    }

    /** The project's first tracks: one for each source, sent to a channel of one more, which is ready for its plug-ins. */
    ReaperProject bus(int width, double... playRates) {
        channels = width;
        for (int i = 0; i < playRates.length; i++)
            closeTo(1)
                    .add("<TRACK", "NAME \"Source " + (i + 1) + "\"", "NCHAN 2", "MAINSEND 0 0")
                    .item(playRates[i]);
        closeTo(1).add("<TRACK", "NAME Ambulo", "NCHAN " + width, "FX 1", "MAINSEND 1 0");
        // 1024 and up are single channels.
        for (int i = 0; i < playRates.length; i++)
            add("AUXRECV " + i + " 0 1 0 0 0 0 1024 " + (1024 + i) + " -1:U 31 -1 ''");
        return beginPlugins();
    }

    private ReaperProject item(double playRate) {
        return add(
                "<ITEM",
                "POSITION 0",
                "LENGTH " + SECONDS,
                "LOOP 1",
                "NAME percussion.wav",
                "PLAYRATE " + Numbers.exact(playRate) + " 0 0 -1 0 0.0025",
                "<SOURCE WAVE",
                "FILE \"percussion.wav\"",
                ">",
                ">");
    }

    private ReaperProject beginPlugins() {
        return add("<FXCHAIN", "SHOW 0", "LASTSEL 0", "DOCKED 0");
    }

    /** Reaper's number for a plug-in: FNV-1a over its class id in the byte order of COM, less the top bit. */
    static int number(String classId) {
        byte[] bytes = HexFormat.of().parseHex(classId);
        int hash = 0x811c9dc5;
        for (int i : new int[] {3, 2, 1, 0, 5, 4, 7, 6, 8, 9, 10, 11, 12, 13, 14, 15})
            hash = (hash ^ Byte.toUnsignedInt(bytes[i])) * 0x01000193;
        return hash & Integer.MAX_VALUE;
    }

    /** The block is a header with the pins, then the state with its length, then an empty preset name. */
    ReaperProject plugin(String title, String classId, byte[] state) {
        ByteBuffer body = ByteBuffer.allocate(state.length + 16)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(state.length)
                .putInt(1)
                .put(state)
                .putLong(0);
        ByteBuffer header = ByteBuffer.allocate(28 + 16 * channels)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(number(classId))
                .putInt(0xfeed5eee);
        for (int side = 0; side < 2; side++) {
            header.putInt(channels);
            for (int pin = 0; pin < channels; pin++) header.putLong(1L << pin);
        }
        header.putInt(body.capacity()).putInt(1).putInt(0xffff);
        add(
                "BYPASS 0 0 0",
                "<VST \"VST3: Ambulo %1$s (Ambulo)\" \"Ambulo %1$s.vst3\" 0 \"\" %2$d{%3$s} \"\""
                        .formatted(title, number(classId), classId));
        for (ByteBuffer part : List.of(header.flip(), body.flip(), ByteBuffer.allocate(6))) {
            while (part.hasRemaining()) {
                byte[] line = new byte[Math.min(BYTES_PER_LINE, part.remaining())];
                part.get(line);
                add(Base64.getEncoder().encodeToString(line));
            }
        }
        return add(">", "FLOATPOS 0 0 0 0");
    }

    /** An envelope on the latest plug-in, with values from 0 to 1 at even steps in time. */
    ReaperProject envelope(int index, String id, String label, double... values) {
        add(
                "<PARMENV " + index + ":" + id + " 0 1 0.5 \"" + label + "\"",
                "ACT 1 -1",
                "VIS 1 1 1",
                "LANEHEIGHT 0 0",
                "ARM 0",
                "DEFSHAPE 0 -1 -1");
        for (int i = 0; i < values.length; i++)
            add("PT " + Numbers.rounded((double) SECONDS * i / (values.length - 1), 3) + " "
                    + Numbers.rounded(values[i], 6) + " 0");
        return add(">");
    }

    String text() {
        return String.join("\n", closeTo(0).lines) + "\n";
    }

    private ReaperProject closeTo(int level) {
        while (depth > level) add(">");
        return this;
    }

    private ReaperProject add(String... more) {
        for (String line : more) {
            depth -= line.equals(">") ? 1 : 0;
            lines.add("  ".repeat(depth) + line);
            depth += line.startsWith("<") ? 1 : 0;
        }
        return this;
    }
}
