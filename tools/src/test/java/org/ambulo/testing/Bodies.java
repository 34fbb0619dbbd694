package org.ambulo.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.geometry.SphereGrid;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.personal.Measure;
import org.ambulo.internal.sofa.SofaWriter;

/** Made-up people whose responses follow exactly from two measures. */
public final class Bodies {
    private static final double RATE_HZ = 44_100;
    private static final int TAPS = 128;

    private Bodies() {}

    /** The head's width and the pinna's height vary apart, by up to 12%. */
    public static double[] person(int number) {
        double[] person = Measure.unknown();
        Measure.named("head_width")
                .forEach(measure -> person[measure.index()] = 14.5 * (1 + 0.12 * Math.sin(2.4 * number)));
        Measure.named("pinna_height")
                .forEach(measure -> person[measure.index()] = 6.4 * (1 + 0.12 * Math.cos(1.1 * number)));
        return person;
    }

    public static double value(double[] person, String name) {
        return person[Measure.named(name).get(0).index()];
    }

    /**
     * The ears are a head's width apart in free air, and 6 dB louder or softer to the sides at 1 m, in inverse proportion to the
     * distance. Each has a notch that rises with elevation and falls with the pinna's height.
     */
    public static Hrtf head(double[] person, double... distancesMetres) {
        RealFft fft = new RealFft(TAPS);
        List<Hrir> hrirs = new ArrayList<>();
        for (double metres : distancesMetres) {
            for (Vec3 direction : SphereGrid.even(60).directions()) {
                float[][] taps = new float[2][];
                for (int ear = 0; ear < 2; ear++) {
                    double side = ear == 0 ? direction.y() : -direction.y();
                    double seconds = 0.001 - side * value(person, "head_width") / 200 / 343;
                    double notchHz = (7000 + 1500 * direction.z()) * 6.4 / value(person, "pinna_height");
                    double[] re = new double[fft.bins()];
                    double[] im = new double[fft.bins()];
                    for (int k = 0; k < re.length - 1; k++) {
                        double hz = k * RATE_HZ / TAPS;
                        double gain = Math.pow(
                                10, (6 * side / metres - 15 * Math.exp(-Math.pow((hz / notchHz - 1) / 0.15, 2))) / 20);
                        re[k] = gain * Math.cos(2 * Math.PI * hz * seconds);
                        im[k] = -gain * Math.sin(2 * Math.PI * hz * seconds);
                    }
                    taps[ear] = fft.inverse(re, im);
                }
                hrirs.add(new Hrir(direction.times(metres), taps, new double[2]));
            }
        }
        return new Hrtf("made up", RATE_HZ, hrirs);
    }

    /** Writes {@code pp01.sofa} and onward, and returns the table of their measures. */
    public static Path write(Path folder, int count) throws IOException {
        List<String> lines = new ArrayList<>(List.of("subject,head_width_cm,pinna_height_cm"));
        for (int i = 1; i <= count; i++) {
            double[] person = person(i);
            lines.add(i + "," + value(person, "head_width") + "," + value(person, "pinna_height"));
            List<Hrir> hrirs = head(person, 1).hrirs();
            new SofaWriter("SimpleFreeFieldHRIR", "1.0", hrirs.size(), 2, TAPS, RATE_HZ)
                    .attribute("License", "Made up")
                    .cartesian(
                            "SourcePosition",
                            "M,C",
                            hrirs.stream()
                                    .map(Hrir::position)
                                    .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y(), p.z()))
                                    .toArray())
                    .write(folder.resolve(String.format(Locale.ROOT, "pp%02d.sofa", i)), m ->
                            new float[][] {hrirs.get(m).taps(0), hrirs.get(m).taps(1)});
        }
        return Files.write(folder.resolve("measures.csv"), lines);
    }
}
