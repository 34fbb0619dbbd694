package org.ambulo.internal.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.ambulo.internal.osc.Transport;
import org.ambulo.internal.playback.Playhead;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.zones.Presence;

/** Carries the messages that play, stop and seek from the ports' threads to the audio, a packet at a time. */
final class SourceRequests {
    /** More can gather only while the device is away. */
    private static final int MOST_WAITING = 65_536;

    private record Request(Playhead playhead, Transport.Action action, double seconds) {}

    private final Queue<Request[]> packets = new ConcurrentLinkedQueue<>();
    private final AtomicInteger waiting = new AtomicInteger();
    private volatile boolean used;

    /** [audio] Before a piece. */
    void act(long frame) {
        for (Request[] packet = packets.poll(); packet != null; packet = packets.poll()) {
            waiting.addAndGet(-packet.length);
            for (Request request : packet) {
                if (request.action == Transport.Action.PLAY) request.playhead.play(frame);
                else if (request.action == Transport.Action.STOP) request.playhead.stop();
                else request.playhead.seek(frame, request.seconds);
            }
            used = true;
        }
    }

    /** [any] Whether any has been acted on. */
    boolean isUsed() {
        return used;
    }

    /** [control] For the receiver of one visitor, who is {@code alone} or not. */
    Transport transport(Inputs inputs, Presence visitor, boolean alone) {
        int[] feeds = Feed.bySource(inputs.feeds);
        List<String> names = IntStream.of(feeds)
                .mapToObj(feed -> Names.key(inputs.feeds.get(feed).name()))
                .toList();
        List<Request> gathered = new ArrayList<>();
        return new Transport() {
            @Override
            public List<String> names() {
                return names;
            }

            @Override
            public Optional<String> request(int source, Action action, double seconds, boolean named) {
                Playhead playhead = inputs.playhead(feeds[source - 1], visitor);
                if (playhead == null) return Optional.of("source " + source + " is a live input; use its mute");
                if (named
                        && !alone
                        && inputs.feeds.get(feeds[source - 1]).playback().inStep())
                    return Optional.of("source " + source
                            + " is in step for all; leave the listener's name out, or give it in-step = off");
                if (waiting.get() + gathered.size() >= MOST_WAITING)
                    return Optional.of("too many are waiting for the audio device");
                gathered.add(new Request(playhead, action, seconds));
                return Optional.empty();
            }

            @Override
            public void commit() {
                if (gathered.isEmpty()) return;
                waiting.addAndGet(gathered.size());
                packets.add(gathered.toArray(Request[]::new));
                gathered.clear();
            }
        };
    }
}
