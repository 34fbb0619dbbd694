package org.ambulo.internal.cli.live;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import org.ambulo.internal.assembly.WalkAdvice;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.live.Show;
import org.ambulo.internal.live.Visitor;
import org.ambulo.internal.osc.Activity;
import org.ambulo.internal.text.Names;

/** Prints what changes while a show runs, with the time. What can recur is printed sparingly, so that weeks fill no disk. */
final class StatusPrinter {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss ", Locale.ROOT);
    private static final long LOOK_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long STATE_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final long COUNT_NANOS = TimeUnit.MINUTES.toNanos(1);

    private record Printed(String line, long nanos) {}

    private final List<Visitor> visitors;
    private final List<WalkAdvice> advice;
    private final Show show;
    private final Console console;
    /** By topic. */
    private final Map<String, Printed> printed = new HashMap<>();

    private long lookNanos = System.nanoTime();

    StatusPrinter(List<Visitor> visitors, Show show, Console console) {
        this.visitors = visitors;
        advice = visitors.stream()
                .map(visitor -> new WalkAdvice(visitor.chain()))
                .toList();
        this.show = show;
        this.console = console;
    }

    /** Also empties a queue of lines from other threads. */
    void report(Queue<String> lines) {
        for (String line = lines.poll(); line != null; line = lines.poll()) print(line);
        if (System.nanoTime() - lookNanos < LOOK_NANOS) return;
        lookNanos = System.nanoTime();
        advice.forEach(each -> each.look().ifPresent(console::advise));
        for (Visitor visitor : visitors) {
            Activity activity = visitor.remote().activity();
            String who = visitors.size() == 1 ? "The tracker " : "The tracker of " + visitor.name() + " ";
            if (!Double.isNaN(activity.poseAgeSeconds()))
                printIfNew(
                        who,
                        who + (activity.isSilent() ? "is silent; its last pose holds." : "is sending."),
                        STATE_NANOS);
            visitor.chain()
                    .status()
                    .problem()
                    .ifPresent(problem -> printIfNew("problem of " + visitor.name(), problem, COUNT_NANOS));
            visitor.chain().status().warnings().forEach(console::warn);
            if (activity.refused() > 0)
                printIfNew("refusals on " + activity.port(), "Not understood: " + activity.refusal(), COUNT_NANOS);
        }
        if (show.gaps() + show.overruns() > 0)
            printIfNew(
                    "counts",
                    Names.count(show.gaps(), "gap") + " and " + Names.count(show.overruns(), "overrun")
                            + " so far; a larger block, or less other work, avoids them.",
                    COUNT_NANOS);
    }

    private void printIfNew(String topic, String line, long leastNanos) {
        Printed before = printed.get(topic);
        if (before != null && (before.line().equals(line) || System.nanoTime() - before.nanos() < leastNanos)) return;
        printed.put(topic, new Printed(line, System.nanoTime()));
        print(line);
    }

    private void print(String line) {
        console.note(CLOCK.format(LocalDateTime.now(ZoneId.systemDefault())) + line);
    }
}
