package org.ambulo.internal.maxhost;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A patch as its file has it. */
public record Patcher(List<Box> boxes, List<Cord> cords, Rectangle window) {
    /** {@code json} has the keys that only some boxes have. */
    public record Box(
            String id, String maxclass, String text, int inlets, int outlets, Rectangle place, JsonObject json) {
        /** The object's name, or the class of a box that is not typed. */
        public String name() {
            return maxclass.equals("newobj") ? text.split(" ", 2)[0] : maxclass;
        }

        public Optional<Patcher> subpatcher() {
            return Optional.ofNullable(json.getAsJsonObject("patcher")).map(Patcher::of);
        }

        @Override
        public String toString() {
            return "[" + (text.isEmpty() ? maxclass : text) + "] " + id;
        }
    }

    /** {@code corners} are x and y in turn. */
    public record Cord(Box from, int outlet, Box to, int inlet, List<Double> corners) {}

    public static Patcher read(Path file) {
        try {
            return of(new GsonBuilder()
                    .setStrictness(Strictness.STRICT)
                    .create()
                    .fromJson(Files.readString(file), JsonObject.class)
                    .getAsJsonObject("patcher"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The inlets or outlets of a subpatcher, which Max numbers from left to right. */
    public List<Box> ports(String maxclass) {
        return boxes.stream()
                .filter(box -> box.maxclass().equals(maxclass))
                .sorted(Comparator.comparingInt(box -> box.place().x))
                .toList();
    }

    private static Patcher of(JsonObject json) {
        Map<String, Box> boxes = new LinkedHashMap<>();
        entries(json, "boxes", "box").forEach(box -> {
            String id = box.get("id").getAsString();
            Box read = new Box(
                    id,
                    box.get("maxclass").getAsString(),
                    box.has("text") ? box.get("text").getAsString() : "",
                    box.get("numinlets").getAsInt(),
                    box.get("numoutlets").getAsInt(),
                    rectangle(numbers(box, "patching_rect")),
                    box);
            assertThat(boxes.put(id, read))
                    .as("a second box with the id %s", id)
                    .isNull();
        });
        List<Cord> cords = entries(json, "lines", "patchline")
                .map(line -> new Cord(
                        end(line, "source", boxes),
                        line.getAsJsonArray("source").get(1).getAsInt(),
                        end(line, "destination", boxes),
                        line.getAsJsonArray("destination").get(1).getAsInt(),
                        line.has("midpoints")
                                ? DoubleStream.of(numbers(line, "midpoints"))
                                        .boxed()
                                        .toList()
                                : List.of()))
                .toList();
        return new Patcher(List.copyOf(boxes.values()), cords, rectangle(numbers(json, "rect")));
    }

    private static Box end(JsonObject line, String key, Map<String, Box> boxes) {
        return Objects.requireNonNull(boxes.get(line.getAsJsonArray(key).get(0).getAsString()), line::toString);
    }

    private static Stream<JsonObject> entries(JsonObject json, String list, String key) {
        return json.getAsJsonArray(list).asList().stream()
                .map(entry -> entry.getAsJsonObject().getAsJsonObject(key));
    }

    private static double[] numbers(JsonObject json, String key) {
        return json.getAsJsonArray(key).asList().stream()
                .mapToDouble(number -> number.getAsDouble())
                .toArray();
    }

    private static Rectangle rectangle(double[] values) {
        return new Rectangle((int) values[0], (int) values[1], (int) values[2], (int) values[3]);
    }
}
