package org.ambulo.internal.maxhost;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ambulo.testing.Signals;

/**
 * Max's signal objects, far enough to tell whether a patch sounds: routing and gains are real, a source that is on gives
 * noise, an envelope that has been started gives 1, and a filter passes everything.
 */
final class Sounds {
    private static final float[] SILENCE = new float[Running.FRAMES];
    private static final float[][] NONE = {};

    private Sounds() {}

    static float[][] of(Running object, int outlet) {
        float[][] input = object.input(0);
        boolean on = !object.received.isEmpty()
                && object.received.get(object.received.size() - 1).toString().equals("1");
        int size = !object.arguments.isEmpty() && object.arguments.get(0) instanceof Integer count ? count : 1;
        return switch (object.box.name()) {
            case "noise~" -> noise(object, 1);
            case "mc.noise~" -> noise(object, Integer.parseInt(object.box.text().replaceAll(".*@chans ", "")));
            case "sfplay~" ->
                on && object.patch.max.locateFile(object.box.text().split(" ", -1)[2]) != null
                        ? noise(object, 1)
                        : NONE;
            case "mc.sfplay~" -> on ? noise(object, size) : NONE;
            case "line~" -> constant(object.received.isEmpty() ? 0 : 1);
            case "mc.phasor~" -> constant(1);
            case "*~", "mc.*~" ->
                product(input, object.input(1).length > 0 ? object.input(1)[0] : constant(last(object, "float", 0))[0]);
            case "mc.unpack~" -> new float[][] {channel(input, outlet)};
            case "mc.resize~" ->
                IntStream.range(0, size).mapToObj(c -> channel(input, c)).toArray(float[][]::new);
            case "mc.pack~" ->
                IntStream.range(0, (int) last(object, "chans", size))
                        .mapToObj(c -> channel(object.input(c), 0))
                        .toArray(float[][]::new);
            case "mc.ezdac~" -> on ? input : NONE;
            default -> input;
        };
    }

    static float[] channel(float[][] signal, int index) {
        return index < signal.length ? signal[index] : SILENCE;
    }

    static float[][] sum(float[][] a, float[][] b) {
        return IntStream.range(0, Math.max(a.length, b.length))
                .mapToObj(c -> Signals.of(Running.FRAMES, i -> channel(a, c)[i] + channel(b, c)[i]))
                .toArray(float[][]::new);
    }

    private static double last(Running object, String selector, double otherwise) {
        return object.received.stream()
                .filter(message -> message.selector().equals(selector))
                .mapToDouble(message -> message.number(0))
                .reduce(otherwise, (earlier, later) -> later);
    }

    private static float[][] noise(Running object, int channels) {
        return Signals.noise(channels, Running.FRAMES, object.patch.block);
    }

    private static float[][] constant(double value) {
        return new float[][] {Signals.of(Running.FRAMES, i -> value)};
    }

    private static float[][] product(float[][] signal, float[] gains) {
        return Stream.of(signal)
                .map(channel -> Signals.of(Running.FRAMES, i -> channel[i] * gains[i]))
                .toArray(float[][]::new);
    }
}
