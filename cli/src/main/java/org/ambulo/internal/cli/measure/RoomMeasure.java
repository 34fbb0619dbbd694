package org.ambulo.internal.cli.measure;

import java.util.List;
import org.ambulo.internal.measure.OctaveMeasures;

/** A measure of a room, with its key in JSON and its heading. */
enum RoomMeasure {
    T30("t30", "T30 (s)", 2),
    EDT("edt", "EDT (s)", 2),
    C80("c80", "C80 (dB)", 1),
    DRR("drr", "DRR (dB)", 1);

    final String key;
    final String heading;
    final int decimals;

    RoomMeasure(String key, String heading, int decimals) {
        this.key = key;
        this.heading = heading;
        this.decimals = decimals;
    }

    double of(OctaveMeasures octave) {
        return switch (this) {
            case T30 -> octave.decay().t30Seconds();
            case EDT -> octave.decay().edtSeconds();
            case C80 -> octave.c80Db();
            case DRR -> octave.drrDb();
        };
    }

    /** Over the responses in which it could be measured; NaN if there are none. */
    double mean(List<List<OctaveMeasures>> responses, int octave) {
        return responses.stream()
                .filter(response -> octave < response.size())
                .mapToDouble(response -> of(response.get(octave)))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
