package org.ambulo.internal.mesh;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ambulo.api.AmbuloException;
import org.ambulo.internal.io.CsvTable;
import org.ambulo.internal.mesh.tracing.CommonMaterials;
import org.ambulo.internal.mesh.tracing.Material;
import org.ambulo.internal.text.Names;
import org.ambulo.internal.text.Numbers;

/** Reads a user's table of materials: a row for each name, with its values or a common material that it is like. */
public final class MaterialTable {
    private static final List<String> NAMES = List.of("material", "name");
    private static final String ABSORPTION = "absorption";
    private static final String SCATTERING = "scattering";
    private static final Pattern OCTAVE = Pattern.compile("(absorption|scattering|)-?(\\d{1,5})(?:[.,]0)?-?(k?)(hz)?");

    private final CsvTable table;
    /** The column of each quantity, by octave. A value for all octaves is filed under the lowest. */
    private final Map<String, Map<Integer, Integer>> columns =
            Map.of(ABSORPTION, new TreeMap<>(), SCATTERING, new TreeMap<>());

    private int nameColumn;
    private int likeColumn = Integer.MAX_VALUE;

    private MaterialTable(CsvTable table) {
        this.table = table;
    }

    public static Surfaces read(Path file, Consumer<String> warn) {
        try (CsvTable table = new CsvTable(file, "a table of materials", NAMES)) {
            MaterialTable reader = new MaterialTable(table);
            for (int i = 0; i < table.columns().size(); i++) reader.takeHeading(i, warn);
            Map<String, Material> materials = new HashMap<>();
            while (table.next()) {
                String name = table.cell(reader.nameColumn);
                if (name.isEmpty())
                    throw new AmbuloException(
                            table.place() + "the material has no name; give it the one in the model.");
                if (materials.put(Names.key(name), reader.material(name)) != null)
                    throw new AmbuloException(
                            table.place() + Names.quote(name) + " is listed a second time; remove one of the two.");
            }
            return new Surfaces(materials);
        }
    }

    private void takeHeading(int index, Consumer<String> warn) {
        CsvTable.Column column = table.columns().get(index);
        String heading = column.name();
        Matcher parts = OCTAVE.matcher(heading);
        if (NAMES.contains(heading)) {
            nameColumn = index;
        } else if (heading.equals("like")) {
            likeColumn = index;
        } else if (columns.containsKey(heading)) {
            octaves(heading).put(-1, index);
        } else if (parts.matches()) {
            int hz = Integer.parseInt(parts.group(2)) * (parts.group(3).isEmpty() ? 1 : 1000);
            int octave = Integer.numberOfTrailingZeros(hz / 125);
            if (octave < Material.OCTAVES && hz == 125 << octave)
                octaves(parts.group(1).isEmpty() ? ABSORPTION : parts.group(1)).put(octave, index);
            else
                warn.accept(table.place() + Names.quote(heading)
                        + " is not an octave from 125 to 16000 Hz, and is left out.");
        } else if (!column.isRemark()) {
            throw new AmbuloException(table.place() + "there is no column " + Names.quote(heading)
                    + "; use material, like, absorption, scattering, or an octave as in 125 and scattering 125.");
        }
    }

    private Material material(String name) {
        String like = table.cell(likeColumn);
        Optional<Material> common =
                CommonMaterials.named(like.isEmpty() ? name : like).map(CommonMaterials.Entry::material);
        if (!like.isEmpty() && common.isEmpty()) {
            List<String> known = CommonMaterials.ALL.stream()
                    .map(CommonMaterials.Entry::name)
                    .toList();
            throw new AmbuloException(table.place() + Names.quote(like) + " is not a common material; "
                    + Names.suggest(like, known, "choose from " + String.join(", ", known) + "."));
        }
        return new Material(
                values(ABSORPTION)
                        .or(() -> common.map(Material::absorption))
                        .orElseThrow(() -> new AmbuloException(table.place() + Names.quote(name)
                                + " has no absorption; give one, or a material that it is like.")),
                values(SCATTERING).orElse(common.orElse(CommonMaterials.UNKNOWN).scattering()));
    }

    /** An octave without a value takes the one below, and the lowest takes the first that there is. */
    private Optional<List<Double>> values(String quantity) {
        TreeMap<Integer, Double> given = new TreeMap<>();
        octaves(quantity).forEach((octave, column) -> {
            String text = table.cell(column);
            if (text.isEmpty()) return;
            boolean percent =
                    text.endsWith("%") || table.columns().get(column).unit().equals("%");
            double value = Numbers.parse(text.replaceFirst("%$", "")) / (percent ? 100 : 1);
            if (!(value >= 0 && value <= 1))
                throw new AmbuloException(
                        table.place() + quantity + " cannot be " + Names.quote(text) + "; use 0 to 1.");
            given.put(octave, value);
        });
        if (given.isEmpty()) return Optional.empty();
        return Optional.of(IntStream.range(0, Material.OCTAVES)
                .mapToObj(octave ->
                        given.floorEntry(Math.max(octave, given.firstKey())).getValue())
                .toList());
    }

    private Map<Integer, Integer> octaves(String quantity) {
        return Objects.requireNonNull(columns.get(quantity));
    }
}
