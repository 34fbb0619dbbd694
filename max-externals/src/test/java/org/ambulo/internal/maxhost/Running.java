package org.ambulo.internal.maxhost;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.ambulo.internal.maxhost.Patcher.Box;
import org.ambulo.testing.Udp;

/** One box of an open patch, with its cords. Making it checks that the file has the ports that the object really has. */
public final class Running {
    static final int FRAMES = 256;

    /** What has reached the inlets. */
    public final List<Message> received = new ArrayList<>();

    public final Box box;
    public final Mxj external;
    final OpenPatch patch;
    /** What is typed after the name, up to any attribute. */
    final List<Object> arguments;
    /** What is typed in the box of the abstraction that holds this one. */
    final List<Object> outerArguments;

    private final List<Link> outgoing = new ArrayList<>();
    private final List<Link> incoming = new ArrayList<>();
    private final Patcher home;
    private final Running owner;
    private final Patcher inner;
    private final Map<String, Running> inside;
    private final BiConsumer<Integer, Message> imitation;
    private final Map<Integer, float[][]> inputs = new HashMap<>();
    private long summed = -1;
    private long performed = -1;

    private record Link(Running from, int outlet, Running to, int inlet) {}

    Running(OpenPatch patch, Box box, Patcher home, List<Object> outerArguments, Running owner) {
        this.patch = patch;
        this.box = box;
        this.home = home;
        this.owner = owner;
        this.outerArguments = outerArguments;
        patch.all.add(this);
        String text = typed();
        List<Object> words =
                box.maxclass().equals("newobj") ? Message.parse(text).values() : List.of();
        arguments = words.stream()
                .takeWhile(word -> !word.toString().startsWith("@"))
                .toList();
        external = box.name().startsWith("mxj") ? Objects.requireNonNull(patch.max.create(text), text) : null;
        inner = box.name().startsWith("ambulo.")
                ? Patcher.read(Max.PACKAGE.resolve("patchers/" + box.name() + ".maxpat"))
                : box.subpatcher().orElse(null);
        inside = inner == null ? Map.of() : patch.load(inner, words, this);
        imitation = external == null && inner == null ? new Imitation(this) : null;
        if (external != null) external.cords = this::send;
        assertThat(List.of(box.inlets(), box.outlets()))
                .as("the ports of %s", box)
                .isEqualTo(ports());
    }

    /** As if it came along a cord. */
    public void receive(int inlet, Message message) {
        received.add(message);
        if (external != null) external.send(message);
        else if (inner != null) inside.get(inner.ports("inlet").get(inlet).id()).send(0, message);
        else if (box.name().equals("outlet")) owner.send(home.ports("outlet").indexOf(box), message);
        else imitation.accept(inlet, message);
    }

    public void receive(String text) {
        receive(0, Message.parse(text));
    }

    /** As if the object had made it. */
    public void send(int outlet, Message message) {
        for (Link link : outgoing) {
            if (link.outlet() == outlet) link.to().receive(link.inlet(), message);
        }
    }

    void connect(int outlet, Running to, int inlet) {
        Link link = new Link(this, outlet, to, inlet);
        outgoing.add(link);
        to.incoming.add(link);
    }

    void loadbang() {
        if (List.of("loadbang", "loadmess").contains(box.name())) receive(0, Message.BANG);
        if (box.name().equals("patcherargs")) patch.max.onMainThread(() -> receive(0, Message.BANG));
    }

    /** The channels at an outlet for the present block. */
    float[][] signal(int outlet) {
        if (inner != null)
            return inside.get(inner.ports("outlet").get(outlet).id()).input(0);
        if (box.name().equals("inlet")) return owner.input(home.ports("inlet").indexOf(box));
        if (external == null) return Sounds.of(this, outlet);
        if (performed != patch.block) {
            performed = patch.block;
            for (int c = 0; c < external.inputs.length; c++)
                System.arraycopy(Sounds.channel(input(c), 0), 0, external.inputs[c].vec, 0, FRAMES);
            external.perform();
        }
        return new float[][] {external.outputs[outlet].vec};
    }

    /** The sum of the signals at an inlet. */
    float[][] input(int inlet) {
        if (summed != patch.block) inputs.clear();
        summed = patch.block;
        if (!inputs.containsKey(inlet)) {
            inputs.put(
                    inlet,
                    incoming.stream()
                            .filter(link -> link.inlet() == inlet && link.from().hasSignalAt(link.outlet()))
                            .map(link -> link.from().signal(link.outlet()))
                            .reduce(new float[0][], Sounds::sum));
        }
        return inputs.get(inlet);
    }

    private boolean hasSignalAt(int outlet) {
        return box.json().getAsJsonArray("outlettype").get(outlet).getAsString().endsWith("signal");
    }

    /** With an abstraction's arguments filled in, and a free port in place of a fixed one. */
    private String typed() {
        return Pattern.compile("#(\\d)|(?<=@osc-port )\\d+").matcher(box.text()).replaceAll(found -> {
            if (found.group(1) == null) return String.valueOf(Udp.freePort());
            int index = Integer.parseInt(found.group(1)) - 1;
            return index < outerArguments.size() ? outerArguments.get(index).toString() : "0";
        });
    }

    private List<Integer> ports() {
        if (external != null) return List.of(external.inlets(), external.infoOutlet() + 1);
        if (inner != null)
            return List.of(inner.ports("inlet").size(), inner.ports("outlet").size());
        return Ports.of(box, arguments);
    }
}
