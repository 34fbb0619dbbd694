package org.ambulo.internal.playback;

import java.nio.file.Path;

/**
 * A file as it is streamed.
 *
 * @param channels as many as it has, or is expected to have while it is missing
 */
public record Sound(Path file, int channels, boolean loops) {}
