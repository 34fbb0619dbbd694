package org.ambulo.internal.max;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ambulo.internal.maxhost.Message;
import org.ambulo.internal.maxhost.Mxj;
import org.ambulo.internal.maxhost.Series;
import org.ambulo.testing.Released;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;

/** Released patches keep their words, their cords and their sound. */
class ReleasedBoxesTest extends InMax {
    /** PackageTest holds each box to its vocabulary. */
    @Test
    void argumentsAttributesMessagesAndPortsRemain() throws IOException {
        List<String> now = new ArrayList<>();
        for (String name : Vocabulary.EXTERNALS) {
            Vocabulary vocabulary = Vocabulary.of(name);
            Mxj box = max.create((name.equals(Externals.STAIRCASE) ? "mxj" : "mxj~") + " ambulo." + name);
            now.add(name + " inlets " + box.inlets() + " outlets " + box.infoOutlet());
            for (int i = 0; i < vocabulary.arguments().size(); i++)
                now.add(name + " argument " + (i + 1) + " "
                        + vocabulary.arguments().get(i).name());
            box.attributes().forEach(attribute -> now.add(name + " attribute " + attribute));
            vocabulary.messages().forEach(word -> now.add(name + " message " + word.name()));
            vocabulary.reports().forEach(word -> now.add(name + " report " + word.name()));
        }
        Released.assertKept("words.txt", now);
    }

    @Test
    void aChainKeepsItsSound() throws IOException {
        Files.copy(Released.sample("room.txt"), folder.resolve("room.txt"));
        Mxj room = max.create("mxj~ ambulo.room 2 @offline 1").send("restore 1, restore 1 scene=room.txt, 2.6 3.3");
        Series chain = new Series(room, restored("rotate"), max.create("mxj~ ambulo.binaural 2 @offline 1"));

        Released.assertSound("chain", chain.dsp(48_000, 64).play(Signals.noise(1, 48_000, 1)));
    }

    @Test
    void aCrowdKeepsItsSound() throws IOException {
        Series crowd = new Series(restored("foveate")).dsp(48_000, 64);

        Released.assertSound("foveate", crowd.play(Signals.noise(100, 48_000, 2)));
    }

    private Mxj restored(String name) throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/stored/v1", name + ".state"));
        Mxj box = max.create(lines.get(0));
        lines.stream().skip(1).map(Message::parse).forEach(box::send);
        return box.send("offline 1");
    }
}
