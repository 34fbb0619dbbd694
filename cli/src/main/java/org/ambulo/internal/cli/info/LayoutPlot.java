package org.ambulo.internal.cli.info;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.internal.cli.plot.Canvas;
import org.ambulo.internal.cli.plot.Shades;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.processor.View;
import org.ambulo.internal.text.Numbers;

/** A layout on two maps of all directions, as the listener sees them: one of its energy, and one of its error. */
final class LayoutPlot {
    private static final int LEFT = 50;
    private static final int WIDTH = 720;
    private static final int HEIGHT = 360;
    private static final int PANEL_HEIGHT = HEIGHT + 100;
    private static final int ARC_STEPS = 60;
    private static final Shades ENERGY =
            new Shades(-6.5, 6.5, 1, List.of(0x2166ac, 0x92c5de, 0xf7f7f7, 0xf4a582, 0xb2182b));
    private static final Shades ERROR = new Shades(0, 30, 2.5, List.of(0xffffff, 0xfee391, 0xfe9929, 0x993404));
    private static final Color EDGE = new Color(0x60263238, true);

    private final View.Loudspeakers view;
    private final Canvas canvas;
    private final int top;

    private LayoutPlot(View.Loudspeakers view, Canvas canvas, int top) {
        this.view = view;
        this.canvas = canvas;
        this.top = top;
    }

    static byte[] png(View.Loudspeakers view) {
        Canvas canvas = new Canvas(LEFT + WIDTH + 30, 2 * PANEL_HEIGHT + 60);
        View.Coverage coverage = view.coverage();
        canvas.text(view.name() + " at order " + view.order(), LEFT, 28, 18, Canvas.INK);
        new LayoutPlot(view, canvas, 95)
                .draw(
                        "Energy in dB: a spread of " + Numbers.rounded(coverage.spreadDb(), 1)
                                + " among the loudspeakers",
                        coverage.energyDb(),
                        ENERGY);
        new LayoutPlot(view, canvas, 95 + PANEL_HEIGHT)
                .draw(
                        "Direction error in degrees: " + Numbers.rounded(coverage.meanErrorDeg(), 1)
                                + " on average, and " + Numbers.rounded(coverage.mostErrorDeg(), 1) + " at most",
                        coverage.errorDeg(),
                        ERROR);
        canvas.text(
                "Dots are loudspeakers with their channels, squares subwoofers, and rings imaginary ones.",
                LEFT,
                2 * PANEL_HEIGHT + 48,
                12,
                Canvas.INK);
        return canvas.png();
    }

    private void draw(String title, List<List<Double>> map, Shades shades) {
        canvas.text(title, LEFT, top - 28, 14, Canvas.INK);
        shades.legend(canvas, LEFT + WIDTH - 208, top - 44, 208);
        for (int y = 0; y < HEIGHT; y++) {
            double down = (y + 0.5) / HEIGHT;
            int[] bands = IntStream.range(0, WIDTH)
                    .map(x -> shades.bandOf(between(map, down, (x + 0.5) / WIDTH)))
                    .toArray();
            shades.paint(canvas, LEFT, top + y, bands);
        }
        canvas.outline(new Rectangle2D.Double(LEFT, top, WIDTH, HEIGHT), Canvas.INK);
        List<String> sides = List.of("back", "left", "front", "right", "back");
        for (int i = 0; i < sides.size(); i++) {
            canvas.text(sides.get(i), LEFT + WIDTH * i / 4.0 - 14, top + HEIGHT + 26, 12, Canvas.INK);
            canvas.text(String.valueOf(90 - 45 * i), LEFT - 40, top + HEIGHT * i / 4.0 + 4, 12, Canvas.INK);
        }
        for (List<Integer> edge : view.edges())
            arc(view.loudspeakers().get(edge.get(0)), view.loudspeakers().get(edge.get(1)));
        view.loudspeakers().forEach(this::mark);
    }

    /** The map's value at shares of its height and width, both under 1. */
    private static double between(List<List<Double>> map, double down, double across) {
        double row = down * (map.size() - 1);
        double column = across * (map.get(0).size() - 1);
        double sum = 0;
        for (int r = (int) row; r <= (int) row + 1; r++) {
            for (int c = (int) column; c <= (int) column + 1; c++)
                sum += map.get(r).get(c) * (1 - Math.abs(row - r)) * (1 - Math.abs(column - c));
        }
        return sum;
    }

    /** Along the great circle, but for the steps that leave the map at one side or pass through a pole. */
    private void arc(View.Loudspeaker from, View.Loudspeaker to) {
        if (from.channel() == 0 || to.channel() == 0) return;
        Vec3 start = Vec3.polar(from.azimuthDeg(), from.elevationDeg(), 1);
        Vec3 change = Vec3.polar(to.azimuthDeg(), to.elevationDeg(), 1).minus(start);
        for (int step = 0; step < ARC_STEPS; step++) {
            Vec3 a = start.plus(change.times((step + 1e-3) / ARC_STEPS));
            Vec3 b = start.plus(change.times((step + 1 - 1e-3) / ARC_STEPS));
            if (Math.abs(a.azimuthDeg() - b.azimuthDeg()) < 90)
                canvas.line(at(a.azimuthDeg(), a.elevationDeg()), at(b.azimuthDeg(), b.elevationDeg()), EDGE, 0.8f);
        }
    }

    private void mark(View.Loudspeaker one) {
        Point2D centre = at(one.azimuthDeg(), one.elevationDeg());
        if (one.kind().equals("subwoofer"))
            canvas.fill(new Rectangle2D.Double(centre.getX() - 10, centre.getY() - 10, 20, 20), Canvas.INK);
        else canvas.dot(centre, one.channel() == 0 ? 7 : 10, Canvas.INK);
        String label = String.valueOf(one.channel());
        if (one.channel() == 0) canvas.dot(centre, 5, Color.WHITE);
        else canvas.text(label, centre.getX() - 3.5 * label.length(), centre.getY() + 4, 11, Color.WHITE);
    }

    private Point2D at(double azimuthDeg, double elevationDeg) {
        return new Point2D.Double(LEFT + WIDTH * (180 - azimuthDeg) / 360, top + HEIGHT * (90 - elevationDeg) / 180);
    }
}
