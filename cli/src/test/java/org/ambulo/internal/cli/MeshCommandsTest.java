package org.ambulo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javax.imageio.ImageIO;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.io.scene.SceneFiles;
import org.ambulo.internal.io.settings.Preset;
import org.ambulo.internal.mesh.MeshPlan;
import org.ambulo.internal.mesh.MeshRooms;
import org.ambulo.internal.mesh.TracedResponses;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.shoebox.RoomDescription;
import org.ambulo.testing.Models;
import org.ambulo.testing.Outside;
import org.ambulo.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeshCommandsTest {
    private static final String SMALL =
            "version = 1\nmesh = room.obj\nsource = 6 3 1.5\nlistener = 2 2 1.2\norder = 1\nrate = 16000\nlength = 0.2\n";

    @TempDir
    Path folder;

    private Path preset(String more) {
        Models.save(folder, "room.obj", Models.room("carpet"));
        return Models.save(folder, "small.txt", SMALL + more);
    }

    private static List<float[][]> samples(Path path) {
        try (Scene scene = SceneFiles.open(path, Optional.empty())) {
            assertThat(scene.warnings()).isEmpty();
            return scene.responses().stream().map(Response::read).toList();
        }
    }

    /** Stops as the third response is finished. */
    private static void interrupt(Path output, Path preset) {
        RoomDescription description = Preset.read(preset.toString()).asRoom();
        MeshPlan plan =
                MeshRooms.plan(description, MeshRooms.mesh(description, note -> {}, warning -> {}), warning -> {});
        TracedResponses traced = new TracedResponses(output, description, plan);
        assertThatThrownBy(() -> traced.complete(fraction -> {
                    if (traced.ready() == 3) throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void anInterruptedRunResumesToTheSameSceneUnlessTheModelHasChanged() {
        Path preset = preset("grid = 2\nrays = 512\n");
        Path whole = folder.resolve("whole");
        assertThat(Commands.succeed("simulate", whole, "--preset", preset))
                .contains("512 to 512 for each response", "SNR", "sone for pink noise");
        Path resumed = folder.resolve("resumed");
        interrupt(resumed, whole.resolve("room.txt"));
        assertThat(resumed.resolve("scene.xml")).doesNotExist();
        assertThat(Commands.run("simulate", resumed, "--preset", preset).err()).contains("Resuming with 3 of");
        assertThat(samples(resumed)).containsExactlyElementsOf(samples(whole));
        assertThat(resumed.resolve("unfinished")).doesNotExist();

        interrupt(resumed, preset);
        Models.save(folder, "room.obj", Models.room("marble"));
        assertThat(Commands.run("simulate", resumed, "--preset", preset).err()).doesNotContain("Resuming");
        assertThat(Signals.energy(samples(resumed).get(0)[0]))
                .isGreaterThan(2 * Signals.energy(samples(whole).get(0)[0]));
    }

    @Test
    void aGridOfSourcesGoesIntoASofaFileThatNetCdfOpens() {
        Path preset = preset("grid = 1\narea = 0.5x0.5\nmoving = source\nrays = 512\n");
        Path sofa = folder.resolve("room.sofa");
        Commands.succeed(
                "simulate", sofa, "--shoebox", "4x3x2", "--order", "1", "--listener", "1,1,1", "--length", "0.05");
        Commands.succeed("simulate", sofa, "--preset", preset);
        Commands.succeed("simulate", folder.resolve("scene"), "--preset", preset);
        assertThat(samples(sofa)).containsExactlyElementsOf(samples(folder.resolve("scene")));
        assertThat(Commands.succeed("info", sofa))
                .containsPattern("source +7 points")
                .containsPattern("listener +fixed at 2 2 1.2");
        assertThat(Outside.run(Outside.program("ncdump"), "-v", "SourcePosition", sofa)
                        .out())
                .contains("\"SingleRoomSRIR\"", "double Data.IR(M, R, N)", "N = 3200", "6, 3, 1.5");
    }

    @Test
    void aHarderSoundOrAStricterLimitGetsMoreRays() {
        Path preset = preset("");
        Path bass = folder.resolve("bass.wav");
        WavWriter.write(bass, new float[][] {Signals.tone(70, 48_000)}, Signals.RATE);
        JsonObject easy = Commands.json(
                "simulate", folder.resolve("a"), "--preset", preset, "--for", bass, "--max-error", "0.05");
        JsonObject pink = Commands.json("simulate", folder.resolve("a"), "--preset", preset);
        JsonObject hard = Commands.json("simulate", folder.resolve("a"), "--preset", preset, "--max-error", "0.05");
        assertThat(hard.get("rays").getAsInt())
                .isGreaterThan(easy.get("rays").getAsInt())
                .isGreaterThan(pink.get("rays").getAsInt());
        assertThat(hard.get("sone").getAsDouble()).isBetween(0.03, 0.05);
        assertThat(hard.get("snr_db").getAsDouble())
                .isGreaterThan(pink.get("snr_db").getAsDouble());
    }

    @Test
    void mistakesAreRefusedBeforeAnyTracing() {
        Path preset = preset("");
        Path notes = Models.save(folder, "notes.sofa", "mine");
        assertThat(Commands.run("simulate", notes, "--preset", preset).err()).contains("is not from a simulation");
        assertThat(notes).hasContent("mine");
        assertThat(Commands.run("simulate", folder.resolve("two.sofa"), "--preset", preset, "--grid", "1 2")
                        .err())
                .contains("only one grid");
        assertThat(Commands.run("simulate", folder.resolve("b"), "--shoebox", "4x3x2", "--rays", "9")
                        .err())
                .contains("only a room from a mesh");
        assertThat(Commands.run("simulate", folder.resolve("b"), "--preset", preset, "--up", "x")
                        .err())
                .contains("use y or z");
        assertThat(folder).isDirectoryNotContaining(Files::isDirectory);
    }

    @Test
    void aRoomIsMeasuredAndDrawn() throws IOException {
        Commands.succeed(
                "simulate",
                folder,
                "--shoebox",
                "8x6x3",
                "--reverb",
                "0.5",
                "--air",
                "off",
                "--listener",
                "2,2,1",
                "--order",
                "1");
        Path plot = folder.resolve("plot.png");
        assertThat(Commands.succeed("measure", "room", folder.resolve("ir/000.wav"), "--plot", plot))
                .contains("T30 (s)", "EDT (s)", "C80 (dB)", "DRR (dB)");
        BufferedImage picture = ImageIO.read(plot.toFile());
        assertThat(picture.getRGB(100, 150, 400, 400, null, 0, 400))
                .as("the curve for 500 Hz")
                .contains(0xff2e7d32);
        assertThat(Commands.json("measure", "room", folder)
                        .getAsJsonArray("t30")
                        .get(5)
                        .getAsDouble())
                .isCloseTo(0.5, withinPercentage(6));
    }
}
