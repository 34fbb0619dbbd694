package org.ambulo.internal.cli.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Setup;
import org.ambulo.internal.assembly.PathAutomation;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.OptionValues;
import org.ambulo.internal.cli.command.PathOptions;
import org.ambulo.internal.cli.render.ChainLayout;
import org.ambulo.internal.cli.render.ClusterLog;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.io.audio.SoundNames;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.io.settings.Track;
import org.ambulo.internal.live.Device;
import org.ambulo.internal.live.Feed;
import org.ambulo.internal.live.LogNote;
import org.ambulo.internal.live.PoseLog;
import org.ambulo.internal.live.Show;
import org.ambulo.internal.live.Tap;
import org.ambulo.internal.live.Visitor;
import org.ambulo.internal.processor.Chain;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;
import org.ambulo.internal.zones.Presence;

/**
 * Bounces what one listener of an installation heard: the same {@link Show}, with its loops and limiter, steered by a pose log.
 * It opens no device and no port.
 */
final class Replay {
    private static final int LOOKS_PER_SECOND = 50;

    private final LivePlan plan;
    private final ChainLayout layout;
    /** Whose visit it is, among the plan's listeners. */
    private final int index;

    private final Optional<PathOptions> log;
    private final Optional<LogNote> note;
    private final Console console;
    /** What the user hears of from the files' thread. */
    private final Queue<String> notices = new ConcurrentLinkedQueue<>();

    Replay(LivePlan whole, Optional<PathOptions> log, Optional<String> listener, Console console) {
        this.log = log;
        this.console = console;
        note = log.map(PathOptions::file).flatMap(LogNote::read);
        if (whole.feeds().stream().allMatch(feed -> feed.file().isEmpty()))
            throw new AmbuloException(
                    whole.input().name()
                            + " plays no file, so there is nothing to render; give a sound file, or an installation with a [source N] that has one.");
        layout = whole.layout();
        LivePlan.Listener chosen = choose(whole, listener);
        boolean simulated = log.isEmpty() && whole.walks();
        plan = simulated
                ? whole.with(whole.listeners())
                : whole.around(chosen, layout.chain().startsWith("room"));
        if (!simulated && whole.listeners().size() > 1 && hearsOthers(whole, chosen))
            console.warn(
                    "Other visitors start some of what " + chosen.name() + " hears, and they are not in this replay.");
        index = plan.listeners().indexOf(chosen.withoutOutputs());
    }

    void run(Path output) {
        if (Feed.inputs(plan.feeds()) > 0)
            console.warn("The device's inputs are not in the log, so their sources are silent in the replay.");
        // An installation's own outputs are those of the show, and stay as they are.
        Optional<Path> clustersFile = given("clusters", (label, text) -> FileNames.of(text));
        layout.checkClusters(clustersFile);
        OutputFile.checkApart(
                output,
                Stream.concat(plan.filesNamed().stream(), plan.file("record").stream())
                        .toList());
        SoundNames.checkOutput(output);
        try (LiveVisitors assembly = new LiveVisitors(plan, layout, console);
                OutputFile draft = new OutputFile(output);
                ClusterLog clusters = new ClusterLog(clustersFile)) {
            assembly.configure();
            String result = play(assembly, draft, clusters) + clusters.finish();
            draft.commit();
            console.result(result);
        } catch (IOException e) {
            throw FileErrors.writing(clustersFile.orElse(output), e);
        }
    }

    private String play(LiveVisitors assembly, OutputFile draft, ClusterLog clusters) throws IOException {
        Visitor visitor = assembly.visitors.get(index);
        Chain chain = visitor.chain();
        Device.Request request = plan.request(Visitor.outputs(assembly.visitors));
        int rateHz = given("rate", (label, text) -> request.sampleRateHz())
                .or(() -> note.map(LogNote::sampleRateHz))
                .orElse(request.sampleRateHz());
        long startFrame = note.map(LogNote::startSeconds).orElse(0L) * rateHz;
        List<Track> visit = log.map(given -> given.tracks(chain, console)).orElse(List.of());
        long frames = Math.round(seconds(log.isPresent() ? visit : assembly.path(index)) * rateHz);
        // Its own logs are in step with the show, however late the visitor came.
        if (note.isEmpty()) log.ifPresent(given -> given.checkFit(visit, Double.POSITIVE_INFINITY, console));
        assembly.load(Setup.offline(rateHz).withBlockFrames(request.blockFrames()), console.progress("Loading"));
        Show.Configuration configuration = new Show.Configuration(rateHz, assembly.mix(), true, frames, startFrame);
        try (Show show = new Show(
                        new Show.Cast(
                                plan.feeds(),
                                plan.zones(),
                                assembly.visitors,
                                movers(assembly, visit, rateHz, startFrame)),
                        configuration,
                        notices::add);
                WavWriter writer = new WavWriter(draft, visitor.outputs().size(), rateHz, frames)) {
            Progress progress = console.progress("Rendering");
            float[][] silence = new float[request.inputs()][request.blockFrames()];
            float[][] outputs = new float[request.outputs()][request.blockFrames()];
            float[][] heard =
                    visitor.outputs().stream().map(channel -> outputs[channel]).toArray(float[][]::new);
            long lookFrame = 0;
            for (long done = 0; done < frames; ) {
                long blockEnd = done + request.blockFrames() - (startFrame + done) % request.blockFrames();
                int count = (int) (Math.min(Math.min(blockEnd, frames), nextRowFrame(visit, done, rateHz)) - done);
                show.process(silence, outputs, count);
                show.checkSound();
                writer.write(heard, count);
                clusters.observe(chain, show.seconds());
                done += count;
                if (done < lookFrame && done < frames) continue;
                lookFrame = done + rateHz / LOOKS_PER_SECOND;
                warn(chain);
                progress.report((double) done / frames);
            }
            StatusPrinter.work(show.limiter(index)).ifPresent(work -> console.note("The limiter " + work));
        }
        return draft.name() + ": " + Numbers.rounded((double) frames / rateHz, 2) + " s, "
                + Names.count(visitor.outputs().size(), "channel") + " at " + rateHz + " Hz, as " + visitor.name()
                + " heard it";
    }

