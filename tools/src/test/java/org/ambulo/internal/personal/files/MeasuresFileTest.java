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
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import org.ambulo.api.AmbuloException;
import org.ambulo.testing.Bodies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeasuresFileTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Map<String, double[]> read(String text) throws IOException {
        return MeasuresFile.read(Files.writeString(folder.resolve("me.csv"), text.replace("/", "\n")), warnings::add);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "subject,head_width_cm,left_pinna_height_cm,right_pinna_height_cm,height_cm/me,15.24,6.35,6.35,",
                "head_width_cm,15.24/pinna_height_cm,6.35",
                "note,value,name/wide,15.24,head_width/,6.35,pinna_height",
                "height_cm,/head_width_mm,152.4/pinna_height_in,2.5",
                "\ufeffMy measures//Name;Value/Head width (cm);15,24/PINNA-HEIGHT [mm];63,5/;",
                "My head_width and such/head_width\tpinna_height_inches/152.4 mm\t2.5",
                "name,value,unit/head_width,6,in/pinna_height,0.0635,m/height,NaN",
                "# a remark/head_width_cm = 15,24/pinna_height_cm = 63.5mm",
                "head width: 15.24/pinna height: 2.5 in",
                "head_width_cm   15.24/pinna_height_cm 6.35",
                "\"head_width_cm\",\"15,24\",\"wide, I think\"/pinna_height_cm,6.35"
            })
    void everyWayOfWritingGivesTheSamePerson(String text) throws IOException {
        double[] person = read(text).values().iterator().next();
        assertThat(Arrays.stream(person).filter(Double::isFinite).toArray())
                .containsExactly(new double[] {15.24, 6.35, 6.35}, within(1e-9));
        assertThat(Bodies.value(person, "head_width")).isCloseTo(15.24, within(1e-9));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "head_width_cm,15,2 > line 1: there are two numbers",
                "head_width_cm,height_cm/15,2,180 > line 2: there are more values than headings",
                "hed_width_cm,15/height_cm,180 > did you mean head_width?",
                "head_width_cm,wide/height_cm,180 > is not a number",
                "head_width_ft,0.5 > give it in cm, mm or in",
                "pinna_flare_cm,3 > give it in deg",
                "pinna_height_cm,6/left_pinna_height_mm,60 > line 2: left_pinna_height is given twice",
                "height_cm,180/head_width_cm;15 > line 2",
                "subject,height_cm/a,180/a,170 > stands twice",
                "height_cm,1e99 > far too large",
                "time,yaw/0,1 > names no measure"
            })
    void aMistakeIsNamed(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(AmbuloException.class).hasMessageContaining(message);
    }

    @Test
    void otherColumnsAreMentionedAndLeftOut() throws IOException {
        Map<String, double[]> people = read("id,age,weight_kg,height_m/007,40,80,1.8/008,30,60,1.6");
        assertThat(people).containsOnlyKeys("007", "008");
        assertThat(Bodies.value(Objects.requireNonNull(people.get("008")), "height"))
                .isEqualTo(160);
        assertThat(warnings).hasSize(2);
    }

    @Test
    void anyMixOfWordsGivesNumbersOrAMessage() throws IOException {
        List<String> words = List.of(
                "height_cm",
                "pinna_flare",
                "subject",
                "_mm",
                "(in)",
                ",",
                ",",
                ";",
                "/",
                "/",
                " ",
                "\"",
                "#",
                "1",
                "7.5",
                "-",
                "e9",
                "\t",
                ":");
        Random random = new Random(1);
        int readable = 0;
        for (int i = 0; i < 300; i++) {
            try {
                read(random.ints(10, 0, words.size()).mapToObj(words::get).collect(Collectors.joining()))
                        .values()
                        .forEach(person -> assertThat(Arrays.stream(person).noneMatch(Double::isInfinite))
                                .isTrue());
                readable++;
            } catch (AmbuloException e) {
                assertThat(e).hasMessageStartingWith(folder.toString());
            }
        }
        assertThat(readable).isPositive();
    }
}
