package org.ambulo.internal.bridge;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.io.settings.Recommended;
import org.ambulo.internal.osc.OscSettings;
import org.ambulo.internal.osc.Remote;
import org.ambulo.internal.processor.CarriedSettings;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.processor.EngineProcessor;
import org.ambulo.internal.text.Numbers;

/**
 * What a project stores: a preset with every setting in order, those of OSC, the plug-in's own, the plug-in's name, and a fingerprint of each file, by
 * which it is known again after a move. What a later release has written is carried through. All [control].
 */
final class PluginState {
    private static final String PLUGIN = "plug-in";
    private static final String FACTORY_PRESET = "factory-preset";
    private static final String FINGERPRINT = ".fingerprint";
    /** No release writes these for a number. */
    private static final Pattern DAMAGE = Pattern.compile("(?i)|[+-]?(nan|infinity)");

    private final Rig rig;
    private final EngineProcessor processor;
    private final OwnSettings own;
    private final FactoryPresets presets;
    private final Remote remote;
    private final Map<String, Parameter> parameters = new HashMap<>();
    private final List<Parameter> texts;
    private final CarriedSettings carried = new CarriedSettings();
    /** By file name; kept while a file is missing. */
    private final Map<String, String> fingerprints = new HashMap<>();

    /** A restored state keeps its version, and so stays without whatever else comes to be recommended. */
    private int version = Recommended.VERSION;

    PluginState(Rig rig, OwnSettings own, FactoryPresets presets, Remote remote) {
        this.rig = rig;
        this.own = own;
        this.remote = remote;
        processor = rig.processor;
        this.presets = presets;
        rig.parameters().forEach(parameter -> parameters.put(parameter.id(), parameter));
        texts = rig.parameters().stream().filter(Declaration::isText).toList();
    }

    void set(String id, String text) {
        if (OscSettings.find(id).isPresent()) remote.set(id, text);
        else if (own.has(id)) own.set(id, text);
        else rig.ownerOf(id).set(id, text);
        if (isFile(id)) FileFinder.remember(text);
    }

    /** The first preset makes the plug-in as new. */
    void choose(int preset) {
        presets.choose(preset);
        if (presets.chosen() != 0) return;
        carried.forgetAll();
        if (own.has(OwnSettings.FIND_SOURCES)) own.set(OwnSettings.FIND_SOURCES, "on");
    }

    /** Whether it dates from before {@code across} and {@code along}, so that its automation is drawn in metres. */
    boolean isReleased() {
        return version < Recommended.VERSION;
    }

    /** The part of the state that no parameter of the host's shows. */
    Map<String, String> unseenByHost() {
        Map<String, String> unseen = new HashMap<>(remote.settings());
        unseen.putAll(own.settings());
        // The first is a parameter of the host's, and playing is no change to a project.
        unseen.keySet().removeAll(List.of(OwnSettings.FIND_SOURCES, OwnSettings.SOURCES_HEARD));
        for (Parameter text : texts) {
            String name = rig.ownerOf(text.id()).text(text.id());
            if (!name.isEmpty() && (isFile(text.id()) || HostParameters.numberOf(name) < 1))
                unseen.put(text.id(), name);
        }
        return unseen;
    }

    /** Says what the restored state has that is not applied. */
    Optional<String> notice() {
        return own.notice().or(this::releaseNotice);
    }

    private Optional<String> releaseNotice() {
        Optional<String> notice = carried.isEmpty() ? Optional.empty() : carried.notice(settings());
        return notice.isEmpty() && version > Recommended.VERSION
                ? Optional.of("The saved state is from a later release; update Ambulo if it sounds otherwise.")
                : notice;
    }

    String save() {
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put(PLUGIN, processor.id());
        lines.put(FACTORY_PRESET, String.valueOf(presets.toSave()));
        carried.among(settings()).forEach((id, text) -> {
            lines.put(id, text);
            if (!isFile(id)) return;
            FileFinder.fingerprint(text).ifPresent(print -> fingerprints.put(text, print));
            if (fingerprints.containsKey(text)) lines.put(id + FINGERPRINT, fingerprints.get(text));
        });
        return Preset.format(version, lines);
    }

