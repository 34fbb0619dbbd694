package org.ambulo.internal.cli.measure;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ambulo.internal.cli.plot.Axes;
import org.ambulo.internal.cli.plot.Canvas;
import org.ambulo.internal.measure.Decay;
import org.ambulo.internal.measure.OctaveMeasures;
import org.ambulo.internal.text.Numbers;

/** Draws a room's decay curves, and its measures by octave. */
final class RoomPlot {
    private static final List<Color> COLOURS = IntStream.of(
                    0x1565c0, 0xd84315, 0x2e7d32, 0x8e24aa, 0xf9a825, 0x00acc1, 0x6d4c41)
            .mapToObj(Color::new)
            .toList();
    private static final double FLOOR_DB = -60;

    private final Canvas canvas = new Canvas(1200, 700);
    private final List<Integer> centresHz;
    private final List<List<OctaveMeasures>> responses;

    private RoomPlot(List<Integer> centresHz, List<List<OctaveMeasures>> responses) {
        this.centresHz = centresHz;
        this.responses = responses;
    }

    static byte[] png(String title, List<Integer> centresHz, List<List<OctaveMeasures>> responses) {
        RoomPlot plot = new RoomPlot(centresHz, responses);
        plot.canvas.text(
                title
                        + (responses.size() > 1
                                ? ": the first response's decay, and the means of " + responses.size()
                                : ""),
                60,
                34,
                18,
                Canvas.INK);
        plot.drawDecays(responses.get(0));
        plot.drawMeans(80, List.of(RoomMeasure.T30, RoomMeasure.EDT));
        plot.drawMeans(400, List.of(RoomMeasure.C80, RoomMeasure.DRR));
        return plot.canvas.png();
    }

    private void drawDecays(List<OctaveMeasures> octaves) {
        double seconds = octaves.stream()
                .mapToDouble(octave -> octave.decay().seconds())
                .max()
                .orElseThrow();
        Axes panel = panel(new Rectangle2D.Double(60, 80, 580, 560), seconds, FLOOR_DB, 0);
        canvas.text("Energy to come (dB)", 60, 70, 14, Canvas.INK);
        canvas.text("Time after the direct sound (s)", 250, 684, 14, Canvas.INK);
        double tick = tick(seconds);
        for (int i = 0; i * tick <= seconds; i++) panel.tick(i * tick, Numbers.rounded(i * tick, 6));
        for (int i = 0; i < octaves.size(); i++) {
            Decay decay = octaves.get(i).decay();
            Point2D from = panel.at(0, 0);
            for (double time = 0; time < decay.seconds() && decay.levelDb(time) >= FLOOR_DB; time += seconds / 300) {
                Point2D to = panel.at(time, decay.levelDb(time));
                canvas.line(from, to, COLOURS.get(i), 1.6f);
                from = to;
            }
            canvas.text(centresHz.get(i) + " Hz", 560, 105 + 20 * i, 14, COLOURS.get(i));
        }
    }

    private void drawMeans(double top, List<RoomMeasure> measures) {
        var range = measures.stream()
                .flatMapToDouble(measure ->
                        IntStream.range(0, centresHz.size()).mapToDouble(octave -> measure.mean(responses, octave)))
                .filter(Double::isFinite)
                .summaryStatistics();
        Axes panel = panel(
                new Rectangle2D.Double(720, top, 440, 240),
                centresHz.size(),
                Math.min(0, range.getMin()),
                Math.max(0.1, range.getMax()));
        for (int octave = 0; octave < centresHz.size(); octave++)
            panel.tick(octave + 0.5, String.valueOf(centresHz.get(octave)));
        canvas.text("Octave (Hz)", 900, top + 284, 14, Canvas.INK);
        for (int i = 0; i < measures.size(); i++) {
            canvas.text(measures.get(i).heading, 720 + 90 * i, top - 10, 14, COLOURS.get(i));
            for (int octave = 0; octave < centresHz.size(); octave++) {
                double value = measures.get(i).mean(responses, octave);
                if (Double.isNaN(value)) continue;
                canvas.dot(panel.at(octave + 0.5, value), 4, COLOURS.get(i));
                double next = measures.get(i).mean(responses, octave + 1);
                if (!Double.isNaN(next))
                    canvas.line(panel.at(octave + 0.5, value), panel.at(octave + 1.5, next), COLOURS.get(i), 1.6f);
            }
        }
    }

    /** Draws a frame with levels, widened to whole ticks. */
    private Axes panel(Rectangle2D frame, double right, double least, double most) {
        double tick = tick(most - least);
        int first = (int) Math.floor(least / tick);
        int last = (int) Math.ceil(most / tick);
        Axes panel = new Axes(canvas, frame, 0, right, first * tick, last * tick);
        panel.levels(tick);
        canvas.outline(frame, Canvas.INK);
        return panel;
    }

    /** 1, 2 or 5 times a power of ten, giving at most eight steps. */
    private static double tick(double span) {
        double power = Math.pow(10, Math.floor(Math.log10(span / 8)));
        return DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * power)
                .filter(tick -> span / tick <= 8.001)
                .findFirst()
                .orElseThrow();
    }
}
