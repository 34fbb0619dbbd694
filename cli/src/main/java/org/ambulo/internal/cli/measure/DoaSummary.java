package org.ambulo.internal.cli.measure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.cli.command.Csv;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.measure.localisation.DoaMap;

/** The figures and the CSV rows of {@code measure doa}. */
final class DoaSummary {
    static final List<Summary.Column<DoaResult>> COLUMNS = List.of(
            new Summary.Column<>("scenario", "Scenario", 0, DoaResult::scenario),
            new Summary.Column<>(
                    "responses", "Responses", 0, result -> result.map().nodes().size()),
            new Summary.Column<>("panning", "Panning", 0, DoaResult::method),
            new Summary.Column<>(
                    "mean_error_deg", "Mean", 2, result -> mean(result.map().sizes(DoaMap.Reading::errorDeg))),
            new Summary.Column<>(
                    "rms_error_deg", "RMS", 2, result -> rms(result.map().sizes(DoaMap.Reading::errorDeg))),
            new Summary.Column<>(
                    "max_error_deg", "Most", 2, result -> most(result.map().sizes(DoaMap.Reading::errorDeg))),
            new Summary.Column<>(
                    "mean_step_deg", "Mean step", 2, result -> mean(result.map().stepsDeg())),
            new Summary.Column<>(
                    "max_step_deg",
                    "Largest step",
                    2,
                    result -> most(result.map().stepsDeg())),
            new Summary.Column<>(
                    "max_ambisonic_error_deg",
                    "Ambisonic",
                    2,
                    result -> most(result.map().sizes(DoaMap.Reading::ambisonicDeg))),
            new Summary.Column<>(
                    "max_level_error_db",
                    "Level (dB)",
                    2,
                    result -> most(result.map().sizes(DoaMap.Reading::levelDb))));

    static final String LEGEND = """
            In degrees: the error of the direction that the interaural delay gives, its step between neighbouring places,
            and the greatest error of the Ambisonic direction. Level is the greatest departure from the 1/r law.""";

    static final String HEADER =
            "scenario,panning,x,y,z,true_lateral_deg,itd_us,error_deg,ambisonic_error_deg,level_error_db";

    private DoaSummary() {}

    static Stream<String> rows(DoaResult result) {
        return IntStream.range(0, result.map().floor().size()).mapToObj(i -> {
            Vec3 at = result.map().floor().place(i);
            DoaMap.Reading reading = result.map().readings().get(i);
            return Csv.cell(result.scenario()) + "," + result.method() + ","
                    + Csv.cells(
                            at.x(),
                            at.y(),
                            at.z(),
                            reading.lateralDeg(),
                            reading.delayMicros(),
                            reading.errorDeg(),
                            reading.ambisonicDeg(),
                            reading.levelDb());
        });
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }

    private static double rms(double[] values) {
        return Math.sqrt(mean(Arrays.stream(values).map(value -> value * value).toArray()));
    }

    private static double most(double[] values) {
        return Arrays.stream(values).max().orElse(Double.NaN);
    }
}
