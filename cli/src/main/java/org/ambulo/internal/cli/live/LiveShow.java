package org.ambulo.internal.cli.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Setup;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.live.PoseLog;
import org.ambulo.internal.live.Show;
import org.ambulo.internal.live.Tap;
import org.ambulo.internal.live.Visitor;
import org.ambulo.internal.zones.Presence;
import org.ambulo.internal.zones.ZoneSender;
import org.jspecify.annotations.Nullable;

/** All of a live run that follows its installation file: the visitors' chains, with their logs and walks, and the zones' messages. */
final class LiveShow implements AutoCloseable {
    private final Setup conditions;
    private final int rateHz;
    private final Optional<Path> logName;
    private final Console console;
    private final Consumer<String> notices;
    private final Attendance attendance;
    private final ZoneSender sender;
    private final Map<Presence, PoseLog> logs = new LinkedHashMap<>();
    /** What a change has replaced, to be closed once it has rung out. */
    private final List<Runnable> retired = new ArrayList<>();

    private LiveVisitors assembly;
    private List<Tap> recorders = List.of();
    private @Nullable Show show;

    /** Takes over an assembly that is configured. */
    LiveShow(LiveVisitors assembly, int rateHz, int blockFrames, Console console, Consumer<String> notices) {
        this.assembly = assembly;
        this.rateHz = rateHz;
        this.console = console;
        this.notices = notices;
        conditions = Setup.live(rateHz).withBlockFrames(blockFrames);
        logName = assembly.plan.file("log");
        attendance = new Attendance(rateHz);
        sender = new ZoneSender(notices);
    }

    LiveVisitors assembly() {
        return assembly;
    }

    /** The logs are opened first, so that a name which cannot be written is found at once. */
    void load(Progress progress) {
        assembly.visitors.forEach(visitor -> openLog(visitor, assembly.visitors.size()));
        assembly.load(conditions, progress);
        followLogs();
    }

    /** Makes the show, and opens the ports. The caller closes the recorders. */
    Show open(Show.Configuration configuration, List<Tap> recording) {
        recorders = recording;
        Show opened = new Show(
                new Show.Cast(assembly.plan.feeds(), assembly.plan.zones(), List.copyOf(assembly.visitors), taps()),
                configuration,
                notices);
        show = opened;
        assembly.listen();
        followZones();
        return opened;
    }

    /** As the sound begins. */
    void begin() {
        attendance.begin();
    }

    List<Path> logFiles() {
        return logs.values().stream().map(PoseLog::file).toList();
    }

    /** To be called many times a second. */
    void look(Show playing) {
        attendance.look();
        sender.look();
        logs.values().forEach(Tap::drain);
        playing.look();
        if (playing.isSettled()) closeRetired();
    }

    /**
     * While the show is settled: does all that can fail for another plan, and changes nothing that is heard.
     *
     * @param widen gets the new visitors last of all, and may fail too
     * @return what goes over to the plan, to be run at once
     */
    Runnable prepare(Show playing, LivePlan plan, Progress progress, Consumer<List<Visitor>> widen) {
        closeRetired();
        LiveVisitors next = new LiveVisitors(plan, plan.layout(), assembly.visitors, console);
        try {
            next.configure();
            next.tryPorts(assembly.visitors);
            Revision revision = new Revision(assembly, next);
            boolean inPlace = revision.keepsChains();
            if (!inPlace) next.load(conditions, progress);
            List<Visitor> visitors = inPlace ? revision.onPlayingChains() : List.copyOf(next.visitors);
            Consumer<List<Tap>> change = playing.prepare(plan.feeds(), plan.zones(), visitors, next.mix());
            widen.accept(visitors);
            return () -> {
                take(revision, inPlace);
                change.accept(taps());
                followZones();
            };
        } catch (RuntimeException | Error e) {
            next.close();
            throw e;
        }
    }

    /** Once the audio has stopped. */
    @Override
    public void close() {
        retired.addAll(
                0, logs.values().stream().<Runnable>map(log -> log::close).toList());
        retired.add(0, sender::close);
        if (show != null) retired.add(0, show::close);
        retired.add(assembly::close);
        closeRetired();
    }

    private void take(Revision revision, boolean inPlace) {
        LiveVisitors next = revision.after();
        // A port must be free to be opened on another host. Otherwise new receivers join before the old ones leave.
        if (revision.movesPorts())
            assembly.visitors.forEach(visitor -> visitor.remote().close());
        if (inPlace) revision.applyInPlace();
        for (int v = 0; v < next.visitors.size(); v++) next.listen(v);
        if (!inPlace) {
            revision.carryOver();
            // The logs and the monitor read the new chains a moment before those play.
            next.visitors.forEach(visitor -> visitor.chain().takeControls());
            assembly.visitors.forEach(visitor -> visitor.remote().close());
            retired.add(assembly::close);
        }
        if (revision.movesPorts())
            OscOptions.announce(next.visitors.stream().map(Visitor::remote).toList(), console);
        assembly = next;
        followLogs();
    }

    private List<Tap> taps() {
        List<Tap> taps = new ArrayList<>(assembly.movers(rateHz));
        taps.addAll(attendance.follow(assembly));
        taps.addAll(logs.values());
        taps.addAll(recorders);
        return taps;
    }

    private void followZones() {
        Map<String, Presence> walking = new LinkedHashMap<>();
        for (Visitor visitor : assembly.visitors) {
            if (!visitor.fixed()) walking.put(visitor.name(), visitor.presence());
        }
        ZoneChecks.checkReach(assembly.plan.zones(), assembly.visitors.get(0), console);
        sender.follow(assembly.plan.zones(), walking);
    }

    /** A visitor who stays keeps their log, unless their chain now has other columns. */
    private void followLogs() {
        Map<Presence, PoseLog> former = new LinkedHashMap<>(logs);
        logs.clear();
        for (Visitor visitor : assembly.visitors) {
            PoseLog log = former.get(visitor.presence());
            try {
                if (log != null && log.follow(visitor)) logs.put(visitor.presence(), former.remove(visitor.presence()));
                else
                    openLog(visitor, assembly.visitors.size())
                            .ifPresent(file -> notices.accept("Logging poses to " + file));
            } catch (AmbuloException e) {
                notices.accept(e.getMessage() + " The sound goes on.");
            }
        }
        former.values().forEach(log -> retired.add(log::close));
    }

    private Optional<Path> openLog(Visitor visitor, int visitors) {
        return logName.map(name -> {
            PoseLog log = new PoseLog(
                    visitors == 1 ? name : FileNames.suffixed(name, visitor.name()), visitor, rateHz, notices);
            logs.put(visitor.presence(), log);
            return log.file();
        });
    }

    /** One that fails does not keep the others open. */
    private void closeRetired() {
        if (retired.isEmpty()) return;
        try {
            retired.remove(0).run();
        } finally {
            closeRetired();
        }
    }
}
