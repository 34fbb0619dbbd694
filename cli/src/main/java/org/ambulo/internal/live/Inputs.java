package org.ambulo.internal.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ambulo.internal.ambisonics.ChannelMix;
import org.ambulo.internal.playback.Playback;
import org.ambulo.internal.playback.Playhead;
import org.ambulo.internal.playback.Streamer;
import org.ambulo.internal.playback.Voice;
import org.ambulo.internal.zones.Presence;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the sources' sound for each visitor. A feed that the inputs before these had too keeps its playheads and voices, and
 * so plays on through a change of the installation. Methods are [audio] unless marked.
 */
final class Inputs {
    /**
     * One feed as it plays.
     *
     * @param common the playhead of a file that is in step for all
     * @param block that one's, or the device's channels
     * @param own by visitor, for a file that each starts
     * @param voices by visitor, unless all hear the same
     */
    @SuppressWarnings("ArrayRecordComponent") // Players are told apart by their blocks, and never compared.
    private record Player(
            Feed feed,
            @Nullable Playhead common,
            float[][] block,
            Map<Presence, Playhead> own,
            Map<Presence, Voice> voices) {}

    final List<Feed> feeds;
    final ChannelMix mix;
    final Playhead[] playheads;
    /** The feeds' channels by visitor; only one set if all hear the same. */
    final float[][][] raw;
    /** Whether a spare channel has had sound. */
    volatile boolean lost;

    private final Player[] players;
    private final Player[] fromDevice;
    private final Voice[] voices;
    private final float[][] mixed;
    private int mixedSet;

    /**
     * [control] Loops that are in step play as if they had since {@code originFrame} of the show, and so do sounds that play once
     * if there are no {@code former} inputs.
     */
    Inputs(
            List<Feed> feeds,
            List<Presence> visitors,
            ChannelMix mix,
            Streamer streamer,
            long originFrame,
            @Nullable Inputs former) {
        this.feeds = feeds;
        this.mix = mix;
        List<Player> unused = new ArrayList<>(former == null ? List.of() : List.of(former.players));
        players = new Player[feeds.size()];
        for (int i = 0; i < players.length; i++) {
            Feed feed = feeds.get(i);
            Player same = unused.stream()
                    .filter(player -> player.feed.soundsLike(feed))
                    .findFirst()
                    .orElse(null);
            unused.removeIf(player -> same != null && player.block == same.block);
            players[i] = forVisitors(
                    same != null ? same : player(feed, streamer, originFrame, former == null), visitors, streamer);
        }
        fromDevice = Stream.of(players)
                .filter(player -> player.feed.sound().isEmpty())
                .toArray(Player[]::new);
        playheads = Stream.of(players).flatMap(Inputs::playheads).toArray(Playhead[]::new);
        voices = Stream.of(players)
                .flatMap(player -> player.voices.values().stream())
                .toArray(Voice[]::new);
        raw = visitors.stream()
                .limit(voices.length == 0 ? 1 : visitors.size())
                .map(visitor -> Stream.of(players)
                        .map(player -> player.voices.isEmpty()
                                ? player.block
                                : Objects.requireNonNull(player.voices.get(visitor)).block)
                        .flatMap(Stream::of)
                        .toArray(float[][]::new))
                .toArray(float[][][]::new);
        mixed = new float[mix.outputs()][Show.MOST_FRAMES];
    }

    /** For the piece at a frame of the show. Returns false if a file was not ready, which cannot be if told to wait. */
    boolean gather(float[][] device, int offset, long frame, int frames, boolean wait) {
        for (Player player : fromDevice) {
            for (int c = 0; c < player.block.length; c++) {
                int channel = player.feed.channels().get(c);
                if (channel < device.length) System.arraycopy(device[channel], offset, player.block[c], 0, frames);
                else Arrays.fill(player.block[c], 0, frames, 0);
            }
        }
        for (Voice voice : voices) voice.follow(frame);
        boolean whole = true;
        for (Playhead playhead : playheads) whole &= playhead.render(frame, frames, wait);
        for (Voice voice : voices) voice.render(frame, frames);
        if (!lost && mix.losesSound(raw[0], frames)) lost = true;
        mixedSet = -1;
        return whole;
    }

    /** The input of a visitor's chain, which is valid until the next call. */
    float[][] sources(int visitor, int frames) {
        int set = Math.min(visitor, raw.length - 1);
        if (set != mixedSet) mix.apply(raw[set], mixed, frames);
        mixedSet = set;
        return mixed;
    }

    /** [control] The one through which a visitor hears a feed; null for the device's inputs. */
    @Nullable
    Playhead playhead(int feed, Presence visitor) {
        return players[feed].own.getOrDefault(visitor, players[feed].common);
    }

    /** [control] Whether any playhead of a feed is playing; the device's inputs always are. */
    boolean isPlaying(int feed) {
        return feeds.get(feed).sound().isEmpty() || playheads(players[feed]).anyMatch(Playhead::isPlaying);
    }

    private static Stream<Playhead> playheads(Player player) {
        return Stream.concat(Stream.ofNullable(player.common), player.own.values().stream());
    }

    private static Player player(Feed feed, Streamer streamer, long originFrame, boolean atStart) {
        Playback playback = feed.playback();
        if (feed.sound().isEmpty() || !playback.inStep()) {
            int frames = feed.sound().isEmpty() ? Show.MOST_FRAMES : 0;
            return new Player(feed, null, new float[feed.channels().size()][frames], Map.of(), Map.of());
        }
        Playhead common = playhead(feed, streamer);
        if (playback.autoplay() && (playback.loops() || playback.zone().isEmpty())) {
            if (playback.loops() || atStart) common.playSince(originFrame);
            else common.playFirst();
        }
        return new Player(feed, common, common.block, Map.of(), Map.of());
    }

    /** With a voice for each of these visitors, which is the one that they had if any. */
    private static Player forVisitors(Player player, List<Presence> visitors, Streamer streamer) {
        Playback playback = player.feed.playback();
        if (!playback.isPersonal()) return player;
        Map<Presence, Playhead> own = new LinkedHashMap<>();
        Map<Presence, Voice> voices = new LinkedHashMap<>();
        for (Presence visitor : visitors) {
            Playhead playhead = player.own.getOrDefault(visitor, player.common);
            if (!playback.inStep()) {
                if (playhead == null) playhead = playhead(player.feed, streamer);
                own.put(visitor, playhead);
            }
            Voice voice = player.voices.get(visitor);
            if (voice == null)
                voice = new Voice(
                        playback, playhead == null ? player.block : playhead.block, playhead, visitor, streamer);
            voices.put(visitor, voice);
        }
        return new Player(player.feed, player.common, player.block, own, voices);
    }

    private static Playhead playhead(Feed feed, Streamer streamer) {
        return new Playhead(feed.sound().orElseThrow(), feed.channels(), feed.playback(), streamer);
    }
}
