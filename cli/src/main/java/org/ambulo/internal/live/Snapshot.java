package org.ambulo.internal.live;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambulo.internal.dsp.Decibels;
import org.ambulo.internal.osc.Activity;

/** The state of a show as maps, lists, numbers and text, which the monitor serves as JSON. */
public final class Snapshot {
    private final Show show;
    private final Connection connection;
    private final List<PoseReader> poses;

    /** [control] */
    public Snapshot(Show show, Connection connection) {
        this.show = show;
        this.connection = connection;
        poses = show.visitors().stream()
                .map(visitor -> new PoseReader(visitor.chain()))
                .toList();
    }

    /** [control] */
    public synchronized Map<String, Object> take() {
        Map<String, Object> state = new LinkedHashMap<>();
        state.put("version", 1);
        state.put("seconds", show.seconds());
        state.put("device", connection.description());
        state.put("deviceProblem", connection.problem());
        state.put("reconnections", connection.reconnections());
        state.put("load", show.load());
        state.put("gaps", show.gaps());
        state.put("overruns", show.overruns());
        state.put("heapBytes", heapAfterCollection());
        state.put(
                "visitors",
                IntStream.range(0, poses.size()).mapToObj(this::visitor).toList());
        Map<String, Object> view = show.visitors().get(0).chain().view();
        for (String key : List.of("scene", "scenarios", "scenario", "listenerGrid", "sourceGrid")) {
            if (view.containsKey(key)) state.put(key, view.get(key));
        }
        List<?> sources = view.get("sources") instanceof List<?> listed ? listed : List.of();
        state.put(
                "sources",
                IntStream.range(0, sources.size())
                        .mapToObj(s -> Map.of(
                                "position",
                                Objects.requireNonNull(((Map<?, ?>) sources.get(s)).get("position")),
                                "levelDb",
                                decibels(show.sourcePeak(s))))
                        .toList());
        return state;
    }

    private Map<String, Object> visitor(int index) {
        Visitor visitor = show.visitors().get(index);
        PoseReader reader = poses.get(index);
        Activity activity = visitor.remote().activity();
        Map<String, Object> state = new LinkedHashMap<>();
        state.put("name", visitor.name());
        double[] values = new double[reader.ids.size()];
        reader.read(values);
        state.put(
                "pose",
                IntStream.range(0, values.length).boxed().collect(Collectors.toMap(reader.ids::get, i -> values[i])));
        state.put("scenario", Objects.requireNonNullElse(reader.scenario(), ""));
        state.put("port", activity.port());
        state.put("tracker", activity.summary());
        state.put("silent", activity.isSilent());
        state.put("rateHz", activity.poseRateHz());
        state.put("ageSeconds", activity.poseAgeSeconds());
        state.put("understood", activity.understood());
        state.put("refused", activity.refused());
        state.put("refusal", activity.refusal());
        state.put("problem", visitor.chain().status().problem().orElse(activity.problem()));
        state.put(
                "outputs",
                visitor.outputs().stream().map(channel -> channel + 1).toList());
        state.put(
                "levelsDb",
                visitor.outputs().stream()
                        .map(channel -> decibels(show.outputPeak(channel)))
                        .toList());
        return state;
    }

    private static double decibels(float peak) {
        return Math.max(Decibels.SILENT_DB, 20 * Math.log10(peak));
    }

    /** What the latest collections left; garbage made since does not count. */
    private static long heapAfterCollection() {
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP && pool.getCollectionUsage() != null)
                .map(MemoryPoolMXBean::getCollectionUsage)
                .mapToLong(MemoryUsage::getUsed)
                .sum();
    }
}
