package org.ambulo.internal.mesh.tracing;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ambulo.internal.text.Names;

/** Typical values for building materials, found by the words in a material's name. */
public final class CommonMaterials {
    /** For a name that says nothing: the same as a shoebox's walls. */
    public static final Material UNKNOWN = new Material(List.of(0.2), List.of(0.2));

    /** A material with its other names. */
    public record Entry(String name, List<String> others, Material material) {}

    private static final List<Double> SMOOTH = List.of(0.1);
    private static final List<Double> TEXTURED = List.of(0.1, 0.1, 0.15, 0.2, 0.3, 0.4);
    private static final List<Double> ROUGH = List.of(0.3, 0.4, 0.5, 0.6, 0.7, 0.7);

    /** Absorption from 125 Hz to 4 kHz. */
    public static final List<Entry> ALL = List.of(
            entry("concrete", "cement", SMOOTH, 0.01, 0.01, 0.02, 0.02, 0.02, 0.03),
            entry("brick", "brickwork masonry", TEXTURED, 0.03, 0.03, 0.03, 0.04, 0.05, 0.07),
            entry("stone", "sandstone limestone", TEXTURED, 0.02, 0.02, 0.03, 0.04, 0.05, 0.05),
            entry("marble", "tile granite ceramic", SMOOTH, 0.01, 0.01, 0.01, 0.01, 0.02, 0.02),
            entry("plaster", "stucco", SMOOTH, 0.01, 0.02, 0.02, 0.03, 0.04, 0.05),
            entry("lath", "plaster-lath", SMOOTH, 0.14, 0.1, 0.06, 0.05, 0.04, 0.03),
            entry("plasterboard", "drywall gypsum", SMOOTH, 0.29, 0.1, 0.05, 0.04, 0.07, 0.09),
            entry("glass", "window glazing", SMOOTH, 0.18, 0.06, 0.04, 0.03, 0.02, 0.02),
            entry("metal", "steel aluminium aluminum", SMOOTH, 0.05, 0.04, 0.03, 0.03, 0.02, 0.02),
            entry("wood", "wooden timber parquet oak door", SMOOTH, 0.15, 0.11, 0.1, 0.07, 0.06, 0.07),
            entry("plywood", "wood-panel panelling paneling", SMOOTH, 0.28, 0.22, 0.17, 0.09, 0.1, 0.11),
            entry("linoleum", "vinyl rubber", SMOOTH, 0.02, 0.03, 0.03, 0.03, 0.03, 0.02),
            entry("carpet", "rug", TEXTURED, 0.02, 0.06, 0.14, 0.37, 0.6, 0.65),
            entry("curtain", "drape fabric velour", ROUGH, 0.07, 0.31, 0.49, 0.75, 0.7, 0.6),
            entry("acoustic-tile", "acoustic-ceiling ceiling-tile", SMOOTH, 0.5, 0.55, 0.65, 0.8, 0.8, 0.75),
            entry(
                    "absorber",
                    "foam mineral-wool glass-wool rockwool acoustic-panel",
                    SMOOTH,
                    0.2,
                    0.65,
                    0.9,
                    0.95,
                    0.95,
                    0.95),
            entry("pew", "bench chair wooden-pew wooden-bench wooden-chair", ROUGH, 0.1, 0.15, 0.18, 0.2, 0.2, 0.2),
            entry("seat", "seating upholstery upholstered sofa", ROUGH, 0.49, 0.66, 0.8, 0.88, 0.82, 0.7),
            entry("audience", "people", ROUGH, 0.6, 0.74, 0.88, 0.96, 0.93, 0.85),
            entry("water", "pool", SMOOTH, 0.01, 0.01, 0.01, 0.01, 0.02, 0.02),
            entry("opening", "sky", SMOOTH, 1, 1, 1, 1, 1, 1));

    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");

    private static final List<String> SEATING = words("chair bench pew seat seating stool armchair couch");
    private static final List<String> SOFT = words(
            "plush padded cushion cushioned upholstered upholstery fabric velour velvet leather soft armchair couch");
    private static final List<String> HARD = words("wood wooden timber oak plywood plastic hard");

    private CommonMaterials() {}

    /**
     * The entry with a name whose words are all in this one. More words win, and then the earlier word. What people sit on goes by its
     * cover, wherever that word stands.
     */
    public static Optional<Entry> named(String name) {
        List<String> words = words(name);
        if (Collections.disjoint(words, SEATING)) return best(words);
        if (!Collections.disjoint(words, SOFT)) return best(words("seat"));
        Optional<Entry> best = best(words);
        boolean hard = !Collections.disjoint(words, HARD) && best.equals(best(words("seat")));
        return hard ? best(words("pew")) : best;
    }

    private static Optional<Entry> best(List<String> words) {
        Optional<Entry> best = Optional.empty();
        double bestScore = 0;
        for (Entry entry : ALL) {
            for (String known : Stream.concat(Stream.of(entry.name()), entry.others().stream())
                    .toList()) {
                List<String> wanted = words(known);
                double score = wanted.size() + 1.0 / (2 + words.indexOf(wanted.get(0)));
                if (words.containsAll(wanted) && score > bestScore) {
                    best = Optional.of(entry);
                    bestScore = score;
                }
            }
        }
        return best;
    }

    /** In lower case, and without the endings of plurals. */
    private static List<String> words(String name) {
        return BETWEEN_WORDS
                .splitAsStream(name)
                .map(word -> Names.key(word).replaceFirst("e?s?$", ""))
                .toList();
    }

    private static Entry entry(String name, String others, List<Double> scattering, double... absorption) {
        return new Entry(
                name,
                List.of(others.split(" ", -1)),
                new Material(Arrays.stream(absorption).boxed().toList(), scattering));
    }
}
