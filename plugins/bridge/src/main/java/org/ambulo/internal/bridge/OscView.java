package org.ambulo.internal.bridge;

import java.util.List;
import java.util.Map;
import org.ambulo.api.Processor;
import org.ambulo.internal.osc.Activity;
import org.ambulo.internal.osc.OscSettings;
import org.ambulo.internal.osc.Profile;
import org.ambulo.internal.osc.Remote;
import org.ambulo.internal.processor.Declaration;

/** Remote control as an editor shows it. All [control]. */
final class OscView {
    /** A setting, with its default in words as {@code usual}. */
    record Declared(String id, String name, String description, List<String> choices, String usual) {}

    record State(Map<String, String> settings, String condition, String summary) {}

    private OscView() {}

    /** The settings that mean something to a processor, the port first. */
    static List<Declared> declarations(Processor processor) {
        boolean posed = processor.parameters().stream()
                .anyMatch(parameter ->
                        parameter.id().equals("yaw") || parameter.id().equals("x"));
        return OscSettings.ALL.stream()
                .filter(setting -> posed || setting.id().matches("osc-(port|host|name|reply-port)"))
                .map(setting -> new Declared(
                        setting.id(),
                        setting.name(),
                        setting.description(),
                        setting.id().equals(OscSettings.PROFILE) ? Profile.SHIPPED : List.of(),
                        switch (setting.id()) {
                            case OscSettings.PORT -> "off";
                            case OscSettings.HOST -> "loopback";
                            default ->
                                Declaration.isText(setting)
                                        ? "none"
                                        : Declaration.format(setting, setting.defaultValue());
                        }))
                .toList();
    }

    static State of(Remote remote) {
        Activity activity = remote.activity();
        String condition = !activity.problem().isEmpty()
                ? "failed"
                : activity.port() == 0
                        ? "off"
                        : activity.isSilent() ? "silent" : activity.understood() > 0 ? "active" : "waiting";
        return new State(remote.settings(), condition, activity.problem().isEmpty() ? activity.summary() : "see below");
    }
}
