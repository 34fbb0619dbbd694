package org.ambulo.internal.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ambulo.internal.io.audio.WavWriter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Room's editor is told after the actions that no test can make with a mouse, such as a drop. */
class EditorStateTest {
    private final Plugin plugin = new Plugin("room");

    @TempDir
    Path folder;

    @BeforeEach
    void prepare() {
        act(() -> plugin.restore("version = 2\nplug-in = room\nscene = anechoic\n", ""));
    }

    @AfterEach
    void close() {
        plugin.close();
    }

    /** Returns once all that the action has started is loaded, as the shell's timer would see to. */
    private JsonObject act(Runnable action) {
        AudioPort port = new AudioPort(ByteBuffer.allocate(Float.BYTES * 4 * 256), 1, 4);
        Runnable awaitLoad = () -> plugin.prepare(port, 48_000, 256, true);
        for (Runnable step : new Runnable[] {action, awaitLoad, awaitLoad}) {
            plugin.exchange(() -> {
                step.run();
                return new Reply.Done();
            });
        }
        return Reply.JSON.fromJson(plugin.look(true), JsonObject.class);
    }

    private Path responses() throws IOException {
        Path hall = Files.createDirectories(folder.resolve("my hall"));
        WavWriter.write(hall.resolve("a.wav"), new float[][] {{1}, {0}, {0}, {1}}, 48_000);
        Files.writeString(
                hall.resolve("positions.csv"),
                "file,source_x,source_y,listener_x,listener_y\na.wav,4,0,0,0\na.wav,4,0,1,0\n");
        return hall;
    }

    private static String text(JsonObject state, String part, String id) {
        return state.getAsJsonObject(part).get(id).getAsString();
    }

    @Test
    void aDroppedFolderPlaysAndAFaultyFileIsTakenBack() throws IOException {
        String hall = responses().toString();
        JsonObject dropped = act(() -> plugin.drop(hall));
        assertThat(text(dropped, "files", "scene")).isEqualTo(hall);
        assertThat(dropped.getAsJsonObject("listenerGrid").getAsJsonArray("points"))
                .hasSize(2);

        String faulty = Files.writeString(folder.resolve("cut.sofa"), "half").toString();
        JsonObject refused = act(() -> plugin.drop(faulty));
        assertThat(refused.get("problem").getAsString()).contains("cut.sofa", "Nothing has changed");
        assertThat(text(refused, "files", "scene")).isEqualTo(hall);
        assertThat(refused.getAsJsonArray("unheard")).isEmpty();
        assertThat(plugin.state.save()).contains(hall).doesNotContain("cut.sofa");
    }

    @Test
    void aProjectsMissingFileIsKeptAndMarked() {
        JsonObject state = act(() -> plugin.restore("version = 2\nplug-in = room\nscene = /gone/nave.sofa\n", ""));
        assertThat(state.getAsJsonArray("unheard").toString()).isEqualTo("[\"scene\"]");
        assertThat(plugin.state.save()).contains("/gone/nave.sofa");
    }

    @Test
    void aPresetsNameGoesOnceItsSettingsHaveChanged() {
        int studio = plugin.declarations().presets().indexOf("Room: studio");
        assertThat(holds(() -> plugin.state.choose(studio))).isTrue();
        assertThat(holds(() -> plugin.set("along", "0.2"))).as("after a step").isTrue();
        assertThat(holds(() -> plugin.set("reverb-time", "0.3"))).isFalse();
        assertThat(holds(() -> plugin.state.choose(0))).isTrue();
        assertThat(holds(() -> plugin.set("scene", "anechoic"))).isFalse();
    }

    private boolean holds(Runnable action) {
        return act(action).get("presetHolds").getAsBoolean();
    }

    @Test
    void theControlsThatCanDoNothingFollowTheScene() throws IOException {
        assertThat(act(() -> {}).getAsJsonObject("idle").keySet())
                .contains("panning", "yaw", "hrtf")
                .doesNotContain("reverb-time", "x", "source.x");
        plugin.set("rendering", "grid");
        String hall = responses().toString();
        JsonObject grid = act(() -> plugin.drop(hall));
        assertThat(grid.getAsJsonObject("idle").keySet())
                .contains("reverb-time", "source.facing", "y", "z")
                .doesNotContain("panning", "x");
        assertThat(text(grid, "idle", "source.x")).contains("one place for a source");
    }
}
