package org.ambulo.internal.cli.command;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The {@code --json} option of the measures. */
public final class Json {
    /** JSON has no NaN or infinity, so they become null. */
    private static final JsonSerializer<Number> FINITE = (number, type, context) ->
            Double.isFinite(number.doubleValue()) ? new JsonPrimitive(number) : JsonNull.INSTANCE;

    private static final Gson GSON = new GsonBuilder()
            .registerTypeAdapter(Double.class, FINITE)
            .registerTypeAdapter(double.class, FINITE)
            .registerTypeAdapter(Float.class, FINITE)
            .registerTypeAdapter(float.class, FINITE)
            .serializeNulls()
            .create();

    private Json() {}

    public static void declare(CommandSpec spec) {
        Options.flag(spec, "json", "Print the result as JSON.");
    }

    public static boolean wanted(ParseResult arguments) {
        return arguments.hasMatchedOption("--json");
    }

    /** Takes maps, lists, arrays, records, numbers and text. */
    public static String text(Object value) {
        return GSON.toJson(value);
    }

    /** One object with the components of all the records. */
    public static String joined(List<Record> parts) {
        JsonObject all = new JsonObject();
        for (Record part : parts)
            all.asMap().putAll(GSON.toJsonTree(part).getAsJsonObject().asMap());
        return GSON.toJson(all);
    }
}
