package org.ambulo.internal.room;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ambulo.api.AmbuloException;
import org.ambulo.api.Setup;
import org.ambulo.internal.convolution.PanningConvolver;
import org.ambulo.internal.dsp.Progress;
import org.ambulo.internal.free.FieldPlan;
import org.ambulo.internal.free.FreeField;
import org.ambulo.internal.kernels.KernelPath;
import org.ambulo.internal.navigation.SceneControls;
import org.ambulo.internal.processor.Engine;
import org.ambulo.internal.processor.EngineProcessor;
import org.ambulo.internal.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * A Room for each of several listeners, over one loaded scene and one convolver, so that a response that several need is
 * convolved once. Each has all of Room's parameters, but the first one's decide what is loaded, once and for all.
 *
 * <p>The first is loaded first and closed last. One thread plays them all, with the same input, in pieces that cross no
 * multiple of {@link Engine#CHUNK_FRAMES}: all take their controls, and then each processes in turn.
 */
public final class Audience {
    private final class ListenerRoom extends EngineProcessor {
        private final RoomControls own;
        private final int index;
        private boolean loaded;

        ListenerRoom(RoomControls own, int index, KernelPath path) {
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
            Engine engine = index == 0 ? first(setup, progress) : follower(setup);
            loaded = true;
            return engine;
        }

        @Override
        protected boolean playsAlone() {
            return rooms.size() == 1;
        }

        @Override
        protected String standInsName() {
            return id() + own.rendering.isFree();
        }

        @Override
        protected List<EngineProcessor> standIns() {
            return Room.standIns(own.rendering.isFree(), path());
        }

        private Engine first(Setup setup, Progress progress) {
            Scene opened = own.opener(scenes).open(own.scene);
            if (own.rendersFreely(opened)) {
                List<SceneControls> listeners =
                        rooms.stream().map(room -> room.own.scene).toList();
                FieldPlan plan = new FieldPlan(
                        listeners,
                        own.rendering,
                        sources,
                        sources,
                        true,
                        () -> orderFor(setup, own.scene.order),
                        setup,
                        path());
                FreeField shared = FreeField.load(opened, plan, progress);
                field = shared;
                return engine(shared);
            }
            return LoadedScene.load(
                    opened,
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
        }

        private Engine follower(Setup setup) {
            FreeField shared = field;
            return shared != null
                    ? engine(shared)
                    : engine(Objects.requireNonNull(scene).forListener(own.scene), setup);
        }

        private Engine engine(FreeField shared) {
            return new FreeEngine(own, shared, index, rooms.size() > 1, laterMemberHas("yaw"));
        }

        private Engine engine(LoadedScene view, Setup setup) {
            RoomEngine.Wiring wiring = new RoomEngine.Wiring(sources, true, laterMemberHas("yaw"));
            return new RoomEngine(own, view, setup, path(), wiring, mostWeights -> {
                if (index == 0) convolver = new PanningConvolver(view.bank(), sources, mostWeights, rooms.size());
                return Objects.requireNonNull(convolver).listener(index);
            });
        }
    }

    private final int sources;
    private final Room.Scenes scenes;
    private final List<ListenerRoom> rooms = new ArrayList<>();
    private volatile @Nullable FreeField field;
    private volatile @Nullable LoadedScene scene;
    private volatile @Nullable PanningConvolver convolver;

    /** [setup] */
    public Audience(int listeners, int sources, Room.Scenes scenes, KernelPath path) {
        this.sources = sources;
        this.scenes = scenes;
        for (int i = 0; i < listeners; i++) rooms.add(new ListenerRoom(new RoomControls(sources), i, path));
    }

    /** [any] A listener's Room, counted from 0. */
    public EngineProcessor room(int listener) {
        return rooms.get(listener);
    }
}
