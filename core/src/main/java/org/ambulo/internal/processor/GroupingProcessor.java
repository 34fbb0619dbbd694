package org.ambulo.internal.processor;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Parameter;
import org.ambulo.api.Processor;
import org.ambulo.internal.text.Names;

/**
 * The setters of values that belong together. Each opens a group, sets its values one by one and closes it, so that it needs
 * no array of values and allocates nothing.
 */
public abstract class GroupingProcessor implements Processor {
    private static final String[] POSITION = {"x", "y", "z"};
    private static final String[] POLAR = {"azimuth", "elevation", "distance"};
    private static final String[] ANGLES = {"yaw", "pitch", "roll"};
    private static final String[] QUATERNION = {"qw", "qx", "qy", "qz"};

    private final List<Parameter> parameters;
    private final Set<String> known;
    // The ids by source, from 0, and coordinate.
    private final String[][] sourcePositions;
    private final String[][] sourcePolars;

    GroupingProcessor(List<Parameter> parameters) {
        this.parameters = parameters;
        known = parameters.stream().map(Parameter::id).collect(Collectors.toSet());
        sourcePositions = IntStream.iterate(1, source -> source + 1)
                .mapToObj(source -> ofSource(source, POSITION))
                .takeWhile(own -> known.contains(own[0]))
                .toArray(String[][]::new);
        sourcePolars = IntStream.rangeClosed(1, sourcePositions.length)
                .mapToObj(source -> ofSource(source, POLAR))
                .toArray(String[][]::new);
    }

    /** [any] Until the matching {@link #endGroup}, the audio thread keeps the values that it has. */
    abstract void beginGroup();

    /** [any] */
    abstract void endGroup();

    @Override
    public final List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public final void set(String[] ids, double[] values) {
        if (values.length < ids.length)
            throw new AmbuloException("There are " + Names.count(ids.length, "id") + " and only "
                    + Names.count(values.length, "value") + "; give a value for each.");
        for (String id : ids) {
            if (!known.contains(id)) throw Controls.unknown(id, known);
        }
        beginGroup();
        try {
            for (int i = 0; i < ids.length; i++) set(ids[i], values[i]);
        } finally {
            endGroup();
        }
    }

    @Override
    public final void setListenerPosition(double xMetres, double yMetres, double zMetres) {
        setThree(POSITION, xMetres, yMetres, zMetres);
    }

    @Override
    public final void setHeadAngles(double yawDeg, double pitchDeg, double rollDeg) {
        setThree(ANGLES, yawDeg, pitchDeg, rollDeg);
    }

    @Override
    public final void setHeadQuaternion(double w, double x, double y, double z) {
        beginGroup();
        try {
            set(QUATERNION[0], w);
            set(QUATERNION[1], x);
            set(QUATERNION[2], y);
            set(QUATERNION[3], z);
        } finally {
            endGroup();
        }
    }

    @Override
    public final void setSourcePosition(int source, double xMetres, double yMetres, double zMetres) {
        setThree(sourcePositions[indexOf(source)], xMetres, yMetres, zMetres);
    }

    @Override
    public final void setSourcePolar(int source, double azimuthDeg, double elevationDeg, double distanceMetres) {
        setThree(sourcePolars[indexOf(source)], azimuthDeg, elevationDeg, distanceMetres);
    }

    private void setThree(String[] ids, double first, double second, double third) {
        beginGroup();
        try {
            set(ids[0], first);
            set(ids[1], second);
            set(ids[2], third);
        } finally {
            endGroup();
        }
    }

    private int indexOf(int source) {
        if (source >= 1 && source <= sourcePositions.length) return source - 1;
        throw new AmbuloException("There is no source " + source + "; " + id() + " has "
                + Names.count(sourcePositions.length, "source") + ", and they count from 1.");
    }

    private static String[] ofSource(int source, String[] coordinates) {
        return Stream.of(coordinates)
                .map(name -> "source" + source + "." + name)
                .toArray(String[]::new);
    }
}
