package org.ambulo.internal.processor;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ambulo.api.Setup;
import org.ambulo.api.Status;
import org.ambulo.internal.ambisonics.Harmonics;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.kernels.VectorWarmUp;
import org.ambulo.internal.text.Names;
import org.jspecify.annotations.Nullable;

/** The processor contract, for any subclass that declares its controls and builds its engine. */
public abstract class EngineProcessor extends GroupingProcessor implements Viewable {
    /** The crossfade between two engines, unless a subclass has a parameter for it. */
    public static final double FADE_SECONDS = 0.05;

    private record Prepared(Setup setup, Loader loader, EngineRunner runner) {}

    final Controls controls;
    private final String id;
    private final KernelPath path;
    private volatile @Nullable Prepared prepared;
    private boolean controlsTaken;
    private volatile boolean offline;
    private volatile int channelsFromBefore = Integer.MAX_VALUE;
    private volatile int connectedInputs = Integer.MAX_VALUE;
    private volatile int connectedOutputs = Integer.MAX_VALUE;
    private volatile @Nullable EngineProcessor follower;

    /** [setup] */
    protected EngineProcessor(String id, Controls controls, KernelPath path) {
        super(controls.parameters());
        this.id = id;
        this.controls = controls;
        this.path = path;
    }

    /** [any] Both counts are asked for in {@link #prepare}, which may refuse a setup by throwing here. */
    protected abstract int inputChannels(Setup setup);

    /** [any] */
    protected abstract int outputChannels(Setup setup);

    /** [control] How many inputs a new engine must keep up with before it is heard. */
    protected int soundingInputs(Setup setup) {
        return connectedInputs(setup);
    }

    /** [any] True if {@link #outputChannels(Setup)} is only the most, and hosts are told those of what is loaded. */
    protected boolean loadDecidesOutputs() {
        return false;
    }

    /** [control] Builds an engine for the requested values of the controls, on the loader's thread. */
    protected abstract Engine load(Setup setup, Progress progress);

    /** [control] Two or more processors of this class that need no files, to warm the code up on as a chain. */
    protected abstract List<EngineProcessor> standIns();

    /** [control] Names what {@link #standIns} would now exercise, where that depends on the controls. Each is warmed up once. */
    protected String standInsName() {
        return id;
    }

    /** [any] False if its engines share their state with another processor's, so that none can be tried out alone. */
    protected boolean playsAlone() {
        return true;
    }

    /** [setup] For a host that declares more sources than it has channels: how many have one, and so share the unset places. */
    public final void connectInputs(int channels) {
        int before = connectedInputs;
        connectedInputs = Math.max(1, channels);
        if (before != connectedInputs) reload();
    }

    /** [any] */
    protected final int connectedInputs(Setup setup) {
        return Math.min(connectedInputs, inputChannels(setup));
    }

    /** [setup] For a host with a fixed number of outputs, so that a layout that needs more is a problem. */
    public final void connectOutputs(int channels) {
        connectedOutputs = channels;
    }

    /** [any] */
    protected final int connectedOutputs() {
        return connectedOutputs;
    }

    /** [any] Whether a later member of the chain has this parameter too. */
    protected final boolean laterMemberHas(String parameter) {
        EngineProcessor next = follower;
        return next != null && (next.controls.has(parameter) || next.laterMemberHas(parameter));
    }

    /** [audio] */
    protected double fadeSeconds() {
        return FADE_SECONDS;
    }

    /** [any] */
    protected final KernelPath path() {
        return path;
    }

    /** [any] The channels of the highest whole order on the bus; refuses a bus too narrow for any. */
    protected final int ambisonicChannels(Setup setup) {
        if (setup.channels() >= 4) return Harmonics.channels(Harmonics.orderWithin(setup.channels()));
        throw new Problem(
                        Problem.Kind.TOO_FEW_CHANNELS,
                        "Ambulo " + id + " has " + Names.count(setup.channels(), "channel")
                                + " but needs Ambisonics; give it 4 for order 1, 16 for order 3, or up to 64.")
                .exception();
    }

