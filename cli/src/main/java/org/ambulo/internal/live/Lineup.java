package org.ambulo.internal.live;

import java.util.List;
import java.util.stream.Stream;
import org.ambulo.internal.ambisonics.ChannelMix;
import org.ambulo.internal.playback.Streamer;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.zones.Occupancy;
import org.ambulo.internal.zones.Zone;
import org.jspecify.annotations.Nullable;

/** A show as one version of its installation has it, laid out for the audio thread. Methods are [audio] unless marked. */
final class Lineup {
    final Show.Cast cast;
    final Inputs inputs;
    final VisitorOutput[] outputs;
    final float[] sourcePeaks;
    /** For the monitor, since a reader serves one thread. */
    final PoseReader[] shownPoses;
    /** Whether it has the chains of the one before. */
    final boolean keepsChains;
    /** For the chains' input while it fades. */
    final float[][] faded;
    /** Those of a later lineup are set last, before it is handed over. */
    Tap[] taps;
    /** The show's frame at which the chains began. */
    long chainsFrame;

    private final Zone[] zones;
    /** By visitor and zone. */
    private final Occupancy[][] occupancies;

    private final PoseReader[] poses;
    private final double[] pose = new double[PoseReader.IDS.size()];

    /** [control] Takes over from the {@code former} all that has not changed. */
    Lineup(
            Show.Cast cast,
            ChannelMix mix,
            Streamer streamer,
            Show.Configuration configuration,
            @Nullable Lineup former) {
        this.cast = cast;
        List<Visitor> visitors = cast.visitors();
        inputs = new Inputs(
                cast.feeds(),
                visitors.stream().map(Visitor::presence).toList(),
                mix,
                streamer,
                -configuration.startFrame(),
                former == null ? null : former.inputs);
        outputs = visitors.stream()
                .map(visitor -> new VisitorOutput(
                        visitor,
                        mix.headLocked(),
                        configuration.sampleRateHz(),
                        former == null ? null : former.outputOf(visitor)))
                .toArray(VisitorOutput[]::new);
        keepsChains = former != null
                && former.outputs[0].visitor.chain().equals(visitors.get(0).chain());
        taps = cast.taps().toArray(Tap[]::new);
        sourcePeaks = new float[Feed.sources(cast.feeds())];
        faded = new float[mix.outputs()][Show.MOST_FRAMES];
        zones = cast.zones().toArray(Zone[]::new);
        List<String> keys = cast.zones().stream().map(Zone::key).toList();
        occupancies = visitors.stream()
                .map(visitor -> keys.stream().map(visitor.presence()::in).toArray(Occupancy[]::new))
                .toArray(Occupancy[][]::new);
        shownPoses = visitors.stream().map(PoseReader::new).toArray(PoseReader[]::new);
        poses = visitors.stream().map(PoseReader::new).toArray(PoseReader[]::new);
    }

    /** How long a piece may be. Visitors who share a room advance together, a chunk at a time. */
    int mostFrames(long frame) {
        return outputs.length == 1
                ? Show.MOST_FRAMES
                : Engine.CHUNK_FRAMES - (int) ((frame - chainsFrame) % Engine.CHUNK_FRAMES);
    }

    void takeControls() {
        for (VisitorOutput output : outputs) output.visitor.chain().takeControls();
    }

    /** Finds who is in which zone, once the chains have their controls. */
    void locate() {
        for (int v = 0; v < outputs.length; v++) {
            Visitor visitor = outputs[v].visitor;
            visitor.presence().latch();
            if (zones.length == 0 || visitor.fixed()) continue;
            poses[v].read(pose);
            for (int z = 0; z < zones.length; z++) {
                if (visitor.presence().isAway()) occupancies[v][z].set(false);
                else occupancies[v][z].follow(zones[z], pose[0], pose[1]);
            }
        }
        for (int v = 0; v < outputs.length; v++) {
            for (int z = 0; z < zones.length && outputs[v].visitor.fixed(); z++) occupancies[v][z].set(isOccupied(z));
        }
    }

    /** [control] */
    long overruns() {
        return Stream.of(outputs)
                .mapToLong(output -> output.visitor.chain().status().overruns())
                .sum();
    }

    private boolean isOccupied(int zone) {
        for (int v = 0; v < outputs.length; v++) {
            if (!outputs[v].visitor.fixed() && occupancies[v][zone].isInside()) return true;
        }
        return false;
    }

    /** [control] That of the same person on the same outputs, for a visitor of another lineup. */
    @Nullable
    VisitorOutput outputOf(Visitor other) {
        return Stream.of(outputs)
                .filter(output -> output.visitor.presence().equals(other.presence())
                        && output.visitor.outputs().equals(other.outputs()))
                .findFirst()
                .orElse(null);
    }
}
