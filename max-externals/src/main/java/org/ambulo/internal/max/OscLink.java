package org.ambulo.internal.max;

import com.cycling74.max.Atom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.ambulo.api.Parameter;
import org.ambulo.api.Processor;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.osc.Activity;
import org.ambulo.internal.osc.Message;
import org.ambulo.internal.osc.OscSettings;
import org.ambulo.internal.osc.Profile;
import org.ambulo.internal.osc.Remote;
import org.ambulo.internal.processor.Chain;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.text.Names;

/** OSC for one object: messages from udpreceive, and the attributes of a port of its own. [message] unless marked. */
final class OscLink {
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(5);
    /** Where each open object would stand in a chain. One udpreceive commonly feeds them all. */
    private static final Map<OscLink, Integer> STEPS = new ConcurrentHashMap<>();

    private final Patch patch;
    private final Remote remote;
    private final AtomicInteger queued = new AtomicInteger();
    /** Settings that the worker has yet to make, and the profile, whose name is kept as it was typed. */
    private final Map<String, String> typed = new ConcurrentHashMap<>();

    private long complainedNanos = System.nanoTime() - QUIET_NANOS;
    private long refusalsTold;
    private String problemTold = "";
    private List<Integer> activityTold = List.of(0, 0, 0, 0);

    OscLink(Patch patch, Processor processor) {
        this.patch = patch;
        remote = Processors.remote(processor, () -> {});
        int step = Chain.step(processor.id());
        STEPS.put(this, step);
        remote.leaveGainWhile(() -> STEPS.values().stream().anyMatch(other -> other < step));
    }

    static boolean has(String name) {
        return OscSettings.find(name).isPresent();
    }

    /** A refusal is counted, and reaches the console with those from the port. */
    void receive(String address, Atom[] arguments) {
        List<Message> replies = new ArrayList<>();
        remote.receive(new Message(address, Atoms.values(arguments)), replies::add);
        replies.forEach(reply -> patch.tell(reply.address(), reply.arguments()));
    }

    void set(String id, List<String> words) {
        String text = Values.text(setting(id), words);
        OscSettings.check(id, text);
        if (!id.equals(OscSettings.PROFILE) || Profile.SHIPPED.contains(Names.key(text))) {
            change(id, text, text, false);
            return;
        }
        String name = SearchPath.name(words);
        patch.onMain(() -> change(id, name, patch.files.find(name), true));
    }

    void clear(String id) {
        change(id, "", "", false);
    }

    List<?> get(String id) {
        Parameter setting = setting(id);
        String text = asTyped().get(id);
        if (Declaration.isText(setting)) return Stream.ofNullable(text).toList();
        return Values.atom(setting, text == null ? setting.defaultValue() : Declaration.parse(setting, text));
    }

    /** What has been set, the port last. */
    Map<String, String> asTyped() {
        Map<String, String> waiting = Map.copyOf(typed);
        Map<String, String> settings = remote.settings();
        settings.putAll(waiting);
        settings.values().removeIf(String::isEmpty);
        String port = settings.remove(OscSettings.PORT);
        if (port != null) settings.put(OscSettings.PORT, port);
        return settings;
    }

    /** [main] Tells the console of trouble, and if {@code reporting} the info outlet of activity. */
    void poll(boolean reporting) {
        Activity now = remote.activity();
        if (!now.problem().isEmpty() && !now.problem().equals(problemTold)) {
            patch.error(now.problem());
            patch.tell("problem", List.of(now.problem()));
        }
        problemTold = now.problem();
        if (now.refused() > refusalsTold && System.nanoTime() - complainedNanos >= QUIET_NANOS) {
            patch.error(now.refusal());
            refusalsTold = now.refused();
            complainedNanos = System.nanoTime();
        }
        int rateHz = now.isSilent() ? 0 : (int) Math.round(now.poseRateHz());
        List<Integer> activity = List.of(now.port(), (int) now.understood(), (int) now.refused(), rateHz);
        if (!reporting || activity.equals(activityTold)) return;
        activityTold = activity;
        patch.tell("osc", activity);
    }

    /** [main] Has the activity reported again. */
    void forget() {
        activityTold = List.of();
    }

    /** [main] */
    void close() {
        STEPS.remove(this);
        patch.inBackground(remote::close);
    }

    /** Opening a port or a file may wait, so it is left to the worker, and so is whatever must come after it. */
    private void change(String id, String asTyped, String text, boolean readsFile) {
        typed.put(id, asTyped);
        Runnable change = () -> {
            try {
                remote.set(id, text);
                if (id.equals(OscSettings.PROFILE)) remote.warnings().forEach(patch::post);
                else typed.remove(id, asTyped);
            } finally {
                queued.decrementAndGet();
            }
        };
        boolean behindAnother = queued.getAndIncrement() > 0;
        if (behindAnother || readsFile || id.equals(OscSettings.PORT) || id.equals(OscSettings.HOST))
            patch.inBackground(change);
        else change.run();
    }

    private static Parameter setting(String id) {
        return OscSettings.find(id).orElseThrow();
    }
}
