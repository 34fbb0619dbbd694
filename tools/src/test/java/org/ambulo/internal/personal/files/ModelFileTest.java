package org.ambulo.internal.personal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.personal.Cohort;
import org.ambulo.internal.personal.Field;
import org.ambulo.internal.personal.HeadModel;
import org.ambulo.internal.personal.Responses;
import org.ambulo.internal.personal.Spectra;
import org.ambulo.testing.Bodies;
import org.ambulo.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFileTest {
    private static final Path STORED = Outside.ROOT.resolve("tools/src/test/resources/stored/v1");

    @TempDir
    Path folder;

    private static float[] fromTheLeft(HeadModel model, double[] person) {
        return Field.of(new Responses(model.predict(person), Spectra.RATE_HZ), List.of(Vec3.polar(60, 0, 1)))
                .rows()
                .get(0);
    }

    /** The figures are what these files gave when they were made. */
    @ParameterizedTest
    @CsvSource({"scaling, 0.888, 347.6", "network, 2.191, 371.5"})
    void storedModelsPredictAsTheyDid(String method, float levelDb, float delayMicros) throws IOException {
        Path stored = STORED.resolve(method + ".model");
        HeadModel model = ModelFile.read(stored);
        assertThat(model.method()).hasToString(method);
        assertThat(model.credit()).isEqualTo("Made up");
        Path copy = folder.resolve("copy.model");
        try (OutputFile file = new OutputFile(copy)) {
            ModelFile.write(file, model);
        }
        for (HeadModel each : List.of(model, ModelFile.read(copy))) {
            float[] row = fromTheLeft(each, Bodies.person(20));
            assertThat(row[36]).isCloseTo(levelDb, within(0.05f));
            assertThat(row[Spectra.DELAY]).isCloseTo(delayMicros, within(1f));
        }
    }

    @Test
    void aNewerDamagedOrForeignFileIsNamedAsSuch() throws IOException {
        byte[] good = Files.readAllBytes(STORED.resolve("scaling.model"));
        byte[] newer = good.clone();
        newer["Ambulo HRTF model ".length()] = '2';
        byte[] flipped = good.clone();
        flipped[good.length / 2] ^= 1;
        List<byte[]> files = List.of(newer, flipped, Arrays.copyOf(good, good.length - 3), new byte[0]);
        List<String> messages = List.of("update Ambulo", "damaged", "cut short", "is not a model");
        for (int i = 0; i < files.size(); i++) {
            Path file = Files.write(folder.resolve("bad.model"), files.get(i));
            assertThatThrownBy(() -> ModelFile.read(file))
                    .isInstanceOf(AmbuloException.class)
                    .hasMessageContaining(messages.get(i));
        }
    }

    @Test
    void theBuiltInModelIsWhatTrainingOnCipicGives() {
        CohortFiles files = CohortFiles.find(Outside.data("cipic/anthropometry.csv"), Outside.data("cipic"), List.of());
        List<String> warnings = new ArrayList<>();
        Cohort cohort = files.read(warnings::add, Progress.NONE);
        assertThat(warnings).isEmpty();
        assertThat(List.of(
                        cohort.subjects().size(),
                        cohort.measured().size(),
                        cohort.complete().size()))
                .containsExactly(40, 32, 30);
        HeadModel trained =
                HeadModel.train(HeadModel.Method.SCALING, cohort, HeadModel.Training.DEFAULT, "", Progress.NONE);
        assertThat(fromTheLeft(ModelFile.builtIn(), Bodies.person(2)))
                .containsExactly(fromTheLeft(trained, Bodies.person(2)), within(0.1f));
    }
}
