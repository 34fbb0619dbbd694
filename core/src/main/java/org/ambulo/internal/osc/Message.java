package org.ambulo.internal.osc;

import com.illposed.osc.messageselector.OSCPatternAddressMessageSelector;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/**
 * One OSC message. Immutable; all methods are [any].
 *
 * @param arguments numbers and strings
 */
public record Message(String address, List<Object> arguments) {
    /** The address under which opentrack's raw packets appear. */
    static final String OPENTRACK = "/opentrack";

    private static final int LONGEST_TEXT = 256;
    /** Matching backtracks at each of these. */
    private static final int MOST_BRANCHES = 3;

    public Message {
        arguments = List.copyOf(arguments);
    }

    public static Message of(String address, Object... arguments) {
        return new Message(address, List.of(arguments));
    }

    /** Whether the text of an address, or of a part of one, has wildcards. */
    static boolean isPattern(String text) {
        return text.chars().anyMatch(c -> c == '*' || c == '?' || c == '[' || c == '{');
    }

    /** The names that one part of an address means, in any letter case. */
    static List<String> select(String part, Collection<String> names) {
        if (!isPattern(part))
            return names.stream().filter(part::equalsIgnoreCase).toList();
        if (part.chars().filter(c -> c == '*' || c == '{').count() > MOST_BRANCHES)
            throw new Refusal("the address has too many wildcards");
        String pattern = part.toLowerCase(Locale.ROOT);
        try {
            return names.stream()
                    .filter(name -> OSCPatternAddressMessageSelector.matches(name.toLowerCase(Locale.ROOT), pattern))
                    .toList();
        } catch (IndexOutOfBoundsException e) {
            throw new Refusal("a bracket in the address is not closed");
        }
    }

    /** The numbers from 1 to {@code count} that one part of an address means; refuses a part that means none. */
    static int[] selectSources(String part, int count) {
        int[] numbers = isPattern(part)
                ? select(
                                part,
                                IntStream.rangeClosed(1, count)
                                        .mapToObj(String::valueOf)
                                        .toList())
                        .stream()
                        .mapToInt(Integer::parseInt)
                        .toArray()
                : IntStream.of(part.matches("\\d{1,6}") ? Integer.parseInt(part) : 0)
                        .filter(number -> number >= 1 && number <= count)
                        .toArray();
        if (numbers.length > 0 || count == 0) return numbers;
        throw new Refusal("there is no source " + Names.quote(part) + "; they count from 1 to " + count);
    }

    /** The address between its slashes. */
    List<String> parts() {
        if (address.length() > LONGEST_TEXT)
            throw new Refusal("the address is over " + LONGEST_TEXT + " characters long");
        if (!address.startsWith("/")) throw new Refusal("an address starts with /");
        return List.of(Names.composed(address).substring(1).split("/", -1));
    }

    /** Refuses any other count of arguments, and any that is no finite number. */
    double[] numbers(int count) {
        if (arguments.size() != count)
            throw new Refusal("it takes " + Names.count(count, "number") + ", not " + arguments.size());
        return IntStream.range(0, count).mapToDouble(this::number).toArray();
    }

    double number(int index) {
        Object argument = arguments.get(index);
        double value = argument instanceof Number number ? number.doubleValue() : Numbers.parse(argument.toString());
        if (Double.isFinite(value)) return value;
        throw new Refusal(Names.quote(show(argument)) + " is not a number");
    }

    /** The one argument, as text. */
    String text() {
        if (arguments.size() != 1) throw new Refusal("it takes 1 value, not " + arguments.size());
        String text = show(arguments.get(0));
        if (text.length() > LONGEST_TEXT) throw new Refusal("the text is over " + LONGEST_TEXT + " characters long");
        return text;
    }

    /** For people: on one line, and cut if long. */
    @Override
    public String toString() {
        String line = Stream.concat(
                        Stream.of(address), arguments.stream().limit(16).map(Message::show))
                .collect(Collectors.joining(" "));
        return (line.length() > 120 ? line.substring(0, 120) + "..." : line).replaceAll("\\p{C}", "?");
    }

    private static String show(Object argument) {
        return argument instanceof Number number && Math.abs(number.doubleValue()) < 1e15
                ? Numbers.rounded(number.doubleValue(), 4)
                : argument.toString();
    }
}
