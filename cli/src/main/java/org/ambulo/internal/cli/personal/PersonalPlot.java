package org.ambulo.internal.cli.personal;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.cli.plot.Axes;
import org.ambulo.internal.cli.plot.Canvas;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.personal.Field;
import org.ambulo.internal.personal.Responses;
import org.ambulo.internal.personal.Spectra;
import org.ambulo.internal.text.Numbers;

/** A predicted head beside the average one: the left ear's spectrum from four directions, and the interaural delay. */
record PersonalPlot(Hrtf own, Hrtf average) {
    private static final Color OWN = new Color(0xd84315);
    private static final Color AVERAGE = new Color(0x78909c);
    private static final int PANEL_WIDTH = 400;
    private static final int PANEL_HEIGHT = 190;
    private static final List<String> NAMES = List.of("the front", "above", "the left", "behind");
    private static final List<Vec3> DIRECTIONS =
            List.of(new Vec3(2, 0, 0), new Vec3(0, 0, 2), new Vec3(0, 2, 0), new Vec3(-2, 0, 0));

    byte[] png() {
        Canvas canvas = new Canvas(980, 880);
        key(canvas, 70, "Your predicted HRTF", OWN);
        key(canvas, 310, "The average head", AVERAGE);
        List<Vec3> positions = Stream.concat(
                        DIRECTIONS.stream(),
                        IntStream.rangeClosed(-36, 36).mapToObj(step -> Vec3.polar(-5.0 * step, 0, 2)))
                .toList();
        List<List<float[]>> heads = Stream.of(average, own)
                .map(head -> Field.of(
                                new Responses(
                                        new Hrtf(head.name(), head.sampleRateHz(), head.farField()), Spectra.RATE_HZ),
                                positions)
                        .rows())
                .toList();
        List<Color> colours = List.of(AVERAGE, OWN);
        for (int d = 0; d < DIRECTIONS.size(); d++) {
            Axes panel = new Axes(
                    canvas,
                    new Rectangle2D.Double(70 + 470 * (d % 2), 90 + 265 * (d >> 1), PANEL_WIDTH, PANEL_HEIGHT),
                    Math.log(500),
                    Math.log(20_000),
                    -30,
                    20);
            title(panel, "Left ear, from " + NAMES.get(d) + " (dB by kHz)");
            panel.levels(10);
            DoubleStream.of(0.5, 1, 2, 4, 8, 16).forEach(kHz -> panel.tick(Math.log(1000 * kHz), Numbers.exact(kHz)));
            for (int h = 0; h < 2; h++) {
                float[] row = heads.get(h).get(d);
                panel.curve(3, Spectra.LAST_BIN, k -> Math.log(k * Spectra.BIN_HZ), k -> row[k], colours.get(h), 2);
            }
        }
        Axes panel = new Axes(
                canvas, new Rectangle2D.Double(70, 630, 470 + PANEL_WIDTH, PANEL_HEIGHT), 180, -180, -1000, 1000);
        title(panel, "How much the left ear leads (microseconds by azimuth; 90 is left)");
        panel.levels(500);
        panel.azimuthTicks();
        for (int h = 0; h < 2; h++) {
            List<float[]> ring = heads.get(h).subList(DIRECTIONS.size(), positions.size());
            panel.curve(0, ring.size() - 1, i -> 180 - 5.0 * i, i -> ring.get(i)[Spectra.DELAY], colours.get(h), 2);
        }
        return canvas.png();
    }

    private static void key(Canvas canvas, double left, String name, Color colour) {
        canvas.line(new Point2D.Double(left, 30), new Point2D.Double(left + 30, 30), colour, 3);
        canvas.text(name, left + 38, 36, 16, Canvas.INK);
    }

    private static void title(Axes panel, String text) {
        panel.canvas().text(text, panel.frame().getX(), panel.frame().getY() - 12, 15, Canvas.INK);
    }
}
