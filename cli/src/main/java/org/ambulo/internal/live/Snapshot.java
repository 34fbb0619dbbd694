package org.ambulo.internal.live;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ambulo.internal.dsp.Decibels;
import org.ambulo.internal.dsp.Limiter;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.osc.Activity;
import org.ambulo.internal.processor.View;
import org.ambulo.internal.scene.Outline;
import org.ambulo.internal.zones.Shape;
import org.ambulo.internal.zones.Zone;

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
            List<SourceState> sources,
            List<ZoneState> zones,
            FileState file) {}

    /**
     * How the installation file stands.
     *
     * @param applied how often it has been since the start
     * @param problem why its latest version was not; empty if it was
     * @param awaitsRestart what in it is not in force, in words; empty if nothing
     */
    public record FileState(int applied, String problem, String awaitsRestart) {
        public static final FileState UNCHANGED = new FileState(0, "", "");
    }

    /** The shape has a centre and a radius, or corners. */
    record ZoneState(String name, Shape shape, List<String> visitors) {}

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
            LimiterState limiter,
            boolean away,
            boolean simulated,
            boolean loudspeakers) {}

    /** An infinite ceiling, which means off, is written as null. */
    record LimiterState(double ceilingDb, double reductionDb, double deepestReductionDb, double limitedSeconds) {
        LimiterState(Limiter limiter) {
            this(limiter.ceilingDb(), limiter.reductionDb(), limiter.deepestReductionDb(), limiter.limitedSeconds());
        }
    }

    record SourceState(List<Double> position, double levelDb, String name, boolean playing, String problem) {}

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
    private final Supplier<FileState> file;

    /** [control] */
    public Snapshot(Show show, Connection connection, Supplier<FileState> file) {
        this.show = show;
        this.connection = connection;
        this.file = file;
    }

    /** [control] The state, and then the floor plan if there is a room. */
    public synchronized List<Record> take() {
        Lineup lineup = show.lineup();
        View view = lineup.outputs[0].visitor.view();
        if (!(view instanceof View.Floor floor))
            return List.of(state(lineup, view instanceof View.Focus focus ? focus.sources() : List.of()));
        return List.of(
                state(lineup, floor.sources()),
                new FloorPlan(
                        floor.scene(),
                        floor.scenarios(),
                        floor.scenario(),
                        new Grid(floor.listenerGrid()),
                        new Grid(floor.sourceGrid()),
                        floor.walls()));
    }

    private State state(Lineup lineup, List<View.Source> sources) {
        int[] feeds = Feed.bySource(lineup.cast.feeds());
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
                IntStream.range(0, lineup.outputs.length)
                        .mapToObj(v -> visitor(lineup.outputs[v], lineup.shownPoses[v]))
                        .toList(),
                IntStream.range(0, sources.size())
                        .mapToObj(s -> source(lineup, s, feeds, sources.get(s)))
                        .toList(),
                lineup.cast.zones().stream()
                        .map(zone -> zone(zone, lineup.cast.visitors()))
                        .toList(),
                file.get());
    }

    /** The channels of one feed share its name, and are numbered after it. */
    private SourceState source(Lineup lineup, int index, int[] feeds, View.Source source) {
        Feed feed = lineup.cast.feeds().get(feeds[index]);
        int first = index;
        while (first > 0 && feeds[first - 1] == feeds[index]) first--;
        String name = feed.name().isEmpty()
                ? "Source " + (index + 1)
                : feed.name() + (feed.channels().size() == 1 ? "" : " " + (index - first + 1));
        return new SourceState(
                source.position().coordinates(),
                decibels(lineup.sourcePeaks[index]),
                name,
                lineup.inputs.isPlaying(feeds[index]),
                show.problem(feed));
    }

    private static ZoneState zone(Zone zone, List<Visitor> visitors) {
        return new ZoneState(
                zone.name(),
                zone.shape(),
                visitors.stream()
                        .filter(visitor -> !visitor.fixed()
                                && visitor.presence().in(zone.key()).isInside())
                        .map(Visitor::name)
                        .toList());
    }

    private static VisitorState visitor(VisitorOutput output, PoseReader reader) {
        Visitor visitor = output.visitor;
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
                IntStream.range(0, output.peaks.length)
                        .mapToObj(channel -> decibels(output.peaks[channel]))
                        .toList(),
                new LimiterState(output.limiter),
                visitor.presence().isAway(),
                visitor.presence().isSimulated(),
                visitor.chain().id().endsWith("speakers"));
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
