package org.ambulo.internal.bridge;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Clustering;
import org.ambulo.api.Setup;
import org.ambulo.api.Status;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.assembly.WalkAdvice;
import org.ambulo.internal.io.ShippedLayouts;
import org.ambulo.internal.osc.Remote;
import org.ambulo.internal.processor.Bypass;
import org.ambulo.internal.processor.Problem;
import org.ambulo.internal.processor.View;
import org.ambulo.internal.room.Room;
import org.ambulo.internal.text.Names;
import org.jspecify.annotations.Nullable;

/** One instance of a plug-in. Its methods are [control], under the instance's lock, unless marked. */
final class Plugin {
    /**
     * Whole numbers that the shell reads at any time: latency, tail, whether values have changed here, the factory preset, and
     * whether the state has changed in a way that no parameter shows.
     */
    static final int FACT_BYTES = 5 * Integer.BYTES;

    private static final int LATENCY = 0;
    private static final int TAIL = 1;
    private static final int VALUES_CHANGED = 2;
    private static final int PRESET = 3;
    private static final int STATE_CHANGED = 4;

    // An editor looks 25 times a second. The view follows a change for a while, since some take effect in a later
    // block.
    private static final int LOOKS_PER_CONDITION = 5;
    private static final int LOOKS_AFTER_CHANGE = 6;

    private static final String WIDENING =
            " In Reaper, set Track channels in the track's routing window. In Ardour, switch off the track's Strict I/O.";

    final HostParameters parameters;
    final PluginState state;
    private final Rig rig;
    private final OwnSettings own;
    private final FileWatch files;
    private final FactoryPresets presets;
    private final Remote remote;
    private final WalkAdvice advice;
    private final EditorFeed feed = new EditorFeed();
    /** Whether anything has been set since the editor last looked. */
    private final AtomicBoolean changed = new AtomicBoolean();

    private volatile IntBuffer facts = IntBuffer.allocate(FACT_BYTES / Integer.BYTES);
    private volatile @Nullable Playing playing;
    private volatile @Nullable Throwable failure;
    /** Why the track is too narrow to prepare for. */
    private @Nullable Problem narrowness;
    /** Whether the input is passed on, since the track is too narrow for anything to play. */
    private volatile boolean passing;

    private @Nullable Problem refusal;
    private String logged = "";
    private String noticeLogged = "";
    private Map<String, String> unseenByHost;
    private long looks;
    private long lastChangedLook;

    private record Playing(AudioPort port, Bypass bypass) {}

    Plugin(String id) {
        rig = new Rig(id);
        parameters = new HostParameters(rig, () -> changed.set(true));
        advice = new WalkAdvice(rig.processor);
        presets = new FactoryPresets(rig);
        files = new FileWatch(rig);
        own = new OwnSettings(rig, this::changedElsewhere);
        remote = Processors.remote(rig.processor, () -> {
            own.share(false);
            changedElsewhere();
        });
        state = new PluginState(rig, own, presets, remote);
        unseenByHost = state.unseenByHost();
    }

    static Problem explain(Throwable failure) {
        return failure instanceof AmbuloException refused
                ? Problem.of(refused)
                : Problem.other("Ambulo has failed (" + failure + "); switch the plug-in off and on to try again.");
    }

    Reply.Declarations declarations() {
        return new Reply.Declarations(
                parameters.declarations(), presets.titles(), ShippedLayouts.NAMES, OscView.declarations(rig.processor));
    }

    void attach(ByteBuffer values, ByteBuffer sharedFacts) {
        parameters.attach(values);
        facts = sharedFacts.asIntBuffer();
    }

