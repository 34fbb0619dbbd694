package org.ambulo.internal.io.audio;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ambulo.internal.io.audio.ChannelMarks.Kind;
import org.ambulo.internal.io.audio.ChannelMarks.Trust;

/**
 * Gathers what a file says about its channels, and weighs it. The header counts most, then the tracks' names, the descriptions
 * and the ending .amb. A layout of loudspeakers counts least, because converters write one without being told.
 */
final class ChannelClues {
    /** What ffmpeg gives any four channels: left, right, centre and back centre. */
    private static final int FFMPEG_FOUR = 0x107;

    private static final List<String> FUMA_TRACKS = List.of(
            "WXYZRSTUVKLMNOPQ", "WXYZRSTUVPQ", "WXYZRSTUV", "WXYZUVPQ", "WXYUVPQ", "WXYZUV", "WXYUV", "WXYZ", "WXY");

    private static final Map<Kind, String> WORDS = Map.of(
            Kind.AMBIX, "ambix|sn3d",
            Kind.N3D, "n3d",
            Kind.FUMA, "fuma|furse.malham",
            Kind.A_FORMAT, "a[-_]format|ambisonics?[ _]a(?=\\h*(?:[;,]|$))");
    private static final String ANY_WORD = "(?:acn.)?(?:" + String.join("|", WORDS.values()) + ")";
    /** What a file was converted from. */
    private static final Pattern FORMER =
            Pattern.compile("(?im)from[ _]" + ANY_WORD + "|" + ANY_WORD + "[ _-]?(?:to(?![a-z])|2(?=[a-z])|->)");

    /** As field recorders write it into a description: zTRK1=W. */
    private static final Pattern TRACK_LINE = Pattern.compile("TRK(\\d{1,3})=([^\\r\\n;]{0,64})");

    private static final Pattern NOT_UPRIGHT = Pattern.compile("(?i)mic position\\h?=\\h?(?!upright)\\w");
    private static final Pattern MASK_COMMENT =
            Pattern.compile("(?i)WAVEFORMATEXTENSIBLE_CHANNEL_MASK=0x(\\p{XDigit}{1,8})");
    private static final int MOST_TEXT = 1 << 16;

    private final StringBuilder text = new StringBuilder();
    /** By channel, from 1. */
    private final Map<Integer, String> trackNames = new TreeMap<>();

    private Kind declared = Kind.UNMARKED;
    private List<Speaker> speakers = List.of();
    private String layoutEvidence = "";
    private Trust layoutTrust = Trust.ROUTINE;

    void declare(Kind kind) {
        declared = kind;
    }

    void mask(int mask) {
        layout(
                Speaker.ofMask(mask),
                "its channel mask 0x" + Integer.toHexString(mask),
                mask == FFMPEG_FOUR ? Trust.ROUTINE : Trust.STATED);
    }

    void layout(List<Speaker> layout, String evidence, Trust trust) {
        speakers = layout;
        layoutEvidence = evidence;
        layoutTrust = trust;
    }

    void trackName(int channel, String name) {
        trackNames.put(channel, name.strip().toUpperCase(Locale.ROOT));
    }

    /** Any description or comment. */
    void text(String words) {
        Matcher mask = MASK_COMMENT.matcher(words);
        if (mask.matches()) mask(Integer.parseUnsignedInt(mask.group(1), 16));
        else if (text.length() + words.length() < MOST_TEXT)
            text.append(words.replaceAll("\0+", "\n")).append('\n');
    }

    /** A recorder's iXML. Its two elements of interest are flat, so no XML parser is let loose on it. */
    void ixml(String xml) {
        text(element(xml, "NOTE"));
        String[] tracks = xml.split("<TRACK>", -1);
        for (int place = 1; place < tracks.length; place++) {
            // CHANNEL_INDEX is the recorder's input, and not the place in the file.
            String index = element(tracks[place], "INTERLEAVE_INDEX").strip();
            trackName(index.matches("\\d{1,4}") ? Integer.parseInt(index) : place, element(tracks[place], "NAME"));
        }
    }

