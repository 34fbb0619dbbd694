package org.ambulo.internal.io.settings;

import org.ambulo.internal.io.CsvTable;
import org.ambulo.internal.text.Numbers;

/**
 * Tells from a log's values whether its y axis points up, as in game engines. A person's head stays at a head's height along the
 * upward axis, and turns about it more than about any other.
 */
final class Uprightness {
    private static final int MOST_ROWS = 20_000;
    private static final double LOWEST_HEAD_METRES = 0.8;
    private static final double HIGHEST_HEAD_METRES = 2.2;
    /** The square of a quaternion's part for a turn of 37 degrees, which is more than people keep their heads tilted. */
    private static final double WIDE_TURN = 0.1;

    /** What the rows show along one axis. */
    private static final class Evidence {
        final int positionColumn;
        final int quaternionColumn;
        int rowsAtHeadHeight;
        double turning;

        Evidence(PathColumns columns, String axis) {
            positionColumn = columns.indexOf(axis);
            quaternionColumn = columns.indexOf("q" + axis);
        }

        void add(CsvTable table) {
            double metres = positionColumn < 0 ? 0 : Numbers.parse(table.cell(positionColumn));
            double part = quaternionColumn < 0 ? 0 : Numbers.parse(table.cell(quaternionColumn));
            if (metres > LOWEST_HEAD_METRES && metres < HIGHEST_HEAD_METRES) rowsAtHeadHeight++;
            if (!Double.isNaN(part)) turning += part * part;
        }

        boolean holdsTheHead(int rows) {
            return rowsAtHeadHeight > 0.8 * rows;
        }
    }

    private Uprightness() {}

    /** Reads on in the table. */
    static boolean isYUp(CsvTable table, PathColumns columns) {
        Evidence y = new Evidence(columns, "y");
        Evidence z = new Evidence(columns, "z");
        boolean turns = y.quaternionColumn >= 0 && z.quaternionColumn >= 0;
        // Somebody who types a walk may well keep y at 1.5.
        if (!turns && !(z.positionColumn >= 0 && columns.hasForeignNames())) return false;
        int rows = 0;
        for (; rows < MOST_ROWS && table.next(); rows++) {
            y.add(table);
            z.add(table);
        }
        if (z.holdsTheHead(rows) && !y.holdsTheHead(rows)) return false;
        if (y.turning > 4 * z.turning && y.turning > WIDE_TURN * rows) return true;
        return y.holdsTheHead(rows) && !z.holdsTheHead(rows) && (!turns || y.turning > z.turning);
    }
}
