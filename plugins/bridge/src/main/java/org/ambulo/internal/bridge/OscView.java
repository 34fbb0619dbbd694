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
    private OscView() {}

    /** The settings that mean something to a processor, the port first. */
    static List<Map<String, Object>> declarations(Processor processor) {
        boolean posed = processor.parameters().stream()
                .anyMatch(parameter ->
                        parameter.id().equals("yaw") || parameter.id().equals("x"));
        return OscSettings.ALL.stream()
                .filter(setting -> posed || setting.id().matches("osc-(port|host|name|reply-port)"))
                .map(setting -> Map.<String, Object>of(
                        "id", setting.id(),
                        "name", setting.name(),
                        "description", setting.description(),
                        "choices", setting.id().equals(OscSettings.PROFILE) ? Profile.SHIPPED : List.of(),
                        "usual",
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

    static Map<String, Object> of(Remote remote) {
        Activity activity = remote.activity();
        String condition = !activity.problem().isEmpty()
                ? "failed"
                : activity.port() == 0
                        ? "off"
                        : activity.isSilent() ? "silent" : activity.understood() > 0 ? "active" : "waiting";
        return Map.of(
                "settings",
                remote.settings(),
                "condition",
                condition,
                "summary",
                activity.problem().isEmpty() ? activity.summary() : "see below");
    }
}
