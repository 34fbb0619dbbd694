package org.ambulo.internal.cli.demo;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.Ambulo;
import org.ambulo.api.Processor;
import org.ambulo.api.Setup;
import org.ambulo.internal.cli.cluster.ClusterPlot;
import org.ambulo.internal.cli.cluster.ListClusters;
import org.ambulo.internal.cli.command.Console;
import org.ambulo.internal.cli.command.Settings;
import org.ambulo.internal.cli.render.Rendering;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.io.settings.SourceList;
import org.ambulo.internal.sounds.Applause;
import org.ambulo.internal.text.Numbers;

/** The demo's second scene: a walk down the aisle of an applauding crowd, through Foveate's binaural output. */
final class CrowdDemo {
    static final List<String> FILES = List.of("crowd.wav", "crowd.csv", "crowd.png");

    private static final int PEOPLE = 300;
    private static final int RATE_HZ = 48_000;
    private static final double SECONDS = 12;

    private CrowdDemo() {}

    static void write(Path folder, Console console) {
        SplittableRandom random = new SplittableRandom(1);
        String rows = Stream.generate(() -> Vec3.polar(random.nextDouble(360), 0, 12 * Math.sqrt(random.nextDouble())))
                .filter(place -> Math.abs(place.y()) > 0.6)
                .limit(PEOPLE)
                .map(place -> Numbers.rounded(place.x(), 2) + "," + Numbers.rounded(place.y(), 2) + ",0")
                .collect(Collectors.joining("\n", "x,y,z\n", "\n"));
        Path list = folder.resolve("crowd.csv");
        EditableFile.write(list, rows, console);
        List<SourceList.Source> people = SourceList.read(list, PEOPLE, console::warn);
        render(people, folder.resolve("crowd.wav"), console.progress("Rendering"));
        ClusterPlot plot = ListClusters.of(people, new Settings(List.of()), console);
        OutputFile.write(folder.resolve("crowd.png"), plot.png());
        console.result(
                folder.resolve("crowd.wav") + ": " + plot.summary() + "; drawn in " + folder.resolve("crowd.png"));
    }

    private static void render(List<SourceList.Source> people, Path file, Progress progress) {
        int block = Rendering.BLOCK_FRAMES;
        int blocks = (int) (SECONDS * RATE_HZ / block);
        Applause applause = new Applause(PEOPLE, RATE_HZ, 1);
        float[][] dry = new float[PEOPLE][block];
        float[][] wet = new float[2][block];
        float[][] ears = new float[2][blocks * block];
        try (Processor foveate = Ambulo.foveate(PEOPLE)) {
            for (int i = 0; i < PEOPLE; i++) people.get(i).place(foveate, i + 1);
            foveate.set("output", "binaural");
            foveate.prepare(Setup.offline(RATE_HZ).withChannels(2));
            foveate.awaitReady();
            for (int b = 0; b < blocks; b++) {
                double part = (double) b / blocks;
                progress.report(part);
                foveate.set("x", -15 + 20 * part);
                foveate.set("yaw", 70 * Math.sin(3 * Math.PI * part));
                foveate.set("gain", -3 - 800 * Math.max(0, part - 0.9));
                applause.next(dry);
                foveate.process(dry, wet, 0, block);
                for (int ear = 0; ear < 2; ear++) System.arraycopy(wet[ear], 0, ears[ear], b * block, block);
            }
        }
        WavWriter.write(file, ears, RATE_HZ);
    }
}
