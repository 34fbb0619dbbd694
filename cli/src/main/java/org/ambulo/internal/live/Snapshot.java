package org.ambulo.internal.live;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambulo.internal.dsp.Decibels;
import org.ambulo.internal.dsp.Limiter;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.osc.Activity;
import org.ambulo.internal.processor.View;
import org.ambulo.internal.scene.Outline;

/** The state of a show, as records whose components are the fields of the monitor's {@code state.json}. */
public final class Snapshot {
    private static final int VERSION = 1;

    record State(
            int version,
            double seconds,
            String device,
            String deviceProblem,
            long reconnections,
            double load,
            long gaps,
            long overruns,
            long heapBytes,
            List<VisitorState> visitors,
            List<SourceState> sources) {}

    record VisitorState(
            String name,
            Map<String, Double> pose,
            String scenario,
            int port,
            String tracker,
            boolean silent,
            double rateHz,
            double ageSeconds,
            long understood,
            long refused,
            String refusal,
            String problem,
            List<Integer> outputs,
            List<Double> levelsDb,
            LimiterState limiter) {}

    /** An infinite ceiling, which means off, is written as null. */
    record LimiterState(double ceilingDb, double reductionDb, double deepestReductionDb, double limitedSeconds) {
        LimiterState(Limiter limiter) {
            this(limiter.ceilingDb(), limiter.reductionDb(), limiter.deepestReductionDb(), limiter.limitedSeconds());
        }
    }

    record SourceState(List<Double> position, double levelDb) {}

    record FloorPlan(
            String scene,
            List<String> scenarios,
            int scenario,
            Grid listenerGrid,
            Grid sourceGrid,
            List<Outline.Wall> walls) {}

    record Grid(List<List<Double>> points, List<List<Integer>> edges) {
        Grid(View.Grid grid) {
            this(grid.points().stream().map(Vec3::coordinates).toList(), grid.edges());
        }
    }

    private final Show show;
    private final Connection connection;
    private final List<PoseReader> poses;

    /** [control] */
    public Snapshot(Show show, Connection connection) {
        this.show = show;
        this.connection = connection;
        poses = show.visitors().stream().map(PoseReader::new).toList();
    }

    /** [control] The state, and then the floor plan if there is a room. */
    public synchronized List<Record> take() {
        View view = show.visitors().get(0).chain().view();
        if (!(view instanceof View.Floor floor))
            return List.of(state(view instanceof View.Focus focus ? focus.sources() : List.of()));
        return List.of(
                state(floor.sources()),
                new FloorPlan(
                        floor.scene(),
                        floor.scenarios(),
                        floor.scenario(),
                        new Grid(floor.listenerGrid()),
                        new Grid(floor.sourceGrid()),
                        floor.walls()));
    }

    private State state(List<View.Source> sources) {
        return new State(
                VERSION,
                show.seconds(),
                connection.description(),
                connection.problem(),
                connection.reconnections(),
                show.load(),
                show.gaps(),
                show.overruns(),
                heapAfterCollection(),
                IntStream.range(0, poses.size()).mapToObj(this::visitor).toList(),
                IntStream.range(0, sources.size())
                        .mapToObj(s ->
                                new SourceState(sources.get(s).position().coordinates(), decibels(show.sourcePeak(s))))
                        .toList());
    }

    private VisitorState visitor(int index) {
        Visitor visitor = show.visitors().get(index);
        PoseReader reader = poses.get(index);
        Activity activity = visitor.remote().activity();
        double[] values = new double[reader.ids.size()];
        reader.read(values);
        return new VisitorState(
                visitor.name(),
                IntStream.range(0, values.length).boxed().collect(Collectors.toMap(reader.ids::get, i -> values[i])),
                Objects.requireNonNullElse(reader.scenario(), ""),
                activity.port(),
                activity.summary(),
                activity.isSilent(),
                activity.poseRateHz(),
                activity.poseAgeSeconds(),
                activity.understood(),
                activity.refused(),
                activity.refusal(),
                visitor.chain().status().problem().orElse(activity.problem()),
                visitor.outputs().stream().map(channel -> channel + 1).toList(),
                visitor.outputs().stream()
                        .map(channel -> decibels(show.outputPeak(channel)))
                        .toList(),
                new LimiterState(show.limiter(index)));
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
