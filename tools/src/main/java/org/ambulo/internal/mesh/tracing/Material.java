package org.ambulo.internal.mesh.tracing;

import java.util.List;
import org.ambulo.internal.shoebox.Octaves;

/**
 * How a surface reflects, in the octaves from 125 Hz. A list's last value holds for the octaves above it.
 *
 * @param absorption the part of the energy that does not come back
 * @param scattering the part of the rest that leaves by Lambert's law
 */
public record Material(List<Double> absorption, List<Double> scattering) {
    /** From 125 Hz to 16 kHz. */
    public static final int OCTAVES = Octaves.COUNT;

    double reflected(int octave) {
        return 1 - absorption.get(Math.min(octave, absorption.size() - 1));
    }

    double scattered(int octave) {
        return scattering.get(Math.min(octave, scattering.size() - 1));
    }
}
