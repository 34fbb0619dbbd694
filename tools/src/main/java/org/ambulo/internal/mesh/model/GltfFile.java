package org.ambulo.internal.mesh.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.mesh.model.GltfData.Accessor;
import org.ambulo.internal.text.Names;
import org.jspecify.annotations.Nullable;

/** Reads the scene of a glTF file: a tree of nodes, each of which places its mesh and its children. A mesh is made of primitives. */
final class GltfFile {
    private static final int TRIANGLES = 4;
    private static final int STRIP = 5;
    private static final int FAN = 6;

    private record Placed(JsonNode node, Placement placement) {}

    private final GltfData data;
    private final Faces faces;

    private GltfFile(Path file, GltfData data) {
        this.data = data;
        faces = new Faces(file.toString(), () -> file + ": ");
    }

    static Model read(Path file, ByteBuffer bytes, boolean binary, Consumer<String> warn) {
        GltfData data = new GltfData(file, bytes, binary);
        for (JsonNode extension : data.root.path("extensionsRequired")) {
            if (extension.asText().matches(".*(draco|meshopt|instancing).*"))
                throw new AmbuloException(file + " needs the extension " + Names.quote(extension.asText())
                        + "; export it again without compression or instancing.");
        }
        if (data.root.path("extensionsUsed").toString().contains("gpu_instancing"))
            warn.accept(file + " has instances, of which only one each is read; export it without GPU instancing.");
        GltfFile gltf = new GltfFile(file, data);
        List<Placed> nodes = gltf.nodesWithMeshes();
        // Counted first, so that too large a model is refused at once.
        long triangles = 0;
        for (Placed placed : nodes) {
            for (JsonNode primitive : gltf.primitives(placed.node())) {
                triangles += Math.max(1, gltf.triangleCount(primitive));
                gltf.faces.checkTriangles(triangles);
            }
        }
        for (Placed placed : nodes) {
            for (JsonNode primitive : gltf.primitives(placed.node())) gltf.add(primitive, placed);
        }
        return gltf.faces.model(Model.Custom.Y, 1);
    }

    private List<Placed> nodesWithMeshes() {
        List<Placed> found = new ArrayList<>();
        Deque<Placed> waiting = new ArrayDeque<>();
        Set<JsonNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (JsonNode index :
                data.root.path("scenes").path(data.root.path("scene").asInt()).path("nodes"))
            waiting.add(placed(index, Placement.NONE));
        while (!waiting.isEmpty()) {
            Placed placed = waiting.remove();
            if (!seen.add(placed.node())) throw data.damaged("a node is in the scene twice");
            if (placed.node().has("mesh")) found.add(placed);
            for (JsonNode index : placed.node().path("children")) waiting.add(placed(index, placed.placement()));
        }
        return found;
    }

    private Placed placed(JsonNode index, Placement parent) {
        JsonNode node = data.item("nodes", index);
        Placement own = node.has("matrix")
                ? Placement.of(numbers(node.path("matrix"), new double[16]))
                : Placement.of(
                        numbers(node.path("translation"), 0, 0, 0),
                        numbers(node.path("rotation"), 0, 0, 0, 1),
                        numbers(node.path("scale"), 1, 1, 1));
        return new Placed(node, parent.around(own));
    }

    private double[] numbers(JsonNode list, double... unset) {
        if (list.isMissingNode()) return unset;
        if (list.size() != unset.length) throw data.damaged("a node's position is not valid");
        return IntStream.range(0, unset.length)
                .mapToDouble(i -> list.path(i).asDouble(Double.NaN))
                .toArray();
    }

    private JsonNode primitives(JsonNode node) {
        return data.item("meshes", node.path("mesh")).path("primitives");
    }

    /** Points and lines have none. */
    private int triangleCount(JsonNode primitive) {
        int mode = primitive.path("mode").asInt(TRIANGLES);
        if (mode < TRIANGLES || mode > FAN) return 0;
        JsonNode index = primitive.has("indices")
                ? primitive.path("indices")
                : primitive.path("attributes").path("POSITION");
        int corners = Math.max(0, data.item("accessors", index).path("count").asInt());
        return mode == TRIANGLES ? corners / 3 : Math.max(0, corners - 2);
    }

    /** A primitive without a material goes by its node's name. */
    private void add(JsonNode primitive, Placed placed) {
        int count = triangleCount(primitive);
        if (count == 0) return;
        String part = placed.node().path("name").asText();
        faces.use(
                primitive.has("material")
                        ? data.item("materials", primitive.path("material"))
                                .path("name")
                                .asText()
                        : part,
                part);
        Accessor positions = data.accessor(primitive.path("attributes").path("POSITION"), 3);
        Accessor indices = primitive.has("indices") ? data.accessor(primitive.path("indices"), 1) : null;
        int mode = primitive.path("mode").asInt(TRIANGLES);
        for (int i = 0; i < count; i++) {
            int first = mode == TRIANGLES ? 3 * i : i;
            int swap = mode == STRIP ? i % 2 : 0;
            faces.add(IntStream.of(mode == FAN ? 0 : first, first + 1 + swap, first + 2 - swap)
                    .mapToObj(corner -> corner(positions, indices, corner, placed.placement()))
                    .toList());
        }
    }

    private Vec3 corner(Accessor positions, @Nullable Accessor indices, int corner, Placement placement) {
        double index = indices == null ? corner : indices.get(corner, 0);
        if (!(index >= 0 && index < positions.count())) throw data.damaged("a corner is none of its vertices");
        int item = (int) index;
        Vec3 point = placement.apply(new Vec3(positions.get(item, 0), positions.get(item, 1), positions.get(item, 2)));
        return faces.vertex(point.x(), point.y(), point.z());
    }
}
