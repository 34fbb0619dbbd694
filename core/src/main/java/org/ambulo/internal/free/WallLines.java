package org.ambulo.internal.free;

import java.util.Arrays;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.paths.DelayLine;
import org.ambulo.internal.paths.OctaveSplitter;
import org.ambulo.internal.paths.Piece;
import org.ambulo.internal.shoebox.CommonTail;
import org.jspecify.annotations.Nullable;

/**
 * One source's sound after one wall and after two, each in a delay line. All walls are alike, so every image of one order, for
 * every listener, reads the same line. Audio thread only.
 */
final class WallLines {
    private final WallFilter wall;
    private final OctaveSplitter[] splitters = new OctaveSplitter[CommonTail.IMAGE_ORDER];
    private final DelayLine[] lines = new DelayLine[CommonTail.IMAGE_ORDER];
    private final float[] signal = new float[Piece.BUFFER_FRAMES];

    /** [control] */
    WallLines(WallFilter wall, Vec3 size, Flight flight) {
        this.wall = wall;
        Arrays.setAll(splitters, i -> wall.newSplitter());
        Arrays.setAll(lines, i -> new DelayLine(Reflections.longestFrames(size, i + 1, flight)));
    }

    /** For every piece; null is silence. */
    void write(float @Nullable [] samples, Piece piece) {
        boolean sounds = DelayLine.soundingFrames(samples, piece.frames()) > 0;
        for (OctaveSplitter splitter : splitters) sounds |= splitter.ringing();
        if (samples != null) System.arraycopy(samples, 0, signal, 0, piece.frames());
        else if (sounds) Arrays.fill(signal, 0);
        for (int i = 0; i < lines.length; i++) {
            if (sounds) wall.reflect(signal, splitters[i], piece);
            lines[i].write(sounds ? signal : null, piece);
        }
    }

    DelayLine after(int walls) {
        return lines[walls - 1];
    }

    boolean sounding() {
        for (DelayLine line : lines) {
            if (line.sounding()) return true;
        }
        return false;
    }

    void reset() {
        for (OctaveSplitter splitter : splitters) splitter.reset();
        for (DelayLine line : lines) line.reset();
    }
}
