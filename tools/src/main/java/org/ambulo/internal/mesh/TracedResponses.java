package org.ambulo.internal.mesh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.JobFiles;
import org.ambulo.internal.io.OutputFile;
import org.ambulo.internal.io.audio.SoundReader;
import org.ambulo.internal.io.audio.WavWriter;
import org.ambulo.internal.scene.Scene;
import org.ambulo.internal.shoebox.Layout;
import org.ambulo.internal.shoebox.RoomDescription;

/**
 * Keeps each traced response in a folder beside the output until that is written, so that an interrupted run goes on where
 * it stopped. A response is a WAV file, and then a note of its quality and of the settings that it is for. [control]
 */
public final class TracedResponses {
    /** Raise this when the tracer's results change, so that old and new ones are never mixed. */
    private static final String TRACER = "1";

    private static final String OWN = "traced-\\d+\\.(wav|txt)|\\.ambulo-\\p{XDigit}+\\.part";

    private final Path folder;
    private final String fingerprint;
    private final MeshPlan plan;

    public TracedResponses(Path output, RoomDescription description, MeshPlan plan) {
        folder = SofaRoom.isWanted(output)
                ? output.resolveSibling(output.getFileName() + ".unfinished")
                : output.resolve("unfinished");
        fingerprint = TRACER + "-" + fingerprint(description);
        this.plan = plan;
    }

    /** How many an earlier run has left. */
    public long ready() {
        return IntStream.range(0, plan.layout().responses().size())
                .filter(index -> stored(index).isPresent())
                .count();
    }

    /** Traces those that are missing, and returns the quality of all, in the order of {@link Layout#responses}. */
    public List<RayBudget.Quality> complete(Progress progress) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw FileErrors.writing(folder, e);
        }
        MeshSimulator simulator = new MeshSimulator(plan);
        List<Layout.Ends> all = plan.layout().responses();
        List<RayBudget.Quality> qualities = new ArrayList<>();
        for (Layout.Ends ends : all) {
            int index = qualities.size();
            Progress part = progress.part((double) index / all.size(), (index + 1.0) / all.size());
            qualities.add(stored(index).orElseGet(() -> store(index, simulator.simulate(ends, part))));
            part.report(1);
        }
        return qualities;
    }

    /** Reads from the folder, once it is complete. */
    public Scene scene() {
        return plan.layout().scene(plan.frames(), index -> SoundReader.readAll(file(index, "wav")));
    }

    /** Removes the folder, unless it holds something else. */
    public void discard() {
        try {
            for (Path file : FileNames.within(folder, OWN)) Files.delete(file);
            if (FileNames.within(folder, "(?s).*").isEmpty()) Files.delete(folder);
        } catch (IOException e) {
            throw FileErrors.writing(folder, e);
        }
    }

    /** Changes with any setting and with any byte of the files, but not with where they are. */
    private static String fingerprint(RoomDescription description) {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
        digest.update(
                MeshRooms.settings(description, file -> Path.of("")).toString().getBytes(UTF_8));
        for (Path file : MeshRooms.files(description)) {
            try (OutputStream sink = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
                Files.copy(file, sink);
            } catch (IOException e) {
                throw FileErrors.reading(file, e);
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private RayBudget.Quality store(int index, MeshSimulator.Traced traced) {
        try {
            Files.deleteIfExists(file(index, "txt"));
        } catch (IOException e) {
            throw FileErrors.writing(file(index, "txt"), e);
        }
        WavWriter.write(
                file(index, "wav"), traced.response().read(), plan.layout().sampleRateHz());
        RayBudget.Quality quality = traced.quality();
        OutputFile.write(
                file(index, "txt"),
                (fingerprint + " " + quality.rays() + " " + quality.snrDb() + " " + quality.sone()).getBytes(UTF_8));
        return quality;
    }

    /** Empty if it is missing, damaged or for other settings. */
    private Optional<RayBudget.Quality> stored(int index) {
        try {
            String[] note = Files.readString(file(index, "txt")).split(" ", -1);
            if (note.length != 4
                    || !note[0].equals(fingerprint)
                    || JobFiles.unnoted(() -> SoundReader.headerOf(file(index, "wav")))
                                    .frames()
                            != plan.frames()) return Optional.empty();
            return Optional.of(new RayBudget.Quality(
                    Integer.parseInt(note[1]), Double.parseDouble(note[2]), Double.parseDouble(note[3])));
        } catch (IOException | AmbuloException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    private Path file(int index, String extension) {
        return folder.resolve("traced-" + index + "." + extension);
    }
}