    void prepare(AudioPort audio, double sampleRateHz, int blockFrames, boolean offline) {
        playing = null;
        if (failure != null) rig.close();
        failure = null;
        narrowness = null;
        try {
            Setup setup =
                    (offline ? Setup.offline(sampleRateHz) : Setup.live(sampleRateHz)).withBlockFrames(blockFrames);
            if (!rig.prepare(audio.inputs, audio.outputs, setup)) files.forget();
            if (offline) awaitLoad();
        } catch (AmbuloException e) {
            rig.close();
            if (Problem.of(e).kind() == Problem.Kind.TOO_FEW_CHANNELS) narrowness = Problem.of(e);
            else failure = e;
        }
        passing = cannotPlay(rig.statuses());
        if (failure == null) playing = new Playing(audio, new Bypass(rig, audio.inputs, audio.outputs, sampleRateHz));
    }

    /** [audio] */
    boolean process(int frames, boolean offline, boolean reset, boolean bypassed) {
        Playing now = playing;
        if (now == null || failure != null) return false;
        try {
            if (parameters.push(offline)) facts.put(VALUES_CHANGED, 1);
            own.share(offline);
            rig.setOffline(offline);
            if (reset) now.bypass().reset();
            now.port().process(now.bypass(), frames, bypassed || passing, rig.latencyFrames());
            publish();
            return true;
        } catch (RuntimeException | Error e) {
            failure = e;
            facts.put(VALUES_CHANGED, 1);
            return false;
        }
    }

    /** Runs an action between taking the host's values and showing it ours. */
    Reply exchange(Supplier<Reply> action) {
        facts.put(VALUES_CHANGED, 0);
        parameters.push(true);
        own.share(true);
        Reply result = action.get();
        changed.set(true);
        log(problem(showHost()));
        return result;
    }

    /** Any setting, as the user has typed or chosen it. */
    void set(String id, String text) {
        files.choosing(id, text);
        attempt(() -> state.set(id, text));
    }

    void drop(String file) {
        set(files.targetOf(file), file);
    }

    void nameTrack(String name) {
        own.names.setTrack(name);
    }

    /** Opening a project is no change to it. */
    void restore(String text, String project) {
        attempt(() -> state.restore(text, project));
        unseenByHost = state.unseenByHost();
    }

    /** Runs a change that the user asked for; a refusal is shown until the next. */
    void attempt(Runnable change) {
        try {
            change.run();
            refusal = null;
        } catch (AmbuloException e) {
            refusal = explain(e);
        }
    }

    /** Exchanges values, and returns the next message of the {@link EditorFeed}. It works out only what may have changed. */
    @Nullable
    String look(boolean whole) {
        if (whole) feed.restart();
        looks = whole ? 0 : looks + 1;
        boolean changedHere = facts.get(VALUES_CHANGED) != 0;
        facts.put(VALUES_CHANGED, 0);
        if (parameters.push(true) || changedHere) showHost();
        if (changed.getAndSet(false) || whole) lastChangedLook = looks;
        boolean viewDue = looks - lastChangedLook < LOOKS_AFTER_CHANGE;
        boolean conditionDue = looks % LOOKS_PER_CONDITION == 0;
        if (!viewDue && !conditionDue) return null;
        View view = rig.view();
        if (conditionDue) feed.show(condition(view));
        feed.show(view);
        return feed.take();
    }

    long overruns() {
        return overruns(rig.statuses());
    }

    /** The shell frees its memory next; closing the processor touches none of it, and the group can no longer reach it. */
    void close() {
        remote.close();
        own.join("");
        playing = null;
        Housekeeping.close(rig::close);
    }

    /** [any] By OSC, or by another member of the group. */
    private void changedElsewhere() {
        changed.set(true);
        facts.put(VALUES_CHANGED, 1);
    }

    /** Also acts on the loads that have ended. While one runs, it has the shell call again. */
    private List<Status> showHost() {
        boolean loading = isLoading(rig.statuses());
        files.settle().ifPresent(why -> refusal = why);
        own.share(true);
        List<Status> statuses = rig.statuses();
        if (loading || isLoading(statuses)) facts.put(VALUES_CHANGED, 1);
        if (!isLoading(statuses)) passing = cannotPlay(statuses);
        parameters.pull();
        publish();
        facts.put(PRESET, presets.chosen());
        Map<String, String> unseen = state.unseenByHost();
        if (!unseen.equals(unseenByHost)) facts.put(STATE_CHANGED, 1);
        unseenByHost = unseen;
        return statuses;
    }

