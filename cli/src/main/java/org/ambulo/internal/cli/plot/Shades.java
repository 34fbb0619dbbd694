package org.ambulo.internal.cli.plot;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.ambulo.internal.text.Numbers;

/** A scale of colours through evenly spaced stops, in bands so that their edges are contours. */
public record Shades(double least, double most, double band, List<Integer> stops) {
    private static final Color UNKNOWN = new Color(0xcfd8dc);

    /** Counted from the one that starts at {@code least}; -1 for NaN. */
    public int bandOf(double value) {
        return Double.isNaN(value) ? -1 : (int) Math.max(0, Math.min(bands() - 1, (value - least) / band));
    }

    Color colour(int index) {
        if (index < 0) return UNKNOWN;
        double at = index / (bands() - 1.0) * (stops.size() - 1);
        int below = Math.min(stops.size() - 2, (int) at);
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (stops.get(below) >> shift) & 0xff;
            int to = (stops.get(below + 1) >> shift) & 0xff;
            rgb |= (int) Math.round(from + (at - below) * (to - from)) << shift;
        }
        return new Color(rgb);
    }

    /** Paints a row of pixels, given as bands. */
    public void paint(Canvas canvas, int left, int y, int[] bands) {
        for (int from = 0, to = 1; to <= bands.length; to++) {
            if (to < bands.length && bands[to] == bands[from]) continue;
            canvas.fill(new Rectangle2D.Double(left + from, y, to - from, 1), colour(bands[from]));
            from = to;
        }
    }

    /** A bar with its ends and middle labelled. */
    public void legend(Canvas canvas, int left, int top, int width) {
        int[] bands = IntStream.range(0, width).map(x -> x * bands() / width).toArray();
        for (int y = 0; y < 12; y++) paint(canvas, left, top + y, bands);
        for (int i = 0; i <= 2; i++) {
            String label = Numbers.rounded(least + (most - least) * i / 2, 3);
            canvas.text(label, left + i * (width - 7.0 * label.length()) / 2, top + 26, 12, Canvas.INK);
        }
    }

    private int bands() {
        return (int) Math.round((most - least) / band);
    }
}
