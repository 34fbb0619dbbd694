package org.ambulo.internal.personal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;

/** A head as the models see it: a row of {@link Spectra} for each source position. */
public record Field(List<Vec3> positions, List<float[]> rows) {
    /** The head at its own positions. */
    public static Field of(Hrtf hrtf) {
        Spectra spectra = new Spectra();
        return new Field(
                hrtf.hrirs().stream().map(Hrir::position).toList(),
                hrtf.hrirs().stream()
                        .map(hrir -> spectra.analyse(hrir, hrtf.sampleRateHz()))
                        .toList());
    }

    /** The head at these positions: as measured if it has them all, and otherwise interpolated. */
    static Field of(Hrtf hrtf, List<Vec3> positions) {
        Map<Vec3, Hrir> measured = new HashMap<>();
        hrtf.hrirs().forEach(hrir -> measured.putIfAbsent(Grids.key(hrir.position()), hrir));
        List<Hrir> found = positions.stream()
                .map(Grids::key)
                .map(measured::get)
                .filter(Objects::nonNull)
                .toList();
        if (found.size() == positions.size())
            return new Field(
                    positions,
                    of(new Hrtf(hrtf.name(), hrtf.sampleRateHz(), found)).rows());
        return of(new Responses(hrtf, Spectra.RATE_HZ), positions);
    }

    /** From responses at 44.1 kHz. */
    public static Field of(Responses responses, List<Vec3> positions) {
        return of(new Hrtf(
                "", Spectra.RATE_HZ, positions.stream().map(responses::at).toList()));
    }

    /** The inverse of {@link #flat}. */
    static Field ofFlat(List<Vec3> positions, float[] flat) {
        return new Field(
                positions,
                IntStream.range(0, positions.size())
                        .mapToObj(p -> Arrays.copyOfRange(flat, p * Spectra.WIDTH, (p + 1) * Spectra.WIDTH))
                        .toList());
    }

    /** The rows end to end. */
    float[] flat() {
        float[] flat = new float[rows.size() * Spectra.WIDTH];
        for (int p = 0; p < rows.size(); p++) System.arraycopy(rows.get(p), 0, flat, p * Spectra.WIDTH, Spectra.WIDTH);
        return flat;
    }

    /** Minimum-phase responses at these positions. */
    Hrtf toHrtf() {
        Spectra spectra = new Spectra();
        return new Hrtf(
                "personal",
                Spectra.RATE_HZ,
                IntStream.range(0, rows.size())
                        .mapToObj(p -> spectra.synthesise(positions.get(p), rows.get(p)))
                        .toList());
    }
}