    private List<Tap> movers(LiveVisitors assembly, List<Track> visit, int rateHz, long startFrame) {
        List<Tap> movers = new ArrayList<>();
        for (int v = 0; v < assembly.visitors.size(); v++) {
            Chain chain = assembly.visitors.get(v).chain();
            List<Track> logged = v == index ? visit : List.of();
            movers.add(LiveVisitors.mover(
                    new PathAutomation(chain, beside(logged, assembly.path(v))), rateHz, startFrame));
            movers.add(LiveVisitors.mover(new PathAutomation(chain, logged), rateHz, 0));
        }
        if (log.isEmpty()) movers.addAll(new Attendance(rateHz).follow(assembly));
        else if (note.isPresent())
            movers.add(absences(
                    LogNote.absences(log.get().file()),
                    assembly.visitors.get(index).presence(),
                    rateHz));
        return movers;
    }

    /** Has a visitor go away and come back at these times in turn. */
    private static Tap absences(double[] seconds, Presence presence, int rateHz) {
        return new Tap() {
            private int passed;

            @Override
            public void before(long frame) {
                while (passed < seconds.length && seconds[passed] <= (double) frame / rateHz) passed++;
                presence.setAway(passed % 2 == 1);
            }

            @Override
            public void close() {}
        };
    }

    /** Loudspeakers follow all visitors' zones, and whoever comes first starts a sound that plays once for all. */
    private static boolean hearsOthers(LivePlan whole, LivePlan.Listener listener) {
        boolean loudspeakers = whole.ownLayout(listener)
                .filter(own -> own.chain().endsWith("speakers"))
                .isPresent();
        return whole.feeds().stream()
                .map(Feed::playback)
                .anyMatch(playback ->
                        playback.zone().isPresent() && (loudspeakers || (playback.inStep() && !playback.loops())));
    }

    /** As in the show, a scenario that the scene lacks leaves the one before it playing. */
    private void warn(Chain chain) {
        for (String line = notices.poll(); line != null; line = notices.poll()) console.warn(line);
        chain.status().problem().ifPresent(console::warn);
        chain.status().warnings().forEach(console::warn);
    }

    private LivePlan.Listener choose(LivePlan whole, Optional<String> given) {
        List<LivePlan.Listener> all = whole.listeners();
        if (all.size() == 1 && given.isEmpty()) return all.get(0);
        String names = all.stream().map(LivePlan.Listener::name).collect(Collectors.joining(", "));
        String name = given.or(() -> note.map(LogNote::listener))
                .orElseThrow(() -> new AmbuloException(
                        whole.input().name() + " has several listeners; choose from " + names + " with --listener."));
        return all.stream()
                .filter(listener -> Names.key(listener.name()).equals(Names.key(name)))
                .findFirst()
                .orElseThrow(() -> new AmbuloException(whole.input().name() + " has no listener " + Names.quote(name)
                        + "; choose from " + names + " with --listener."));
    }

    /** An option from the command line, which beats the log as that beats the installation. */
    private <T> Optional<T> given(String option, BiFunction<String, String, T> parser) {
        Preset.Entry entry = plan.options().get(option);
        return entry != null && entry.place().isEmpty() ? plan.option(option, parser) : Optional.empty();
    }

    private double seconds(List<Track> path) {
        Optional<Double> ofPath =
                path.stream().map(Track::lastSeconds).max(Double::compare).filter(last -> last > 0);
        Optional<Double> ofPlan = plan.option("seconds", OptionValues::seconds);
        return given("seconds", OptionValues::seconds)
                .or(() -> log.isPresent() ? ofPath : ofPlan)
                .or(() -> log.isPresent() ? ofPlan : ofPath)
                .orElseThrow(() -> new AmbuloException(
                        "An installation loops for ever; give a visit's log as --path, or a length as --seconds."));
    }

    /** The tracks of the installation's own path that the visit does not replace. */
    private static List<Track> beside(List<Track> visit, List<Track> own) {
        Set<String> replaced =
                visit.stream().map(track -> track.parameter().id()).collect(Collectors.toCollection(HashSet::new));
        if (replaced.contains("centre-yaw")) replaced.addAll(PoseLog.RESTATED);
        return own.stream()
                .filter(track -> !replaced.contains(track.parameter().id()))
                .toList();
    }

    /** A block ends at each row, so a pose takes hold at the frame where it did, whatever blocks the device had. */
    private static long nextRowFrame(List<Track> visit, long frame, int rateHz) {
        double seconds = Double.POSITIVE_INFINITY;
        for (Track track : visit) seconds = Math.min(seconds, track.secondsAfter((double) frame / rateHz));
        // A time that is exactly a frame's must not be rounded up to the next.
        return Math.max(frame + 1, (long) Math.ceil(seconds * rateHz - 1e-3));
    }
}
