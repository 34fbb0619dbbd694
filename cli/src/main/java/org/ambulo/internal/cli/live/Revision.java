package org.ambulo.internal.cli.live;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.Parameter;
import org.ambulo.internal.assembly.ParameterLookup;
import org.ambulo.internal.live.Feed;
import org.ambulo.internal.live.Visitor;
import org.ambulo.internal.osc.OscSettings;
import org.ambulo.internal.processor.Chain;
import org.ambulo.internal.processor.Declaration;

/**
 * The step from the assembly that plays to that of a newly saved file, which is configured and not loaded. What counts is the
 * difference between the two <em>files</em>: a value that trackers or messages have set stays, unless its line has changed.
 */
record Revision(LiveVisitors before, LiveVisitors after) {
    /** Whether the chains that play can take it as it is. Anything that loads, and so may fail, gets new ones instead. */
    boolean keepsChains() {
        return before.visitors.size() == after.visitors.size()
                && before.plan.input().channels() == after.plan.input().channels()
                && before.plan.sharesRoom() == after.plan.sharesRoom()
                && before.plan.text("path").equals(after.plan.text("path"))
                && before.mix().outputs() == after.mix().outputs()
                && before.mix().headLocked() == after.mix().headLocked()
                && IntStream.range(0, after.visitors.size()).allMatch(this::keepsChain);
    }

    /** Whether OSC is now received in other places. */
    boolean movesPorts() {
        return !ports(before).equals(ports(after));
    }

    /** The new visitors as {@link #applyInPlace} will leave them. */
    List<Visitor> onPlayingChains() {
        return IntStream.range(0, after.visitors.size())
                .mapToObj(v -> after.visitors.get(v).on(before.visitors.get(v)))
                .toList();
    }

    /** Sets what has changed on the chains and receivers that play, and gives those to the new assembly. */
    void applyInPlace() {
        for (int v = 0; v < after.visitors.size(); v++) {
            Visitor playing = before.visitors.get(v);
            Map<String, String> filed = after.filed(v);
            changed(before.filed(v), filed).forEach(id -> {
                if (filed.containsKey(id)) playing.chain().set(id, Objects.requireNonNull(filed.get(id)));
                else playing.chain().clear(id);
            });
            Map<String, String> osc = after.filedOsc(v);
            changed(before.filedOsc(v), osc).forEach(id -> playing.remote().set(id, osc.getOrDefault(id, "")));
            before.plan.presets().keySet().forEach(playing.remote()::withdraw);
            after.adopt(v, playing);
        }
    }

    /** Gives the new chains, once loaded, the poses and whatever else has been set from afar, and the receivers their calibration. */
    void carryOver() {
        for (int v = 0; v < after.visitors.size(); v++) {
            Visitor visitor = after.visitors.get(v);
            for (int was = 0; was < before.visitors.size(); was++) {
                if (before.visitors.get(was).presence().equals(visitor.presence())) carryOver(was, v);
            }
        }
    }

    private void carryOver(int was, int now) {
        Visitor from = before.visitors.get(was);
        Visitor to = after.visitors.get(now);
        Map<String, String> filed = before.filed(was);
        Set<String> edited = changed(filed, after.filed(now)).collect(Collectors.toSet());
        Map<String, Parameter> known = parameters(to.chain());
        from.chain().settings().forEach((id, text) -> {
            Parameter parameter = known.get(id);
            if (parameter != null
                    && parameter.automatable()
                    && !text.equals(filed.get(id))
                    && !edited.contains(id)
                    && !(Declaration.isText(parameter) && edited.contains("scene"))
                    && isSameSource(ParameterLookup.sourceNumber(id)))
                to.chain().set(id, text);
        });
        Set<String> editedOsc =
                changed(before.filedOsc(was), after.filedOsc(now)).collect(Collectors.toSet());
        from.remote().settings().forEach((id, text) -> {
            if (OscSettings.MOUNT.contains(id) && !editedOsc.contains(id))
                to.remote().set(id, text);
        });
    }

    /** True for 0, which is no source's number. */
    private boolean isSameSource(int number) {
        if (number == 0) return true;
        Feed was = before.plan.feeds().get(Feed.bySource(before.plan.feeds())[number - 1]);
        Feed now = after.plan.feeds().get(Feed.bySource(after.plan.feeds())[number - 1]);
        return was.file().equals(now.file()) && was.channels().equals(now.channels());
    }

    private boolean keepsChain(int v) {
        Visitor was = before.visitors.get(v);
        Visitor now = after.visitors.get(v);
        Map<String, Parameter> parameters = parameters(now.chain());
        return was.presence().equals(now.presence())
                && was.outputs().equals(now.outputs())
                && was.chain().id().equals(now.chain().id())
                && before.layout(v).channels() == after.layout(v).channels()
                && changed(before.filed(v), after.filed(v))
                        .map(parameters::get)
                        .allMatch(parameter -> parameter.automatable() && !Declaration.isText(parameter));
    }

    private static Set<String> ports(LiveVisitors assembly) {
        return IntStream.range(0, assembly.visitors.size())
                .mapToObj(assembly::filedOsc)
                .map(osc -> osc.get(OscSettings.HOST) + ":" + osc.get(OscSettings.PORT))
                .collect(Collectors.toSet());
    }

    private static Map<String, Parameter> parameters(Chain chain) {
        return chain.parameters().stream().collect(Collectors.toMap(Parameter::id, Function.identity()));
    }

    /** Those that are gone, and then the others in the order in which they apply. */
    private static Stream<String> changed(Map<String, String> was, Map<String, String> now) {
        return Stream.concat(was.keySet().stream().filter(id -> !now.containsKey(id)), now.keySet().stream())
                .filter(id -> !Objects.equals(was.get(id), now.get(id)));
    }
}
