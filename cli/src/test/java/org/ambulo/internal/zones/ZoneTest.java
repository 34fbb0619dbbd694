package org.ambulo.internal.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.ambulo.internal.osc.Message;
import org.ambulo.testing.Udp;
import org.junit.jupiter.api.Test;

class ZoneTest {
    private static final Shape CIRCLE = new Shape.Circle(new Shape.Point(30, 8), 1);

    /** Stars with random points are simple and mostly concave. Their edge is searched point by point. */
    @Test
    void aPolygonAgreesWithJava2dAndWithASearchOfItsEdge() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 50; trial++) {
            int count = random.nextInt(4, 12);
            List<Shape.Point> corners = new ArrayList<>();
            Path2D path = new Path2D.Double();
            for (int i = 0; i < count; i++) {
                double angle = (trial % 2 == 0 ? 2 : -2) * Math.PI * i / count;
                double metres = random.nextDouble(1, 5);
                corners.add(new Shape.Point(metres * Math.cos(angle), metres * Math.sin(angle)));
                if (i == 0) path.moveTo(corners.get(i).x(), corners.get(i).y());
                else path.lineTo(corners.get(i).x(), corners.get(i).y());
            }
            Shape.Polygon polygon = new Shape.Polygon(corners);
            assertThat(polygon.isSimple()).isTrue();
            for (int point = 0; point < 20; point++) {
                double x = random.nextDouble(-5, 5);
                double y = point == 0 ? corners.get(1).y() : random.nextDouble(-5, 5);
                double nearest = Double.POSITIVE_INFINITY;
                for (int step = 0; step < 1000 * count; step++) {
                    Shape.Point a = corners.get(step / 1000);
                    Shape.Point b = corners.get((step / 1000 + 1) % count);
                    double share = step % 1000 / 1000.0;
                    nearest = Math.min(
                            nearest,
                            Math.hypot(a.x() + share * (b.x() - a.x()) - x, a.y() + share * (b.y() - a.y()) - y));
                }
                assertThat(polygon.metresOutside(x, y))
                        .isCloseTo(path.contains(x, y) ? -nearest : nearest, within(0.005));
            }
        }
    }

    @Test
    void swayingOnTheEdgeEntersOnce() {
        Zone zone = new Zone("altar", CIRCLE, 0.25, Optional.empty(), Map.of());
        Occupancy occupancy = new Occupancy();
        occupancy.follow(zone, 31.01, 8);
        assertThat(occupancy.isInside()).isFalse();
        for (int i = 0; i < 1000; i++) occupancy.follow(zone, 31 + 0.24 * Math.sin(i), 8);
        assertThat(occupancy.crossings()).isEqualTo(1);
        occupancy.follow(zone, 30, 9.26);
        occupancy.follow(zone, 30, 9.1);
        assertThat(occupancy.isInside()).isFalse();
    }

    @Test
    void theOwnersMessagesTellTheFirstAndTheLastAndNoLightStaysOn() throws IOException {
        Presence red = new Presence();
        Presence blue = new Presence();
        try (Udp desk = new Udp()) {
            Zone zone = new Zone(
                    "altar",
                    CIRCLE,
                    0,
                    Optional.of(new InetSocketAddress(InetAddress.getLoopbackAddress(), desk.port())),
                    Map.of(
                            Zone.Event.ENTER, Message.of("/in"),
                            Zone.Event.OCCUPIED, Message.of("/light", 1),
                            Zone.Event.EMPTY, Message.of("/light", 0)));
            try (ZoneSender sender = new ZoneSender(notice -> {})) {
                sender.follow(List.of(zone), Map.of("red", red, "blue", blue));
                // In and out again between two looks.
                red.in("altar").set(true);
                red.in("altar").set(false);
                sender.look();
                red.in("altar").set(true);
                blue.in("altar").set(true);
                sender.look();
                sender.follow(List.of(zone), Map.of("blue", blue));
            }
            byte[] in = Udp.message("/in");
            byte[] on = Udp.message("/light", 1);
            byte[] off = Udp.message("/light", 0);
            for (byte[] expected : List.of(in, on, off, in, on, in, off))
                assertThat(desk.receive()).isEqualTo(expected);
        }
    }
}
