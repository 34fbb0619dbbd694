package org.ambulo.internal.bridge;

import com.google.gson.annotations.SerializedName;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.Parameter;
import org.ambulo.internal.processor.EngineProcessor;
import org.ambulo.internal.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * A processor's parameters as a DAW has them. The shell keeps each one's value, in its real unit or NaN for auto, in
 * shared memory; the processor holds the truth. A scenario is offered by its number, and files not at all.
 */
final class HostParameters {
    /** An automation lane cannot be zoomed, so it covers this much of a position's range. */
    private static final double LANE_METRES = 50;

    private static final int MOST_SCENARIOS = 32;
    private static final List<String> NUMBERS =
            IntStream.rangeClosed(0, MOST_SCENARIOS).mapToObj(String::valueOf).toList();

    /**
     * A parameter as the shell declares it to the host. It has no default if that is auto.
     *
     * @param words the choices as an editor shows them
     * @param wholeLane whether both ends of its automation lane are values that users draw to, so that auto must lie elsewhere
     */
    record Declared(
            String id,
            String name,
            String description,
            String unit,
            List<String> choices,
            List<String> words,
            boolean wholeLane,
            boolean automatable,
            String kind,
            double minimum,
            double maximum,
            @SerializedName("default") @Nullable Double defaultValue) {}

    private final EngineProcessor processor;
    private final @Nullable SourceFinder finder;
    private final Runnable onChange;
    private final Parameter[] offered;
    /** What a new instance has, which hosts take for the default. */
    private final double[] initial;

    /** The bits of each value as both sides last agreed on it. */
    private final long[] agreed;
    /** Held by whichever thread is exchanging values. */
    private final AtomicBoolean busy = new AtomicBoolean();

    private DoubleBuffer shared = DoubleBuffer.allocate(0);

    /** {@code onChange} hears of the host's changes, on any thread. */
    HostParameters(Rig rig, Runnable onChange) {
        this.onChange = onChange;
        processor = rig.processor;
        finder = rig.finder;
        offered = processor.parameters().stream()
                .filter(parameter -> parameter.kind() != Parameter.Kind.FILE)
                .flatMap(HostParameters::withSwitch)
                .toArray(Parameter[]::new);
        initial = Stream.of(offered).mapToDouble(this::valueOf).toArray();
        agreed = DoubleStream.of(initial).mapToLong(Double::doubleToLongBits).toArray();
    }

    /**
     * Ardour stores values by their index, and Bypass comes last. So the first parameter that a release adds gets the 0 that older
     * sessions have for Bypass. That would put {@code across} at the wall, and is just right for the switch.
     */
    private static Stream<Parameter> withSwitch(Parameter parameter) {
        return parameter.id().equals("across") ? Stream.of(SourceFinder.SWITCH, parameter) : Stream.of(parameter);
    }

    private double valueOf(Parameter parameter) {
        if (finder != null && parameter.id().equals(SourceFinder.SWITCH.id())) return finder.isOn() ? 1 : 0;
        return processor.get(parameter.id());
    }

    int count() {
        return offered.length;
    }

    /** [control] */
    List<Declared> declarations() {
        return IntStream.range(0, offered.length)
                .mapToObj(i -> {
                    Parameter parameter = offered[i];
                    boolean named = parameter.kind() == Parameter.Kind.TEXT;
                    double lane =
                            parameter.unit().equals("m") && parameter.automatable() ? LANE_METRES : Double.MAX_VALUE;
                    return new Declared(
                            parameter.id(),
                            parameter.name(),
                            parameter.description(),
                            parameter.unit(),
                            parameter.choices(),
                            Wording.of(parameter),
                            parameter.id().matches("(source\\d+\\.)?(across|along)"),
                            parameter.automatable(),
                            Names.key((named ? Parameter.Kind.INTEGER : parameter.kind()).name()),
                            named ? 1 : Math.max(-lane, parameter.minimum()),
                            named ? MOST_SCENARIOS : Math.min(lane, parameter.maximum()),
                            Double.isNaN(initial[i]) ? null : initial[i]);
                })
                .toList();
    }

    /** [setup] It holds the defaults, and whatever the host has set before Java was needed. */
    void attach(ByteBuffer memory) {
        shared = memory.asDoubleBuffer();
    }

    /**
     * [any] Passes the host's changes to the processor, and returns whether a trigger fired, which may change others. Unless
     * told to wait, it leaves the work to a thread that is already at it.
     */
    boolean push(boolean wait) {
        if (!acquire(wait)) return false;
        try {
            boolean fired = false;
            for (int i = 0; i < shared.capacity(); i++) {
                double value = shared.get(i);
                if (Double.doubleToLongBits(value) == agreed[i]) continue;
                agreed[i] = Double.doubleToLongBits(value);
                Parameter parameter = offered[i];
                if (finder != null && parameter.id().equals(SourceFinder.SWITCH.id())) finder.setOn(value > 0);
                else if (Double.isNaN(value)) processor.clear(parameter.id());
                else processor.set(parameter.id(), value);
                onChange.run();
                fired |= parameter.kind() == Parameter.Kind.TRIGGER;
            }
            return fired;
        } finally {
            busy.set(false);
        }
    }

    /** [control] Shows the processor's own changes to the host, unless the host has just made one of its own. */
    void pull() {
        acquire(true);
        try {
            for (int i = 0; i < shared.capacity(); i++) {
                Parameter parameter = offered[i];
                int scenario = parameter.kind() == Parameter.Kind.TEXT ? numberOf(processor.text(parameter.id())) : 0;
                double value = scenario > 0 ? scenario : valueOf(parameter);
                long bits = Double.doubleToLongBits(value);
                if (parameter.kind() == Parameter.Kind.TRIGGER
                        || bits == agreed[i]
                        || Double.doubleToLongBits(shared.get(i)) != agreed[i]) continue;
                agreed[i] = bits;
                shared.put(i, value);
            }
        } finally {
            busy.set(false);
        }
    }

    /** [any] The number by which the host has a scenario; below 1 for a name. */
    static int numberOf(String scenario) {
        return NUMBERS.indexOf(scenario);
    }

    private boolean acquire(boolean wait) {
        while (!busy.compareAndSet(false, true)) {
            if (!wait) return false;
            LockSupport.parkNanos(20_000);
        }
        return true;
    }
}
