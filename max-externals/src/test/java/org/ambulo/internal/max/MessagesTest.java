package org.ambulo.internal.max;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.ambulo.api.Parameter;
import org.ambulo.internal.assembly.Processors;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.max.Vocabulary.Word;
import org.ambulo.internal.maxhost.Message;
import org.ambulo.internal.maxhost.Mxj;
import org.ambulo.internal.processor.Declaration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest extends InMax {
    @ParameterizedTest
    @CsvSource({
        "mxj~ ambulo.room, 1, 16",
        "mxj~ ambulo.room 7 64, 64, 64",
        "mxj~ ambulo.rotate 2., 9, 9",
        "mxj~ ambulo.binaural 5, 36, 2",
        "mxj~ ambulo.foveate, 16, 16",
        "mxj~ ambulo.foveate 1 250, 250, 4",
        "mxj~ ambulo.room mc 0 0, 64, 64",
        "mxj~ ambulo.binaural mc #1, 64, 2",
        "mxj ambulo.staircase 0 -30, 1, 2"
    })
    void argumentsSetThePorts(String box, int inlets, int outlets) {
        Mxj object = max.create(box);

        assertThat(List.of(object.inlets(), object.infoOutlet())).containsExactly(inlets, outlets);
        assertThat(object.methods())
                .as("messages whose values mxj would coerce unseen")
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mxj~ ambulo.room 0           | The order cannot be "0"; use a whole number from 1 to 7.
            mxj~ ambulo.rotate 2.5       | The order cannot be "2.5"
            mxj~ ambulo.room hall.xml    | The order cannot be "hall.xml"
            mxj~ ambulo.room 3 65        | The number of sources cannot be "65"; use a whole number from 1 to 64.
            mxj~ ambulo.foveate mc 3 129 | from 1 to 128.
            mxj~ ambulo.binaural 3 2     | too many arguments
            mxj ambulo.staircase 45      | An azimuth cannot be "45"
            """)
    void wrongArgumentsCancelTheBoxInWords(String box, String words) {
        assertThat(max.create(box)).isNull();
        assertThat(takeError()).startsWith("ambulo.").contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gain loud                | gain cannot be "loud"; use -100 to 24 dB.
            gain 100                 | gain cannot be "100"
            gain                     | gain has no value
            gian 3                   | There is no message or attribute "gian"
            postion 1 2              | did you mean position?
            position 1               | send position x y [z].
            position 1 two           | y cannot be "two"
            quaternion 0 0 0 0       | not all zero
            angles 1 2 3 4           | send angles yaw pitch roll.
            panning 1.5              | use nearest, distance or barycentric.
            source 3 gain 0          | There is no source 3
            source 1 gane 0          | did you mean source1.gain?
            source 1                 | source NUMBER NAME VALUES
            getnothing               | no message or attribute "nothing"
            clear nothing            | no message or attribute "nothing"
            report -5                | report cannot be "-5"
            7                        | A number alone
            read                     | send read FILE.
            restore one x=1          | damaged
            restore 1 x              | damaged
            """)
    void aWrongMessageChangesNothingAndIsRefusedOnceInWords(String message, String words) {
        Mxj foveate = max.create("mxj~ ambulo.foveate 1 2 @gain -3");
        List<Message> before = foveate.save();

        foveate.send(message).send(message);

        assertThat(takeError()).startsWith("ambulo.foveate: ").contains(words);
        assertThat(foveate.save()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            crossfade 20 ms                      | crossfade        | 0.02
            panning 1                            | panning          | distance
            clustering off                       | clustering       | 0
            Fade_Distance 2                      | fade-distance    | 2.0
            yaw 270                              | yaw              | -90.0
            x 1e-40                              | x                | 0.0
            1.5 -2                               | position         | 1.5 -2.0 auto
            position 1 2 3, position auto 4      | position         | auto 4.0 3.0
            position 1 2 3, clear position       | position         | auto auto auto
            source 2 polar 30 10 2               | source2.polar    | 30.0 10.0 2.0
            source2.position 1 2 3               | source2.z        | 3.0
            angles 10 20 30, quaternion 2 0 0 2  | angles           | 90.0 0.0 0.0
            quaternion 0 1 0 0, angles 180 0 0   | qx               | 1.0
            angles 0 0 90                        | quaternion       | 0.70710677 0.70710677 0.0 0.0
            yaw 30, recentre                     | centre-yaw       | 30.0
            scenario 2.                          | scenario         | 2
            """)
    void whatIsSetCanBeRead(String messages, String name, String value) {
        Mxj foveate = max.create("mxj~ ambulo.foveate 1 2").send(messages);

        assertThat(foveate.get(name).toString().replace("-0.0", "0.0")).isEqualTo(name + " " + value);
    }

    @Test
    void everyDeclaredParameterIsAnAttributeOrAMessage() {
        for (String name : Processors.NAMES) {
            Mxj object = max.create("mxj~ ambulo." + name);
            for (Parameter parameter :
                    Processors.create(name, 1, KernelPath.PORTABLE).parameters()) {
                if (Declaration.isText(parameter) || parameter.kind() == Parameter.Kind.TRIGGER) continue;
                float value = (float) parameter.minimum();
                assertThat(object.attributes().contains(parameter.id()))
                        .isEqualTo(!parameter.id().contains("."));
                object.send(new Message(parameter.id(), List.of(value)));
                assertThat(object.save().toString()).contains(parameter.id() + "=");
            }
            Vocabulary vocabulary = Vocabulary.of(name);
            assertThat(Stream.concat(vocabulary.attributes().stream(), vocabulary.messages().stream())
                            .map(Word::name))
                    .doesNotHaveDuplicates()
                    .doesNotContain("get", "benchmark", "exceptioncheck", "viewsource", "zap", "gc", "restore");
        }
    }

    /** Whatever is sent, nothing is thrown at Max and nothing is blamed on Ambulo. No file or port is made. */
    @Test
    void randomMessagesGetWordsOrAreTaken() {
        SplittableRandom random = new SplittableRandom(1);
        List<Object> atoms = List.of(
                0, 1, -1, 3, Integer.MAX_VALUE, 0.5f, Float.NaN, 3e38f, "", "auto", "x", "a\0b", "=", "é".repeat(900));
        for (String name : Vocabulary.EXTERNALS) {
            Mxj object = max.create((name.equals("staircase") ? "mxj" : "mxj~") + " ambulo." + name);
            List<String> selectors = Stream.concat(
                            Stream.of("restore", "list", "", "get", "/", "source0.x", "source99999999999.x", "."),
                            Stream.of(
                                            Vocabulary.of(name).attributes(),
                                            Vocabulary.of(name).messages())
                                    .flatMap(List::stream)
                                    .map(Word::name))
                    .filter(selector -> !selector.matches("write|osc-port|osc-host"))
                    .toList();
            for (int i = 0; i < 3000; i++) {
                object.send(new Message(
                        selectors.get(random.nextInt(selectors.size())),
                        random.ints(random.nextInt(5), 0, atoms.size())
                                .mapToObj(atoms::get)
                                .toList()));
            }
            max.delete(object);
        }
        max.await(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(each -> each.getName().startsWith("ambulo-max")));
        assertThat(max.errors).isNotEmpty().noneMatch(error -> error.contains("has failed"));
        max.errors.clear();
    }

    @Test
    void theInfoOutletReportsLoadsAndWeightsBeforeAudioIsOn() throws IOException {
        scene(folder.resolve("hall"), 500);
        Mxj room =
                max.create("mxj~ ambulo.room 1 @scene hall @position 0.5 1 0").ready();

        assertThat(room.last("scenarios")).hasToString("scenarios near far");
        assertThat(room.all("response"))
                .map(Message::toString)
                .containsExactlyInAnyOrder(
                        "response 1 0.25 0.0 0.0 0.0 5.0 0.0 0.0",
                        "response 1 0.25 2.0 0.0 0.0 5.0 0.0 0.0",
                        "response 1 0.5 0.0 2.0 0.0 5.0 0.0 0.0");
        room.sent.clear();
        max.pass(500);
        assertThat(room.sent).as("only changes are sent").isEmpty();
        assertThat(room.send("panning nearest, 0 1.9").await("weights").last("weights"))
                .hasToString("weights 1 1.0");
        assertThat(room.send("bang").ready().all("weights")).hasSize(1);

        room.send("report 0, 2 0, scenario nave").await("problem");
        assertThat(takeError()).contains("no scenario \"nave\"; choose from near, far.");
        assertThat(room.all("weights")).isEmpty();
    }
}
