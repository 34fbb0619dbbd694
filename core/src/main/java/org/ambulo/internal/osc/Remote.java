package org.ambulo.internal.osc;

import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Processor;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * Remote control of one processor, from a UDP port or from messages that a host hands over. It listens only once
 * {@code osc-port} is set. Methods are [control] unless marked.
 */
public final class Remote implements AutoCloseable {
    private final Interpreter interpreter;
    private final Runnable onChange;
    /** Held while the port changes. The port's thread never takes it, so leaving may wait for that thread. */
    private final Object linking = new Object();

    private final Port.Receiver receiver = new Port.Receiver() {
        @Override
        public void receive(List<Message> messages, Roster roster, BiConsumer<Integer, Message> replies) {
            read(
                    messages,
                    roster,
                    reply -> replies.accept((int) interpreter.settings.number(OscSettings.REPLY_PORT), reply),
                    observer);
        }

        @Override
        public void fault(String reason) {
            synchronized (interpreter) {
                interpreter.refuse(reason);
            }
            Consumer<Reading> watching = observer;
            if (watching != null) watching.accept(new Reading("", "", reason));
        }

        @Override
        public String name() {
            synchronized (interpreter) {
                return interpreter.settings.text(OscSettings.NAME);
            }
        }

        @Override
        public int step() {
            return interpreter.step;
        }
    };

    private volatile @Nullable Port port;
    private volatile @Nullable Consumer<Reading> observer;
    private volatile String profileProblem = "";

    /**
     * @param suite the ids of all processors' parameters, which tell a slip from a message for another processor
     * @param onChange runs on the receiving thread after each packet that has set something
     */
    public Remote(Processor processor, Set<String> suite, Runnable onChange) {
        this.onChange = onChange;
        interpreter = new Interpreter(processor, suite);
        Preset.SHIPPED.forEach(this::offerShipped);
    }

    /**
     * Changes one of {@link OscSettings#ALL}; empty text restores its default. A port that cannot be opened is kept, tried
     * again, and reported in the {@link #activity}.
     *
     * @throws AmbuloException if the text is no valid value, or names a profile that cannot be read; the old value stays
     */
    public void set(String id, String text) {
        synchronized (linking) {
            boolean ofProfile = id.equals(OscSettings.PROFILE);
            Optional<Profile> profile =
                    ofProfile && !text.isBlank() ? Optional.of(Profile.read(Names.trim(text))) : Optional.empty();
            Optional<InetSocketAddress> address;
            synchronized (interpreter) {
                interpreter.settings.set(id, text);
                if (ofProfile) interpreter.use(profile);
                address = interpreter.settings.address();
            }
            if (ofProfile) profileProblem = "";
            link(address);
        }
    }

    /**
     * Replaces all settings with stored ones, the port last. A profile whose file is missing stays in the settings, and is
     * reported in the {@link #activity}.
     *
     * @throws AmbuloException if any is no valid value; nothing has then changed
     */
    public void restore(Map<String, String> stored) {
        stored.forEach(OscSettings::check);
        synchronized (linking) {
            synchronized (interpreter) {
                OscSettings.ALL.forEach(
                        setting -> interpreter.settings.set(setting.id(), stored.getOrDefault(setting.id(), "")));
                interpreter.use(Optional.empty());
            }
            try {
                set(OscSettings.PROFILE, stored.getOrDefault(OscSettings.PROFILE, ""));
            } catch (AmbuloException e) {
                profileProblem = String.valueOf(e.getMessage());
                set(OscSettings.PORT, stored.getOrDefault(OscSettings.PORT, ""));
            }
        }
    }

    /** Every setting that has been set, as text. */
    public Map<String, String> settings() {
        synchronized (interpreter) {
            return interpreter.settings.texts();
        }
    }

    /** Adds a preset that {@code /ambulo/preset} may choose, beside the shipped ones. Its names are parameters' ids. */
    public void offer(String name, List<Preset.Entry> entries) {
        synchronized (interpreter) {
            interpreter.presets.put(Names.key(name), List.copyOf(entries));
        }
    }

    /** Takes back an offer. A shipped preset of that name can be chosen again. */
    public void withdraw(String name) {
        synchronized (interpreter) {
            interpreter.presets.remove(Names.key(name));
            if (Preset.SHIPPED.contains(Names.key(name))) offerShipped(Names.key(name));
        }
    }

    /** Lets messages play, stop and seek the host's sources, and call them by their names. */
    public void attach(Transport transport) {
        synchronized (interpreter) {
            interpreter.target.transport = transport;
        }
    }

    /** Says whether a pose is followed only if it comes with this receiver's name, as for loudspeakers on the trackers' port. */
    public void standStill(boolean unlessNamed) {
        synchronized (interpreter) {
            interpreter.standsStill = unlessNamed;
        }
    }

    /** A message that the host hands over leaves the output gain alone while the host has a processor earlier in a chain. */
    public void leaveGainWhile(BooleanSupplier hostHasEarlier) {
        synchronized (interpreter) {
            interpreter.followsInHost = hostHasEarlier;
        }
    }

    /** No message then sets the gain, or a source's, above this. Presets are the owner's, and may. */
    public void capGains(double mostDb) {
        synchronized (interpreter) {
            interpreter.target.capGains(mostDb);
        }
    }

    /**
     * [any] Lets another thread pass over a scenario's name that is being tried and may be refused: what it reads from the
     * processor counts if this is even, and the same before and after.
     */
    public long scenarioTrials() {
        return interpreter.target.trials.get();
    }

    /** The observer hears of each message from the port, on the port's thread. */
    public void observe(Consumer<Reading> readings) {
        observer = readings;
    }

    /** Acts on a message that a host has received itself. It reads no file, and waits only for another message. */
    public Reading receive(Message message, Consumer<Message> replies) {
        List<Reading> readings = new ArrayList<>();
        read(List.of(message), null, replies, readings::add);
        return readings.get(0);
    }

    public Activity activity() {
        Port open = port;
        String problem = open == null || open.problem().isEmpty() ? profileProblem : open.problem();
        synchronized (interpreter) {
            return interpreter.activity(open == null ? 0 : open.address().getPort(), problem);
        }
    }

    /** Whether only programs on this computer can reach the port. */
    public boolean isLoopback() {
        Port open = port;
        return open == null || open.address().getAddress().isLoopbackAddress();
    }

    /** What the user should know about the profile. */
    public List<String> warnings() {
        synchronized (interpreter) {
            return interpreter.warnings();
        }
    }

    /** Leaves the port. */
    @Override
    public void close() {
        synchronized (linking) {
            link(Optional.empty());
        }
    }

    private void offerShipped(String name) {
        Preset.shipped(name).filter(preset -> !preset.isRoom()).ifPresent(preset -> offer(name, preset.entries()));
    }

    private void read(
            List<Message> messages,
            @Nullable Roster roster,
            Consumer<Message> replies,
            @Nullable Consumer<Reading> readings) {
        boolean changed;
        synchronized (interpreter) {
            changed = interpreter.read(messages, roster, replies, readings);
        }
        if (changed) onChange.run();
    }

    private void link(Optional<InetSocketAddress> address) {
        Port old = port;
        if (Optional.ofNullable(old).map(Port::address).equals(address)) return;
        if (old != null) old.leave(receiver);
        port = address.map(wanted -> Port.join(wanted, receiver)).orElse(null);
    }
}
