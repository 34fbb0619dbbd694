package org.ambulo.internal.bridge;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.api.Parameter;
import org.ambulo.api.Setup;
import org.ambulo.api.Status;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.foveate.Foveate;
import org.ambulo.internal.hrtf.DecoderDesign;
import org.ambulo.internal.io.settings.Recommended;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.processor.Bypass;
import org.ambulo.internal.processor.EngineProcessor;
import org.ambulo.internal.processor.Problem;
import org.ambulo.internal.processor.View;
import org.ambulo.internal.room.Room;
import org.jspecify.annotations.Nullable;

/** A plug-in's processor, fitted to its track: with a {@link SourceFinder} before it and {@link Ears} after it, where they help. */
final class Rig implements Bypass.Wet {
    private static final int ROOM_SOURCES = 16;
    private static final int FOVEATE_SOURCES = 64;
    private static final int AMBISONIC_CHANNELS = 4;
    /** What Room offers of Binaural's parameters. */
    private static final List<String> EAR_FILES = List.of("hrtf", "headphones");

    final EngineProcessor processor;
    final @Nullable SourceFinder finder;
    private final @Nullable Ears ears;
    private final List<Parameter> parameters;
    private final Set<String> ids;
    /** An editor's thread looks at the other members of its group too. */
    private final Object viewing = new Object();

    private @Nullable Setup setup;
    private volatile boolean headphones;
    private volatile EngineProcessor[] inUse;
    private volatile int decoderFrames;
    private volatile boolean turnedByGroup;

    Rig(String id) {
        processor = Processors.create(id, id.equals("room") ? ROOM_SOURCES : FOVEATE_SOURCES, KernelPath.best());
        Recommended.applyTo(processor);
        ears = processor instanceof Room room ? new Ears(room) : null;
        finder = processor instanceof Room || processor instanceof Foveate ? new SourceFinder(processor) : null;
        inUse = new EngineProcessor[] {processor};
        parameters = Stream.concat(
                        processor.parameters().stream(),
                        Stream.ofNullable(ears)
                                .flatMap(own -> own.binaural.parameters().stream())
                                .filter(parameter -> EAR_FILES.contains(parameter.id())))
                .toList();
        ids = parameters.stream().map(Parameter::id).collect(Collectors.toSet());
    }

    /** [any] The processor's, and then the files of the ears. */
    List<Parameter> parameters() {
        return parameters;
    }

    /** [any] */
    boolean has(String id) {
        return ids.contains(id);
    }

    /** [any] The processor that a parameter belongs to. */
    EngineProcessor ownerOf(String id) {
        return ears != null && EAR_FILES.contains(id) ? ears.binaural : processor;
    }

    /** [control] As {@link EngineProcessor#settings}. */
    Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>(processor.settings());
        if (ears == null) return settings;
        ears.binaural.settings().forEach((id, file) -> {
            if (EAR_FILES.contains(id)) settings.put(id, file);
        });
        return settings;
    }

    /** [setup] Hosts prepare often; what is loaded is kept unless the rate or the channels have changed. Returns whether it is. */
    boolean prepare(int inputs, int outputs, Setup conditions) {
        if (processor.id().equals("binaural") && outputs < 2)
            throw new Problem(
                            Problem.Kind.TOO_FEW_CHANNELS,
                            "Ambulo binaural has 1 output channel but needs two ears; give it 2 or more.")
                    .exception();
        Setup wanted = conditions.withChannels(
                switch (processor.id()) {
                    case "rotate" -> Math.min(inputs, outputs);
                    case "binaural", "speakers" -> inputs;
                    default -> outputs;
                });
        processor.connectInputs(inputs);
        processor.connectOutputs(outputs);
        if (finder != null) finder.prepare(inputs, outputs, wanted.sampleRateHz());
        // The block size only tunes speed, and each block says whether it is offline.
        boolean kept =
                setup != null && setup.sampleRateHz() == wanted.sampleRateHz() && setup.channels() == wanted.channels();
        if (!kept) load(wanted);
        refresh();
        return kept;
    }

    private void load(Setup wanted) {
        close();
        headphones = finder != null && wanted.channels() >= 2 && wanted.channels() < AMBISONIC_CHANNELS;
        if (processor instanceof Room room) room.splitOutput(headphones);
        if (processor instanceof Foveate foveate) foveate.playForHeadphones(headphones);
        if (ears != null && headphones) {
            ears.prepare(wanted);
            inUse = new EngineProcessor[] {processor, ears.rotate, ears.binaural};
        } else {
            processor.prepare(wanted);
        }
        decoderFrames = DecoderDesign.delayFrames(wanted.sampleRateHz());
        setup = wanted;
    }

    /** [control] */
    boolean isPrepared() {
        return setup != null;
    }

    /** [any] Whether the track's width has made it play for headphones. */
    boolean playsForHeadphones() {
        return headphones;
    }

    /** [any] Whether this is a Room whose Ambisonics goes through its own ears. */
    boolean decodes() {
        return headphones && processor instanceof Room room && !room.isPlain();
    }

    /** [any] Whether it turns its sound with the head, and so gives the orientation of a whole group a use. */
    boolean turnsHead() {
        return decodes() || !(processor instanceof Room);
    }

    /** [any] */
    void turnedByGroup(boolean turned) {
        turnedByGroup = turned;
    }

    /** [any] Tells the processor what has been found out about its inputs and its head. */
    void refresh() {
        if (finder == null) return;
        if (processor instanceof Foveate foveate) foveate.useSources(finder.sources());
        if (processor instanceof Room room) {
            room.useSources(finder.sources());
            room.turnedByHost(decodes() || turnedByGroup);
        }
    }

    /** [any] */
    void setOffline(boolean offline) {
        for (EngineProcessor each : inUse) each.setOffline(offline);
    }

    @Override
    public void process(float[][] input, float[][] output, int offset, int frames) {
        if (finder != null) finder.listen(input, offset, frames, !(processor instanceof Room room && room.isPlain()));
        refresh();
        if (ears != null && headphones) ears.process(input, output, offset, frames);
        else processor.process(input, output, offset, frames);
    }

    @Override
    public void reset() {
        for (EngineProcessor each : inUse) each.reset();
        if (finder != null) finder.reset();
    }

    /** [any] A decoder's is known before its filters are designed, which is when a host asks. */
    int latencyFrames() {
        if (ears != null && decodes()) return Math.max(decoderFrames, ears.binaural.latencyFrames());
        return Math.max(processor.id().equals("binaural") ? decoderFrames : 0, processor.latencyFrames());
    }

    /** [any] 0 until the processor has loaded. */
    int tailFrames() {
        int own = processor.tailFrames();
        return own > 0 && ears != null && decodes() ? own + ears.binaural.tailFrames() : own;
    }

    /** [control] One for each processor in use, the plug-in's own first. */
    List<Status> statuses() {
        return Stream.of(inUse).map(EngineProcessor::status).toList();
    }

    /** [control] From any thread. */
    View view() {
        synchronized (viewing) {
            refresh();
            return processor.view();
        }
    }

    /** [setup] */
    void close() {
        setup = null;
        for (EngineProcessor each : inUse) each.close();
        inUse = new EngineProcessor[] {processor};
        headphones = false;
        decoderFrames = 0;
    }
}
