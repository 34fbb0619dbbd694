package org.ambulo.internal.maxhost;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The inlets and outlets of Max's own objects, as public patches and the reference pages have them. */
final class Ports {
    private static final Map<String, String> FIXED = Map.ofEntries(
            Map.entry("0 1", "inlet"),
            Map.entry("0 4", "key"),
            Map.entry("1 0", "comment outlet print mc.ezdac~"),
            Map.entry(
                    "1 1",
                    "toggle button loadbang loadmess prepend udpreceive pcontrol dbtoa noise~ mc.noise~ mc.resize~"),
            Map.entry("1 2", "flonum number opendialog patcherargs"),
            Map.entry("1 3", "umenu change text savedialog"),
            Map.entry("2 1", "message metro delay gate * + *~ mc.*~ mc.<~ mc.phasor~"),
            Map.entry("2 2", "pictslider onebang timer line~ sfplay~ mc.sfplay~"),
            Map.entry("3 1", "mc.slide~ mc.lores~"));

    private Ports() {}

    static List<Integer> of(Patcher.Box box, List<Object> arguments) {
        int count = arguments.size();
        return switch (box.name()) {
            case "route", "routepass", "sel" -> List.of(count + 1, count + 1);
            case "pak" -> List.of(count, 1);
            case "t", "unpack" -> List.of(1, count);
            case "join", "mc.pack~" -> List.of((Integer) arguments.get(0), 1);
            case "mc.unpack~" -> List.of(1, (Integer) arguments.get(0));
            case "expr" -> List.of(box.text().contains("$f2") ? 2 : 1, 1);
            default ->
                FIXED.entrySet().stream()
                        .filter(ports -> List.of(ports.getValue().split(" ")).contains(box.name()))
                        .map(ports -> Stream.of(ports.getKey().split(" "))
                                .map(Integer::valueOf)
                                .toList())
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("The tests do not know the object " + box));
        };
    }
}
