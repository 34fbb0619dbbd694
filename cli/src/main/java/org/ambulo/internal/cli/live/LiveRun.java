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
import java.util.function.Function;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Json;
import org.ambulo.internal.cli.command.OptionValues;
import org.ambulo.internal.cli.render.ChainLayout;
import org.ambulo.internal.cli.render.ClusterLog;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.dsp.RealTime;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.FileKind;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.io.audio.SoundNames;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.live.Connection;
import org.ambulo.internal.live.Device;
import org.ambulo.internal.live.Monitor;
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
    private final Optional<Reloader> reloader;
    /** Whether the device has fewer outputs than the listeners, as it may for simulated visitors. */
    private boolean atDesk;

    /** {@code given} are the options. */
    LiveRun(Optional<Path> file, List<Preset.Entry> given, Console console) {
        reloader =
                file.filter(name -> FileKind.of(name) == FileKind.TEXT).map(name -> new Reloader(name, given, console));
        plan = reloader.map(open -> open.first).orElseGet(() -> LivePlan.of(file, given, console));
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
        Optional<Monitor> monitor = plan.monitor().map(Monitor::new);
        monitor.ifPresent(open -> closers.push(open::close));
        if (monitor.isEmpty() && plan.text("monitor-host").isPresent())
            console.warn("monitor-host is ignored, since there is no monitor; give it a port.");
        LiveVisitors assembly = new LiveVisitors(plan, layout, console);
        // Only until the show takes it over.
        closers.push(assembly::close);
        assembly.configure();
        assembly.tryPorts(List.of());
        Connection connection = connect(plan.request(Visitor.outputs(assembly.visitors)));
        int rateHz = connection.sampleRateHz();
        LiveShow live = new LiveShow(assembly, rateHz, connection.blockFrames(), console, notices::add);
        closers.pop();
        closers.push(live::close);
        closers.push(connection::close);

        Progress loading = console.progress("Loading");
        live.load(fraction -> {
            if (stopping.isWanted()) throw new CancellationException();
            loading.report(fraction);
        });
        // Only now, so that a start that fails moves no earlier take, and every input is known.
        List<Tap> recorders = new ArrayList<>();
        recording.ifPresent(
                file -> recorders.add(new Recorder(file, connection.request().outputs(), rateHz, notices::add)));
        recorders.forEach(recorder -> closers.push(recorder::close));
        boolean waits = connection.request().kind() == Device.Kind.NONE && recording.isPresent();
        Show show = live.open(
                new Show.Configuration(rateHz, assembly.mix(), waits, Math.round(seconds * rateHz)), recorders);
        // The audio stops before anything that it uses.
        closers.push(connection::close);

        Snapshot snapshot = new Snapshot(
                show, connection, () -> reloader.map(Reloader::state).orElse(Snapshot.FileState.UNCHANGED));
        monitor.ifPresent(open -> {
            open.show(() -> Json.joined(snapshot.take()));
            console.note(open.announcement());
        });
        live.logFiles().forEach(file -> console.note("Logging poses to " + file));
        RealTime.probe();
        RealTime.refusal().ifPresent(console::note);
        // What loading left behind is collected now, and not in the first seconds of sound.
        System.gc();
        StatusPrinter printer =
                new StatusPrinter(live.assembly(), plan.file("log").isPresent(), show, console);
        live.begin();
        connection.start(show);
        console.note("Playing " + assembly.chains() + " for " + Names.count(assembly.visitors.size(), "listener")
                + " on " + connection.description() + ". Ctrl-C stops.");
        Runnable chores = () -> {
            connection.watch(show);
            live.look(show);
            printer.report(notices);
        };
        // Loading a saved file takes seconds, and the show is looked after meanwhile.
        Progress meanwhile = fraction -> {
            if (stopping.isWanted() || show.isOver()) throw new CancellationException();
            chores.run();
        };
        Function<LivePlan, Runnable> prepare =
                saved -> live.prepare(show, saved, meanwhile, visitors -> widen(connection, show, saved, visitors));
        while (!stopping.isWanted() && !show.isOver()) {
            LockSupport.parkNanos(POLL_NANOS);
            chores.run();
            clusters.observe(show.visitors().get(0).chain(), show.seconds());
            // A file that is saved while the device is away waits for its return.
            if (reloader.isPresent()
                    && show.isSettled()
                    && connection.problem().isEmpty()
                    && reloader.get().look(prepare, notices::add)) printer.follow(live.assembly());
        }
        connection.close();
        printer.finish(notices);
        show.checkSound();
        return "Played " + Numbers.rounded(show.seconds(), 2) + " s, " + Names.count(show.gaps(), "gap") + ", "
                + Names.count(show.overruns(), "overrun")
                + recording.map(file -> ", recorded to " + file).orElse("");
    }

    /** Simulated visitors are for a desk, so they make do with two outputs; or with no sound card, unless one was asked for. */
    private Connection connect(Device.Request request) {
        try {
            return new Connection(request, notices::add);
        } catch (AmbuloException refusal) {
            if (!plan.walks() || request.kind() != Device.Kind.DEFAULT) throw refusal;
            try {
                Connection stereo = new Connection(request.with(request.kind(), request.inputs(), 2), notices::add);
                console.warn(refusal.getMessage() + " Only outputs 1 and 2 are played.");
                atDesk = true;
                return stereo;
            } catch (AmbuloException e) {
                if (plan.text("audio").isPresent() || plan.text("device").isPresent()) throw refusal;
                console.warn(e.getMessage() + " The simulated visitors walk without sound.");
                return new Connection(
                        request.with(Device.Kind.NONE, request.inputs(), request.outputs()), notices::add);
            }
        }
    }

    /** Opens the device again if a saved file needs more of its channels. */
    private void widen(Connection connection, Show show, LivePlan saved, List<Visitor> visitors) {
        Device.Request open = connection.request();
        Device.Request needed = saved.request(Visitor.outputs(visitors));
        int inputs = Math.max(open.inputs(), needed.inputs());
        int outputs = Math.max(open.outputs(), atDesk ? 0 : needed.outputs());
        if (inputs == open.inputs() && outputs == open.outputs()) return;
        connection.reopen(open.with(open.kind(), inputs, outputs), show);
        notices.add("The audio device was opened again, with " + Names.count(inputs, "input") + " and "
                + Names.count(outputs, "output") + "."
                + (plan.file("record").isPresent() && outputs > open.outputs()
                        ? " The recording keeps the channels that it began with."
                        : ""));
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
