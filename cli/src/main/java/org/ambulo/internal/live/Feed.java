package org.ambulo.internal.live;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Where some consecutive sources come from. Immutable; all methods are [any].
 *
 * @param file a sound file to loop, or empty for the device's inputs
 * @param first the first of the file's or the device's channels, from 0
 */
public record Feed(Optional<Path> file, int first, int channels) {
    /** The device's inputs that these feeds need. */
    public static int inputs(List<Feed> feeds) {
        return feeds.stream()
                .filter(feed -> feed.file.isEmpty())
                .mapToInt(feed -> feed.first + feed.channels)
                .max()
                .orElse(0);
    }

    /** The file whose first channels these feeds are, in their order, if there is one. */
    public static Optional<Path> start(List<Feed> feeds) {
        int next = 0;
        for (Feed feed : feeds) {
            if (feed.first != next || !feed.file.equals(feeds.get(0).file)) return Optional.empty();
            next += feed.channels;
        }
        return feeds.get(0).file;
    }

    public static int sources(List<Feed> feeds) {
        return feeds.stream().mapToInt(Feed::channels).sum();
    }
}
