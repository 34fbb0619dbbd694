package org.ambulo.internal.cli.live;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ambulo.internal.geometry.Quaternions;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.live.Tap;
import org.ambulo.internal.live.Visitor;
import org.ambulo.internal.processor.Chain;
import org.ambulo.internal.processor.View;

/**
 * A simulated visitor, who goes round a {@link Tour} facing ahead and looks about at each stop. It steps by the show's frames, and
 * takes each step from where the chain has the listener. Methods are [audio] unless marked.
 */
final class Walker implements Tap {
    private static final double STEP_SECONDS = 0.02;
    private static final double METRES_PER_SECOND = 1.2;
    private static final double TURN_DEG_PER_SECOND = 120;
    private static final double LOOK_DEG = 40;
    private static final double LOOK_PERIOD_SECONDS = 8;

    /** A walker who has been moved by something else waits this long, in which a tracker is noticed. */
    private static final double YIELD_SECONDS = 0.5;

    /** It changes with the installation. */
    private record Course(Chain chain, List<Tour.Stop> stops, boolean moves, boolean turns) {
        Course(Chain chain, List<Tour.Stop> stops) {
            this(
                    chain,
                    stops,
                    chain.control("x").isPresent(),
                    chain.control("yaw").isPresent());
        }

        /** Where the listener is; {@code unmoving} for a chain that has no position. */
        double x(double unmoving) {
            return moves ? or(chain.get("x"), chain.listenerHome().x()) : unmoving;
        }

        double y(double unmoving) {
            return moves ? or(chain.get("y"), chain.listenerHome().y()) : unmoving;
        }
    }

    private final long stepFrames;
    private final int sense;
    private final double stepMetres;
    private volatile Course course;
    private volatile boolean stopped;
    private long dueFrame = -1;
    private int stop;
    private double headingDeg;
    private double stoodSeconds;
    // Where the last step ended.
    private double lastX = Double.NaN;
    private double lastY = Double.NaN;
    private double waitSeconds;

    /** [control] The first visitor, counted 0, heads for the nearest stop and the others for later ones. Every other one goes round the other way. */
    Walker(Visitor visitor, List<Tour.Stop> stops, int index, int count, int sampleRateHz) {
        course = new Course(visitor.chain(), stops);
        // It walks in metres, however it was placed.
        View view = visitor.view();
        if (view instanceof View.Floor floor) start(floor.listener());
        else if (view instanceof View.Focus focus) start(focus.listener());
        stepFrames = Math.round(STEP_SECONDS * sampleRateHz);
        double x = course.x(0);
        double y = course.y(0);
        Tour.Stop nearest =
                Collections.min(stops, Comparator.comparingDouble(each -> Math.hypot(each.x() - x, each.y() - y)));
        stop = stops.indexOf(nearest) + index * stops.size() / count;
        sense = index % 2 == 0 ? 1 : -1;
        stepMetres = STEP_SECONDS * METRES_PER_SECOND * (1 - 0.25 * index / count);
    }

    /** [control] */
    void follow(Chain chain, List<Tour.Stop> stops) {
        course = new Course(chain, stops);
    }

    /** [any] Leaves the visitor to a real tracker. */
    void stop() {
        stopped = true;
    }

    @Override
    public void before(long frame) {
        if (dueFrame < 0) dueFrame = frame;
        for (; dueFrame <= frame && !stopped; dueFrame += stepFrames) step(course);
    }

    @Override
    public void close() {}

    private void start(Vec3 place) {
        course.chain.set(new String[] {"x", "y"}, new double[] {place.x(), place.y()});
    }

    private void step(Course now) {
        Chain chain = now.chain;
        Tour.Stop goal = now.stops.get(Math.floorMod(stop, now.stops.size()));
        double x = now.x(goal.x());
        double y = now.y(goal.y());
        if (now.moves && Math.hypot(x - lastX, y - lastY) > 1e-6) waitSeconds = YIELD_SECONDS;
        lastX = x;
        lastY = y;
        if ((waitSeconds -= STEP_SECONDS) > 0) return;
        double metres = Math.hypot(goal.x() - x, goal.y() - y);
        if (metres > 1e-6) {
            double share = Math.min(1, stepMetres / metres);
            lastX += share * (goal.x() - x);
            lastY += share * (goal.y() - y);
            chain.set("x", lastX);
            chain.set("y", lastY);
            headingDeg = Math.toDegrees(Math.atan2(goal.y() - y, goal.x() - x));
        } else if ((stoodSeconds += STEP_SECONDS) >= goal.seconds()) {
            stoodSeconds = 0;
            stop += sense;
        }
        if (!now.turns) return;
        double wantedDeg = headingDeg + LOOK_DEG * Math.sin(2 * Math.PI * stoodSeconds / LOOK_PERIOD_SECONDS);
        double mostDeg = STEP_SECONDS * TURN_DEG_PER_SECOND;
        double yawDeg = chain.get("yaw");
        chain.set("yaw", yawDeg + Math.max(-mostDeg, Math.min(mostDeg, Quaternions.wrapDeg(wantedDeg - yawDeg))));
    }

    private static double or(double value, double automatic) {
        return Double.isNaN(value) ? automatic : value;
    }
}
