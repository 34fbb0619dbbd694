package org.ambulo.internal.osc;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.api.Processor;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.processor.Problem;
import org.ambulo.internal.processor.Viewable;
import org.ambulo.internal.text.Numbers;

/**
 * A processor as the dialects see it. The numbers of one packet are gathered and set as one group, so that no block
 * hears half a pose. What the processor lacks is passed over, since it is meant for another on the same port. One thread
 * at a time.
 */
final class Target {
    /** How often a sender may start a load. */
    private static final long LOAD_NANOS = TimeUnit.SECONDS.toNanos(1);

    final Processor processor;
    final int sources;

    private final Map<String, Parameter> parameters = new LinkedHashMap<>();
    private final Map<String, Double> gathered = new LinkedHashMap<>();
    private final Map<String, String> effects = new LinkedHashMap<>();
    private boolean describing;
    private boolean changed;
    private boolean loading;
    private long loadNanos = System.nanoTime() - LOAD_NANOS;

    Target(Processor processor) {
        this.processor = processor;
        processor.parameters().forEach(parameter -> parameters.put(parameter.id(), parameter));
        sources = (int) parameters.keySet().stream()
                .filter(id -> id.matches("source\\d+\\.x"))
                .count();
    }

    static String ofSource(int number, String field) {
        return "source" + number + "." + field;
    }

    Set<String> ids() {
        return parameters.keySet();
    }

    Optional<Parameter> parameter(String id) {
        return Optional.ofNullable(parameters.get(id));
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

    void set(String id, double value) {
        if (!admits(id)) return;
        gathered.remove(id);
        gathered.put(id, value);
        if (describing) note(id, Math.abs(value) < 1e15 ? Numbers.rounded(value, 3) : String.valueOf(value));
        if (parameters.containsKey(id) && parameters.get(id).kind() == Parameter.Kind.TRIGGER) flush();
    }

    /** Sets from a sender's text, which never names a file. */
    void set(String id, String text) {
        if (parameters.containsKey(id) && parameters.get(id).kind() == Parameter.Kind.FILE)
            throw new Refusal("files cannot be named from afar; choose a loaded scenario or preset");
        trust(id, text);
    }

    /** Sets from the owner's own text. A scenario that the scene lacks is taken back. */
    void trust(String id, String text) {
        if (!admits(id)) return;
        flush();
        String before = id.equals("scenario") ? processor.settings().getOrDefault(id, "") : "";
        try {
            processor.set(id, text);
        } catch (AmbuloException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
        Optional<Problem> missing = id.equals("scenario")
                ? Problem.of(processor.status()).filter(problem -> problem.kind() == Problem.Kind.NO_SUCH_SCENARIO)
                : Optional.empty();
        if (missing.isPresent()) {
            if (before.isEmpty()) processor.clear(id);
            else processor.set(id, before);
            throw new Refusal(missing.get().message());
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
        return changed;
    }

    private void flush() {
        if (gathered.isEmpty()) return;
        processor.set(
                gathered.keySet().toArray(String[]::new),
                gathered.values().stream().mapToDouble(Double::doubleValue).toArray());
        gathered.clear();
    }

    private boolean admits(String id) {
        Parameter parameter = parameters.get(id);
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
