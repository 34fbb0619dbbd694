package org.ambulo.internal.osc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.api.Processor;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.processor.Chain;
import org.ambulo.internal.text.Names;
import org.jspecify.annotations.Nullable;

/** Finds the dialect of each message, and counts what it understands. One thread at a time. */
final class Interpreter {
    /** One wildcard or query can touch a thousand sources, so a packet may have only so many. */
    private static final int MOST_PATTERNS = 32;

    private static final int MOST_ANSWERS = 1024;

    private static final List<Profile> SHIPPED =
            Profile.SHIPPED.stream().map(Profile::read).toList();

    final OscSettings settings = new OscSettings();
    final Map<String, List<Preset.Entry>> presets = new LinkedHashMap<>();
    final Target target;
    /** Where the processor would stand in a chain. */
    final int step;
    /** Whether a message from the host may also reach a processor that stands earlier. */
    BooleanSupplier followsInHost = () -> false;
    /** Whether a pose without its name is meant for others. */
    boolean standsStill;

    private final Tracker tracker;
    private final List<Dialect> unambiguous;
    private List<Dialect> dialects;
    private int answers;
    private long understood;
    private long refused;
    private String refusal = "";

    Interpreter(Processor processor, Set<String> suite) {
        target = new Target(processor);
        step = Chain.step(processor.id());
        tracker = new Tracker(target, settings);
        Profile opentrack = SHIPPED.get(Profile.SHIPPED.indexOf("opentrack"));
        Profile rawPackets = new Profile(
                opentrack.name(),
                opentrack.rules().stream()
                        .filter(rule ->
                                rule.matches(Message.of(Message.OPENTRACK).parts(), ""))
                        .toList(),
                opentrack.centred(),
                List.of());
        unambiguous = List.of(
                new NativeDialect(target, tracker, suite, presets),
                new IemDialect(target, tracker),
                new AdmDialect(target, tracker, settings),
                new ProfileDialect(rawPackets, tracker, settings));
        dialects = unambiguous;
    }

    /** A profile comes before the built-in dialects, so it can give their addresses another meaning. */
    void use(Optional<Profile> profile) {
        dialects = Stream.concat(
                        profile.stream().map(each -> new ProfileDialect(each, tracker, settings)), unambiguous.stream())
                .toList();
    }

    List<String> warnings() {
        return dialects.get(0) instanceof ProfileDialect chosen ? chosen.profile.warnings() : List.of();
    }

    /**
     * Acts on the messages of one packet together, and returns whether they set anything.
     *
     * @param roster null if they come from a host, whose other receivers are not known
     */
    boolean read(
            List<Message> messages,
            @Nullable Roster roster,
            Consumer<Message> replies,
            @Nullable Consumer<Reading> observer) {
        target.begin(observer != null);
        int patterns = 0;
        answers = 0;
        for (Message message : messages) {
            Reading reading;
            try {
                if ((Message.isPattern(message.address()) || message.arguments().isEmpty())
                        && ++patterns > MOST_PATTERNS)
                    throw new Refusal("a packet may have " + MOST_PATTERNS + " queries or addresses with wildcards");
                reading = read(message, roster, reply -> {
                    if (++answers > MOST_ANSWERS)
                        throw new Refusal("a packet gets at most " + MOST_ANSWERS + " answers");
                    target.note("answered", reply.toString());
                    replies.accept(reply);
                });
            } catch (Refusal e) {
                target.effects();
                target.takeExcess();
                reading = new Reading(message.toString(), "", String.valueOf(e.getMessage()));
                refuse(reading.toString());
            }
            if (observer != null) observer.accept(reading);
        }
        return target.end();
    }

    void refuse(String reason) {
        refused++;
        refusal = reason;
    }

    Activity activity(int port, String problem) {
        return new Activity(
                port, problem, understood, refused, refusal, tracker.pulse.rateHz(), tracker.pulse.ageSeconds());
    }

    private Reading read(Message message, @Nullable Roster roster, Consumer<Message> replies) {
        List<String> whole = message.parts();
        boolean own = whole.get(0).equalsIgnoreCase("ambulo");
        String name = settings.text(OscSettings.NAME);
        // The name is the first part, or the second of Ambulo's own addresses.
        int at = own ? 1 : 0;
        boolean named = own
                ? whole.size() == 5 || (whole.size() == 3 && !whole.get(1).equalsIgnoreCase("source"))
                : whole.size() > 1;
        boolean mine = named
                && !name.isEmpty()
                && !Message.select(whole.get(at), List.of(name)).isEmpty();
        if (own && named && !mine) return forAnother(message, "Ambulo", whole.get(1), roster);
        target.leaveGain(step > 0
                && (roster == null
                        ? followsInHost.getAsBoolean()
                        : roster.reachesBefore(step, mine ? whole.get(at) : "")));
        target.address(mine && !Message.isPattern(whole.get(at)), standsStill);
        List<String> unnamed = new ArrayList<>(whole);
        if (mine) unnamed.remove(at);
        for (List<String> parts : own || !mine ? List.of(unnamed) : List.of(whole, unnamed)) {
            for (Dialect dialect : dialects) {
                if (!dialect.read(parts, message, replies)) continue;
                understood++;
                String effects = target.effects();
                String excess = target.takeExcess();
                if (!excess.isEmpty()) refuse(message + ": " + excess);
                return new Reading(
                        message.toString(),
                        dialect.name(),
                        (effects.isEmpty() ? "nothing to set here" : effects)
                                + (excess.isEmpty() ? "" : "; " + excess));
            }
        }
        if (named && !mine && !name.isEmpty() && isKnown(whole.subList(1, whole.size())))
            return forAnother(message, dialects.get(0).name(), whole.get(0), roster);
        throw new Refusal(advice(unnamed));
    }

    private static Reading forAnother(Message message, String dialect, String name, @Nullable Roster roster) {
        if (roster != null) roster.require(name);
        return new Reading(message.toString(), dialect, "for " + Names.quote(name) + ", not for this one");
    }

    /** Whether an address would be understood, were it not for another's name before it. */
    private boolean isKnown(List<String> parts) {
        return parts.get(0).matches("(?i)adm|SceneRotator|MultiEncoder")
                || (dialects.get(0) instanceof ProfileDialect chosen
                        && chosen.profile.rules().stream()
                                .anyMatch(rule -> rule.parts().get(0).equals(Profile.NAME)
                                        ? rule.parts()
                                                .subList(1, rule.parts().size())
                                                .equals(parts)
                                        : rule.matches(parts, "")));
    }

    private static String advice(List<String> parts) {
        String fitting = SHIPPED.stream()
                .filter(profile -> profile.rules().stream().anyMatch(rule -> rule.matches(parts, "")))
                .map(Profile::name)
                .collect(Collectors.joining(", "));
        return fitting.isEmpty()
                ? "the address is not known; a tracker profile can give it a meaning"
                : "its meaning depends on the sender; set " + OscSettings.PROFILE + " to "
                        + fitting.replaceFirst(", (?=[^,]*$)", " or ");
    }
}
