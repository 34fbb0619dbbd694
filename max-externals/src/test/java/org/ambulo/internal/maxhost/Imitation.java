package org.ambulo.internal.maxhost;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What one of Max's own objects does with messages, for the uses that the patches make of it. */
final class Imitation implements BiConsumer<Integer, Message> {
    private static final Pattern OUTSIDE =
            Pattern.compile("\\(\\(\\$f(\\d)-([\\d.]+)\\)\\*\\(\\$f\\1-\\2\\) > ([\\d.]+)\\)");

    private final Running object;
    private final Max max;
    private final List<Object> arguments;
    /** What each inlet last got. */
    private final List<List<Object>> held = new ArrayList<>();

    private double state;
    private long timers;

    Imitation(Running object) {
        this.object = object;
        max = object.patch.max;
        arguments = object.arguments;
        for (int i = 0; i < object.box.inlets(); i++)
            held.add(List.of(object.box.name().equals("pak") ? arguments.get(i) : 0));
    }

    @Override
    public void accept(Integer inlet, Message message) {
        List<Object> all = message.all();
        switch (object.box.name()) {
            case "message" -> {
                if (inlet == 0) click(all);
            }
            case "button", "loadbang" -> object.send(0, Message.BANG);
            case "loadmess" -> out(0, arguments);
            case "toggle", "number" -> out(0, List.of((int) message.number(0)));
            case "flonum" -> out(0, List.of((float) message.number(0)));
            case "umenu" -> {
                JsonElement item = object.box.json().getAsJsonArray("items").get(2 * (int) message.number(0));
                out(1, Message.atoms(item.getAsString()));
                out(0, all);
            }
            case "pictslider", "unpack" -> {
                for (int i = all.size() - 1; i >= 0; i--) out(i, all.subList(i, i + 1));
            }
            case "prepend" ->
                out(0, Stream.concat(arguments.stream(), all.stream()).toList());
            case "route", "routepass", "sel" -> route(message);
            case "t" -> {
                for (int i = arguments.size() - 1; i >= 0; i--) {
                    Object kind = arguments.get(i);
                    object.send(
                            i,
                            kind.equals("b") ? Message.BANG : kind.equals("l") ? message : Message.of(List.of(kind)));
                }
            }
            case "pak", "join" -> {
                held.set(inlet, all);
                if (inlet == 0 || object.box.name().equals("pak"))
                    out(0, held.stream().flatMap(List::stream).toList());
            }
            case "*" -> out(0, List.of((float) (message.number(0) * (Float) arguments.get(0))));
            case "+" -> out(0, List.of((int) message.number(0) + (Integer) arguments.get(0)));
            case "dbtoa" -> out(0, List.of((float) Math.pow(10, message.number(0) / 20)));
            case "expr" -> out(0, List.of(isOutside(message) ? 1 : 0));
            case "gate", "change", "onebang", "timer" -> remember(inlet, message);
            case "metro" -> tick(message.number(0) == 0 ? ++timers + 1 : ++timers);
            case "delay" -> after(++timers, () -> object.send(0, Message.BANG));
            case "opendialog", "savedialog" -> {
                if (!object.patch.chosenFile.isEmpty()) out(0, List.of(Max.fullPath(object.patch.chosenFile)));
            }
            case "patcherargs" -> sendArguments();
            case "pcontrol" ->
                assertThat(Max.PACKAGE.resolve("examples/" + all.get(1))).exists();
            default -> assertThat(object.box.name()).matches(".*~|text|print");
        }
    }

    private void click(List<Object> given) {
        for (String part : object.box.text().split(", ", -1)) {
            if (part.isEmpty()) continue;
            out(
                    0,
                    Message.atoms(part).stream()
                            .map(atom -> atom instanceof String word && word.startsWith("$")
                                    ? given.get(0).equals("bang") ? (Object) 0 : given.get(word.charAt(1) - '1')
                                    : atom)
                            .toList());
        }
    }

    private void route(Message message) {
        List<Object> all = message.all();
        int match = arguments.indexOf(all.get(0));
        if (match < 0) object.send(arguments.size(), message);
        else if (object.box.name().equals("routepass")) object.send(match, message);
        else object.send(match, all.size() == 1 ? Message.BANG : Message.of(all.subList(1, all.size())));
    }

    private void remember(int inlet, Message message) {
        double before = state;
        switch (object.box.name() + " " + inlet) {
            case "gate 0" -> state = message.number(0);
            case "gate 1" -> {
                if (state != 0) object.send(0, message);
            }
            case "timer 0" -> state = max.nowMillis();
            case "timer 1" -> out(0, List.of((float) (max.nowMillis() - state)));
            default -> {
                state = object.box.name().equals("change") ? message.number(0) : 1;
                if (state != before) object.send(0, message);
            }
        }
    }

    /** The only expression in use: whether any of some squared differences is too large. */
    private boolean isOutside(Message position) {
        assertThat(OUTSIDE.matcher(object.box.text()).replaceAll("x")).matches("expr x( \\|\\| x)*");
        return OUTSIDE.matcher(object.box.text())
                .results()
                .anyMatch(term -> Math.pow(
                                position.number(Integer.parseInt(term.group(1)) - 1)
                                        - Double.parseDouble(term.group(2)),
                                2)
                        > Double.parseDouble(term.group(3)));
    }

    private void tick(long timer) {
        if (timer != timers) return;
        object.send(0, Message.BANG);
        after(timer, () -> tick(timer));
    }

    private void after(long timer, Runnable task) {
        max.onScheduler(
                () -> {
                    if (timer == timers) task.run();
                },
                (Integer) arguments.get(0));
    }

    private void sendArguments() {
        List<List<Object>> parts = Message.splitAttributes(object.outerArguments);
        List<Object> plain = parts.get(0).isEmpty() ? arguments : parts.get(0);
        if (!plain.isEmpty()) out(0, plain);
        parts.stream().skip(1).forEach(part -> out(1, part));
        out(1, List.of("done"));
    }

    private void out(int outlet, List<?> atoms) {
        object.send(outlet, Message.of(atoms));
    }
}
