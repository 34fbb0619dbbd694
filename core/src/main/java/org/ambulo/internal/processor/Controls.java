package org.ambulo.internal.processor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.internal.text.Names;

/**
 * A processor's parameters. A subclass declares each as a field; the order of declaration is public. Reading them must change
 * nothing, not even a scratch array, since a {@link Preroll} reads beside the audio thread.
 */
public abstract class Controls {
    /** Made beforehand, so that choosing a scenario by its number allocates nothing. */
    private static final String[] NUMERALS =
            IntStream.range(0, 256).mapToObj(String::valueOf).toArray(String[]::new);

    private final List<Control> controls = new ArrayList<>();
    private final Map<String, Control> byId = new HashMap<>();
    private final AtomicLong stamps = new AtomicLong();
    private final AtomicLong version = new AtomicLong();
    private final AtomicLong groupsBegun = new AtomicLong();
    private final AtomicLong groupsEnded = new AtomicLong();
    /** Where each release's additions begin in {@link #controls}. */
    private final List<Integer> additions = new ArrayList<>();

    private volatile Runnable reload = () -> {};
    private long appliedVersion;

    /** [setup] */
    protected Controls() {}

    /** [setup] */
    public final Control add(Declaration declaration) {
        Control control = new Control(declaration);
        controls.add(control);
        byId.put(declaration.id(), control);
        return control;
    }

    /**
     * [setup] Marks the parameters that follow as those of the next release. A chain lists them after all its members' earlier
     * ones, so that its list too only grows at the end.
     */
    public final void beginNextRelease() {
        additions.add(controls.size());
    }

    /** The parameters by the release that added them, oldest first. */
    final List<List<Parameter>> parametersByRelease() {
        List<Parameter> all = parameters();
        List<List<Parameter>> releases = new ArrayList<>();
        int from = 0;
        for (int to : additions) {
            releases.add(all.subList(from, to));
            from = to;
        }
        releases.add(all.subList(from, all.size()));
        return releases;
    }

    /** [any] */
    final void set(Control control, double value) {
        Parameter.Kind kind = control.declaration.kind();
        if (!Double.isFinite(value) || kind == Parameter.Kind.FILE) return;
        if (kind == Parameter.Kind.TEXT) set(control, numeral(Math.max(1, Math.round(value))));
        else if (kind != Parameter.Kind.TRIGGER) store(control, control.declaration.constrain(value));
        else if (value >= 0.5) control.action.run();
    }

    private static String numeral(long number) {
        return number < NUMERALS.length ? NUMERALS[(int) number] : String.valueOf(number);
    }

    /** [any] Until the matching {@link #endGroup}, the audio thread keeps the values that it has. */
    final void beginGroup() {
        groupsBegun.incrementAndGet();
    }

    /** [any] */
    final void endGroup() {
        groupsEnded.incrementAndGet();
    }

    final void onReload(Runnable action) {
        reload = action;
    }

    final List<Parameter> parameters() {
        return controls.stream().<Parameter>map(control -> control.declaration).toList();
    }

    final boolean has(String id) {
        return byId.containsKey(id);
    }

    final Control get(String id) {
        Control control = byId.get(id);
        if (control == null) throw unknown(id, byId.keySet());
        return control;
    }

    static AmbuloException unknown(String id, Collection<String> known) {
        return new AmbuloException(
                "There is no parameter " + Names.quote(id) + "; " + Names.suggest(id, known, "the manual lists them."));
    }

    final void set(Control control, String text) {
        if (Declaration.isText(control.declaration)) {
            control.text = text;
            announce(control, stamps.incrementAndGet(), true);
            return;
        }
        double value = Declaration.parse(control.declaration, text);
        if (Double.isNaN(value)) store(control, value);
        else set(control, value);
    }

    final void clear(Control control) {
        if (control.requestedStamp == 0) return;
        boolean differs = !control.isDefault();
        control.text = "";
        control.requested = control.declaration.defaultValue();
        announce(control, 0, differs);
    }

    /** [control] Makes this idle copy's values the latest requests of another of its kind, to compute a view from. */
    public final void mirror(Controls other) {
        for (int i = 0; i < controls.size(); i++) controls.get(i).mirror(other.controls.get(i));
    }

    final Map<String, String> settings() {
        record Setting(long stamp, Control control) {}
        Map<String, String> settings = new LinkedHashMap<>();
        controls.stream()
                .map(control -> new Setting(control.requestedStamp, control))
                .filter(setting -> setting.stamp() > 0)
                .sorted(Comparator.comparingLong(Setting::stamp))
                .map(Setting::control)
                .forEach(c -> settings.put(
                        c.declaration.id(),
                        Declaration.isText(c.declaration) ? c.text : Declaration.format(c.declaration, c.requested)));
        return settings;
    }

    /** [audio] Takes over the requested values, unless a group is half written; true if any is new. */
    final boolean refresh() {
        long ended = groupsEnded.get();
        long current = version.get();
        if (current == appliedVersion) return false;
        for (int i = 0; i < controls.size(); i++) controls.get(i).stage();
        if (groupsBegun.get() != ended) return false;
        for (int i = 0; i < controls.size(); i++) controls.get(i).commit();
        appliedVersion = current;
        return true;
    }

    private void store(Control control, double value) {
        boolean differs = Double.compare(control.requested, value) != 0;
        control.requested = value;
        announce(control, stamps.incrementAndGet(), differs);
    }

    private void announce(Control control, long stamp, boolean differs) {
        control.requestedStamp = stamp;
        version.incrementAndGet();
        if (differs && !control.declaration.automatable()) reload.run();
    }
}
