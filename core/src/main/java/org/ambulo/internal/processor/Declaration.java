package org.ambulo.internal.processor;

import java.util.List;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** A parameter's declaration, with the reading and writing of its values. Immutable; [control] unless marked. */
public record Declaration(
        String id,
        String name,
        String description,
        Kind kind,
        String unit,
        double minimum,
        double maximum,
        double defaultValue,
        List<String> choices,
        boolean automatable)
        implements Parameter {
    /** The default of a parameter whose value the processor chooses until it is set. */
    public static final double AUTO = Double.NaN;

    private static final List<String> SWITCH = List.of("off", "on");

    public static Declaration number(
            String id,
            String name,
            String unit,
            double minimum,
            double maximum,
            double defaultValue,
            String description) {
        return new Declaration(
                id, name, description, Kind.NUMBER, unit, minimum, maximum, defaultValue, List.of(), true);
    }

    public static Declaration angle(String id, String name, String description) {
        return new Declaration(id, name, description, Kind.ANGLE, "deg", -180, 180, 0, List.of(), true);
    }

    public static Declaration integer(
            String id, String name, int minimum, int maximum, double defaultValue, String description) {
        return new Declaration(
                id, name, description, Kind.INTEGER, "", minimum, maximum, defaultValue, List.of(), true);
    }

    public static Declaration choice(
            String id, String name, List<String> choices, int defaultIndex, String description) {
        return new Declaration(
                id, name, description, Kind.CHOICE, "", 0, choices.size() - 1, defaultIndex, choices, true);
    }

    /** The choices are the enum's constants in lower case, so their order is public. */
    public static <E extends Enum<E>> Declaration choice(String id, String name, E initial, String description) {
        List<E> constants = List.of(initial.getDeclaringClass().getEnumConstants());
        return choice(
                id,
                name,
                constants.stream().map(each -> Names.key(each.name())).toList(),
                constants.indexOf(initial),
                description);
    }

    public static Declaration toggle(String id, String name, boolean on, String description) {
        return choice(id, name, SWITCH, on ? 1 : 0, description);
    }

    public static Declaration trigger(String id, String name, String description) {
        return new Declaration(id, name, description, Kind.TRIGGER, "", 0, 1, 0, List.of(), true);
    }

    public static Declaration text(String id, String name, String description) {
        return new Declaration(id, name, description, Kind.TEXT, "", 0, 0, AUTO, List.of(), true);
    }

    public static Declaration file(String id, String name, String description) {
        return new Declaration(id, name, description, Kind.FILE, "", 0, 0, AUTO, List.of(), false);
    }

    /** The parameter that all Ambisonic processors share. */
    public static Declaration order() {
        return integer(
                        "order",
                        "Order",
                        1,
                        7,
                        AUTO,
                        "Highest Ambisonic order to use; auto follows the scene or the channels.")
                .reloading();
    }

    /** Marks a parameter whose change starts a load. */
    public Declaration reloading() {
        return new Declaration(id, name, description, kind, unit, minimum, maximum, defaultValue, choices, false);
    }

    /** [any] */
    public static boolean isText(Parameter parameter) {
        return parameter.kind() == Kind.TEXT || parameter.kind() == Kind.FILE;
    }

    /** A numeric parameter's value from text, or {@link #AUTO}; refuses what is out of range. */
    public static double parse(Parameter parameter, String text) {
        String key = Names.key(text);
        if (key.equals("auto") && Double.isNaN(parameter.defaultValue())) return AUTO;
        List<String> choices = parameter.kind() == Kind.TRIGGER ? SWITCH : parameter.choices();
        if (choices.contains(key)) return choices.indexOf(key);
        if (choices.equals(SWITCH) && List.of("true", "yes").contains(key)) return 1;
        if (choices.equals(SWITCH) && List.of("false", "no").contains(key)) return 0;
        if (parameter.unit().equals("dB") && key.equals("-inf")) return parameter.minimum();
        double value = Numbers.parse(text, parameter.unit());
        boolean ambiguous = parameter.kind() == Kind.INTEGER && Numbers.mayBeThousands(text, parameter.maximum());
        if (accepts(parameter, value) && !ambiguous) return value;
        throw new AmbuloException(parameter.id() + " cannot be " + Names.quote(text) + "; use " + range(parameter)
                + (ambiguous ? ", in digits alone." : "."));
    }

    /** Whether a number is a valid value as it stands. */
    public static boolean accepts(Parameter parameter, double value) {
        if (parameter.kind() == Kind.ANGLE) return Double.isFinite(value);
        return value >= parameter.minimum()
                && value <= parameter.maximum()
                && (parameter.kind() == Kind.NUMBER || value == Math.rint(value));
    }

    /** A numeric parameter's value as text that {@link #parse} reads back exactly. */
    public static String format(Parameter parameter, double value) {
        if (Double.isNaN(value)) return "auto";
        return parameter.kind() == Kind.CHOICE ? parameter.choices().get((int) value) : Numbers.exact(value);
    }

    /** The valid values in words. */
    public static String range(Parameter parameter) {
        String numbers = Numbers.exact(parameter.minimum()) + " to " + Numbers.exact(parameter.maximum());
        return switch (parameter.kind()) {
            case CHOICE -> String.join(", ", parameter.choices()).replaceFirst(", (?=[^,]*$)", " or ");
            case TRIGGER -> "0 or 1";
            case TEXT -> "a name";
            case FILE -> "a file";
            case INTEGER -> "a whole number from " + numbers;
            case NUMBER, ANGLE -> (numbers + " " + parameter.unit()).strip();
        };
    }

    /** [any] The nearest valid value to a finite one. */
    double constrain(double value) {
        if (kind == Kind.ANGLE) return Quaternions.wrapDeg(value);
        double held = Math.max(minimum, Math.min(maximum, value));
        return kind == Kind.NUMBER ? held : Math.floor(held + 0.5);
    }
}
