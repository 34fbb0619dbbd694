package org.ambulo.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.ambulo.api.AmbuloException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a job's outputs off the files that it reads. Inputs name further inputs, as a scene names its responses, so no verb can
 * list them all. Instead every reader reports here, through {@link FileErrors#checkReadable}, and so does every
 * {@link OutputFile}; whichever comes second to a file is refused. A job is the thread that begins it and the threads which
 * that one starts. Outside a job, as in a plug-in, nothing is noted. All methods are [control].
 */
public final class JobFiles implements AutoCloseable {
    private static final InheritableThreadLocal<@Nullable JobFiles> CURRENT = new InheritableThreadLocal<>();

    /** Both by {@link #identity}. */
    private final Map<Object, Path> inputs = new HashMap<>();

    private final Map<Object, Path> outputs = new HashMap<>();
    /** A pool's thread may outlive the job that started it. */
    private boolean over;

    private JobFiles() {}

    public static JobFiles begin() {
        JobFiles job = new JobFiles();
        CURRENT.set(job);
        return job;
    }

    /** Notes a file that is read, or may be later; refuses it if it is an output. */
    public static void reading(Path file) {
        JobFiles job = CURRENT.get();
        if (job != null) job.add(file, false);
    }

    /** Refuses a file that is about to be replaced or deleted, if it has been read. */
    public static void checkUnread(Path file) {
        claim(file).run();
    }

    /** Runs a look at an earlier output, which does not make that an input. */
    public static <T> T unnoted(Supplier<T> look) {
        JobFiles job = CURRENT.get();
        CURRENT.remove();
        try {
            return look.get();
        } finally {
            CURRENT.set(job);
        }
    }

    /** Whether this job has read a file, and if so lets it be replaced all the same. The caller keeps a copy. */
    public static boolean release(Path file) {
        JobFiles job = CURRENT.get();
        return job != null && job.remove(job.inputs, identity(file));
    }

    /** Notes an output, until what is returned is run; refuses it if it is an input or another output. */
    static Runnable claim(Path output) {
        JobFiles job = CURRENT.get();
        if (job == null) return () -> {};
        Object identity = job.add(output, true);
        return () -> job.remove(job.outputs, identity);
    }

    /** Equal for all names of one file, through links of either kind, and also before it exists. */
    static Object identity(Path file) {
        Path real = FileNames.real(file);
        try {
            return Objects.requireNonNullElse(
                    Files.readAttributes(real, BasicFileAttributes.class).fileKey(), real);
        } catch (IOException e) {
            return real;
        }
    }

    static AmbuloException clash(Path output, Path other) {
        return new AmbuloException(output + " is also an input, or another output"
                + (output.equals(other) ? "" : ", as " + other) + "; give it another name.");
    }

    @Override
    public synchronized void close() {
        CURRENT.remove();
        over = true;
    }

    private synchronized Object add(Path file, boolean isOutput) {
        Object identity = identity(file);
        if (over) return identity;
        Path output = outputs.get(identity);
        if (output != null) throw clash(output, file);
        Path input = inputs.get(identity);
        if (isOutput && input != null) throw clash(file, input);
        (isOutput ? outputs : inputs).putIfAbsent(identity, file);
        return identity;
    }

    private synchronized boolean remove(Map<Object, Path> files, Object identity) {
        return files.remove(identity) != null;
    }
}
