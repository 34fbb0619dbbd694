package org.ambulo.internal.cli.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.Setup;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Json;
import org.ambulo.internal.cli.command.OptionValues;
import org.ambulo.internal.cli.render.ChainLayout;
import org.ambulo.internal.cli.render.ClusterLog;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.dsp.RealTime;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.io.audio.SoundNames;
import org.ambulo.internal.live.Connection;
import org.ambulo.internal.live.Device;
import org.ambulo.internal.live.Monitor;
import org.ambulo.internal.live.PoseLog;
import org.ambulo.internal.live.Recorder;
import org.ambulo.internal.live.Show;
import org.ambulo.internal.live.Snapshot;
import org.ambulo.internal.live.Tap;
import org.ambulo.internal.live.Visitor;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** One run of {@code ambulo live}: opens what the plan needs, plays until told to stop, and closes it all in reverse. */
final class LiveRun {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    private final LivePlan plan;
    private final Console console;
    private final Deque<Runnable> closers = new ArrayDeque<>();
    private final Queue<String> notices = new ConcurrentLinkedQueue<>();
    private final List<Tap> taps = new ArrayList<>();

    LiveRun(LivePlan plan, Console console) {
        this.plan = plan;
        this.console = console;
    }

    void run() {
        try (Stopping stopping = new Stopping();
                ClusterLog clusters = new ClusterLog(checkedOutput("clusters"))) {
            String result;
            try {
                result = play(stopping, clusters);
            } finally {
                closeAll();
            }
            console.result(result + clusters.finish());
        } catch (CancellationException e) {
            console.note("Stopped before the sound began.");
        } catch (IOException e) {
            throw FileErrors.writing(plan.file("clusters").orElseThrow(), e);
        }
    }

    private String play(Stopping stopping, ClusterLog clusters) throws IOException {
        ChainLayout layout = plan.layout();
        layout.checkClusters(plan.file("clusters"));
        double seconds = plan.option("seconds", OptionValues::seconds).orElse(Double.POSITIVE_INFINITY);
        Optional<Path> recording = checkedOutput("record");
        // A name that cannot be written is found before anything loads.
        recording.ifPresent(SoundNames::checkOutput);
        recording.ifPresent(file -> new OutputFile(file).close());
        Optional<Monitor> monitor = plan.whole("monitor", 1, 65_535).map(Monitor::new);
        monitor.ifPresent(open -> closers.push(open::close));
        LiveVisitors assembly = new LiveVisitors(plan, layout, console);
        closers.push(assembly::close);
        assembly.configure();
        assembly.tryPorts();
        List<Visitor> visitors = assembly.visitors;
        Device.Request request = plan.request(Visitor.outputs(visitors));
        Connection connection = new Connection(request, notices::add);
        closers.push(connection::close);
        int rateHz = connection.sampleRateHz();

        List<PoseLog> logs = new ArrayList<>();
        plan.file("log")
                .ifPresent(file -> visitors.forEach(visitor -> logs.add(keep(new PoseLog(
                        visitors.size() == 1 ? file : FileNames.suffixed(file, visitor.name()),
                        visitor,
                        rateHz,
                        notices::add)))));
        Progress loading = console.progress("Loading");
        taps.addAll(0, assembly.load(Setup.live(rateHz).withBlockFrames(connection.blockFrames()), fraction -> {
            if (stopping.isWanted()) throw new CancellationException();
            loading.report(fraction);
        }));
        // Only now, so that a start that fails moves no earlier take, and every input is known.
        recording.ifPresent(file -> keep(new Recorder(file, request.outputs(), rateHz, notices::add)));
        boolean waits = request.kind() == Device.Kind.NONE && recording.isPresent();
        Show show = new Show(
                plan.feeds(),
                visitors,
                taps,
                new Show.Configuration(rateHz, layout.reading().mix(), waits, Math.round(seconds * rateHz)),
                notices::add);
        closers.push(show::close);
        // The audio stops before anything that it uses.
        closers.push(connection::close);

        List<UnloggedChanges> unlogged = IntStream.range(0, logs.size())
                .mapToObj(v -> new UnloggedChanges(visitors.get(v).chain(), assembly.path(v)))
                .toList();
        assembly.listen();
        Snapshot snapshot = new Snapshot(show, connection);
        monitor.ifPresent(open -> {
            open.show(() -> Json.joined(snapshot.take()));
            console.note("The monitor is at " + open.address());
        });
        logs.forEach(log -> console.note("Logging poses to " + log.file()));
        RealTime.probe();
        RealTime.refusal().ifPresent(console::note);
        // What loading left behind is collected now, and not in the first seconds of sound.
        System.gc();
        connection.start(show);
        console.note("Playing " + layout.chain() + " for " + Names.count(visitors.size(), "listener") + " on "
                + connection.description() + ". Ctrl-C stops.");
        StatusPrinter printer = new StatusPrinter(visitors, unlogged, show, console);
        while (!stopping.isWanted() && !show.isOver()) {
            LockSupport.parkNanos(POLL_NANOS);
            connection.watch(show);
            taps.forEach(Tap::drain);
            clusters.observe(visitors.get(0).chain(), show.seconds());
            printer.report(notices);
        }
        connection.close();
        printer.finish(notices);
        show.checkSound();
        return "Played " + Numbers.rounded(show.seconds(), 2) + " s, " + Names.count(show.gaps(), "gap") + ", "
                + Names.count(show.overruns(), "overrun")
                + recording.map(file -> ", recorded to " + file).orElse("");
    }

    private <T extends Tap> T keep(T tap) {
        taps.add(tap);
        closers.push(tap::close);
        return tap;
    }

    private Optional<Path> checkedOutput(String option) {
        List<Path> others = Stream.concat(
                        plan.filesNamed().stream(),
                        Stream.of("clusters", "record", "log")
                                .filter(other -> !other.equals(option))
                                .flatMap(other -> plan.file(other).stream()))
                .toList();
        plan.file(option).ifPresent(file -> OutputFile.checkApart(file, others));
        return plan.file(option);
    }

    /** One that fails does not keep the others open. */
    private void closeAll() {
        if (closers.isEmpty()) return;
        try {
            closers.pop().run();
        } finally {
            closeAll();
        }
    }
}
