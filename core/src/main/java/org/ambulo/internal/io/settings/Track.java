package org.ambulo.internal.io.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ambulo.api.Parameter;
import org.ambulo.internal.geometry.Quaternions;

/** One column of a path: a parameter's values at rising times, held at both ends. */
public final class Track {
    private final Parameter parameter;
    private final List<String> texts = new ArrayList<>();
    private final Map<String, Integer> indices = new HashMap<>();
    private double[] times = new double[16];
    private double[] values = new double[16];
    private int size;

    Track(Parameter parameter) {
        this.parameter = parameter;
    }

    void add(double seconds, double value) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        times[size] = seconds;
        values[size++] = value;
    }

    void add(double seconds, String text) {
        int index = indices.computeIfAbsent(text, unused -> texts.size());
        if (index == texts.size()) texts.add(text);
        add(seconds, index);
    }

    public Parameter parameter() {
        return parameter;
    }

    /** The distinct values of a text parameter, which its numbers index. */
    public List<String> texts() {
        return Collections.unmodifiableList(texts);
    }

    public int size() {
        return size;
    }

    /** Whether any two of its values differ. */
    boolean moves() {
        return Arrays.stream(values, 0, size).anyMatch(value -> value != values[0]);
    }

    double firstSeconds() {
        return times[0];
    }

    public double lastSeconds() {
        return times[size - 1];
    }

    /** The time of the first row after a time; infinite if there is none. */
    public double secondsAfter(double seconds) {
        int row = times[0] > seconds ? 0 : rowAt(seconds) + 1;
        return row < size ? times[row] : Double.POSITIVE_INFINITY;
    }

    public boolean hasTimesOf(Track other) {
        return Arrays.equals(times, 0, size, other.times, 0, other.size);
    }

    /** The last row that is not after a time, or else the first. */
    public int rowAt(double seconds) {
        int low = 0;
        int high = size - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (times[middle] <= seconds) low = middle;
            else high = middle - 1;
        }
        return low;
    }

    /** How far a time is from a row to the next. */
    public double fractionAt(int row, double seconds) {
        return row + 1 == size || seconds <= times[row] ? 0 : (seconds - times[row]) / (times[row + 1] - times[row]);
    }

    /** The last value holds for later rows. */
    public double value(int row) {
        return values[Math.min(row, size - 1)];
    }

    /** Numbers and angles are interpolated; the rest step. A trigger counts how often it has fired. */
    public double valueAt(double seconds) {
        int row = rowAt(seconds);
        if (parameter.kind() == Parameter.Kind.TRIGGER && seconds < times[0]) return 0;
        if (parameter.kind() != Parameter.Kind.NUMBER && parameter.kind() != Parameter.Kind.ANGLE) return values[row];
        return values[row] + fractionAt(row, seconds) * step(row);
    }

    /** Angles go the short way round; but an azimuth that changes by a whole turn or more means that turn. */
    double step(int row) {
        double step = value(row + 1) - value(row);
        boolean literal = parameter.kind() != Parameter.Kind.ANGLE
                || (parameter.id().endsWith("azimuth") && Math.abs(step) >= 360);
        return literal ? step : Quaternions.wrapDeg(step);
    }
}
