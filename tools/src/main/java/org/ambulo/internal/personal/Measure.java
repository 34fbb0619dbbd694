package org.ambulo.internal.personal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.text.Names;

/**
 * One of the CIPIC database's 37 measures. A person is an array of them by {@code index}, with NaN for a missing one. Stored
 * models rely on that order.
 *
 * @param name without its unit, which is degrees for an angle and otherwise centimetres
 */
public record Measure(int index, String name, boolean isAngle) {
    private static final List<String> BODY = List.of(
            "head_width",
            "head_height",
            "head_depth",
            "pinna_offset_down",
            "pinna_offset_back",
            "neck_width",
            "neck_height",
            "neck_depth",
            "torso_top_width",
            "torso_top_height",
            "torso_top_depth",
            "shoulder_width",
            "head_offset_forward",
            "height",
            "seated_height",
            "head_circumference",
            "shoulder_circumference");
    private static final List<String> EAR = List.of(
            "cavum_concha_height",
            "cymba_concha_height",
            "cavum_concha_width",
            "fossa_height",
            "pinna_height",
            "pinna_width",
            "intertragal_incisure_width",
            "cavum_concha_depth",
            "pinna_rotation",
            "pinna_flare");
    private static final List<String> NAMES = Stream.of(
                    BODY.stream(),
                    EAR.stream().map("left_"::concat),
                    EAR.stream().map("right_"::concat))
            .flatMap(Function.identity())
            .toList();

    /** The body, then the left ear, then the right. */
    public static final List<Measure> ALL = IntStream.range(0, NAMES.size())
            .mapToObj(i -> new Measure(i, NAMES.get(i), NAMES.get(i).matches(".*_(rotation|flare)")))
            .toList();

    /** The measure of this name, both ears' for a name with no side, or none. */
    public static List<Measure> named(String name) {
        String plain = Names.key(name).replace('-', '_');
        return ALL.stream()
                .filter(measure ->
                        measure.name.equals(plain) || measure.sidelessName().equals(plain))
                .toList();
    }

    /** A person of whom nothing is known. */
    public static double[] unknown() {
        return ALL.stream().mapToDouble(measure -> Double.NaN).toArray();
    }

    public String sidelessName() {
        return name.replaceFirst("^(left|right)_", "");
    }

    public String unit() {
        return isAngle ? "deg" : "cm";
    }

    /** Whether it may be zero or less. */
    boolean isSigned() {
        return isAngle || name.contains("offset");
    }

    /** The person with left and right swapped. */
    static double[] mirrored(double[] person) {
        return IntStream.range(0, person.length)
                .mapToDouble(i -> person[otherSide(i)])
                .toArray();
    }

    /** The body's values, and the mean of the two ears'. */
    static double[] sideless(double[] person) {
        return IntStream.range(0, BODY.size() + EAR.size())
                .mapToDouble(i -> (person[i] + person[otherSide(i)]) / 2)
                .toArray();
    }

    private static int otherSide(int index) {
        return index < BODY.size() ? index : BODY.size() + (index - BODY.size() + EAR.size()) % (2 * EAR.size());
    }
}
