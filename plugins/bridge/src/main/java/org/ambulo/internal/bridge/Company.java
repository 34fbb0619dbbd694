package org.ambulo.internal.bridge;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.processor.View;

/**
 * Who is on an editor's plan.
 *
 * @param own the plug-in's sources that are in use or placed
 * @param others the same of the rest of its group
 * @param members how many other plug-ins the group has
 * @param mono whether a mono item on several inputs is played as one source
 */
record Company(List<Own> own, List<Other> others, int members, boolean mono) {
    /** The number counts from 1. */
    record Own(int number, String name) {}

    record Other(String name, Vec3 position) {}

    /** [control] */
    static Company of(Rig rig, View view, OwnSettings settings) {
        List<Group.Member> group = settings.others();
        return new Company(
                named(rig, sourcesOf(view), settings.names),
                group.stream().flatMap(Company::others).toList(),
                group.size(),
                rig.finder != null && rig.finder.foldsCopies());
    }

    private static Stream<Other> others(Group.Member member) {
        List<View.Source> sources = sourcesOf(member.rig.view());
        return named(member.rig, sources, member.names).stream()
                .map(own -> new Other(own.name(), sources.get(own.number() - 1).position()));
    }

    private static List<Own> named(Rig rig, List<View.Source> sources, SourceNames names) {
        int inUse = rig.finder == null ? 0 : rig.finder.sources();
        return IntStream.rangeClosed(1, sources.size())
                .filter(number -> number <= inUse || sources.get(number - 1).placed())
                .mapToObj(number -> new Own(number, names.of(number, inUse)))
                .toList();
    }

    private static List<View.Source> sourcesOf(View view) {
        if (view instanceof View.Floor floor) return floor.sources();
        return view instanceof View.Focus focus ? focus.sources() : List.of();
    }
}