    /** Changes nothing if the text is damaged. {@code project} is the project's file, if the host tells. */
    void restore(String text, String project) {
        Map<String, String> lines = new LinkedHashMap<>();
        Preset state = Preset.parseAnyVersion(Path.of("The saved state"), text);
        state.settings().stream()
                .filter(entry -> !entry.implied() || parameters.containsKey(entry.name()))
                .forEach(entry -> lines.put(entry.name(), entry.value()));
        if (!processor.id().equals(lines.remove(PLUGIN)))
            throw new AmbuloException(
                    "The saved state is damaged or from another plug-in; the present settings are kept.");
        double preset = Numbers.parse(Objects.requireNonNullElse(lines.remove(FACTORY_PRESET), "0"));
        Map<String, String> prints = new HashMap<>();
        for (Parameter file : texts) {
            String print = lines.remove(file.id() + FINGERPRINT);
            if (print != null) prints.put(file.id(), print);
        }

        Map<String, String> known = new LinkedHashMap<>(lines);
        known.entrySet().removeIf(line -> !understands(line.getKey(), line.getValue()));
        prints.forEach((id, print) -> known.computeIfPresent(id, (unused, file) -> {
            fingerprints.put(file, print);
            return FileFinder.find(file, print, project);
        }));
        Map<String, String> settings = new LinkedHashMap<>();
        // An unknown value is replaced by the recommended one, where the state has those under it.
        if (state.recommends()) {
            Recommended.of(processor).stream()
                    .filter(entry -> !known.containsKey(entry.name()))
                    .forEach(entry -> settings.put(entry.name(), entry.value()));
        }
        settings.putAll(known);
        apply(settings);
        version = state.version();
        presets.remember((int) preset);

        Map<String, String> inForce = settings();
        carried.forgetAll();
        lines.forEach((id, value) -> {
            if (known.containsKey(id)) carried.applied(id, inForce.getOrDefault(id, value));
            else carried.carry(id, value, inForce.get(id));
        });
    }

    private Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>(rig.settings());
        settings.putAll(remote.settings());
        settings.putAll(own.settings());
        return settings;
    }

    /** False for what a later release may have written; throws for what none can have. */
    private boolean understands(String id, String value) {
        Parameter parameter = parameters.get(id);
        if (parameter == null && OscSettings.find(id).isEmpty() && !own.has(id)) return false;
        try {
            if (own.has(id)) OwnSettings.check(id, value);
            else if (parameter == null) OscSettings.check(id, value);
            else if (!Declaration.isText(parameter)) Declaration.parse(parameter, value);
            return true;
        } catch (AmbuloException e) {
            if (DAMAGE.matcher(value).matches()) throw e;
            return false;
        }
    }

    /** Replaces all settings with valid ones. */
    private void apply(Map<String, String> settings) {
        own.leaveUnlessIn(settings);
        Map<String, String> before = rig.settings();
        before.keySet().stream()
                .filter(id -> !settings.containsKey(id))
                .forEach(id -> rig.ownerOf(id).clear(id));
        // A file that is already playing is not loaded again, so that an undo does not cut the reverberation.
        boolean healthy =
                rig.statuses().stream().allMatch(status -> status.problem().isEmpty());
        Map<String, String> osc = new HashMap<>();
        Map<String, String> ofPlugin = new HashMap<>();
        settings.forEach((id, value) -> {
            if (own.has(id)) ofPlugin.put(id, value);
            else if (!parameters.containsKey(id)) osc.put(id, value);
            else if (!(healthy && isFile(id) && value.equals(before.get(id)))) set(id, value);
        });
        remote.restore(osc);
        own.restore(ofPlugin);
    }

    private boolean isFile(String id) {
        return parameters.containsKey(id) && parameters.get(id).kind() == Parameter.Kind.FILE;
    }
}
