package org.ambulo.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.ambulo.testing.Udp;

/** A command that runs in the test's JVM until it is stopped. */
final class Running implements AutoCloseable {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final FutureTask<Integer> status;
    private final Thread thread;

    Running(Object... arguments) {
        status = new FutureTask<>(() -> Main.run(
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new)));
        thread = new Thread(status);
        thread.start();
    }

    /** Waits for a phrase on either stream. */
    Running await(String phrase) {
        Udp.await(phrase, () -> text().contains(phrase) || status.isDone());
        assertThat(text()).contains(phrase);
        return this;
    }

    String text() {
        return err.toString(UTF_8) + out.toString(UTF_8);
    }

    @Override
    public void close() throws ExecutionException {
        if (!status.isDone()) thread.interrupt();
        Udp.await("the end", status::isDone);
        try {
            assertThat(status.get()).as(text()).isZero();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
