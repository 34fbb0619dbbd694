package org.ambulo.internal.cli;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Udp;

/**
 * A headless Chromium of the test's own, worked through its DevTools protocol. Its command line cannot make a window as narrow as a
 * phone, nor ask how a page was laid out. No name is looked up, so it reaches only this computer.
 */
final class Browser implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 60;

    private final Process process;
    private final WebSocket socket;
    private final Map<Integer, CompletableFuture<JsonObject>> answers = new ConcurrentHashMap<>();
    private String session = "";

    Browser(Path profile) throws IOException {
        List<String> command = command(profile);
        command.addAll(List.of("--remote-debugging-port=0", "about:blank"));
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            Path portFile = profile.resolve("DevToolsActivePort");
            Udp.await("Chromium", () -> portFile.toFile().length() > 0);
            List<String> where = Files.readAllLines(portFile);
            socket = HttpClient.newHttpClient()
                    .newWebSocketBuilder()
                    .buildAsync(URI.create("ws://127.0.0.1:" + where.get(0) + where.get(1)), listener())
                    .join();
            String target = call("Target.createTarget", Map.of("url", "about:blank"))
                    .get("targetId")
                    .getAsString();
            session = call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                    .get("sessionId")
                    .getAsString();
        } catch (IOException | RuntimeException | Error e) {
            process.destroy();
            throw e;
        }
    }

    /** What starts it, to be added to. */
    static List<String> command(Path profile) {
        List<String> command = new ArrayList<>(List.of(
                Outside.program("chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--user-data-dir=" + profile,
                "--hide-scrollbars"));
        if (System.getProperty("user.name").equals("root")) command.add("--no-sandbox");
        return command;
    }

    /** Shows the page on this computer's port, on a screen of so many CSS pixels. A narrow one is a phone's. */
    void open(int port, int width, int height) {
        boolean phone = width < 600;
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", phone ? 2 : 1, "mobile", phone));
        call("Page.navigate", Map.of("url", "http://127.0.0.1:" + port + "/"));
    }

    JsonElement evaluate(String script) {
        JsonObject answer = call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true));
        if (answer.has("exceptionDetails")) throw new AssertionError(answer.toString());
        return answer.getAsJsonObject("result").get("value");
    }

    void await(String condition) {
        Udp.await(condition, () -> evaluate("Boolean(" + condition + ")").getAsBoolean());
    }

    /** Leaves the whole page in target/screenshots. */
    void photograph(String name) throws IOException {
        String png = call("Page.captureScreenshot", Map.of("captureBeyondViewport", true))
                .get("data")
                .getAsString();
        Files.write(
                Files.createDirectories(Path.of("target/screenshots")).resolve(name),
                Base64.getDecoder().decode(png));
    }

    /** Its helpers end after it, and write to the profile until they do. */
    @Override
    public void close() {
        List<ProcessHandle> helpers = process.descendants().toList();
        socket.abort();
        helpers.forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }

    private JsonObject call(String method, Map<String, Object> parameters) {
        int id = answers.size() + 1;
        CompletableFuture<JsonObject> answer = new CompletableFuture<>();
        answers.put(id, answer);
        Map<String, Object> message = new HashMap<>(Map.of("id", id, "method", method, "params", parameters));
        if (!session.isEmpty()) message.put("sessionId", session);
        socket.sendText(new Gson().toJson(message), true).join();
        JsonObject reply = answer.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
        if (reply.has("error")) throw new AssertionError(method + ": " + reply);
        return reply.getAsJsonObject("result");
    }

    private WebSocket.Listener listener() {
        return new WebSocket.Listener() {
            private final StringBuilder text = new StringBuilder();

            @Override
            public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
                text.append(part);
                if (last) {
                    JsonObject message = JsonParser.parseString(text.toString()).getAsJsonObject();
                    text.setLength(0);
                    CompletableFuture<JsonObject> answer =
                            message.has("id") ? answers.get(message.get("id").getAsInt()) : null;
                    if (answer != null) answer.complete(message);
                }
                from.request(1);
                return CompletableFuture.completedFuture(null);
            }
        };
    }
}
