package org.ambulo.internal.cli.live;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C, a service manager's signal or an interrupt into a wish to stop, and holds the exit until it is closed. */
final class Stopping implements AutoCloseable {
    private static final int MOST_WAIT_SECONDS = 20;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::holdExit, "ambulo-stop");
    private volatile boolean signalled;
    private boolean interrupted;

    Stopping() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Clears the thread's interrupt, which would otherwise close the files that are still to be finished. */
    boolean isWanted() {
        interrupted |= Thread.interrupted();
        return signalled || interrupted;
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The exit has begun.
        }
    }

    private void holdExit() {
        signalled = true;
        try {
            if (!closed.await(MOST_WAIT_SECONDS, TimeUnit.SECONDS))
                Runtime.getRuntime().halt(1);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
