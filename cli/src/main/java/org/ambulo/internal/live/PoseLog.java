package org.ambulo.internal.live;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.TableRow;
import org.ambulo.internal.text.Numbers;
import org.ambulo.internal.zones.Presence;
import org.jspecify.annotations.Nullable;

/**
 * Writes a visitor's poses and scenarios as a path. No file is replaced: a name that is taken gets a number. Each hour
 * starts the next file at time 0, since a path has a limit of size. Rows are written as they come, and one each second while
 * nothing moves, so the log says how long the visit was, however that ends.
 */
public final class PoseLog implements Tap {
    /** The parameters that have no column: a quaternion is logged as angles, recentring as its centre, and shares as metres. */
    public static final List<String> RESTATED = List.of("qw", "qx", "qy", "qz", "recentre", "across", "along");
    /** All the parameters whose effect a log keeps. */
    public static final List<String> KEPT = Stream.of(PoseReader.IDS, RESTATED, List.of("scenario"))
            .flatMap(List::stream)
            .toList();

    private static final int FILE_SECONDS = 3600;
    private static final int ROWS = 4096;

    private final Path name;
    private final String listener;
    private final int sampleRateHz;
    private final Consumer<String> notices;
    private final Presence presence;
    private volatile PoseReader pose;

    private final long[] frames = new long[ROWS];
    private final double[][] values;
    private final @Nullable String[] scenarios = new String[ROWS];
    private final boolean[] away = new boolean[ROWS];
    private final AtomicLong written = new AtomicLong();
    private final AtomicLong read = new AtomicLong();
    private volatile long presentFrame;
    private long playedFrames;

    private @Nullable Writer out;
    private Path current;
    private int number = 1;
    private long startFrame;
    private long lastFrame;
    private String note = "";
    private String lastCells = "";
    private boolean lastAway;

    /** [control] */
    public PoseLog(Path name, Visitor visitor, int sampleRateHz, Consumer<String> notices) {
        this.name = name;
        listener = visitor.name();
        this.sampleRateHz = sampleRateHz;
        this.notices = notices;
        presence = visitor.presence();
        pose = new PoseReader(visitor);
        if (pose.ids.isEmpty())
            throw new AmbuloException("The chain " + visitor.chain().id() + " has no pose to log; leave the log out.");
        values = new double[ROWS][pose.ids.size()];
        current = name;
        try {
            begin();
        } catch (IOException e) {
            throw FileErrors.writing(current, e);
        }
    }

    /** [control] The file being written. */
    public Path file() {
        return current;
    }

    /** [control] Goes on with the same visitor's new chain; false if that needs other columns. */
    public boolean follow(Visitor visitor) {
        PoseReader next = new PoseReader(visitor);
        if (!next.ids.equals(pose.ids) || next.hasScenario() != pose.hasScenario()) return false;
        pose = next;
        return true;
    }

    @Override
    public void settled(long frame) {
        long row = written.get();
        if (row == 0) playedFrames = frame;
        if (row - read.get() < ROWS - 1) {
            int slot = (int) (row % ROWS);
            int previous = (slot + ROWS - 1) % ROWS;
            pose.read(values[slot]);
            scenarios[slot] = pose.scenario();
            frames[slot] = frame;
            away[slot] = presence.isAway();
            if (row == 0
                    || away[slot] != away[previous]
                    || !Arrays.equals(values[slot], values[previous])
                    || !Objects.equals(scenarios[slot], scenarios[previous])) written.incrementAndGet();
        }
        presentFrame = frame;
    }

    @Override
    public boolean after(float[][] output, int frames, boolean wait) {
        playedFrames += frames;
        presentFrame = playedFrames;
        return true;
    }

    @Override
    public void drain() {
        drain(sampleRateHz);
    }

    /** Repeats the last row if that is so many frames old. */
    private void drain(int idleFrames) {
        long present = presentFrame;
        try {
            for (; read.get() < written.get() && out != null; read.incrementAndGet()) add((int) (read.get() % ROWS));
            rollOver(present);
            if (out != null && !lastCells.isEmpty() && present - lastFrame >= idleFrames) write(present, lastCells);
            if (out != null) out.flush();
        } catch (IOException e) {
            notices.accept(FileErrors.writing(current, e).getMessage() + " The log ends here, and the sound goes on.");
            release();
        }
    }

    /** A show that never began leaves no file. */
    @Override
    public void close() {
        drain(1);
        release();
        try {
            if (written.get() == 0) Files.deleteIfExists(current);
        } catch (IOException e) {
            throw FileErrors.writing(current, e);
        }
    }

    private void release() {
        try {
            if (out != null) out.close();
        } catch (IOException e) {
            // Every row has been flushed, or the failure to has been reported.
        }
        out = null;
    }

    private void add(int slot) throws IOException {
        // A visitor who is added to a running show begins in its present hour.
        if (lastCells.isEmpty()) {
            startFrame = frames[slot] - frames[slot] % ((long) FILE_SECONDS * sampleRateHz);
            note = new LogNote(listener, sampleRateHz, startFrame / sampleRateHz).text();
        }
        rollOver(frames[slot]);
        // Two rows at one time are a step; without the first, a replay would glide.
        if (!lastCells.isEmpty()) write(frames[slot], lastCells);
        String cells = Arrays.stream(values[slot])
                .mapToObj(value -> "," + Numbers.rounded(value, 4))
                .collect(Collectors.joining());
        write(frames[slot], scenarios[slot] == null ? cells : cells + "," + cell(scenarios[slot]));
        if (away[slot] != lastAway) writePresence(away[slot]);
    }

    private void writePresence(boolean isAway) throws IOException {
        lastAway = isAway;
        note = isAway ? LogNote.AWAY : LogNote.BACK;
        write(lastFrame, lastCells);
    }

    /** A row stays one line. */
    private static String cell(String name) {
        return TableRow.cell(name.replaceAll("\\p{Cntrl}", " "));
    }

    private void rollOver(long frame) throws IOException {
        long fileFrames = (long) FILE_SECONDS * sampleRateHz;
        while (out != null && !lastCells.isEmpty() && frame - startFrame >= fileFrames) {
            write(startFrame + fileFrames, lastCells);
            startFrame += fileFrames;
            out.close();
            begin();
            write(startFrame, lastCells);
            if (lastAway) writePresence(true);
        }
    }

    /** Times are rounded down, so that a row is never later than its block. */
    private void write(long frame, String cells) throws IOException {
        Objects.requireNonNull(out)
                .write(Numbers.exact(Math.floor(1e6 * (frame - startFrame) / sampleRateHz) / 1e6) + cells + "," + note
                        + "\n");
        note = "";
        lastFrame = frame;
        lastCells = cells;
    }

    private void begin() throws IOException {
        while (true) {
            current = number == 1 ? name : FileNames.suffixed(name, String.valueOf(number));
            number++;
            try {
                out = Files.newBufferedWriter(current, StandardOpenOption.CREATE_NEW);
                out.write("time," + String.join(",", pose.ids) + (pose.hasScenario() ? ",scenario," : ",")
                        + LogNote.COLUMN + "\n");
                note = new LogNote(listener, sampleRateHz, startFrame / sampleRateHz).text();
                return;
            } catch (FileAlreadyExistsException e) {
                // The next number is tried.
            }
        }
    }
}
