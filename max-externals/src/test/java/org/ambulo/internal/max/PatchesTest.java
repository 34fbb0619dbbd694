package org.ambulo.internal.max;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.internal.maxhost.Max;
import org.ambulo.internal.maxhost.Message;
import org.ambulo.internal.maxhost.OpenPatch;
import org.ambulo.internal.maxhost.Patcher;
import org.ambulo.internal.maxhost.Patcher.Box;
import org.ambulo.internal.maxhost.Patcher.Cord;
import org.ambulo.internal.maxhost.Picture;
import org.ambulo.internal.maxhost.Running;
import org.ambulo.internal.osc.OscSettings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every patch in the package. With -Dambulo.pictures=FOLDER they are also drawn there. */
class PatchesTest extends InMax {
    static List<Path> patches() throws IOException {
        try (Stream<Path> files = Files.walk(Max.PACKAGE)) {
            return files.filter(file -> file.toString().matches(".*(\\.maxpat|~\\.maxhelp)"))
                    .map(Max.PACKAGE::relativize)
                    .sorted()
                    .toList();
        }
    }

    /** The abstractions run inside these. The rig has a test of its own, since its room is slow to simulate, and so has the help of Speakers, which opens silent. */
    static Stream<Path> playable() throws IOException {
        return patches().stream()
                .filter(file -> !file.startsWith("patchers") && !file.toString().matches(".*(rig|speakers).*"));
    }

    @ParameterizedTest
    @MethodSource("patches")
    void isLaidOutToBeRead(Path file) throws IOException {
        List<String> faults = new ArrayList<>();
        check(Patcher.read(Max.PACKAGE.resolve(file)), file.getFileName().toString(), faults);
        assertThat(faults).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("playable")
    void soundsWhenOpenedAndEveryControlIsAccepted(Path file) {
        OpenPatch patch = new OpenPatch(max, Max.PACKAGE.resolve(file)).ready();
        if (file.endsWith("ambulo.staircase~.maxhelp")) patch.box("start").receive("bang");
        max.pass(1300);

        assertSounds(patch);
        patch.externals()
                .filter(external ->
                        external.instance().getClass().getSimpleName().equals("room"))
                .forEach(room -> assertThat(room.get("rendering").values()).containsExactly("free"));
        useEveryControl(patch, max);
    }

    static void assertSounds(OpenPatch patch) {
        assertThat(DoubleStream.of(patch.listen(20)).boxed())
                .hasSize(2)
                .allMatch(energy -> energy > 1e-3 && energy < 2000);
    }

    /** Clicks each message box, and moves each other control to both of its ends. */
    static void useEveryControl(OpenPatch patch, Max max) {
        for (Running control : patch.boxes()) {
            Box box = control.box;
            IntStream values =
                    switch (box.maxclass()) {
                        case "toggle" -> IntStream.of(1, 0, 1);
                        case "umenu" ->
                            IntStream.rangeClosed(
                                    0, box.json().getAsJsonArray("items").size() / 2);
                        case "flonum", "number" ->
                            IntStream.of(
                                    (int) Math.ceil(number(box, "minimum", -400)), (int) number(box, "maximum", 400));
                        default -> IntStream.empty();
                    };
            values.forEach(value -> control.receive(String.valueOf(value)));
            if (box.maxclass().equals("pictslider")) {
                control.receive((int) number(box, "leftvalue", 0) + " " + (int) number(box, "bottomvalue", 0));
                control.receive((int) number(box, "rightvalue", 0) + " " + (int) number(box, "topvalue", 0));
            }
            // A test listens on no fixed port, and on no address but this computer's own.
            if (box.text().matches(".*osc-(port [1-9]|host).*")
                    && box.maxclass().equals("message")) {
                Pattern.compile(", ")
                        .splitAsStream(box.text())
                        .map(Message::parse)
                        .forEach(message -> OscSettings.check(
                                message.selector(), message.values().get(0).toString()));
            } else if (box.maxclass().equals("message") && !box.text().contains("$")) control.receive("bang");
            // A dialog is cancelled, and the message that would follow it must be one that the externals have.
            if (box.text().startsWith("prepend ") && box.text().matches(".* (scene|layout|hrtf|headphones|place|read)"))
                assertThat(wordsOfTargets(patch)).contains(box.text().substring("prepend ".length()));
            max.pass(100);
            assertThat(max.errors).as("after using %s", box).isEmpty();
        }
    }

    private static Stream<String> wordsOfTargets(OpenPatch patch) {
        return patch.externals()
                .map(external -> Vocabulary.of(external.instance().getClass().getSimpleName()))
                .flatMap(each -> Stream.concat(each.attributes().stream(), each.messages().stream()))
                .map(Vocabulary.Word::name);
    }

    private static double number(Box box, String key, double otherwise) {
        return box.json().has(key) ? box.json().get(key).getAsDouble() : otherwise;
    }

    private static void check(Patcher patcher, String name, List<String> faults) throws IOException {
        String pictures = System.getProperty("ambulo.pictures");
        if (pictures != null)
            Picture.write(patcher, Files.createDirectories(Path.of(pictures)).resolve(name + ".png"));
        for (Box box : patcher.boxes()) {
            if (!new Rectangle(patcher.window().getSize()).contains(box.place())) faults.add(box + " is out of sight");
            if (box.outlets() > 0 && box.json().getAsJsonArray("outlettype").size() != box.outlets())
                faults.add(box + " has the wrong number of outlet types");
            if (box.outlets() + box.inlets() > 0
                    && !box.maxclass().equals("comment")
                    && patcher.cords().stream()
                            .noneMatch(
                                    cord -> cord.from().equals(box) || cord.to().equals(box)))
                faults.add(box + " has no cord");
            patcher.boxes().stream()
                    .takeWhile(other -> !other.equals(box))
                    .filter(other -> other.place().intersects(box.place()))
                    .forEach(other -> faults.add(box + " overlaps " + other));
            if (box.subpatcher().isPresent())
                check(box.subpatcher().get(), name + "-" + box.text().substring(2), faults);
        }
        for (Cord cord : patcher.cords()) {
            String from = "The cord from " + cord.from() + " to " + cord.to();
            if (cord.outlet() >= cord.from().outlets()
                    || cord.inlet() >= cord.to().inlets()) faults.add(from + " has no port");
            for (Box box : patcher.boxes()) {
                Rectangle inside = new Rectangle(box.place());
                inside.grow(-1, -1);
                if (Picture.route(cord).stream().anyMatch(inside::intersectsLine)) faults.add(from + " crosses " + box);
            }
        }
    }
}
