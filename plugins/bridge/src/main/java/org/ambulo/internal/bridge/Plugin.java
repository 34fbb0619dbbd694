package org.ambulo.internal.bridge;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Clustering;
import org.ambulo.api.Parameter;
import org.ambulo.api.Setup;
import org.ambulo.api.Status;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.assembly.WalkAdvice;
import org.ambulo.internal.hrtf.DecoderDesign;
import org.ambulo.internal.io.settings.Recommended;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.osc.Remote;
import org.ambulo.internal.processor.EngineProcessor;
import org.ambulo.internal.processor.Problem;
import org.jspecify.annotations.Nullable;

/** One instance of a plug-in. Its methods are [control], under the instance's lock, unless marked. */
final class Plugin {
    /** Whole numbers that the shell reads at any time: latency, tail, whether values have changed here, factory preset. */
    static final int FACT_BYTES = 4 * Integer.BYTES;

    private static final int LATENCY = 0;
    private static final int TAIL = 1;
    private static final int VALUES_CHANGED = 2;
    private static final int PRESET = 3;

    private static final int ROOM_SOURCES = 16;
    private static final int FOVEATE_SOURCES = 64;

    final HostParameters parameters;
    final FactoryPresets presets;
    final PluginState state;
    private final EngineProcessor processor;
    private final Remote remote;
    private final WalkAdvice advice;
    private volatile IntBuffer facts = IntBuffer.allocate(FACT_BYTES / Integer.BYTES);
    private @Nullable Setup setup;
    private volatile @Nullable AudioPort port;
    private volatile @Nullable Throwable failure;
    private volatile int leastLatency;
    private @Nullable Problem refusal;
    private String logged = "";

    Plugin(String id) {
        processor = Processors.create(id, id.equals("room") ? ROOM_SOURCES : FOVEATE_SOURCES, KernelPath.best());
        Recommended.applyTo(processor);
        parameters = new HostParameters(processor);
        advice = new WalkAdvice(processor);
        presets = new FactoryPresets(processor);
        remote = Processors.remote(processor, () -> facts.put(VALUES_CHANGED, 1));
        state = new PluginState(processor, presets, remote);
    }

    static Problem explain(Throwable failure) {
        return failure instanceof AmbuloException refused
                ? Problem.of(refused)
                : Problem.other("Ambulo has failed (" + failure + "); switch the plug-in off and on to try again.");
    }

    List<OscView.Declared> oscDeclarations() {
        return OscView.declarations(processor);
    }

    void attach(ByteBuffer values, ByteBuffer sharedFacts) {
        parameters.attach(values);
        facts = sharedFacts.asIntBuffer();
    }

    /** Hosts prepare often; what is loaded is kept unless the conditions have changed. */
    void prepare(AudioPort audio, double sampleRateHz, int blockFrames, boolean offline) {
        port = null;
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
            port = audio;
        } catch (AmbuloException e) {
            failure = e;
            setup = null;
            processor.close();
        }
    }

    /** [audio] */
    boolean process(int frames, boolean offline, boolean reset) {
        AudioPort audio = port;
        if (audio == null || failure != null) return false;
        try {
            if (parameters.push(offline)) facts.put(VALUES_CHANGED, 1);
            processor.setOffline(offline);
            if (reset) processor.reset();
            audio.process(processor, frames);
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
        parameters.pull();
        publish();
        facts.put(PRESET, presets.chosen());
        String problem = problem(processor.status());
        if (!problem.isEmpty() && !problem.equals(logged)) System.err.println("Ambulo: " + problem);
        logged = problem;
        return result;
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

    Reply.Editor view() {
        Status status = processor.status();
        Map<String, String> settings = processor.settings();
        Map<String, String> files = processor.parameters().stream()
                .filter(parameter -> parameter.kind() == Parameter.Kind.FILE)
                .collect(Collectors.toMap(Parameter::id, parameter -> settings.getOrDefault(parameter.id(), "")));
        Clustering clustering = status.clustering().orElse(null);
        return new Reply.Editor(
                processor.view(),
                new Reply.Condition(
                        status.loading(),
                        status.progress(),
                        problem(status),
                        Stream.of(status.warnings().stream(), remote.warnings().stream(), advice.look().stream())
                                .flatMap(lines -> lines)
                                .toList(),
                        OscView.of(remote),
                        status.overruns(),
                        files,
                        clustering == null ? null : clustering.percentile(),
                        clustering == null
                                ? null
                                : clustering.clusters().stream()
                                        .map(Reply.Cluster::new)
                                        .toList()));
    }

    /** Where the JVM is the shell's own, its collector runs beside the audio, and can give the memory back now. */
    void close() {
        remote.close();
        port = null;
        processor.close();
        if (Boolean.getBoolean("ambulo.ownJvm")) System.gc();
    }

    /** A processor prepared for a bounce has not been warmed up for real time. */
    private static boolean serves(Setup had, Setup wanted) {
        return had.sampleRateHz() == wanted.sampleRateHz()
                && had.channels() == wanted.channels()
                && had.blockFrames() == wanted.blockFrames()
                && (wanted.isOffline() || !had.isOffline());
    }

    private void awaitLoad() {
        while (processor.status().loading()) LockSupport.parkNanos(2_000_000);
    }

    private void publish() {
        facts.put(LATENCY, Math.max(leastLatency, processor.latencyFrames())).put(TAIL, processor.tailFrames());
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
