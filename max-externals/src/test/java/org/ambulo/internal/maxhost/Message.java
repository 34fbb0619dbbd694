package org.ambulo.internal.maxhost;

import com.cycling74.max.Atom;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Max message: a selector, and Integers, Floats and Strings. */
public record Message(String selector, List<Object> values) {
    public static final Message BANG = new Message("bang", List.of());
    private static final Pattern ATOM = Pattern.compile("\"([^\"]*)\"|(\\S+)");

    /** As a message box sends its text. */
    public static Message parse(String text) {
        return of(atoms(text));
    }

    public static List<Object> atoms(String text) {
        return ATOM.matcher(text)
                .results()
                .map(found -> found.group(1) != null ? found.group(1) : atom(found.group(2)))
                .toList();
    }

    /** A leading symbol is the selector; numbers make an int, a float or a list. */
    public static Message of(List<?> atoms) {
        if (atoms.get(0) instanceof String word) return new Message(word, List.copyOf(atoms.subList(1, atoms.size())));
        return new Message(
                atoms.size() > 1 ? "list" : atoms.get(0) instanceof Integer ? "int" : "float", List.copyOf(atoms));
    }

    /** The atoms before the first @, and then each attribute's name and values. */
    static List<List<Object>> splitAttributes(List<Object> atoms) {
        List<List<Object>> parts = new ArrayList<>(List.of(new ArrayList<>()));
        for (Object atom : atoms) {
            if (atom instanceof String word && word.startsWith("@"))
                parts.add(new ArrayList<>(List.of(word.substring(1))));
            else parts.get(parts.size() - 1).add(atom);
        }
        return parts;
    }

    static Message of(String selector, Atom[] atoms) {
        return new Message(
                selector,
                Stream.of(atoms)
                        .map(atom -> atom.isInt()
                                ? (Object) atom.getInt()
                                : atom.isFloat() ? (Object) atom.getFloat() : atom.getString())
                        .toList());
    }

    /** The values, after the selector unless that only names their type. */
    public List<Object> all() {
        return List.of("int", "float", "list").contains(selector)
                ? values
                : Stream.concat(Stream.of(selector), values.stream()).toList();
    }

    public double number(int index) {
        return ((Number) values.get(index)).doubleValue();
    }

    Atom[] toAtoms() {
        return values.stream()
                .map(value -> value instanceof Integer whole
                        ? Atom.newAtom(whole.intValue())
                        : value instanceof Float real ? Atom.newAtom(real.floatValue()) : Atom.newAtom((String) value))
                .toArray(Atom[]::new);
    }

    @Override
    public String toString() {
        return all().stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    private static Object atom(String word) {
        if (word.matches("-?\\d{1,9}")) return Integer.valueOf(word);
        return word.matches("-?(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d+)?") ? Float.valueOf(word) : word;
    }
}
