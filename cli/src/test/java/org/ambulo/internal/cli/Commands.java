package org.ambulo.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.stream.Stream;
import org.ambulo.testing.Outside;

/** Runs the command inside the test's JVM. */
final class Commands {
    private Commands() {}

    static Outside.Result run(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Outside.Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Adds the option, and returns the result. */
    static JsonObject json(Object... arguments) {
        return JsonParser.parseString(Commands.succeed(
                        Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray()))
                .getAsJsonObject();
    }

    /** Returns standard output. */
    static String succeed(Object... arguments) {
        Outside.Result result = run(arguments);
        assertThat(result.status()).as(result.err()).isZero();
        return result.out();
    }
}
