package org.ambulo.internal.cli.info;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.internal.binaural.HeadFiles;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.dsp.RealFft;
import org.ambulo.internal.io.headphones.HeadphoneFiles;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.text.Numbers;

/** What {@code ambulo info} prints for an equaliser's settings and for measured headphones: the filter that is made of them. */
record HeadphoneInfo(Console console) {
    private static final double RATE_HZ = 48_000;
    private static final int[] OCTAVES_HZ = {32, 63, 125, 250, 500, 1000, 2000, 4000, 8000, 16_000};

    /** {@code kind} says what the file is. */
    void describe(Path file, String kind) {
        Response filter = HeadphoneFiles.read(
                new HeadFiles.FilterRequest(file.toString(), HeadFiles.Inversion.AUTO, RATE_HZ, console::warn));
        console.result(file + ": " + kind + "; give it as --headphones");
        RealFft fft = new RealFft(2 * (int) Math.round(filter.sampleRateHz() / 2));
        double[][] gainsDb =
                Stream.of(filter.read()).map(taps -> gainsDb(taps, fft)).toArray(double[][]::new);
        console.row("filter", gainsDb.length == 1 ? "both ears" : "left, right");
        for (int hz : OCTAVES_HZ) {
            if (hz >= fft.bins()) break;
            console.row(
                    "  " + hz + " Hz",
                    Stream.of(gainsDb).map(ear -> Numbers.rounded(ear[hz], 1)).collect(Collectors.joining(", "))
                            + " dB");
        }
    }

    /** The transform lasts a second, so each bin is a hertz. */
    private static double[] gainsDb(float[] taps, RealFft fft) {
        double[] re = new double[fft.bins()];
        double[] im = new double[fft.bins()];
        fft.forward(taps, re, im);
        for (int k = 0; k < re.length; k++) re[k] = 20 * Math.log10(1e-6 + Math.hypot(re[k], im[k]));
        return re;
    }
}
