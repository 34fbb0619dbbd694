package org.ambulo.internal.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Function;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The doors into Java. Control goes through one JNA function that takes and gives JSON. What is called many times a second
 * goes by JNI, which makes no garbage: {@link #process}, over memory that the shell owns, and {@link #look}. Nothing is ever
 * thrown through any.
 */
public final class Bridge {
    /** In C: {@code void control(const char* request, void (*reply)(void* context, const char* json), void* context)}. */
    public interface Control extends Callback {
        void invoke(Pointer request, Pointer reply, Pointer context);
    }

    private static final Control CONTROL = Bridge::control;
    /** By handle; replaced whole, so that the audio thread reads it freely. */
    private static volatile @Nullable Plugin[] plugins = {};

    static {
        Housekeeping.start();
        Figures.offer(Bridge::overruns);
    }

    private Bridge() {}

    /** [control] The address of the {@link Control} function, valid for the life of the process. */
    public static long controlAddress() {
        return Pointer.nativeValue(CallbackReference.getFunctionPointer(CONTROL));
    }

    /** [audio] False if the output is to be silence. */
    public static boolean process(int handle, int frames, boolean offline, boolean reset, boolean bypassed) {
        Plugin plugin = plugins[handle];
        return plugin != null && plugin.process(frames, offline, reset, bypassed);
    }

    /** [control] The next message of the {@link EditorFeed}, or null. */
    public static @Nullable String look(int handle, boolean whole) {
        try {
            Plugin plugin = Objects.requireNonNull(plugins[handle]);
            synchronized (plugin) {
                return plugin.look(whole);
            }
        } catch (RuntimeException | Error e) {
            return new Reply.Failed(Plugin.explain(e).message()).json();
        }
    }

    private static void control(Pointer request, Pointer reply, Pointer context) {
        String answer;
        try {
            answer = dispatch(Reply.JSON.fromJson(request.getString(0, "UTF-8"), JsonObject.class))
                    .json();
        } catch (RuntimeException | Error e) {
            answer = new Reply.Failed(Plugin.explain(e).message()).json();
        }
        Function.getFunction(reply).invokeVoid(new Object[] {context, (answer + "\0").getBytes(UTF_8)});
    }

    private static Reply dispatch(JsonObject request) {
        String verb = request.get("verb").getAsString();
        if (verb.equals("create")) {
            Plugin plugin = new Plugin(request.get("processor").getAsString());
            return new Reply.Created(enlist(plugin));
        }
        int handle = request.get("handle").getAsInt();
        Plugin plugin = Objects.requireNonNull(plugins[handle]);
        synchronized (plugin) {
            if (verb.equals("close")) {
                release(handle);
                plugin.close();
                return new Reply.Done();
            }
            return plugin.exchange(() -> act(plugin, verb, request));
        }
    }

    private static Reply act(Plugin plugin, String verb, JsonObject request) {
        switch (verb) {
            case "attach" ->
                plugin.attach(
                        memory(request, "values", Double.BYTES * plugin.parameters.count()),
                        memory(request, "facts", Plugin.FACT_BYTES));
            case "prepare" -> {
                AudioPort port = new AudioPort(
                        memory(request, "audio", request.get("bytes").getAsInt()),
                        request.get("inputs").getAsInt(),
                        request.get("outputs").getAsInt());
                plugin.prepare(
                        port,
                        request.get("rate").getAsDouble(),
                        request.get("block").getAsInt(),
                        request.get("offline").getAsBoolean());
            }
            case "set" ->
                plugin.set(request.get("id").getAsString(), request.get("text").getAsString());
            case "drop" -> plugin.drop(request.get("file").getAsString());
            case "track" -> plugin.nameTrack(request.get("name").getAsString());
            case "preset" ->
                plugin.attempt(() -> plugin.state.choose(request.get("index").getAsInt()));
            case "restore" ->
                plugin.restore(
                        request.get("state").getAsString(),
                        request.get("project").getAsString());
            case "save" -> {
                return new Reply.Saved(plugin.state.save());
            }
            case "exchange" -> {}
            default -> throw new IllegalArgumentException(verb);
        }
        return new Reply.Done();
    }

    private static long overruns() {
        long sum = 0;
        for (Plugin plugin : plugins) sum += plugin == null ? 0 : plugin.overruns();
        return sum;
    }

    private static ByteBuffer memory(JsonObject request, String name, int bytes) {
        return new Pointer(request.get(name).getAsLong())
                .getByteBuffer(0, bytes)
                .order(ByteOrder.nativeOrder());
    }

    private static synchronized int enlist(Plugin plugin) {
        int handle = Arrays.asList(plugins).indexOf(null);
        @Nullable Plugin[] changed = Arrays.copyOf(plugins, plugins.length + (handle < 0 ? 1 : 0));
        handle = handle < 0 ? plugins.length : handle;
        changed[handle] = plugin;
        plugins = changed;
        return handle;
    }

    private static synchronized void release(int handle) {
        @Nullable Plugin[] changed = plugins.clone();
        changed[handle] = null;
        plugins = changed;
    }
}
