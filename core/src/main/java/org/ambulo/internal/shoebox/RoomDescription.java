package org.ambulo.internal.shoebox;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.processor.Declaration;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** The settings of a room as the user wrote them, each with its place for messages. A later one replaces an earlier. */
public final class RoomDescription {
    /** Stands between the points of several sources. */
    public static final String BETWEEN_SOURCES = " | ";

    private static final String POINT = "x, y and z in metres, as in 2,3,1.5";

    private record Written(String text, String place) {}

    private final Map<RoomSetting, Written> settings = new EnumMap<>(RoomSetting.class);

    /** {@code place} starts each message about this setting. */
    public RoomDescription set(String name, String text, String place) {
        RoomSetting setting = RoomSetting.named(name).orElseThrow(() -> {
            List<String> known =
                    Arrays.stream(RoomSetting.values()).map(RoomSetting::id).toList();
            return new AmbuloException(place + "a room has no setting " + Names.quote(name) + "; "
                    + Names.suggest(name, known, "choose from " + String.join(", ", known) + "."));
        });
        if (setting == RoomSetting.ABSORPTION) settings.remove(RoomSetting.REVERB);
        if (setting == RoomSetting.REVERB) settings.remove(RoomSetting.ABSORPTION);
        if (setting == RoomSetting.RAYS) settings.remove(RoomSetting.MAX_ERROR);
        if (setting == RoomSetting.MAX_ERROR) settings.remove(RoomSetting.RAYS);
        if (setting == RoomSetting.MESH) settings.remove(RoomSetting.SHOEBOX);
        if (setting == RoomSetting.SHOEBOX && has(RoomSetting.MESH))
            settings.keySet().removeAll(RoomSetting.OF_MESHES);
        settings.put(setting, new Written(Names.trim(text), place));
        return this;
    }

    public Map<String, String> asText() {
        Map<String, String> text = new LinkedHashMap<>();
        settings.forEach((setting, written) -> text.put(setting.id(), written.text()));
        return text;
    }

    public boolean has(RoomSetting setting) {
        return settings.containsKey(setting);
    }

    public Optional<String> text(RoomSetting setting) {
        return Optional.ofNullable(settings.get(setting)).map(Written::text);
    }

    /** One of the words, in lower case; empty if not set. */
    public Optional<String> choice(RoomSetting setting, List<String> words) {
        Optional<String> word = text(setting).map(Names::key);
        if (word.isEmpty() || words.contains(word.get())) return word;
        throw refuse(setting, "use " + String.join(" or ", words));
    }

    Vec3 point(RoomSetting setting, Vec3 otherwise) {
        return has(setting) ? point(setting, written(setting).text(), POINT) : otherwise;
    }

    /** The sources' points, or the given one if none is set. */
    public List<Vec3> sources(Vec3 otherwise) {
        if (!has(RoomSetting.SOURCE)) return List.of(otherwise);
        return Arrays.stream(written(RoomSetting.SOURCE).text().split("\\|", -1))
                .map(text -> point(RoomSetting.SOURCE, Names.trim(text), POINT + " or, for several, 2,3,1.5 | 4,1,1.5"))
                .toList();
    }

    private Vec3 point(RoomSetting setting, String text, String shape) {
        double[] values = list(setting, text, "m", -1000, 1000, List.of(3), shape);
        return new Vec3(values[0], values[1], values[2]);
    }

    public boolean toggle(RoomSetting setting, boolean otherwise) {
        if (!has(setting)) return otherwise;
        try {
            return Declaration.parse(
                            Declaration.toggle(setting.id(), "", otherwise, ""),
                            written(setting).text())
                    == 1;
        } catch (AmbuloException e) {
            throw refuse(setting, "use on or off");
        }
    }

    public double number(RoomSetting setting, String unit, double least, double most, double otherwise) {
        if (!has(setting)) return otherwise;
        double value = Numbers.parse(written(setting).text(), unit);
        if (value >= least && value <= most) return value;
        throw refuse(setting, "use " + range(least, most));
    }

    public int whole(RoomSetting setting, int least, int most, int otherwise) {
        if (has(setting) && Numbers.mayBeThousands(written(setting).text(), most))
            throw refuse(setting, "use digits alone");
        double value = number(setting, "Hz", least, most, otherwise);
        if (value != Math.rint(value)) throw refuse(setting, "use a whole number");
        return (int) value;
    }

    /** One number, or a list of one of the given lengths. */
    double[] list(RoomSetting setting, String unit, double least, double most, List<Integer> lengths, String shape) {
        return list(setting, written(setting).text(), unit, least, most, lengths, shape);
    }

    private double[] list(
            RoomSetting setting,
            String text,
            String unit,
            double least,
            double most,
            List<Integer> lengths,
            String shape) {
        double single = Numbers.parse(text, unit);
        String[] sides = text.split("[xX*\u00d7]", -1);
        double[] values = sides.length > 1
                ? Arrays.stream(sides)
                        .mapToDouble(side -> Numbers.parse(side, unit))
                        .toArray()
                : !Double.isNaN(single) && lengths.contains(1) ? new double[] {single} : Numbers.parseList(text);
        if (lengths.contains(values.length) && Arrays.stream(values).allMatch(value -> value >= least && value <= most))
            return values;
        throw refuse(setting, "give " + shape + ", each from " + range(least, most));
    }

    public AmbuloException refuse(RoomSetting setting, String remedy) {
        Written written = written(setting);
        return new AmbuloException(
                written.place() + setting.id() + " cannot be " + Names.quote(written.text()) + "; " + remedy + ".");
    }

    private Written written(RoomSetting setting) {
        return settings.getOrDefault(setting, new Written("left to its default", ""));
    }

    private static String range(double least, double most) {
        return Numbers.exact(least) + " to " + Numbers.exact(most);
    }
}
