package org.ambulo.internal.io.sofa;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.scene.Heading;
import org.ambulo.internal.scene.Scenario;
import org.ambulo.internal.scene.StoredScene.Series;
import org.ambulo.internal.scene.Take;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/**
 * Sorts a SOFA file's measurements into scenarios. SOFA has one list, in which a pair of positions may come again for three
 * reasons. A head that has turned belongs to the same scenario. A source that has turned starts another, and so does a
 * measurement that was simply repeated.
 */
final class SofaSeries {
    /** A head that is tilted by more than this belongs to another ring of directions. */
    private static final double SAME_TILT_DEG = 3;

    /**
     * A take with its source's heading.
     *
     * @param stand where the emitter would be had the source not turned
     */
    record Measurement(Take take, Vec3 stand, Heading sourceHeading) {}

    /** Both count from 0. */
    private record Key(int view, int repeat) {}

    private SofaSeries() {}

    static List<Series> of(String name, List<Measurement> all, boolean loudspeakers, Consumer<String> warnings) {
        Map<Measurement, Key> keys = new HashMap<>();
        int tilted = 0;
        for (List<Measurement> ofStand :
                Scenario.grouped(all, Measurement::stand).values()) {
            for (List<Measurement> place :
                    Scenario.grouped(ofStand, each -> each.take().listener()).values()) {
                // Views count place by place, so a source that is aimed at each listener in turn has one scenario.
                int view = 0;
                for (List<Measurement> ofView : Scenario.grouped(
                                place, each -> each.sourceHeading().front())
                        .values()) {
                    List<Measurement> kept = mostLevel(ofView);
                    tilted += ofView.size() - kept.size();
                    number(kept, view++, keys);
                }
            }
        }
        if (tilted > 0)
            warnings.accept(name + " has " + Names.count(tilted, "measurement")
                    + " with a tilted head, which Ambulo leaves out, since it follows only the yaw.");
        Map<Key, List<Measurement>> groups =
                new TreeMap<>(Comparator.comparingInt(Key::repeat).thenComparingInt(Key::view));
        for (Measurement each : all) {
            Key key = keys.get(each);
            if (key != null)
                groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(each);
        }
        if (groups.keySet().stream().anyMatch(key -> key.repeat() > 0))
            warnings.accept(name + " has several measurements for the same positions; the first ones play,"
                    + " and the others are the scenarios whose names end in take-2 and so on.");
        return series(groups, loudspeakers);
    }

    private static List<Measurement> mostLevel(List<Measurement> place) {
        if (!place.get(0).take().binaural()) return place;
        double least = place.stream().mapToDouble(SofaSeries::tiltDeg).min().orElseThrow();
        return place.stream()
                .filter(each -> tiltDeg(each) < least + SAME_TILT_DEG)
                .toList();
    }

    private static double tiltDeg(Measurement measurement) {
        return 90 - measurement.take().heading().up().elevationDeg();
    }

    /** Counts the repeats at one place. A ring of directions that ends where it began has none. */
    private static void number(List<Measurement> place, int view, Map<Measurement, Key> keys) {
        boolean binaural = place.get(0).take().binaural();
        // On a circle of this radius, positions that count as the same are SAME_DEG apart.
        double radius = Scenario.SAME_METRES / Math.toRadians(1.1 * Scenario.SAME_DEG);
        Map<Vec3, List<Measurement>> byYaw = Scenario.grouped(
                place, each -> binaural ? Vec3.polar(each.take().heading().yawDeg(), 0, radius) : Vec3.ZERO);
        boolean closedRing = byYaw.size() > 1 && byYaw.size() == place.size() - 1;
        for (List<Measurement> repeats : byYaw.values()) {
            for (int repeat = 0; repeat < (closedRing ? 1 : repeats.size()); repeat++)
                keys.put(repeats.get(repeat), new Key(view, repeat));
        }
    }

    private static List<Series> series(Map<Key, List<Measurement>> groups, boolean loudspeakers) {
        boolean turns = groups.keySet().stream().anyMatch(key -> key.view() > 0);
        boolean byAzimuth = groups.values().stream()
                        .allMatch(group -> facings(group).size() == 1)
                && groups.values().stream().map(SofaSeries::facings).distinct().count()
                        == groups.keySet().stream().map(Key::view).distinct().count()
                && groups.keySet().stream().allMatch(key -> key.repeat() == 0);
        return groups.entrySet().stream()
                .map(entry -> {
                    Key key = entry.getKey();
                    String view =
                            byAzimuth ? "facing-" + facings(entry.getValue()).get(0) : "view-" + (key.view() + 1);
                    String take = "take-" + (key.repeat() + 1);
                    String name = key.repeat() == 0 ? (turns ? view : "default") : turns ? view + "-" + take : take;
                    return new Series(
                            name,
                            entry.getValue().stream().map(Measurement::take).toList(),
                            loudspeakers);
                })
                .toList();
    }

    /** The azimuths that the sources face, from 0 to 360. */
    private static List<String> facings(List<Measurement> group) {
        return group.stream()
                .map(each -> Numbers.rounded(
                        Math.floorMod(Math.round(10 * each.sourceHeading().yawDeg()), 3600L) / 10.0, 1))
                .distinct()
                .toList();
    }
}
