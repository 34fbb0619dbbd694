package org.ambulo.internal.osc;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.api.Processor;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.processor.OutputGain;
import org.ambulo.internal.processor.Problem;
import org.ambulo.internal.processor.Viewable;
import org.ambulo.internal.room.Room;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A processor as the dialects see it. The numbers of one packet are gathered and set as one group, so that no block
 * hears half a pose. What the processor lacks is passed over, since it is meant for another on the same port. One thread
 * at a time.
 */
final class Target {
    private static final String SCENARIO = "scenario";
    /** How often a sender may start a load. */
    private static final long LOAD_NANOS = TimeUnit.SECONDS.toNanos(1);
    /** A value that passes its range by less is a sender's rounding, and is held without a word. */
    private static final double ROUNDING = 1e-4;

    final Processor processor;
    final int sources;
    /** Counts up before and after a scenario's name is tried, so it is odd while the name may yet be taken back. */
    final AtomicLong trials = new AtomicLong();

    /** Null in a host that plays no sources itself. */
    @Nullable
    Transport transport;

    private final Map<String, Parameter> parameters = new LinkedHashMap<>();
    private final Map<String, Parameter> withoutOrientation = new LinkedHashMap<>();
    private final Map<String, Double> gathered = new LinkedHashMap<>();
    private final Map<String, String> effects = new LinkedHashMap<>();
    private double mostGainDb = Double.POSITIVE_INFINITY;
    private String excess = "";
    private boolean leavesGain;
    private boolean leavesPose;
    private boolean named;
    private boolean describing;
    private boolean changed;
    private boolean loading;
    private long loadNanos = System.nanoTime() - LOAD_NANOS;

    Target(Processor processor) {
        this.processor = processor;
        processor.parameters().forEach(parameter -> parameters.put(parameter.id(), parameter));
        withoutOrientation.putAll(parameters);
        withoutOrientation.keySet().removeIf(Room::isOrientation);
        sources = (int) parameters.keySet().stream()
                .filter(id -> id.matches("source\\d+\\.x"))
                .count();
    }

    static String ofSource(int number, String field) {
        return "source" + number + "." + field;
    }

    Set<String> ids() {
        return heard().keySet();
    }

    Optional<Parameter> parameter(String id) {
        boolean left = (leavesGain && id.equals(OutputGain.ID))
                || (leavesPose && (Pose.FIELDS.contains(id) || Pose.SHARES.contains(id) || Room.isOrientation(id)));
        return left ? Optional.empty() : Optional.ofNullable(heard().get(id));
    }

    /** NaN for auto, and for a parameter that is not there. */
    double get(String id) {
        Double newer = gathered.get(id);
        return newer != null ? newer : parameters.containsKey(id) ? processor.get(id) : Double.NaN;
    }

    /** The middle of the listener's grid. */
    Vec3 home() {
        return processor instanceof Viewable viewable ? viewable.listenerHome() : Vec3.ZERO;
    }

    /** Says whether the output gain of the next message is another processor's, so that it counts once in a chain. */
    void leaveGain(boolean toAnother) {
        leavesGain = toAnother;
    }

    /** Says whether the next message has this receiver's own name, and whether a pose needs that. */
    void address(boolean byName, boolean standsStill) {
        named = byName;
        leavesPose = standsStill && !byName;
    }

    /** Plays, stops or seeks some sources. Of several, those that cannot do it are passed over. */
    void request(Transport player, int[] numbers, Transport.Action action, double seconds) {
        Optional<String> obstacle = Optional.empty();
        boolean done = false;
        for (int source : numbers) {
            obstacle = player.request(source, action, seconds, named);
            if (obstacle.isEmpty()) note("source" + source, Names.key(action.name()));
            done |= obstacle.isEmpty();
        }
        if (!done && obstacle.isPresent()) throw new Refusal(obstacle.get());
    }

    void capGains(double mostDb) {
        mostGainDb = mostDb;
    }

    /** Holds a sender's value to a range. The first that needs it is kept for {@link #takeExcess}. */
    double held(String what, double value, double least, double most) {
        double held = Math.max(least, Math.min(most, value));
        if (Math.abs(held - value) > ROUNDING && excess.isEmpty())
            excess = what + " is held to " + shown(held) + ", the " + (value > held ? "most" : "least") + " allowed";
        return held;
    }

