package com.cycling74.max;

import org.ambulo.internal.standin.Natives;
import org.jspecify.annotations.Nullable;

public class MaxSystem {
    private MaxSystem() {}

    public static void post(String text) {
        Natives.host().print(false, text);
    }

    public static void error(String text) {
        Natives.host().print(true, text);
    }

    public static void deferLow(Executable task) {
        Natives.host().onMainThread(task);
    }

    public static void scheduleDelay(Executable task, double delayMillis) {
        Natives.host().onScheduler(task, delayMillis);
    }

    public static boolean inMainThread() {
        return Natives.host().inMainThread();
    }

    public static @Nullable String locateFile(String name) {
        return Natives.host().locateFile(name);
    }

    public static @Nullable String maxPathToNativePath(String path) {
        return Natives.host().nativePath(path);
    }
}
