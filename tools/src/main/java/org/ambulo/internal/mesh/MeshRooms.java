package org.ambulo.internal.mesh;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.io.FileErrors;
import org.ambulo.internal.io.FileNames;
import org.ambulo.internal.io.Resources;
import org.ambulo.internal.loudness.Spectrum;
import org.ambulo.internal.measure.SoundSpectra;
import org.ambulo.internal.mesh.model.Model;
import org.ambulo.internal.mesh.model.ModelFiles;
import org.ambulo.internal.mesh.model.UpAxis;
import org.ambulo.internal.mesh.tracing.Mesh;
import org.ambulo.internal.shoebox.RoomDescription;
import org.ambulo.internal.shoebox.RoomSetting;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** Reads the files that the description of a mesh room names. [control] */
public final class MeshRooms {
    private static final double LEAST_METRES = 0.5;
    private static final double MOST_METRES = 500;
    private static final double FARTHEST_METRES = 1000;

    private MeshRooms() {}

    public static MeshPlan plan(RoomDescription description, Mesh mesh, Consumer<String> warn) {
        Surfaces surfaces = file(description, RoomSetting.MATERIALS)
                .map(file -> MaterialTable.read(file, warn))
                .orElse(Surfaces.COMMON);
        Spectrum sound = file(description, RoomSetting.FOR)
                .map(file -> SoundSpectra.whole(file, warn))
                .orElseGet(Spectrum::pink);
        MeshPlan plan = MeshPlan.of(description, mesh, surfaces, sound.thirdOctaves());
        plan.warnings().forEach(warn);
        return plan;
    }

    /** The description's model, turned and scaled. {@code note} hears which way is up in it, if that is not set. */
    public static Mesh mesh(RoomDescription description, Consumer<String> note, Consumer<String> warn) {
        Optional<Path> named = file(description, RoomSetting.MESH);
        Optional<String> up = description
                .choice(RoomSetting.UP, List.of("y", "z"))
                .or(() -> named.isEmpty() ? Optional.of("z") : Optional.empty());
        Optional<Double> scale = description
                .text(RoomSetting.SCALE)
                .map(text -> Model.UNITS.getOrDefault(Names.key(text), Numbers.parse(text)));
        if (!(scale.orElse(1.0) > 0))
            throw description.refuse(RoomSetting.SCALE, "use a number above 0, or mm, cm, m, in or ft");
        Model model = named.map(file -> {
                    FileErrors.checkExists(file, List.of(RoomSetting.SHIPPED_MESH));
                    return ModelFiles.read(file, warn);
                })
                .orElseGet(() ->
                        ModelFiles.parse(RoomSetting.SHIPPED_MESH, Resources.text("presets/rooms/church.obj"), warn));
        String name = description.text(RoomSetting.MESH).orElseThrow();
        double metresPerUnit = scale.orElse(model.writtenScale());
        Optional<UpAxis> found = up.isPresent() ? Optional.empty() : Optional.of(UpAxis.of(model, metresPerUnit));
        Mesh mesh =
                model.mesh(found.map(UpAxis::name).or(() -> up).orElseThrow().equals("y"), metresPerUnit);
        Vec3 size = mesh.size();
        double longest = Math.max(size.x(), Math.max(size.y(), size.z()));
        if (!(longest >= LEAST_METRES && longest <= MOST_METRES)) {
            throw new AmbuloException(name + " is " + String.format(Locale.ROOT, "%.5g", longest)
                    + " m long, and a room may have 0.5 to 500; give its unit, as in --scale mm.");
        }
        if (Arrays.stream(Vec3.flat(Stream.of(mesh.lowest(), mesh.highest())))
                .anyMatch(metres -> Math.abs(metres) > FARTHEST_METRES))
            throw new AmbuloException(
                    name + " starts at " + mesh.lowest() + "; move it to within 1000 m of the origin.");
        found.ifPresent(axis -> {
            String choice = name + " is taken to have " + axis.name() + " up, since " + axis.reason();
            if (axis.certain()) note.accept(choice + ".");
            else
                warn.accept(choice + ", and so is " + Numbers.rounded(size.z(), 2) + " m high; give --up "
                        + (axis.isY() ? "z" : "y") + " if that is wrong, or --up " + axis.name() + " if it is right.");
        });
        return mesh;
    }

    /** Those that the description reads. */
    static List<Path> files(RoomDescription description) {
        return RoomSetting.FILES.stream()
                .flatMap(setting -> file(description, setting).stream())
                .toList();
    }

    /** The settings with each file's name rewritten. */
    public static Map<String, String> settings(RoomDescription description, UnaryOperator<Path> rename) {
        Map<String, String> settings = description.asText();
        for (RoomSetting setting : RoomSetting.FILES)
            file(description, setting)
                    .ifPresent(file ->
                            settings.put(setting.id(), rename.apply(file).toString()));
        return settings;
    }

    /** Empty if the setting is absent, or names the shipped model. */
    private static Optional<Path> file(RoomDescription description, RoomSetting setting) {
        if (description.text(setting).equals(Optional.of(""))) throw description.refuse(setting, "name a file");
        return description
                .text(setting)
                .filter(name -> setting != RoomSetting.MESH || !name.equals(RoomSetting.SHIPPED_MESH))
                .map(FileNames::of);
    }
}
