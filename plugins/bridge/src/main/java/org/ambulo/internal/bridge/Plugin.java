package org.ambulo.internal.bridge;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Clustering;
import org.ambulo.api.Setup;
import org.ambulo.api.Status;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.assembly.WalkAdvice;
import org.ambulo.internal.hrtf.DecoderDesign;
import org.ambulo.internal.io.settings.Recommended;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.osc.Remote;
import org.ambulo.internal.processor.Bypass;
import org.ambulo.internal.processor.EngineProcessor;
import org.ambulo.internal.processor.Problem;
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
    private static final int LOOKS_PER_IDLE_VIEW = 25;
    private static final int LOOKS_AFTER_CHANGE = 6;

    private static final int ROOM_SOURCES = 16;
    private static final int FOVEATE_SOURCES = 64;

    final HostParameters parameters;
    final PluginState state;
    private final FactoryPresets presets;
    private final EngineProcessor processor;
    private final Remote remote;
    private final WalkAdvice advice;
    private final EditorFeed feed = new EditorFeed();
    /** Whether anything has been set since the editor last looked. */
    private final AtomicBoolean changed = new AtomicBoolean();

    private volatile IntBuffer facts = IntBuffer.allocate(FACT_BYTES / Integer.BYTES);
    private @Nullable Setup setup;
    private volatile @Nullable Playing playing;
    private volatile @Nullable Throwable failure;
    private volatile int leastLatency;
    private @Nullable Problem refusal;
    private String logged = "";
    private String noticeLogged = "";
    private Map<String, String> unseenByHost = Map.of();
    private long looks;
    private long lastChangedLook;

    private record Playing(AudioPort port, Bypass bypass) {}

    Plugin(String id) {
        processor = Processors.create(id, id.equals("room") ? ROOM_SOURCES : FOVEATE_SOURCES, KernelPath.best());
        Recommended.applyTo(processor);
        parameters = new HostParameters(processor, () -> changed.set(true));
        advice = new WalkAdvice(processor);
        presets = new FactoryPresets(processor);
        remote = Processors.remote(processor, () -> {
            changed.set(true);
            facts.put(VALUES_CHANGED, 1);
        });
        state = new PluginState(processor, presets, remote);
    }

    static Problem explain(Throwable failure) {
        return failure instanceof AmbuloException refused
                ? Problem.of(refused)
                : Problem.other("Ambulo has failed (" + failure + "); switch the plug-in off and on to try again.");
    }

    Reply.Declarations declarations() {
        return new Reply.Declarations(parameters.declarations(), presets.titles(), OscView.declarations(processor));
    }

    void attach(ByteBuffer values, ByteBuffer sharedFacts) {
        parameters.attach(values);
        facts = sharedFacts.asIntBuffer();
    }

    /** Hosts prepare often; what is loaded is kept unless the rate or the channels have changed. */
    void prepare(AudioPort audio, double sampleRateHz, int blockFrames, boolean offline) {
        playing = null;
        try {
            int channels =
                    switch (processor.id()) {
                        case "rotate" -> Math.min(audio.inputs, audio.outputs);
                        case "binaural" -> audio.inputs;
                        default -> audio.outputs;
                    };
            if (processor.id().equals("binaural") && audio.outputs < 2)
                throw new Problem(
                                Problem.Kind.TOO_FEW_CHANNELS,
                                "Ambulo binaural has 1 output channel but needs two ears; give it 2 or more.")
                        .exception();
            processor.connectInputs(audio.inputs);
            Setup wanted = (offline ? Setup.offline(sampleRateHz) : Setup.live(sampleRateHz))
                    .withChannels(channels)
                    .withBlockFrames(blockFrames);
            if (failure != null || setup == null || !serves(setup, wanted)) {
                setup = null;
                processor.prepare(wanted);
                setup = wanted;
            }
            // The host asks for the latency now, before the filters are designed.
            leastLatency = processor.id().equals("binaural") ? DecoderDesign.delayFrames(sampleRateHz) : 0;
            failure = null;
            if (offline) awaitLoad();
            playing = new Playing(audio, new Bypass(processor, audio.inputs, audio.outputs, sampleRateHz));
        } catch (AmbuloException e) {
            failure = e;
            setup = null;
            processor.close();
        }
    }

    /** [audio] */
    boolean process(int frames, boolean offline, boolean reset, boolean bypassed) {
        Playing now = playing;
        if (now == null || failure != null) return false;
        try {
            if (parameters.push(offline)) facts.put(VALUES_CHANGED, 1);
            processor.setOffline(offline);
            if (reset) now.bypass().reset();
            now.port().process(now.bypass(), frames, bypassed, latencyFrames());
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
        Reply result = action.get();
        changed.set(true);
        showHost();
        log(problem(processor.status()));
        return result;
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
        boolean viewDue = looks - lastChangedLook < LOOKS_AFTER_CHANGE || looks % LOOKS_PER_IDLE_VIEW == 0;
        boolean conditionDue = looks % LOOKS_PER_CONDITION == 0;
        if (conditionDue) viewDue |= feed.show(condition());
        if (viewDue) feed.show(processor.view());
        return viewDue ? feed.take() : null;
    }

    long overruns() {
        return processor.status().overruns();
    }

    /** The shell frees its memory next; closing the processor touches none of it. */
    void close() {
        remote.close();
        playing = null;
        Housekeeping.close(processor::close);
    }

    /** The block size only tunes speed, and each block says whether it is offline. */
    private static boolean serves(Setup had, Setup wanted) {
        return had.sampleRateHz() == wanted.sampleRateHz() && had.channels() == wanted.channels();
    }

    private void showHost() {
        parameters.pull();
        publish();
        facts.put(PRESET, presets.chosen());
        Map<String, String> unseen = state.unseenByHost();
        if (!unseen.equals(unseenByHost)) facts.put(STATE_CHANGED, 1);
        unseenByHost = unseen;
    }

    private Reply.Condition condition() {
        publish();
        Status status = processor.status();
        String problem = problem(status);
        log(problem);
        List<String> warnings = new ArrayList<>();
        state.notice().ifPresent(warnings::add);
        warnings.addAll(status.warnings());
        warnings.addAll(remote.warnings());
        advice.look().ifPresent(warnings::add);
        Clustering clustering = status.clustering().orElse(null);
        return new Reply.Condition(
                status.loading(),
                status.progress(),
                problem,
                warnings,
                OscView.of(remote),
                status.overruns(),
                state.files(),
                clustering == null ? null : clustering.percentile(),
                clustering == null
                        ? null
                        : clustering.clusters().stream().map(Reply.Cluster::new).toList());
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
        while (processor.status().loading()) LockSupport.parkNanos(2_000_000);
    }

    private void publish() {
        facts.put(LATENCY, latencyFrames()).put(TAIL, processor.tailFrames());
    }

    private int latencyFrames() {
        return Math.max(leastLatency, processor.latencyFrames());
    }

    private String problem(Status status) {
        Throwable failed = failure;
        Problem problem = failed != null
                ? explain(failed)
                : refusal != null
                        ? refusal
                        : Problem.of(status)
                                .orElseGet(() -> Problem.other(remote.activity().problem()));
        return problem.kind() == Problem.Kind.TOO_FEW_CHANNELS
                ? problem.message() + " In Reaper, set Track channels in the track's routing window."
                : problem.message();
    }
}
