package org.ambulo.internal.max;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.maxhost.Max;
import org.ambulo.testing.Rooms;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a Max with a saved patch, and requires that it leaves no error in the console unread. */
abstract class InMax {
    @TempDir
    Path folder;

    Max max;

    @BeforeEach
    void launch() {
        max = new Max(folder);
    }

    @AfterEach
    void quit() {
        max.close();
        assertThat(max.errors).isEmpty();
    }

    /** The console's one error. */
    String takeError() {
        assertThat(max.errors).hasSize(1);
        return max.errors.remove(0);
    }

    /** A first-order scene with three listener points and two scenarios, in the folder of that name. */
    static Path scene(Path place, int frames) throws IOException {
        Files.createDirectories(place);
        StringBuilder xml = new StringBuilder("<scene version='1' channels='ambix'>");
        List<String> listeners = List.of("0 0 0", "2 0 0", "0 2 0");
        for (String scenario : List.of("near", "far")) {
            xml.append("<scenario name='" + scenario + "'>");
            for (int i = 0; i < listeners.size(); i++) {
                String name = scenario + i + ".wav";
                WavWriter.write(place.resolve(name), Rooms.response(4, frames, name.hashCode()), Signals.RATE);
                xml.append("<response source='5 0 0' listener='" + listeners.get(i) + "' file='" + name + "'/>");
            }
            xml.append("</scenario>");
        }
        Files.writeString(place.resolve("scene.xml"), xml + "</scene>");
        return place;
    }
}
