package org.ambulo.internal.speakers;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.geometry.SphereGrid;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.processor.View;
import org.ambulo.internal.text.Names;

/** A decoded layout for an editor, or for {@code ambulo info}. All methods are [control]. */
public final class LayoutView {
    private static final int STEP_DEG = 5;

    /** An even number of circles, so that the horizon is between two and counts neither way. */
    private static final SphereGrid SPHERE = SphereGrid.even(11_200);

    /** Triangles over less of the sphere than this are the slivers of an uneven ring. */
    private static final double LEAST_SHARE = 0.02;

    /** More in one plane have too many diagonals to draw. */
    private static final int MOST_DRAWN_IN_PLANE = 4;

    private LayoutView() {}

    public static View.Loudspeakers of(Decoding decoding, boolean evensDistances) {
        List<View.Loudspeaker> loudspeakers = new ArrayList<>();
        List<Feed> feeds = Feed.of(decoding, evensDistances);
        int mains = decoding.panner.mains;
        feeds.subList(0, mains).forEach(feed -> loudspeakers.add(drawn(feed)));
        decoding.imaginary().forEach(each -> loudspeakers.add(drawn(each, each.gain(), 0)));
        feeds.subList(mains, feeds.size()).forEach(feed -> loudspeakers.add(drawn(feed)));
        List<List<Integer>> edges = edges(decoding.panner);
        List<Decoding.Image> covered =
                covered(decoding.panner, edges).stream().map(decoding::image).toList();
        DoubleSummaryStatistics energy = statistics(covered, Decoding.Image::energyDb);
        DoubleSummaryStatistics error = statistics(covered, Decoding.Image::errorDeg);
        List<List<Decoding.Image>> cells = cells(decoding);
        return new View.Loudspeakers(
                decoding.layout.name(),
                decoding.order,
                decoding.layout.decoder().isPresent(),
                decoding.layout.channels(),
                List.copyOf(loudspeakers),
                edges,
                new View.Coverage(
                        map(cells, image -> image.energyDb() - energy.getAverage()),
                        map(cells, Decoding.Image::errorDeg),
                        energy.getMax() - energy.getMin(),
                        error.getAverage(),
                        error.getMax(),
                        statistics(covered, Decoding.Image::sharpness).getAverage()),
                0);
    }

    private static View.Loudspeaker drawn(Feed feed) {
        return drawn(feed.loudspeaker(), feed.gain(), feed.delaySeconds());
    }

    private static View.Loudspeaker drawn(Loudspeaker one, double gain, double delaySeconds) {
        return new View.Loudspeaker(
                one.name(),
                Names.key(one.kind().name()),
                one.channel(),
                one.position().azimuthDeg(),
                one.position().elevationDeg(),
                one.distanceMetres(),
                20 * Math.log10(Math.max(1e-5, gain)),
                1000 * delaySeconds);
    }

    private static List<List<Integer>> edges(Vbap panner) {
        return panner.faces.stream()
                .filter(face -> inPlane(panner, face) <= MOST_DRAWN_IN_PLANE)
                .flatMap(face -> Stream.of(
                        List.of(face.b(), face.a()), List.of(face.c(), face.a()), List.of(face.c(), face.b())))
                .distinct()
                .toList();
    }

    private static long inPlane(Vbap panner, Hull.Face face) {
        return panner.corners.stream()
                .filter(corner -> corner.direction().dot(face.normal()) > face.distance() - Hull.THICKNESS)
                .count();
    }

    /** The directions in triangles of main loudspeakers; in a ring, which has none, those on the arcs between neighbours. */
    private static List<Vec3> covered(Vbap panner, List<List<Integer>> edges) {
        List<Vec3> inside = SPHERE.directions().stream().filter(panner::covers).toList();
        if (inside.size() > LEAST_SHARE * SPHERE.directions().size()) return inside;
        List<Vec3> arcs = new ArrayList<>();
        for (Loudspeaker main : panner.corners.subList(0, panner.mains)) arcs.add(main.direction());
        for (List<Integer> edge : edges) {
            if (edge.get(1) >= panner.mains) continue;
            Vec3 from = panner.corners.get(edge.get(0)).direction();
            Vec3 to = panner.corners.get(edge.get(1)).direction();
            Vec3 across = from.cross(to).cross(from).unit();
            double degreeRad = Math.toRadians(1);
            for (double rad = degreeRad; rad < Math.acos(from.dot(to)); rad += degreeRad)
                arcs.add(from.times(Math.cos(rad)).plus(across.times(Math.sin(rad))));
        }
        return arcs;
    }

    private static List<List<Decoding.Image>> cells(Decoding decoding) {
        return IntStream.rangeClosed(0, 180 / STEP_DEG)
                .mapToObj(row -> IntStream.rangeClosed(0, 360 / STEP_DEG)
                        .mapToObj(column -> decoding.image(Vec3.polar(180 - STEP_DEG * column, 90 - STEP_DEG * row, 1)))
                        .toList())
                .toList();
    }

    private static List<List<Double>> map(List<List<Decoding.Image>> cells, ToDoubleFunction<Decoding.Image> measure) {
        return cells.stream()
                .map(row -> row.stream()
                        .map(image -> Math.rint(100 * measure.applyAsDouble(image)) / 100)
                        .toList())
                .toList();
    }

    private static DoubleSummaryStatistics statistics(
            List<Decoding.Image> images, ToDoubleFunction<Decoding.Image> measure) {
        return images.stream().mapToDouble(measure).summaryStatistics();
    }
}
