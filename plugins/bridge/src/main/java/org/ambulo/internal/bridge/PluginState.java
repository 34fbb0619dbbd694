package org.ambulo.internal.bridge;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.api.Processor;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.io.settings.Recommended;
import org.ambulo.internal.osc.OscSettings;
import org.ambulo.internal.osc.Remote;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/**
 * What a project stores: a preset with every setting in order, those of OSC, the plug-in's name, and a fingerprint of each file, by
 * which it is known again after a move. All [control].
 */
final class PluginState {
    private static final String PLUGIN = "plug-in";
    private static final String FACTORY_PRESET = "factory-preset";
    private static final String FINGERPRINT = ".fingerprint";

    private final Processor processor;
    private final FactoryPresets presets;
    private final Remote remote;
    private final Map<String, Parameter> parameters = new HashMap<>();
    /** By file name; kept while a file is missing. */
    private final Map<String, String> fingerprints = new HashMap<>();

    /** A restored state keeps its version, and so stays without whatever else comes to be recommended. */
    private int version = Recommended.VERSION;

    PluginState(Processor processor, FactoryPresets presets, Remote remote) {
        this.remote = remote;
        this.processor = processor;
        this.presets = presets;
        processor.parameters().forEach(parameter -> parameters.put(parameter.id(), parameter));
    }

    void set(String id, String text) {
        if (OscSettings.find(id).isPresent()) remote.set(id, text);
        else processor.set(id, text);
        if (isFile(id)) FileFinder.remember(text);
    }

    String save() {
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put(PLUGIN, processor.id());
        lines.put(FACTORY_PRESET, String.valueOf(presets.chosen()));
        processor.settings().forEach((id, text) -> {
            lines.put(id, text);
            if (!isFile(id)) return;
            FileFinder.fingerprint(text).ifPresent(print -> fingerprints.put(text, print));
            if (fingerprints.containsKey(text)) lines.put(id + FINGERPRINT, fingerprints.get(text));
        });
        lines.putAll(remote.settings());
        return Preset.format(version, lines);
    }

    /** Changes nothing unless the whole text is valid. {@code project} is the project's file, if the host tells. */
    void restore(String text, String project) {
        Map<String, String> lines = new LinkedHashMap<>();
        Preset state = Preset.parse(Path.of("The saved state"), text);
        state.settings().stream()
                .filter(entry -> !entry.implied() || parameters.containsKey(entry.name()))
                .forEach(entry -> lines.put(entry.name(), entry.value()));
        if (!processor.id().equals(lines.remove(PLUGIN)))
            throw new AmbuloException(
                    "The saved state is damaged or from another plug-in; the present settings are kept.");
        double preset = Numbers.parse(Objects.requireNonNullElse(lines.remove(FACTORY_PRESET), "0"));
        Map<String, String> osc = new HashMap<>(lines);
        osc.keySet().removeIf(id -> OscSettings.find(id).isEmpty());
        osc.forEach(OscSettings::check);
        lines.keySet().removeAll(osc.keySet());
        Map<String, String> settings = new LinkedHashMap<>();
        lines.forEach((id, value) -> {
            if (id.endsWith(FINGERPRINT)) return;
            Parameter parameter = parameters.get(id);
            if (parameter == null)
                throw new AmbuloException(
                        "The saved state has the unknown setting " + Names.quote(id) + "; update Ambulo to open it.");
            if (!Declaration.isText(parameter)) Declaration.parse(parameter, value);
            String print = lines.get(id + FINGERPRINT);
            if (print != null) fingerprints.put(value, print);
            settings.put(id, print == null ? value : FileFinder.find(value, print, project));
        });
        Map<String, String> before = processor.settings();
        before.keySet().stream().filter(id -> !settings.containsKey(id)).forEach(processor::clear);
        // A file that is already playing is not loaded again, so that an undo does not cut the reverberation.
        boolean healthy = processor.status().problem().isEmpty();
        settings.forEach((id, value) -> {
            if (!(healthy && isFile(id) && value.equals(before.get(id)))) set(id, value);
        });
        version = state.version();
        presets.remember((int) preset);
        remote.restore(osc);
    }

    private boolean isFile(String id) {
        return parameters.containsKey(id) && parameters.get(id).kind() == Parameter.Kind.FILE;
    }
}
