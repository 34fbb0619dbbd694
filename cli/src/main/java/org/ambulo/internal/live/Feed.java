package org.ambulo.internal.live;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ambulo.internal.playback.Playback;
import org.ambulo.internal.playback.Sound;

/**
 * Where some consecutive sources come from, and how they are played. Immutable; all methods are [any].
 *
 * @param name empty if it has none
 * @param sound empty for the device's inputs
 * @param channels the file's or the device's, from 0; each is a source
 * @param problem why the file could not be opened when it was looked at; empty if it could
 */
public record Feed(String name, Optional<Sound> sound, List<Integer> channels, Playback playback, String problem) {
    /** The first channels of a file to loop, or some of the device's inputs. */
    public Feed(Optional<Path> file, int first, int channels) {
        this(
                "",
                file.map(path -> new Sound(path, first + channels, true)),
                IntStream.range(first, first + channels).boxed().toList(),
                Playback.ENDLESS,
                "");
    }

    public Optional<Path> file() {
        return sound.map(Sound::file);
    }

    /** The file, unless it is missing. */
    public Optional<Path> readableFile() {
        return file().filter(unused -> problem.isEmpty());
    }

    /** Whether it plays the same in the same way, under any name. */
    public boolean soundsLike(Feed other) {
        return sound.equals(other.sound) && channels.equals(other.channels) && playback.equals(other.playback);
    }

    /** The device's inputs that these feeds need. */
    public static int inputs(List<Feed> feeds) {
        return feeds.stream()
                .filter(feed -> feed.sound.isEmpty())
                .flatMap(feed -> feed.channels.stream())
                .mapToInt(channel -> channel + 1)
                .max()
                .orElse(0);
    }

    /** The file whose channels these feeds are, all of them and in their order, if there is one. */
    public static Optional<Path> wholeFile(List<Feed> feeds) {
        int next = 0;
        for (Feed feed : feeds) {
            if (!feed.file().equals(feeds.get(0).file())) return Optional.empty();
            for (int channel : feed.channels) {
                if (channel != next++) return Optional.empty();
            }
        }
        return feeds.get(0)
                .readableFile()
                .filter(unused -> feeds.get(0).sound.orElseThrow().channels() == sources(feeds));
    }

    public static int sources(List<Feed> feeds) {
        return feeds.stream().mapToInt(feed -> feed.channels.size()).sum();
    }

    /** For each source, the index of its feed. */
    public static int[] bySource(List<Feed> feeds) {
        return IntStream.range(0, feeds.size())
                .flatMap(index -> feeds.get(index).channels.stream().mapToInt(channel -> index))
                .toArray();
    }
}
