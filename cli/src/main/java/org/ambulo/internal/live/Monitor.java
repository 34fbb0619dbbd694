package org.ambulo.internal.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.ambulo.api.AmbuloException;

/** A read-only page on loopback, and its data at {@code /state.json}. All methods are [control]. */
public final class Monitor implements AutoCloseable {
    /** Any other name is a web page that has pointed its own at this computer. A tunnel may change the port. */
    private static final Pattern LOCAL = Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

    private static final Map<String, String> FILES = Map.of("/", "monitor.html", "/monitor.js", "monitor.js");
    private static final int THREADS = 4;

    private final HttpServer server;
    private final ExecutorService workers = Executors.newFixedThreadPool(THREADS);
    private volatile Supplier<String> state = () -> "{}";

    /** Takes the port at once, so that a clash is found before anything loads. */
    public Monitor(int port) {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        } catch (IOException e) {
            throw new AmbuloException(
                    "The monitor's port " + port + " cannot be opened (" + e.getMessage() + "); choose another.", e);
        }
        server.setExecutor(workers);
        server.createContext("/", this::serve);
        server.start();
    }

    /** Until this is called, the page says that the show is loading. */
    public void show(Supplier<String> json) {
        state = json;
    }

    public String address() {
        return "http://localhost:" + server.getAddress().getPort() + "/";
    }

    @Override
    public void close() {
        server.stop(0);
        workers.shutdownNow();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = String.valueOf(exchange.getRequestURI().getPath());
            String file = FILES.get(path);
            if (!LOCAL.matcher(String.valueOf(exchange.getRequestHeaders().getFirst("Host")))
                    .matches()) exchange.sendResponseHeaders(403, -1);
            else if (!exchange.getRequestMethod().equals("GET")) exchange.sendResponseHeaders(405, -1);
            else if (path.equals("/state.json"))
                send(exchange, "application/json", state.get().getBytes(UTF_8));
            else if (file == null) exchange.sendResponseHeaders(404, -1);
            else {
                try (InputStream in = Objects.requireNonNull(Monitor.class.getResourceAsStream(file))) {
                    send(exchange, file.endsWith(".js") ? "text/javascript" : "text/html", in.readAllBytes());
                }
            }
        }
    }

    private static void send(HttpExchange exchange, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        exchange.getResponseHeaders()
                .set("Content-Security-Policy", "default-src 'self'; style-src 'unsafe-inline'; img-src data:");
        exchange.sendResponseHeaders(200, body.length);
        exchange.getResponseBody().write(body);
    }
}