    /** [any] The order to work at: the least of the bus's, the control's, and that of the chain's member before. */
    protected final int orderFor(Setup setup, Control order) {
        int available = Harmonics.orderWithin(Math.min(ambisonicChannels(setup), Math.max(4, channelsFromBefore)));
        return Math.min(available, order.requestedOr(available));
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final void set(String parameter, double value) {
        controls.set(controls.get(parameter), value);
    }

    @Override
    final void beginGroup() {
        controls.beginGroup();
    }

    @Override
    final void endGroup() {
        controls.endGroup();
    }

    @Override
    public final void set(String parameter, String text) {
        controls.set(controls.get(parameter), text);
    }

    @Override
    public final void clear(String parameter) {
        controls.clear(controls.get(parameter));
    }

    @Override
    public final double get(String parameter) {
        return controls.get(parameter).requested();
    }

    /** [any] A file's or a scenario's name, without the cost of {@link #settings}; empty unless set. */
    public final String text(String parameter) {
        return controls.get(parameter).text();
    }

    @Override
    public final Map<String, String> settings() {
        return controls.settings();
    }

    @Override
    public final void prepare(Setup setup) {
        int inputs = inputChannels(setup);
        int outputs = outputChannels(setup);
        close();
        offline = setup.isOffline();
        Loader loader = new Loader(id, progress -> build(setup, progress));
        prepared =
                new Prepared(setup, loader, new EngineRunner(loader, path.create(), inputs, outputs, follower != null));
        controls.onReload(loader::request);
        loader.start();
    }

    @Override
    public final void setOffline(boolean bouncing) {
        offline = bouncing;
    }

    @Override
    public final Vec3 listenerHome() {
        Prepared now = prepared;
        return now == null ? Vec3.ZERO : now.loader().latest().listenerHome();
    }

    @Override
    public final View view() {
        Prepared now = prepared;
        return now == null ? View.NOTHING : now.loader().latest().view();
    }

    @Override
    public final void awaitReady() {
        prepared().loader().await();
        Optional<Problem> problem = Problem.of(status());
        if (problem.isPresent()) throw problem.get().exception();
    }

    @Override
    public final void process(float[][] input, float[][] output, int offset, int frames) {
        process(input, offset, output, offset, frames);
    }

    final void process(float[][] input, int inputOffset, float[][] output, int offset, int frames) {
        Prepared now = prepared;
        if (now == null) {
            for (float[] channel : output) Arrays.fill(channel, offset, offset + frames, 0);
            return;
        }
        boolean waits = offline;
        if (waits) now.loader().await();
        if (!controlsTaken && controls.refresh()) now.runner().readControls();
        controlsTaken = false;
        now.runner()
                .process(
                        input,
                        inputOffset,
                        output,
                        offset,
                        frames,
                        (int) Math.round(fadeSeconds() * now.setup().sampleRateHz()),
                        waits);
    }

    @Override
    public final void reset() {
        Prepared now = prepared;
        if (now != null) now.runner().reset();
    }

    @Override
    public final int inputChannels() {
        return inputChannels(prepared().setup());
    }

    @Override
    public final int outputChannels() {
        Prepared now = prepared();
        int loaded = loadDecidesOutputs() ? now.loader().latest().outputChannels() : 0;
        return loaded > 0 ? loaded : outputChannels(now.setup());
    }

    @Override
    public final int latencyFrames() {
        Prepared now = prepared;
        return now == null ? 0 : now.loader().latest().latencyFrames();
    }

    @Override
    public final int tailFrames() {
        Prepared now = prepared;
        return now == null ? 0 : now.loader().latest().tailFrames();
    }

    @Override
    public final Status status() {
        Prepared now = prepared;
        return now == null
                ? new Report(false, 0, Optional.empty(), List.of(), 0, Optional.empty())
                : now.loader().status();
    }

    @Override
    public final void close() {
        Prepared old = prepared;
        if (old == null) return;
        prepared = null;
        controls.onReload(() -> {});
        old.loader().close();
        old.runner().close();
    }

    final void takeControls() {
        Prepared now = prepared;
        boolean changed = controls.refresh();
        if (now != null) now.runner().begin(changed);
        controlsTaken = true;
    }

    /** Makes the next member of a chain follow this one's order. */
    final void lead(EngineProcessor next) {
        follower = next;
    }

    final void reload() {
        Prepared now = prepared;
        if (now != null) now.loader().request();
    }

    private Engine build(Setup setup, Progress progress) {
        String name = standInsName() + path;
        if (offline) VectorWarmUp.start();
        if (offline || WarmUp.isDone(name)) return loadAndLead(setup, progress);
        return WarmUp.after(() -> loadAndPreroll(setup, progress), name, this::standIns);
    }

    private Engine loadAndLead(Setup setup, Progress progress) {
        Engine engine = load(setup, progress);
        EngineProcessor next = follower;
        if (next != null && engine.outputChannels() > 0) next.follow(engine.outputChannels());
        return engine;
    }

    private Engine loadAndPreroll(Setup setup, Progress progress) {
        double[] reached = new double[1];
        Engine engine = loadAndLead(setup, fraction -> {
            reached[0] = fraction;
            progress.report(fraction);
        });
        Runnable checkpoint = () -> progress.report(reached[0]);
        try {
            if (playsAlone()) Preroll.run(engine, setup, inputChannels(setup), soundingInputs(setup), checkpoint);
            else VectorWarmUp.await(checkpoint);
            return engine;
        } catch (RuntimeException | Error e) {
            engine.close();
            throw e;
        }
    }

    private void follow(int channels) {
        Prepared now = prepared;
        int before = channelsFromBefore;
        channelsFromBefore = channels;
        if (now != null && Math.min(before, now.setup().channels()) != channels) reload();
    }

    private Prepared prepared() {
        Prepared now = prepared;
        if (now == null) throw new IllegalStateException("prepare has not been called");
        return now;
    }
}
