package org.ambulo.internal.speakers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.io.layout.IemJsonWriter;
import org.ambulo.internal.io.layout.LayoutFiles;
import org.ambulo.testing.Iem;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sound of Speakers against that of IEM's AllRADecoder and SimpleDecoder. No choice in the design was made on these domes. */
class IemDecoderTest {
    /** The two integrate over different grids, which moves a score by less than this either way. */
    private static final double TIE_DB = 0.01;

    private static final double TIE_DEG = 0.05;

    @TempDir
    Path folder;

    /** Ambulo gets the real loudspeakers alone, and IEM the imaginary one below that it needs. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
    void spreadAndErrorOnIrregularDomesAreNoWorseThanAllRaDecoders(int order) throws IOException {
        for (int count : new int[] {11, 24, 41, 64}) {
            Dome dome = Dome.irregular(count, 7919L * order + count);
            double[][] ours = Dome.played(
                    order, "layout", dome.write(folder.resolve("real.json")).toString());
            double[][] theirs = Iem.decoderGains("AllRADecoder", order, dome.write(folder.resolve("iem.json"), 0));

            if (order == 6) theirs = mended(theirs, dome);
            Dome.Score our = dome.score(ours);
            Dome.Score their = dome.score(theirs);
            System.out.printf(
                    Locale.ROOT,
                    "order %d, %d loudspeakers: spread %.3f / %.3f dB, mean error %.3f / %.3f, most %.3f / %.3f deg; difference %.1f dB%n",
                    order,
                    count,
                    our.spreadDb(),
                    their.spreadDb(),
                    our.meanErrorDeg(),
                    their.meanErrorDeg(),
                    our.mostErrorDeg(),
                    their.mostErrorDeg(),
                    Dome.differenceDb(ours, theirs));
            assertThat(ours).hasNumberOfRows(count);
            assertThat(Dome.differenceDb(ours, theirs)).isLessThan(-50);
            assertThat(our.spreadDb()).isLessThan(their.spreadDb() + TIE_DB);
            assertThat(our.meanErrorDeg()).isLessThan(their.meanErrorDeg() + TIE_DEG);
            assertThat(our.mostErrorDeg()).isLessThan(their.mostErrorDeg() + TIE_DEG);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1})
    void aFilesOwnImaginaryLoudspeakerIsSharedOutAsInAllRaDecoder(double gain) throws IOException {
        Path file = Dome.irregular(17, 17).write(folder.resolve("dome.json"), gain);

        assertThat(Dome.differenceDb(
                        Dome.played(4, "layout", file.toString()), Iem.decoderGains("AllRADecoder", 4, file)))
                .isLessThan(-50);
    }

    @ParameterizedTest
    @CsvSource({
        "maxrE,false,n3d,5",
        "maxrE,false,n3d,2",
        "maxrE,true,sn3d,3",
        "inPhase,false,sn3d,4",
        "inPhase,true,n3d,1",
        "none,false,n3d,3"
    })
    void aFinishedDecoderSoundsAsInSimpleDecoder(String weights, boolean applied, String scale, int order)
            throws IOException {
        Path file = Iem.exportDecoder(
                5, Dome.irregular(20, 20).write(folder.resolve("dome.json"), 0), folder.resolve("out.json"));
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("maxrE", weights)
                        .replace("\"n3d\"", '"' + scale + '"')
                        .replace("Applied\": false", "Applied\": " + applied)
                        .replaceFirst("(\"Routing\": \\[\\s*)1,(\\s*)2,", "$12,$21,"));

        assertThat(Dome.differenceDb(
                        Dome.played(order, "layout", file.toString()), Iem.decoderGains("SimpleDecoder", order, file)))
                .isLessThan(-50);
    }

    @ParameterizedTest
    @CsvSource({"SimpleDecoder,stereo", "SimpleDecoder,dome", "AllRADecoder,quad", "AllRADecoder,irregular"})
    void iemPlaysWhatIsExportedAsSpeakersDoes(String plugin, String name) throws IOException {
        String layout = name.equals("irregular")
                ? Dome.irregular(15, 15).write(folder.resolve("in.json")).toString()
                : name;
        Path file = Files.writeString(
                folder.resolve("out.json"), IemJsonWriter.text(new Decoding(LayoutFiles.read(layout), 3), name));

        double[][] ours = Dome.played(3, "layout", layout, "subwoofers", "off");

        assertThat(Dome.differenceDb(ours, Iem.decoderGains(plugin, 3, file))).isLessThan(-50);
    }

    /**
     * At order 6, release 1.14 plays the last two channels without their weight of 0.178. That blurs large domes and can happen to
     * suit small ones, so the comparison is with the weight put in, and the score as it was is printed.
     */
    private static double[][] mended(double[][] gains, Dome dome) {
        System.out.println("order 6, as released: " + dome.score(gains));
        return Stream.of(gains)
                .map(row -> IntStream.range(0, row.length)
                        .mapToDouble(c -> row[c] * (c < 47 ? 1 : 0.178))
                        .toArray())
                .toArray(double[][]::new);
    }
}
