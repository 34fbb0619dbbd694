package org.ambulo.internal.standin;

import com.cycling74.max.Atom;
import com.cycling74.max.Executable;
import com.cycling74.max.MaxObject;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** What Max does for the objects that it runs. All methods are [any]. */
public interface Natives {
    AtomicReference<@Nullable Natives> HOST = new AtomicReference<>();

    /** What an object declares and sends. */
    interface Peer {
        void inlets(int[] types);

        void outlets(int[] types);

        void assist(String[] texts);

        void attribute(String name, @Nullable String getter, String setter);

        int infoOutlet();

        boolean send(int outlet, String selector, Atom[] arguments);

        void embed(String selector, Atom[] arguments);
    }

    static Natives host() {
        return Objects.requireNonNull(HOST.get(), "No host is running");
    }

    Peer adopt(MaxObject object);

    void print(boolean error, String text);

    void onMainThread(Executable task);

    void onScheduler(Executable task, double delayMillis);

    boolean inMainThread();

    @Nullable
    String locateFile(String name);

    @Nullable
    String nativePath(String maxPath);

    /** In Max's style; empty for an unsaved patch. */
    String patchFile();

    /** A message such as thispatcher takes. */
    void tellPatcher(String message);
}
