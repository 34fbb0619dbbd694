package org.ambulo.internal.max;

import com.cycling74.max.Atom;
import java.util.List;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** Converts between Max's atoms and the text that parameters are set from. All methods are [any] but allocate. */
final class Atoms {
    private Atoms() {}

    /** A float becomes the shortest decimal that Max could have got it from, so 0.1 stays 0.1. */
    static List<Object> values(Atom[] atoms) {
        return Stream.of(atoms).map(Atoms::value).toList();
    }

    static List<String> words(Atom[] atoms) {
        return values(atoms).stream().map(Atoms::word).toList();
    }

    /** Integers become ints, other numbers floats, and the rest symbols. */
    static Atom[] of(List<?> values) {
        return values.stream()
                .map(value -> value instanceof Integer whole
                        ? Atom.newAtom(whole.intValue())
                        : value instanceof Number real
                                ? Atom.newAtom(real.floatValue())
                                : Atom.newAtom(String.valueOf(value)))
                .toArray(Atom[]::new);
    }

    /** Refuses a wrong number of arguments; {@code usage} shows the right form. */
    static void expect(List<String> words, int least, int most, String usage) {
        if (words.size() < least || words.size() > most)
            throw new AmbuloException(
                    "The message has " + Names.count(words.size(), "value") + "; send " + usage + ".");
    }

    /** A whole number within a range; {@code what} starts the refusal. */
    static int whole(String word, int least, int most, String what) {
        return (int) Declaration.parse(Declaration.integer(what, what, least, most, least, ""), word);
    }

    private static Object value(Atom atom) {
        if (atom.isInt()) return atom.getInt();
        return atom.isFloat() ? (Object) Double.valueOf(Float.toString(atom.getFloat())) : atom.getString();
    }

    private static String word(Object value) {
        if (!(value instanceof Double real) || !Double.isFinite(real)) return String.valueOf(value);
        // What is left of a rounding error would be too long as a plain decimal.
        return Math.abs(real) < 1e-30 ? "0" : Numbers.exact(real);
    }
}
