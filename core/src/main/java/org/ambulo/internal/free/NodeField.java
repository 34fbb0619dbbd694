package org.ambulo.internal.free;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.ambulo.api.Setup;
import org.ambulo.internal.ambisonics.ChannelFormat;
import org.ambulo.internal.convolution.ResponseBank;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.geometry.PointGrid;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.geometry.Weights;
import org.ambulo.internal.navigation.DirectSounds;
import org.ambulo.internal.navigation.FloorPlan;
import org.ambulo.internal.navigation.IdleSettings;
import org.ambulo.internal.navigation.ScenarioChoice;
import org.ambulo.internal.navigation.ScenarioPanner;
import org.ambulo.internal.paths.Piece;
import org.ambulo.internal.processor.Problem;
import org.ambulo.internal.scene.Extent;
import org.ambulo.internal.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * A measured or traced scene: true direct sounds, the nearest nodes' early parts with their energy kept, and a few tails at the
 * nodes' level.
 *
 * <p>For a single listener, each source point of the scene and each tail is convolved once, whatever the number of voices, and
 * each voice is equalised on its way in. Several listeners share the input, so there each voice is convolved apart, and the level
 * is kept by the weights alone, without regard to frequency.
 */
final class NodeField extends FreeField {
    /** A source may be so much farther than the scene's extent before its delay stops growing. */
    private static final double REACH_METRES = 100;

    private final FloorPlan drawing;
    private final ScenarioChoice choice;
    private final Staging[] stagings;

    /** By listener and scenario. */
    private final ScenarioPanner[][] panners;

    /** By listener: the chosen scenario, or the one before while the choice names none. */
    private final AtomicIntegerArray scenarios;

    private final Flight flight;
    private final ConvolvedPart early;
    private final @Nullable ConvolvedPart late;
    private final NodeMix mix;

    /** By listener and voice; none without a direct sound. */
    private final NodeDirect[][] directs;

    // By voice.
    private final Send[] sends;
    private final NodeSend[] equalised;
    private final boolean[] stale;

    /** By source point: the single listener's weights. */
    private final Weights[] byPoint;

    /** The panner that gave those. */
    private ScenarioPanner weighed;

    private final NodeSend.Workspace work;
    private final double[] source = new double[3];
    private final Weights points = new Weights(PointGrid.MOST_NEIGHBOURS);
    private final Weights tails = new Weights(TailChoice.MOST_TAILS);
    private final Weights shares = new Weights(PointGrid.MOST_NEIGHBOURS * PointGrid.MOST_NEIGHBOURS);
    private final Weights heard = new Weights(PointGrid.MOST_NEIGHBOURS * PointGrid.MOST_NEIGHBOURS);