    ChannelMarks weigh(Path file, int channels) {
        List<String> names = names(channels);
        Set<Kind> described = channels >= 4 ? described(channels) : Set.of();
        List<ChannelMarks> marks = new ArrayList<>();
        if (declared != Kind.UNMARKED) marks.add(stated(declared, "its header", channels));
        marks.add(ofNames(names, described));
        described.forEach(kind -> marks.add(stated(kind, "its description", channels)));
        if (channels >= 3 && file.toString().toLowerCase(Locale.ROOT).endsWith(".amb"))
            marks.add(stated(Kind.FUMA, "its ending .amb", channels));
        marks.removeIf(mark -> mark.kind() == Kind.UNMARKED);
        if (marks.isEmpty()) return ofLayout(names);
        ChannelMarks best = marks.get(0);
        return marks.stream()
                .filter(other -> other.kind() != best.kind())
                .findFirst()
                .map(other -> new ChannelMarks(
                        best.kind(),
                        best.evidence() + ", but as " + other.phrase(),
                        Trust.DISPUTED,
                        best.channels(),
                        best.speakers()))
                .orElse(best);
    }

    /** One for each channel, which is empty if it has none. */
    private List<String> names(int channels) {
        if (trackNames.isEmpty()) {
            // These lines are numbered by the recorder's inputs, which may have gaps.
            Map<Integer, String> byInput = new TreeMap<>();
            for (Matcher line = TRACK_LINE.matcher(text); line.find(); )
                byInput.put(Integer.parseInt(line.group(1)), line.group(2));
            byInput.values().forEach(name -> trackName(trackNames.size() + 1, name));
        }
        // A mixdown may have inherited the names of its source.
        if (trackNames.size() > channels) trackNames.clear();
        return IntStream.rangeClosed(1, channels)
                .mapToObj(channel -> trackNames.getOrDefault(channel, ""))
                .toList();
    }

    private Set<Kind> described(int channels) {
        String present = FORMER.matcher(text).replaceAll(" ");
        Set<Kind> kinds = EnumSet.noneOf(Kind.class);
        WORDS.forEach((kind, word) -> {
            if (mentions(present, word)) kinds.add(kind);
        });
        // Beside a B-format, it only tells what the microphone gave.
        if (kinds.size() > 1 || channels != 4 || mentions(present, "b[-_ ]?format")) kinds.remove(Kind.A_FORMAT);
        return kinds;
    }

    private ChannelMarks ofNames(List<String> names, Set<Kind> described) {
        String evidence = "its track names";
        List<Speaker> capsules = Speaker.capsules(names);
        if (!capsules.isEmpty())
            return new ChannelMarks(
                    Kind.A_FORMAT,
                    evidence,
                    Trust.STATED,
                    4,
                    NOT_UPRIGHT.matcher(text).find() ? List.of() : capsules);
        StringBuilder letters = new StringBuilder();
        for (String name : names)
            letters.append(name.matches("(.*[ _.-])?[K-Z]") ? name.charAt(name.length() - 1) : '?');
        for (String tracks : FUMA_TRACKS) {
            if (letters.indexOf(tracks) == 0) return stated(Kind.FUMA, evidence, tracks.length());
        }
        if (letters.indexOf("WYZX") != 0 && !"WYX".contentEquals(letters)) return ChannelMarks.NONE;
        // The names give the order, and only a description can give the scale.
        return stated(described.contains(Kind.N3D) ? Kind.N3D : Kind.AMBIX, evidence, names.size());
    }

    private ChannelMarks ofLayout(List<String> names) {
        if (names.size() < 3) return ChannelMarks.NONE;
        List<Speaker> named = Speaker.named(names);
        if (!named.isEmpty())
            return new ChannelMarks(Kind.SPEAKERS, "its track names", Trust.STATED, names.size(), named);
        return speakers.size() == names.size()
                ? new ChannelMarks(Kind.SPEAKERS, layoutEvidence, layoutTrust, names.size(), speakers)
                : ChannelMarks.NONE;
    }

    private static ChannelMarks stated(Kind kind, String evidence, int channels) {
        return new ChannelMarks(kind, evidence, Trust.STATED, channels, List.of());
    }

    private static boolean mentions(String text, String word) {
        return Pattern.compile("(?im)(?<![a-z0-9])(?:" + word + ")(?![a-z])")
                .matcher(text)
                .find();
    }

    private static String element(String xml, String tag) {
        int start = xml.indexOf("<" + tag + ">");
        int end = start < 0 ? -1 : xml.indexOf("</" + tag + ">", start);
        return end < 0 ? "" : xml.substring(start + tag.length() + 2, end);
    }
}
