package org.ambulo.internal.personal.files;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.personal.HeadModel;
import org.ambulo.internal.personal.Measure;
import org.ambulo.internal.personal.Responses;
import org.ambulo.internal.sofa.SofaWriter;
import org.ambulo.internal.text.Numbers;

/** Writes a predicted head as SimpleFreeFieldHRIR. */
public final class PersonalSofa {
    private PersonalSofa() {}

    /** [control] {@code person} gives the width of the head, and is recorded in the file's comment. */
    public static void write(
            Path file, HeadModel model, double[] person, Hrtf head, List<Vec3> positions, double sampleRateHz) {
        Responses responses = new Responses(head, sampleRateHz);
        Measure width = Measure.named("head_width").get(0);
        double earMetres =
                model.population().knows(width) ? model.population().complete(person)[width.index()] / 200 : 0.09;
        String measures = Measure.ALL.stream()
                .filter(measure -> !Double.isNaN(person[measure.index()]))
                .map(measure ->
                        measure.name() + " " + Numbers.rounded(person[measure.index()], 3) + " " + measure.unit())
                .collect(Collectors.joining(", "));
        new SofaWriter("SimpleFreeFieldHRIR", "1.0", positions.size(), 2, responses.frames(), sampleRateHz)
                .attribute("Title", "HRTF predicted from body measures")
                .attribute("DatabaseName", "Ambulo " + model.method() + " model")
                .attribute(
                        "ListenerShortName", String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""))
                .attribute("License", model.credit())
                .attribute(
                        "Comment",
                        "Predicted, not measured, from: " + measures + ". The gain of distance is not included.")
                .cartesian("ReceiverPosition", "R,C,I", 0, earMetres, 0, 0, -earMetres, 0)
                .spherical(
                        "SourcePosition",
                        "M,C",
                        positions.stream()
                                .flatMapToDouble(PersonalSofa::spherical)
                                .toArray())
                .write(file, m -> {
                    Hrir hrir = responses.at(positions.get(m));
                    return new float[][] {hrir.taps(0), hrir.taps(1)};
                });
    }

    /** Rounded, so that whole degrees stay whole, and with azimuths from 0 up as SOFA has them. */
    private static DoubleStream spherical(Vec3 position) {
        DoubleUnaryOperator rounded = value -> Math.rint(value * 1e8) / 1e8 + 0.0;
        return DoubleStream.of(
                        rounded.applyAsDouble(position.azimuthDeg() + 360) % 360,
                        position.elevationDeg(),
                        position.length())
                .map(rounded);
    }
}
