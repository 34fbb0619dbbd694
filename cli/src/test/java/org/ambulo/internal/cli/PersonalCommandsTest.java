package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.hrtf.Hrir;
import org.ambulo.internal.hrtf.Hrtf;
import org.ambulo.internal.io.sofa.SofaFile;
import org.ambulo.internal.io.sofa.SofaHrtf;
import org.ambulo.internal.personal.Measure;
import org.ambulo.internal.personal.Spectra;
import org.ambulo.testing.Bodies;
import org.ambulo.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PersonalCommandsTest {
    @TempDir
    Path folder;

    private Path measures(String text) throws IOException {
        return Files.writeString(folder.resolve("me.csv"), text);
    }

    private static Hrir nearest(Hrtf hrtf, Vec3 position) {
        Hrir found = hrtf.hrirs().stream()
                .min(Comparator.comparingDouble(hrir -> hrir.position().distanceTo(position)))
                .orElseThrow();
        assertThat(found.position().distanceTo(position)).isLessThan(1e-6);
        return found;
    }

    private static float[] row(Hrtf hrtf, double azimuthDeg, double metres) {
        return new Spectra().analyse(nearest(hrtf, Vec3.polar(azimuthDeg, 0, metres)), hrtf.sampleRateHz());
    }

    /** The lowest point from 5 to 11 kHz. */
    private static int notchBin(float[] row) {
        return IntStream.range(29, 64)
                .boxed()
                .min(Comparator.comparingDouble(k -> row[k]))
                .orElseThrow();
    }

    @Test
    void aFilledFormGivesAWholeSphereThatOtherProgramsLoad() throws IOException {
        Path form = folder.resolve("form.csv");
        Commands.succeed("personalise", "--template", form);
        assertThat(Files.readString(form))
                .contains(Measure.ALL.stream()
                        .map(measure -> "\n" + measure.name() + "_" + measure.unit() + ",,")
                        .toList());
        assertThat(Commands.run("personalise", "--template", form).err()).contains("exists");
        Path sofa = folder.resolve("me.sofa");
        assertThat(Commands.run("personalise", form, sofa).err()).contains("has no values");

        Path plot = folder.resolve("me.png");
        Outside.Result result = Commands.run(
                "personalise",
                measures(Files.readString(form).replace("\nheight_cm,,", "\nheight_cm,181,")),
                sofa,
                "--plot",
                plot);
        assertThat(result.err())
                .contains("Estimated 36 missing measures", "head_width_cm 14.")
                .doesNotContain(" height_cm", "warning");
        assertThat(ImageIO.read(plot.toFile()).getWidth()).isGreaterThan(900);
        Hrtf hrtf = SofaHrtf.read(sofa);
        assertThat(hrtf.warnings()).isEmpty();
        assertThat(nearest(hrtf, new Vec3(0, 0, -1)).taps(0)).hasSize(256);
        assertThat(row(hrtf, 90, 1)[Spectra.DELAY]).isBetween(650f, 800f);
        assertThat(row(hrtf, 0, 1)[Spectra.DELAY]).isCloseTo(0, within(2f));
        try (SofaFile file = SofaFile.open(sofa)) {
            assertThat(file.attribute("", "License"))
                    .contains("Copyright (c) 2001 The Regents of the University of California");
        }
        assertThat(Outside.run("sh", "-c", Outside.program("mysofa2json") + " -c \"$0\" >/dev/null", sofa)
                        .status())
                .isZero();
    }

    @Test
    void aLargerPersonHasALongerDelayAndALowerNotch() throws IOException {
        List<Hrtf> heads = new ArrayList<>();
        for (String text : List.of(
                "height_cm,152\nhead_depth_cm,17.5\ntorso_top_width_cm,26",
                "height_in,75\nhead_depth_mm,220\ntorso_top_width_cm,35")) {
            Commands.succeed("personalise", measures(text), folder.resolve("me.sofa"), "--rate", 44_100);
            heads.add(SofaHrtf.read(folder.resolve("me.sofa")));
        }
        assertThat(row(heads.get(1), 90, 1)[Spectra.DELAY]).isGreaterThan(row(heads.get(0), 90, 1)[Spectra.DELAY] + 30);
        assertThat(notchBin(row(heads.get(1), 0, 1))).isLessThan(notchBin(row(heads.get(0), 0, 1)));
    }

    @Test
    void theDenseGridHasANearField() throws IOException {
        Path sofa = folder.resolve("me.sofa");
        Commands.succeed("personalise", measures("head_width_cm\n15"), sofa, "--dense");
        Hrtf hrtf = SofaHrtf.read(sofa);
        assertThat(hrtf.hrirs()).hasSize(19_800);
        assertThat(hrtf.shells()).hasSize(11);
        float[] near = row(hrtf, 90, 0.2);
        float[] far = row(hrtf, 90, 1.2);
        assertThat(near[3] - near[Spectra.BINS + 3] - (far[3] - far[Spectra.BINS + 3]))
                .isBetween(8f, 13f);
    }

    @Test
    void anUnusualMeasureIsQuestionedAndAnImpossibleOneRefused() throws IOException {
        Path sofa = folder.resolve("me.sofa");
        Outside.Result refused = Commands.run("personalise", measures("head_width_cm,152"), sofa);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("head_width is 152 cm", "is it in mm?");
        assertThat(sofa).doesNotExist();
        assertThat(Commands.run("personalise", measures("head_width_cm,19"), sofa)
                        .err())
                .contains("warning", "head_width is 19 cm");
        assertThat(sofa).exists();
    }

    @Test
    void mistakesLeaveTheInputsAlone() throws IOException {
        Path table = measures("subject,height_cm\n01,170\n02,180\n");
        Path sofa = folder.resolve("me.sofa");
        assertThat(Commands.run("personalise", table, sofa).err()).contains("has 2 people");
        assertThat(Commands.run("personalise", table, sofa, "--subject", 3).err())
                .contains("has no subject");
        assertThat(Commands.run("personalise", table, table).err()).contains("is also an input");
        assertThat(Commands.run("personalise", table, sofa, "--dense", "--like", "x.sofa")
                        .err())
                .contains("give one");
        assertThat(Commands.run("personalise", table, sofa, "--subject", 2, "--plot", folder.resolve("no/me.png"))
                        .err())
                .contains("cannot be written");
        assertThat(Commands.run("train", table, folder, "x.model").err()).contains("holds no .sofa files");
        assertThat(folder.toFile().list()).containsExactly("me.csv");
    }

    @Test
    void aModelOfOnesOwnIsTrainedEvaluatedAndUsedOnAnotherGrid() throws IOException {
        Path table = Bodies.write(folder, 12);
        JsonObject results = JsonParser.parseString(Commands.succeed(
                        "evaluate", table, folder, "--method", "scaling", "--folds", 4, "--fold", 2, "--json"))
                .getAsJsonObject();
        assertThat(results.keySet()).contains("random subject", "population mean", "ridge regression");
        assertThat(results.getAsJsonObject("scaling")
                        .getAsJsonObject("subjects")
                        .keySet())
                .containsOnly("2", "6", "10");
        assertThat(results.getAsJsonObject("scaling")
                        .getAsJsonObject("spectralGainDb")
                        .get("mean")
                        .getAsDouble())
                .isPositive();

        Path model = folder.resolve("own.model");
        Path grid = folder.resolve("pp01.sofa");
        assertThat(Commands.run("train", table, folder, model, "--also", grid).err())
                .contains("is a subject already");
        Commands.succeed("train", table, folder, model, "--width", 8);
        Path sofa = folder.resolve("out");
        Commands.succeed("personalise", table, sofa, "--subject", "03", "--model", model, "--like", grid);
        Hrtf made = SofaHrtf.read(sofa);
        List<Hrir> wanted = SofaHrtf.read(grid).hrirs();
        assertThat(made.sampleRateHz()).isEqualTo(44_100);
        assertThat(made.hrirs()).hasSameSizeAs(wanted);
        for (int m = 0; m < wanted.size(); m++)
            assertThat(made.hrirs().get(m).position().distanceTo(wanted.get(m).position()))
                    .isLessThan(1e-6);
    }
}
