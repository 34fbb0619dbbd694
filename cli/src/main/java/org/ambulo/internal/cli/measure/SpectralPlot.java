package org.ambulo.internal.cli.measure;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.ambulo.internal.cli.plot.Canvas;
import org.ambulo.internal.cli.plot.Shades;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.measure.localisation.Directions;
import org.ambulo.internal.measure.localisation.SpectralJudge;

/** The four scores over the sphere, a row for each renderer. The front is in the middle, and left on the left. */
final class SpectralPlot {
    private static final int WIDTH = 270;
    private static final int HEIGHT = WIDTH / 2;
    private static final int GAP = 24;
    private static final List<Integer> STOPS = List.of(0xfffde7, 0xfdae61, 0xc2185b, 0x311b5e);
    private static final List<String> TITLES = List.of(
            "MOS-1: error of the centroid, degrees",
            "MOS-2: spread, degrees",
            "MOS-3: error of the nearest, degrees",
            "MOS-4: diffuseness");
    private static final List<Shades> SHADES = List.of(
            new Shades(0, 60, 3, STOPS),
            new Shades(0, 80, 4, STOPS),
            new Shades(0, 60, 3, STOPS),
            new Shades(0.1, 0.4, 0.01, STOPS));

    private SpectralPlot() {}

    static byte[] png(List<SpectralJudge.Verdict> verdicts, double stepDeg) {
        int bottom = 40 + verdicts.size() * (HEIGHT + GAP);
        Canvas canvas = new Canvas(GAP + SHADES.size() * (WIDTH + GAP), bottom + 66);
        for (int row = 0; row < verdicts.size(); row++) {
            int top = 30 + GAP + row * (HEIGHT + GAP);
            canvas.text(Heads.label(verdicts.get(row).name()), GAP, top - 6, 13, Canvas.INK);
            draw(canvas, verdicts.get(row), Math.max(12, stepDeg), top);
        }
        for (int score = 0; score < SHADES.size(); score++) {
            canvas.text(TITLES.get(score), left(score), 22, 13, Canvas.INK);
            SHADES.get(score).legend(canvas, left(score), bottom + 4, WIDTH);
        }
        canvas.text(
                "Azimuth runs from 180 through the front to -180, and elevation from 90 at the top to -90. Grey has no response.",
                GAP,
                bottom + 54,
                12,
                Canvas.INK);
        return canvas.png();
    }

    private static void draw(Canvas canvas, SpectralJudge.Verdict verdict, double reachDeg, int top) {
        for (int y = 0; y < HEIGHT; y++) {
            int[][] bands = new int[SHADES.size()][WIDTH];
            for (int x = 0; x < WIDTH; x++) {
                Vec3 direction = Vec3.polar(180 - 360 * (x + 0.5) / WIDTH, 90 - 180 * (y + 0.5) / HEIGHT, 1);
                int nearest = Directions.indexOfNearest(verdict.directions(), direction);
                boolean known = Directions.angleDeg(verdict.directions().get(nearest), direction) <= reachDeg;
                double[] values = verdict.scores().get(nearest).values();
                for (int score = 0; score < values.length; score++)
                    bands[score][x] = SHADES.get(score).bandOf(known ? values[score] : Double.NaN);
            }
            for (int score = 0; score < bands.length; score++)
                SHADES.get(score).paint(canvas, left(score), top + y, bands[score]);
        }
        for (int score = 0; score < SHADES.size(); score++)
            canvas.outline(new Rectangle2D.Double(left(score), top, WIDTH, HEIGHT), Color.GRAY);
    }

    private static int left(int score) {
        return GAP + score * (WIDTH + GAP);
    }
}