    /** What was out of range since the last call, in words; empty if nothing. */
    String takeExcess() {
        String words = excess;
        excess = "";
        return words;
    }

    void set(String id, double sent) {
        if (!admits(id)) return;
        Parameter parameter = Objects.requireNonNull(parameters.get(id));
        double value = parameter.kind() == Parameter.Kind.ANGLE || parameter.kind() == Parameter.Kind.TRIGGER
                ? sent
                : held(id, sent, parameter.minimum(), Math.min(parameter.maximum(), capOf(id)));
        gathered.remove(id);
        gathered.put(id, value);
        if (describing) note(id, shown(value));
        if (parameter.kind() == Parameter.Kind.TRIGGER) flush();
    }

    /** Sets from a sender's text, which never names a file. */
    void set(String id, String text) {
        if (parameters.containsKey(id) && parameters.get(id).kind() == Parameter.Kind.FILE)
            throw new Refusal("files cannot be named from afar; choose a loaded scenario or preset");
        double db = Numbers.parse(text, "dB");
        if (db > capOf(id)) set(id, db);
        else trust(id, text);
    }

    /** Sets from the owner's own text. A scenario that the scene lacks is taken back. */
    void trust(String id, String text) {
        if (!admits(id)) return;
        flush();
        try {
            if (id.equals(SCENARIO)) tryScenario(text);
            else processor.set(id, text);
        } catch (AmbuloException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
        note(id, text);
    }

    /** Tells an observer what a message did. */
    void note(String what, String value) {
        if (describing) effects.put(what, value);
    }

    /** Starts a packet; {@code described} says whether anyone will ask for the {@link #effects}. */
    void begin(boolean described) {
        describing = described;
        changed = false;
        loading = false;
    }

    /** What was set since the last call, in words. */
    String effects() {
        String words = effects.entrySet().stream()
                        .limit(8)
                        .map(each -> each.getKey() + " " + each.getValue())
                        .collect(Collectors.joining(", "))
                + (effects.size() > 8 ? " and " + (effects.size() - 8) + " more" : "");
        effects.clear();
        return words;
    }

    /** Ends a packet, and returns whether it set anything. */
    boolean end() {
        flush();
        if (transport != null) transport.commit();
        return changed;
    }

    /** Only the processor can tell which names its scene has, so the name is set in order to ask. */
    private void tryScenario(String name) {
        String before = processor.settings().getOrDefault(SCENARIO, "");
        trials.incrementAndGet();
        try {
            processor.set(SCENARIO, name);
            Optional<Problem> missing =
                    Problem.of(processor.status()).filter(problem -> problem.kind() == Problem.Kind.NO_SUCH_SCENARIO);
            if (missing.isEmpty()) return;
            if (before.isEmpty()) processor.clear(SCENARIO);
            else processor.set(SCENARIO, before);
            throw missing.get().exception();
        } finally {
            trials.incrementAndGet();
        }
    }

    /** A Room takes an orientation only while its scene is binaural. Otherwise that is meant for a Rotate on the same port. */
    private Map<String, Parameter> heard() {
        return processor instanceof Room room && !room.followsHead() ? withoutOrientation : parameters;
    }

    private double capOf(String id) {
        return id.equals("gain") || id.endsWith(".gain") ? mostGainDb : Double.POSITIVE_INFINITY;
    }

    private static String shown(double value) {
        return Math.abs(value) < 1e15 ? Numbers.rounded(value, 3) : String.valueOf(value);
    }

    private void flush() {
        if (gathered.isEmpty()) return;
        processor.set(
                gathered.keySet().toArray(String[]::new),
                gathered.values().stream().mapToDouble(Double::doubleValue).toArray());
        gathered.clear();
    }

    private boolean admits(String id) {
        Parameter parameter = parameter(id).orElse(null);
        if (parameter == null) return false;
        if (!parameter.automatable() && !loading) {
            if (System.nanoTime() - loadNanos < LOAD_NANOS)
                throw new Refusal(id + " starts a load, so it can change only once a second");
            loadNanos = System.nanoTime();
            loading = true;
        }
        changed = true;
        return true;
    }
}
