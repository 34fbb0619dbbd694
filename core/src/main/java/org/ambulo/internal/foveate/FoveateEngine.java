package org.ambulo.internal.foveate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ambulo.api.Clustering;
import org.ambulo.internal.clustering.Bearings;
import org.ambulo.internal.clustering.Clusterer;
import org.ambulo.internal.clustering.Clusters;
import org.ambulo.internal.dsp.Decibels;
import org.ambulo.internal.free.Staging;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.kernels.Kernels;
import org.ambulo.internal.navigation.Directivity;
import org.ambulo.internal.navigation.IdleSettings;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.processor.Problem;
import org.ambulo.internal.processor.View;
import org.ambulo.internal.scene.Extent;
import org.jspecify.annotations.Nullable;

/**
 * Mixes sources into clusters and hands those to a renderer. Positions, gains and membership change at ticks of about
 * 11 ms, whatever the block size. A source that begins to sound is placed at once, so that its attack is whole.
 */
final class FoveateEngine implements Engine {
    private static final double TICK_SECONDS = 512 / 48_000.0;

    private final FoveateControls controls;
    private final FoveateControls.Scratch scratch;
    private final Renderer renderer;
    private final boolean free;
    private final Kernels kernels;
    private final VoiceSet voices;
    private final Clusterer clusterer;
    private final Clusters clusters;
    private final SourceLevels levels;
    private final ClusterBoard board;
    private final TickGains[] sends;

    // By source: its gain toward the listener, and toward a free field's room.
    private final double[] gains;
    private final double[] roomGains;

    private final float[] rise;
    private final float[] phase = new float[BUFFER_FRAMES];
    private final float[] phaseSquares = new float[BUFFER_FRAMES];
    private final double[] listener = new double[3];
    private final double[] position = new double[3];
    private final double[] pattern = new double[3];
    private float[] inputEnergies = {};
    private @Nullable SourceView view;
    private @Nullable Staging staging;
    private Vec3 home = Vec3.ZERO;
    private Extent sourceExtent = Extent.OPEN_AIR;
    private double homeMetres;
    private double outputGain;
    private int tickPosition;

    FoveateEngine(FoveateControls controls, Renderer renderer, int voiceCount, double sampleRateHz, Kernels kernels) {
        this.controls = controls;
        scratch = controls.new Scratch();
        this.renderer = renderer;
        this.kernels = kernels;
        int sources = controls.sources.length;
        free = renderer.staging() != null;
        voices = new VoiceSet(voiceCount, free);
        clusterer = new Clusterer(sources, voiceCount, voices::isQuiet);
        clusters = clusterer.clusters;
        levels = new SourceLevels(sources);
        board = new ClusterBoard(sources, voiceCount);
        sends = Stream.generate(() -> new TickGains(free ? 2 : 1, renderer.glides()))
                .limit(sources)
                .toArray(TickGains[]::new);
        gains = new double[sources];
        roomGains = new double[sources];
        rise = new float[CHUNK_FRAMES * Math.max(1, (int) Math.round(TICK_SECONDS * sampleRateHz / CHUNK_FRAMES))];
        for (int i = 0; i < rise.length; i++) {
            rise[i] = renderer.glides()
                    ? (i + 1f) / rise.length
                    : (float) (0.5 - 0.5 * Math.cos(Math.PI * (i + 1) / rise.length));
        }
    }

    @Override
    public void watch(float[] energies) {
        inputEnergies = energies;
    }

    @Override
    public void process(float[][] input, float[][] output, int frames, int framesAhead) {
        if (tickPosition == 0) tick();
        if (levels.listen(inputEnergies, frames)) placeWoken();
        System.arraycopy(rise, tickPosition, phase, 0, frames);
        for (int i = 0; i < frames; i++) phaseSquares[i] = phase[i] * phase[i];
        voices.clear(frames);
        for (int source = 0; source < sends.length; source++) {
            if (!levels.sounding(source)) continue;
            sends[source].add(input[source], voices.signals, phase, frames, kernels);
            sends[source].addCurves(input[source], voices.signals, phaseSquares, frames, kernels);
        }
        renderer.process(voices, phase, output, frames, framesAhead);
        tickPosition = (tickPosition + frames) % rise.length;
    }

