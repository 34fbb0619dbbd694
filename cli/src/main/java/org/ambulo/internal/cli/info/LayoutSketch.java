package org.ambulo.internal.cli.info;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.ambulo.internal.processor.View;

/** A layout's maps of energy and error in characters, with each main loudspeaker's channel at its direction. */
final class LayoutSketch {
    private static final int ROW_DEG = 15;

    private LayoutSketch() {}

    static List<String> lines(View.Loudspeakers view) {
        List<String> lines = new ArrayList<>();
        lines.add("\n  Energy:  + over 1 dB   . within 1 dB   - down to -6 dB   blank below that");
        lines.addAll(map(view, view.coverage().energyDb(), db -> db > 1 ? '+' : db >= -1 ? '.' : db >= -6 ? '-' : ' '));
        lines.add("\n  Direction error:  . under 5 deg   : under 10   x under 20   blank beyond that");
        lines.addAll(
                map(view, view.coverage().errorDeg(), deg -> deg < 5 ? '.' : deg < 10 ? ':' : deg < 20 ? 'x' : ' '));
        return lines;
    }

    private static List<String> map(View.Loudspeakers view, List<List<Double>> values, DoubleFunction<Character> mark) {
        List<StringBuilder> rows = new ArrayList<>();
        for (int row = 0; row <= 180 / ROW_DEG; row++) {
            StringBuilder marks = new StringBuilder();
            values.get(row * ROW_DEG * (values.size() - 1) / 180).forEach(value -> marks.append(mark.apply(value)));
            rows.add(marks);
        }
        for (View.Loudspeaker one : view.loudspeakers()) {
            if (!one.kind().equals("main")) continue;
            StringBuilder marks = rows.get((int) Math.round((90 - one.elevationDeg()) / ROW_DEG));
            String label = String.valueOf(one.channel());
            int column = (int) Math.round((180 - one.azimuthDeg()) / 360 * (marks.length() - 1));
            int from = Math.min(column, marks.length() - label.length());
            // A number that would run into another is left out: the table has them all.
            String around = marks.substring(Math.max(0, from - 1), Math.min(marks.length(), from + label.length() + 1));
            if (around.chars().noneMatch(Character::isDigit)) marks.replace(from, from + label.length(), label);
        }
        List<String> lines = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++)
            lines.add(String.format(Locale.ROOT, "%4d |%s|", 90 - row * ROW_DEG, rows.get(row)));
        lines.add("      back             left             front             right            back");
        return lines;
    }
}
