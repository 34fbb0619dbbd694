package org.ambulo.internal.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ambulo.internal.geometry.Propagation;
import org.ambulo.internal.mesh.tracing.CommonMaterials;
import org.ambulo.internal.mesh.tracing.Material;
import org.ambulo.internal.mesh.tracing.Mesh;
import org.ambulo.internal.shoebox.RoomDescription;
import org.ambulo.internal.shoebox.RoomSetting;
import org.ambulo.internal.shoebox.WallLosses;
import org.ambulo.internal.text.Names;

/**
 * Chooses the material for each name in a mesh: the user's own, or else a common one. A description's absorption, reverb and
 * scattering override them all.
 *
 * @param own by {@link Names#key}
 */
public record Surfaces(Map<String, Material> own) {
    public static final Surfaces COMMON = new Surfaces(Map.of());
    /** What Blender appends to the name of a copy. */
    private static final Pattern COPY = Pattern.compile("\\.\\d{3}$");

    private static final int MOST_NAMED = 8;

    Function<String, Material> materials(
            RoomDescription description, Mesh mesh, double freePathMetres, List<String> warnings) {
        boolean uniform = description.has(RoomSetting.ABSORPTION) || description.has(RoomSetting.REVERB);
        List<Double> absorption =
                WallLosses.of(description, Propagation.SOUND_METRES_PER_SECOND / freePathMetres, warnings).stream()
                        .map(loss -> 1 - Math.exp(-loss))
                        .toList();
        List<Double> scattering = List.of(description.number(RoomSetting.SCATTERING, "", 0, 1, 0));
        Map<String, Material> materials = new HashMap<>();
        List<String> unknown = new ArrayList<>();
        for (String name : mesh.areas().keySet()) {
            Optional<Material> found = find(name);
            if (found.isEmpty() && !uniform)
                unknown.add(name.isEmpty() ? "faces without a material" : Names.quote(name));
            Material material = found.orElse(CommonMaterials.UNKNOWN);
            materials.put(
                    name,
                    new Material(
                            uniform ? absorption : material.absorption(),
                            description.has(RoomSetting.SCATTERING) ? scattering : material.scattering()));
        }
        if (!unknown.isEmpty()) {
            warnings.add("Unknown materials get an absorption of 0.2: "
                    + unknown.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                    + (unknown.size() > MOST_NAMED ? " and " + (unknown.size() - MOST_NAMED) + " more" : "")
                    + "; put a word such as brick, wood or glass in each name, or list them in a --materials table.");
        }
        return name -> Objects.requireNonNull(materials.get(name));
    }

    private Optional<Material> find(String name) {
        return Stream.of(name, COPY.matcher(name).replaceFirst(""))
                .flatMap(written -> Stream.ofNullable(own.get(Names.key(written))))
                .findFirst()
                .or(() -> CommonMaterials.named(name).map(CommonMaterials.Entry::material));
    }
}
