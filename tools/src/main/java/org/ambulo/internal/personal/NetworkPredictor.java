package org.ambulo.internal.personal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ambulo.internal.geometry.Vec3;
import org.ambulo.internal.personal.learning.Matrices;
import org.ambulo.internal.personal.learning.Network;

/**
 * The model of Lu and Qi (IEEE Access 9, 2021). The trunk reads a position's {@link FourierBessel} features; the head joins its
 * output with the measures and gives a code of 30 values; an autoencoder's decoder turns that into a normalised row.
 *
 * @param normal the mean and the deviation of each value in a row
 * @param positions where it is asked: the subjects' directions, at each distance that it was trained with
 */
record NetworkPredictor(Network trunk, Network head, Network decoder, List<float[]> normal, List<Vec3> positions)
        implements Predictor {
    static NetworkPredictor of(Map<String, float[][]> tables) {
        return new NetworkPredictor(
                Network.of(false, layers(tables, "trunk")),
                Network.of(true, layers(tables, "head")),
                Network.of(true, layers(tables, "decoder")),
                List.of(Predictor.table(tables, "normal")),
                Grids.ofTable(Predictor.table(tables, "positions")));
    }

    @Override
    public Field predict(double[] scores) {
        float[] measures = Matrices.floats(scores);
        float[][] hidden =
                trunk.forward(positions.stream().map(FourierBessel::of).toArray(float[][]::new));
        float[][] rows = decoder.forward(head.forward(
                Arrays.stream(hidden).map(row -> join(row, measures)).toArray(float[][]::new)));
        for (float[] row : rows) {
            for (int i = 0; i < row.length; i++) row[i] = normal.get(0)[i] + normal.get(1)[i] * row[i];
        }
        return new Field(positions, List.of(rows));
    }

    @Override
    public Map<String, float[][]> tables() {
        Map<String, float[][]> tables = new TreeMap<>();
        tables.put("normal", normal.toArray(float[][]::new));
        tables.put("positions", Grids.toTable(positions));
        Map.of("trunk", trunk, "head", head, "decoder", decoder).forEach((name, network) -> {
            for (int l = 0; l < network.weights().size(); l++)
                tables.put(name + " " + l, network.weights().get(l));
        });
        return tables;
    }

    static float[] join(float[] hidden, float[] measures) {
        float[] both = Arrays.copyOf(hidden, hidden.length + measures.length);
        System.arraycopy(measures, 0, both, hidden.length, measures.length);
        return both;
    }

    private static List<float[][]> layers(Map<String, float[][]> tables, String name) {
        return Stream.iterate(0, l -> tables.containsKey(name + " " + l), l -> l + 1)
                .map(l -> Predictor.table(tables, name + " " + l))
                .toList();
    }
}
