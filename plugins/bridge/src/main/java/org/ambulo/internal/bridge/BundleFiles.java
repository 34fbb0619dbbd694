package org.ambulo.internal.bridge;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ambulo.internal.assembly.Processors;

/**
 * A step of the build. It writes what each plug-in declares, so that a host can scan it without Java. Then it uses each
 * plug-in as a host would, so that the JVM lists the classes that are worth having in its shared archive.
 */
public final class BundleFiles {
    private static final int CHANNELS = 4;
    private static final int BLOCK_FRAMES = 256;

    private BundleFiles() {}

    /** [main] Takes the folder in which to write {@code room.json} and its siblings. */
    public static void main(String[] arguments) throws IOException {
        Bridge.controlAddress();
        for (String id : Processors.NAMES) {
            Plugin plugin = new Plugin(id);
            Files.writeString(
                    Path.of(arguments[0], id + ".json"), plugin.declarations().json());
            ByteBuffer samples = ByteBuffer.allocate(Float.BYTES * CHANNELS * BLOCK_FRAMES);
            plugin.prepare(new AudioPort(samples, CHANNELS, CHANNELS), 48_000, BLOCK_FRAMES, true);
            plugin.process(BLOCK_FRAMES, true, true, false);
            plugin.restore(plugin.state.save(), "");
            plugin.look(true);
            plugin.close();
        }
    }
}
