package org.ambulo.internal.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;

/** A read-only page, and its data at {@code /state.json}. All methods are [control]. */
public final class Monitor implements AutoCloseable {
    /** Any other name is a web page that has pointed its own at this computer. A tunnel may change the port. */
    private static final Pattern LOCAL = Pattern.compile("(?i)(localhost|127(\\.\\d+){3}|\\[::1])(:\\d+)?");

    /** On the network also an address in digits, and the names that only a local network can give: one word, or one in .local. */
    private static final Pattern NEARBY =
            Pattern.compile("(?i)([\\d.]+|\\[[\\da-f:.]+]|[\\w-]+(\\.local\\.?)?)(:\\d+)?");

    private static final Map<String, String> FILES =
            Map.of("/", "monitor.html", "/monitor.js", "monitor.js", "/plan.js", "plan.js");
    /** A phone that leaves the network in the middle of a request must not keep a thread. */
    private static final String PATIENCE_SECONDS = "10";

    private static final int THREADS = 4;

    private final HttpServer server;
    private final InetAddress host;
    private final ExecutorService workers = Executors.newFixedThreadPool(THREADS);
    private volatile Supplier<String> state = () -> "{}";

    /** Takes the port at once, so that a clash is found before anything loads. */
    public Monitor(InetSocketAddress address) {
        host = address.getAddress();
        for (String limit : List.of("sun.net.httpserver.maxReqTime", "sun.net.httpserver.maxRspTime"))
            System.getProperties().putIfAbsent(limit, PATIENCE_SECONDS);
        try {
            server = HttpServer.create(address, 0);
        } catch (IOException e) {
            throw new AmbuloException(
                    "The monitor's port " + address.getPort() + " on " + address.getHostString() + " cannot be opened ("
                            + e.getMessage() + "); choose another with --monitor.",
                    e);
        }
        server.setExecutor(workers);
        server.createContext("/", this::serve);
        server.start();
    }

    /** Until this is called, the page says that the show is loading. */
    public void show(Supplier<String> json) {
        state = json;
    }

    /** Where the page is, in a sentence. */
    public String announcement() {
        if (host.isLoopbackAddress()) return "The monitor is at " + url(host);
        Stream<InetAddress> hosts = host.isAnyLocalAddress()
                ? Stream.concat(Stream.of(InetAddress.getLoopbackAddress()), ownAddresses())
                : Stream.of(host);
        return "The monitor is at " + hosts.map(this::url).collect(Collectors.joining(" and "))
                + "; anyone on the network can read it.";
    }

    @Override
    public void close() {
        server.stop(0);
        workers.shutdownNow();
    }

    private String url(InetAddress address) {
        String name = address.equals(InetAddress.getLoopbackAddress())
                ? "localhost"
                : address instanceof Inet4Address ? address.getHostAddress() : "[" + address.getHostAddress() + "]";
        return "http://" + name + ":" + server.getAddress().getPort() + "/";
    }

    private static Stream<InetAddress> ownAddresses() {
        try {
            return NetworkInterface.networkInterfaces()
                    .flatMap(NetworkInterface::inetAddresses)
                    .filter(address -> address instanceof Inet4Address && !address.isLoopbackAddress());
        } catch (SocketException e) {
            return Stream.empty();
        }
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = String.valueOf(exchange.getRequestURI().getPath());
            String file = FILES.get(path);
            if (!(host.isLoopbackAddress() ? LOCAL : NEARBY)
                    .matcher(String.valueOf(exchange.getRequestHeaders().getFirst("Host")))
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
