package org.ambulo.internal.maxhost;

import static org.assertj.core.api.Assertions.assertThat;

import com.cycling74.max.Atom;
import com.cycling74.max.MaxObject;
import com.cycling74.max.MaxRuntimeException;
import com.cycling74.msp.MSPObject;
import com.cycling74.msp.MSPPerformer;
import com.cycling74.msp.MSPSignal;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ambulo.internal.standin.Natives;

/** One mxj or mxj~ box. */
public final class Mxj implements Natives.Peer {
    /** Everything that has left an outlet. */
    public final List<Message> sent = Collections.synchronizedList(new ArrayList<>());

    public BiConsumer<Integer, Message> cords = (outlet, message) -> {};
    public MSPSignal[] inputs = {};
    public MSPSignal[] outputs = {};
    MaxObject instance;

    private final Max max;
    private final Map<String, Method> getters = new HashMap<>();
    private final Map<String, Method> setters = new LinkedHashMap<>();
    private final Map<String, Method> methods = new HashMap<>();
    private final List<Message> embedded = new ArrayList<>();
    private int[] inletTypes = {};
    private int[] outletTypes = {};
    private volatile boolean alive;

    Mxj(Max max) {
        this.max = max;
    }

    /** Arguments before the first @ go to the constructor, and the attributes follow from left to right. */
    boolean construct(Message box) {
        List<List<Object>> parts =
                Message.splitAttributes(box.values().subList(1, box.values().size()));
        try {
            Class<?> type = Class.forName((String) box.values().get(0), true, max.loader);
            assertThat(box.selector()).isEqualTo(MSPObject.class.isAssignableFrom(type) ? "mxj~" : "mxj");
            type.getConstructor(Atom[].class).newInstance((Object) new Message("list", parts.get(0)).toAtoms());
        } catch (ReflectiveOperationException e) {
            if (!(e instanceof InvocationTargetException && e.getCause() instanceof MaxRuntimeException bail))
                throw new LinkageError("The constructor failed", e);
            max.errors.add(bail.getMessage());
            return false;
        }
        Methods.messages(instance).forEach(method -> methods.putIfAbsent(method.getName(), method));
        alive = true;
        for (List<Object> part : parts.subList(1, parts.size())) {
            if (setters.containsKey((String) part.get(0))) send(Message.of(part));
            else max.errors.add("(mxj) @" + part.get(0) + " does not resolve to a declared attribute.");
        }
        return true;
    }

    /** Commas part messages, as in a message box. */
    public Mxj send(String text) {
        Pattern.compile(", ").splitAsStream(text).map(Message::parse).forEach(this::send);
        return this;
    }

    /** A selector is tried as get and an attribute, as a method, as an attribute, and last as anything. */
    public void send(Message message) {
        String selector = message.selector();
        Method method = methods.getOrDefault(selector, setters.get(selector));
        if (selector.equals("bang")) Methods.hook(instance, "bang", List.of());
        else if (selector.equals("int"))
            Methods.hook(instance, "inlet", List.of(int.class), message.values().get(0));
        else if (selector.equals("float"))
            Methods.hook(
                    instance, "inlet", List.of(float.class), message.values().get(0));
        else if (selector.startsWith("get") && getters.containsKey(selector.substring(3)))
            send(infoOutlet(), selector.substring(3), (Atom[])
                    Methods.call(instance, getters.get(selector.substring(3))));
        else if (method != null) Methods.coerce(instance, method, message);
        else Methods.hook(instance, "anything", List.of(String.class, Atom[].class), selector, message.toAtoms());
    }

    /** The reply to a get message. */
    public Message get(String name) {
        sent.clear();
        send("get" + name);
        return last(name);
    }

    public List<Message> all(String selector) {
        return List.copyOf(sent).stream()
                .filter(message -> message.selector().equals(selector))
                .toList();
    }

    public Message last(String selector) {
        assertThat(all(selector)).as("%s, with %s", selector, max.errors).isNotEmpty();
        return all(selector).get(all(selector).size() - 1);
    }

    /** Waits for one of these to be sent, from now on. */
    public Mxj await(String... selectors) {
        sent.clear();
        max.await(() -> Stream.of(selectors).anyMatch(selector -> !all(selector).isEmpty()));
        return this;
    }

    /** Waits for the end of a load, which must succeed. */
    public Mxj ready() {
        assertThat(await("ready", "problem").all("problem")).isEmpty();
        return this;
    }

    /** What the object adds to its patch's file. */
    public List<Message> save() {
        embedded.clear();
        Methods.hook(instance, "save", List.of());
        return List.copyOf(embedded);
    }

    /** Rebuilds the signal chain, with new signals and arrays. Outputs are never cleared, so they start as NaN. */
    public Mxj dsp(double sampleRateHz, int frames) {
        Supplier<MSPSignal> signal = () -> new MSPSignal(new float[frames], sampleRateHz, frames, (short) 1);
        inputs = Stream.generate(signal).limit(inlets()).toArray(MSPSignal[]::new);
        outputs = Stream.generate(signal).limit(infoOutlet()).toArray(MSPSignal[]::new);
        for (MSPSignal output : outputs) Arrays.fill(output.vec, Float.NaN);
        ((MSPPerformer) instance).dspsetup(inputs, outputs);
        return this;
    }

    public void perform() {
        ((MSPPerformer) instance).perform(inputs, outputs);
    }

    public int inlets() {
        return inletTypes.length;
    }

    public boolean hasSignals() {
        return inletTypes[0] == MSPObject.SIGNAL;
    }

    public Set<String> attributes() {
        return setters.keySet();
    }

    /** The methods that mxj would call with coerced values. */
    public Set<String> methods() {
        return methods.keySet();
    }

    void free() {
        Methods.hook(instance, "notifyDeleted", List.of());
        alive = false;
    }

    public Object instance() {
        return instance;
    }

    @Override
    public void inlets(int[] types) {
        inletTypes = types;
    }

    @Override
    public void outlets(int[] types) {
        outletTypes = types;
    }

    @Override
    public void assist(String[] texts) {
        assertThat(texts).allMatch(text -> text.matches("\\p{Print}{1,60}"));
    }

    @Override
    public void attribute(String name, String getter, String setter) {
        if (getter != null)
            getters.put(name, Methods.named(instance, getter).findFirst().orElseThrow());
        assertThat(setters.put(name, Methods.named(instance, setter).findFirst().orElseThrow()))
                .isNull();
    }

    @Override
    public int infoOutlet() {
        return outletTypes.length;
    }

    @Override
    public boolean send(int outlet, String selector, Atom[] arguments) {
        if (outlet != infoOutlet() && outletTypes[outlet] == MSPObject.SIGNAL)
            max.errors.add("A message left a signal outlet");
        if (Thread.currentThread().getName().startsWith("ambulo"))
            max.errors.add("An outlet was used off Max's threads");
        if (!alive) return false;
        sent.add(Message.of(selector, arguments));
        cords.accept(outlet, Message.of(selector, arguments));
        return true;
    }

    @Override
    public void embed(String selector, Atom[] arguments) {
        embedded.add(Message.of(selector, arguments));
    }
}
