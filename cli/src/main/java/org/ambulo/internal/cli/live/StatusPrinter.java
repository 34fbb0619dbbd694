package org.ambulo.internal.cli.live;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.ambulo.internal.assembly.WalkAdvice;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.dsp.Limiter;
import org.ambulo.internal.live.Show;
import org.ambulo.internal.live.Visitor;
import org.ambulo.internal.osc.Activity;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** Prints what changes while a show runs, with the time. What can recur is printed sparingly, so that weeks fill no disk. */
final class StatusPrinter {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss ", Locale.ROOT);
    private static final long LOOK_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long STATE_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final long COUNT_NANOS = TimeUnit.MINUTES.toNanos(1);
    /** So many complaints about messages are printed as they come, and then one a minute. */
    private static final int COMPLAINTS_AT_ONCE = 10;
    /** A limiter that goes deeper by this much is reported at once. */
    private static final double DEPTH_STEP_DB = 6;

    private record Printed(String line, long nanos) {}

    private final boolean logged;
    private final Show show;
    private final Console console;
    /** By topic. */
    private final Map<String, Printed> printed = new HashMap<>();

    /** By visitor, the latest that was printed. */
    private String[] complaints = {};

    private List<Visitor> visitors = List.of();
    private List<WalkAdvice> advice = List.of();
    private List<UnloggedChanges> unlogged = List.of();
    private long lookNanos = System.nanoTime();
    /** When the complaints printed so far will have been one a minute. */
    private long complainedNanos = lookNanos;

    /** {@code logged} says whether poses are, so that the user may want to replay. */
    StatusPrinter(LiveVisitors assembly, boolean logged, Show show, Console console) {
        this.logged = logged;
        this.show = show;
        this.console = console;
        follow(assembly);
    }

    /** At the start, and after each change of the installation. */
    void follow(LiveVisitors assembly) {
        if (logged && !visitors.isEmpty())
            console.warn(
                    "The log does not keep changes to the installation file; a replay plays the file as it is then.");
        visitors = List.copyOf(assembly.visitors);
        advice = visitors.stream()
                .map(visitor -> new WalkAdvice(visitor.chain()))
                .toList();
        unlogged = IntStream.range(0, logged ? visitors.size() : 0)
                .mapToObj(v -> new UnloggedChanges(visitors.get(v).chain(), assembly.path(v)))
                .toList();
        if (complaints.length == visitors.size()) return;
        complaints = new String[visitors.size()];
        Arrays.fill(complaints, "");
    }

    /** Also empties a queue of lines from other threads. */
    void report(Queue<String> lines) {
        for (String line = lines.poll(); line != null; line = lines.poll()) print(line);
        if (System.nanoTime() - lookNanos < LOOK_NANOS) return;
        look();
    }

    /** Prints what the last moments brought, and all that the limiters have done. */
    void finish(Queue<String> lines) {
        report(lines);
        // What was held back for being too soon is due now.
        printed.replaceAll((topic, before) -> new Printed(before.line(), before.nanos() - COUNT_NANOS));
        look();
    }

    /** What a limiter has done, to follow its name; empty if nothing. */
    static Optional<String> work(Limiter limiter) {
        if (limiter.limitedSeconds() == 0) return Optional.empty();
        return Optional.of("has held the sound to " + Numbers.exact(limiter.ceilingDb()) + " dBFS for "
                + Numbers.rounded(limiter.limitedSeconds(), 2) + " s in all, by up to "
                + Numbers.rounded(limiter.deepestReductionDb(), 1) + " dB; lower a gain to keep its dynamics.");
    }

    private void look() {
        lookNanos = System.nanoTime();
        advice.forEach(each -> each.look().ifPresent(console::advise));
        unlogged.forEach(each -> each.look().ifPresent(console::warn));
        if (logged && show.wasPlayedFromAfar())
            console.warn(
                    "A source was played, stopped or moved from afar, which the log does not keep; a replay will differ from here on.");
        for (int v = 0; v < visitors.size(); v++) {
            Visitor visitor = visitors.get(v);
            Activity activity = visitor.remote().activity();
            String whose = visitors.size() == 1 ? "" : "of " + visitor.name() + " ";
            String who = "The tracker " + whose;
            if (visitor.presence().isAway())
                printIfNew(who, who + "is silent, so the sound has faded out; it starts afresh with the next pose.", 0);
            else if (!Double.isNaN(activity.poseAgeSeconds()))
                printIfNew(
                        who,
                        who + (activity.isSilent() ? "is silent; its last pose holds." : "is sending."),
                        STATE_NANOS);
            visitor.chain()
                    .status()
                    .problem()
                    .ifPresent(problem -> printIfNew("problem of " + visitor.name(), problem, COUNT_NANOS));
            visitor.chain().status().warnings().forEach(console::warn);
            int depth = (int) (show.limiter(v).deepestReductionDb() / DEPTH_STEP_DB);
            work(show.limiter(v))
                    .ifPresent(
                            work -> printIfNew("limiter " + whose + depth, "The limiter " + whose + work, COUNT_NANOS));
            complain(v, activity.refusal());
        }
        if (show.gaps() + show.overruns() > 0)
            printIfNew(
                    "counts",
                    Names.count(show.gaps(), "gap") + " and " + Names.count(show.overruns(), "overrun")
                            + " so far; a larger block, or less other work, avoids them.",
                    COUNT_NANOS);
    }

    /** Visitors who share a port have the same complaint, which is printed once. */
    private void complain(int visitor, String complaint) {
        if (!complaint.isEmpty() && !Arrays.asList(complaints).contains(complaint)) {
            if (complainedNanos - lookNanos > (COMPLAINTS_AT_ONCE - 1) * COUNT_NANOS) return;
            complainedNanos = Math.max(complainedNanos, lookNanos) + COUNT_NANOS;
            print("Not followed as sent: " + complaint);
        }
        complaints[visitor] = complaint;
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