    @Override
    public void reset() {
        renderer.reset();
        voices.reset();
        clusterer.reset();
        levels.reset();
        tickPosition = 0;
    }

    @Override
    public int outputChannels() {
        return renderer.outputChannels();
    }

    @Override
    public boolean fadesAtInput() {
        return renderer.fadesAtInput();
    }

    @Override
    public int latencyFrames() {
        return renderer.latencyFrames();
    }

    @Override
    public int tailFrames() {
        return renderer.tailFrames();
    }

    @Override
    public long overruns() {
        return renderer.overruns();
    }

    @Override
    public Vec3 listenerHome() {
        return renderer.listenerHome();
    }

    @Override
    public List<String> warnings() {
        List<String> idle = free
                ? List.of()
                : IdleSettings.ofShape(
                        controls.rendering,
                        "only free rendering shapes a room; set output to room and rendering to free");
        return Stream.concat(renderer.warnings().stream(), idle.stream()).toList();
    }

    @Override
    public Optional<Clustering> clustering() {
        return Optional.of(board.read());
    }

    @Override
    public View view() {
        if (view == null) view = new SourceView(controls);
        return view.now(renderer);
    }

    @Override
    public Optional<Problem> problem() {
        return renderer.problem();
    }

    @Override
    public void close() {
        renderer.close();
    }

    private void tick() {
        renderer.readControls();
        controls.configure(clusterer, scratch);
        home = renderer.listenerHome();
        homeMetres = renderer.sourceMetres();
        staging = renderer.staging();
        sourceExtent = renderer.sourceExtent();
        controls.listener(staging, home, renderer.listenerExtent(), listener);
        outputGain = Decibels.amplitude(controls.scene.gain.value());
        levels.tick(rise.length);
        for (int source = 0; source < sends.length; source++) locate(source);
        clusterer.update();
        for (int source = 0; source < sends.length; source++) {
            if (levels.power(source) > 0) route(source, false);
        }
        voices.follow(clusters, renderer, true);
        board.post(clusterer);
    }

    private void placeWoken() {
        for (int source = 0; source < sends.length; source++) {
            if (levels.woken(source)) locate(source);
        }
        clusterer.placeNewcomers();
        for (int source = 0; source < sends.length; source++) {
            if (levels.woken(source)) route(source, true);
        }
        voices.follow(clusters, renderer, false);
        board.post(clusterer);
    }

    private void locate(int source) {
        double gain = levels.power(source) == 0 ? 0 : controls.sources[source].amplitude();
        gains[source] = 0;
        roomGains[source] = 0;
        if (gain > 0) {
            gain *= controls.position(source, staging, home, homeMetres, sourceExtent, position);
            Bearings bearings = clusters.sources;
            bearings.point(source, position[0] - listener[0], position[1] - listener[1], position[2] - listener[2]);
            controls.rendering.directivities[source].pattern(position, home, pattern);
            double toward = pattern[0]
                    - pattern[1] * bearings.directions[3 * source]
                    - pattern[2] * bearings.directions[3 * source + 1];
            gains[source] = gain * controls.distanceGain(bearings.metres[source]) * toward;
            if (free) roomGains[source] = gain * Directivity.diffuseGain(pattern[0], pattern[1], pattern[2]);
        }
        // A source that faces away still fills the room, and so still needs a cluster.
        double heard = roomGains[source] > 0
                ? roomGains[source] * controls.distanceGain(clusters.sources.metres[source])
                : gains[source];
        clusters.powers[source] = levels.power(source) * heard * heard;
    }

    private void route(int source, boolean atOnce) {
        int voice = clusters.of(source);
        sends[source].begin();
        if (voice != Clusters.NONE) {
            sends[source].set(0, voice, gains[source] * outputGain);
            if (free) sends[source].set(1, voices.roomSignal(voice), roomGains[source] * outputGain);
        }
        sends[source].end(atOnce);
    }
}
