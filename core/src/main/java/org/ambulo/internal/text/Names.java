package org.ambulo.internal.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Matches names however they were typed, and quotes them in messages. */
public final class Names {
    private static final int LONGEST_QUOTE = 60;

    private Names() {}

    /** [control] Without the spaces around it, no-break ones included. */
    public static String trim(String text) {
        return text.replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('\ufeff', ' ')
                .strip();
    }

    /** [control] With each accented letter as one character; macOS stores letter and accent apart. */
    public static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** [control] The form in which names are compared: trimmed, composed, in lower case, with hyphens between words. */
    public static String key(String name) {
        return composed(trim(name)).toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    }

    /** [control] A user's text for a message: in quotes, on one line, and cut if long. */
    public static String quote(String text) {
        String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + cut.replaceAll("\\p{Cntrl}", " ") + '"';
    }

    /** [control] "1 channel", "2 channels". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** [control] The end of a message about an unknown name: the nearest known one, or else {@code advice}. */
    public static String suggest(String typed, Collection<String> known, String advice) {
        return nearest(typed, known).map(name -> "did you mean " + name + "?").orElse(advice);
    }

    /** [control] The known name that a typed one is a slip for: one wrong letter in three, and at most two. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        String key = key(typed);
        return known.stream()
                .filter(name -> name.equals("source1." + key)
                        || (Math.abs(name.length() - key.length()) <= 2
                                && edits(key, key(name)) <= Math.min(2, key.length() / 3)))
                .min(Comparator.comparingInt(name -> edits(key, key(name))));
    }

    /** How many letters must be added, dropped, replaced, or swapped with their neighbour. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replaced = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1))
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
            }
        }
        return cost[a.length()][b.length()];
    }
}
