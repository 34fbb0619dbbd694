package org.ambulo.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import org.ambulo.testing.Udp;

/** Asks a monitor that the test has started. */
final class Web {
    private Web() {}

    static int freePort() {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The whole answer. {@code host} is the name under which the page is asked for. */
    static String request(int port, String line, String host) throws IOException {
        return request(InetAddress.getLoopbackAddress(), port, line, host);
    }

    static String request(InetAddress own, int port, String line, String host) throws IOException {
        try (Socket socket = new Socket(own, port)) {
            socket.getOutputStream()
                    .write((line + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    static JsonObject state(int port) {
        try {
            String answer = request(port, "GET /state.json", "localhost");
            return JsonParser.parseString(answer.substring(answer.indexOf('{'))).getAsJsonObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits until the show has played for so much longer. */
    static void playOn(int port, double seconds) {
        double until = state(port).get("seconds").getAsDouble() + seconds;
        Udp.await("more sound", () -> state(port).get("seconds").getAsDouble() > until);
    }

    /** An element of one of the state's lists. */
    static JsonObject item(int port, String list, int index) {
        return state(port).getAsJsonArray(list).get(index).getAsJsonObject();
    }
}
