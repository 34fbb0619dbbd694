package org.ambulo.internal.osc;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.processor.SourceControls;
import org.ambulo.internal.text.Names;

/** How one receiver listens, and how its tracker is calibrated. No message can change these. One thread at a time. */
public final class OscSettings {
    public static final String PORT = "osc-port";
    public static final String HOST = "osc-host";
    public static final String NAME = "osc-name";
    public static final String PROFILE = "osc-profile";
    static final String REPLY_PORT = "osc-reply-port";
    static final String SCALE = "osc-scale";
    static final String HEADING = "osc-heading";
    static final List<String> ORIGIN = List.of("osc-origin-x", "osc-origin-y", "osc-origin-z");
    public static final List<String> MOUNT = List.of("osc-mount-yaw", "osc-mount-pitch", "osc-mount-roll");

    /** The one declaration of each setting. New ones go last. */
    public static final List<Parameter> ALL = List.of(
            Declaration.integer(PORT, "Port", 0, 65_535, 0, "UDP port to listen on; 0 is off."),
            Declaration.text(
                    HOST,
                    "Host",
                    "Where to listen: loopback unless set, any for the whole network, or one IP address of this computer."),
            Declaration.text(NAME, "Name", "Makes this one alone answer to /ambulo/NAME/... and /NAME/..."),
            Declaration.text(
                    PROFILE,
                    "Profile",
                    "A shipped tracker profile, or a file, for addresses whose meaning differs between senders."),
            origin(0, "X"),
            origin(1, "Y"),
            origin(2, "Z"),
            Declaration.number(
                    SCALE,
                    "Scale",
                    "",
                    0.0001,
                    10_000,
                    1,
                    "Metres in the scene for each unit of the tracker's position."),
            Declaration.angle(HEADING, "Heading", "Azimuth in the scene of the tracker's front axis."),
            Declaration.angle(
                    MOUNT.get(0), "Mount Yaw", "How the sensor sits on the head: its yaw while the head faces front."),
            Declaration.angle(MOUNT.get(1), "Mount Pitch", "Its pitch then."),
            Declaration.angle(MOUNT.get(2), "Mount Roll", "Its roll then."),
            Declaration.integer(
                    REPLY_PORT, "Reply Port", 1, 65_535, 4002, "The sender's port that gets the answers to queries."));

    private static final Pattern IPV4 =
            Pattern.compile("((25[0-5]|2[0-4]\\d|1?\\d?\\d)\\.){3}(25[0-5]|2[0-4]\\d|1?\\d?\\d)");
    private static final Pattern IPV6 = Pattern.compile("[0-9a-f]*:[0-9a-f:.]+");

    private final Map<String, String> texts = new LinkedHashMap<>();
    private final Map<String, Double> numbers = new HashMap<>();

    OscSettings() {
        ALL.forEach(setting -> numbers.put(setting.id(), setting.defaultValue()));
    }

    /** [any] */
    public static Optional<Parameter> find(String id) {
        return ALL.stream().filter(setting -> setting.id().equals(id)).findFirst();
    }

    /** [any] Refuses a value that is not valid. A profile's file is not opened. */
    public static void check(String id, String text) {
        new OscSettings().set(id, text);
    }

    /** Empty text restores the default. */
    void set(String id, String given) {
        Parameter setting = find(id).orElseThrow(() -> new AmbuloException("There is no setting " + Names.quote(id)
                + "; " + Names.suggest(id, numbers.keySet(), "the manual lists them.")));
        String text = id.equals(PORT) && Names.key(given).equals("off") ? "0" : Names.trim(given);
        if (id.equals(NAME)) text = Names.composed(text);
        if (id.equals(HOST)) host(HOST, text);
        if (id.equals(NAME)
                && (!text.matches("[\\p{L}\\p{M}\\p{N}._-]{0,64}") || text.matches("(?i)source|ambulo|adm")))
            throw new AmbuloException(NAME + " cannot be " + Names.quote(text)
                    + "; use one word of letters, digits and hyphens, other than source, ambulo or adm.");
        numbers.put(
                id,
                text.isEmpty() || Declaration.isText(setting)
                        ? setting.defaultValue()
                        : Declaration.parse(setting, text));
        if (text.isEmpty()) texts.remove(id);
        else texts.put(id, Declaration.isText(setting) ? text : Declaration.format(setting, number(id)));
    }

    double number(String id) {
        return Objects.requireNonNull(numbers.get(id));
    }

    String text(String id) {
        return texts.getOrDefault(id, "");
    }

    Map<String, String> texts() {
        return new LinkedHashMap<>(texts);
    }

    Optional<InetSocketAddress> address() {
        int port = (int) number(PORT);
        return port == 0 ? Optional.empty() : Optional.of(new InetSocketAddress(host(HOST, text(HOST)), port));
    }

    private static Declaration origin(int axis, String name) {
        return SourceControls.coordinate(
                ORIGIN.get(axis),
                "Origin " + name,
                name
                        + " in the scene of the tracker's zero; auto is 0, or the middle of the grid for ADM-OSC and centred profiles.");
    }

    /** [any] Where to listen; {@code label} starts a refusal. */
    public static InetAddress host(String label, String text) {
        String literal =
                switch (Names.key(text)) {
                    case "", "loopback", "localhost" -> "127.0.0.1";
                    case "any", "all" -> "0.0.0.0";
                    default -> Names.key(text);
                };
        return ipAddress(literal)
                .orElseThrow(() -> new AmbuloException(label + " cannot be " + Names.quote(text)
                        + "; use loopback, any, or an IP address of this computer."));
    }

    /** [any] Empty unless the text is one in digits. Names are not looked up, since that can block. */
    public static Optional<InetAddress> ipAddress(String text) {
        if (!IPV4.matcher(text).matches() && !IPV6.matcher(text).matches()) return Optional.empty();
        try {
            return Optional.of(InetAddress.getAllByName(text)[0]);
        } catch (UnknownHostException e) {
            return Optional.empty();
        }
    }
}
