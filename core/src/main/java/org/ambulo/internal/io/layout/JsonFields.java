package org.ambulo.internal.io.layout;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.TextFile;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/**
 * A JSON object as people write one: its keys in any letter case, numbers perhaps in quotes, and with comments. All methods are
 * [control].
 *
 * @param place starts each message about it
 */
record JsonFields(JsonObject object, String place) {
    private static final Pattern LINE = Pattern.compile("at line (\\d+) ");

    /** Editing leaves a comma after the last member, perhaps before a comment. */
    private static final Pattern LAST_COMMA = Pattern.compile(",(?=\\s*+(//.{0,200}+\\s*+)?[}\\]])");

    static JsonFields parse(String file, String text) {
        // A word processor curls every quotation mark.
        String straight = text.contains("\"") ? text : text.replaceAll("[\u201c\u201d]", "\"");
        JsonReader reader =
                new JsonReader(new StringReader(LAST_COMMA.matcher(straight).replaceAll("")));
        reader.setStrictness(Strictness.LENIENT);
        try {
            JsonElement top = value(reader, file);
            if (reader.peek() != JsonToken.END_DOCUMENT) throw new IOException("There is more after the end");
            return of(top, file + ": ");
        } catch (IOException | JsonParseException e) {
            throw new AmbuloException(
                    place(reader, file)
                            + "this is not valid JSON; look for a missing comma, bracket or quotation mark, or a decimal comma.",
                    e);
        }
    }

    /** Gson's own would let the later of two equal keys win in silence. The reader limits the depth. */
    private static JsonElement value(JsonReader reader, String file) throws IOException {
        if (reader.peek() == JsonToken.BEGIN_ARRAY) {
            JsonArray array = new JsonArray();
            reader.beginArray();
            while (reader.hasNext()) array.add(value(reader, file));
            reader.endArray();
            return array;
        }
        if (reader.peek() != JsonToken.BEGIN_OBJECT) return JsonParser.parseReader(reader);
        JsonObject object = new JsonObject();
        Set<String> keys = new HashSet<>();
        reader.beginObject();
        while (reader.hasNext()) {
            String key = reader.nextName();
            if (!keys.add(plain(key)))
                throw new AmbuloException(
                        place(reader, file) + "the key " + Names.quote(key) + " stands twice; remove one.");
            object.add(key, value(reader, file));
        }
        reader.endObject();
        return object;
    }

    /** The reader tells its line only in words. */
    private static String place(JsonReader reader, String file) {
        Matcher line = LINE.matcher(reader.toString());
        return line.find() ? TextFile.place(file, Long.parseLong(line.group(1))) : file + ": ";
    }

    static JsonFields of(JsonElement element, String place) {
        if (element.isJsonObject()) return new JsonFields(element.getAsJsonObject(), place);
        throw new AmbuloException(place + "an object in curly brackets is needed here, as the IEM plug-ins write it.");
    }

    /** NaN for anything but a number, plain or in quotes. */
    static double number(JsonElement element) {
        return element.isJsonPrimitive() ? Numbers.parse(element.getAsString()) : Double.NaN;
    }

    Optional<JsonElement> find(String key) {
        return object.entrySet().stream()
                .filter(entry -> plain(entry.getKey()).equals(plain(key)))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    Optional<JsonFields> child(String key) {
        return find(key).map(value -> of(value, place + "in " + key + ", "));
    }

    /** Empty if it is missing. */
    List<JsonElement> list(String key) {
        Optional<JsonElement> found = find(key);
        if (found.isEmpty()) return List.of();
        if (found.get().isJsonArray()) return found.get().getAsJsonArray().asList();
        throw new AmbuloException(place + key + " must be a list in square brackets.");
    }

    String text(String key, String ifMissing) {
        return find(key)
                .map(value -> value.isJsonPrimitive() ? value.getAsString() : value.toString())
                .orElse(ifMissing);
    }

    /** {@code ifMissing} is NaN where a value is needed. */
    double number(String key, double ifMissing, double least, double most) {
        double value = find(key).map(JsonFields::number).orElse(ifMissing);
        if (value >= least && value <= most) return value;
        throw refusal(key, Numbers.exact(least) + " to " + Numbers.exact(most));
    }

    boolean flag(String key) {
        return switch (Names.key(text(key, "false"))) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw refusal(key, "true or false");
        };
    }

    AmbuloException refusal(String key, String allowed) {
        return new AmbuloException(place + key
                + (find(key).isEmpty() ? " is missing" : " cannot be " + Names.quote(text(key, ""))) + "; use "
                + allowed + ".");
    }

    /** Refuses a slip of a known key, and tells of any other that is unknown. */
    void checkKeys(List<String> known, Consumer<String> unknown) {
        for (String key : object.keySet()) {
            if (known.stream().anyMatch(each -> plain(each).equals(plain(key)))) continue;
            Optional<String> meant = Names.nearest(key, known);
            if (meant.isPresent())
                throw new AmbuloException(
                        place + "there is no key " + Names.quote(key) + "; did you mean " + meant.get() + "?");
            unknown.accept(key);
        }
    }

    private static String plain(String key) {
        return Names.key(key).replace("-", "");
    }
}
