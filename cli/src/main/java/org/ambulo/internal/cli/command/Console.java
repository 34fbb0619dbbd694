package org.ambulo.internal.cli.command;

import java.io.PrintStream;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.ambulo.internal.dsp.Progress;

/** Results go to standard output; progress, warnings and errors to standard error. */
public final class Console {
    private static final long TERMINAL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long LOG_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final PrintStream out;
    private final PrintStream err;
    private final boolean terminal;
    private final Set<String> warned = new HashSet<>();
    private int shownLength;

    public Console(PrintStream out, PrintStream err, boolean terminal) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    public void result(String line) {
        clear();
        out.println(line.replaceAll("[\\p{Cntrl}&&[^\n]]", " "));
    }

    /** A result that is one fact about a file. */
    public void row(String name, String value) {
        result(String.format(Locale.ROOT, "  %-18s %s", name, value));
    }

    /** Announces a step. */
    public void note(String line) {
        clear();
        err.println(line.replaceAll("\\p{Cntrl}", " "));
    }

    /** Each warning is shown once. */
    public void warn(String message) {
        if (warned.add(message)) note("ambulo: warning: " + message);
    }

    /** Names a better setting, once. */
    public void advise(String message) {
        if (warned.add(message)) note("ambulo: advice: " + message);
    }

    public void error(String message) {
        note("ambulo: " + message);
    }

    /** One line that is rewritten on a terminal; in a log, a line now and then. */
    public Progress progress(String label) {
        long[] shownNanos = {System.nanoTime()};
        String[] shown = {""};
        return fraction -> {
            if (System.nanoTime() - shownNanos[0] < (terminal ? TERMINAL_NANOS : LOG_NANOS)) return;
            shownNanos[0] = System.nanoTime();
            String line = label + " " + (int) (100 * fraction) + "%";
            if (!terminal && line.equals(shown[0])) return;
            shown[0] = line;
            clear();
            err.print(terminal ? line : line + System.lineSeparator());
            shownLength = terminal ? line.length() : 0;
        };
    }

    private void clear() {
        if (shownLength > 0) err.print("\r" + " ".repeat(shownLength) + "\r");
        shownLength = 0;
    }
}
