package org.ambulo.internal.processor;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.api.Parameter;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.api.Status;
import org.ambulo.internal.geometry.Vec3;

/** Processors in series, as one. A parameter that several of them have is set on all, except the {@link OutputGain}. */
public final class Chain extends GroupingProcessor implements Viewable {
    /** Longer blocks are cut, and no host's live block is longer. */
    private static final int BUS_FRAMES = 16_384;

    private final EngineProcessor[] members;
    private float[][] bus = {};

    /** [setup] */
    public Chain(List<EngineProcessor> members) {
        super(distinctParameters(members));
        this.members = members.toArray(EngineProcessor[]::new);
        for (int i = 1; i < members.size(); i++) members.get(i - 1).lead(members.get(i));
    }

    /** [any] Where a processor stands in a chain, from 0 for one that takes sources; for a chain's id, where that starts. */
    public static int step(String id) {
        return id.startsWith("binaural") || id.startsWith("speakers") ? 2 : id.startsWith("rotate") ? 1 : 0;
    }

    @Override
    public String id() {
        return Arrays.stream(members).map(Processor::id).collect(Collectors.joining(","));
    }

    @Override
    public void set(String id, double value) {
        for (int i = firstWith(id); i < endFor(id); i++) {
            if (members[i].controls.has(id)) members[i].set(id, value);
        }
    }

    @Override
    void beginGroup() {
        for (EngineProcessor member : members) member.beginGroup();
    }

    @Override
    void endGroup() {
        for (EngineProcessor member : members) member.endGroup();
    }

    @Override
    public void set(String id, String text) {
        for (int i = firstWith(id); i < endFor(id); i++) {
            if (members[i].controls.has(id)) members[i].set(id, text);
        }
    }

    @Override
    public void clear(String id) {
        for (int i = firstWith(id); i < endFor(id); i++) {
            if (members[i].controls.has(id)) members[i].clear(id);
        }
    }

    @Override
    public void setOffline(boolean offline) {
        for (Processor member : members) member.setOffline(offline);
    }

    @Override
    public double get(String id) {
        return members[firstWith(id)].get(id);
    }

    @Override
    public Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        for (Processor member : members) settings.putAll(member.settings());
        return settings;
    }

    @Override
    public void prepare(Setup setup) {
        close();
        // Last first, so that each member is there to hear of the order of the one before.
        for (int i = members.length - 1; i >= 0; i--) members[i].prepare(setup);
        bus = new float[setup.channels()][BUS_FRAMES];
    }

    @Override
    public void awaitReady() {
        for (Processor member : members) member.awaitReady();
    }

    @Override
    public void process(float[][] input, float[][] output, int offset, int frames) {
        int last = members.length - 1;
        for (int done = 0; done < frames; done += BUS_FRAMES) {
            int count = Math.min(frames - done, BUS_FRAMES);
            for (int i = 0; i <= last; i++) {
                members[i].process(
                        i == 0 ? input : bus,
                        i == 0 ? offset + done : 0,
                        i == last ? output : bus,
                        i == last ? offset + done : 0,
                        count);
            }
        }
    }

    @Override
    public void reset() {
        for (Processor member : members) member.reset();
    }

    @Override
    public int inputChannels() {
        return members[0].inputChannels();
    }

    @Override
    public int outputChannels() {
        return members[members.length - 1].outputChannels();
    }

    @Override
    public int latencyFrames() {
        int frames = 0;
        for (Processor member : members) frames += member.latencyFrames();
        return frames;
    }

    @Override
    public int tailFrames() {
        int frames = 0;
        for (Processor member : members) frames += member.tailFrames();
        return frames;
    }

    @Override
    public Status status() {
        return Arrays.stream(members)
                .map(Processor::status)
                .reduce(Report::merge)
                .orElseThrow();
    }

    /** The first member's. */
    @Override
    public View view() {
        return members[0].view();
    }

    @Override
    public Vec3 listenerHome() {
        return members[0].listenerHome();
    }

    /** [any] The last member, whose view shows the loudspeakers if it is Speakers. */
    public EngineProcessor last() {
        return members[members.length - 1];
    }

    /** [any] The first member's that has it. */
    public Optional<Control> control(String id) {
        return Stream.of(members)
                .filter(member -> member.controls.has(id))
                .findFirst()
                .map(member -> member.controls.get(id));
    }

    /** [audio] Fixes the values that the next block will use. Chains that share a room all do it before any processes. */
    public void takeControls() {
        for (EngineProcessor member : members) member.takeControls();
    }

    @Override
    public void close() {
        for (Processor member : members) member.close();
    }

    void reload() {
        for (EngineProcessor member : members) member.reload();
    }

    /** Release by release, so that the list only grows at its end. */
    private static List<Parameter> distinctParameters(List<EngineProcessor> members) {
        Map<String, Parameter> distinct = new LinkedHashMap<>();
        List<List<List<Parameter>>> lists = members.stream()
                .map(member -> member.controls.parametersByRelease())
                .toList();
        int releases = lists.stream().mapToInt(List::size).max().orElse(0);
        for (int release = 0; release < releases; release++) {
            for (List<List<Parameter>> list : lists) {
                if (release < list.size()) list.get(release).forEach(p -> distinct.putIfAbsent(p.id(), p));
            }
        }
        return List.copyOf(distinct.values());
    }

    /** The index after the last member that a parameter may be set on. */
    private int endFor(String id) {
        return id.equals(OutputGain.ID) ? firstWith(id) + 1 : members.length;
    }

    private int firstWith(String id) {
        for (int i = 0; i < members.length; i++) {
            if (members[i].controls.has(id)) return i;
        }
        throw Controls.unknown(id, parameters().stream().map(Parameter::id).toList());
    }
}