    /** [control] */
    NodeField(Scene scene, FieldPlan plan, int channels, Progress progress, List<Runnable> closers) {
        super(plan, channels, hz -> 0, closers);
        Setup setup = plan.setup();
        NodeParts nodes = new NodeParts(scene, plan.isAligned(), channels, setup.sampleRateHz(), progress.part(0, 0.2));
        drawing = new FloorPlan(scene.name(), scene.outline(), scene.scenarios(), 0);
        choice = new ScenarioChoice(scene);
        scenarios = new AtomicIntegerArray(placings.length);
        stagings = scene.scenarios().stream()
                .map(each -> new Staging(
                        Vec3.middle(each.listeners()),
                        each.sources(),
                        plan.connected(),
                        Extent.ofRoom(scene.outline(), each),
                        false))
                .toArray(Staging[]::new);
        panners = plan.listeners().stream()
                .map(controls -> scene.scenarios().stream()
                        .map(each -> new ScenarioPanner(
                                each,
                                Extent.ofRoom(scene.outline(), each),
                                controls,
                                node -> nodes.cuts.indexOf(each, node)))
                        .toArray(ScenarioPanner[]::new))
                .toArray(ScenarioPanner[][]::new);
        int pointCount = most(ScenarioPanner::sourcePointCount);
        int listenerWeights = most(ScenarioPanner::mostListenerWeights);
        int voiceWeights = Math.min(PointGrid.MOST_NEIGHBOURS, pointCount) * listenerWeights;
        boolean shared = plan.isShared();

        early = adopt(
                nodes.earlyBank(setup, plan.path()),
                shared ? plan.voices() : pointCount,
                shared ? voiceWeights : listenerWeights,
                progress.part(0.2, 0.9));
        TailChoice chosen = new TailChoice(nodes.decays());
        int tailCount = chosen.responses.length;
        late = tailCount == 0
                ? null
                : adopt(
                        nodes.lateBank(chosen.responses, setup, plan.path()),
                        shared ? plan.voices() : tailCount,
                        shared ? tailCount : 1,
                        progress.part(0.9, 1));
        mix = new NodeMix(nodes.earlyProducts(), nodes.lateProducts(), nodes.decays(), chosen);

        DirectSounds sounds = nodes.direct;
        flight = new Flight(plan.isAligned() || sounds == null, farthestMetres(scene), setup.sampleRateHz());
        directs = new NodeDirect[placings.length][sounds == null ? 0 : plan.voices()];
        if (sounds != null) {
            ResponseBank bank = sounds.bank(sounds.usualArrivalFrame(), setup, plan.path());
            closers.add(bank::close);
            for (NodeDirect[] own : directs)
                Arrays.setAll(
                        own,
                        voice -> new NodeDirect(
                                sounds, bank, voiceWeights, new DirectSound(flight, channels, plan.spreads())));
        }
        sends = Stream.generate(() -> new Send(flight, 0)).limit(plan.voices()).toArray(Send[]::new);
        work = new NodeSend.Workspace(setup.sampleRateHz(), kernels);
        equalised = Stream.generate(() -> new NodeSend(work, pointCount, tailCount))
                .limit(shared ? 0 : plan.voices())
                .toArray(NodeSend[]::new);
        stale = new boolean[plan.voices()];
        byPoint = new Weights[pointCount];
        weighed = panners[0][0];
        warn(scene, nodes, chosen);
    }

    @Override
    public Staging staging(int listener) {
        return stagings[scenario(listener)];
    }

    @Override
    public FloorPlan floorPlan(int listener) {
        return new FloorPlan(drawing.name(), drawing.outline(), drawing.scenarios(), scenario(listener));
    }

    @Override
    double weigh(int listener) {
        ScenarioPanner panner = panners[listener][scenario(listener)];
        return plan.isShared() ? weighVoices(listener, panner) : weighPoints(panner);
    }

    @Override
    void feed(float[] @Nullable [] voices) {
        for (int voice = 0; voice < sends.length; voice++) {
            if (!plan.isShared()) {
                feedEqualised(voice, voices[voice]);
            } else if (sends[voice].play(voices[voice], sendPlacing(voice), piece, mixer, early.buses[voice])
                    && late != null) {
                System.arraycopy(early.buses[voice], 0, late.buses[voice], 0, piece.frames());
            }
        }
    }

    @Override
    void playPaths(int listener, float[] @Nullable [] voices) {
        NodeDirect[] own = directs[listener];
        for (int voice = 0; voice < own.length; voice++)
            own[voice].play(voices[voice], placings[listener][voice], piece, mixer);
    }

    @Override
    int longestDelayFrames() {
        return Piece.TICK_FRAMES + (int) flight.directFrames(flight.farthestMetres());
    }

    @Override
    List<String> idleSettings(int listener) {
        return IdleSettings.ofShape(
                plan.rendering(),
                drawing.name() + " holds responses; give a room description as the scene to shape a room");
    }

    @Override
    Optional<Problem> problem(int listener) {
        return choice.problem(plan.listeners().get(listener).scenario.text());
    }

    @Override
    void reset() {
        super.reset();
        for (Send send : sends) send.reset();
        for (NodeSend send : equalised) send.sleep();
        for (NodeDirect[] own : directs) {
            for (NodeDirect direct : own) direct.reset();
        }
    }

    private int scenario(int listener) {
        int chosen = choice.find(plan.listeners().get(listener).scenario.text());
        if (chosen >= 0) scenarios.set(listener, chosen);
        return scenarios.get(listener);
    }

