package org.ambulo.internal.free;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.convolution.ResponseBank;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.navigation.FloorPlan;
import org.ambulo.internal.navigation.IdleSettings;
import org.ambulo.internal.navigation.RenderingControls;
import org.ambulo.internal.navigation.SceneControls;
import org.ambulo.internal.paths.Piece;
import org.ambulo.internal.scene.Extent;
import org.ambulo.internal.scene.Outline;
import org.ambulo.internal.scene.Response;
import org.ambulo.internal.shoebox.CommonTail;
import org.ambulo.internal.shoebox.RoomPlan;
import org.ambulo.internal.shoebox.Shoebox;
import org.jspecify.annotations.Nullable;

/** A described room: direct sounds and image sources from the true positions, and one tail. Nothing is simulated on a grid. */
final class ShoeboxField extends FreeField {
    /** The frequency at which the tail's level is right for every distance. */
    private static final double LEVEL_HZ = 1000;

    private final String name;
    private final RoomPlan described;
    private final Shoebox room;
    private final Staging staging;
    private final Flight flight;
    private final double lossPerMetre;
    private final int longestDelayFrames;

    // By voice; none in an anechoic room.
    private final WallLines[] walls;
    private final Send[] sends;

    // By listener and voice.
    private final DirectSound[][] directs;
    private final Reflections[][] reflections;

    /** [control] */
    ShoeboxField(
            String name, RoomPlan described, FieldPlan plan, int channels, Progress progress, List<Runnable> closers) {
        super(plan, channels, described.room()::airLoss, closers);
        this.name = name;
        this.described = described;
        room = shaped(described.room(), plan.rendering());
        Vec3 size = room.size();
        List<Vec3> sources =
                described.layout().sources().stream().map(this::moved).toList();
        staging = new Staging(moved(described.centre()), sources, plan.connected(), new Extent(Vec3.ZERO, size), true);
        flight = new Flight(plan.isAligned(), size.length(), plan.setup().sampleRateHz());
        lossPerMetre = room.wallLossPerMetre(LEVEL_HZ);
        longestDelayFrames = Piece.TICK_FRAMES
                + (int)
                        (room.isAnechoic()
                                ? flight.directFrames(size.length())
                                : Reflections.longestFrames(size, CommonTail.IMAGE_ORDER, flight));
        WallFilter wall = new WallFilter(room, flight.sampleRateHz(), kernels);
        walls = new WallLines[room.isAnechoic() ? 0 : plan.voices()];
        Arrays.setAll(walls, voice -> new WallLines(wall, size, flight));
        sends = new Send[walls.length];
        Arrays.setAll(sends, voice -> new Send(flight, plan.isShared() ? 0 : lossPerMetre));
        directs = new DirectSound[placings.length][plan.voices()];
        for (DirectSound[] own : directs)
            Arrays.setAll(own, voice -> new DirectSound(flight, channels, plan.spreads()));
        reflections = new Reflections[placings.length][walls.length];
        for (Reflections[] own : reflections) Arrays.setAll(own, voice -> new Reflections(size, flight, channels));
        if (!room.isAnechoic()) addTail(progress);
    }

    private void addTail(Progress progress) {
        double seconds = room.equals(described.room())
                ? (double) described.frames() / described.sampleRateHz()
                : room.longestReverbSeconds();
        if (seconds > Response.MOST_SECONDS)
            throw new AmbuloException("At that size " + name
                    + " would ring for over a minute; make it smaller, or set a shorter reverb-time.");
        int frames = (int) Math.ceil(seconds * flight.sampleRateHz());
        Response.checkSize("The reverberation", channels, frames, flight.sampleRateHz());
        progress.report(0);
        float[][] tail = CommonTail.of(
                room,
                Harmonics.orderWithin(channels),
                flight.sampleRateHz(),
                frames,
                described.layout().seed());
        ResponseBank bank = new ResponseBank(new int[] {frames}, channels, index -> tail, plan.setup(), plan.path());
        // Listeners may each hear a source at a gain of their own, so sources are summed only for a single one.
        adopt(bank, plan.isShared() ? plan.voices() : 1, 1, progress.part(0.5, 1));
    }

    @Override
    public Staging staging(int listener) {
        return staging;
    }

    @Override
    public FloorPlan floorPlan(int listener) {
        return new FloorPlan(
                name,
                Optional.of(Outline.ofBox(room.size())),
                List.of(),
                0,
                room.isAnechoic() ? 0 : room.reverbSeconds(LEVEL_HZ));
    }

    @Override
    double weigh(int listener) {
        Placing[] own = placings[listener];
        for (int input = 0; !parts.isEmpty() && input < parts.get(0).buses.length; input++) {
            parts.get(0)
                    .weights(listener, input, own[input].fadeFrames)
                    .add(0, plan.isShared() ? Send.gain(own[input].values, lossPerMetre) : 1);
        }
        return 1;
    }

    @Override
    void feed(float[] @Nullable [] voices) {
        for (int voice = 0; voice < walls.length; voice++) {
            walls[voice].write(voices[voice], piece);
            sends[voice].play(
                    voices[voice], sendPlacing(voice), piece, mixer, parts.get(0).buses[plan.isShared() ? voice : 0]);
        }
    }

    @Override
    void playPaths(int listener, float[] @Nullable [] voices) {
        for (int voice = 0; voice < plan.voices(); voice++) {
            Placing placing = placings[listener][voice];
            directs[listener][voice].play(voices[voice], placing, piece, mixer);
            if (voice < walls.length) reflections[listener][voice].play(walls[voice], placing, piece, mixer);
        }
    }

    @Override
    int longestDelayFrames() {
        return longestDelayFrames;
    }

    @Override
    List<String> idleSettings(int listener) {
        SceneControls controls = plan.listeners().get(listener);
        return IdleSettings.among(
                Stream.of(controls.scenario, controls.panning, controls.neighbours, controls.exponent),
                "free rendering of a described room needs no grid; set rendering to grid to hear one");
    }

    @Override
    void reset() {
        super.reset();
        for (WallLines lines : walls) lines.reset();
        for (Send send : sends) send.reset();
        for (int listener = 0; listener < directs.length; listener++) {
            for (DirectSound direct : directs[listener]) direct.reset();
            for (Reflections images : reflections[listener]) images.reset();
        }
    }

    private static Shoebox shaped(Shoebox room, RenderingControls controls) {
        double[] sides = IntStream.range(0, 3)
                .mapToDouble(axis -> controls.size.get(axis).requested())
                .toArray();
        Arrays.setAll(sides, axis -> Double.isNaN(sides[axis]) ? room.size().along(axis) : sides[axis]);
        Shoebox resized = room.resized(new Vec3(sides[0], sides[1], sides[2]));
        double seconds = controls.reverbTime.requested();
        return Double.isNaN(seconds) ? resized : resized.ringing(seconds);
    }

    /** A point of the described room keeps its share of the floor, and its height while that fits. */
    private Vec3 moved(Vec3 point) {
        Vec3 before = described.room().size();
        Vec3 size = room.size();
        return new Vec3(
                point.x() * (size.x() / before.x()),
                point.y() * (size.y() / before.y()),
                Math.min(point.z(), size.z() * Math.max(0.8, point.z() / before.z())));
    }
}
