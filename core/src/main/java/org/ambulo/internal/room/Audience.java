package org.ambulo.internal.room;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Setup;
import org.ambulo.internal.convolution.PanningConvolver;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.processor.EngineProcessor;
import org.jspecify.annotations.Nullable;

/**
 * A Room for each of several listeners, over one loaded scene and one convolver, so that a response that several need is
 * convolved once. Each has all of Room's parameters, but the first one's decide what is loaded, once and for all.
 *
 * <p>The first is loaded first and closed last. One thread plays them all, with the same input, in pieces that cross no
 * multiple of {@link Engine#CHUNK_FRAMES}: all take their controls, and then each processes in turn.
 */
public final class Audience {
    private final class Seat extends EngineProcessor {
        private final RoomControls own;
        private final int index;
        private boolean loaded;

        Seat(RoomControls own, int index, KernelPath path) {
            super("room", own, path);
            this.own = own;
            this.index = index;
        }

        @Override
        protected int inputChannels(Setup setup) {
            return sources;
        }

        @Override
        protected int outputChannels(Setup setup) {
            return setup.channels();
        }

        @Override
        protected Engine load(Setup setup, Progress progress) {
            if (loaded)
                throw new AmbuloException(
                        "The listeners share one loaded room, which cannot change while they play; restart with the new setting.");
            Engine engine = index > 0
                    ? engine(Objects.requireNonNull(scene).forListener(own.scene), setup)
                    : LoadedScene.load(
                            scenes,
                            own.scene,
                            own.treatment(),
                            () -> orderFor(setup, own.scene.order),
                            setup,
                            path(),
                            progress,
                            first -> {
                                scene = first;
                                return engine(first, setup);
                            });
            loaded = true;
            return engine;
        }

        @Override
        protected List<EngineProcessor> standIns() {
            return new Room(1, scenes, path()).standIns();
        }

        private Engine engine(LoadedScene view, Setup setup) {
            return new RoomEngine(own, view, setup, path(), true, mostWeights -> {
                if (index == 0) convolver = new PanningConvolver(view.bank(), sources, mostWeights, seats.size());
                return Objects.requireNonNull(convolver).listener(index);
            });
        }
    }

    private final int sources;
    private final Room.Scenes scenes;
    private final List<Seat> seats = new ArrayList<>();
    private volatile @Nullable LoadedScene scene;
    private volatile @Nullable PanningConvolver convolver;

    /** [setup] */
    public Audience(int listeners, int sources, Room.Scenes scenes, KernelPath path) {
        this.sources = sources;
        this.scenes = scenes;
        for (int i = 0; i < listeners; i++) seats.add(new Seat(new RoomControls(sources), i, path));
    }

    /** [any] A listener's Room, counted from 0. */
    public EngineProcessor room(int listener) {
        return seats.get(listener);
    }
}
