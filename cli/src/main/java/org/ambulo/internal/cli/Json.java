package org.ambulo.internal.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The {@code --json} option of the measures. */
final class Json {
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

    static void declare(CommandSpec spec) {
        spec.addOption(OptionSpec.builder("--json")
                .description("Print the result as JSON.")
                .build());
    }

    static boolean wanted(ParseResult arguments) {
        return arguments.hasMatchedOption("--json");
    }

    /** Takes maps, lists, arrays, records, numbers and text. */
    static String text(Object value) {
        return GSON.toJson(value);
    }
}
