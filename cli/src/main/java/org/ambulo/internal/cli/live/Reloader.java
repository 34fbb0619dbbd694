package org.ambulo.internal.cli.live;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.io.TextFile;
import org.ambulo.internal.io.settings.Installation;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.live.Feed;
import org.ambulo.internal.live.Snapshot;

/** Reads an installation file at the start and each time that it is saved, and says how that went. */
final class Reloader {
    /** What is opened once, for the whole run. */
    private static final List<String> FIXED_OPTIONS = List.of(
            "audio", "device", "rate", "block", "record", "log", "clusters", "seconds", "monitor", "monitor-host");

    /** As the run began. */
    final LivePlan first;

    private final Path file;
    private final List<Preset.Entry> given;
    private final Console console;
    private final FileWatch watch;
    private LivePlan plan;
    private String goodText;
    private volatile Snapshot.FileState state = Snapshot.FileState.UNCHANGED;

    /** {@code given} are the options, which stay on top of every version. */
    Reloader(Path file, List<Preset.Entry> given, Console console) {
        this.file = file;
        this.given = given;
        this.console = console;
        watch = new FileWatch(file);
        goodText = Installation.text(file);
        first = LivePlan.of(Optional.of(file), Installation.parse(file, goodText), given, List.of(), console);
        plan = first;
        awaitSounds(first);
    }

    /** [any] */
    Snapshot.FileState state() {
        return state;
    }

    /**
     * Hands a file that has been saved to {@code prepare}, which throws if it is faulty, and otherwise returns what applies it.
     * Returns whether one was applied.
     */
    boolean look(Function<LivePlan, Runnable> prepare, Consumer<String> notices) {
        if (!watch.isDue()) return false;
        String text = goodText;
        LivePlan saved;
        Runnable apply;
        try {
            text = Installation.text(file);
            if (text.isBlank()) throw new AmbuloException(file + " is empty.");
            saved = LivePlan.of(Optional.of(file), Installation.parse(file, text), given, plan.feeds(), console);
            awaitSounds(saved);
            apply = prepare.apply(saved);
        } catch (CancellationException e) {
            // The show is ending.
            return false;
        } catch (RuntimeException | OutOfMemoryError e) {
            state = new Snapshot.FileState(
                    state.applied(), located(cause(e), text) + " Nothing has changed.", state.awaitsRestart());
            notices.accept(state.problem());
            return false;
        }
        apply.run();
        plan = saved;
        goodText = text;
        state = new Snapshot.FileState(state.applied() + 1, "", awaitsRestart());
        notices.accept("Applied " + file + "." + (state.awaitsRestart().isEmpty() ? "" : " " + state.awaitsRestart()));
        SourceLines.silences(plan.feeds()).forEach(notices);
        return true;
    }

    private static String cause(Throwable fault) {
        if (fault instanceof OutOfMemoryError)
            return "Java's memory does not hold this beside what is playing; restart, or raise it with -Xmx in AMBULO_JAVA_OPTS.";
        return fault instanceof AmbuloException
                ? String.valueOf(fault.getMessage())
                : "this met a fault in Ambulo (" + fault + ").";
    }

    /**
     * A fault's message, starting with a line of the file. One that names none, as from a load, gets a line that has changed: the
     * one whose value it mentions, or else the first.
     */
    private String located(String message, String savedText) {
        if (message.startsWith(file.toString())) return message;
        Set<String> good = new HashSet<>(goodText.lines().toList());
        List<String> lines = savedText.lines().toList();
        int[] changed = IntStream.range(0, lines.size())
                .filter(i -> !good.contains(lines.get(i)) && lines.get(i).matches("\\s*[^#;/\\s].*"))
                .toArray();
        return IntStream.concat(
                        IntStream.of(changed).filter(i -> mentions(message, lines.get(i))), IntStream.of(changed))
                .mapToObj(i -> TextFile.place(file.toString(), i + 1) + message)
                .findFirst()
                .orElse(message);
    }

    private static boolean mentions(String message, String line) {
        String value = line.replaceFirst("\\s#.*", "")
                .replaceFirst(".*[=/\\\\]", "")
                .replace("\"", "")
                .strip();
        return value.length() > 2 && message.contains(value);
    }

    private void awaitSounds(LivePlan read) {
        watch.await(read.feeds().stream()
                .filter(feed -> !feed.problem().isEmpty())
                .map(Feed::file)
                .flatMap(Optional::stream)
                .toList());
    }

    private String awaitsRestart() {
        String changed = FIXED_OPTIONS.stream()
                .filter(name -> !first.text(name).equals(plan.text(name)))
                .collect(Collectors.joining(", "));
        return changed.isEmpty() ? "" : "These take effect only at the next start: " + changed + ".";
    }
}