    /** The single listener's weights for each source point. The voices follow when they next sound. */
    private double weighPoints(ScenarioPanner panner) {
        int fadeFrames = placings[0][0].fadeFrames;
        double within = 0;
        for (int point = 0; point < byPoint.length; point++) {
            Weights weights = early.weights(0, point, fadeFrames);
            byPoint[point] = weights;
            if (point >= panner.sourcePointCount()) continue;
            within = Math.max(within, panner.addListener(point, 1, weights));
            weights.scale(mix.earlyGain(weights, weights));
        }
        for (int tail = 0; late != null && tail < late.buses.length; tail++)
            late.weights(0, tail, fadeFrames).add(tail, 1);
        Arrays.fill(stale, true);
        weighed = panner;
        return within;
    }

    private void feedEqualised(int voice, float @Nullable [] samples) {
        NodeSend send = equalised[voice];
        if (samples != null || send.awake()) Arrays.fill(work.dry, 0);
        if (!sends[voice].play(samples, placings[0][voice], piece, mixer, work.dry) && !send.ringing()) {
            send.sleep();
            return;
        }
        if (!send.awake() || (stale[voice] && piece.startsTick())) stale[voice] = !aim(voice);
        send.split(placings[0][voice], piece);
        send.early.add(early.buses, piece);
        if (late != null) send.late.add(late.buses, piece);
    }

    /** Returns false if it must be done again. */
    private boolean aim(int voice) {
        share(weighed, 0, voice);
        heard.clear();
        for (int p = 0; p < points.size(); p++) {
            Weights weights = byPoint[points.index(p)];
            for (int i = 0; i < weights.size(); i++) heard.add(weights.index(i), points.value(p) * weights.value(i));
        }
        points.scale(mix.earlyGain(heard, shares));
        boolean whole = equalised[voice].early.aim(points, mix.gains);
        mix.weighTails(shares, tails);
        return equalised[voice].late.aim(tails, mix.gains) && whole;
    }

    /** One of several listeners' weights for each voice. */
    private double weighVoices(int listener, ScenarioPanner panner) {
        double within = 0;
        for (int voice = 0; voice < sends.length; voice++) {
            Placing placing = placings[listener][voice];
            double gain = Send.gain(placing.values, 0);
            within = Math.max(within, share(panner, listener, voice));
            Weights weights = early.weights(listener, voice, placing.fadeFrames);
            double kept = gain * mix.earlyGain(shares, shares);
            for (int i = 0; i < shares.size(); i++) weights.add(shares.index(i), kept * shares.value(i));
            if (late == null) continue;
            Weights ofTails = late.weights(listener, voice, placing.fadeFrames);
            mix.weighTails(shares, ofTails);
            ofTails.scale(gain);
        }
        return within;
    }

    /** Finds a voice's points and the nodes' shares, and gives those to its direct sound. Returns the listener's gain for being outside. */
    private double share(ScenarioPanner panner, int listener, int voice) {
        Placing placing = placings[listener][voice];
        System.arraycopy(placing.values, Placing.SOURCE, source, 0, 3);
        panner.panSource(source, points);
        shares.clear();
        double within = 0;
        for (int p = 0; p < points.size(); p++)
            within = Math.max(within, panner.addListener(points.index(p), points.value(p), shares));
        if (voice < directs[listener].length) directs[listener][voice].aim(shares, placing.fadeFrames);
        return within;
    }

    private int most(ToIntFunction<ScenarioPanner> count) {
        return Stream.of(panners[0]).mapToInt(count).max().orElseThrow();
    }

    private static double farthestMetres(Scene scene) {
        return REACH_METRES
                + scene.scenarios().stream()
                        .flatMap(each -> each.nodes().stream())
                        .mapToDouble(node -> node.source().distanceTo(node.listener()))
                        .max()
                        .orElseThrow();
    }

    private void warn(Scene scene, NodeParts nodes, TailChoice chosen) {
        warnings.addAll(scene.warnings());
        if (scene.format() != ChannelFormat.PLAIN)
            nodes.cuts.occlusion(scene.name()).ifPresent(warnings::add);
        if (chosen.greatestError > 0.1)
            warnings.add(scene.name() + " has more kinds of decay than the " + TailChoice.MOST_TAILS
                    + " tails of free rendering, so some are up to " + Math.round(100 * chosen.greatestError)
                    + "% off; set rendering to grid to hear each as it is.");
    }
}
