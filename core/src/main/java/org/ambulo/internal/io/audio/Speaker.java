package org.ambulo.internal.io.audio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The loudspeaker that a channel is for, or the capsule that it comes from. Azimuth is positive to the left. */
public record Speaker(String name, double azimuthDeg, double elevationDeg) {
    /** By bit of WAV's channel mask, in ffmpeg's names. B is back, S is side and T is top. */
    private static final List<Speaker> BY_BIT = List.of(
            new Speaker("FL", 30, 0),
            new Speaker("FR", -30, 0),
            new Speaker("FC", 0, 0),
            new Speaker("LFE", 0, 0),
            new Speaker("BL", 135, 0),
            new Speaker("BR", -135, 0),
            new Speaker("FLC", 15, 0),
            new Speaker("FRC", -15, 0),
            new Speaker("BC", 180, 0),
            new Speaker("SL", 90, 0),
            new Speaker("SR", -90, 0),
            new Speaker("TC", 0, 90),
            new Speaker("TFL", 45, 45),
            new Speaker("TFC", 0, 45),
            new Speaker("TFR", -45, 45),
            new Speaker("TBL", 135, 45),
            new Speaker("TBC", 180, 45),
            new Speaker("TBR", -135, 45));

    /** The masks that FLAC implies, by number of channels. */
    private static final int[] USUAL_MASKS = {0, 0x4, 0x3, 0x7, 0x33, 0x37, 0x3f, 0x70f, 0x63f};

    /** Whether it is the channel of low-frequency effects, which has no direction. */
    public boolean isSubwoofer() {
        return name.equals("LFE");
    }

    /** The most common layout of so many channels, in WAV's order; empty for more than 8. */
    public static List<Speaker> usual(int channels) {
        return ofMask(channels < USUAL_MASKS.length ? USUAL_MASKS[channels] : 0);
    }

    /** The capsules of a tetrahedral microphone, by names such as FLU for front, left, up. Empty unless all four are such. */
    public static List<Speaker> capsules(List<String> names) {
        List<Speaker> capsules = new ArrayList<>();
        for (String name : names) {
            if (!name.matches("([FB][LR]|[LR][FB])[UD]")) return List.of();
            capsules.add(new Speaker(
                    name,
                    (name.contains("L") ? 1 : -1) * (name.contains("F") ? 45 : 135),
                    (name.contains("U") ? 1 : -1) * Math.toDegrees(Math.atan(Math.sqrt(0.5)))));
        }
        boolean tetrahedron = capsules.size() == 4
                && capsules.stream().map(Speaker::azimuthDeg).distinct().count() == 4
                && capsules.stream()
                                .map(each ->
                                        each.name.contains("F") ^ each.name.contains("L") ^ each.name.contains("U"))
                                .distinct()
                                .count()
                        == 1;
        return tetrahedron ? List.copyOf(capsules) : List.of();
    }

    static List<Speaker> ofMask(int mask) {
        return named(IntStream.range(0, BY_BIT.size())
                .filter(bit -> (mask >> bit & 1) == 1)
                .mapToObj(Speaker::nameOfBit)
                .toList());
    }

    /** Empty for a bit that has no speaker. */
    static String nameOfBit(int bit) {
        return bit >= 0 && bit < BY_BIT.size() ? BY_BIT.get(bit).name : "";
    }

    /**
     * Empty unless each name is known and stands once. Places depend on the company: a lone pair of surrounds stands at 110
     * degrees, as in 5.1, and quadraphony is a square.
     */
    static List<Speaker> named(List<String> given) {
        List<String> names = given.stream().map(Speaker::usualName).toList();
        boolean lonePair = names.contains("BL") != names.contains("SL");
        boolean square = lonePair && names.size() == 4 && !names.contains("FC") && !names.contains("LFE");
        List<Speaker> speakers = names.stream()
                .distinct()
                .flatMap(name -> BY_BIT.stream().filter(speaker -> speaker.name.equals(name)))
                .map(speaker -> {
                    boolean surround = speaker.name.matches("[BS][LR]");
                    double sideDeg =
                            square ? (surround ? 135 : 45) : surround && lonePair ? 110 : Math.abs(speaker.azimuthDeg);
                    return new Speaker(speaker.name, Math.copySign(sideDeg, speaker.azimuthDeg), speaker.elevationDeg);
                })
                .toList();
        return speakers.size() == given.size() ? speakers : List.of();
    }

    static List<Speaker> named(String names) {
        return named(Arrays.asList(names.split(" ", -1)));
    }

    private static String usualName(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        return switch (upper) {
            case "L", "R", "C" -> "F" + upper;
            case "LS", "LSS" -> "SL";
            case "RS", "RSS" -> "SR";
            case "LRS", "LSR" -> "BL";
            case "RRS", "RSR" -> "BR";
            case "CS" -> "BC";
            default -> upper;
        };
    }
}
