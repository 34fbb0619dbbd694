package org.ambulo.internal.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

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
        String key = key(typed);
        return known.stream()
                .filter(name -> Math.abs(name.length() - key.length()) <= 2 || name.equals("source1." + key))
                .filter(name -> name.equals("source1." + key) || edits(key, name) <= Math.min(2, key.length() / 3))
                .min(Comparator.comparingInt(name -> edits(key, name)))
                .map(name -> "did you mean " + name + "?")
                .orElse(advice);
    }

    /** Levenshtein distance. */
    private static int edits(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