    private Reply.Condition condition(View view) {
        publish();
        List<Status> statuses = rig.statuses();
        String problem = problem(statuses);
        log(problem);
        List<String> warnings = new ArrayList<>();
        state.notice().ifPresent(warnings::add);
        statuses.forEach(status -> warnings.addAll(status.warnings()));
        warnings.addAll(remote.warnings());
        advice.look().ifPresent(warnings::add);
        Clustering clustering = statuses.get(0).clustering().orElse(null);
        return new Reply.Condition(
                isLoading(statuses),
                statuses.stream().mapToDouble(Status::progress).min().orElseThrow(),
                problem,
                narrowness(statuses)
                        .filter(unused -> passing)
                        .map(Plugin::words)
                        .orElse(""),
                route(view),
                warnings,
                OscView.of(remote),
                overruns(statuses),
                files.files(),
                files.unheard(),
                own.settings(),
                IdleControls.of(rig, view),
                Company.of(rig, view, own),
                presets.holds(),
                !state.isReleased(),
                clustering == null ? null : clustering.percentile(),
                clustering == null
                        ? null
                        : clustering.clusters().stream().map(Reply.Cluster::new).toList());
    }

    private String route(View view) {
        if (passing) return "The sound passes unchanged.";
        if (rig.decodes()) return "for headphones";
        if (view instanceof View.Floor floor && rig.processor instanceof Room room) {
            return room.isPlain()
                    ? Names.count(floor.channels(), "channel") + " as recorded"
                    : "Ambisonics of order " + Harmonics.orderWithin(floor.channels());
        }
        return rig.playsForHeadphones() ? "for headphones" : "";
    }

    /** Says each thing once on standard error, for a user whose editor is closed. */
    private void log(String problem) {
        String notice = state.notice().orElse("");
        if (!problem.isEmpty() && !problem.equals(logged)) System.err.println("Ambulo: " + problem);
        if (!notice.isEmpty() && !notice.equals(noticeLogged)) System.err.println("Ambulo: " + notice);
        logged = problem;
        noticeLogged = notice;
    }

    private void awaitLoad() {
        while (isLoading(rig.statuses())) LockSupport.parkNanos(2_000_000);
    }

    private void publish() {
        facts.put(LATENCY, rig.latencyFrames()).put(TAIL, rig.tailFrames());
    }

    private boolean cannotPlay(List<Status> statuses) {
        return narrowness(statuses).isPresent() && rig.view() instanceof View.Nothing;
    }

    private Optional<Problem> narrowness(List<Status> statuses) {
        return Stream.concat(Stream.ofNullable(narrowness), problems(statuses))
                .filter(problem -> problem.kind() == Problem.Kind.TOO_FEW_CHANNELS)
                .findFirst();
    }

    private String problem(List<Status> statuses) {
        Throwable failed = failure;
        if (failed != null) return words(explain(failed));
        return Stream.concat(Stream.of(narrowness, refusal).filter(Objects::nonNull), problems(statuses))
                .findFirst()
                .map(Plugin::words)
                .orElseGet(() -> remote.activity().problem());
    }

    private static Stream<Problem> problems(List<Status> statuses) {
        return statuses.stream().flatMap(status -> Problem.of(status).stream());
    }

    private static String words(Problem problem) {
        return problem.message() + (problem.kind() == Problem.Kind.TOO_FEW_CHANNELS ? WIDENING : "");
    }

    private static boolean isLoading(List<Status> statuses) {
        return statuses.stream().anyMatch(Status::loading);
    }

    private static long overruns(List<Status> statuses) {
        return statuses.stream().mapToLong(Status::overruns).sum();
    }
}
